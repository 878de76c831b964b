import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtTest import QTest

from nxtableau.files.scenario import load
from nxtableau.gui.language import set_language
from nxtableau.gui.panel.rings import Why
from nxtableau.gui.window import modes
from nxtableau.training.actions import Action
from tests.gui.driving import choose, click_action, click_on_panel, scenario_file

EXERCISE = """
    title: Storing
    timetable: {start: "8:00", trains: []}
    events:
      - do:
          - fault: {wissel 5A: obstructed}
    goals:
      - {text: Sein 4 veilig, reach: {sein 4: yellow}}
"""


@pytest.fixture
def window(open_window, tmp_path):
    window = open_window(load(scenario_file(tmp_path, "title: Leeg\ntimetable: {start: '8:00', trains: []}")))
    window.session.set_paused(True)
    return window


def work(window, *controls):
    for name in controls:
        click_on_panel(window.page.panels.desk, name)
        window.session.advance(500)


def said(window):
    return window.page.why.sheet.text.toPlainText().replace("\xa0", " ")


def ringed(window):
    return {item.piece.names[0] for item in window.page.panels.desk.rings.round(Why.CAUSE)}


def test_f3_answers_for_what_is_under_the_pointer_and_stays_live(window, qtbot):
    view = window.page.panels.desk
    work(window, "wisselsleutel 5", "beginknop 4", "eindknop 14")
    assert window.page.why.sheet is None
    QTest.mouseMove(view.viewport(), view.point_of("beginknop 4"))
    assert "F3" in window.statusBar().currentMessage()
    QTest.keyClick(view, Qt.Key.Key_F3)
    assert "Sein 4 stays red because wissel 5 is held reverse: wisselsleutel 5 is up.\n4 HR down" in said(
        window
    )
    assert ringed(window) == {"wisselsleutel 5", "wisselstandwijzer 5A", "wisselstandwijzer 5B"}
    view.hand.turn(view.plate.named("wisselsleutel 5")[0], 1)
    window.session.advance(10_000)
    qtbot.waitUntil(lambda: "work eindknop 14 again" in said(window))
    assert ringed(window) == {"eindknop 14"}
    choose(window, "Close")
    assert not ringed(window)
    assert not window.page.docks["why"].isVisible()


def test_by_keyboard_and_by_middle_click(window):
    view = window.page.panels.desk
    QTest.keyClicks(view, "8")
    QTest.keyClick(view, Qt.Key.Key_F3)
    assert said(window).startswith("Sein 8 stays red")
    click_on_panel(view, "wisselstandwijzer 3", Qt.MouseButton.MiddleButton)
    assert said(window) == "Wissel 3 lies normal and is free."
    assert window.session.box.actions == []


def test_the_button_explains_the_last_press_or_else_lets_one_point(window):
    click_action(window.page.bar, window.page.why.button)
    work(window, "beginknop 4")
    assert said(window).startswith("Sein 4 stays red because no route")
    assert window.session.box.actions == []
    work(window, "eindknop 14")
    click_action(window.page.bar, window.page.why.button)
    assert said(window).startswith("Eindknop 14 did nothing")


def test_a_relay_in_the_chain_opens_its_circuit(window, monkeypatch):
    opened = []
    monkeypatch.setattr("nxtableau.gui.relayroom.opening.show_relay", lambda *given: opened.append(given))
    work(window, "beginknop 4", "eindknop 12")
    click_action(window.page.bar, window.page.why.button)
    text = window.page.why.sheet.text
    text.anchorClicked.emit(QUrl(text.document().find("AGZR").charFormat().anchorHref()))
    assert opened == [(window, "4 AGZR")]


def test_practice_names_no_fault_and_an_exam_has_no_why(open_window, tmp_path):
    set_language("nl")
    scenario = load(scenario_file(tmp_path, EXERCISE))
    window = open_window(scenario)
    window.start(scenario, modes.PRACTICE)
    work(window, "beginknop 4", "eindknop 12")
    window.session.advance(10_000)
    window.menus.actions["why"].trigger()
    assert "Sein 4 blijft rood, want wissel 5A heeft geen controle in de omgelegde stand.\n" in said(window)

    window.start(scenario, modes.EXAM)
    view = window.page.panels.desk
    QTest.mouseMove(view.viewport(), view.point_of("beginknop 8"))
    QTest.keyClick(view, Qt.Key.Key_F3)
    click_on_panel(view, "beginknop 8", Qt.MouseButton.MiddleButton)
    assert "F3" not in window.statusBar().currentMessage()
    assert "why" not in {*window.page.docks, *window.menus.actions}


def test_the_instructors_fault_is_named_only_on_his_desk(window):
    window.open_desk()
    desk = window.desk
    window.session.act(Action("fault", "wissel 5A", "obstructed"))
    work(window, "beginknop 4", "eindknop 12")
    window.session.advance(10_000)
    window.menus.actions["why"].trigger()
    assert "wissel 5A is not detected" in said(window)
    assert "obstructed" not in said(window)
    desk.tabs.setCurrentWidget(desk.why)
    assert "fault on wissel 5A: obstructed" in desk.why.sheet.text.toPlainText()
    assert desk.panels.desk.picking

    window.rewinder.look_back()
    window.menus.actions["why"].trigger()
    assert "obstructed" not in said(window)
