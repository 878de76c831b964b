"""A stroomloopschema as PDF."""

from PySide6.QtCore import QBuffer, QByteArray, QMarginsF, QSizeF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

_POINTS_PER_PIXEL = 0.75
_MOST_POINTS = 14_000  # PDF readers refuse a longer page


def as_pdf(svg: bytes, title: str) -> bytes:
    """One page, of the drawing's own size."""
    if QApplication.instance() is None:
        QApplication(["nxtableau", "-platform", "offscreen"])
    drawing = QSvgRenderer(QByteArray(svg))
    size = QSizeF(drawing.defaultSize())
    points = size * min(_POINTS_PER_PIXEL, _MOST_POINTS / max(size.width(), size.height()))
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("nxtableau")
    writer.setPageSize(QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        drawing.render(painter)
    return bytes(buffer.data().data())
