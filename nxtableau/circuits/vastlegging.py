"""Route locking (NX book 4.2.8): an ESR and WSR for each section, and an LR for each wissel end."""

from collections import defaultdict

from nxtableau.circuits.relay_types import B, J
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.parts import Step, Turn
from nxtableau.relays.contacts import OPEN, Condition, back, front, series


def wire(w: Wiring) -> None:
    entries: defaultdict[tuple[str, str], list[Condition]] = defaultdict(list)
    # For each step: that no locked route runs over it.
    free: dict[Step, Condition] = {}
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
    for name, end in w.plan.wissel_ends.items():
        no_route = series(map(front, w.locks.of(end.section)))
        w.relay(f"{name} LR", B, no_route & front(tpr(end.section)) & front("POSR"), up=True)
        w.relay(f"{name} LKR", J, back(f"{name} LR"))


def _steered_away(turn: Turn) -> Condition:
    """A front contact: should the steering be lost, both legs are locked."""
    if turn.wissel is None or not turn.facing:
        return OPEN
    return front(f"{turn.wissel.wissel} {turn.lie.other.letter}WZPR")
