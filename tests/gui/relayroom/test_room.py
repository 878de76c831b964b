import subprocess
import sys
from itertools import combinations

import pytest
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QFontMetricsF, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from nxtableau.cli.common import open_scenario
from nxtableau.files import library
from nxtableau.gui.relayroom.ink import sheet_font
from nxtableau.gui.relayroom.opening import show_relay
from nxtableau.gui.relayroom.room import RACKS, RECORDER
from nxtableau.gui.session import Session
from nxtableau.gui.window import modes, theme
from nxtableau.training.actions import Action
from nxtableau.training.relayroom.symbols import Label, marks
from nxtableau.training.shift import Shift
from tests.gui.driving import click, click_action, station
from tests.support import set_route

LEFT = Qt.MouseButton.LeftButton


def exercise():
    return open_scenario(str(library.layouts()["waalwijk"].parent / "exercises" / "01-eerste-trein.yaml"))


def enter(window, **how):
    room = window.relay_room.enter(**how)
    room.resize(1280, 720)
    QApplication.processEvents()
    return room


def point_of(room, source):
    paper = room.circuits.view.paper
    return paper.point_of(next(cell for cell in paper.sheet.block.cells if cell.part.source == source))


def menu_of(room, source):
    at = point_of(room, source)
    QApplication.sendEvent(
        room.circuits.view.paper, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, at)
    )
    room.entries.menu.hide()
    return {action.text(): action for action in room.entries.menu.actions()}


def saved(room, button, path):
    room.saver.ask_where = lambda *_: path
    next(a for a in button.menu().actions() if a.text().startswith(path.suffix[1:].upper())).trigger()
    return path.read_bytes()


def test_clicking_through_breaking_and_saving(open_window, tmp_path):
    window = open_window(station())
    room, box = enter(window), window.session.box
    show_relay(window, "4 HR")
    QTest.mouseClick(room.circuits.view.paper, LEFT, pos=point_of(room, "4 BGZR"))
    assert room.circuits.title.text() == "4 BGZR"
    click(room.circuits.back)
    assert room.circuits.full_name.text() == "Home relay"

    menu_of(room, "4 GLPR")["&Break this contact"].trigger()
    set_route(box, "4", "14")
    box.advance(1000)
    assert (box.state("relais 4 BGZR"), box.state("sein 4")) == ("up", "red")
    menu_of(room, "4 GLPR")["&Mend this contact"].trigger()
    box.advance(1000)
    assert box.state("sein 4") == "yellow"
    menu_of(room, "4 HR")["Fault: stuck &down"].trigger()
    box.advance(1000)
    assert box.state("sein 4") == "red"

    assert b">4 BGZR<" in saved(room, room.circuits.save, tmp_path / "a.svg")
    assert saved(room, room.circuits.save, tmp_path / "a.pdf").startswith(b"%PDF")

    room.tabs.setCurrentIndex(RACKS)
    QTest.keyClicks(room.finder.field, "wissel 5")
    (unit,) = room.racks.rack.placed
    QTest.mouseClick(room.racks.rack, LEFT, pos=unit.tiles["5 RR"].center())
    assert room.circuits.isVisible()
    assert room.circuits.owner == "5 RR"


def test_the_real_letters_fit_the_room_that_the_layout_keeps(open_window):
    room = enter(open_window(station()))
    paper = room.circuits.view.paper
    metrics = QFontMetricsF(sheet_font(paper.font()))
    for owner in ("4 BGZR", "4 GLPR", "POR", "1 WZKR", "sein 4", "WVR"):
        room.show_circuit(owner)
        labels = [mark for mark in marks(room.sight, paper.sheet) if isinstance(mark, Label)]
        boxes = [
            QRectF(m.x - (wide := metrics.horizontalAdvance(m.text)) / 2, m.y - 10, wide, 13) for m in labels
        ]
        assert len(boxes) > 3
        assert not [pair for pair in combinations(boxes, 2) if pair[0].intersects(pair[1])]


def test_an_exam_has_no_relay_room_and_practice_one_without_faults(open_window):
    window = open_window()
    window.start(exercise(), modes.PRACTICE)
    window.session.act(Action("fault", "relais 4 HR", "stuck down"))
    trainees, instructors = enter(window), enter(window, as_instructor=True)
    for room in (trainees, instructors):
        room.show_circuit("4 HR")
    assert not any("Fault" in text or "Mend" in text for text in menu_of(trainees, "4 HR"))
    assert not any("Break" in text for text in menu_of(trainees, "4 GLPR"))
    assert "&Mend this relay" in menu_of(instructors, "4 HR")

    def entries():
        return {action.text() for action in window.menuBar().findChildren(type(window.page.bar.pause))}

    assert {"Rela&y room", "&Next relay change"} <= entries()
    window.start(exercise(), modes.EXAM)
    show_relay(window, "4 HR")
    assert window.relay_room.rooms == {}
    assert not {"Rela&y room", "&Next relay change"} & entries()


