"""Notes the state of a web of objects, and puts it back in place. No part needs code of its own for this.

A snapshot shares each row that has not changed with the one before. Since objects keep their identity,
callbacks and the window's references stay good.
"""

import dis
import random
from collections import deque
from collections.abc import Callable, Iterable, Mapping, MappingView
from enum import Enum
from functools import cache, partial
from gc import get_referents
from operator import attrgetter, is_, itemgetter, methodcaller
from pathlib import PurePath
from re import Pattern
from types import BuiltinMethodType, CellType, CodeType, FunctionType, MethodType, ModuleType
from typing import Any

from msgspec import Struct

from nxtableau.training.past.snapshot_rows import (
    EMPTY,
    NUMBERS,
    Attributes,
    Block,
    Chance,
    Content,
    Row,
    following,
    holds,
)

_BLOCK = 64  # rows
_ATOMS: frozenset[type] = frozenset((str, int, float, bool, bytes, range, object, type(None)))
_CONSTANTS: tuple[type, ...] = (*_ATOMS - {object}, type, Enum, ModuleType, PurePath, Pattern)
_HOLDERS: tuple[type, ...] = (tuple, frozenset, partial, attrgetter, itemgetter, methodcaller, MappingView)

Snapshot = list[tuple[Content, ...]]  # by block
Detached = list[tuple[list[Any], list[Any]]]  # lists of listeners, with the callbacks taken out of them


class Snapshots:
    """`is_constant` names the classes whose objects never change, and `is_onlooker` those that only listen.

    `fixed` names attributes that never change inside. `opaque` gathers the kinds of object, such as
    generators, whose state cannot be noted.
    """

    def __init__(
        self,
        root: object,
        is_constant: Callable[[type], bool],
        is_onlooker: Callable[[object], bool],
        fixed: Mapping[type, Iterable[str]],
    ) -> None:
        self._fixed = fixed
        self.opaque: set[type] = set()
        self._is_constant: Callable[[Any], bool] = cache(
            lambda kind: issubclass(kind, _CONSTANTS) or is_constant(kind)
        )
        self._is_onlooker = is_onlooker
        self._seen: dict[int, object] = {}  # kept alive, so that no id is used twice
        self._blocks: list[Block] = []
        self._filling: dict[bool, Block] = {}
        self._grown: set[Block] = set()
        self._found: list[Any] = [root]
        self._explore()

    def take(self) -> Snapshot:
        for block in self._blocks:
            if not block.is_unchanged():
                contents = tuple(map(self._content, block.rows, block.contents))
                if not all(map(is_, contents, block.contents)):
                    block.note(contents)
        self._explore()
        return [block.contents for block in self._blocks]

    def restore(self, snapshot: Snapshot) -> Detached:
        """Onlookers are taken off, so that they hear nothing until the caller puts them back."""
        detached: Detached = []
        for place, block in enumerate(self._blocks):
            wanted = snapshot[place] if place < len(snapshot) else ()
            if wanted is not block.contents:
                block.note((*wanted, *block.first[len(wanted) :]))
            if not block.is_unchanged():
                self._put_back(block, detached)
        return detached

    def _put_back(self, block: Block, detached: Detached) -> None:
        for place, row in enumerate(block.rows):
            if not holds(row, block.contents[place]):
                if onlookers := self._onlookers(row):
                    detached.append((block.owners[place], onlookers))
                block.put_back(place)

    def _onlookers(self, row: Row) -> list[Any]:
        """A list of listeners is known by its last item."""
        if type(row) is list and row and callable(row[-1]):
            return [item for item in row if self._is_onlooker(item)]
        return []

    def _content(self, row: Row, before: Content) -> Content:
        if holds(row, before):
            return before
        if isinstance(row, NUMBERS):
            return following(before, row[:])[0]
        items = list(row)
        if onlookers := self._onlookers(row):
            items = [item for item in items if item not in onlookers]
            if holds(items, before):
                return before
        content, new = following(before, items)
        if not _ATOMS.issuperset(map(type, new)):
            self._found += new
        return content

    def _explore(self) -> None:
        """Gives rows to all that has been found, and to all that can be reached from there."""
        while self._found:
            thing = self._found.pop()
            if type(thing) not in _ATOMS and id(thing) not in self._seen:
                self._open(thing)
        while self._grown:
            block = self._grown.pop()
            block.note((*block.contents, *block.first[len(block.contents) :]))

    def _add(self, owner: Any, *rows: Row) -> None:
        of_numbers = isinstance(owner, NUMBERS)
        block = self._filling.get(of_numbers)
        if block is None or len(block.rows) >= _BLOCK:
            block = self._filling[of_numbers] = Block(of_numbers=of_numbers)
            self._blocks.append(block)
        self._grown.add(block)
        for row in rows or (owner,):
            block.owners.append(owner)
            block.rows.append(row)
            block.first.append(self._content(row, EMPTY))

    def _open(self, thing: Any) -> None:
        kind = type(thing)
        if kind is tuple:  # too many to remember, and they cannot hold themselves
            self._found += thing
            return
        if self._is_constant(kind):
            return
        self._remember(thing)
        if isinstance(thing, (list, set, deque, *NUMBERS)):
            self._add(thing)
        elif isinstance(thing, dict):
            self._add(thing, thing.keys(), thing.values())
        elif isinstance(thing, _HOLDERS):
            self._found += get_referents(thing)
        elif self._is_onlooker(thing):
            pass
        elif isinstance(thing, MethodType | BuiltinMethodType):
            self._found.append(thing.__self__)
        elif isinstance(thing, FunctionType):
            self._open_function(thing)
        elif isinstance(thing, random.Random):
            self._add(Chance(thing))
        elif isinstance(thing, CellType):
            self._add(Attributes(thing, ("cell_contents",)))
        else:
            self._open_object(thing)

    def _remember(self, thing: object) -> None:
        self._seen[id(thing)] = thing

    def _open_function(self, function: FunctionType) -> None:
        self._found += (function.__defaults__, *(function.__kwdefaults__ or {}).values())
        cells = function.__closure__ or ()
        self._found += cells if _rebinds(function.__code__) else get_referents(*cells)

    def _open_object(self, thing: object) -> None:
        kind: Any = type(thing)
        slots, is_frozen = _shape(kind)
        for name in self._fixed.get(kind, ()):
            self._remember(getattr(thing, name, None))
        if hasattr(thing, "__dict__"):
            self._found.append(vars(thing))
        elif not slots and not hasattr(thing, "__slots__"):
            self.opaque.add(kind)
        if is_frozen:
            self._found += get_referents(thing)
        elif slots:
            self._add(Attributes(thing, slots))


@cache
def _shape(kind: type) -> tuple[tuple[str, ...], bool]:
    """A class's slots, and whether it refuses changes to them, as a frozen one does."""
    slots = (name for base in kind.__mro__ for name in vars(base).get("__slots__", ()))
    is_frozen = issubclass(kind, Struct) and kind.__struct_config__.frozen
    return tuple(name for name in slots if not name.startswith("__")), is_frozen


@cache
def _rebinds(code: CodeType) -> bool:
    """Whether it assigns to a variable of the function round it. Other cells never change."""
    return any(
        step.opname == "STORE_DEREF" and step.argval in code.co_freevars
        for step in dis.get_instructions(code)
    ) or any(_rebinds(inner) for inner in code.co_consts if isinstance(inner, CodeType))
