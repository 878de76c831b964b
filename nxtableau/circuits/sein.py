"""The safety checks and the aspects (NX book 4.2.9 and 4.2.10): BGZR, GR, HR, DR and DFR."""

from typing import NamedTuple

from nxtableau.circuits.relay_types import B, J
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan import terminals
from nxtableau.plan.aspects import FLASHING_GREEN_SPEED, Aspect
from nxtableau.plan.parts import EndKind, Signal, Step, Turn
from nxtableau.plan.routes import Exit
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, parallel


class Ahead(NamedTuple):
    """What holds from a step onwards, as far as the exit that the wissels lead to."""

    locked: Condition
    clear: Condition
    fast: Condition  # the next signal is off, and nothing on the way is slow
    slow: Condition  # the next signal is off, and something on the way is slow


def wire(w: Wiring) -> None:
    beyond_tegensein = {step for exit in w.map.exits.values() for step in exit.beyond_tegensein}
    ahead: dict[Step, Ahead] = {}
    for step in reversed(w.map.steps):
        if exit := w.map.exits.get(step):
            rest = _at_exit(exit)
        else:
            legs = [_through(turn, ahead[turn.step]) for turn in w.map.onward(step)]
            rest = Ahead(*(parallel(wires) for wires in zip(*legs, strict=True)))
        here = _along(w, step, rest, step in beyond_tegensein)
        ahead[step] = Ahead(
            *(w.wire(n, step, c) for n, c in zip(("bgzr", "hr", "dr", "dfr"), here, strict=True))
        )
    for signal in w.plan.signals.values():
        if signal.warning:
            _wire_warning(w, signal)
        else:
            _wire_main(w, signal, ahead[signal.step])


def _at_exit(exit: Exit) -> Ahead:
    if isinstance(exit.target, Signal):
        next_off: Condition = front(f"{exit.name} HR")
    else:
        next_off = OPEN if exit.target.kind is EndKind.BUFFER else CLOSED
    return Ahead(CLOSED, OPEN if exit.wrong_line else CLOSED, next_off, OPEN)


def _through(turn: Turn, ahead: Ahead) -> Ahead:
    if turn.wissel is None:
        return ahead
    detected = front(f"{turn.wissel.wissel} {turn.lie.letter}WCR")
    locked = back(f"{turn.wissel.name} LR") & ahead.locked
    return Ahead(detected & locked, *(detected & wire for wire in ahead[1:]))


def _along(w: Wiring, step: Step, ahead: Ahead, beyond_tegensein: bool) -> Ahead:
    locked, clear, fast, slow = ahead
    track = w.plan.track(step)
    if track.speed <= FLASHING_GREEN_SPEED:
        fast, slow = OPEN, fast | slow
    if not track.section:
        return Ahead(locked, OPEN, fast, slow)
    clear = front(tpr(track.section)) & clear
    no_opposing_route = w.not_held(step.reversed)
    if beyond_tegensein:
        # The BGZR does not look here, so on sight towards a train stays possible: II (14).
        return Ahead(locked, no_opposing_route & clear, fast, slow)
    held = back(w.locks.entered_by[step]) if step in w.locks.entered_by else CLOSED
    return Ahead(held & no_opposing_route & locked, clear, fast, slow)


def _wire_main(w: Wiring, signal: Signal, ahead: Ahead) -> None:
    s = signal.name
    bgzr = w.relay(f"{s} BGZR", B, front(f"{s} AGZR") & front("POSR") & ahead.locked)
    gr = w.relay(f"{s} GR", B, bgzr & front(f"{s} CGLPR") & front("CTPR"))
    hr = w.relay(f"{s} HR", B, bgzr & front(f"{s} GLPR") & ahead.clear)
    dr = w.relay(f"{s} DR", B, hr & ahead.fast)
    dfr = w.relay(f"{s} DFR", B, hr & ahead.slow & front("CTPR"))
    w.relay(f"{s} GKR", J, hr | gr)
    aspects = {
        Aspect.GREEN: hr & dr,
        Aspect.GREEN_FLASHING: hr & back(f"{s} DR") & dfr,
        Aspect.YELLOW: hr & back(f"{s} DR") & back(f"{s} DFR"),
        Aspect.ON_SIGHT: back(f"{s} HR") & gr,
        Aspect.RED: back(f"{s} HR") & back(f"{s} GR"),
    }
    w.lamp(terminals.signal(s), {a.value: circuit for a, circuit in aspects.items()}, terminals.SIGNAL_FEED)


def _wire_warning(w: Wiring, signal: Signal) -> None:
    """Green only before a steady green, so that a driver can stop or be down to 40 in time."""
    announced = w.plan.announced_by(signal)
    dr = w.relay(f"{signal.name} DR", B, front(f"{announced.name} DR") if announced else OPEN)
    aspects = {Aspect.GREEN.value: dr, Aspect.YELLOW.value: back(f"{signal.name} DR")}
    w.lamp(terminals.signal(signal.name), aspects, terminals.SIGNAL_FEED)
