"""A sheet as plain strokes, for the screen and for paper alike.

A contact is a blade between fixed points: it lies level against the front contact above it while its relay
is up, and falls onto the back contact below it. The arrow after a name is the relay's normal position.
"""

from collections.abc import Iterator
from enum import Enum

from msgspec import Struct

from nxtableau.training.relayroom.captions import text_width
from nxtableau.training.relayroom.scheme import Current, Kind, Part
from nxtableau.training.relayroom.sheet import SYMBOL, TEXT, Cell, Lead, Pole, Sheet
from nxtableau.training.relayroom.sight import Sight

_HALF = SYMBOL // 2
Points = tuple[tuple[float, float], ...]


class Ink(Enum):
    DEAD = "dead"
    FED = "fed"  # the supply reaches this far, but no current flows
    FLOWING = "flowing"
    TEXT = "text"
    QUIET = "quiet"
    BROKEN = "broken"


_WEIGHTS = {Ink.FED: 2.0, Ink.FLOWING: 3.0, Ink.BROKEN: 2.5}  # so that it reads without colour too
_THIN = 1.2


class Stroke(Struct, frozen=True):
    points: Points
    ink: Ink
    filled: bool = False


class Ring(Struct, frozen=True):
    x: float
    y: float
    radius: float
    ink: Ink
    filled: bool = False


class Label(Struct, frozen=True):
    """`x` is its middle, and `y` its base line."""

    x: float
    y: float
    text: str
    ink: Ink = Ink.TEXT


Mark = Stroke | Ring | Label


def weight(mark: Stroke | Ring) -> float:
    return _THIN if mark.filled or isinstance(mark, Ring) else _WEIGHTS.get(mark.ink, _THIN)


def marks(sight: Sight, sheet: Sheet) -> list[Mark]:
    """As things stand now."""
    pen = _Pen(sight, Current(sight, sheet.scheme))
    found: list[Mark] = [Stroke(lead.points, pen.ink_of(lead)) for lead in sheet.block.leads]
    found += (Ring(*joint.points[0], 2.5, pen.ink_of(joint), filled=True) for joint in sheet.block.joints)
    found += (mark for cell in sheet.block.cells for mark in pen.cell(cell))
    found += (mark for pole in sheet.poles for mark in pen.pole(pole))
    return found


class _Pen(Struct, frozen=True):
    sight: Sight
    current: Current

    def ink_of(self, lead: Lead) -> Ink:
        return self._ink(*lead.parts, after=lead.after)

    def _ink(self, *parts: Part, after: bool = False) -> Ink:
        current = self.current
        if not current.flowing.isdisjoint(parts):
            return Ink.FLOWING
        fed = any(part in current.fed and (not after or part in current.closed) for part in parts)
        return Ink.FED if fed else Ink.DEAD

    def pole(self, pole: Pole) -> Iterator[Mark]:
        (x, y), side = pole.at, 1 if pole.is_return else -1
        yield Ring(x + 4 * side, y, 4, self._ink(pole.chain, after=pole.is_return))
        if pole.name:
            yield Label(x + 29 * side, y + 4, pole.name)

    def cell(self, cell: Cell) -> Iterator[Mark]:
        part, x, y = cell.part, cell.x + cell.width / 2, cell.y
        before, after = self._ink(part), self._ink(part, after=True)
        yield Stroke(((cell.x, y), (x - _HALF, y)), before)
        yield Stroke(((x + _HALF, y), (cell.x + cell.width, y)), after)
        for mark in self._symbol(part, before, after):
            if isinstance(mark, Stroke):
                yield Stroke(tuple((a + x, b + y) for a, b in mark.points), mark.ink, mark.filled)
            elif isinstance(mark, Ring):
                yield Ring(mark.x + x, mark.y + y, mark.radius, mark.ink, mark.filled)
            else:
                yield Label(mark.x + x, mark.y + y, mark.text, mark.ink)
        yield from self._texts(cell, x)

    def _texts(self, cell: Cell, x: float) -> Iterator[Mark]:
        if cell.part.source in self.sight.network.relays:
            normally_up = self.sight.history.began_up(cell.part.source)
            x -= 6
            arrow = x + text_width(cell.above, TEXT) / 2 + 6
            tip, tail = (cell.y - 26, cell.y - 16)[:: 1 if normally_up else -1]
            barb = tip + (4 if normally_up else -4)
            points = ((arrow, tail), (arrow, tip), (arrow - 3, barb), (arrow, tip), (arrow + 3, barb))
            yield Stroke(points, Ink.QUIET)
        if cell.above:
            yield Label(x, cell.y - 17, cell.above)
        if cell.below:
            yield Label(x, cell.y + 21, cell.below, Ink.QUIET)

    def _symbol(self, part: Part, before: Ink, after: Ink) -> Iterator[Mark]:
        """About the point (0, 0)."""
        sight = self.sight
        if part.kind is Kind.LOAD:
            yield from self._load(part, before)
        elif part.kind is Kind.WIRE:
            yield from _reference(before, after, part in self.current.closed)
        elif part.kind is Kind.SERIES:
            yield Stroke(((-_HALF, 0), (_HALF, 0)), before)
        elif not part.source:
            yield from (Ring(side * (_HALF - 3), 0, 3, Ink.DEAD) for side in (-1, 1))
        elif (up := sight.is_up(part.source)) is None:
            yield from _box(before, after, Ink.QUIET, 9)
            yield Label(0, 4, "?", Ink.QUIET)
        elif part.kind is Kind.CONTACT:
            yield from _contact(part.is_front, up, before, after)
        else:
            yield from _switch(up == part.is_front, before, after, by_hand=part.kind is Kind.CONTROL)
        if sight.is_broken(part.holder, part.source) or (
            part.kind is Kind.LOAD and sight.is_stuck(part.source)
        ):
            yield from _cross(9, Ink.BROKEN)

    def _load(self, part: Part, ink: Ink) -> Iterator[Mark]:
        if part.source in self.sight.wires:
            yield Stroke(((-_HALF, 0), (_HALF, 0)), ink)
            yield Stroke(((-5, -6), (7, 0), (-5, 6)), ink, filled=True)
        elif part.source in self.sight.network.relays:
            yield from _box(ink, ink, ink if ink is Ink.FLOWING else Ink.TEXT, 16, 11)
            if self.sight.is_up(part.source):
                yield Stroke(((-11, -6), (11, -6), (11, 6), (-11, 6)), Ink.TEXT, filled=True)
        else:
            yield from _stubs(ink, ink, 9)
            yield Ring(0, 0, 9, ink)
            if part.source in self.sight.box.interlocking.bulbs:
                yield from _cross(6, ink)


