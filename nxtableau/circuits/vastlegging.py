"""Route locking (NX book 4.2.8): an ESR and WSR for each section, and an LR for each wissel end."""

from collections import defaultdict

from nxtableau.circuits.relay_types import B, J
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.parts import Step, Turn
from nxtableau.relays.contacts import OPEN, Condition, back, front, series


def wire(w: Wiring) -> None:
    entries: defaultdict[tuple[str, str], list[Condition]] = defaultdict(list)
    # For each step: that no locked route leaves its section by it.
    free: dict[Step, Condition] = {}
    for step in w.map.steps:
        section = w.plan.track(step).section
        arriving = []
        if signal := w.plan.main_signal_into(step):
            arriving.append((None, back(f"{signal.name} AGZR") & front(f"{signal.name} ASR")))
        ways = [(w.plan.track(s).section, free[s] | _steered_away(turn)) for s, turn in w.map.before(step)]
        inside: list[Condition] = []
        for origin, not_this_way in (*arriving, *ways):
            if section and origin != section:
                entries[w.sr(step), section].append(not_this_way)
                inside.append(front(w.sr(step)))
            else:
                inside.append(not_this_way)
        free[step] = w.wire("vastlegging", step, series(inside))
    for (sr, section), released in entries.items():
        # Once down it waits for its own section too, so a route comes free behind the last axle.
        w.relay(sr, B, series(released) & (front(sr) | front(tpr(section))), up=True)
    for name, end in w.plan.wissel_ends.items():
        no_route = series(map(front, w.section_srs(end.section)))
        w.relay(f"{name} LR", B, no_route & front(tpr(end.section)) & front("POSR"), up=True)
        w.relay(f"{name} LKR", J, back(f"{name} LR"))


def _steered_away(turn: Turn) -> Condition:
    """A front contact: should the steering be lost, both legs are locked."""
    if turn.wissel is None or not turn.facing:
        return OPEN
    return front(f"{turn.wissel.wissel} {turn.lie.other.letter}WZPR")
