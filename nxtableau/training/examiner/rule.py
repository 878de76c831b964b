"""What a rule is, and what a family of rules is built on."""

from collections.abc import Callable, Iterable, Mapping
from typing import ClassVar

from msgspec import Struct

from nxtableau.field.events import Event
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.sight import Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import SECOND

OVERDUE = "overdue"
_GRACE = 10 * SECOND  # what came up this shortly before handing in is not held against him


class Rule(Struct, frozen=True):
    """`done` and `should` have places for the values of a breach."""

    name: str
    article: str
    severity: Severity
    title: Text
    done: Text
    should: Text

    def broken(self, *things: str, article: str = "", **values: str | int | Text) -> "Breach":
        """`article` is for a rule that several articles lay down."""
        return Breach(self, things, values, article or self.article)


class Breach(Struct, frozen=True):
    rule: Rule
    things: tuple[str, ...]
    values: Mapping[str, str | int | Text]
    article: str


Breaches = Iterable[Breach]
Handler = Callable[[Event], Breaches | None]


class Judge:
    """A family of rules. It only looks: it changes nothing in the box."""

    rules: ClassVar[tuple[Rule, ...]] = ()

    def __init__(self, sight: Sight) -> None:
        self.sight = sight
        self.ways = sight.ways
        self.box = sight.box
        self.plan = sight.box.plan
        self._duties: dict[str, tuple[int, Breach | None]] = {}  # None once it has been found

    def handlers(self) -> Mapping[str, Handler]:
        """By the kind of event: one of the log's, or one that `Sight` adds."""
        return {}

    def owe(self, breach: Breach, within: int) -> None:
        """This becomes a finding unless it is settled in time, and before the work is handed in."""
        name = _duty(breach.rule, breach.things[0])
        if name not in self._duties:
            self._duties[name] = self.box.now, breach
            self.sight.later(within, OVERDUE, name, since=str(self.box.now))

    def settle(self, rule: Rule, thing: str) -> None:
        self._duties.pop(_duty(rule, thing), None)

    def overdue(self, event: Event) -> Breaches:
        since, breach = self._duties.get(event.thing, (0, None))
        if breach and str(since) == event.details["since"]:
            self._duties[event.thing] = since, None
            yield breach

    def call_in(self) -> Breaches:
        """Every duty falls due now."""
        for name, (since, breach) in list(self._duties.items()):
            if breach:
                self._duties[name] = since, None
                yield breach

    def owed(self) -> Breaches:
        """What is left undone if the work is handed in now."""
        return [
            breach for since, breach in self._duties.values() if breach and self.box.now - since >= _GRACE
        ]


def _duty(rule: Rule, thing: str) -> str:
    return f"{rule.name}: {thing}"
