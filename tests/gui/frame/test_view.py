import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QToolTip

from nxtableau.files import library
from nxtableau.files.scenario import load
from nxtableau.frame.parts import Why
from nxtableau.gui.frame import words
from nxtableau.gui.language import set_language
from nxtableau.gui.render import render_panel
from nxtableau.gui.window import modes
from nxtableau.plan.frame import Holding
from nxtableau.training.box import Box
from tests.frame.station import eikendonk
from tests.gui.driving import click_on_panel


@pytest.fixture(autouse=True)
def no_tooltip_left():
    yield
    if QToolTip.isVisible():
        QToolTip.hideText()
        QTest.qWait(400)


def opened(open_window, name, mode=modes.WORK):
    window = open_window()
    window.start(load(library.locate(name)), mode)
    QTest.qWait(1)
    window.session.set_paused(False)
    return window, window.page.panels.desk, window.session


def work(wall, view, *controls):
    for control in controls:
        click_on_panel(view, control)
        wall.wait(view.session, 2)


def test_an_arrival_by_mouse_scores_full_marks(open_window, wall):
    window, view, session = opened(open_window, "eikendonk/01-aankomst", modes.PRACTICE)
    box = session.box
    work(wall, view, "wisselstraatkrukje A-2")
    assert view.blamed == ["wisselhandel 1", "vensterknop A"]
    assert "wisselhandel 1 lies wrong" in window.statusBar().currentMessage()
    assert "put over" not in window.page.log.toPlainText()
    work(wall, view, "wisselhandel 1", "vensterknop A", "wisselstraatkrukje A-2", "seinhandel A")
    wall.run(session, lambda: box.state("sectie 1T") == "occupied")
    work(wall, view, "seinhandel A", "wisselstraatkrukje A-2")
    assert "haak A holds its liniaal" in window.page.log.toPlainText()
    wall.run(session, lambda: box.state("venster A") == "white")
    work(wall, view, "wisselstraatkrukje A-2", "wisselhandel 1")
    wall.run(session, lambda: session.shift.examiner.over)
    assert session.shift.examiner.hand_in().score == 100


def test_the_cut_away_moves_with_the_krukje(open_window, wall, qtbot):
    _, view, _ = opened(open_window, "eikendonk")
    pose = view.room.pose
    assert (pose["haak W"], pose["liniaal W"]) == (1, 0)
    before = view.grab().toImage().copy(view.width() // 2, view.height() // 2, 500, 300)
    work(wall, view, "vensterknop W", "wisselstraatkrukje B1-W")
    qtbot.waitUntil(lambda: pose.settled)
    assert (view.room.group.name, pose["haak W"], pose["liniaal W"]) == ("W", 0, 1)
    assert view.grab().toImage().copy(view.width() // 2, view.height() // 2, 500, 300) != before


def test_a_seal_takes_a_double_click_and_a_right_click_only_asks(open_window):
    _, view, session = opened(open_window, "eikendonk")
    click_on_panel(view, "zegel A")
    click_on_panel(view, "seinhandel A", Qt.MouseButton.RightButton)
    assert session.box.actions == []
    assert "vensterknop A must be pressed first" in QToolTip.text()
    QTest.mouseDClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.point_of("zegel A"))
    assert session.box.state("zegel A") == "broken"


def test_it_can_be_worked_by_keyboard(open_window):
    _, view, session = opened(open_window, "eikendonk")
    while view.current != "wisselhandel 2":
        QTest.keyClick(view, Qt.Key.Key_Right)
    QTest.keyClick(view, Qt.Key.Key_Return)
    assert session.box.state("wisselhandel 2") == "reverse"


def test_the_guide_leads_through_a_whole_wisselstraat(open_window, wall):
    _, view, session = opened(open_window, "eikendonk", modes.GUIDE)
    clicked = []
    while len(clicked) < 6:
        wall.run(session, lambda: view.hinted)
        clicked += view.hinted
        work(wall, view, *view.hinted)
    krukje = "wisselstraatkrukje A-2"
    assert clicked == ["wisselhandel 1", "vensterknop A", krukje, "seinhandel A", "seinhandel A", krukje]
    assert session.box.state(krukje) == "normal"


def test_the_instructor_breaks_a_venster_by_clicking_it(open_window):
    window, _, session = opened(open_window, "eikendonk")
    window.open_desk()
    view = window.desk.panels.desk
    at = view.mapFromScene(view.room.keepers["venster A"].pos() + QPointF(2, 2))
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=at)
    window.desk.menu.actions()[-1].trigger()
    window.desk.menu.close()
    assert session.box.faults.present() == [("venster A", "does not come free")]


def test_the_panel_type_changes_both_ways_or_is_refused(open_window):
    window, _, _ = opened(open_window, "waalwijk")
    window.change_panel("siemens-halske")
    assert "wisselhandel 5" in window.page.panels.desk.room.controls
    window.change_panel("integra")
    assert window.session.box.frame is None
    window.start(load(library.locate("kanaalhaven")))
    window.change_panel("siemens-halske")
    assert window.mistake.isVisible()
    assert (window.session.box.frame, window.chosen_panel) == (None, "integra")


def test_each_method_has_its_own_picture():
    assert len({render_panel(Box(eikendonk(holding)), "svg") for holding in Holding}) == len(Holding)


def test_every_reason_is_told_in_dutch():
    english = [words.reason(why, "x") for why in Why]
    set_language("nl")
    assert not set(english) & {words.reason(why, "x") for why in Why}


def test_a_screen_reader_finds_each_part_and_can_work_it(open_window):
    window, view, session = opened(open_window, "eikendonk")
    named = {each.accessibleName(): each for each in view.findChildren(QAbstractButton)}
    assert {name.lower() for name in named} == {name.lower() for name in view.room.controls}
    assert "Locked" in named["Seinhandel A"].accessibleDescription()
    assert named["Wisselhandel 2"].geometry().contains(view.point_of("wisselhandel 2"))
    named["Wisselhandel 2"].click()
    assert session.box.state("wisselhandel 2") == "reverse"
    assert not window.menus.actions["outside"].isVisible()
