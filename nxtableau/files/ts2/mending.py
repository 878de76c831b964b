"""Bends the drawing where it would be read as other track than TS2's links describe."""

import math
from bisect import bisect_left, bisect_right
from itertools import combinations

from nxtableau.files.layout.items import FACINGS
from nxtableau.files.limits import MOST_TS2_BENDS
from nxtableau.files.ts2.network import Leg, Network, Node, Role
from nxtableau.names import Refused
from nxtableau.plan.geometry import dot, heading, is_right_of, lies_between
from nxtableau.plan.parts import Point

_MOST_ROUNDS = 30
_CUTTING = (Role.WISSEL, Role.CROSSING, Role.POST)  # these cut any track that runs through their point


def mend(network: Network) -> None:
    """Raises Refused for a drawing that is past mending."""
    for node in network.nodes:
        node.at = _shifted(node.at, (0, 0), 0)
    for stretch in network.stretches:
        stretch.via = [_shifted(point, (0, 0), 0) for point in stretch.via]
    nodes = network.having(*_CUTTING)
    cuts = sorted(node.at for node in nodes)
    taken = set(cuts)
    for _ in range(_MOST_ROUNDS):
        changes, bends = [], 0
        for stretch in network.stretches:
            changes.append(_dodge(Leg(stretch, 0), cuts, taken))
            bends += len(stretch.via)
            if bends > MOST_TS2_BENDS:
                raise Refused(
                    f"the drawing needs more than {MOST_TS2_BENDS} bends. Move its items apart in TS2."
                )
        changes += [_aim(node) for node in nodes]
        if not any(changes):
            return


def facing(post: Node, place: int) -> str | None:
    return _facing(post.legs[place].heading, post.legs[1 - place].heading)


def normal_is_curved(wissel: Node) -> bool:
    toe, normal, reverse = (leg.heading for leg in wissel.legs)
    return dot(toe, normal) > dot(toe, reverse)


def _facing(ahead: Point, behind: Point) -> str | None:
    return next(
        (name for name, way in FACINGS.items() if dot(ahead, way) > 0.1 and dot(behind, way) <= 0), None
    )


def _is_clear(node: Node, ways: list[Point]) -> bool:
    """Whether the layout reader, with a margin, takes legs that leave this way for what they are."""
    if node.role is Role.POST:
        return all(_facing(ways[place], ways[1 - place]) for place in node.signals)
    if node.role is Role.CROSSING:
        straight = max(dot(ways[0], ways[1]), dot(ways[2], ways[3]))
        return straight < -0.6 and all(dot(a, b) > straight + 0.01 for a in ways[:2] for b in ways[2:])
    toe, normal, reverse = ways
    apart = 0.05 < dot(normal, reverse) < 0.999 and abs(dot(toe, normal) - dot(toe, reverse)) > 0.001
    return apart and max(dot(toe, normal), dot(toe, reverse)) < 0.01


def _ideal(node: Node, ways: list[Point]) -> list[Point]:
    if node.role is Role.WISSEL:
        toe, normal, reverse = ways
        ahead = _axis(toe, ((normal[0] + reverse[0]) / 2, (normal[1] + reverse[1]) / 2))
        ahead = _turned(toe, 4) if dot(toe, ahead) < -0.7 else ahead
        return [_turned(ahead, 4), ahead, _turned(ahead, 1 if is_right_of(reverse, normal) else -1)]
    ahead = _axis(ways[0], ways[1])
    if node.role is Role.POST:
        ahead = (math.copysign(1, ahead[0]), 0)
        return [_turned(ahead, 4), ahead]
    across = _axis(ways[2], ways[3])
    across = _turned(across, 1) if abs(dot(ahead, across)) > 0.95 else across
    return [_turned(ahead, 4), ahead, _turned(across, 4), across]


def _aim(node: Node) -> bool:
    """Gives as few legs as will do a short first piece in the right direction."""
    ways = [leg.heading for leg in node.legs]
    if _is_clear(node, ways):
        return False
    ideal, places = _ideal(node, ways), range(len(ways))
    choices = (chosen for size in places for chosen in combinations(places, size + 1))
    clear = (c for c in choices if _is_clear(node, [ideal[n] if n in c else ways[n] for n in places]))
    for place in next(clear, tuple(places)):
        leg = node.legs[place]
        room = math.dist(*leg.shape[:2])
        size = 0.5 if room >= 1 else max(0.1, room / 2)
        leg.bend([_shifted(node.at, ideal[place], size), *leg.shape[1:-1]])
    return True


def _dodge(leg: Leg, cuts: list[Point], taken: set[Point]) -> bool:
    """Leads a stretch round the wissels and signals of other track, and round its own points."""
    start, *via, finish = leg.shape
    points, own = [start], {start, finish}
    for n, point in enumerate([*via, finish]):
        while n < len(via) and (point in taken or point in own):
            point = _shifted(point, (2, 1), 0.02)
        own.add(point)
        a = points[-1]
        nearby = cuts[bisect_left(cuts, min(a, point)) : bisect_right(cuts, max(a, point))]
        for _, cut in sorted((math.dist(a, cut), cut) for cut in nearby if lies_between(cut, a, point)):
            way = heading((a, point))
            size = max(0.02, min(0.2, math.dist(a, cut) / 2, math.dist(cut, point) / 2))
            points += [_shifted(cut, _turned(way, eighths), size) for eighths in (4, 2, 0)]
        points.append(point)
    leg.bend(points[1:-1])
    return points[1:-1] != via


def _axis(back: Point, ahead: Point) -> Point:
    return heading((back, ahead)) if math.dist(back, ahead) > 0.01 else (1, 0)


def _turned(way: Point, eighths: int) -> Point:
    angle = math.atan2(way[1], way[0]) + eighths * math.pi / 4
    return round(math.cos(angle), 9), round(math.sin(angle), 9)


def _shifted(point: Point, way: Point, size: float) -> Point:
    """Rounded as the layout reader rounds."""
    return round(point[0] + way[0] * size, 3) + 0.0, round(point[1] + way[1] * size, 3) + 0.0
