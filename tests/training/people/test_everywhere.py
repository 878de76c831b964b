"""Every order can be given on every bundled layout and panel type, about anything that is offered."""

import random
from copy import deepcopy

import pytest

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.names import Refused
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.people.forms import role_of
from nxtableau.training.people.orders import ORDERS
from nxtableau.units import MINUTE
from tests.benchmarks.dispatcher import Dispatcher
from tests.support import do, set_route, waalwijk

CASES = [
    *(("kanaalhaven", panel) for panel in PANEL_TYPES),
    ("heidehoek", "integra-blind"),
    ("akkerveld", "v-nx"),
    ("veenlijn", "begin-eindknop"),
    ("molenbroek", "integra-split"),
    ("molenbroek", "begin-eindknop"),
]


def box_of(name, panel=None, *, trains=False):
    plan = load_layout(library.layouts()[name])
    return Box(plan, panel, plan.timetable if trains else None)


def call_at_random(box, chance):
    party = chance.choice(box.people.parties())
    form = chance.choice([form for form in ORDERS[role_of(party)] if form.applies_to(box)])
    fields = {
        field.name: chance.choice(field.offered(box) or [str(chance.randrange(10, 60))])
        for field in form.fields
        if field.required or (field.offered(box) and chance.random() < 0.5)
    }
    box.act(Action("call", party, form.name, fields))


@pytest.mark.unsafe  # orders given at random wreck trains
@pytest.mark.parametrize(("name", "panel"), CASES)
def test_orders_at_random_are_carried_out_or_refused(name, panel):
    box, chance = box_of(name, panel, trains=True), random.Random(f"{name} {panel}")
    dispatcher, calls = Dispatcher(box), 0
    for activity in ("walk", "handwork", "technician", "repair", "ship"):
        do(box, "timing", activity, "3 s")
    do(box, "start revision", f"wissel {chance.choice(list(box.plan.wissels))}")
    dispatcher.work_until(4 * MINUTE)
    for control in ("ontgrendelknop G1", "brugknop B1", "schakelaar vrijgave rangeren R1"):
        if control in box.desk.controls:
            do(box, "set", control, "aan" if "R1" in control else "down")
    for _ in range(150):
        try:
            call_at_random(box, chance)
            calls += 1
        except Refused as refusal:
            assert "there is no trein" in str(refusal)
        box.advance(20_000)
    assert len(box.log.of_kind("understood")) == calls > 100


def test_only_what_the_station_has_is_on_offer():
    plain, full = Box(waalwijk()), box_of("molenbroek")
    assert {"rangeerder", "brugwachter", "politie"} & set(plain.people.parties()) == set()
    assert {"rangeerder", "brugwachter"} <= set(full.people.parties())
    assert [form.name for forms in ORDERS.values() for form in forms if not form.applies_to(full)] == [
        "storing CVL",
        "storing vasthouding",
    ]
    lacking = {form.name for form in ORDERS["csp"] if not form.applies_to(plain)}
    assert lacking == {
        "storing grendel",
        "storing overweg",
        "storing storingsmelder",
        "storing brug",
        "storing rijrichting",
        "storing vrijgave rangeren",
        "storing CVL",
        "storing vasthouding",
    }


def test_a_copy_of_the_box_shunts_on_by_itself():
    box = box_of("kanaalhaven")
    set_route(box, "2", "12")
    do(box, "add train", "1", **{"from": "A2"})
    do(box, "call", "rangeerder", "omlopen", trein="1")
    box.advance(4 * MINUTE)
    do(box, "set", "schakelaar vrijgave rangeren R1", "aan")
    box.advance(MINUTE)
    copy = deepcopy(box)
    copy.advance(10 * MINUTE)
    assert [len(one.log.of_kind("trains joined")) for one in (box, copy)] == [0, 1]
