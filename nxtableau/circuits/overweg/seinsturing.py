"""With a train before it, a signal clears only when the road has had its warning: chapter 5."""

from collections import defaultdict

from nxtableau.circuits.overweg.aankondiging import Approaches, away
from nxtableau.circuits.overweg.cabinet import Cabinet
from nxtableau.circuits.relay_types import motor_time_relay
from nxtableau.plan import terminals
from nxtableau.plan.approaches import Aankondiging, guard
from nxtableau.plan.overwegen import SHUT
from nxtableau.plan.stretches import Stretch
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, Contact, back, front, series
from nxtableau.units import SECOND


def wire(cabinet: Cabinet, aankondiging: Aankondiging, approaches: Approaches) -> Contact:
    """Returns the relay that works the installation: the XR, or the XPR that also checks the time relays."""
    w, x, waits = cabinet.w, cabinet.name, aankondiging.waits
    w.circuit = "overweg seinsturing"
    working, has_run, at_zero = back(f"{x} XR"), dict[int, Condition]({0: CLOSED}), []
    for seconds in sorted({wait.seconds for wait in waits.values()} - {0}):
        timer, stick = cabinet.unused(f"{x} XTER"), cabinet.unused(f"{x} XTESR")
        cabinet.relay(
            timer, working & back(stick), motor_time_relay(seconds * SECOND), up=False, battery=True
        )
        has_run[seconds] = cabinet.relay(
            stick, working & (front(timer) | front(stick)), up=False, battery=True
        )
        at_zero.append(back(timer))
    if any(wait.barriers for wait in waits.values()):
        shut = series(front(terminals.cam(barrier, SHUT)) for barrier in cabinet.overweg.barriers)
        cabinet.relay(f"{x} XCR", shut, up=False, battery=True)
    for s, nobody in _nobody_coming(cabinet, aankondiging, approaches).items():
        warned = working & has_run[waits[s].seconds] & (front(f"{x} XCR") if waits[s].barriers else CLOSED)
        # Its own contact, so that lifting a barrier does not put the signal back.
        own = front(f"{s} BGZR" if s in w.plan.worked_signals else f"{s} HR")
        w.signal_contacts[s].append(nobody | warned | own)
    return cabinet.relay(f"{x} XPR", front(f"{x} XR") & series(at_zero)) if at_zero else front(f"{x} XR")


def _nobody_coming(
    cabinet: Cabinet, aankondiging: Aankondiging, approaches: Approaches
) -> dict[str, Condition]:
    """By signal: no train is before it, or its route does not lead to the road."""
    w = cabinet.w
    found: defaultdict[str, Condition] = defaultdict(lambda: CLOSED)
    for approach in (approach for track in aankondiging.tracks for approach in track.approaches):
        ways_on: defaultdict[Stretch, list[Condition]] = defaultdict(list, {approach.last: [OPEN]})
        for stretch in reversed(approach.last.all()):
            elsewhere = w.network.add_wire(
                cabinet.unused(f"niet naar {cabinet.name}."), series(ways_on[stretch])
            )
            if signal := guard(w.plan, stretch):
                if signal.name in aankondiging.waits:
                    found[signal.name] &= elsewhere | approaches.behind[stretch]
                elsewhere |= approaches.not_let_past(signal.name)
            for turn, earlier in stretch.before:
                ways_on[earlier].append(elsewhere | away(turn))
    return found
