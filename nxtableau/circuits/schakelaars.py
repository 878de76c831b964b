"""Seinverlichting, the panel dimmer and wisselverwarming: B-voorschrift VI, II (5) and (6)."""

from nxtableau.circuits.relay_types import B, J, motor_time_relay
from nxtableau.circuits.wiring import Wiring
from nxtableau.relays.contacts import back
from nxtableau.units import HOUR

_HEATING_TIME = 10 * HOUR


def wire(w: Wiring) -> None:
    lighting = w.switch("schakelaar", "seinverlichting", ("hoog", "laag"), "hoog")
    w.network.add_output("seinverlichting", {"laag": w.relay("DNR", B, lighting["laag"])}, "hoog")

    dimmer = w.switch("schakelaar", "tableauverlichting", ("hoog", "midden", "laag"), "hoog")
    w.network.add_output("tableauverlichting", {level: dimmer[level] for level in ("midden", "laag")}, "hoog")

    switched_on = w.switch("schakelaar", "wisselverwarming", ("aan", "uit"), "uit")["aan"]
    cut_out = w.relay("WVTER", motor_time_relay(_HEATING_TIME), switched_on)
    heating = w.relay("WVR", J, switched_on & back("WVTER"))
    w.network.add_output("wisselverwarming", {"aan": heating}, "uit")
    w.lamp("lampje wisselverwarming", {"white flashing": cut_out, "white": heating})
    w.sounder("schel", cut_out)
