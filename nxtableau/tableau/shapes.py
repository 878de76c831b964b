"""The line that is engraved for each track: as in the plan, but with room for the lamps of small parts."""

import math

from nxtableau.plan.geometry import heading
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Point, Step, WisselEnd, WisselKind
from nxtableau.tableau.room import shifted

_STUB = 1.5  # grid squares


def engraved_shapes(plan: Plan) -> list[tuple[Point, ...]]:
    shapes = [track.shape for track in plan.tracks]
    for end in plan.blades.values():
        if end.kind is WisselKind.ONTSPOORTONG:
            stub = (end.at, shifted(end.at, heading(plan.shape(end.normal)), _STUB))
            shapes[end.normal.track] = stub if end.normal.forward else stub[::-1]
        elif slip := slip_of(plan, end):
            # Round the corner opposite the crossing, so that it leaves each track at a readable angle.
            a, b = plan.track(slip).shape
            centre = min((c.at for c in plan.crossings.values()), key=lambda at: math.dist(at, end.at))
            shapes[slip.track] = (a, (a[0] + b[0] - centre[0], a[1] + b[1] - centre[1]), b)
    return shapes


def slip_of(plan: Plan, end: WisselEnd) -> Step | None:
    """The leg that joins one half of a half Engels wissel to the other."""
    for leg in (end.reverse, end.normal) if end.kind is WisselKind.HALF_ENGELS else ():
        ahead = plan.onward(leg)
        if ahead and ahead[0].wissel and ahead[0].wissel.kind is WisselKind.HALF_ENGELS:
            return leg
    return None
