"""Steering, driving and detecting a wissel (NX book 7.2 and 7.3)."""

from nxtableau.circuits.relay_types import B, J
from nxtableau.circuits.wiring import Wiring, steered
from nxtableau.plan import terminals
from nxtableau.plan.parts import Lie, Wissel
from nxtableau.relays.contacts import CLOSED, Condition, back, front, parallel, series


def wire(w: Wiring) -> None:
    for wissel in w.plan.wissels.values():
        unlocked = series(front(f"{end.name} LR") for end in wissel.ends)
        _wire_memory(w, wissel)
        _wire_lsr(w, wissel.name, unlocked)
        for lie in Lie:
            _wire_steering(w, wissel.name, lie, unlocked)
            _wire_detection(w, wissel, lie)
        _wire_motors(w, wissel, unlocked)


def _wire_memory(w: Wiring, wissel: Wissel) -> None:
    n = wissel.name
    lkrs = [f"{end.name} LKR" for end in wissel.ends]
    to_normal = parallel(front(f"{end.name} NR") for end in wissel.ends) & series(map(back, lkrs))
    stick = front(f"{n} WZKR") & (back(f"{n} RR") | parallel(map(front, lkrs)))
    w.relay(f"{n} WZKR", J, to_normal | stick, up=True)
    if not w.panel.keuzeknoppen:
        for end in wissel.ends:
            magnet = w.relay(f"{end.name} WSM", J, steered(n, Lie.REVERSE))
            w.show(f"wisselstandwijzer {end.name}", {Lie.REVERSE.value: magnet}, Lie.NORMAL.value)


def _wire_steering(w: Wiring, n: str, lie: Lie, unlocked: Condition) -> None:
    this, other = f"{n} {lie.letter}", f"{n} {lie.other.letter}"
    at_rest = lie is Lie.NORMAL
    # A trailed wissel has none of these three up, so it ignores its key until it is cranked back.
    steerable = front(f"{n} NWPR") | front(f"{n} RWPR") | front(f"{n} LSR")
    # After a supply failure every WZKR is down; without the RR contact all wissels would run.
    commanded = CLOSED if at_rest else front(f"{n} RR")
    wzr = w.relay(f"{this}WZR", B, steered(n, lie) & commanded & unlocked & steerable, up=at_rest)
    remembered = front(f"{this}WZPR") | front(f"{this}WPR")
    w.relay(f"{this}WZPR", B, (wzr | remembered) & back(f"{other}WZR") & back(f"{other}WZPR"), up=at_rest)


def _wire_lsr(w: Wiring, n: str, unlocked: Condition) -> None:
    start = parallel(front(f"{n} {lie.letter}WZR") & front(f"{n} {lie.other.letter}WPR") for lie in Lie)
    not_there = series(back(f"{n} {lie.letter}WZPR") | back(f"{n} {lie.letter}WPR") for lie in Lie)
    w.relay(f"{n} LSR", B, start & unlocked | front(f"{n} LSR") & not_there)


def _wire_detection(w: Wiring, wissel: Wissel, lie: Lie) -> None:
    n, this = wissel.name, f"{wissel.name} {lie.letter}"
    at_rest = lie is Lie.NORMAL
    blades = series(
        w.network.add_input(terminals.detection(e.name, lie), closed=at_rest) for e in wissel.ends
    )
    wpr = w.relay(f"{this}WPR", B, blades & back(f"{n} {lie.other.letter}WZPR"), up=at_rest)
    wcr = w.relay(f"{this}WCR", B, wpr & front(f"{this}WZPR") & back(f"{n} LSR"), up=at_rest)
    w.indication(f"{this}KR", wcr, up=at_rest)


def _wire_motors(w: Wiring, wissel: Wissel, unlocked: Condition) -> None:
    n = wissel.name
    power = w.feed(n, terminals.MOTOR_FEED) & front(f"{n} LSR") & unlocked
    feed = {lie: power & front(f"{n} {lie.letter}WZPR") for lie in Lie}
    for end in wissel.ends:
        cutout = {lie: terminals.motor_cutout(end.name, lie) for lie in Lie}
        w.network.add_output(
            terminals.motor(end.name), {lie.value: feed[lie] & back(cutout[lie]) for lie in Lie}, "off"
        )
        # Each machine hands the current on to the next when it has finished.
        feed = {lie: feed[lie] & w.network.add_input(cutout[lie], closed=lie is Lie.NORMAL) for lie in Lie}
