"""The keuzeknop and seinknop circuits (NX book 5.2, and the older version of 5.3)."""

from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan.parts import Signal
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, parallel, series

CHOICES = ("NORM", "BS", "AUT", "HERR")


def wire(w: Wiring) -> None:
    sets: dict[str, list[Signal]] = {}
    for signal in w.plan.worked_signals.values() if w.panel.keuzeknoppen else ():
        sets.setdefault(_prefix(signal), []).append(signal)
    for prefix, signals in sets.items():
        _wire_set(w, prefix, signals)


def _prefix(signal: Signal) -> str:
    return f"{signal.keuzeknoppen} ".lstrip()


def _wire_set(w: Wiring, prefix: str, signals: list[Signal]) -> None:
    choices = [prefix + choice for choice in CHOICES]
    for choice in choices:
        others_down = series(back(f"{other} PBSR") for other in choices if other != choice)
        stick = front(f"{choice} PBSR") & others_down & back(f"{prefix}PBPPR")
        pbsr = w.relay(f"{choice} PBSR", J, w.button("keuzeknop", choice) | stick)
        w.lamp(f"keuzelampje {choice}", {"white": pbsr})
    for signal in signals:
        _wire_unit(w, signal)
    # Slow to pick, so that the signal has taken the choice over before it is wiped.
    w.relay(f"{prefix}PBPPR", J.slowed(pick=True), parallel(front(f"{s.name} PBPR") for s in signals))


def _wire_unit(w: Wiring, signal: Signal) -> None:
    s = signal.name
    pbpr = w.relay(f"{s} PBPR", J, w.button("seinknop", s))

    def chosen(choice: str) -> Condition:
        return front(f"{_prefix(signal)}{choice} PBSR") & pbpr

    def not_chosen(choice: str) -> Condition:
        return back(f"{_prefix(signal)}{choice} PBSR") | back(f"{s} PBPR")

    free = not_chosen("HERR") & w.no_route_against(s)
    lupr, _ = w.automatic(s)
    if signal.automatic:
        kept = not_chosen("NORM") if w.plan.rules.norm_over_aut else CLOSED
        w.relay(f"{s} LUPR", J, (chosen("AUT") | lupr) & kept & back(f"{s} CGLPR") & free)
    once = (chosen("NORM") | w.coupled_through(s) | front(f"{s} GLPR")) & w.afrijden(s)
    w.relay(f"{s} GLPR", J, (once | lupr) & back(f"{s} CGLPR") & free)

    afrijden = CLOSED if w.plan.rules.on_sight_stays else w.afrijden(s)
    on_sight = (chosen("BS") | front(f"{s} CGLPR")) & afrijden & back(f"{s} GLPR") & free
    w.relay(f"{s} CGLPR", J, on_sight if signal.on_sight else OPEN)
