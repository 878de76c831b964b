"""Route locking (NX book 4.2.8): an ESR and a WSR for each section."""

from collections import defaultdict

from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.parts import Turn
from nxtableau.relays.contacts import OPEN, Condition, back, front, series


def wire(w: Wiring) -> None:
    entries: defaultdict[tuple[str, str], list[Condition]] = defaultdict(list)
    free = w.no_route_over
    for step in w.map.steps:
        if signal := w.plan.main_signal_into(step):
            not_this_way = back(f"{signal.name} AGZR") & front(f"{signal.name} ASR")
        else:
            not_this_way = series(free[earlier] | _steered_away(turn) for earlier, turn in w.map.before(step))
        if sr := w.locks.entered_by.get(step):
            entries[sr, w.plan.track(step).section or ""].append(not_this_way)
            not_this_way = front(sr)
        free[step] = w.wire("vastlegging", step, not_this_way)
    for (sr, section), released in entries.items():
        # Once down it waits for its own section too, so a route comes free behind the last axle.
        w.relay(sr, B, series(released) & (front(sr) | front(tpr(section))), up=True)


def _steered_away(turn: Turn) -> Condition:
    """A front contact: should the steering be lost, both legs are locked."""
    if turn.wissel is None or not turn.facing:
        return OPEN
    return front(f"{turn.wissel.wissel} {turn.lie.other.letter}WZPR")
