"""The clock, with pause and the speeds."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QToolBar, QToolButton, QWidget

from nxtableau.gui.session import SPEEDS, Session
from nxtableau.gui.window import theme
from nxtableau.gui.window.widgets import command, label, switch
from nxtableau.units import SECOND, clock_text


def speed_text(speed: float) -> str:
    return (f"1/{1 / speed:.0f}" if speed < 1 else f"{speed:.0f}") + "\N{MULTIPLICATION SIGN}"


class ClockBar(QToolBar):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, movable=False, iconSize=QSize(20, 20))
        self.setObjectName("clock")
        self.setWindowTitle(self.tr("Clock"))
        self.toggleViewAction().setVisible(False)
        self._session = session
        self.clock = label(role="clock")
        self.clock.setAccessibleDescription(self.tr("Clock"))
        self.addWidget(self.clock)
        self.pause = command(
            self, self.tr("&Pause"), lambda: session.set_paused(not session.paused), "Ctrl+P"
        )
        self._pause_button = self.add(self.pause, with_text=True)
        self._pause_button.setMinimumWidth(self.fontMetrics().horizontalAdvance(self.tr("&Resume")) + 40)
        self.speeds = {speed: self._speed(place + 1, speed) for place, speed in enumerate(SPEEDS)}
        group = QActionGroup(self)
        for speed, action in self.speeds.items():
            group.addAction(action)
            self.add(action).setAccessibleName(self.tr("Speed {speed} times").format(speed=speed))
        self._slow = label(role="sign")
        self._slow_sign = self.addWidget(self._slow)
        self._paused = label(self.tr("PAUSED"), "sign")
        self._paused_sign = self.addWidget(self._paused)
        session.ticked.connect(self._show_time)
        session.pace_changed.connect(self._show_pace)
        self._show_time()
        self._show_pace()

    def add(self, action: QAction, *, with_text: bool = False) -> QToolButton:
        self.addAction(action)
        made = self.widgetForAction(action)
        assert isinstance(made, QToolButton)
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        if with_text:
            made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        return made

    def _speed(self, key: int, speed: int) -> QAction:
        return switch(self, speed_text(speed), False, lambda _: self._session.set_speed(speed), f"Ctrl+{key}")

    def _show_time(self) -> None:
        session = self._session
        now = session.box.time_of_day()
        fine = session.speed < 1 or session.stepped
        self.clock.setText(clock_text(now) + (f".{now % SECOND:03}" if fine else ""))

    def _show_pace(self) -> None:
        paused = self._session.paused
        self.pause.setText(self.tr("&Resume") if paused else self.tr("&Pause"))
        self.pause.setIcon(theme.icon("play" if paused else "pause"))
        self._paused_sign.setVisible(paused)
        self._slow.setText(speed_text(self._session.speed))
        self._slow_sign.setVisible(self._session.speed < 1 and not paused)
        for speed, action in self.speeds.items():
            action.setChecked(speed == self._session.speed)
