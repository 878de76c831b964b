"""The strips of the bandschrijver as one picture, so that an hour costs no more to draw than a second."""

import numpy as np
import pyqtgraph as pg  # type: ignore[import-untyped]
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from nxtableau.gui.window import theme
from nxtableau.relays.trace import History

DOWN, UP, MOVING, BLANK = range(4)  # what a relay did within one column of pixels
_PAPER, _RULE, _FILL, _PEN = range(4)
_COLOURS = (theme.BASE, theme.RAISED, "#463f2a", theme.ACCENT)


def columns(history: History, relay: str, edges: NDArray[np.float64], now: int) -> NDArray[np.int64]:
    """For the times between each two edges. However short a pulse is, it leaves its line."""
    counts = np.searchsorted(np.asarray(history.times(relay), dtype=np.int64), edges, side="left")
    found = (counts[:-1] + history.began_up(relay)) % 2
    found[counts[1:] > counts[:-1]] = MOVING
    found[(edges[:-1] > now) | (edges[1:] <= history.known_since(relay))] = BLANK
    return found


def _patterns(height: int, thick: int) -> NDArray[np.uint8]:
    """A strip's pixels from top to bottom, for each kind of column."""
    high, low = round(height * 0.22), round(height * 0.8)
    made = np.full((height, 4), _PAPER, dtype=np.uint8)
    made[-1] = _RULE
    made[high:low, UP] = _FILL
    made[high : high + thick, UP] = made[low - thick : low, DOWN] = made[high:low, MOVING] = _PEN
    return made


class Pens(pg.GraphicsObject):  # type: ignore[misc]
    """Strip n lies from y = n to n + 1; x is the time in ms."""

    def __init__(self, history: History) -> None:
        super().__init__()
        self._history = history
        self.relays: list[str] = []
        self.now = 0

    def boundingRect(self) -> QRectF:
        return QRectF(self.viewRect() or QRectF())

    def viewRangeChanged(self) -> None:
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: object) -> None:
        seen, to_screen = self.boundingRect(), painter.transform()
        ratio, view = painter.device().devicePixelRatioF(), to_screen.mapRect(seen)
        edges = np.linspace(seen.left(), seen.right(), max(2, round(view.width() * ratio) + 1))
        patterns = _patterns(max(4, round(abs(to_screen.m22()) * ratio)), max(1, round(1.2 * ratio)))
        palette = np.array([QColor(colour).rgb() for colour in _COLOURS], dtype=np.uint32)[patterns]
        painter.resetTransform()
        for place in range(max(0, int(seen.top())), min(len(self.relays), int(seen.bottom()) + 1)):
            pixels = palette.take(columns(self._history, self.relays[place], edges, self.now), axis=1)
            height, width = pixels.shape
            image = QImage(pixels.data, width, height, QImage.Format.Format_RGB32)
            image.setDevicePixelRatio(ratio)
            painter.drawImage(QPointF(view.left(), to_screen.map(QPointF(0, place)).y()), image)
