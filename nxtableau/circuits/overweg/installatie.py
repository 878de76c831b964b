"""Lights, bells and barriers of an Aki, Ahob or Aob: chapters 10, 12, 13 and 17 to 19."""

from nxtableau.circuits.overweg.cabinet import Cabinet, delay_relay, slow_to_drop
from nxtableau.circuits.relay_types import GUARD
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import (
    BEFORE_BARRIERS,
    BELLS,
    LIGHTS,
    MOTOR_DOWN,
    MOTOR_UP,
    RISES_ON,
    UPRIGHT,
    OverwegKind,
    Steller,
)
from nxtableau.relays.contacts import CLOSED, Condition, Contact, back, front, parallel, series


def wire(cabinet: Cabinet, xr: Contact, report_after: int) -> None:
    w, x, overweg = cabinet.w, cabinet.name, cabinet.overweg
    w.circuit = "overweg installatie"
    charged = w.network.add_input(terminals.overweg_charged(x), closed=True)
    if overweg.steller:
        at_rest = _wire_barriers(cabinet, xr, overweg.steller)
        lights_off = _wire_ahob_lights(cabinet, xr & at_rest) if overweg.kind is OverwegKind.AHOB else xr
    else:
        at_rest, lights_off = _wire_aki(cabinet, xr, charged), xr
    in_order: Condition = cabinet.relay(f"{x} XKTER", at_rest, slow_to_drop(report_after), battery=True)
    if overweg.vooraankondiging:
        in_order &= _wire_yellow_lights(cabinet, lights_off)
    w.network.add_output(terminals.melder_resistor(x), {"bridged": in_order}, "in the line")


def _wire_aki(cabinet: Cabinet, xr: Contact, charged: Contact) -> Condition:
    """Returns that all is at rest. Its lamps burn on the battery, whose voltage the POU watches: 13.2."""
    network, x, battery = cabinet.w.network, cabinet.name, cabinet.battery
    working = battery & back(xr.source)
    network.add_output(
        terminals.overweg_lights(x), {"red flashing": working, "white flashing": battery & xr}, "dark"
    )
    network.add_output(terminals.overweg_bells(x), {"ringing": working & front(f"{x} XKTER")}, "silent")
    return xr & cabinet.relay(f"{x} POPU", cabinet.relay(f"{x} POU", charged, battery=True), battery=True)


def _wire_barriers(cabinet: Cabinet, xr: Contact, steller: Steller) -> Condition:
    """Returns that both are up."""
    network, x, barriers = cabinet.w.network, cabinet.name, cabinet.overweg.barriers
    ter = cabinet.relay(f"{x} TER", xr, delay_relay(BEFORE_BARRIERS / 2), battery=True)
    tepr = cabinet.relay(f"{x} TEPR", ter, delay_relay(BEFORE_BARRIERS / 2), battery=True)
    for barrier in barriers:
        cams = {
            purpose: network.add_input(terminals.cam(barrier, purpose), closed=high == UPRIGHT)
            for purpose, (_, high) in steller.cams.items()
        }
        # Below 45 degrees a B2 does not wait for the TEPR, and turns back at once for a second train: 18.3.
        mcr = cabinet.relay(
            cabinet.unused(f"{x} {steller.relay}"), xr | tepr & cams.get(RISES_ON, CLOSED), battery=True
        )
        states = {"up": mcr & cams[MOTOR_UP], "held": mcr, "down": back(mcr.source) & cams[MOTOR_DOWN]}
        network.add_output(
            terminals.steller(barrier), {s: cabinet.battery & c for s, c in states.items()}, "free"
        )
    not_down = parallel(front(terminals.cam(barrier, BELLS)) for barrier in barriers)
    network.add_output(
        terminals.overweg_bells(x), {"ringing": cabinet.battery & back(xr.source) & not_down}, "silent"
    )
    return series(front(terminals.cam(barrier, LIGHTS)) for barrier in barriers)


def _wire_ahob_lights(cabinet: Cabinet, at_rest: Condition) -> Contact:
    """They burn on the mains, and the POR puts them on the battery: 17.5."""
    x = cabinet.name
    xgnr = cabinet.relay(f"{x} XGNR", at_rest, battery=True)
    supply = cabinet.relay(f"{x} POR", CLOSED) & cabinet.mains | back(f"{x} POR") & cabinet.battery
    cabinet.w.network.add_output(
        terminals.overweg_lights(x), {"red flashing": supply & back(xgnr.source)}, "dark"
    )
    return cabinet.relay(f"{x} XGNPR", xgnr, battery=True)


def _wire_yellow_lights(cabinet: Cabinet, red_lights_off: Contact) -> Contact:
    """Returns that their own mains are there: 6.4."""
    w, x = cabinet.w, cabinet.name
    mains = w.network.add_input(terminals.yellow_mains(x), closed=True)
    cabinet.relay(f"{x} XAGNR", front(f"{x} XAR") & red_lights_off, battery=True)
    w.network.add_output(terminals.yellow_lights(x), {"yellow flashing": mains & back(f"{x} XAGNR")}, "dark")
    return w.relay(f"{x} XKPOR", GUARD, mains, up=True)