def test_the_room_comes_back_on_a_new_session(open_window):
    window = open_window(station())
    enter(window).show_circuit("5 RR")
    window.start(station())
    (room,) = window.relay_room.rooms.values()
    assert (room.isVisible(), room.circuits.owner, room.sight.box) == (True, "5 RR", window.session.box)


def test_the_bandschrijver_shows_and_measures_what_happened_before_it_was_opened(open_window, tmp_path):
    window = open_window(station())
    set_route(window.session.box, "4", "12")
    window.session.advance(12_000)
    room = enter(window)
    room.tabs.setCurrentIndex(RECORDER)
    QApplication.processEvents()
    page, history = room.recorder, window.session.shift.history
    band = page.band
    assert page.subjects.currentText() == "4 - 12"

    def at(relay, time, height=0.5):
        point = QPointF(time, page.relays.index(relay) + height)
        return band.mapFromScene(band.getViewBox().mapViewToScene(point))

    picked, picture = history.last_moved("4 HR"), band.grab().toImage()
    assert picture.pixelColor(at("4 HR", picked - 300)) == QColor(theme.BASE)
    assert picture.pixelColor(at("4 HR", picked + 300)) != QColor(theme.BASE)

    for relay in ("4 BGZR", "4 HR"):
        QTest.mouseClick(band.viewport(), LEFT, pos=at(relay, history.last_moved(relay)) + QPoint(3, 0))
    assert "100 ms" in page.interval.text()  # the pick-up time of a B-relay
    before = band.span
    click(page.closer)
    assert band.span[1] - band.span[0] == pytest.approx((before[1] - before[0]) / 2)

    assert f"{picked},4 HR,up".encode() in saved(room, page.save, tmp_path / "a.csv")
    assert f"#{picked}\n".encode() in saved(room, page.save, tmp_path / "a.vcd")
    click(page.clear)
    assert saved(room, page.save, tmp_path / "a.csv") == b"ms,relay,state\n"
    page.show_relays(list(window.session.box.network.relays)[:80])
    assert QImage.fromData(saved(room, page.save, tmp_path / "a.png")).height() >= 80 * 16


def test_stepping_goes_from_relay_to_relay_with_the_panel_following(open_window):
    window = open_window(station())
    room, session = enter(window), window.session
    session.set_paused(True)
    session.act(Action("press", "beginknop 4"))
    changes = []
    session.changed.connect(lambda: changes.append(session.box.state("seinlampje 4")))
    click_action(room.bar, room.slow.step)
    assert room.statusBar().currentMessage() == "After 35 ms: 4 GLPR picks"  # NX book 3.2.2
    assert (changes, session.paused) == (["red"], True)
    assert window.page.bar.clock.text() == "08:00:00.035"


def test_slow_motion_keeps_pace_and_leaves_no_jump_behind(wall):
    session = Session(Shift(station()))
    session.set_speed(1 / 100)
    session.set_paused(False)
    began = wall.seconds
    wall.wait(session, 0.2)
    assert wall.seconds - began == pytest.approx(20, abs=0.2)
    wall.seconds += 0.09
    session.set_speed(60)
    session.set_paused(True)
    assert session.box.now <= 201


def test_the_window_starts_without_loading_the_room():
    check = (
        "import sys, nxtableau.cli.main, nxtableau.gui.app; "
        "print([m for m in sys.modules if m.endswith(('pyqtgraph', 'numpy', 'relayroom.room', '.symbols'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", check], text=True).strip() == "[]"


def test_the_history_goes_back_with_a_rewind(open_window):
    window = open_window(station())
    session, history = window.session, window.session.shift.history
    session.set_paused(True)
    for verb in ("press", "pull"):
        session.advance(1000)
        session.act(Action(verb, "beginknop 4"))
    session.advance(1000)
    session.jump(1500)
    assert history.changes(["4 GLPR"]) == [(1035, "4 GLPR", True)]
    session.jump(None)
    assert history.changes(["4 GLPR"]) == [(1035, "4 GLPR", True), (2019, "4 GLPR", False)]


def test_a_step_with_no_relay_on_its_way_loses_little_time_and_says_so(open_window):
    window = open_window(station())
    room = enter(window)
    click_action(room.bar, room.slow.step)
    assert window.session.box.now <= 15_000
    assert "no relay" in room.statusBar().currentMessage().lower()


def test_the_trainees_room_hides_faults_once_the_instructor_has_come(open_window):
    window = open_window(station())
    assert not enter(window).sight.veiled
    window.open_desk()
    assert [room.sight.veiled for room in window.relay_room.rooms.values() if room.isVisible()] == [True]
    assert not enter(window, as_instructor=True).sight.veiled
