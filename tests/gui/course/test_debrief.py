import csv
import subprocess
import sys

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog, QLabel

from nxtableau.files.scenario import load
from nxtableau.gui.course import store
from nxtableau.gui.course.pdf import printable
from nxtableau.gui.window import modes
from nxtableau.training.actions import Action
from nxtableau.training.examiner.debrief import Mode as Way
from tests.gui.driving import choose, click, click_action, click_on_panel, click_row, scenario_file, station


def open_tab(tabs, place):
    QTest.mouseClick(tabs.tabBar(), Qt.MouseButton.LeftButton, pos=tabs.tabBar().tabRect(place).center())


def hand_in_at_once(window, path, questions):
    questions.answer = "&Hand in"
    window.open_file(path, modes.PRACTICE)
    choose(window.page.coach, "Start")
    choose(window.page.coach, "Hand in")


def test_an_exercise_is_taken_from_start_screen_to_exported_debrief_by_mouse(
    open_window, wall, exercise, trainee, saved
):
    window = open_window()
    course = window.page.exercises
    click_row(course.tree, course.items[0])
    click(course.ways[Way.PRACTICE])
    session, page = window.session, window.page
    choose(page.coach, "Start")
    for control in ("beginknop 4", "eindknop 14"):
        click_on_panel(page.panels.desk, control)
        wall.wait(session, 1)
    click_action(page.bar, page.bar.speeds[60])
    wall.run(session, lambda: page.coach.heading.text() == "Ready to hand in")
    choose(page.coach, "Hand in")

    page = window.page
    assert (page.score.text(), page.verdict.text()) == ("100", "Passed")
    assert page.facts.text().startswith(trainee.name)
    assert {each.textFormat() for each in page.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
    assert "Train <u>4401</u> stands at sein 14." in page.goals.toPlainText()
    open_tab(page.tabs, 1)
    assert ("08:00:00", "fault", "Fault on wissel 9A: motor dead") in page.timeline.rows
    assert page.chart is None
    open_tab(page.tabs, 2)
    written = [item.toPlainText() for item in page.chart.plot.plotItem.items if hasattr(item, "toPlainText")]
    assert written == ["4401", "wissel 9A: motor dead"]

    choose(page, "Save as HTML...")
    choose(page, "Save as PDF...")
    (html,), (pdf,) = saved.glob("*.html"), saved.glob("*.pdf")
    assert "&lt;s&gt;Anna&lt;/s&gt;" in html.read_text(encoding="utf-8")
    printed = printable(window.debrief, "en").toPlainText()
    assert "<s>Anna</s>" in printed
    assert "<b>Les</b> 1 & {x}" in printed
    assert b"/Subtype /Image" in pdf.read_bytes()
    assert b"/Count 2" in pdf.read_bytes()

    choose(page, "Start screen")
    course = window.page.exercises
    assert [item.text(2) for item in course.items] == ["100, passed", ""]
    assert course.tree.currentItem() is course.items[1]


def test_the_name_is_asked_once_and_each_trainee_has_his_own_progress(
    open_window, exercise, trainee, questions
):
    window = open_window()
    for _ in range(2):
        hand_in_at_once(window, exercise, questions)
    assert trainee.asked == 1
    assert questions.asked == ["Hand in now?"] * 2
    course = open_window().page.exercises
    assert (course.who.text(), course.items[0].text(2)) == (f"Trainee: {trainee.name}", "0, not passed")
    window = course.window()
    trainee.name = "Bas"
    click(course.renamer)
    assert window.page.exercises.items[0].text(2) == ""


def test_a_remark_is_made_in_practice_and_kept_for_the_debrief_in_an_exam(
    open_window, wall, exercise, questions
):
    questions.answer = "&Hand in"
    for mode in (modes.PRACTICE, modes.EXAM):
        window = open_window()
        window.open_file(exercise, mode)
        session, coach = window.session, window.page.coach
        click(coach.buttons[0])
        session.act(Action("mark", "wisselsleutel 1"))
        session.act(Action("set", "wisselsleutel 1", "up"))
        wall.wait(session, 2)
        (finding,) = session.shift.examiner.findings
        assert (finding.should.en in coach.text.text()) == (mode is modes.PRACTICE)
        choose(coach, "Hand in")
        for text in (finding.done.en, finding.should.en, finding.article):
            assert text in window.page.findings.toPlainText()


def test_a_free_shift_goes_on_after_its_debrief_and_is_not_counted(open_window, trainee):
    window = open_window(station())
    session = window.session
    session.act(Action("press", "beginknop 4"))
    window.menus.actions["debrief"].trigger()
    window.menus.actions["language nl"].trigger()
    assert window.page.timeline.rows[-1][2] == "Beginknop 4 gedrukt"
    choose(window.page, "Terug naar de dienst")
    assert window.session is session
    assert window.in_progress
    assert (trainee.asked, store.results_folder().exists()) == (0, False)


def test_the_model_answer_after_an_exam_has_the_same_draw(open_window, exercise, questions):
    window = open_window()
    hand_in_at_once(window, exercise, questions)
    seed = window.debrief.seed
    choose(window.page, "Watch the model answer")
    assert (window.mode, window.session.box.seed) == (modes.DEMONSTRATION, seed)


def test_a_result_that_cannot_be_kept_is_still_shown(open_window, exercise, questions, own_settings):
    window = open_window()
    (own_settings / "nxtableau" / "results").write_text("in the way")
    hand_in_at_once(window, exercise, questions)
    assert window.mistake.heading.text().startswith("This result has not been kept")
    assert window.page.verdict.text() == "Not passed"


def test_a_folder_of_results_becomes_one_table(open_window, exercise, questions, saved, monkeypatch):
    window = open_window()
    hand_in_at_once(window, exercise, questions)
    choose(window.page, "Save the result...")
    (result,) = saved.glob("*.nxr")
    (saved / "damaged.nxr").write_text("{")
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(saved))
    window.menus.actions["csv"].trigger()
    lines = (saved / "results.csv").read_text(encoding="utf-8-sig").splitlines()
    _, row = csv.reader(lines, delimiter=";")
    assert "<b>Les</b> 1 & {x}" in row
    assert "damaged.nxr" in window.mistake.text.text()

    other = open_window()
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(result), ""))
    other.menus.actions["result"].trigger()
    assert other.debrief == window.debrief


def test_the_chart_of_a_shift_in_which_nothing_happened_can_be_opened(open_window, tmp_path):
    window = open_window(load(scenario_file(tmp_path, "title: Leeg")))
    window.menus.actions["debrief"].trigger()
    open_tab(window.page.tabs, 2)
    assert not window.page.chart.grab().isNull()


def test_the_start_screen_builds_no_box_and_loads_no_chart():
    script = """if True:
        import sys
        from PySide6.QtWidgets import QApplication
        from nxtableau.gui.app import open_window
        from nxtableau.training.box import Box
        Box.__init__ = None
        app = QApplication([])
        assert len(open_window(None, None).page.exercises.entries) >= 20
        assert "pyqtgraph" not in sys.modules
    """
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
