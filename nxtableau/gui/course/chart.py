"""The time-distance chart. Importing pyqtgraph takes a while, so this is imported when it is first needed."""

from collections.abc import Sequence
from itertools import cycle
from typing import NamedTuple

import pyqtgraph as pg  # type: ignore[import-untyped]
from PySide6.QtCore import QCoreApplication, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QVBoxLayout, QWidget

from nxtableau.gui.course.wording import said
from nxtableau.gui.window import theme
from nxtableau.gui.window.widgets import label
from nxtableau.training.examiner.debrief import Debrief, FaultSpan, TrainPath
from nxtableau.training.examiner.wording import fault_words
from nxtableau.units import SECOND, clock_text

translate = QCoreApplication.translate


class Colours(NamedTuple):
    paper: str
    ink: str
    fault: str
    finding: str
    trains: tuple[str, ...]
    sharpness: int = 1  # pens count in device pixels, so they must grow with it


SCREEN = Colours(
    theme.BASE, theme.QUIET, theme.ACCENT, theme.ALARM, ("#7db8f0", "#8fd6a0", "#d0a6f0", "#e6e9ec")
)
PAPER = Colours("#ffffff", "#333b43", "#a86a00", "#c0281c", ("#1560a8", "#1d7a3c", "#7a3cb0", "#222222"), 3)

_TIME_STEPS = (5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 86400)  # s
_TIME_ROOM, _NAME_ROOM, _NUMBER_ROOM = 90, 16, 22  # px for a label
_LONGEST_NAME = 26
_Ticks = list[tuple[float, list[float]]]


class _TimeAxis(pg.AxisItem):  # type: ignore[misc]
    def __init__(self, start: int) -> None:
        super().__init__("bottom")
        self._start = start // SECOND

    def tickValues(self, low: float, high: float, size: float) -> _Ticks:
        step = next((s for s in _TIME_STEPS if s * size >= _TIME_ROOM * (high - low)), _TIME_STEPS[-1])
        first = int(low) + -(self._start + int(low)) % step
        return [(step, list(range(first, int(high) + 1, step)))]

    def tickStrings(self, values: Sequence[float], _scale: float, spacing: float) -> list[str]:
        return [clock_text(int(self._start + value) * SECOND, seconds=spacing < 60) for value in values]


class _SignalAxis(pg.AxisItem):  # type: ignore[misc]
    """Names as many of the signals as there is room for."""

    def __init__(self, names: dict[float, str]) -> None:
        super().__init__("left")
        self._names = names

    def tickValues(self, low: float, high: float, size: float) -> _Ticks:
        shown: list[float] = []
        for metres in sorted(self._names):
            if low <= metres <= high and (
                not shown or (metres - shown[-1]) * size >= _NAME_ROOM * (high - low)
            ):
                shown.append(metres)
        return [(1, shown)]

    def tickStrings(self, values: Sequence[float], _scale: float, _spacing: float) -> list[str]:
        names = [self._names[value] for value in values]
        return [name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 3] + "..." for name in names]


