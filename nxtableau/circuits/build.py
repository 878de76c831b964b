"""Wires every circuit for a plan and a panel type."""

from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING

from msgspec import Struct, field

from nxtableau.circuits import (
    aankondiging,
    beginknop,
    blok,
    eiswissel,
    enkelspoor,
    grendel,
    keuzeknop,
    kruising,
    overwegen,
    rangeren,
    schakelaars,
    sein,
    seinbeelden,
    signalering,
    spoor,
    vasthouding,
    vastlegging,
    vergrendeling,
    voeding,
    voltooiing,
    voorbereiding,
    vrije_baan,
    wisselsleutel,
    wisselsturing,
)
from nxtableau.circuits.controls import Control
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan.approaches import Aankondiging
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PanelType
from nxtableau.relays.network import Network

if TYPE_CHECKING:
    from nxtableau.cvl.line import Line

# Each has a `wire` function, and may use the wires of those before it.
CIRCUITS = (
    voeding,
    spoor,
    beginknop,
    keuzeknop,
    voorbereiding,
    voltooiing,
    vastlegging,
    kruising,
    eiswissel,
    grendel,
    rangeren,
    vrije_baan,
    enkelspoor,
    wisselsleutel,
    wisselsturing,
    vergrendeling,
    overwegen,
    sein,
    seinbeelden,
    blok,
    vasthouding,
    aankondiging,
    schakelaars,
    signalering,
)
# These first add their contacts to `Wiring.checks`, in a `prepare` function.
IN_THE_ROUTE = (kruising, eiswissel, grendel, rangeren, vrije_baan, enkelspoor, vergrendeling, overwegen)


class Interlocking(Struct, frozen=True):
    network: Network
    controls: Mapping[str, Control]
    bulbs: Mapping[str, Mapping[str, str]]  # lamp, colour: the input that is its filament
    at_panel: frozenset[str]  # the inputs, relays and outputs that are not outside, apart from the line's
    cvl: "Line | None"
    aankondigingen: Mapping[str, Aankondiging] = field(default_factory=dict)  # by overweg


@lru_cache(maxsize=4)  # a layout is wired to check it, and again for each shift
def build_interlocking(plan: Plan, panel: PanelType) -> Interlocking:
    """Raises Refused if a CVL line cannot carry the plan's onderposten."""
    wiring = Wiring(plan, panel)
    for equipment in IN_THE_ROUTE:
        equipment.prepare(wiring)
    for circuit in CIRCUITS:
        wiring.circuit = circuit.__name__.rpartition(".")[2]
        circuit.wire(wiring)
    cvl = None
    if plan.onderposten:
        from nxtableau.circuits.remote import line

        cvl = line.wire(wiring)
    wiring.network.drop_unused_wires()
    return Interlocking(
        wiring.network, wiring.controls, wiring.bulbs, frozenset(wiring.at_panel), cvl, wiring.aankondigingen
    )
