"""Track relays and their repeaters."""

from msgspec.structs import replace

from nxtableau.circuits.relay_types import J_OUTSIDE, TRACK, J
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan import terminals
from nxtableau.relays.contacts import Condition, back
from nxtableau.relays.network import Timing

# Outlasts the pick-up of an ESR or WSR, so that a route line does not blink green behind a train.
_INDICATION = replace(J, timing=Timing(pick=J.timing.pick, drop=120))
# Outlasts the wait for the CVL line, so that the hoofdpost does not miss a short, fast train.
_UNTIL_SENT = replace(J_OUTSIDE, timing=Timing(pick=J.timing.pick, drop=12_000))


def wire(w: Wiring) -> None:
    for section in w.plan.sections:
        rails = w.network.add_input(terminals.rails(section), closed=True)
        w.relay(tpr(section), TRACK, w.feed(section, terminals.TRACK_FEED) & rails, up=True)
        w.indication(f"{section}KR", back(tpr(section)), _INDICATION)
    for signal in w.plan.worked_signals:
        if first := w.first_section(signal):
            entered: Condition = back(tpr(first))
            if w.is_remote(signal):
                entered = w.relay(
                    f"{signal} DSTSR", _UNTIL_SENT, w.relay(f"{signal} DSTR", J_OUTSIDE, entered)
                )
            dstkr = w.indication(f"{signal} DSTKR", entered)
            w.relay(f"{signal} DSTKPR", J.slowed(pick=True, drop=True), dstkr)
