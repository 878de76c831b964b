"""The safety checks (NX book 4.2.9 and 4.2.10): the BGZR, and from it the GR and the HR."""

from functools import partial

from nxtableau.circuits.ahead import look_ahead
from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.parts import Signal, Step
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, series


def wire(w: Wiring) -> None:
    # The BGZR does not look past the first tegensein, so on sight towards a train stays possible: II (14).
    beyond_tegensein = {step for exit in w.map.exits.values() for step in exit.beyond_tegensein}

    def locked_along(step: Step, rest: Condition, *, turning_back: bool = False) -> Condition:
        lrs = series(back(f"{turn.wissel.name} LR") for turn in w.map.onward(step) if turn.wissel)
        held = back(w.locks.entered_by[step]) if step in w.locks.entered_by else CLOSED
        section = w.plan.track(step).section
        own_arrival = back(tpr(section)) if turning_back and section else OPEN
        direction = CLOSED if step in beyond_tegensein else held & (w.not_held(step.reversed) | own_arrival)
        return direction & w.checks[step].safety & lrs & rest

    def clear_along(step: Step, rest: Condition) -> Condition:
        section = w.plan.track(step).section
        tweede_tegensein = w.not_held(step.reversed) if step in beyond_tegensein else CLOSED
        return front(tpr(section)) & tweede_tegensein & w.checks[step].clear & rest if section else OPEN

    # The AXR again, so that an AGZR that sticks cannot get round the tegensein checks.
    locked = look_ahead(w, "bgzr", lambda exit: front(w.axr(exit)), locked_along)
    # A train that stopped across its signal still holds the sections under it for its arrival: II (2).
    locked_back = look_ahead(
        w, "bgzr terug", lambda exit: front(w.axr(exit)), partial(locked_along, turning_back=True)
    )
    clear = look_ahead(w, "hr", lambda exit: OPEN if exit.wrong_line else CLOSED, clear_along)
    for signal in w.plan.worked_signals.values():
        either = locked[signal.step] | _straddled(w, signal) & locked_back[signal.step]
        _wire_unit(w, signal, either, clear[signal.step])


def _straddled(w: Wiring, signal: Signal) -> Condition:
    sections = (w.plan.track(step).section for step in (w.plan.before(signal.step)[0][0], signal.step))
    return series(back(tpr(section)) if section else OPEN for section in sections)


def _wire_unit(w: Wiring, signal: Signal, locked: Condition, clear: Condition) -> None:
    s = signal.name
    bgzr = w.relay(
        f"{s} BGZR", B, front(f"{s} AGZR") & w.common(s, "POSR") & locked & series(w.signal_contacts[s])
    )
    normal = front(f"{s} GLPR") & clear
    on_sight: Condition = front(f"{s} CGLPR")
    if signal.on_sight_until:
        on_sight |= normal & back(f"{s} HR")
        normal &= w.relay(
            f"{s} NSR", B, back(tpr(signal.on_sight_until)) | front(f"{s} NSR") & front(f"{s} GKR")
        )
    gr = w.relay(f"{s} GR", B, bgzr & on_sight & w.common(s, "CTPR"))
    hr = w.relay(f"{s} HR", B, bgzr & normal)
    w.indication(f"{s} GKR", hr | gr)
