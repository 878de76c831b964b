"""Everything that anyone does to the box is one of these small values."""

from collections.abc import Callable, Mapping

from msgspec import Struct, field


class Action(Struct, frozen=True):
    """As a scenario step it reads `verb: thing` or `verb: {thing: value}`, with the options beside it."""

    verb: str
    thing: str
    value: str = ""
    options: Mapping[str, str] = field(default_factory=dict)


def _always(_action: Action) -> None:
    """Most things can be done at any moment."""


class Verb(Struct, frozen=True):
    """`check` gives the action with its proper names, or raises Refused for one that can never be done.

    `ready` raises Refused for one that cannot be done at this moment. Only `do` changes anything.
    """

    name: str
    check: Callable[[Action], Action]
    do: Callable[[Action], None]
    takes_value: bool = False
    options: tuple[str, ...] = ()
    by_trainee: bool = False
    ready: Callable[[Action], None] = _always
