"""Watching the supplies, the codegever and the insulation, and "wissels vrijmaken" (NX book 2.6)."""

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.circuits.relay_types import GUARD, B, motor_time_relay
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan import terminals
from nxtableau.relays.contacts import back, front, series


def wire(w: Wiring) -> None:
    watched = (*terminals.FEEDS, *terminals.RECTIFIERS)
    w.relay("POR", GUARD, series(w.network.add_input(name, closed=True) for name in watched), up=True)
    if w.plan.rules.modern_supply_lamps:
        _wire_modern_lamps(w)
    else:
        w.lamp("lampje stroomvoorziening", {"red flashing": back("POR")}, feed=None)

    track_feed = front(terminals.TRACK_FEED)
    asked = w.button("knop", "wissels vrijmaken") | front("VSR")
    vsr = w.relay("VSR", B, track_feed & back("POSR") & asked)
    vter = w.relay("VTER", motor_time_relay(w.plan.rules.vrijmaken_time), vsr)
    w.relay("POSR", B, track_feed & (front("POSR") | vter), up=True)
    w.lamp("lampje wissels vrijmaken", {"green": track_feed & front(terminals.VITAL_FEED) & back("POSR")})

    w.relay("CTPR", B, w.network.add_input(terminals.CODEGEVER, closed=True), up=True)
    w.lamp("lampje codegever", {"red": back("CTPR")})
    w.relay("GDR", GUARD, w.network.add_input(terminals.INSULATION, closed=True), up=True)
    w.lamp("lampje aarde", {"white": back("GDR")})


def _wire_modern_lamps(w: Wiring) -> None:
    """The buzzer sounds on failure and again on repair, each time until its switch is thrown: III (10)."""
    w.lamp("lampje stroomvoorziening", {"red": back("POR")}, feed=None)
    w.lamp("lampje stroomvoorziening normaal", {"green": front("POR")}, feed=None)
    switch = w.switch("schakelaar", "zoemer", (UP, DOWN), UP)
    w.sounder("zoemer stroomvoorziening", back("POR") & switch[UP] | front("POR") & switch[DOWN])
