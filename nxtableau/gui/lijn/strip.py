"""The paper strip: a lane for the polarity, the synchronisation frequency and each channel."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pyqtgraph as pg  # type: ignore[import-untyped]
from msgspec import Struct
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QPainter, QTransform

from nxtableau import units
from nxtableau.cvl.reading import Reading, Role, Verdict
from nxtableau.cvl.recorder import CENTER, DOWN, Cycle, Recorder, Track
from nxtableau.cvl.table import DEAD, MARK, MINUS, PLUS, SPACE
from nxtableau.gui.lijn import words
from nxtableau.gui.window import theme

SHORTEST, LONGEST = 500, 60 * units.SECOND  # the time in view

_INDICATION = "#7fc4f5"
_FILLS = {Role.START: "#39424b", Role.CLOSING: "#39424b", Role.ONDERPOST: "#4b3f66", Role.GROUP: "#2c4a68"}
_PAYLOAD, _SPARE, _LOST = "#27493a", "#20262c", "#6b2f2f"
_AMISS = (Verdict.DISTURBED, Verdict.BROKEN_OFF, Verdict.NO_GROUP)
_LANE = 62  # px at least: a caption, the pen, and the elements' labels
# Shares of a lane, from its top.
_CAPTION, _HIGH, _LOW, _LABELS = 0.27, 0.34, 0.68, 0.73


class _Lane(Struct, frozen=True):
    title: str
    track: Track
    heights: Mapping[str, float]
    colour: str


class _ClockAxis(pg.AxisItem):  # type: ignore[misc]
    def __init__(self, time_of_day: Callable[[int], int]) -> None:
        super().__init__("bottom", maxTickLength=4)
        self._time_of_day = time_of_day

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        steps = (1, 2, 5, 10, 30)
        return [(next((s for s in steps if (high - low) / s < 10 * size), steps[-1]) * units.SECOND, 0)]

    def tickStrings(self, values: Sequence[float], *_: object) -> list[str]:
        return [units.clock_text(self._time_of_day(round(value))) for value in values]


class _Cells(pg.GraphicsObject):  # type: ignore[misc]
    """One item paints all the elements in view, which is far cheaper than an item for each."""

    def __init__(self) -> None:
        super().__init__()
        self.cycles: list[tuple[int, Cycle, Reading, str]] = []  # with its lane and its caption
        self.chosen: Cycle | None = None
        self.lanes = 0

    def boundingRect(self) -> QRectF:
        return QRectF(self.viewRect() or QRectF())

    def viewRangeChanged(self) -> None:
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: object) -> None:
        to_screen = painter.transform()
        view = to_screen.mapRect(self.boundingRect())
        painter.resetTransform()
        font = QFont(painter.font())
        font.setPixelSize(11)
        painter.setFont(font)
        painter.setPen(QColor(theme.RAISED))
        for lane in range(1, self.lanes):
            y = to_screen.map(QPointF(0, lane)).y()
            painter.drawLine(QPointF(view.left(), y), QPointF(view.right(), y))
        for lane, cycle, reading, caption in self.cycles:
            self._paint_cells(painter, to_screen, lane, cycle, reading)
            box = to_screen.mapRect(QRectF(cycle.begin, lane, cycle.end - cycle.begin, _CAPTION))
            box.setLeft(max(box.left(), view.left()) + 2)
            colour = theme.ACCENT if cycle is self.chosen else theme.TEXT
            painter.setPen(QColor(theme.ALARM if reading.verdict in _AMISS else colour))
            text = painter.fontMetrics().elidedText(caption, Qt.TextElideMode.ElideRight, int(box.width()))
            painter.drawText(box, Qt.AlignmentFlag.AlignBottom, text)

    def _paint_cells(
        self, painter: QPainter, to_screen: QTransform, lane: int, cycle: Cycle, reading: Reading
    ) -> None:
        painter.setPen(QColor(theme.TEXT))
        for cell in cycle.cells:
            box = to_screen.mapRect(
                QRectF(cell.begin, lane + _CAPTION, cell.end - cell.begin, 0.97 - _CAPTION)
            )
            meaning = reading.meaning(cell.number)
            fill = _FILLS.get(meaning, _SPARE) if isinstance(meaning, Role) else _PAYLOAD
            painter.fillRect(box.adjusted(0, 0, -1, 0), QColor(_LOST if cell.sign == DEAD else fill))
            if box.width() >= (15 if cell.number > 0 else 19):
                box.setTop(to_screen.map(QPointF(0, lane + _LABELS)).y())
                text = words.number(cell) + (f" {words.sign(cell.sign)}" if box.width() >= 40 else "")
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


class Strip(pg.PlotWidget):  # type: ignore[misc]
    dragged = Signal()  # the user has moved the paper
    picked = Signal(object)  # a Cycle

    def __init__(self, recorder: Recorder, time_of_day: Callable[[int], int]) -> None:
        super().__init__(
            background=theme.BASE, axisItems={"bottom": _ClockAxis(time_of_day)}, enableMenu=False
        )
        self._all_lanes = self._lanes = self._make_lanes(recorder)
        self._curves = [pg.PlotCurveItem(pen=pg.mkPen(lane.colour, width=2)) for lane in self._lanes]
        self._cells = _Cells()
        self._view = self.getViewBox()
        for item in (self._cells, *self._curves):
            self._view.addItem(item, ignoreBounds=True)
        self._view.invertY()
        self._view.setMouseEnabled(x=True, y=False)
        self._view.setLimits(minXRange=SHORTEST, maxXRange=LONGEST)
        self._view.setRange(xRange=(0, SHORTEST), padding=0)
        self._view.sigRangeChangedManually.connect(self.dragged)
        self.scene().sigMouseClicked.connect(self._clicked)
        self.hideButtons()
        self._arrange()
        self.setAccessibleName(self.tr("The line"))

    @property
    def span(self) -> tuple[float, float]:
        begin, end = self._view.viewRange()[0]
        return begin, end

    @property
    def titles(self) -> list[str]:
        return [lane.title for lane in self._lanes]

    def keep_to(self, channel: int | None) -> None:
        """Shows the polarity and this one channel, or with None every lane."""
        lanes = self._all_lanes
        if channel is not None:
            lanes = [lanes[0], *lanes[channel + 1 : channel + 2]]
        if [lane.title for lane in lanes] != self.titles:
            self._lanes = lanes
            self._arrange()

    def _arrange(self) -> None:
        self._cells.lanes = len(self._lanes)
        self._view.setYRange(0, len(self._lanes), padding=0)
        self._label_axes()
        self.setMinimumHeight(_LANE * len(self._lanes) + 24)

    def move_to(self, begin: float, end: float) -> None:
        self._view.setXRange(begin, end, padding=0)

    def draw(self, now: int, cycles: Sequence[tuple[Cycle, Reading, str]], chosen: Cycle | None) -> None:
        begin, end = self.span
        places = {lane.title: place for place, lane in enumerate(self._lanes)}
        for lane, curve in zip(self._all_lanes, self._curves, strict=True):
            curve.setVisible(lane.title in places)
            if (place := places.get(lane.title)) is None:
                continue
            levels = lane.track.between(begin, end)
            times = [max(time, begin) for time, _ in levels] + [min(now, end)] * bool(levels)
            curve.setData(
                [time for time in times for _ in range(2)][1:-1],
                [place + lane.heights[level] for _, level in levels for _ in range(2)],
            )
        self._cells.cycles = [
            (places[title], cycle, reading, caption)
            for cycle, reading, caption in cycles
            if (title := self._all_lanes[cycle.channel.number + 1 if cycle.channel else 0].title) in places
        ]
        self._cells.chosen = chosen
        self._cells.update()

    def _make_lanes(self, recorder: Recorder) -> list[_Lane]:
        middle = (_HIGH + _LOW) / 2
        polarity = {PLUS: _HIGH, DEAD: middle, MINUS: _LOW}
        frequency = {CENTER: 0.2, DOWN: 0.5, DEAD: 0.8}
        lanes = [
            _Lane(self.tr("Commando"), recorder.polarity, polarity, theme.ACCENT),
            _Lane(self.tr("Synchronisation") + "\n4050 Hz", recorder.synchronisation, frequency, theme.QUIET),
        ]
        for channel in recorder.table.channels:
            title = self.tr("Channel {number}").format(number=channel.number)
            title += f"\n{channel.post.name}, {channel.frequency} Hz"
            lanes.append(
                _Lane(title, recorder.channels[channel.number], {SPACE: _HIGH, MARK: _LOW}, _INDICATION)
            )
        return lanes

    def _label_axes(self) -> None:
        names = {MARK: "Mark", SPACE: "Space", DEAD: ""}
        titles = [(place + 0.5, lane.title) for place, lane in enumerate(self._lanes)]
        levels = [
            (place + height, words.sign(names.get(level, level)))
            for place, lane in enumerate(self._lanes)
            for level, height in lane.heights.items()
        ]
        self.showAxis("right")
        for side, ticks, colour in (("left", titles, theme.TEXT), ("right", levels, theme.QUIET)):
            axis = self.getAxis(side)
            axis.setTicks([ticks])
            axis.setStyle(tickLength=0, tickTextOffset=8)
            axis.setTextPen(colour)
            axis.setPen(theme.LINE)
            lines = (line for _, text in ticks for line in text.splitlines())
            axis.setWidth(
                max(axis.fixedWidth or 0, max(map(self.fontMetrics().horizontalAdvance, lines)) + 20)
            )
        self.getAxis("bottom").setTextPen(theme.QUIET)
        self.getAxis("bottom").setPen(theme.LINE)

    def _clicked(self, event: Any) -> None:
        point = self._view.mapSceneToView(event.scenePos())
        for lane, cycle, _, _ in self._cells.cycles:
            if lane == int(point.y()) and cycle.begin <= point.x() <= cycle.end:
                self.picked.emit(cycle)
