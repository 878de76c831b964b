import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from nxtableau.files.scenario import load
from nxtableau.gui.panel.rings import Why
from nxtableau.gui.window import modes
from nxtableau.training.actions import Action
from nxtableau.training.examiner.debrief import Mode as Way
from tests.gui.driving import choose, click, scenario_file, station


def ringed(window):
    view = window.page.panels.desk
    return [item.piece.names[0] for item in view.rings.round(Why.HINT)]


def take(open_window, way):
    window = open_window()
    click(window.page.exercises.ways[way])
    return window


def test_watching_tells_and_rings_each_step_and_skips_the_waits(open_window, wall, exercise):
    window = take(open_window, Way.WATCH)
    session, coach, began = window.session, window.page.coach, wall.seconds
    wall.run(session, lambda: session.box.actions[-1:] and session.box.actions[-1][1].thing == "beginknop 4")
    assert coach.text.text() == "First the route. It begins here.\nBeginknop 4 pressed."
    assert ringed(window) == ["beginknop 4"]
    wall.run(session, lambda: ringed(window) == ["eindknop 14"])
    assert wall.seconds - began > 3
    wall.run(session, lambda: coach.heading.text() == "The demonstration is over")
    assert session.box.now > 5 * 60_000
    assert wall.seconds - began < 40
    choose(coach, "Do it myself")
    assert window.mode is modes.PRACTICE


def test_no_step_goes_unseen_at_full_speed(open_window, wall, exercise):
    window = take(open_window, Way.WATCH)
    window.session.set_speed(60)
    for control in ("beginknop 4", "eindknop 14"):
        wall.run(window.session, lambda control=control: ringed(window) == [control], most=2)


def test_an_opened_file_offers_the_three_ways(open_window, exercise):
    window = open_window(load(exercise))
    coach = window.page.coach
    assert window.session.paused
    assert (coach.heading.text(), coach.text.text()) == ("<b>Les</b> 1 & {x}", "Bring <i>4401</i> in.")
    assert [each.text() for each in coach.buttons] == ["Practise", "Watch", "Exam"]
    choose(coach, "Exam")
    assert window.mode is modes.EXAM


def test_practice_shows_the_goal_and_a_hint_until_it_is_followed(open_window, wall, exercise):
    window = take(open_window, Way.PRACTICE)
    coach = window.page.coach
    choose(coach, "Start")
    assert coach.text.text() == "Train <u>4401</u> stands at sein 14."
    assert "<u>4401</u>" in window.page.goals.sheet.toPlainText()
    choose(coach, "Hint")
    assert coach.text.text().endswith("Press beginknop 4.")
    assert ringed(window) == ["beginknop 4"]
    window.session.act(Action("press", "beginknop 4"))
    assert (coach.heading.text(), ringed(window)) == ("Goal 1 of 1 (until 08:20)", [])


def test_the_time_limit_hands_the_exercise_in(open_window, qtbot, exercise):
    window = take(open_window, Way.EXAM)
    choose(window.page.coach, "Start the exam")
    window.session.advance(20 * 60_000)
    qtbot.waitUntil(lambda: window.debrief is not None)
    assert (window.debrief.mode, window.debrief.passed) == (Way.EXAM, False)
    assert window.offer.heading.text() == "The time is up."


@pytest.mark.parametrize("command", ["language nl", "panel integra", "again"])
def test_an_exam_gives_no_help_whatever_is_tried(open_window, wall, exercise, command):
    window = open_window(station())
    window.menus.actions["outside"].trigger()
    window.open_desk()
    window.open_file(exercise, modes.EXAM)
    window.activateWindow()
    choose(window.page.coach, "Start the exam")
    window.menus.actions[command].trigger()
    session, page = window.session, window.page
    session.set_paused(False)
    for key in (Qt.Key.Key_B, Qt.Key.Key_I, Qt.Key.Key_D, Qt.Key.Key_H):
        QTest.keyClick(page.panels.desk, key, Qt.KeyboardModifier.ControlModifier)
    wall.wait(session, 2)
    assert (window.mode, window.session, window.desk) == (modes.EXAM, session, None)
    assert page.panels.desk.outside is None
    assert not any(window.menus.actions[n].isEnabled() for n in ("outside", "desk", "demonstration", "guide"))
    assert "goals" not in page.docks
    assert "9A" not in page.log.toPlainText()
    assert sum(each.isVisible() for each in page.coach.buttons) == 1
    assert session.shift.examiner.hints_given == 0


def test_an_exam_is_not_disturbed_by_an_edit_and_draws_anew_each_time(open_window, qtbot, exercise):
    window = take(open_window, Way.EXAM)
    session, seeds = window.session, set()
    exercise.write_text(exercise.read_text().replace("9A", "99"))
    qtbot.wait(400)
    assert window.session is session
    assert not window.mistake.isVisible()
    for _ in range(3):
        window.menus.actions["again"].trigger()
        seeds.add(window.session.box.seed)
    assert len(seeds) > 1


def test_a_panel_type_that_a_goal_or_the_model_answer_does_not_fit_is_refused(
    open_window, exercise, tmp_path
):
    window = open_window(panel="integra")
    click(window.page.exercises.ways[Way.WATCH])
    assert "no model answer" in window.mistake.text.text()
    window.open_file(scenario_file(tmp_path, "goals: [{text: Druk, done: {press: beginknop 4}}]"))
    assert "The goal on line 3" in window.mistake.text.text()
    assert window.session is None


def test_a_trainee_who_thinks_better_of_handing_in_carries_on(open_window, exercise, questions):
    window = take(open_window, Way.EXAM)
    choose(window.page.coach, "Start the exam")
    questions.answer = "&Carry on"
    choose(window.page.coach, "Hand in")
    assert (questions.asked, window.debrief, window.session.paused) == (["Hand in now?"], None, False)


def test_a_hint_to_call_fills_in_the_telephone(open_window, tmp_path):
    text = """
        title: Kijken
        goals: [{text: Binnen., reach: {sein 4: yellow}}]
        steps: [{call: {functionaris: sectie onderzoeken}, sectie: A14T}]
    """
    window = open_window()
    window.start(load(scenario_file(tmp_path, text)), modes.PRACTICE)
    window.page.coach.give_hint()
    assert window.page.coach.text.text().endswith("Call functionaris: sectie onderzoeken (sectie A14T).")
    assert "sectie A14T vrij" in window.page.telephone.composer.preview.text()


def test_a_hint_does_not_take_a_colleagues_route_for_the_trainees_work(open_window, tmp_path):
    text = """
        title: Overgenomen
        events: [{do: [{press: beginknop 4}, {press: eindknop 14}]}]
        goals: [{text: Spoor 2., reach: {wissel 5B: reverse}}]
        steps: [{pull: beginknop 4}, {press: beginknop 4}, {press: eindknop 12}]
    """
    window = open_window()
    window.start(load(scenario_file(tmp_path, text)), modes.PRACTICE)
    window.session.advance(5000)
    window.session.act(Action("pull", "beginknop 4"))
    window.page.coach.give_hint()
    assert window.page.coach.text.text().endswith("Press beginknop 4.")
