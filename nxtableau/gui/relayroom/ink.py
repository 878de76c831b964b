"""Paints the strokes of a sheet in the colours of the window."""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

from nxtableau.gui.window import theme
from nxtableau.training.relayroom.sheet import TEXT
from nxtableau.training.relayroom.symbols import Ink, Label, Mark, Ring, weight

COLOURS = {
    Ink.DEAD: "#8a96a1",
    Ink.FED: "#6db8f2",
    Ink.FLOWING: theme.ACCENT,
    Ink.TEXT: theme.TEXT,
    Ink.QUIET: theme.QUIET,
    Ink.BROKEN: "#ff5a4d",
}


def sheet_font(font: QFont) -> QFont:
    made = QFont(font)
    made.setPixelSize(TEXT)
    return made


def paint_marks(painter: QPainter, marks: Iterable[Mark]) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(sheet_font(painter.font()))
    metrics = painter.fontMetrics()
    for mark in marks:
        colour = QColor(COLOURS[mark.ink])
        if isinstance(mark, Label):
            painter.setPen(colour)
            painter.drawText(QPointF(mark.x - metrics.horizontalAdvance(mark.text) / 2, mark.y), mark.text)
            continue
        painter.setPen(QPen(colour, weight(mark), c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
        painter.setBrush(colour if mark.filled else Qt.BrushStyle.NoBrush)
        if isinstance(mark, Ring):
            painter.drawEllipse(QPointF(mark.x, mark.y), mark.radius, mark.radius)
        elif mark.filled:
            painter.drawPolygon([QPointF(*point) for point in mark.points])
        else:
            painter.drawPolyline([QPointF(*point) for point in mark.points])