class Chart(QWidget):
    """Time runs to the right, and the panel's left end is at the bottom."""

    def __init__(self, debrief: Debrief, colours: Colours = SCREEN) -> None:
        super().__init__()
        self._debrief, self._colours = debrief, colours
        self.plot = self._new_plot()
        places = [metres for train in debrief.trains for _, metres in train.points]
        places += [landmark.metres for landmark in debrief.landmarks]
        self._low, self._high = min(places, default=0), max(places, default=0) + 1
        self._row = (self._high - self._low) * 0.055  # of labels above the tracks
        self._end = max(debrief.duration / SECOND, 30)
        for train, colour in zip(debrief.trains, cycle(colours.trains)):
            self._draw_train(train, colour)
        self._draw_faults()
        self._draw_findings()
        self._frame()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(self.plot, 1)
        key = translate(
            "Chart", "Each line is the head of a train. Yellow bars are faults, and numbers are the findings."
        )
        zoom = translate("Chart", "The wheel zooms in on time.")
        layout.addWidget(label(f"{key} {zoom}", "quiet", wrap=True))

    def _new_plot(self) -> pg.PlotWidget:
        names = {landmark.metres: landmark.name for landmark in self._debrief.landmarks}
        axes: dict[str, pg.AxisItem] = {"bottom": _TimeAxis(self._debrief.start), "left": _SignalAxis(names)}
        plot = pg.PlotWidget(background=self._colours.paper, axisItems=axes, enableMenu=False)
        plot.setAccessibleName(translate("Chart", "Time-distance chart"))
        plot.setAntialiasing(True)
        plot.hideButtons()
        plot.showGrid(x=True, y=True, alpha=0.2)
        plot.setMouseEnabled(x=True, y=False)
        for axis in axes.values():
            axis.setPen(self._colours.ink)
            axis.setTextPen(self._colours.ink)
            axis.setStyle(hideOverlappingLabels=False)
        longest = max(
            (plot.fontMetrics().horizontalAdvance(name[:_LONGEST_NAME]) for name in names.values()), default=0
        )
        axes["left"].setWidth(longest + 16)
        return plot

    def _frame(self) -> None:
        times = (-0.02 * self._end, 1.04 * self._end)
        self.plot.setLimits(xMin=times[0], xMax=times[1], minXRange=10)
        self.plot.setRange(
            xRange=times, yRange=(self._low - 1.3 * self._row, self._top + self._row), padding=0
        )

    def _write(self, text: str, colour: str, at: tuple[float, float], anchor: tuple[float, float]) -> None:
        backing = QColor(self._colours.paper)
        backing.setAlpha(190)
        item = pg.TextItem(text, colour, anchor=anchor, fill=backing)  # as plain text
        item.textItem.document().setDocumentMargin(1)
        item.setPos(*at)
        self.plot.addItem(item)

    def _draw_train(self, train: TrainPath, colour: str) -> None:
        times, places = [time / SECOND for time, _ in train.points], [metres for _, metres in train.points]
        self.plot.plot(times, places, pen=pg.mkPen(colour, width=2 * self._colours.sharpness), antialias=True)
        rising = places[-1] >= places[0]
        self._write(train.number, colour, (times[0], places[0]), (0, -0.1 if rising else 1.1))

    def _draw_faults(self) -> None:
        """At their place; above the tracks if they have none, or if another is drawn there at that time."""
        self._top = self._high + self._row
        drawn: list[tuple[float, FaultSpan]] = []
        for fault in self._debrief.faults:
            place = fault.metres
            if place is None or any(
                abs(place - other) < self._row and (span.end is None or span.end > fault.start)
                for other, span in drawn
            ):
                place, self._top = self._top, self._top + 1.3 * self._row
            drawn.append((place, fault))
            start, end = (
                fault.start / SECOND,
                (self._debrief.duration if fault.end is None else fault.end) / SECOND,
            )
            pen = pg.mkPen(self._colours.fault, width=5 * self._colours.sharpness)
            pen.setCapStyle(Qt.PenCapStyle.SquareCap)
            self.plot.plot([start, end + 0.01], [place, place], pen=pen)
            late = start > 0.7 * self._end
            text = f"{fault.thing}: {said(fault_words(fault.kind))}"
            self._write(text, self._colours.fault, (end if late else start, place), (int(late), 1.15))

    def _draw_findings(self) -> None:
        """Those close together in time are stacked."""
        colour, base, level, last = self._colours.finding, self._top + 0.3 * self._row, 0, -self._end
        for number, finding in enumerate(self._debrief.findings, 1):
            time = finding.time / SECOND
            level = (level + 1) % 4 if time - last < self._end / 40 else 0
            last, place = time, base + 1.4 * level * self._row
            self._top = max(self._top, place)
            self.plot.plot(
                [time, time],
                [self._low, place],
                pen=pg.mkPen(colour, width=self._colours.sharpness, style=Qt.PenStyle.DashLine),
            )
            disc = pg.ScatterPlotItem(
                [time], [place], size=_NUMBER_ROOM, brush=colour, pen=None, antialias=True, useCache=False
            )
            digits = pg.TextItem(str(number), self._colours.paper, anchor=(0.5, 0.5))
            digits.setPos(time, place)
            for item in (disc, digits):
                item.setZValue(1)
                self.plot.addItem(item)


def picture(debrief: Debrief, width: int = 740, height: int = 420) -> QImage:
    """For paper."""
    chart, sharpness = Chart(debrief, PAPER), PAPER.sharpness
    chart.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    chart.plot.setFixedSize(width, height)
    chart.show()
    chart.plot.grab()  # the axes find their sizes when first painted
    image = QImage(width * sharpness, height * sharpness, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(sharpness)
    image.fill(QColor(PAPER.paper))
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        chart.plot.scene().render(painter, QRectF(0, 0, width, height), QRectF(0, 0, width, height))
    chart.hide()
    chart.deleteLater()
    image.setDevicePixelRatio(1)
    return image
