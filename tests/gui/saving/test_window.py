import sys
import zipfile
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from nxtableau.files.autosave import load_autosave
from nxtableau.files.shifts import load_shift
from nxtableau.gui.saving.mishap import Mishaps
from nxtableau.gui.saving.recorded_log import RecordedLog
from nxtableau.gui.window import modes
from nxtableau.training.actions import Action
from tests.gui.driving import choose, click_on_panel, scenario_file, station

EXERCISE = """
    seed: random
    events:
      - do: {add train: 4401, from: A4}
    goals:
      - {text: Binnen, reach: {trein 4401: at sein 14}}
"""


@pytest.fixture
def typed(monkeypatch, tmp_path):
    """The user saves under `path` in every file dialog."""
    user = SimpleNamespace(path=tmp_path / "dienst.nxd")
    monkeypatch.setattr(QFileDialog, "exec", lambda _: user.path is not None)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(user.path)])
    return user


def working(window):
    """A route is set after 10 s, and the shift runs on to 30 s."""
    window.session.advance(10_000)
    for control in ("beginknop 4", "eindknop 14"):
        window.session.act(Action("press", control))
        window.session.advance(10_000)
    return window


def test_leaving_offers_to_save_and_stays_if_that_fails(
    open_window, questions, typed, tmp_path, own_settings
):
    window, good = working(open_window(station())), typed.path
    questions.answer = "&Save and end"
    for typed.path in (None, tmp_path / "absent" / "a.nxd"):
        window.show_start_screen()
        assert window.session
    assert "cannot write" in window.mistake.text.text()
    typed.path = good
    window.show_start_screen()
    assert (window.session, list(own_settings.rglob("*.nxa*"))) == (None, [])

    choose(window.page, "Open")
    session = window.session
    assert (session.box.now, session.paused, session.box.state("seinlampje 4")) == (30_000, True, "yellow")
    assert "Beginknop 4 pressed" in window.page.log.toPlainText()
    choose(window.offer, "Go on")
    assert (session.paused, window.offer.isVisible()) == (False, False)
    questions.asked.clear()
    assert window.may_leave()
    assert questions.asked == [], "nothing has happened since it was saved"


def test_the_slider_shows_the_past_plays_it_and_leaves_the_present_alone(open_window, qtbot, wall):
    window = working(open_window(station()))
    session, log = window.session, list(window.session.box.log.events)
    window.menus.actions["rewind"].trigger()
    slider = window.rewinder.bar.slider
    qtbot.waitUntil(lambda: slider.width() > 300)
    QTest.mouseClick(slider, Qt.MouseButton.LeftButton, pos=QPoint(slider.x_of(15_000), 15))
    qtbot.waitUntil(lambda: abs(session.box.now - 15_000) < 100)
    assert session.box.state("seinlampje 4") == "red"
    assert window.page.log.toPlainText() == "08:00:10  Beginknop 4 pressed."
    click_on_panel(window.page.panels.desk, "eindknop 12")
    assert "looking back" in window.rewinder.bar.text.text()
    assert window.keeper.record().time == 30_000

    session.set_paused(False)
    wall.run(session, lambda: session.paused)
    assert (slider.value(), session.box.log.events) == (30_000, log)
    choose(window.rewinder.bar, "Before the last action")
    qtbot.waitUntil(lambda: session.box.now == 19_999)
    choose(window.rewinder.bar, "Back to the present")
    assert (session.box.now, session.box.log.events, window.rewinder.bar) == (30_000, log, None)


