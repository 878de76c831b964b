"""Grendels, vrijgave rangeren and the open line at an onderpost: II (18), (22) and (28)."""

import pytest

from nxtableau.training.box import Box
from tests.remote_work import ANSWERED
from tests.support import ROOT, do, plan_from, set_route


def remote(name):
    text = (ROOT / f"tests/scenarios/equipment/plans/{name}.yaml").read_text(encoding="utf-8")
    return Box(plan_from(f"onderpost: yes\nstartknoppen: yes\n{text}"))


def then(box, action, *things):
    do(box, *action)
    box.advance(ANSWERED)
    return [box.state(thing) for thing in things]


START = ("press", "startknop Rangeerterrein")


def test_a_grendel_waits_for_the_startknop_both_ways():
    box, seen = remote("rangeer"), ("grendellampje G1", "ontgrendeling G1")
    assert then(box, ("set", "ontgrendelknop G1", "down"), *seen) == ["dark", "held"]
    assert then(box, START, *seen) == ["white flashing", "free"]
    assert then(box, ("unlock", "grendel G1"), *seen) == ["white", "free"]
    assert then(box, ("lock", "grendel G1"), *seen) == ["white flashing", "free"]
    assert then(box, ("set", "ontgrendelknop G1", "middle"), *seen) == ["white flashing", "free"]
    assert then(box, START, *seen) == ["dark", "held"]


def test_a_shunter_throws_his_wissels_without_the_line_and_the_panel_follows():
    box, lamp = remote("rangeer"), "lampje vrijgave rangeren R1"
    assert then(box, ("set", "schakelaar vrijgave rangeren R1", "aan"), lamp) == ["dark"]
    assert then(box, START, lamp) == ["white flashing"]
    assert then(box, ("work", "kast R1", "rangeren"), lamp, "sein 12") == ["white", "white"]
    seen = ("wissel 3", "wisselstandwijzer 3", "wisselcontrolelampje 3")
    assert then(box, ("throw", "wissel 3", "reverse"), *seen) == ["reverse", "reverse", "dark"]
    do(box, "fault", "CVL-lijn Rangeerterrein", "broken")
    assert then(box, ("throw", "wissel 3", "normal"), *seen) == ["normal", "reverse", "dark"]


def test_fixed_wissels_run_and_are_held():
    box = remote("rangeer-vast")
    (area,) = box.plan.shunting_areas.values()
    do(box, "set", f"schakelaar vrijgave rangeren {area.name}", "aan")
    then(box, ("press", f"startknop {box.plan.title}"))
    assert then(box, ("work", f"kast {area.name}", "rangeren"), f"sein {area.signals[0]}") == ["white"]
    assert area.fixed
    for name, lie in area.fixed:
        assert (box.state(f"wissel {name}"), box.state(f"vergrendelingslampje {name}")) == (lie, "red")


@pytest.mark.parametrize(("position", "aspect_is_red"), [("rechts", True), ("links", False)])
def test_a_route_onto_the_left_track_needs_the_direction(position, aspect_is_red):
    box = remote("linkerspoor")
    end = next(c.element for c in box.desk.controls.values() if c.kind == "rijrichtingsschakelaar")
    signal = next(
        s
        for s in box.plan.worked_signals.values()
        if box.plan.ends[end].step.reversed in box.plan.reachable(s.step)
    )
    do(box, "set", f"rijrichtingsschakelaar {end}", position)
    then(box, ("press", f"startknop {box.plan.title}"))
    set_route(box, signal.name, end)
    box.advance(ANSWERED)
    assert (box.state(f"sein {signal.name}") == "red") == aspect_is_red
