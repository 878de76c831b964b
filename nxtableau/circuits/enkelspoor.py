"""Single track between two stations of the plan: B-voorschrift VI, II (22) c.

A route onto it locks every section up to the other station's entry signal, and these come free behind the
train. So the route locks are the direction of the line, and each station has an XHR that watches them.
"""

from collections.abc import Iterator

from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.parts import Step
from nxtableau.relays.contacts import back, front, series


def _lines(w: Wiring) -> Iterator[tuple[str, Step, list[Step]]]:
    """Each way: the entry signal that a train leaves past, the last step of its route, and the line."""
    at = w.plan.station_of
    for exit in w.map.exits.values():
        if exit.tegensein and exit.at_worked_signal and at(exit.tegensein.name) is not at(exit.name):
            yield exit.tegensein.name, exit.step, sorted(exit.beyond_tegensein)


def prepare(w: Wiring) -> None:
    for s, last, line in _lines(w):
        ours = series(back(w.locks.entered_by[step]) for step in line if step in w.locks.entered_by)
        w.checks[last].prepare &= front(f"{s} XHR")
        w.checks[last].safety &= front(f"{s} XHR") & ours


def wire(w: Wiring) -> None:
    for s, _, line in _lines(w):
        tracks = {step.track for step in line}
        grendels = series(front(f"{g.name} GCR") for g in w.plan.grendels.values() if tracks & set(g.tracks))
        # A train on a lastgeving has no route locks, so what is not ours counts as coming towards us.
        only_ours = series(
            front(tpr(section)) | w.network.opposite(w.not_held(step))
            for step in line
            if (section := w.plan.track(step).section)
        )
        unopposed = series(w.not_held(step.reversed) for step in line)
        w.relay(f"{s} XHR", B, unopposed & only_ours & grendels, up=True)
        w.lamp(f"rijrichtingslampje {s}", {"red": back(f"{s} XHR")})
