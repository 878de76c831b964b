import pytest
from PySide6.QtCore import QPoint, QPointF, Qt

from nxtableau.cli.common import open_scenario
from nxtableau.gui.language import set_language
from nxtableau.gui.lijn.monitor import LineMonitor
from nxtableau.gui.session import Session
from nxtableau.names import Refused
from nxtableau.training.actions import Action
from nxtableau.training.shift import Shift


@pytest.fixture
def session():
    return Session(Shift(open_scenario("veenlijn")))


def watch(qtbot, session):
    monitor = LineMonitor(session)
    qtbot.addWidget(monitor)
    with qtbot.waitExposed(monitor):
        monitor.show()
    return monitor


def set_route(session, station, begin, end):
    for control in (f"beginknop {station} {begin}", f"eindknop {station} {end}"):
        assert session.act(Action("press", control))
        session.advance(300)


def test_it_shows_a_command_and_the_one_that_waits(qtbot, session):
    monitor = watch(qtbot, session)
    set_route(session, "Ezd", 2, 10)
    set_route(session, "Kvd", 2, 8)
    qtbot.waitUntil(lambda: bool(monitor.queue.rows))
    assert monitor.queue.rows == [("Commando", "Kvd, group 1: seinen 2, 4, 6")]
    session.advance(1300)
    qtbot.waitUntil(lambda: len(monitor.elements.rows) == 21)
    said = {name: value for _, _, name, value in monitor.elements.rows}
    assert (said["onderpostkeuze"], said["Ezd 1 WZR"], said["Ezd 2 RGZR"]) == ("Ezd", "reverse", "proceed")
    assert monitor.cycles.rows[-1][2:4] == ("Commando", "complete")


def test_a_click_on_the_strip_or_in_the_list_holds_that_cycle(qtbot, session):
    monitor = watch(qtbot, session)
    set_route(session, "Ezd", 2, 10)
    session.advance(1900)
    monitor.refresh()
    strip, first = monitor.strip, monitor.recorder.cycles[0]
    point = strip.mapFromScene(strip.getViewBox().mapViewToScene(QPointF(first.end - 200, 0.5)))
    qtbot.mouseClick(strip.viewport(), Qt.MouseButton.LeftButton, pos=point)
    session.advance(15_000)
    monitor.refresh()
    assert not monitor.follow.isChecked() and monitor.elements_title.text() == "Elements of cycle 1"

    monitor.follow.setChecked(True)
    monitor.refresh()
    assert strip.span[0] > first.end
    row = monitor.cycles.topLevelItem(len(monitor.cycles.rows) - 1)
    monitor.cycles.scrollToItem(row)
    qtbot.mouseClick(
        monitor.cycles.viewport(),
        Qt.MouseButton.LeftButton,
        pos=monitor.cycles.visualItemRect(row).topLeft() + QPoint(8, 4),
    )
    assert strip.span[0] < first.begin < first.end < strip.span[1]


def test_closed_it_no_longer_listens(qtbot, session):
    before = list(session.box.engine.relay_listeners)
    monitor = watch(qtbot, session)
    assert session.box.engine.relay_listeners != before
    monitor.close()
    assert session.box.engine.relay_listeners == before


def test_it_speaks_dutch(qtbot, session):
    set_language("nl")
    assert watch(qtbot, session).windowTitle() == "CVL-lijnmonitor"


def test_only_a_layout_with_a_line_offers_it(open_window):
    local = open_window(open_scenario("waalwijk"))
    assert "line monitor" not in local.menus.actions
    with pytest.raises(Refused, match="no onderpost"):
        LineMonitor(local.session)
    window = open_window(open_scenario("veenlijn"))
    window.menus.actions["line monitor"].trigger()
    assert window.line_monitor.isVisible()
    window.show_start_screen()
    assert window.line_monitor is None


def test_on_one_screen_it_opens_low_and_leaves_the_panel_to_be_worked(qtbot, open_window):
    window = open_window(open_scenario("veenlijn"))
    window.open_line_monitor()
    monitor, session = window.line_monitor, window.session
    tracks = window.page.panels.desk.viewport()
    assert monitor.geometry().top() >= tracks.mapToGlobal(tracks.rect().bottomLeft()).y()

    set_route(session, "Kvd", 2, 10)
    session.advance(5000)
    monitor.refresh()
    assert monitor.strip.titles == ["Commando", "Channel 2\nKvd, 9400 Hz"]
    assert monitor.queue.isVisible() and not monitor.elements.isVisible()
    monitor.everything.setChecked(True)
    assert len(monitor.strip.titles) == 5 and monitor.elements.isVisible()
