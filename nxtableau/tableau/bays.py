"""On a panel of several stations, each has its keys and lamps above its own tracks."""

from itertools import pairwise

from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Signal, WisselEnd
from nxtableau.plan.stations import Station
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import TILE, Area

_NARROWEST = 20 * TILE


def bays(board: Board, diagram: Area) -> dict[Station, Area]:
    return bays_of(board.plan, board.scale, diagram)


def bays_of(plan: Plan, scale: float, diagram: Area) -> dict[Station, Area]:
    """The part of the plate's width for each station. None unless they lie side by side, with room enough."""
    xs: dict[Station, list[float]] = {station: [] for station in plan.stations}
    parts: list[Signal | WisselEnd] = [*plan.worked_signals.values(), *plan.blades.values()]
    for part in parts:
        xs[plan.station_of(part.name)].append(part.at[0] * scale)
    if len(xs) == 1 or not all(xs.values()):
        return {}
    order = sorted(xs, key=lambda station: min(xs[station]))
    gaps = [(max(xs[left]), min(xs[right])) for left, right in pairwise(order)]
    edges = list(pairwise((diagram.left, *(sum(gap) / 2 for gap in gaps), diagram.right)))
    if any(end > start for end, start in gaps) or any(right - left < _NARROWEST for left, right in edges):
        return {}
    return {
        s: diagram._replace(left=left, right=right) for s, (left, right) in zip(order, edges, strict=True)
    }
