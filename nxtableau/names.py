"""Names as people type them: any letter case, any spacing, sometimes misspelt."""

import difflib
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import islice
from typing import Generic, TypeVar

T = TypeVar("T")
_MOST_LISTED = 12
_NEIGHBOURS = 50
_LONGEST = 60  # characters; comparing takes the square of that


class Refused(ValueError):
    """A request that cannot be carried out. The text says why and how to mend it."""


def key(name: str) -> str:
    plain = name if name.isascii() else unicodedata.normalize("NFKC", name)  # an é may be one letter or two
    return " ".join(plain.casefold().split())


class _Index:
    """Keeps look-ups and guesses quick among the tens of thousands of names of a large plan."""

    def __init__(self, names: tuple[str, ...]) -> None:
        self.places = {key(name): place for place, name in enumerate(names)}

    @cached_property
    def _orders(self) -> tuple[list[str], list[str]]:
        return sorted(self.places), sorted(name[::-1] for name in self.places)

    def closest(self, typed: str) -> int | None:
        near: Iterable[str] = self.places
        if len(self.places) > 4 * _NEIGHBOURS:
            # A slip leaves the beginning or the end of a name as it was.
            forwards, backwards = self._orders
            near = {*_around(forwards, typed), *(name[::-1] for name in _around(backwards, typed[::-1]))}
        close = difflib.get_close_matches(typed, near, n=1, cutoff=0.65) if len(typed) < _LONGEST else []
        return self.places[close[0]] if close else None


_index = lru_cache(maxsize=64)(_Index)


def _around(ordered: list[str], typed: str) -> list[str]:
    place = bisect_left(ordered, typed)
    return ordered[max(0, place - _NEIGHBOURS) : place + _NEIGHBOURS]


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A remedy for a name that is not among the known ones."""
    names = tuple(known)
    if not names:
        return "There are none to choose from."
    index = _index(names)
    close = index.closest(key(typed))
    guess = "" if close is None else f"Did you mean '{names[close]}'?"
    first_word = key(typed).partition(" ")[0] + " "
    places = [place for name, place in index.places.items() if name.startswith(first_word)]
    family = [names[place] for place in islice(places or index.places.values(), _MOST_LISTED + 1)]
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
    names = tuple(options)
    if (place := _index(names).places.get(key(typed))) is not None:
        return names[place]
    if stations and typed in (known := Directory(what, ((name, name) for name in names), stations)):
        return known.find(typed)[0]
    raise Refused(f"'{typed}' is not {what}. {suggestion(typed, names)}")
