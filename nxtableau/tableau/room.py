"""Which parts of the plate are taken, and the places at which a piece may try to sit."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from itertools import accumulate, count, pairwise, product
from typing import NamedTuple

from nxtableau.plan.geometry import dot, drawn_length, heading
from nxtableau.plan.parts import Point
from nxtableau.tableau.pieces import LINE, TILE, Line, Piece, Spot, extent

_CELL = 2 * TILE
_TOUCHING = -0.01
_PIECE = -1
ABOVE, BELOW = (0.0, -1.0), (0.0, 1.0)
_SIDES = (ABOVE, BELOW, (1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0))


class Site(NamedTuple):
    """Without a heading, the piece keeps its own."""

    at: Point
    heading: Point | None = None


class Room:
    def __init__(self, lines: Iterable[Line]) -> None:
        self._cells: defaultdict[tuple[int, int], list[tuple[Spot, int]]] = defaultdict(list)
        for line in lines:
            for a, b in pairwise(line.points):
                for spot in cover(a, b):
                    self.take(spot, line.track)

    def take(self, spot: Spot, track: int = _PIECE) -> None:
        for cell in _cells(spot):
            self._cells[cell].append((spot, track))

    def is_free(self, spot: Spot, on: Container[int] = ()) -> bool:
        """`on` has the tracks whose lines it may cover."""
        return not any(
            track not in on and spot.gap(other) < _TOUCHING
            for cell in _cells(spot)
            for other, track in self._cells.get(cell, ())
        )


def _cells(spot: Spot) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = (math.floor(edge / _CELL) for edge in spot.area)
    return product(range(left, right + 1), range(top, bottom + 1))


def cover(a: Point, b: Point) -> list[Spot]:
    across, down = b[0] - a[0], b[1] - a[1]
    if not (across and down):
        return [Spot(a[0] + across / 2, a[1] + down / 2, LINE / 2 + 1, abs(across) / 2, abs(down) / 2)]
    steps = math.ceil(math.dist(a, b) / 8)
    return [Spot(a[0] + across * i / steps, a[1] + down * i / steps, LINE / 2 + 1) for i in range(steps + 1)]


class Run:
    """A stretch of engraved line, followed from its first point."""

    def __init__(self, points: Iterable[Point]) -> None:
        self.points = tuple(points)
        self.length = drawn_length(self.points)
        self.heading = heading(self.points)
        self.pitch = TILE / max(map(abs, self.heading))  # from the middle of one tile to the next

    def site(self, distance: float) -> Site:
        for a, b in pairwise(self.points):
            size = math.dist(a, b)
            if distance <= size or b is self.points[-1]:
                break
            distance -= size
        way = heading((a, b))
        return Site(shifted(a, way, distance), way)

    def between(self, start: float, end: float) -> tuple[Point, ...]:
        reached = accumulate(math.dist(a, b) for a, b in pairwise(self.points))
        bends = (point for point, far in zip(self.points[1:], reached, strict=True) if start < far < end)
        return self.site(start).at, *bends, self.site(end).at

    def sites(self, distances: Iterable[float]) -> Iterator[Site]:
        return (self.site(distance) for distance in distances if 0 <= distance <= self.length)

    def from_middle(self, *, on_tiles: bool = False) -> Iterator[Site]:
        if on_tiles:
            middle = self.length / 2 // self.pitch * self.pitch
            yield from self.sites(middle + n * self.pitch for n in (0, 1, -1, 2, -2))
        yield from self.sites(self.length / 2 + way * n for n in range(0, 4 * TILE, 5) for way in (1, -1))


def shifted(point: Point, way: Point, distance: float) -> Point:
    return point[0] + way[0] * distance, point[1] + way[1] * distance


def distance_to(line: tuple[Point, ...], point: Point) -> float:
    nearest = math.dist(line[0], point)
    for a, b in pairwise(line):
        if a != b:
            way = heading((a, b))
            along = min(max(dot((point[0] - a[0], point[1] - a[1]), way), 0), math.dist(a, b))
            nearest = min(nearest, math.dist(shifted(a, way, along), point))
    return nearest


def right_of(way: Point) -> Point:
    return -way[1], way[0]


def opposite(way: Point) -> Point:
    return -way[0], -way[1]


def around(piece: Piece, neighbour: Spot, side: Point = ABOVE) -> Iterator[Site]:
    """Places for a piece next to a spot, those on the given side first."""
    own, other = extent(piece.spots), neighbour.area
    sides = sorted(_SIDES, key=lambda s: -(s[0] * side[0] + s[1] * side[1]) / math.hypot(*s))
    tries = sorted(product((3, 13, 23), range(len(sides))), key=lambda t: t[0] + 11 * t[1])
    for gap, rank in tries:
        x, y = sides[rank]
        inset = neighbour.radius * 0.35 * bool(x and y)
        yield Site(
            (
                (neighbour.x, other.right - own.left, other.left - own.right)[int(x)] + x * (gap - inset),
                (neighbour.y, other.bottom - own.top, other.top - own.bottom)[int(y)] + y * (gap - inset),
            )
        )


def outwards(centre: Point) -> Iterator[Site]:
    """Ever wider rings, so there is always room in the end."""
    for ring in count(2):
        for n in range(4 * ring):
            angle = math.tau * n / (4 * ring)
            yield Site(shifted(centre, (math.sin(angle), -math.cos(angle)), ring * TILE / 3))
