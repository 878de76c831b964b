"""The station equipment, worked by mouse. The expected lamps are those of B-voorschrift VI, chapter II."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest

from nxtableau.gui.panel.scene import PanelScene
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.plan.routes import RouteMap
from nxtableau.tableau import parts
from tests.gui.panel.bench import session_on
from tests.random_plans import random_plan
from tests.support import cancel, do, set_route
from tests.tableau.plans import plan_called


def shown(b, lamp):
    """On whichever plate has that lamp."""
    return {item.reading.lamp for part in parts(b.box.panel) for item in PanelScene(b.box, part).named(lamp)}


def on_grid(b, x, y):
    return b.view.mapFromScene(QPointF(x, y) * b.view.plate.tableau.scale)


def pointed_at(b, x, y):
    QTest.mouseMove(b.view.viewport(), QPoint(1, 1))
    QTest.mouseMove(b.view.viewport(), on_grid(b, x, y))
    return b.lines[-1]


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_grendel_bridge_and_shunting_area_are_freed(bench, panel):
    b = bench(panel, plan=plan_called("rangeer"))
    b.drag("ontgrendelknop G1", QPoint(0, 30))
    b.click("brugknop B1")
    b.click("schakelaar vrijgave rangeren R1")
    do(b.box, "unlock", "brug B1")
    assert shown(b, "grendellampje G1") == shown(b, "lampje vrijgave rangeren R1") == {"white flashing"}
    assert shown(b, "grendellampje B1") == {"white"}
    b.drag("ontgrendelknop G1", QPoint(0, -30))
    assert shown(b, "grendellampje G1") == {"dark"}
    assert "II (28)" in b.hover("schakelaar vrijgave rangeren R1")


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_the_line_is_turned_and_switched_off(bench, panel):
    b = bench(panel, plan=plan_called("linkerspoor"))
    turn, off = (b.view.plate.named(name)[0] for name in ("rijrichtingsschakelaar W", "schakelaar UIT W"))
    assert off.y() < turn.y()
    assert turn.angle() == off.angle() == 0  # eastwards, into the station
    for item, direction in ((turn, "uit"), (off, "geen")):
        b.click(item.piece.control)
        b.session.advance(10_000)
        assert b.box.state("rijrichting W") == direction
        item.swing(at_once=True)
        assert item.angle() == 180
    assert shown(b, "lampje UIT W") == {"white"}


def test_the_lit_arrow_points_the_way_of_the_line(bench):
    b = bench(plan=plan_called("rechterspoor"))
    arrows = [item for item in b.view.plate.live if item.piece.kind == "rijrichtingspijl"]
    assert {item.piece.heading[0]: item.reading.lamp for item in arrows} == {-1: "white", 1: "dark"}


def test_the_new_switches_are_worked_from_the_keyboard(bench):
    b = bench(plan=plan_called("rangeer"))
    b.view.setFocus()
    for name in ("b1", "r1"):
        b.type(name)
        b.key(Qt.Key.Key_Return)
    assert b.done() == ["set brugknop B1 down", "set schakelaar vrijgave rangeren R1 aan"]


def test_each_set_of_keuzeknoppen_has_its_own_buttons(bench):
    b = bench("integra", plan=plan_called("inhaal"))
    b.click("keuzeknop oost NORM")
    b.click("seinknop 12")
    assert b.box.state("seinlampje 12") == "red"
    assert "keuzeknoppen oost" in b.hover("seinknop 12")


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_pointing_names_wissels_and_track_as_the_telephone_does(bench, panel):
    b = bench(panel, plan=plan_called("inhaal"))
    assert "Wissel 3B lies in sectie 3BT" in pointed_at(b, 24, 6)
    assert "3BT" in pointed_at(b, 19.7, 6)
    assert "indication only" in pointed_at(b, 28, 3)
    assert "II (12) d" in pointed_at(b, 11, 3)
    assert "sectie KT" in b.view.things_at(QPointF(on_grid(b, 28, 3)))


def test_the_outside_view_has_what_the_panel_cannot_show(bench):
    b = bench(plan=plan_called("rangeer"))
    b.view.set_outside_visible(True)
    strip = b.view.outside

    def picture(x, y):
        at = b.view.mapFromScene(QPointF(*strip.point((x, y))))
        b.session.advance(4000)
        return b.view.viewport().grab().toImage().copy(at.x() - 16, at.y() - 12, 32, 24)

    do(b.box, "set", "brugknop B1", "down")
    do(b.box, "set", "ontgrendelknop G1", "down")
    do(b.box, "unlock", "grendel G1")
    for at, action in (((7, 6), ("unlock", "brug B1")), ((10, 6), ("throw", "wissel 21", "reverse"))):
        before = picture(*at)
        assert picture(*at) == before
        do(b.box, *action)
        assert picture(*at) != before
        assert action[1] in strip.things_at(QPointF(*strip.point(at)))


@pytest.mark.parametrize("name", ["kruising", "engels", "half-engels", "rangeer", 1, 4])
def test_the_route_line_lights_its_own_path_and_no_other(qapp, name):
    plan = random_plan(name) if isinstance(name, int) else plan_called(name)
    box = session_on("integra-blind", plan).box
    plate = PanelScene(box, "signaleringstoestel")
    dots = [item for item in plate.live if item.piece.gate]

    routes = [r for r in RouteMap(plan).routes() if r.preferred and not RouteMap(plan).on_sight_only(r)]
    checked = 0
    for route in routes[:12]:
        set_route(box, route.begin.name, route.exit.name)
        box.advance(15_000)
        plate.refresh()
        path = {turn.step.track for turn in route.turns}
        sections = {plan.tracks[index].section for index in path}
        for item in dots if box.state(f"seinlampje {route.begin.name}") == "yellow" else ():
            gate = item.piece.gate
            commanded = gate.command and box.engine.is_up(gate.command)  # an eiswissel beside the route
            if plan.tracks[gate.track].section in sections and not commanded:
                assert (item.reading.lamp == "green") == (gate.track in path), (route, item.piece.lamp)
                checked += 1
        cancel(box, route.begin.name)
        box.advance(130_000)
    assert checked


def test_a_vehicle_on_a_crossing_without_a_route_lights_both_ways(qapp):
    box = session_on("integra-blind", plan_called("kruising")).box
    do(box, "occupy", "sectie 1T")
    assert [item.reading.lamp for item in PanelScene(box, "signaleringstoestel").named("sectie 1T")] == [
        "yellow"
    ] * 4


def test_a_train_on_a_crossing_turns_only_its_own_path_yellow(qapp):
    box = session_on("integra-blind", plan_called("kruising")).box
    set_route(box, "2", "A6")
    box.advance(3000)
    do(box, "occupy", "sectie 1T")
    box.advance(3000)
    plate = PanelScene(box, "signaleringstoestel")
    lit = [item for item in plate.named("sectie 1T") if item.reading.lamp == "yellow"]
    assert {spot.y / plate.tableau.scale for item in lit for spot in item.piece.footprint} == {4}
