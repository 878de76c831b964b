"""How far it is on foot: along the tracks, or across the yard where none lead there."""

import math
from collections import defaultdict
from collections.abc import Collection
from heapq import heappop, heappush

from nxtableau.plan.geometry import drawn_length
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Point
from nxtableau.units import SECOND

_PACE = 1.4  # m/s


def walking_time(metres: float) -> int:
    return round(metres / _PACE * SECOND)


def signal_box(plan: Plan) -> Point:
    """The box is taken to stand at the joint nearest to the middle of its wissels."""
    joints = [track.shape[place] for track in plan.tracks for place in (0, -1)]
    around = [end.at for end in plan.wissel_ends.values()] or joints
    middle = sum(x for x, _ in around) / len(around), sum(y for _, y in around) / len(around)
    return min(joints, key=lambda joint: math.dist(joint, middle))


def way_to(plan: Plan, start: Point, goals: Collection[Point]) -> tuple[float, Point]:
    """The metres to the nearest of the goals, and that goal."""
    paths = defaultdict(list)
    for track in plan.tracks:
        paths[track.shape[0]].append((track.length, track.shape[-1]))
        paths[track.shape[-1]].append((track.length, track.shape[0]))
    waiting, passed = [(0.0, start)], set()
    while waiting:
        metres, point = heappop(waiting)
        if point in goals:
            return metres, point
        if point not in passed:
            passed.add(point)
            for length, onward in paths[point]:
                heappush(waiting, (metres + length, onward))
    scale = sum(track.length for track in plan.tracks) / sum(drawn_length(t.shape) for t in plan.tracks)
    return min((math.dist(start, goal) * scale, goal) for goal in goals)
