import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nxtableau.relays.clock import Clock
from nxtableau.relays.contacts import CLOSED, OPEN, Contact, Series, back, front, parallel, series
from nxtableau.relays.engine import Engine
from nxtableau.relays.network import Network, NetworkError, Relay, Timing
from nxtableau.relays.trace import Trace

J = Timing(pick=35, drop=19)


def bench(**coils):
    network, clock = Network(), Clock()
    network.add_input("a")
    network.add_input("b")
    for name, coil in coils.items():
        network.add_relay(Relay(name, coil, J))
    engine = Engine(network, clock)
    return engine, clock, Trace(engine, clock).changes


def test_relays_pick_and_drop_after_their_times():
    engine, clock, changes = bench(R=front("a"), RP=front("R"))
    engine.set_input("a", True)
    clock.run_until(100)
    engine.set_input("a", False)
    clock.run_until(200)
    assert changes == [(35, "R", True), (70, "RP", True), (119, "R", False), (138, "RP", False)]
    assert clock.next_time is None


def test_a_pulse_shorter_than_the_pick_up_moves_nothing():
    engine, clock, changes = bench(R=front("a"))
    engine.set_input("a", True)
    clock.run_until(34)
    engine.set_input("a", False)
    clock.run_until(1000)
    assert changes == []


def test_of_two_relays_that_shut_each_other_out_the_first_wins():
    engine, clock, changes = bench(N=front("a") & back("R"), R=front("b") & back("N"))
    engine.set_input("b", True)
    engine.set_input("a", True)
    clock.run_until(1000)
    assert changes == [(35, "R", True)]


def test_a_stuck_relay_ignores_its_coil_until_freed():
    engine, clock, changes = bench(R=front("a"))
    engine.stick("R", False)
    engine.set_input("a", True)
    clock.run_until(100)
    engine.stick("R", None)
    clock.run_until(200)
    assert changes == [(135, "R", True)]


def test_an_open_contact_affects_only_its_own_circuit():
    engine, clock, _ = bench(R=front("a"), S=front("a"))
    engine.set_contact_broken("R", "a", True)
    engine.set_input("a", True)
    clock.run_until(100)
    assert (engine.is_up("R"), engine.is_up("S")) == (False, True)
    engine.set_contact_broken("R", "a", False)
    clock.run_until(200)
    assert engine.is_up("R")


def test_a_network_that_does_not_settle_names_its_relays():
    engine, clock, _ = bench(X=back("Y"), Y=front("X"), QUIET=front("a"))
    named = []
    engine.restless_listeners.append(named.append)
    clock.run_until(600_000)
    assert named == [["X", "Y"]]


def test_a_contact_of_an_unknown_relay_is_refused():
    with pytest.raises(NetworkError, match="'R' has a contact of 'nothing'"):
        bench(R=front("nothing"))


def test_bare_wires_and_gaps_are_simplified_away():
    assert front("a") & CLOSED == front("a") | OPEN == front("a")
    assert front("a") & OPEN == OPEN
    assert front("a") | CLOSED == CLOSED


@given(st.integers(0, 10**6))
def test_outputs_agree_with_a_plain_reading_of_the_contacts(seed):
    chance, network = random.Random(seed), Network()
    leaves = [c for name in "abcde" for c in (network.add_input(name), back(name))]

    def condition(depth):
        if not depth:
            return chance.choice(leaves)
        return chance.choice([series, parallel])(condition(chance.randrange(depth)) for _ in range(3))

    def closed(part):
        if isinstance(part, Contact):
            wire = network.wires.get(part.source)
            return closed(wire) if wire else inputs[part.source] == part.is_front
        return (all if isinstance(part, Series) else any)(map(closed, part.parts))

    for number in range(4):
        leaves.append(network.add_wire(f"w{number}", condition(2)))
    lamp = condition(3)
    network.add_output("lamp", {"lit": lamp}, "dark")
    engine, inputs = Engine(network, Clock()), dict(network.inputs)
    for name in chance.choices("abcde", k=30):
        inputs[name] = not inputs[name]
        engine.set_input(name, inputs[name])
        assert (engine.outputs["lamp"] == "lit") == closed(lamp)
