import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QAbstractScrollArea, QComboBox, QHeaderView, QSlider, QWidget

from nxtableau.files.scenario import load
from nxtableau.gui.window import modes
from nxtableau.gui.window.start_screen import StartScreen
from nxtableau.training.actions import Action
from tests.gui.driving import click, click_action, click_on_panel, pick_station, scenario_file, station

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_a_timetabled_train_is_taken_through_waalwijk_by_mouse_alone(open_window, wall):
    window = open_window()
    pick_station(window, "Waalwijk")
    click(window.page.stations.start)
    session, page = window.session, window.page
    box = session.box

    def press(*names):
        for name in names:
            click_on_panel(page.panels.desk, name)
            wall.wait(session, 0.5)

    click_action(page.bar, page.bar.speeds[60])
    wall.run(session, page.sounders.signs["zoemer"].isVisible)
    press("aankondigingsknop 4")
    assert not page.sounders.signs["zoemer"].isVisible()
    press("beginknop 4", "eindknop 14")
    wall.run(session, lambda: page.trains.rows[0][-1] == "at the platform")
    assert page.trains.rows[0] == ("4401", "A4", "A16", "1", "08:00", "08:04", "", "at the platform")
    press("beginknop 14", "eindknop A16")
    wall.run(session, lambda: box.state("trein 4401") == "gone")

    told = [line[10:] for line in page.log.toPlainText().splitlines() if "4401" in line]
    assert told == [
        "Train 4401 enters the area at A4.",
        "Train 4401 has arrived at platform 1.",
        "Train 4401 has left the area at A16.",
    ]
    assert "4401" not in [row[0] for row in page.trains.rows]


def test_the_panel_gets_most_of_a_small_screen(open_window):
    window = open_window(station())
    assert (window.width(), window.height()) == (1366, 768)
    assert window.page.panels.width() * window.page.panels.height() > 0.55 * 1366 * 768


def test_a_delay_shows_only_once_it_has_come_about(open_window, tmp_path):
    text = "timetable: {delays: 10 h, trains: [{number: 1, from: A4, at: '8:01'}]}"
    window = open_window(load(scenario_file(tmp_path, text)))
    assert window.session.box.traffic.due["1"].delay > 10 * 60_000
    assert window.page.trains.rows == [("1", "A4", "", "", "08:01", "non-stop", "", "expected")]
    window.session.advance(4 * 60_000)
    assert window.page.trains.rows[0][-2:] == ("+3 min", "expected")


def test_the_language_changes_without_losing_the_shift(open_window):
    window = open_window(station())
    session = window.session
    session.act(Action("press", "beginknop 4"))
    session.advance(1000)
    window.menus.actions["outside"].trigger()
    window.menus.actions["language nl"].trigger()
    assert window.session is session
    assert not session.paused
    assert window.page.log.toPlainText() == "08:00:00  Beginknop 4 gedrukt."
    assert window.menus.actions["outside"].isChecked()
    window.menus.actions["language en"].trigger()
    assert window.page.log.toPlainText() == "08:00:00  Beginknop 4 pressed."


def test_a_briefing_waits_for_the_trainee_and_stays_plain_text(open_window, tmp_path):
    window = open_window(load(scenario_file(tmp_path, "title: <i>A</i>\nbriefing: <b>Let op</b> {x}")))
    coach = window.page.coach
    assert window.session.paused
    assert (coach.heading.text(), coach.text.text()) == ("<i>A</i>", "<b>Let op</b> {x}")
    assert coach.text.textFormat() == coach.heading.textFormat() == Qt.TextFormat.PlainText
    click(coach.buttons[0])
    assert not window.session.paused
    assert not coach.isVisible()
    assert window.page.docks["briefing"].widget().toPlainText() == "<b>Let op</b> {x}"


def test_a_demonstration_tells_its_steps_and_hands_over(open_window, wall, tmp_path):
    text = "steps: [{press: beginknop 4}, {press: eindknop 14}, {expect: {sein 4: yellow}, within: 9 s}]"
    window = open_window(load(scenario_file(tmp_path, text)))
    wall.wait(window.session, 2)
    assert window.session.box.actions == []
    window.menus.actions["demonstration"].trigger()
    coach = window.page.coach
    wall.run(window.session, lambda: "step 2 of 3" in coach.heading.text())
    assert coach.text.text() == "Eindknop 14 pressed."
    wall.run(window.session, lambda: coach.heading.text() == "The demonstration is over")
    click(coach.buttons[0])
    assert window.mode is modes.WORK
    assert window.session.box.actions == []


@pytest.mark.parametrize("command", ["start", "again", "panel v-nx", "guide", "quit"])
def test_a_shift_in_progress_is_not_thrown_away_without_asking(open_window, questions, command):
    window = open_window(station())
    session = window.session
    session.act(Action("press", "beginknop 4"))
    questions.answer = "&Carry on"
    window.menus.actions[command].trigger()
    assert questions.asked == ["End this shift?"]
    assert window.session is session
    assert window.isVisible()
    assert not session.paused
    assert window.menus.panel_choice.currentData() == "begin-eindknop"
    questions.answer = "&End the shift"
    window.menus.actions[command].trigger()
    assert window.session is not session


