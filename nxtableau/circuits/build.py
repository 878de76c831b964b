"""Wires every circuit for a plan and a panel type."""

from collections.abc import Mapping

from attrs import frozen

from nxtableau.circuits import (
    aankondiging,
    beginknop,
    keuzeknop,
    schakelaars,
    sein,
    signalering,
    spoor,
    vasthouding,
    vastlegging,
    voeding,
    voltooiing,
    voorbereiding,
    wisselsleutel,
    wisselsturing,
)
from nxtableau.circuits.controls import Control
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PanelType
from nxtableau.relays.network import Network

# In the order of the block diagram (NX book 4.2.12). Each has a `wire` function.
CIRCUITS = (
    voeding,
    spoor,
    beginknop,
    keuzeknop,
    voorbereiding,
    voltooiing,
    wisselsleutel,
    wisselsturing,
    vastlegging,
    sein,
    vasthouding,
    aankondiging,
    schakelaars,
    signalering,
)


@frozen
class Interlocking:
    network: Network
    controls: Mapping[str, Control]
    bulbs: Mapping[str, Mapping[str, str]]  # lamp, colour: the input that is its filament


def build_interlocking(plan: Plan, panel: PanelType) -> Interlocking:
    wiring = Wiring(plan, panel)
    for circuit in CIRCUITS:
        wiring.circuit = circuit.__name__.rpartition(".")[2]
        circuit.wire(wiring)
    wiring.network.drop_unused_wires()
    return Interlocking(wiring.network, wiring.controls, wiring.bulbs)
