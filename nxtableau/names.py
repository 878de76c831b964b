"""Names as people type them: any letter case, any spacing, sometimes misspelt."""

import difflib
from collections.abc import Iterable
from typing import Generic, TypeVar

T = TypeVar("T")
_MOST_LISTED = 12


class Refused(ValueError):
    """A request that cannot be carried out. The text says why and how to mend it."""


def key(name: str) -> str:
    return " ".join(name.casefold().split())


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A remedy for a name that is not among the known ones."""
    by_key = {key(name): name for name in known}
    if not by_key:
        return "There are none to choose from."
    close = difflib.get_close_matches(key(typed), by_key, n=1, cutoff=0.65)
    guess = f"Did you mean '{by_key[close[0]]}'?" if close else ""
    first_word = key(typed).partition(" ")[0] + " "
    family = [name for k, name in by_key.items() if k.startswith(first_word)] or list(by_key.values())
    if guess and len(family) > _MOST_LISTED:
        return guess
    listed = ", ".join(family[:_MOST_LISTED]) + (", ..." if len(family) > _MOST_LISTED else "")
    return f"{guess} Choose from: {listed}.".strip()


class Directory(Generic[T]):
    """Things by name. `what` is the word for them in a refusal."""

    def __init__(self, what: str, entries: Iterable[tuple[str, T]], station: str = "") -> None:
        self._what = what
        self._station = key(station)
        self._entries = {key(name): (name, thing) for name, thing in entries}

    def _entry(self, typed: str) -> tuple[str, T] | None:
        words = key(typed).split()
        without_station = " ".join(word for word in words if word != self._station)
        return self._entries.get(" ".join(words)) or self._entries.get(without_station)

    def __contains__(self, typed: str) -> bool:
        return self._entry(typed) is not None

    def find(self, typed: str) -> tuple[str, T]:
        """The proper name and the thing itself."""
        entry = self._entry(typed)
        if entry is None:
            raise Refused(f"there is no {self._what} '{typed}'. {suggestion(typed, self.names())}")
        return entry

    def names(self) -> list[str]:
        return [name for name, _ in self._entries.values()]


def choose(typed: str, options: Iterable[str], what: str) -> str:
    """The option that was meant; `what` completes "'x' is not ..."."""
    by_key = {key(option): option for option in options}
    if key(typed) not in by_key:
        raise Refused(f"'{typed}' is not {what}. {suggestion(typed, by_key.values())}")
    return by_key[key(typed)]
