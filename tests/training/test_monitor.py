"""The monitor must notice a circuit that lacks a contact."""

import random

import pytest
from msgspec.structs import replace

from nxtableau.circuits.build import build_interlocking
from nxtableau.relays.contacts import CLOSED, Contact
from nxtableau.training.box import Box
from tests.random_work import tidy_up, work_at_random
from tests.support import do, set_route, waalwijk

pytestmark = pytest.mark.unsafe


def bridge(condition, source):
    if isinstance(condition, Contact):
        return CLOSED if condition.source == source else condition
    return type(condition)(tuple(bridge(part, source) for part in condition.parts))


@pytest.fixture
def box_without(monkeypatch):
    """Waalwijk with contacts taken out of circuits, each given as (contact, relay)."""

    def make(*missing):
        def build(plan, panel):
            interlocking = build_interlocking.__wrapped__(plan, panel)
            network = interlocking.network
            for source, relay in missing:
                owners = {owner for owner, c in network.contacts_feeding(relay) if c.source == source}
                assert owners
                for owner in owners:
                    if owner in network.wires:
                        network.wires[owner] = bridge(network.wires[owner], source)
                    elif owner in network.relays:
                        network.relays[owner] = replace(
                            network.relays[owner], coil=bridge(network.relays[owner].coil, source)
                        )
            return interlocking

        monkeypatch.setattr("nxtableau.training.box.build_interlocking", build)
        return Box(waalwijk())

    return make


def violations(box):
    box.advance(10_000)
    return [text for _, text in box.monitor.violations]


def test_a_signal_into_an_occupied_section(box_without):
    box = box_without(("A14TPR", "4 HR"))
    do(box, "occupy", "A14T")
    set_route(box, "4", "14")
    assert violations(box) == ["sein 4 shows yellow or green into occupied A14T"]


def test_a_wissel_that_moves_under_a_vehicle(box_without):
    box = box_without(("3TPR", "3 LR"))
    do(box, "occupy", "3T")
    box.advance(1000)
    do(box, "set", "wisselsleutel 3", "up")
    assert violations(box) == ["wissel 3 starts to move under a vehicle"]


def test_a_signal_over_an_unlocked_wissel(box_without):
    box = box_without(("1B ESR", "1B LR"), ("1B LR", "4 BGZR"))
    set_route(box, "4", "14")
    assert violations(box) == ["sein 4 is off over wissel 1B, which is not locked"]


def test_a_signal_over_an_open_wissel(box_without):
    box = box_without(("controle 5A N", "5 NWPR"))
    set_route(box, "4", "14")
    do(box, "fault", "wissel 5A", "halfway")
    assert violations(box) == ["sein 4 is off over wissel 5A, which is open or lies wrong"]


def test_two_signals_against_each_other(box_without):
    box = box_without(("8 AXR", "14 AXR"), ("14 AXR", "8 AXR"))
    set_route(box, "4", "14", "BS")
    set_route(box, "16", "8", "BS")
    assert violations(box) == ["sein 4 and sein 16 are both off onto the same track"]


@pytest.mark.parametrize("missing", [("A12TPR", "2 HR"), ("5ATPR", "5A LR")])
def test_random_work_finds_one_missing_contact(box_without, missing):
    box = box_without(missing)
    chance = random.Random(1)
    for _ in range(40):
        work_at_random(box, chance, 40)
        tidy_up(box)
        if box.monitor.violations:
            break
    assert box.monitor.violations


def test_the_relays_get_half_a_second():
    box = Box(waalwijk())
    set_route(box, "4", "14")
    box.advance(1000)
    box.engine.stick("4 HR", True)
    box.outside.put_wagon("A14T")
    box.advance(500)
    assert box.monitor.violations == []
    box.advance(1)
    assert len(box.monitor.violations) == 1
