"""Watching the supplies, the codegever and the insulation, and "wissels vrijmaken" (NX book 2.6)."""

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.circuits.relay_types import GUARD, B, motor_time_relay
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan import terminals
from nxtableau.plan.stations import Station
from nxtableau.relays.contacts import back, front, series


def wire(w: Wiring) -> None:
    for station in w.plan.stations:
        _wire_supplies(w, station)
        _wire_vrijmaken(w, station)
        _wire_guards(w, station)


def _wire_supplies(w: Wiring, station: Station) -> None:
    por, lamp = station.own("POR"), station.part("lampje stroomvoorziening")
    watched = map(station.part, (*terminals.FEEDS, *terminals.RECTIFIERS))
    w.relay(por, GUARD, series(w.network.add_input(name, closed=True) for name in watched), up=True)
    if not w.plan.rules.modern_supply_lamps:
        w.lamp(lamp, {"red flashing": back(por)}, feed=None)
        return
    w.lamp(lamp, {"red": back(por)}, feed=None)
    w.lamp(f"{lamp} normaal", {"green": front(por)}, feed=None)
    # The buzzer sounds on failure and again on repair, each time until its switch is thrown: III (10).
    switch = w.switch("schakelaar", station.own("zoemer"), (UP, DOWN), UP)
    w.sounder(station.part("zoemer stroomvoorziening"), back(por) & switch[UP] | front(por) & switch[DOWN])


def _wire_vrijmaken(w: Wiring, station: Station) -> None:
    vsr, posr = station.own("VSR"), station.own("POSR")
    track_feed, vital_feed = (front(station.part(f)) for f in (terminals.TRACK_FEED, terminals.VITAL_FEED))
    asked = w.button("knop", station.own("wissels vrijmaken")) | front(vsr)
    w.relay(vsr, B, track_feed & back(posr) & asked)
    vter = w.relay(station.own("VTER"), motor_time_relay(w.plan.rules.vrijmaken_time), front(vsr))
    w.relay(posr, B, track_feed & (front(posr) | vter), up=True)
    locked = w.reported(station.own("POSKR"), track_feed & vital_feed & back(posr))
    w.lamp(station.part("lampje wissels vrijmaken"), {"green": locked})


def _wire_guards(w: Wiring, station: Station) -> None:
    ctpr, gdr = station.own("CTPR"), station.own("GDR")
    w.relay(ctpr, B, w.network.add_input(station.part(terminals.CODEGEVER), closed=True), up=True)
    w.lamp(station.part("lampje codegever"), {"red": back(ctpr)})
    w.relay(gdr, GUARD, w.network.add_input(station.part(terminals.INSULATION), closed=True), up=True)
    w.lamp(station.part("lampje aarde"), {"white": back(gdr)})