def _stubs(before: Ink, after: Ink, half: float) -> Iterator[Mark]:
    yield Stroke(((-_HALF, 0), (-half, 0)), before)
    yield Stroke(((half, 0), (_HALF, 0)), after)


def _box(before: Ink, after: Ink, ink: Ink, half: float, high: float = 8) -> Iterator[Mark]:
    yield from _stubs(before, after, half)
    corners = ((-half, -high), (half, -high), (half, high), (-half, high))
    yield Stroke((*corners, corners[0]), ink)


def _cross(half: float, ink: Ink) -> Iterator[Mark]:
    for side in (-half, half):
        yield Stroke(((-half, side), (half, -side)), ink)


def _contact(is_front: bool, up: bool, before: Ink, after: Ink) -> Iterator[Mark]:
    """The fixed point is a triangle, above the blade for a front contact and below it for a back contact."""
    side = -1 if is_front else 1
    lift = 0 if up == is_front else -9 * side
    yield Stroke(((-_HALF, 0), (-15, 0), (9 if lift else 11, lift)), before)
    yield Ring(-15, 0, 2.2, before, filled=True)
    yield Stroke(((7, side), (2.5, 9 * side), (11.5, 9 * side)), after, filled=True)
    yield Stroke(((7, 9 * side), (17, 9 * side), (17, 0), (_HALF, 0)), after)


def _switch(closed: bool, before: Ink, after: Ink, *, by_hand: bool) -> Iterator[Mark]:
    yield from _stubs(before, after, 14)
    yield Ring(-11, 0, 3, before)
    yield Ring(11, 0, 3, after)
    if by_hand:
        y = -3.5 if closed else -9
        ink = before if closed else Ink.DEAD
        yield Stroke(((-13, y), (13, y)), ink)
        yield Stroke(((0, y), (0, y - 4)), ink)
    else:
        yield Stroke(((-8, 0), (8, 0) if closed else (8, -10)), before)


def _reference(before: Ink, after: Ink, closed: bool) -> Iterator[Mark]:
    """A pointed box with a gap in it or not: the wire goes on on another sheet."""
    corners = ((-_HALF, 0), (-13, -9), (13, -9), (_HALF, 0), (13, 9), (-13, 9))
    yield Stroke((*corners, corners[0]), Ink.QUIET)
    yield from _stubs(before, after, 0 if closed else 6)


def sample_contact(*, is_front: bool) -> list[Mark]:
    """A closed one, for a legend."""
    return list(_contact(is_front, is_front, Ink.DEAD, Ink.DEAD))


def sample_reference() -> list[Mark]:
    return list(_reference(Ink.DEAD, Ink.DEAD, True))