def test_another_panel_type_drops_steps_that_do_not_fit_but_never_events(open_window, tmp_path):
    window = open_window(load(scenario_file(tmp_path, "steps: [{press: beginknop 4}]")))
    window.menus.actions["panel integra"].trigger()
    assert "seinknop 4" in window.session.box.desk.controls
    assert not window.menus.actions["demonstration"].isEnabled()
    window.menus.actions["panel begin-eindknop"].trigger()
    assert window.menus.actions["demonstration"].isEnabled()

    window.open_file(scenario_file(tmp_path, "events: [{do: [{fault: {beginknop 4: stuck}}]}]", "b.yaml"))
    window.menus.actions["panel integra"].trigger()
    assert window.session.box.panel.name == "begin-eindknop"
    assert "line 3 of b.yaml" in window.mistake.text.text()


def test_a_split_panel_goes_on_two_screens_and_comes_back(open_window):
    window = open_window(station("integra-split"))
    panels = window.page.panels
    upper = panels.views["signaleringstoestel"]
    window.menus.actions["two_screens"].trigger()
    assert upper.isVisible()
    assert upper.window() is not window
    assert panels.desk.window() is window
    upper.window().close()
    assert upper.isVisible()
    assert upper.window() is window
    assert not window.menus.actions["two_screens"].isChecked()


def test_the_keyboard_works_the_window(open_window):
    window = open_window(station())
    page = window.page
    for key in (Qt.Key.Key_P, Qt.Key.Key_6, Qt.Key.Key_B, Qt.Key.Key_M):
        QTest.keyClick(page.panels.desk, key, CONTROL)
    assert (window.session.paused, window.session.speed) == (True, 60)
    assert window.outside_visible
    assert window.settings.muted
    QTest.keyClick(page.panels.desk, Qt.Key.Key_F6)
    assert page.trains.hasFocus()
    QTest.keyClick(page.trains, Qt.Key.Key_F11)
    assert window.isFullScreen()
    QTest.keyClick(page.trains, Qt.Key.Key_W, CONTROL)
    assert isinstance(window.page, StartScreen)


def test_every_control_has_a_name_for_a_screen_reader(open_window):
    start, shift = open_window(), open_window(station())
    shift.open_desk()
    for window in (start, shift, shift.desk):
        for widget in filter(QWidget.isVisible, window.findChildren(QWidget)):
            if isinstance(widget, QAbstractScrollArea | QComboBox | QSlider) and not isinstance(
                widget, QHeaderView
            ):
                assert widget.accessibleName(), widget
            elif isinstance(widget, QAbstractButton) and widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
                assert widget.text() or widget.accessibleName(), widget


def test_a_split_panel_has_the_lists_at_its_side_while_it_is_in_one_window(open_window, qtbot):
    window = open_window(station("integra-split"))
    page = window.page
    upper, desk = page.panels.views.values()
    assert desk.sceneRect().width() * desk.magnification > 900
    assert page.docks["trains"].x() >= page.panels.width()
    before = upper.height()
    window.menus.actions["outside"].trigger()
    assert upper.height() > before + 40
    window.menus.actions["two_screens"].trigger()
    qtbot.waitUntil(lambda: page.panels.width() == 1366)


def test_zooming_follows_the_keyboard_into_a_plate(open_window):
    panels = open_window(station("integra-split")).page.panels
    upper, desk = panels.views.values()
    upper.setFocus(Qt.FocusReason.TabFocusReason)
    before = upper.magnification, desk.magnification
    panels.zoom(2)
    assert (upper.magnification, desk.magnification) == pytest.approx((2 * before[0], before[1]))


def test_the_bvs_opens_from_the_menu_and_goes_with_the_shift(open_window):
    window = open_window(station())
    window.menus.actions["bvs"].trigger()
    bvs = window.bvs
    assert bvs.isVisible()
    assert "Waalwijk" in bvs.windowTitle()
    window.menus.actions["start"].trigger()
    assert not bvs.isVisible()


def test_a_recording_is_shown_without_its_fractions_of_seconds(open_window, wall, tmp_path):
    steps = "steps: [{press: beginknop 4}, {wait: 3.145 s}, {press: eindknop 12}]"
    window = open_window()
    window.start(load(scenario_file(tmp_path, f"title: Opname\n{steps}")), modes.DEMONSTRATION)
    coach = window.page.coach
    wall.run(window.session, lambda: coach.text.text().startswith("Wait"))
    assert (coach.heading.text(), coach.text.text()) == ("Demonstration: step 1 of 2", "Wait 3 s.")


def test_a_long_status_line_ends_in_dots(open_window):
    line = open_window(station()).statusBar()
    line.showMessage("beginknop " * 60)
    assert line.shown().startswith("beginknop beginknop")
    assert line.shown().endswith("\N{HORIZONTAL ELLIPSIS}")
