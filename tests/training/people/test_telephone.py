import copy
import random
from contextlib import suppress
from itertools import pairwise

import pytest

from nxtableau.names import Refused
from nxtableau.plan.timetable import Service, Timetable
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.people.everyone import FORMS
from nxtableau.training.people.forms import role_of
from nxtableau.units import MINUTE, SECOND
from tests.support import do, set_route, waalwijk, waalwijk_with


def test_the_log_tells_an_order_from_the_call_to_the_report():
    box = Box(waalwijk())
    do(box, "call", "functionaris", "krukken", wissel="3", stand="omgelegd")
    box.advance(10 * MINUTE)
    do(box, "answer", "telefoon")
    box.advance(MINUTE)
    known = [event.kind for event in box.log.events if not event.hidden]
    assert known == [
        *("call", "conversation begins", "message", "read back", "understood", "conversation ends"),
        *("rings", "answer", "conversation begins", "report", "read back", "conversation ends"),
    ]
    assert box.log.of_kind("understood")[0].details == {"form": "krukken", "wissel": "3", "stand": "omgelegd"}
    [deed] = box.log.of_kind("cranking ends")
    assert (deed.thing, deed.hidden, deed.details["lie"]) == ("wissel 3", True, "reverse")


def test_calls_take_turns_and_each_is_read_back():
    box = Box(waalwijk())
    do(box, "call", "post west", "treinen ophouden")
    do(box, "call", "post oost", "treinen ophouden")
    assert box.traffic.closed_ends == set()
    box.advance(MINUTE)
    lines = box.people.telephone.logbook
    assert [line.speaker for line in lines] == ["trdl", "post west", "trdl", "post oost"]
    assert [line.read_back for line in lines] == [False, True, False, True]
    assert all(b.time - a.time > SECOND for a, b in pairwise(lines))


def test_free_text_is_said_as_it_was_typed():
    box = Box(waalwijk())
    do(box, "speak", "csp", "vrije tekst", tekst="{tekst} [a {b}] <b>")
    do(box, "answer", "csp")
    assert box.people.telephone.logbook[0].text == "{tekst} [a {b}] <b>"


def test_a_warned_driver_passes_a_green_signal_at_sight_speed():
    box = Box(waalwijk())
    set_route(box, "4", "14")
    set_route(box, "14", "A16")
    do(box, "add train", "801", **{"from": "A4", "speed": "80 km/h"})
    do(box, "call", "machinist 801", "bezet spoor")
    while box.state("sectie 1BT") == "clear":
        box.advance(250)
    assert box.log.of_kind("signal passed")[0].details["aspect"] == "green"
    assert box.traffic.drivers["801"].train.speed * 3.6 <= 31


def test_posts_are_named_after_the_labels_or_else_the_sides():
    plan = waalwijk_with("naar west", "naar Den Bosch", "van west", "van den bosch", ", label: van oost", "")
    posts = {party: [end.name for end in post.ends] for party, post in Box(plan).people.posts.items()}
    assert posts == {"post Den Bosch": ["A2", "A4"], "post oost": ["A16", "A18"]}


@pytest.mark.parametrize(("delay", "told"), [(2, []), (7, ["7"])])
def test_only_a_real_delay_is_worth_a_call(delay, told):
    box = Box(waalwijk())
    box.traffic.add(Service("4401", "A4", enters=5 * MINUTE), delay * MINUTE)
    do(box, "add train", "4402", **{"from": "A18"})
    box.advance(4 * MINUTE)
    assert [m.fields["minuten"] for m in box.people.telephone.ringing.get("post west", [])] == told


def test_booked_trains_bring_no_calls_from_the_posts():
    services = tuple(Service(str(n), "A4", enters=n * MINUTE) for n in range(1, 4))
    box = Box(waalwijk(), timetable=Timetable(services=services))
    box.advance(5 * MINUTE)
    assert [event.thing for event in box.log.of_kind("rings")] == ["machinist 1"]


def test_the_papers_follow_the_revision():
    box = Box(waalwijk())
    do(box, "start revision", "5", clamp="reverse", protect="1 normaal")
    [tso] = box.people.papers()
    assert dict(tso.entries)["Klemmen in de stand"] == "omgelegd (linksleidend)"
    assert dict(tso.entries)["Gevaartekens op"] == "wisselsleutel 5, wisselsleutel 1"
    do(box, "call", "alw", "ontkoppelen", wissel="5")
    do(box, "call", "alw", "model 5028", wissel="5", dienst="in dienst")
    box.advance(MINUTE)
    _, contract, model = box.people.papers()
    assert "4325" in contract.title
    assert contract.entries[0][0] == "08:00"
    assert "in dienst" in model.entries[0][1]


def _any_action(box, chance):
    verb = chance.choice(["call"] * 6 + ["speak"])
    party = chance.choice([*box.people.parties(), "alw", "alw", "functionaris"])
    form = chance.choice(FORMS[verb][role_of(party)])
    fields = {}
    for field in form.fields:
        offered = field.offered(box) or ["x"]
        near = [name for name in offered if name.startswith("5")]
        fields[field.name] = chance.choice(near or offered) if field.required or chance.random() < 0.5 else ""
    return chance.choice(
        [
            *[Action(verb, party, form.name, fields)] * 8,
            Action("answer", "telefoon"),
            Action("set", "wisselsleutel 5", chance.choice(["up", "middle", "down"])),
            Action("start revision", "5", options={"work": "3 min", "unclamp": "yes", "zero": "yes"}),
            Action("fault", "wissel 5A", chance.choice(["obstructed", "trailed", "motor dead"])),
            Action("remove train", chance.choice([*box.traffic.drivers, "4401"])),
        ]
    )


def _muddle(box, seed, actions):
    chance = random.Random(seed)
    for _ in range(actions):
        with suppress(Refused):
            box.act(_any_action(box, chance))
        box.advance(chance.randint(0, 30) * SECOND)


@pytest.mark.unsafe
@pytest.mark.parametrize("seed", range(4))
def test_any_talk_in_any_order_comes_to_an_end_and_a_copy_goes_the_same_way(seed):
    box = Box(waalwijk(), timetable=waalwijk().timetable)
    do(box, "timing", "walk", "10 s")
    _muddle(box, seed, 80)
    twin = copy.deepcopy(box)
    for each in (box, twin):
        _muddle(each, -seed - 1, 40)
        each.advance(60 * MINUTE)
    assert twin.log.events == box.log.events
    assert (box.people.telephone.party, box.people.functionaris.state, box.people.alw.state) == (
        "",
        "idle",
        "idle",
    )
    assert not any(machine.crank_inserted for machine in box.outside.machines.values())
