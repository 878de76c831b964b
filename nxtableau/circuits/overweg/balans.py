"""The balansschakeling, which lets the road open behind a train on single track: 2.5 and 2.7."""

from nxtableau.circuits.overweg.cabinet import FIVE_MINUTES, Cabinet, slow_to_drop
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.approaches import Approach, TrackApproaches
from nxtableau.relays.contacts import Condition, back, front, parallel, series

_STICK = slow_to_drop(700)  # outlasts a middensectie that picks before the section behind the train


def _stick_relay(w: Wiring, track: TrackApproaches, approach: Approach) -> str:
    """`7.3 ESR`, unless a section 7.3T has given that name to its route lock."""
    name = track.track.name
    return f"{name} {'X' * bool(w.locks.of(f'{name}T') or w.locks.of(name))}{approach.compass}SR"


def opposing_relay(w: Wiring, track: TrackApproaches, approach: Approach) -> str:
    """The one that bridges this approach, for a train that came by the other."""
    return _stick_relay(w, track, next(other for other in track.approaches if other is not approach))


def wire(cabinet: Cabinet, track: TrackApproaches, clear: list[Condition]) -> Condition:
    """`clear` has the relay of each approach. Returns the contacts of the guard, for the XR."""
    w, name = cabinet.w, track.track.name
    w.circuit = "overweg balansschakeling"
    middle, tsr = tpr(track.track.section), front(f"{name} TSR")
    sticks = [_stick_relay(w, track, approach) for approach in track.approaches]
    for own, other in ((0, 1), (1, 0)):
        coming = w.network.opposite(clear[own]) & clear[other] & back(sticks[other])
        going = clear[own] & w.network.opposite(clear[other]) & tsr
        cabinet.relay(sticks[own], coming | front(sticks[own]) & (back(middle) | going), _STICK, up=False)
    # It lets go as the train leaves, or the slow stick relay could hold on for one that comes straight back.
    still_there = tsr & w.network.opposite(series(clear))
    cabinet.relay(tsr.source, parallel(map(front, sticks)) & (back(middle) | still_there), up=False)
    at_rest = series((*map(back, sticks), *clear, front(middle)))
    # Two of them, since a time relay is less reliable than a B-relay.
    return series(cabinet.relay(f"{name} {n}TER", at_rest, slow_to_drop(FIVE_MINUTES)) for n in (1, 2))