def test_an_exam_resumes_as_an_exam_and_opens_up_once_handed_in(
    open_window, questions, typed, tmp_path, qtbot
):
    window = open_window()
    window.settings.trainee = "Anna"
    window.open_file(scenario_file(tmp_path, EXERCISE), modes.EXAM)
    window.session.advance(120_000)
    window.session.act(Action("call", "machinist 4401", "lastgeving STS", {"sein": "4"}))
    window.session.advance(20_000)
    window.menus.actions["save"].trigger()
    seed = window.session.box.seed
    window.open_file(typed.path)
    window.rewinder.look_back(0)
    assert (window.mode, window.session.box.seed, window.looking_back) == (modes.EXAM, seed, False)
    assert not window.menus.actions["rewind"].isEnabled()

    questions.answer = "&Hand in"
    window.office.hand_in()
    first, finding = typed.path.read_bytes(), window.debrief.findings[0]
    assert load_shift(typed.path).handed_in
    assert 'href="#1"' in window.page.findings.toHtml()
    window.page.findings.anchorClicked.emit(QUrl("#1"))
    qtbot.waitUntil(lambda: window.looking_back)
    assert window.session.box.now == finding.time - 1
    assert finding.title.en in window.rewinder.bar.text.text()
    window.rewinder.go_to(60_000)
    choose(window.rewinder.bar, "Take over from here")
    assert (window.mode, window.session.shift.examiner.findings) == (modes.PRACTICE, [])
    assert window.session.act(Action("press", "beginknop 4"))
    typed.path, earlier = tmp_path / "tweede.nxd", typed.path
    window.keeper.save()
    assert (earlier.read_bytes(), load_shift(typed.path).time) == (first, 60_000)


def test_taking_over_keeps_a_first_attempt_that_was_never_saved(open_window, own_settings):
    window = working(open_window(station()))
    window.rewinder.look_back(15_000)
    window.session.set_speed(30)
    window.rewinder.take_over()
    assert window.session.speed == 1
    assert load_shift(window.settings.recent[0]).time == 30_000
    assert load_autosave(next(own_settings.rglob("*.nxa"))).time == 15_000


def test_an_autosave_is_offered_only_when_its_program_is_gone(open_window, wall, own_settings):
    running = working(open_window(station()))
    running.session.set_speed(60)
    wall.wait(running.session, 44)
    window = open_window()
    window.resumer.offer_autosave()
    assert not window.offer.isVisible()
    path, reached = next(own_settings.rglob("*.nxa")), running.session.box.now
    path.with_stem("killed").write_bytes(path.read_bytes())
    window.resumer.offer_autosave()
    choose(window.offer, "Resume the shift")
    assert reached - 10_000 < window.session.box.now <= reached
    assert window.session.shift.deeds == running.session.shift.deeds


def test_an_autosave_that_cannot_be_written_is_told_once(open_window, own_settings):
    window = open_window(station())
    (own_settings / "nxtableau").mkdir(exist_ok=True)
    (own_settings / "nxtableau" / "autosave").write_text("in the way")
    working(window)
    assert "autosave does not work" in window.mistake.heading.text()
    window.mistake.hide()
    working(window)
    assert not window.mistake.isVisible()


@pytest.mark.parametrize(
    ("old", "new", "heading"),
    [
        ('[20000, "press", "eindknop 14"', '[20000, "press", "eindknop 12"', "differently from 08:00:20"),
        ("\\ntracks:", "\\nrails:", "cannot be played"),
    ],
)
def test_a_shift_that_goes_differently_still_shows_its_record(open_window, typed, old, new, heading):
    window = working(open_window(station()))
    window.keeper.save()
    typed.path.write_text(typed.path.read_text().replace(old, new))
    window.open_file(typed.path)
    assert heading in window.mistake.heading.text()
    assert window.debrief.duration == 30_000
    choose(window.mistake, "Recorded log")
    log = window.findChild(RecordedLog)
    assert "08:00:20" in log.text.toPlainText()
    log.close()


def test_an_unexpected_error_saves_the_shift_and_offers_a_report(
    open_window, typed, tmp_path, qtbot, monkeypatch
):
    def fail(_):
        raise ZeroDivisionError("never seen before")

    window = working(open_window(station()))
    monkeypatch.setattr(sys, "excepthook", Mishaps(window).hear)
    window.session.box.clock.listen("fail", fail)
    window.session.box.clock.after(0, "fail")
    window.session._timer.start(0)
    qtbot.waitUntil(window.mistake.isVisible)
    assert window.session.paused
    assert len(load_shift(window.settings.recent[0]).deeds) == 2
    typed.path = tmp_path / "report.zip"
    choose(window.mistake, "Save a report...")
    with zipfile.ZipFile(typed.path) as report:
        assert report.namelist() == ["error.txt", "shift.nxd"]
        assert b"never seen before" in report.read("error.txt")
