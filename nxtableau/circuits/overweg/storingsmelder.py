"""The panel's end of a storingsmelder: chapter 7. The field adds up the line's resistances."""

from msgspec.structs import replace

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.circuits.relay_types import B, J
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import BCD, MelderKind, Storingsmelder
from nxtableau.relays.contacts import Condition, back, front, series
from nxtableau.relays.network import Timing

IN, UIT = "in", "uit"
NORMAL, FAILED = "normaal", "storing"
BUZZER = "zoemer storingsmelder"

_THERMAL = replace(J, timing=Timing(pick=1000, drop=1000))


def meter(melder: str) -> str:
    return f"meter storingsmelder {melder}"


def lamp(melder: str, which: int | str) -> str:
    return f"meldlampje {melder} {which}"


def indications(melder: str) -> list[str]:
    """What a Dateq in an onderpost sends over the CVL."""
    return [f"{melder} {digit}XKPR" for digit in BCD]


def wire(w: Wiring, melder: Storingsmelder) -> None:
    w.circuit = "storingsmelder"
    buzzing = (_wire_philips if melder.kind is MelderKind.PHILIPS else _wire_dateq)(w, melder)
    w.sounder(f"{BUZZER} {melder.name}", buzzing)


def _wire_philips(w: Wiring, melder: Storingsmelder) -> Condition:
    m, marks = melder.name, (IN, *map(str, range(1, melder.kind.places + 1)))
    current = {k: w.network.add_input(terminals.melder_reading(m, k), closed=k == IN) for k in marks}
    w.show(meter(m), current, UIT)
    xkr = w.relay(f"{m} XKR", J, w.relay(f"{m} SB", _THERMAL, current[IN], up=True), up=True)
    w.lamp(lamp(m, FAILED), {"red": back(xkr.source)})
    # The buzzer sounds for a fault and again for its end, each time until the switch is thrown.
    switch = w.switch("schakelaar storingsmelder", m, (UP, DOWN), UP)
    return back(xkr.source) & switch[UP] | xkr & switch[DOWN]


def _wire_dateq(w: Wiring, melder: Storingsmelder) -> Condition:
    m, at_rest = melder.name, {}
    for digit, indication in zip(BCD, indications(m), strict=True):
        reading = w.network.add_input(terminals.melder_reading(m, digit), closed=True)
        at_rest[digit] = w.reported(indication, w.relay(f"{m} {digit}XKR", B, reading, up=True))
    decoder = w.network.add_input(terminals.decoder_feed(m), closed=True)
    w.at_panel.add(decoder.source)

    def decoded(number: int) -> Condition:
        return decoder & series(w.network.opposite(c) if number & d else c for d, c in at_rest.items())

    w.lamp(lamp(m, NORMAL), {"green": decoded(0)})
    for number in range(1, melder.kind.places + 1):
        w.lamp(lamp(m, number), {"white": decoded(number)})
    w.lamp(lamp(m, FAILED), {"red": decoded(sum(BCD))})
    fault = decoder & w.network.opposite(series(at_rest.values()))
    w.relay(f"{m} XKSR", J, fault & (w.button("knop storingsmelder", m) | front(f"{m} XKSR")))
    return fault & back(f"{m} XKSR")
