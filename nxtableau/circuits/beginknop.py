"""The beginknop circuit (NX book 5.4): pressed, pulled, turned up or turned down."""

from nxtableau.circuits.controls import DOWN, MIDDLE, PRESSED, PULLED, UP
from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring, contact
from nxtableau.plan.parts import Signal
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front


def wire(w: Wiring) -> None:
    if not w.panel.keuzeknoppen:
        for signal in w.plan.worked_signals.values():
            _wire_unit(w, signal)


def _wire_unit(w: Wiring, signal: Signal) -> None:
    s = signal.name
    positions: dict[str, tuple[str, ...]] = {MIDDLE: (MIDDLE,), PRESSED: (MIDDLE, PRESSED), PULLED: ()}
    positions |= {UP: (UP,)} if signal.automatic else {}
    positions |= {DOWN: (DOWN,)} if signal.on_sight else {}
    w.control("beginknop", s, positions, MIDDLE)
    middle, pressed, up, down = (contact("beginknop", s, name) for name in (MIDDLE, PRESSED, UP, DOWN))
    free = w.no_route_against(s)
    lupr, no_lupr = w.automatic(s)

    if signal.automatic:
        # Slow to drop, so that a knob turned back quickly cannot catch the GLPR on its stick.
        w.relay(f"{s} LUPR", J.slowed(drop=True), up & free)
    once = middle & no_lupr & (pressed | w.coupled_through(s) | front(f"{s} GLPR")) & w.afrijden(s)
    w.relay(f"{s} GLPR", J, (once | up & lupr) & back(f"{s} CGLPR") & free)

    on_sight: Condition = OPEN
    if signal.on_sight:
        afrijden = CLOSED if w.plan.rules.on_sight_stays else w.afrijden(s)
        # Dropped by the train and picked only by turning back: one movement for each turn.
        cglsr = w.relay(f"{s} CGLSR", J, (middle | front(f"{s} CGLSR")) & afrijden, up=True)
        on_sight = down & cglsr & afrijden & back(f"{s} GLPR") & free
    w.relay(f"{s} CGLPR", J, on_sight)
