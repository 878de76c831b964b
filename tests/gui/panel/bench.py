"""A panel in a window, and a hand to work it."""

from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from nxtableau.gui.panel.view import PanelView
from nxtableau.gui.session import Session
from nxtableau.plan.timetable import Timetable
from nxtableau.training.scenario import Scenario
from nxtableau.training.shift import Shift
from tests.support import waalwijk

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
PLAIN, SHIFT, CTRL = (getattr(Qt.KeyboardModifier, f"{name}Modifier") for name in ("No", "Shift", "Control"))


def session_on(panel="begin-eindknop", plan=None, trains=False):
    plan = plan or waalwijk()
    timetable = plan.timetable if trains else Timetable(start=0)
    return Session(Shift(Scenario("Test", plan, panel, timetable, Path("t.yaml"), "t", Path("t.yaml"))))


class Bench:
    def __init__(self, session, part="lessenaar"):
        self.session, self.box = session, session.box
        self.view = PanelView(session, part)
        self.lines = []
        self.view.explained.connect(self.lines.append)
        self.view.resize(1366, 640)
        self.view.show()
        self.view.activateWindow()
        QTest.qWaitForWindowActive(self.view)

    def click(self, name, modifier=PLAIN, button=LEFT, **where):
        at = name if isinstance(name, QPoint) else self.view.point_of(name, **where)
        QTest.mouseClick(self.view.viewport(), button, modifier, at)
        self.session.advance(500)

    def drag(self, start, by, button=LEFT):
        at = start if isinstance(start, QPoint) else self.view.point_of(start)
        QTest.mousePress(self.view.viewport(), button, PLAIN, at)
        for share in (0.3, 0.6, 1):
            QTest.mouseMove(self.view.viewport(), at + by * share)
        QTest.mouseRelease(self.view.viewport(), button, PLAIN, at + by)
        self.session.advance(1000)

    def hover(self, name):
        QTest.mouseMove(self.view.viewport(), QPoint(1, 1))
        QTest.mouseMove(self.view.viewport(), self.view.point_of(name))
        return self.lines[-1]

    def key(self, key, modifier=PLAIN):
        QTest.keyClick(self.view.focusWidget(), key, modifier)
        self.session.advance(600)

    def type(self, text):
        for letter in text:
            QTest.keyClick(self.view.focusWidget(), letter)

    def done(self):
        return [" ".join(filter(None, (a.verb, a.thing, a.value))) for _, a in self.box.actions]

    def colour(self, name):
        """A little off the middle, where a lit lamp is nearly white."""
        picture = self.view.viewport().grab().toImage()
        return picture.pixelColor((self.view.point_of(name) + QPoint(2, 2)) * picture.devicePixelRatio())
