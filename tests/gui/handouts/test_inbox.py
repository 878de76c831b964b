import shutil

import pytest
from PySide6.QtCore import QMimeData, QPoint, QStandardPaths, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from nxtableau.cli import desktop
from nxtableau.files import handouts, library
from nxtableau.files.places import data_folder
from nxtableau.files.scenario import load
from nxtableau.gui.window import modes

# Qt 6.8 has no other way to make the event.
pytestmark = pytest.mark.filterwarnings("ignore:.*QDragEnterEvent:DeprecationWarning")

FIRST = library.exercises()["waalwijk/01-eerste-trein"]


@pytest.fixture
def lesson(tmp_path):
    (folder := tmp_path / "les 3").mkdir()
    shutil.copy(FIRST, folder)
    (folder / "02.yaml").write_text("format: 1\ntitle: Tweede\nlayout: waalwijk\n")
    return folder


def drop(window, *paths):
    """In the middle, as a file manager does that would rather move them."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    actions = Qt.DropAction.MoveAction | Qt.DropAction.CopyAction
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(QPoint(600, 300), actions, data, Qt.MouseButton.LeftButton, Qt.ShiftModifier)
        QApplication.sendEvent(window.windowHandle(), event)
        assert event.isAccepted()
        assert event.dropAction() == Qt.DropAction.CopyAction
    QApplication.processEvents()


def titles(window):
    return [entry.title for entry in window.page.exercises.entries]


def test_a_dropped_folder_is_on_the_start_screen_from_then_on(open_window, lesson):
    window = open_window()
    drop(window, lesson)
    assert window.offer.heading.text() == "'les 3' has been added"
    assert window.page.exercises.entry.name == "les 3/01-eerste-trein"
    shutil.rmtree(lesson)
    assert titles(open_window())[-2:] == ["De eerste trein", "Tweede"]


def test_a_drop_on_the_panel_opens_one_file_and_a_handout_leaves_the_shift_be(open_window, lesson):
    window = open_window(load(FIRST))
    drop(window, lesson / "02.yaml")
    session = window.session
    assert (window.scenario.title, handouts.kept()) == ("Tweede", [])
    drop(window, shutil.make_archive(lesson, "zip", lesson))
    assert window.session is session
    window.offer.buttons[0].click()
    assert titles(window)[-1] == "Tweede"


def test_its_results_are_not_those_of_a_bundled_exercise_of_the_same_name(open_window, lesson):
    window = open_window()
    window.settings.trainee = "Cursist"
    window.open_file(lesson)
    window.open_file(window.page.exercises.entry.path, modes.WAYS["practice"])
    window.office._mark()
    window.show_start_screen()
    course = window.page.exercises
    marked = [entry.name for entry, item in zip(course.entries, course.items, strict=True) if item.text(2)]
    assert marked == ["les 3/01-eerste-trein"]


def test_replacing_and_removing_ask_first(open_window, lesson, questions):
    window = open_window()
    drop(window, lesson)
    drop(window, lesson)
    assert questions.asked == []
    (lesson / "02.yaml").unlink()
    drop(window, lesson)
    window.inbox.remove(handouts.kept()[0])
    assert "Tweede" in titles(window)
    questions.answer = "&Replace"
    drop(window, lesson)
    assert "Tweede" not in titles(window)
    questions.answer = "&Remove"
    window.inbox.remove(handouts.kept()[0])
    assert len(titles(window)) == len(library.exercises())


def test_what_cannot_be_taken_is_explained(open_window, lesson, tmp_path):
    window = open_window()
    (tmp_path / "half.zip").write_bytes(b"PK")
    drop(window, tmp_path / "half.zip")
    assert "damaged" in window.mistake.text.text()
    drop(window, *lesson.iterdir())
    assert "Drop one file" in window.mistake.text.text()


def test_a_start_from_an_icon_complains_in_a_box(monkeypatch):
    shown = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()))
    monkeypatch.setattr("nxtableau.gui.window.theme.apply", lambda: None)
    assert desktop.main(["weg.yaml"]) == 2
    assert "there is no file 'weg.yaml'" in shown[0]


def test_the_data_folder_is_the_one_that_qt_would_choose(monkeypatch):
    monkeypatch.undo()
    usual = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    assert data_folder().as_posix() == f"{usual}/nxtableau"


def test_a_station_says_which_handout_it_is_from(open_window, lesson):
    shutil.copy(library.layouts()["waalwijk"], lesson / "eigen.yaml")
    window = open_window()
    window.open_file(lesson)
    found = window.page.stations.findItems("Waalwijk", Qt.MatchFlag.MatchStartsWith)
    assert [item.text() for item in found] == ["Waalwijk", "Waalwijk  (les 3)"]
