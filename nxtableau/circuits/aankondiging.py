"""A train announces itself at an entry signal: B-voorschrift VI, II (7)."""

from msgspec.structs import replace

from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.parts import LineKind, Step
from nxtableau.relays.contacts import CLOSED, Condition, back, front, parallel
from nxtableau.relays.network import Timing

_ONE_STROKE = replace(J, timing=Timing(pick=1000, drop=J.timing.drop))


def wire(w: Wiring) -> None:
    buzzing, striking = [], []
    for s, line in w.map.announced.items():
        signal = w.plan.signals[s]
        far = [step for step in line if w.plan.track(step).section == signal.vooraankondiging]
        if far:
            striking.append(_wire_vooraankondiging(w, s, far[0]))
            line = line[line.index(far[-1]) + 1 :]
        within_approach = [step for step in line if w.plan.track(step).section in signal.approach]
        buzzing.append(_wire_aankondiging(w, s, within_approach or line))
    w.sounder("zoemer", parallel(buzzing))
    if striking:
        w.sounder("gong", parallel(striking))


def _coming(w: Wiring, step: Step) -> Condition:
    """A departing train holds the section or the line for its own direction, and so announces nothing."""
    end = w.plan.end_after(w.plan.open_line(step.reversed)[-1])
    not_leaving = back(f"{end.name} OFR") if end and end.protection is not LineKind.ONE_WAY else CLOSED
    return back(tpr(w.plan.track(step).section or "")) & w.not_held(step.reversed) & not_leaving


def _wire_aankondiging(w: Wiring, s: str, approach: list[Step]) -> Condition:
    coming = w.network.add_wire(f"aankondiging {s}", parallel(_coming(w, step) for step in approach))
    coming = w.reported(f"{s} AAKR", coming)
    nearest = w.plan.track(approach[-1]).section or ""
    not_yet_past = back(f"{s} DSTKR") | back(tpr(nearest)) if w.first_section(s) else CLOSED
    w.relay(f"{s} AKSR", J, coming & (front(f"{s} GKR") | front(f"{s} AKSR") & not_yet_past))
    akr = w.relay(f"{s} AKR", J, coming & back(f"{s} AKSR") & back(f"{s} GKR"))
    w.relay(f"{s} AKZR", J, akr & (w.button("aankondigingsknop", s) | front(f"{s} AKZR")))
    w.lamp(f"aankondigingslampje {s}", {"yellow": akr})
    return akr & back(f"{s} AKZR")


def _wire_vooraankondiging(w: Wiring, s: str, step: Step) -> Condition:
    vakr = w.indication(f"{s} VAKR", _coming(w, step))
    w.relay(f"{s} VAKPR", _ONE_STROKE, vakr)
    w.lamp(f"vooraankondigingslampje {s}", {"yellow": vakr})
    return vakr & back(f"{s} VAKPR")
