"""The order and the times of the NX book."""

import pytest

from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.relays.trace import Trace
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from tests.support import do, set_route, waalwijk


def traced(panel="begin-eindknop"):
    box = Box(waalwijk(), panel)
    return box, Trace(box.engine, box.clock).changes


def assert_in_order(changes, expected):
    wanted = [(text[:-1], text[-1] == "+") for text in expected]
    assert [change[1:] for change in changes if change[1:] in wanted] == wanted


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_a_route_is_set_in_the_order_of_the_block_diagram(panel):
    box, changes = traced(panel)
    set_route(box, "4", "12")
    box.advance(10_000)
    prepared = ["4 GLPR+", "1B YR+", "10 AXR+", "5 RR+", "5 WZKR-", "1B NR+"]
    steered = ["5 RWZR+", "5 LSR+", "5 RWZPR+", "5 RWPR+", "5 LSR-", "5 RWCR+"]
    locked = ["4 AGZR+", "1B ESR-", "1B LR-", "4 BGZR+", "4 HR+", "4 ASR-"]
    assert_in_order(changes, prepared + steered + locked)


def test_a_choice_is_taken_over_and_then_wiped():
    box, changes = traced("integra")
    do(box, "press", "keuzeknop AUT")
    do(box, "press", "seinknop 4")
    assert_in_order(changes, ["AUT PBSR+", "4 PBPR+", "4 LUPR+", "4 GLPR+", "PBPPR+", "AUT PBSR-", "4 PBPR-"])


def test_a_j_relay_takes_35_ms_to_pick_and_19_to_drop():
    box, changes = traced()
    do(box, "press", "beginknop 4")
    do(box, "pull", "beginknop 4")
    assert [(time, up) for time, relay, up in changes if relay == "4 GLPR"] == [(35, True), (519, False)]


def test_coupled_machines_run_one_after_the_other_for_three_seconds_each():
    box, _ = traced()
    box.act(Action("set", "wisselsleutel 5", "up"))
    seen = []
    for _ in range(8):
        box.advance(1000)
        seen.append(box.state("wissel 5A")[0] + box.state("wissel 5B")[0])
    assert seen == ["on"] * 3 + ["ro"] * 3 + ["rr"] * 2


def test_buttons_worked_in_one_instant_still_give_the_preferred_route():
    box, _ = traced()
    box.act(Action("press", "beginknop 2"))
    box.act(Action("press", "eindknop 12"))
    box.advance(3000)
    assert (box.state("sein 2"), box.state("wissel 1A")) == ("yellow", "normal")
