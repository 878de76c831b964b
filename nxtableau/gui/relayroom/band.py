"""The paper of the bandschrijver: strips under each other, a clock below them, and two cursors."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import pyqtgraph as pg  # type: ignore[import-untyped]
from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QImage, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QScrollBar

from nxtableau.gui.relayroom.ink import sheet_font
from nxtableau.gui.relayroom.pens import Pens
from nxtableau.gui.window import theme
from nxtableau.relays.trace import History
from nxtableau.units import DAY, HOUR, MINUTE, SECOND, clock_text

SHORTEST, LONGEST = 50, DAY  # the time in view

_LOWEST, _HIGHEST = 16, 36  # px for a strip
_AXIS = 26
_SNAP = 8  # px from which a cursor jumps onto a change
_CURSORS = {"A": "#6db8f2", "B": theme.GOOD}
_TICKS = (
    *(10, 20, 50, 100, 200, 500),
    *(count * unit for unit in (SECOND, MINUTE) for count in (1, 2, 5, 10, 30)),
    *(count * HOUR for count in (1, 2, 6, 12)),
)


def exact_time(ms: int) -> str:
    return f"{clock_text(ms)}.{ms % SECOND:03}"


class _ClockAxis(pg.AxisItem):  # type: ignore[misc]
    def __init__(self, time_of_day: Callable[[int], int]) -> None:
        super().__init__("bottom", pen=theme.LINE, textPen=theme.QUIET, maxTickLength=4)
        self._time_of_day = time_of_day

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        return [(next((step for step in _TICKS if (high - low) / step < size / 110), _TICKS[-1]), 0)]

    def tickStrings(self, values: Sequence[float], _scale: float, spacing: float) -> list[str]:
        text = exact_time if spacing < SECOND else clock_text
        return [text(self._time_of_day(round(value))) for value in values]


class Band(pg.PlotWidget):  # type: ignore[misc]
    dragged = Signal()  # the user has moved the paper
    measured = Signal()  # a cursor has moved
    asked = Signal(str, QPoint)  # for the menu of a strip

    def __init__(self, history: History, time_of_day: Callable[[int], int]) -> None:
        axis = _ClockAxis(time_of_day)
        super().__init__(background=theme.BASE, axisItems={"bottom": axis}, enableMenu=False)
        self._history = history
        self.pens = Pens(history)
        self.scroller = QScrollBar()  # for its owner to put beside it
        self.scroller.valueChanged.connect(self._fit)
        self._view = self.getViewBox()
        self._view.addItem(self.pens, ignoreBounds=True)
        self._view.invertY()
        self._view.setMouseEnabled(x=True, y=False)
        self._view.setLimits(minXRange=SHORTEST, maxXRange=LONGEST)
        self._view.setRange(xRange=(0, SECOND), yRange=(0, 1), padding=0)
        self._view.sigRangeChangedManually.connect(self.dragged)
        self.cursors = {name: self._cursor(name, colour) for name, colour in _CURSORS.items()}
        self._next = "A"
        self.scene().sigMouseClicked.connect(self._clicked)
        self.hideButtons()
        axis.setHeight(_AXIS)
        names = self.getAxis("left")
        names.setPen(theme.LINE)
        names.setTextPen(theme.TEXT)
        names.setStyle(
            tickLength=0, tickTextOffset=8, tickFont=sheet_font(self.font()), textFillLimits=[(0, 9)]
        )
        self.setAccessibleName(self.tr("Strips"))

    def _cursor(self, name: str, colour: str) -> Any:
        place = {"position": 0.02 if name == "A" else 0.06, "color": theme.BASE, "fill": colour}
        pen, pointed = pg.mkPen(colour, width=2), pg.mkPen(theme.TEXT, width=2)
        line = pg.InfiniteLine(movable=True, pen=pen, hoverPen=pointed, label=name, labelOpts=place)
        line.setCursor(Qt.CursorShape.SplitHCursor)
        line.hide()
        line.sigDragged.connect(self.measured)
        line.sigPositionChangeFinished.connect(partial(self._let_go, name))
        self._view.addItem(line, ignoreBounds=True)
        return line

    @property
    def span(self) -> tuple[float, float]:
        begin, end = self._view.viewRange()[0]
        return begin, end

    def move_to(self, begin: float, end: float) -> None:
        self._view.setXRange(begin, end, padding=0)

    def show_relays(self, relays: list[str]) -> None:
        self.pens.relays = relays
        names = self.getAxis("left")
        names.setTicks([[(place + 0.5, name) for place, name in enumerate(relays)]])
        names.setWidth(max(map(self.fontMetrics().horizontalAdvance, relays), default=0) + 24)
        self._fit()

    def draw(self, now: int) -> None:
        self.pens.now = now
        self.pens.update()

    def time_at(self, cursor: str) -> int | None:
        line = self.cursors[cursor]
        return round(line.value()) if line.isVisible() else None

    def put(self, cursor: str, time: float) -> None:
        self.cursors[cursor].setValue(round(time))
        self.cursors[cursor].show()
        self.measured.emit()

    def whole_picture(self) -> QImage:
        """With the strips that are scrolled out of view too."""
        size, scrolled = self.size(), self.scroller.value()
        self.resize(size.width(), max(size.height(), len(self.pens.relays) * _LOWEST + _AXIS + 2))
        self.getPlotItem().layout.activate()
        picture: QImage = self.grab().toImage()
        self.resize(size)
        self.scroller.setValue(scrolled)
        return picture

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if "cursors" in vars(self):  # pyqtgraph also calls this while it is being made
            self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows take cursor A from change to change, and with Shift cursor B."""
        if event.key() not in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            super().keyPressEvent(event)
            return
        cursor = "B" if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else "A"
        (begin, end), time = self.span, self.time_at(cursor)
        time = round(begin) if time is None else time
        changes = self._changes_around(time, self.pens.relays)
        if event.key() == Qt.Key.Key_Right:
            time = min((change for change in changes if change > time), default=time)
        else:
            time = max((change for change in changes if change < time), default=time)
        self.put(cursor, time)
        if not begin <= time <= end:
            self.move_to(time - (end - begin) / 2, time + (end - begin) / 2)
        self.dragged.emit()

    def _fit(self) -> None:
        count, room = len(self.pens.relays), max(_LOWEST, self.height() - _AXIS - 2)
        in_view = room / min(max(room // max(1, count), _LOWEST), _HIGHEST)
        self.scroller.setRange(0, max(0, count - int(in_view)))
        self.scroller.setPageStep(int(in_view))
        self.scroller.setVisible(self.scroller.maximum() > 0)
        self._view.setYRange(self.scroller.value(), self.scroller.value() + in_view, padding=0)
        self.pens.update()

    def _changes_around(self, time: float, relays: Sequence[str]) -> list[int]:
        return [
            change
            for times in map(self._history.times, relays)
            for change in times[max(0, bisect_left(times, time) - 1) : bisect_right(times, time) + 1]
        ]

    def _snap(self, cursor: str, time: float, relays: Sequence[str]) -> None:
        reach = _SNAP * self._view.viewPixelSize()[0]
        near = (change for change in self._changes_around(time, relays) if abs(change - time) <= reach)
        self.put(cursor, min(near, key=lambda change: abs(change - time), default=time))

    def _let_go(self, cursor: str, line: Any) -> None:
        self._snap(cursor, line.value(), self.pens.relays)

    def _clicked(self, event: Any) -> None:
        point = self._view.mapSceneToView(event.scenePos())
        strip = self.pens.relays[max(0, int(point.y())) :][:1]
        if event.button() == Qt.MouseButton.RightButton and strip:
            self.asked.emit(strip[0], event.screenPos().toPoint())
        elif event.button() == Qt.MouseButton.LeftButton and point.x() >= self.span[0]:
            self._snap(self._next, point.x(), strip)
            self._next = "B" if self._next == "A" else "A"
            self.dragged.emit()
