"""Track relays and their repeaters."""

from attrs import evolve

from nxtableau.circuits.relay_types import TRACK, J
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan import terminals
from nxtableau.relays.contacts import back, front
from nxtableau.relays.network import Timing

# Outlasts the pick-up of an ESR or WSR, so that a route line does not blink green behind a train.
_INDICATION = evolve(J, timing=Timing(pick=J.timing.pick, drop=120))


def wire(w: Wiring) -> None:
    for section in w.plan.sections:
        rails = w.network.add_input(terminals.rails(section), closed=True)
        w.relay(tpr(section), TRACK, front(terminals.TRACK_FEED) & rails, up=True)
        w.relay(f"{section}KR", _INDICATION, back(tpr(section)))
    for signal in w.plan.worked_signals:
        if first := w.first_section(signal):
            dstkr = w.relay(f"{signal} DSTKR", J, back(tpr(first)))
            w.relay(f"{signal} DSTKPR", J.slowed(pick=True, drop=True), dstkr)
