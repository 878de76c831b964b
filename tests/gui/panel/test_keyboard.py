import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QShortcut
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QToolTip, QVBoxLayout, QWidget

from nxtableau.gui.language import set_language
from nxtableau.gui.panel.view import PanelView
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.tableau import parts
from tests.gui.panel.bench import CTRL, SHIFT, session_on
from tests.tableau.plans import with_every_lamp

Key = Qt.Key


def test_everything_is_done_from_the_keyboard(bench):
    b = bench()
    b.type("4")
    b.key(Key.Key_Return)
    b.type("14")
    b.key(Key.Key_Left)
    assert b.view.focusWidget().accessibleName() == "Eindknop 14"
    b.key(Key.Key_Space)
    b.session.advance(2000)
    assert b.box.state("seinlampje 4") == "yellow"
    b.key(Key.Key_Right)
    b.key(Key.Key_Delete)
    b.key(Key.Key_Return, SHIFT)
    b.key(Key.Key_Return)
    b.key(Key.Key_Down, SHIFT)
    b.key(Key.Key_Return, CTRL)
    verbs = ["pull {}", "hold {}", "release {}", "set {} down", "mark {}"]
    assert b.done()[2:] == [verb.format("beginknop 14") for verb in verbs]


def test_the_focus_can_be_seen(bench):
    b = bench()
    b.type("4")
    before = b.view.grab().toImage()
    b.key(Key.Key_Up)
    assert b.view.focusWidget().accessibleName() == "Beginknop 2"
    assert b.view.grab().toImage() != before


@pytest.fixture
def window(qtbot):
    window = QWidget()
    window.field, window.view = QLineEdit(), PanelView(session_on())
    layout = QVBoxLayout(window)
    layout.addWidget(window.field)
    layout.addWidget(window.view)
    qtbot.addWidget(window)
    window.resize(1200, 600)
    with qtbot.waitActive(window):
        window.show()
    window.field.setFocus()
    return window


@pytest.mark.parametrize("key", [Key.Key_Tab, Key.Key_Backtab])
def test_tab_visits_every_control_and_then_leaves(window, key):
    controls, visited = window.view.session.box.desk.controls, []
    for _ in range(len(controls) + 1):
        QTest.keyClick(window.focusWidget(), key)
        visited.append(window.focusWidget().accessibleName().lower())
    assert sorted(visited[:-1]) == sorted(name.lower() for name in controls)
    assert window.field.hasFocus()


def test_f1_explains_what_is_under_the_pointer_wherever_the_focus_is(window):
    manual = []
    QShortcut("F1", window, lambda: manual.append(True))
    QTest.mouseMove(window.view.viewport(), window.view.point_of("lampje aarde"))
    QTest.keyClick(window.field, Key.Key_F1)
    assert "Lampje aarde" in QToolTip.text()
    assert "III (13)" in QToolTip.text()
    assert not manual
    for label in QApplication.topLevelWidgets():
        if label.windowType() == Qt.WindowType.ToolTip:
            label.hide()


def test_a_screen_reader_finds_names_states_and_places(bench, qtbot):
    b = bench()
    qtbot.waitUntil(lambda: bool(b.view.viewport().findChildren(QAbstractButton)))
    found, waiting = {}, [QAccessible.queryAccessibleInterface(b.view)]
    for node in waiting:
        found[node.text(QAccessible.Text.Name).lower()] = node
        waiting += [node.child(n) for n in range(node.childCount())]
    assert {name.lower() for name in b.box.desk.controls} | {"bezetspoorlampje a4t"} <= set(found)
    knob = found["beginknop 4"]
    assert knob.role() == QAccessible.Role.Button
    assert knob.rect().contains(b.view.viewport().mapToGlobal(b.view.point_of("beginknop 4")))
    assert isinstance(knob.object(), QAbstractButton)
    knob.object().click()
    b.session.advance(500)
    assert knob.text(QAccessible.Text.Description).startswith("Red:")


def test_hovering_tells_name_state_gestures_and_article_and_follows_the_lamp(bench):
    b = bench()
    line = b.hover("beginknop 4")
    assert line.startswith("Beginknop 4: Dark")
    assert all(words in line for words in ("right click", "drag up", "drag down", "II (12)"))
    b.click("beginknop 4")
    assert b.lines[-1].startswith("Beginknop 4: Red")
    assert "drag up" not in b.hover("beginknop 2")


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_every_control_and_lamp_is_explained_in_both_languages(qtbot, panel):
    session = session_on(panel, with_every_lamp())
    views = [PanelView(session, part) for part in parts(session.box.panel)]
    items = [item for view in views for item in view.plate.live]
    english = [item.explain() for item in items]
    set_language("nl")
    for item, text in zip(items, english, strict=True):
        assert text.title and text.state and text.article.startswith("B-voorschrift VI, I")
        assert bool(text.gestures) == bool(item.control)
        assert item.explain().state != text.state
