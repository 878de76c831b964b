"""The further a wissel lies from the post, the more must keep it from being thrown under a train."""

import math
from collections import defaultdict
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import pairwise

from nxtableau.frame import survey
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Point, Track

NEAR, FAR = 250, 350  # m


def distances(plan: Plan, post: Point) -> dict[str, float]:
    """Metres along the rails, from the spot abreast of the post to each wissel end that they lead to."""
    joins: defaultdict[Point, list[tuple[float, Point]]] = defaultdict(list)
    for track in plan.tracks:
        joins[track.shape[0]].append((track.length, track.shape[-1]))
        joins[track.shape[-1]].append((track.length, track.shape[0]))
    beside = min(plan.tracks, key=lambda track: _abreast(track, post)[0])
    metres = beside.length * _abreast(beside, post)[1]
    waiting = sorted([(metres, beside.shape[0]), (beside.length - metres, beside.shape[-1])])
    reached: dict[Point, float] = {}
    while waiting:
        metres, point = heappop(waiting)
        if point not in reached:
            reached[point] = metres
            for length, other in joins[point]:
                heappush(waiting, (metres + length, other))
    points = {name: plan.shape(end.toe)[0] for name, end in plan.wissel_ends.items()}
    return {name: reached[point] for name, point in points.items() if point in reached}


def _abreast(track: Track, point: Point) -> tuple[float, float]:
    """How far off the track passes, and at what share of its length."""
    nearest, along = (math.inf, 0.0), 0.0
    for a, b in pairwise(track.shape):
        size = math.dist(a, b) or 1e-9
        dot = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])
        share = min(1.0, max(0.0, dot / size**2))
        foot = a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])
        nearest = min(nearest, (math.dist(foot, point), along + share * size))
        along += size
    return nearest[0], nearest[1] / along


def warnings(plan: Plan) -> Iterator[tuple[int, str]]:
    """Each with its line in the layout."""
    rules = plan.frame
    if rules.post is None:
        text = "the distances to the wissels are not checked. Give 'frame' a 'post: [x, y]'."
        yield from [(rules.line or 1, text)] if plan.wissels else []
        return
    groups = survey.vasthoudingen(plan, survey.wisselstraten(plan))
    held = {wissel for group in groups for straat in group.straten for wissel in straat.lies}
    for name, exactly in distances(plan, rules.post).items():
        end, metres = plan.wissel_ends[name], round(exactly)
        guarded = end.wissel in (*rules.druklat, *rules.insulated)
        lies = f"wissel {name} lies {metres} m from the post"
        if NEAR <= metres <= FAR and not (guarded or end.wissel in held):
            remedy = "Name it under 'druklat' or 'insulated', or choose a 'holding'."
            yield end.line, f"{lies}. From {NEAR} m it needs a druklat, insulation or holding. {remedy}"
        if metres > FAR and end.wissel not in held:
            yield end.line, f"{lies}. Beyond {FAR} m it needs holding. Choose a 'holding'."
        if metres > FAR and not guarded:
            remedy = "Name it under 'insulated' or 'druklat'."
            yield end.line, f"{lies}. Beyond {FAR} m it needs protection under any vehicle. {remedy}"
