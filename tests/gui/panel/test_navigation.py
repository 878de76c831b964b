"""A panel that is wider than its view."""

from copy import copy
from functools import cache

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QSplitter, QToolTip

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.gui.panel.navigation import signs
from nxtableau.gui.panel.view import PanelView
from tests.gui.panel.bench import CTRL, LEFT, PLAIN, session_on
from tests.random_plans import ladder_layout
from tests.remote_work import veenlijn
from tests.support import do, plan_from


@cache
def wide():
    return plan_from(ladder_layout(20))


def sees(view, name):
    return view.viewport().rect().contains(view.point_of(name))


def find(b, text):
    QTest.keyClick(b.view, Qt.Key.Key_F, CTRL)
    assert b.view.bar.search.hasFocus()
    QTest.keyClicks(b.view.bar.search, text)
    QTest.keyClick(QApplication.activePopupWidget() or b.view.bar.search, Qt.Key.Key_Return)


def test_a_wide_panel_opens_legibly_and_a_small_one_whole(bench):
    small, large = bench().view, bench(plan=wide()).view
    assert small.is_whole and not small.bar.isVisible()
    assert large.magnification >= 0.5 and large.bar.isVisible()
    large.fit()
    assert sees(large, "beginknop 2") and sees(large, "beginknop 8")


def test_the_overview_is_clicked_and_dragged(bench):
    view = bench(plan=wide()).view
    strip = view.bar.overview
    QTest.mousePress(strip, LEFT, PLAIN, QPoint(5, 25))
    assert sees(view, "beginknop 2") and not sees(view, "beginknop 6")
    QTest.mouseMove(strip, QPoint(strip.width() - 5, 25))
    QTest.mouseRelease(strip, LEFT, PLAIN, QPoint(strip.width() - 5, 25))
    assert sees(view, "beginknop 6") and not sees(view, "beginknop 2")


@pytest.mark.parametrize(
    ("typed", "title", "near"),
    [
        ("39b", "Wissel 39B", "vergrendelingslampje 39B"),
        ("sectie y0c1t", "Sectie Y0C1T", "vergrendelingslampje 1A"),
        ("8", "Beginknop 8", "beginknop 8"),
    ],
)
def test_search_goes_there_and_works_nothing(bench, typed, title, near):
    b = bench(plan=wide())
    assert not sees(b.view, near)
    find(b, typed)
    assert sees(b.view, near)
    assert b.lines[-1].startswith(title)
    assert b.done() == []


def test_search_says_when_it_finds_nothing(bench):
    b = bench()
    find(b, "<b>999")
    assert b.lines[-1] == "<b>999: Nothing on this panel has that name."
    QTest.keyClick(b.view.bar.search, Qt.Key.Key_Escape)
    assert not b.view.bar.isVisible()

    QToolTip.hideText()
    QTest.qWait(400)


def test_a_sign_leads_to_a_train_that_announces_itself_out_of_view(bench):
    b = bench(plan=wide())
    assert not any(sign.isVisible() for sign in b.view.bar.signs.values())
    do(b.box, "occupy", "sectie Y0C0T")
    b.session.advance(1000)
    sign = b.view.bar.signs[signs.LEFT]
    assert [each.text() for each in b.view.bar.signs.values() if each.isVisible()] == ["Aankondigingsknop 2"]
    QTest.mouseClick(sign, LEFT)
    assert sees(b.view, "aankondigingsknop 2") and not sign.isVisible()


def test_the_wisselsleutels_stay_in_sight_and_can_be_worked(bench):
    b = bench(plan=wide())
    b.view.go_to(QPointF(3000, 100))
    assert not sees(b.view, "vergrendelingslampje 1A")
    b.click("wisselsleutel 1")
    assert b.box.desk.positions["wisselsleutel 1"] == "up"


def test_a_running_wissel_calls_only_while_it_flashes(bench):
    b = bench("integra", plan=wide())
    b.view.go_to(QPointF(3000, 100))
    do(b.box, "set", "wisselsleutel 1", "up")
    b.session.advance(500)
    assert b.view.bar.signs[signs.LEFT].isVisible()
    b.session.advance(10_000)
    assert not b.view.bar.signs[signs.LEFT].isVisible()


