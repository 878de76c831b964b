"""What a rule is, and what a family of rules is built on."""

from collections.abc import Callable, Iterable, Mapping
from typing import ClassVar

from attrs import frozen

from nxtableau.field.events import Event
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.sight import Sight
from nxtableau.training.examiner.text import Text


@frozen
class Rule:
    """`done` and `should` have places for the values of a breach."""

    name: str
    article: str
    severity: Severity
    title: Text
    done: Text
    should: Text

    def broken(self, *things: str, at: int | None = None, **values: str | int | Text) -> "Breach":
        return Breach(self, things, values, at)


@frozen
class Breach:
    rule: Rule
    things: tuple[str, ...]
    values: Mapping[str, str | int | Text]
    time: int | None  # None for now


Breaches = Iterable[Breach]
Handler = Callable[[Event], Breaches | None]


class Judge:
    """A family of rules. It only looks: it changes nothing in the box."""

    rules: ClassVar[tuple[Rule, ...]] = ()

    def __init__(self, sight: Sight) -> None:
        self.sight = sight
        self.box = sight.box
        self.plan = sight.box.plan

    def handlers(self) -> Mapping[str, Handler]:
        """By the kind of event: one of the log's, or one that `Sight` adds."""
        return {}

    def owed(self) -> Breaches:
        """What is left undone if the shift is handed in now."""
        return ()
