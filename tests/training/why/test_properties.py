"""Whatever has been done to a box, what "Why?" says of it is so."""

import random

import pytest

from nxtableau.relays.contacts import Contact, contacts_in
from nxtableau.training.box import Box
from nxtableau.training.why.ask import Why
from tests.random_work import routes_of, work_at_random
from tests.support import cancel, do, set_route
from tests.training.why.cases import plan_of

BOXES = [
    ("waalwijk", "begin-eindknop"),
    ("waalwijk", "integra-split"),
    ("heidehoek", "v-nx"),
    ("kanaalhaven", "begin-eindknop"),
    ("akkerveld", "begin-eindknop"),
    ("molenbroek", "begin-eindknop"),
    ("remote", "begin-eindknop"),
]


def break_something(box, chance):
    safe = [
        (thing, kind)
        for thing, kinds in box.faults.catalogue.fixed.items()
        for kind, fault in kinds.items()
        if not fault.wrong_side
        and thing.startswith(("wissel ", "sectie ", "sein ", "relais "))
        and kind != "stuck up"
    ]
    do(
        box,
        "fault",
        *chance.choice([*safe, *((name, "open") for name in box.faults.catalogue.contacts()[::40])]),
    )


def check_chain(box, chain):
    """Returns how many open contacts it names."""
    network, engine, named = box.network, box.engine, 0
    for above, link in zip((None, *chain), chain, strict=False):
        assert link.up == engine.is_up(link.name)
        if link.circuit:
            contact = Contact(link.name, link.is_front)
            assert any(contact in contacts_in(each) for each in network.conditions_of(link.circuit))
            closed = engine.conducts(contact) and not engine.is_contact_broken(link.circuit, link.name)
            assert link.closed == closed
            if above:
                # An open contact keeps a relay down, and a closed one keeps it up.
                assert closed == above.up, chain
                named += not closed
    return named


@pytest.mark.parametrize(("layout", "panel"), BOXES)
def test_the_contacts_named_are_really_open(layout, panel):
    box, chance = Box(plan_of(layout), panel), random.Random(f"{layout} {panel}")
    why, named = Why(box), 0
    things = [name for name in why.subjects.names() if not name.startswith("relais ")]
    for turn in range(8):
        if faults := turn >= 4:
            break_something(box, chance)
        work_at_random(box, chance, 3)
        routes = chance.choices(routes_of(box.plan), k=6)
        before = len(box.log.events), box.clock.next_time
        answers = [why.ask(f"sein {route.begin.name}", route.exit.name) for route in routes]
        answers += map(why.ask, chance.sample(things, 15))
        for cause in (cause for answer in answers for cause in answer.causes):
            named += check_chain(box, cause.chain)
            assert faults or cause.kind not in ("fault", "unexplained"), cause
        assert (len(box.log.events), box.clock.next_time) == before
    assert named > 20


@pytest.mark.parametrize(("layout", "panel"), BOXES[1:4])
def test_a_route_clears_exactly_when_nothing_was_named_in_its_way(layout, panel):
    """Among routes, keys and vehicles that stay as they are."""
    chance, outcomes = random.Random(layout + panel), set()
    for _ in range(3):
        box = Box(plan_of(layout), panel)
        why = Why(box)
        do(box, "occupy", chance.choice(list(box.plan.sections)))
        do(
            box,
            "set",
            f"wisselsleutel {chance.choice(list(box.plan.wissels))}",
            chance.choice(["up", "down"]),
        )
        firsts = {route.begin.name: route for route in chance.choices(routes_of(box.plan), k=8)}
        for s, route in firsts.items():
            box.advance(15_000)
            said = why.ask(f"sein {s}", route.exit.name)
            set_route(box, s, route.exit.name)
            box.advance(15_000)
            clears = box.state(f"sein {s}") != "red"
            assert clears == (said.kinds == ["press"]), said.sentences("en")
            outcomes.add(clears)
            if not clears:
                cancel(box, s)
    assert outcomes == {True, False}
