"""Brings TS2's drawing onto the panel's grid, and gives each node a place of its own."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import count, pairwise, product
from statistics import median

from nxtableau.files.ts2.network import Leg, Network, Role
from nxtableau.plan.geometry import lies_between
from nxtableau.plan.parts import Point

_LONGEST_GAP = 8  # squares of plain straight track
_NEAREST = 0.45  # squares between two nodes, or a node and a bend
_LONG_LINK = 10  # squares
_END_SQUARES = 3  # room for an eindknop
_LANE = 2  # squares between an invisible link and other track


def draw(network: Network) -> None:
    """From TS2's pixels to squares."""
    rows = sorted({a[1] for a, b in _segments(network) if a[1] == b[1] and abs(a[0] - b[0]) > 10})
    gaps = [b - a for a, b in pairwise(rows)]
    half_square = 2.5 if gaps and median(gaps) < 25 else 5
    _move(network, lambda p: (round(p[0] / half_square) / 2, round(p[1] / half_square) / 2))
    tidy(network)
    _lead_links_round(network)
    _shorten(network)
    _lengthen_ends(network)
    spread(network)
    left, top = (min(a[axis] for segment in _segments(network) for a in segment) for axis in (0, 1))
    _move(network, lambda p: (p[0] - math.floor(left), p[1] - math.floor(top)))


def _segments(network: Network) -> Iterator[tuple[Point, Point]]:
    for stretch in network.stretches:
        yield from pairwise(Leg(stretch, 0).shape)


def _move(network: Network, moved: Callable[[Point], Point]) -> None:
    for node in network.nodes:
        node.at = moved(node.at)
    for stretch in network.stretches:
        stretch.via = [moved(point) for point in stretch.via]


def tidy(network: Network) -> None:
    """Drops the bends that are none, and those that come from items which do not quite meet."""
    for stretch in network.stretches:
        start, *via, finish = Leg(stretch, 0).shape
        kept = [start]
        for point in [*(p for p in via if math.dist(p, finish) >= _NEAREST), finish]:
            while len(kept) > 1 and _is_no_bend(kept[-2], kept[-1], point):
                kept.pop()
            kept.append(point)
        stretch.via = kept[1:-1]


def _is_no_bend(a: Point, b: Point, c: Point) -> bool:
    area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    return abs(area) < 0.01 or math.dist(a, b) < _NEAREST


def _lead_links_round(network: Network) -> None:
    """A panel has no invisible track, so a far link is drawn along a free row."""
    rows: defaultdict[int, list[tuple[float, float]]] = defaultdict(list)
    for a, b in _segments(network):
        if a[1] == b[1]:
            rows[round(a[1])].append((min(a[0], b[0]), max(a[0], b[0])))
    columns: defaultdict[int, list[tuple[float, float]]] = defaultdict(list)
    for stretch in (stretch for stretch in network.stretches if stretch.invisible):
        leg, via = Leg(stretch, 0), list[Point]()
        shape = leg.shape
        around = [_behind(leg), *shape, _behind(leg.far)]
        for n, (a, b) in enumerate(pairwise(shape)):
            out, back = math.copysign(1, a[0] - around[n][0]), math.copysign(1, b[0] - around[n + 3][0])
            onward = out == -back == math.copysign(1, b[0] - a[0])
            if math.dist(a, b) > _LONG_LINK and _is_in_the_way(network, a, b, onward):
                xa, xb = a[0] + out * _LANE, b[0] + back * _LANE
                y = _free_row(rows, round((a[1] + b[1]) / 2), min(xa, xb), max(xa, xb))
                xa, xb = _free_column(columns, xa, out, a[1], y), _free_column(columns, xb, back, b[1], y)
                via += [(xa, a[1]), (xa, y), (xb, y), (xb, b[1])]
            via.append(b)
        stretch.via = via[:-1]


def _behind(leg: Leg) -> Point:
    """A point from which a train comes that sets off along this leg."""
    before = leg.far.onward()
    return before[0].shape[1] if before else (2 * leg.node.at[0] - leg.shape[1][0], leg.node.at[1])


def _is_in_the_way(network: Network, a: Point, b: Point, onward: bool) -> bool:
    wide, high = abs(a[0] - b[0]), abs(a[1] - b[1])
    if high and not (onward and wide == high):
        return wide > _LONG_LINK
    return any(lies_between(node.at, a, b) for node in network.nodes)


def _free_row(rows: defaultdict[int, list[tuple[float, float]]], near: int, left: float, right: float) -> int:
    candidates = (near + way * distance for distance in count() for way in (1, -1))
    row = next(
        y
        for y in candidates
        if not any(a < right and left < b for dy in range(-_LANE, _LANE + 1) for a, b in rows[y + dy])
    )
    rows[row].append((left, right))
    return row


def _free_column(
    columns: defaultdict[int, list[tuple[float, float]]], near: float, way: float, one: float, other: float
) -> int:
    x, top, bottom = round(near), min(one, other), max(one, other)
    while any(a <= bottom and top <= b for a, b in columns[x]):
        x += round(way)
    columns[x].append((top, bottom))
    return x


def _shorten(network: Network) -> None:
    """Narrows the columns in which there is only straight track, so slopes stay as they are."""
    slopes: defaultdict[float, int] = defaultdict(int)
    for a, b in _segments(network):
        slopes[min(a[0], b[0])] += a[1] != b[1]
        slopes[max(a[0], b[0])] -= a[1] != b[1]
    columns = sorted(slopes)
    moved, sloping = {columns[0]: 0.0}, 0
    for left, right in pairwise(columns):
        sloping += slopes[left]
        moved[right] = moved[left] + (right - left if sloping else min(right - left, _LONGEST_GAP))
    _move(network, lambda p: (moved[p[0]], p[1]))


def _lengthen_ends(network: Network) -> None:
    for end in network.having(Role.END):
        leg = end.legs[0]
        inner = leg.far.node.at
        if not leg.stretch.via and math.dist(end.at, inner) < _END_SQUARES:
            before = leg.onward()
            x, y = leg.far.heading if end.at != inner or not before else (-before[0].heading[0], 0)
            size = max(abs(x), abs(y))
            x, y = (x / size, y / size) if size else (1, 0)
            end.at = inner[0] + round(x * _END_SQUARES * 2) / 2, inner[1] + round(y * _END_SQUARES * 2) / 2


def spread(network: Network) -> None:
    """Moves nodes apart, since tracks that end at one point would join."""
    taken: defaultdict[tuple[int, int], list[Point]] = defaultdict(list)
    tried: defaultdict[Point, int] = defaultdict(int)

    def is_free(at: Point, room: float) -> bool:
        cells = product(*(range(math.floor(v - room), math.floor(v + room) + 1) for v in at))
        return all(math.dist(at, other) >= room for cell in cells for other in taken[cell[0], cell[1]])

    for node in sorted(network.nodes, key=lambda node: node.role):
        wanted = x, y = node.at
        way = math.copysign(0.5, sum(leg.shape[1][0] - x for leg in node.legs))
        while not is_free(node.at, _NEAREST if node.role < Role.JOINT else _NEAREST / 2):
            tried[wanted] += 1
            node.at = x + way * tried[wanted], y
        taken[math.floor(node.at[0]), math.floor(node.at[1])].append(node.at)
    tidy(network)
