"""Slow motion, and the step to the next relay change."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QWidget

from nxtableau.gui.language import current_language
from nxtableau.gui.session import SLOW_SPEEDS, Session
from nxtableau.gui.window.clock_bar import speed_text
from nxtableau.gui.window.widgets import command, switch
from nxtableau.training.relayroom.stepping import interval_text

_MOST_NAMED = 8


class SlowMotion(QObject):
    told = Signal(str)  # what a step has brought
    moved = Signal(list)  # the names of those relays

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.speeds = {speed: self._speed(parent, speed) for speed in SLOW_SPEEDS}
        group = QActionGroup(self)
        for action in self.speeds.values():
            group.addAction(action)
        self.step = command(parent, self.tr("&Next relay change"), self._step, "F8")
        session.pace_changed.connect(self._show_pace)
        self._show_pace()

    def _speed(self, parent: QWidget, speed: float) -> QAction:
        return switch(parent, speed_text(speed), False, lambda _: self._session.set_speed(speed))

    def _show_pace(self) -> None:
        for speed, action in self.speeds.items():
            action.setChecked(speed == self._session.speed)

    def _step(self) -> None:
        session = self._session
        session.set_paused(True)
        began = session.box.now
        moved = session.step()
        took = interval_text(session.box.now - began, current_language())
        if not moved:
            text = self.tr("{time} later no relay has moved. Work a button, or step again.")
            idle = self.tr("No relay is about to move. Work a button, and step again.")
            self.told.emit(text.format(time=took) if session.box.now > began else idle)
            return
        verbs = {True: self.tr("{relay} picks"), False: self.tr("{relay} drops")}
        changes = [verbs[up].format(relay=relay) for relay, up in moved[:_MOST_NAMED]]
        changes += ["\N{HORIZONTAL ELLIPSIS}"] * (len(moved) > _MOST_NAMED)
        self.told.emit(self.tr("After {time}: {changes}").format(time=took, changes=", ".join(changes)))
        self.moved.emit([relay for relay, _ in moved])
