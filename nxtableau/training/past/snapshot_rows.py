"""All that can change, seen as rows: a list's items, a dict's keys and its values, an object's attributes."""

import random
from array import array
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, islice
from operator import is_
from typing import Any

# The first so many items of a list or array. A row that only grows, as a log does, keeps using the same one.
Content = tuple[Any, int]
Row = Collection[Any]

NUMBERS = (array, bytearray)  # compared by value; all other rows by the identity of their items
EMPTY: Content = (), 0

_MOST_JOINED = 1500  # items; joining rows only pays for short ones
_MISSING = object()
_KEYS: type = type({}.keys())


class Attributes(Row):
    """The row of an object with slots, or of a closure's cell."""

    def __init__(self, owner: object, names: tuple[str, ...]) -> None:
        self.owner, self.names = owner, names

    def __iter__(self) -> Iterator[Any]:
        return iter([getattr(self.owner, name, _MISSING) for name in self.names])

    def __len__(self) -> int:
        return len(self.names)

    def __contains__(self, item: object) -> bool:
        return item in list(self)

    def put(self, items: list[Any]) -> None:
        for name, item in zip(self.names, items, strict=True):
            if item is not _MISSING:
                setattr(self.owner, name, item)
            elif hasattr(self.owner, name):
                delattr(self.owner, name)


class Chance(Attributes):
    def __init__(self, chance: random.Random) -> None:
        super().__init__(chance, ("state",))
        self._chance, self._state = chance, chance.getstate()

    def __iter__(self) -> Iterator[Any]:
        if (state := self._chance.getstate()) != self._state:
            self._state = state
        return iter((self._state,))

    def put(self, items: list[Any]) -> None:
        self._chance.setstate(items[0])


class Block:
    """Rows that are compared in one go with what they last held. A dict's two rows are always together."""

    def __init__(self, *, of_numbers: bool) -> None:
        self.owners: list[Any] = []
        self.rows: list[Row] = []
        self.contents: tuple[Content, ...] = ()
        self.first: list[Content] = []
        self._row_by_row = of_numbers
        self._lengths: list[int] = []
        self._items: list[Any] = []

    def note(self, contents: Iterable[Content]) -> None:
        self.contents = tuple(contents)
        self._lengths = [length for _, length in self.contents]
        self._row_by_row = self._row_by_row or sum(self._lengths) > _MOST_JOINED
        if not self._row_by_row:
            self._items = list(chain.from_iterable(islice(*content) for content in self.contents))

    def is_unchanged(self) -> bool:
        if self._row_by_row:
            return all(map(holds, self.rows, self.contents))
        return list(map(len, self.rows)) == self._lengths and all(
            map(is_, chain.from_iterable(self.rows), self._items)
        )

    def put_back(self, place: int) -> None:
        owner, (shared, length) = self.owners[place], self.contents[place]
        if isinstance(owner, dict):
            first = place - (type(self.rows[place]) is not _KEYS)
            keys, values = (islice(*content) for content in self.contents[first : first + 2])
            owner.clear()
            owner.update(zip(keys, values, strict=True))
        elif isinstance(owner, Attributes):
            owner.put(shared[:length])
        elif isinstance(owner, NUMBERS):
            del owner[:]
            owner.extend(shared[:length])
        else:
            owner.clear()
            (owner.update if isinstance(owner, set) else owner.extend)(shared[:length])


def holds(row: Row, content: Content) -> bool:
    shared, length = content
    if len(row) != length:
        return False
    if isinstance(row, NUMBERS):
        return not length or bool(row == (shared if len(shared) == length else shared[:length]))
    return all(map(is_, row, shared))


def following(before: Content, items: Any) -> tuple[Content, Any]:
    """The content that `items`, a copy of the row, gives; and the part of it that is new."""
    shared, length = before
    if 0 < length == len(shared) < len(items) and holds(items[:length], before):
        new = items[length:]
        shared += new
        return (shared, len(items)), new
    return (items, len(items)), items
