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
    """Things by name. `what` is the word for them in a refusal.

    The abbreviation of one of the `stations` may stand anywhere in a name, or be left out if that is clear.
    """

    def __init__(self, what: str, entries: Iterable[tuple[str, T]], stations: tuple[str, ...] = ()) -> None:
        self._what = what
        self._stations = {key(station) for station in stations}
        self._entries = {key(name): (name, thing) for name, thing in entries}
        self._by_bare_name: dict[str, list[str]] = {}

    def _split(self, name: str) -> tuple[str, set[str]]:
        words = name.split()
        return " ".join(w for w in words if w not in self._stations), self._stations.intersection(words)

    def _meant(self, typed: str) -> list[tuple[str, T]]:
        if entry := self._entries.get(key(typed)):
            return [entry]
        for name in () if self._by_bare_name else self._entries:
            self._by_bare_name.setdefault(self._split(name)[0], []).append(name)
        bare, stations = self._split(key(typed))
        alike = self._by_bare_name.get(bare, [])
        there = [name for name in alike if stations <= self._split(name)[1]]
        return [self._entries[name] for name in there or (alike if len(self._stations) == 1 else [])]

    def __contains__(self, typed: str) -> bool:
        return len(self._meant(typed)) == 1

    def find(self, typed: str) -> tuple[str, T]:
        """The proper name and the thing itself."""
        meant = self._meant(typed)
        if len(meant) > 1:
            listed = ", ".join(name for name, _ in meant[:_MOST_LISTED])
            raise Refused(f"several stations have '{typed}'. Write one of: {listed}.")
        if not meant:
            raise Refused(f"there is no {self._what} '{typed}'. {suggestion(typed, self.names())}")
        return meant[0]

    def names(self) -> list[str]:
        return [name for name, _ in self._entries.values()]


def choose(typed: str, options: Iterable[str], what: str, stations: tuple[str, ...] = ()) -> str:
    """The option that was meant; `what` completes "'x' is not ...". For `stations`, see Directory."""
    by_key = {key(option): option for option in options}
    if key(typed) not in by_key:
        if stations and typed in (known := Directory(what, ((o, o) for o in by_key.values()), stations)):
            return known.find(typed)[0]
        raise Refused(f"'{typed}' is not {what}. {suggestion(typed, by_key.values())}")
    return by_key[key(typed)]
