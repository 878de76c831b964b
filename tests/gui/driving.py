"""Works the real window as a user does, against a wall clock that the test turns."""

from textwrap import dedent

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from nxtableau.files import library
from nxtableau.files.scenario import load


class WallClock:
    """Stands in for `time` in the session. `run` fires the session's own timer when it would have fired."""

    def __init__(self):
        self.seconds = 1000.0

    def monotonic(self):
        return self.seconds

    def run(self, session, until, most=1200):
        """`most` is in simulated seconds."""
        last = session.box.now + most * 1000
        while not until():
            assert session.box.now < last, "it did not happen"
            assert session._timer.isActive(), "the clock has stopped"
            self.seconds += session._timer.interval() / 1000
            session._timer.timeout.emit()

    def wait(self, session, seconds):
        end = session.box.now + seconds * 1000
        self.run(session, lambda: session.box.now >= end, seconds + 1)


def station(panel=None):
    return load(library.layouts()["waalwijk"], panel)


def scenario_file(folder, text, name="oefening.yaml"):
    path = folder / name
    path.write_text("format: 1\nlayout: waalwijk\n" + dedent(text), encoding="utf-8")
    return path


def click(widget):
    assert widget.isVisible()
    assert widget.isEnabled()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def click_action(bar, action):
    click(bar.widgetForAction(action))


def click_on_panel(view, name, button=Qt.MouseButton.LeftButton):
    QTest.mouseClick(view.viewport(), button, pos=view.point_of(name))


def click_row(view, item):
    view.scrollToItem(item)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualItemRect(item).center())


def pick_station(window, title):
    stations = window.page.stations
    click_row(stations, stations.findItems(title, Qt.MatchFlag.MatchExactly)[0])


def choose(holder, text):
    """Clicks the visible button with this text."""
    QApplication.processEvents()
    click(next(each for each in holder.findChildren(QPushButton) if each.isVisible() and each.text() == text))
