"""Level crossings: puts the circuits in `overweg` together."""

from nxtableau.circuits.overweg import aankondiging, haki, installatie, seinsturing, stop_door, storingsmelder
from nxtableau.circuits.overweg.cabinet import Cabinet
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan.approaches import reporting_minutes
from nxtableau.relays.contacts import Condition
from nxtableau.units import MINUTE


def prepare(w: Wiring) -> None:
    for each in w.aankondigingen.values():
        aankondiging.prepare(w, each)
    for buttons in w.plan.stop_buttons.values():
        stop_door.prepare(w, buttons)


def wire(w: Wiring) -> None:
    held: dict[str, Condition] = {}
    for buttons in w.plan.stop_buttons.values():
        held |= stop_door.wire(w, buttons)
    minutes = reporting_minutes(w.plan, w.aankondigingen)
    for name, overweg in w.plan.overwegen.items():
        cabinet = Cabinet(w, overweg)
        if each := w.aankondigingen.get(name):
            approaches = aankondiging.Approaches(cabinet, held)
            approaches.wire_xr(each)
            installatie.wire(cabinet, seinsturing.wire(cabinet, each, approaches), minutes[name] * MINUTE)
        else:
            haki.wire(cabinet)
    for melder in w.plan.melders.values():
        storingsmelder.wire(w, melder)