def test_the_keuzeknoppen_are_at_hand_anywhere(bench):
    b = bench("integra", plan=wide())
    find(b, "sein 2")
    assert not sees(b.view, "keuzeknop NORM")
    QTest.mouseClick(b.view.bar.sets[0].repeats[0], LEFT)
    b.session.advance(500)
    b.click("seinknop 2")
    assert b.box.state("seinlampje 2") == "red"
    b.type("herr")
    b.key(Qt.Key.Key_Return)
    assert b.done()[-1] == "press keuzeknop HERR"
    assert sees(b.view, "seinknop 2")


def test_the_outside_view_comes_into_sight_when_it_is_asked_for(bench):
    view = bench(plan=wide()).view
    view.resize(1200, 300)
    assert view.in_view().bottom() < view.plate.outline.bottom()
    view.set_outside_visible(True)
    pane = view.outside_pane
    assert pane.isVisible() and view.rect().contains(pane.geometry())
    assert pane.mapToScene(pane.viewport().rect()).boundingRect().intersects(view.outside.area)


def test_the_plates_of_a_split_panel_scroll_together(qtbot):
    session, both = session_on("integra-split", wide()), QSplitter(Qt.Orientation.Vertical)
    upper, desk = (PanelView(session, part, both) for part in ("signaleringstoestel", "lessenaar"))
    qtbot.addWidget(both)
    both.resize(1200, 700)
    both.show()
    assert not sees(upper, "sein 6")
    desk.point_out(desk.plate.named("seinknop 6"))
    assert sees(upper, "sein 6")


def veenlijn_on_a_laptop(bench, panel):
    """Its exercises begin at the far end, and a window of 1366x768 leaves the panel 430 pixels."""
    plan = copy(veenlijn())
    plan.timetable = replace(plan.timetable, services=plan.timetable.services[1:])
    b = bench(panel, plan=plan, trains=True)
    b.view.resize(1366, 430)
    return b


def in_the_clear(view, name):
    return view.uncovered().contains(view.plate.named(name)[0].sceneBoundingRect())


def click_in_bar(b, name):
    pane = b.view.bar.cvl
    QTest.mouseClick(pane.viewport(), LEFT, PLAIN, pane.mapFromScene(b.view.plate.named(name)[0].pos()))


@pytest.mark.parametrize("panel", ["begin-eindknop", "integra"])
def test_a_line_opens_where_the_first_train_comes_with_that_station_s_lamps_above_it(bench, panel):
    view = veenlijn_on_a_laptop(bench, panel).view
    assert all(in_the_clear(view, f"sein Ozd {number}") for number in (2, 6, 12, 18))
    lamp = view.plate.named("lampje ontvangen Ozd")[0]
    assert view.key_row.shows(lamp)
    assert abs(view.point_of("lampje ontvangen Ozd").x() - view.mapFromScene(lamp.pos()).x()) <= 1

    strip = view.bar.overview
    QTest.mouseClick(strip, LEFT, PLAIN, strip.names()["MARRENBURG"].center().toPoint())
    assert all(in_the_clear(view, f"sein Mrb {number}") for number in (2, 6, 14, 12))
    plate = next(item for item in view.plate.pieces if item.piece.text == "MARRENBURG (MRB)")
    assert view.key_row.sceneRect().contains(plate.pos())


def test_the_lamps_and_switches_of_the_cvl_are_at_hand_at_a_far_station(bench):
    b = veenlijn_on_a_laptop(bench, "begin-eindknop")
    do(b.box, "fault", "CVL-zender", "hangs")
    b.click("beginknop Ozd 12")
    b.click("eindknop Ozd 6")
    b.session.advance(5000)
    assert b.box.state("lampje zenden") == "white" and b.view.bar.repeats(
        b.view.plate.named("lampje zenden")[0]
    )
    b.view.highlight(["schakelaar herstel commando"])
    for _ in range(2):
        click_in_bar(b, "schakelaar herstel commando")
        b.session.advance(1500)
    assert b.box.state("lampje zenden") == "dark"
    assert in_the_clear(b.view, "beginknop Ozd 12")
    assert not any(sign.isVisible() for sign in b.view.bar.signs.values() if "enden" in sign.text())

    b.view.resize(800, 430)
    QApplication.processEvents()
    assert b.view.bar.repeats(b.view.plate.named("lampje zenden")[0]) and b.view.bar.overview.width() > 200


def test_the_name_of_a_line_finds_its_eindknop(bench):
    b = bench(plan=load_layout(library.layouts()["akkerveld"]))
    find(b, "A18")
    assert b.lines[-1].startswith("Eindknop A18")
