"""The time slider, above the panel while looking back."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QSlider, QStyle, QVBoxLayout

from nxtableau.gui.course.wording import finding_heading
from nxtableau.gui.saving.session import KeptSession
from nxtableau.gui.window import theme
from nxtableau.gui.window.card import Choice
from nxtableau.gui.window.widgets import button, label, row
from nxtableau.training.examiner.debrief import Finding
from nxtableau.training.past.timeline import just_before
from nxtableau.training.shift import HINT
from nxtableau.units import MINUTE, SECOND, clock_text

_STEP = 10 * SECOND
_SETTLE = 40  # ms; a drag asks for more moments than can be shown
_HANDLE = 12  # px
_STYLE = f"""
QSlider {{ min-height: 30px; }}
QSlider::groove {{ height: 6px; background: {theme.BASE}; border-radius: 3px; }}
QSlider::sub-page {{ background: {theme.SELECTED}; border-radius: 3px; }}
QSlider::handle {{ width: {_HANDLE}px; margin: -5px 0; background: {theme.TEXT}; border-radius: 4px; }}
QSlider::handle:focus {{ background: {theme.ACCENT}; }}
"""


class _Slider(QSlider):
    """With a mark for each finding. A click goes straight to that place, or to the mark there."""

    def __init__(self, end: int, marks: list[int]) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(0, end)
        self.setSingleStep(SECOND)
        self.setPageStep(MINUTE)
        self.setStyleSheet(_STYLE)
        self._marks = marks

    def x_of(self, time: int) -> int:
        return _HANDLE // 2 + QStyle.sliderPositionFromValue(0, self.maximum(), time, self.width() - _HANDLE)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = round(event.position().x())
        time = QStyle.sliderValueFromPosition(0, self.maximum(), x - _HANDLE // 2, self.width() - _HANDLE)
        near = (mark for mark in self._marks if abs(self.x_of(mark) - x) <= _HANDLE // 3)
        self.setValue(min(near, key=lambda mark: abs(mark - time), default=time))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme.ALARM))
            for x in set(map(self.x_of, self._marks)):
                painter.drawPolygon([QPoint(x - 5, 0), QPoint(x + 5, 0), QPoint(x, 7)])


class TimeBar(QFrame):
    """The first of the `choices` stands out."""

    wanted = Signal(int)

    def __init__(self, session: KeptSession, findings: Sequence[Finding], choices: Sequence[Choice]) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._session = session
        end, worst_last = session.timeline.end, sorted(findings, key=lambda finding: finding.points)
        self._findings = {just_before(each.time): each for each in worst_last if each.time <= end}
        self.slider = _Slider(end, list(self._findings))
        self.slider.setAccessibleName(self.tr("Moment in the shift"))
        self.text = label(wrap=True)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE)
        self._settle.timeout.connect(lambda: self.wanted.emit(self.slider.value()))
        self.slider.valueChanged.connect(self._moved)
        words = row(label(self.tr("Looking back"), "heading"), self.text)
        words.setSpacing(10)
        words.setStretch(1, 1)
        for place, (text, do) in enumerate(choices):
            words.addWidget(button(text, do, "" if place else "main"))
        earlier = button("\N{MINUS SIGN}10 s", partial(self._shift, -_STEP))
        later = button("+10 s", partial(self._shift, _STEP))
        undo = button(self.tr("Before the last action"), self._undo)
        undo.setStatusTip(self.tr("A finding often comes a while after the action that caused it."))
        first, last = (label(clock_text(session.box.time_of_day(time)), "quiet") for time in (0, end))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 6, 12, 4)
        layout.setSpacing(2)
        layout.addLayout(words)
        layout.addLayout(row(first, self.slider, last, undo, earlier, later))
        self.setFocusProxy(self.slider)
        session.ticked.connect(self._follow)
        session.trainee_refused.connect(self.text.setText)
        self._follow()

    def stop(self) -> None:
        """Before it goes."""
        self._settle.stop()
        self._session.ticked.disconnect(self._follow)

    def _shift(self, ms: int) -> None:
        self.slider.setValue(self.slider.value() + ms)

    def _undo(self) -> None:
        done = (deed for deed in reversed(self._session.shift.deeds) if deed.action != HINT)
        self.slider.setValue(next((just_before(deed.time) for deed in done), 0))

    def _moved(self) -> None:
        if not self._settle.isActive():
            self._settle.start()

    def _follow(self) -> None:
        now = self._session.box.now
        if not self._settle.isActive():
            self.slider.blockSignals(True)
            self.slider.setValue(now)
            self.slider.blockSignals(False)
        if finding := self._findings.get(now):
            text = self.tr("Just before this finding. {finding}")
            self.text.setText(text.format(finding=finding_heading(finding)))
        else:
            self.text.setText(self.tr("Drag to a moment, or let the clock run to see what was done."))
