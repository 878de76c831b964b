"""Seinverlichting, the panel dimmer and wisselverwarming: B-voorschrift VI, II (5) and (6)."""

from nxtableau.circuits.relay_types import J_OUTSIDE, B, motor_time_relay
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan.stations import Station
from nxtableau.relays.contacts import Condition, back, parallel
from nxtableau.units import HOUR

_HEATING_TIME = 10 * HOUR


def wire(w: Wiring) -> None:
    for station in w.plan.stations:
        lighting = w.switch("schakelaar", station.own("seinverlichting"), ("hoog", "laag"), "hoog")
        dimmed = w.relay(station.own("DNR"), B, lighting["laag"])
        w.network.add_output(station.part("seinverlichting"), {"laag": dimmed}, "hoog")

    dimmer = w.switch("schakelaar", "tableauverlichting", ("hoog", "midden", "laag"), "hoog")
    w.show("tableauverlichting", {level: dimmer[level] for level in ("midden", "laag")}, "hoog")

    w.sounder("schel", parallel([_wire_heating(w, station) for station in w.plan.stations]))


def _wire_heating(w: Wiring, station: Station) -> Condition:
    """Returns that its time has run."""
    switched_on = w.switch("schakelaar", station.own("wisselverwarming"), ("aan", "uit"), "uit")["aan"]
    cut_out = w.relay(station.own("WVTER"), motor_time_relay(_HEATING_TIME), switched_on)
    heating = w.relay(station.own("WVR"), J_OUTSIDE, switched_on & back(cut_out.source))
    w.network.add_output(station.part("wisselverwarming"), {"aan": heating}, "uit")
    w.lamp(station.part("lampje wisselverwarming"), {"white flashing": cut_out, "white": heating})
    return cut_out
