"""All that never changes: the frame, the plate with its tiles, and the engraved lines."""

import math

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.look import Finish
from nxtableau.tableau.pieces import LINE, TILE, Tableau

FRAME = 18
_UNDETECTED_LINE = 4
_SCREW_SPACING = 11 * TILE
_SMALLEST_TILE = 7  # pixels; finer seams only make the plate look dirty


def outline(tableau: Tableau) -> QRectF:
    return paint.rect(tableau.plate).adjusted(-FRAME, -FRAME, FRAME, FRAME)


def paint_plate(painter: QPainter, tableau: Tableau, finish: Finish, exposed: QRectF) -> None:
    seen = exposed.adjusted(-LINE, -LINE, LINE, LINE)
    if not seen.intersects(outline(tableau)):  # as for a train that moves in the outside view
        return
    plate = paint.rect(tableau.plate)
    _frame(painter, outline(tableau), finish, seen)
    sheen = paint.graded(
        (0, plate.top()),
        (0, plate.bottom()),
        paint.mix(finish.plate, "white", 0.05),
        finish.plate,
        paint.mix(finish.plate, "black", 0.1),
    )
    paint.slab(painter, plate, 1, sheen)
    if not finish.seam:
        _rules(painter, tableau, finish)
    elif TILE * painter.worldTransform().m11() >= _SMALLEST_TILE and plate.intersects(exposed):
        _seams(painter, plate, plate & exposed, finish)
    _lines(painter, tableau, finish, seen)
    paint.slab(painter, plate.adjusted(2, 2, -2, -2), 1, None, paint.clear("black", 0.18), 4)
    paint.slab(painter, plate, 1, None, paint.clear("black", 0.85), 2)


def _frame(painter: QPainter, outer: QRectF, finish: Finish, seen: QRectF) -> None:
    lit, shaded = finish.frame
    paint.slab(painter, outer, 9, paint.graded((0, outer.top()), (0, outer.bottom()), lit, shaded), "#08090a")
    paint.slab(painter, outer.adjusted(2, 2, -2, -2), 7, None, paint.clear("white", 0.22), 1.5)
    inset = FRAME - 2.5
    paint.slab(painter, outer.adjusted(inset, inset, -inset, -inset), 2, None, paint.clear("white", 0.14), 2)
    spaces = max(1, round(outer.width() / _SCREW_SPACING))
    for n in range(spaces + 1):
        x = outer.left() + FRAME * 0.6 + (outer.width() - FRAME * 1.2) * n / spaces
        for y in (outer.top() + FRAME / 2, outer.bottom() - FRAME / 2):
            if seen.intersects(paint.centred(FRAME, FRAME).translated(x, y)):
                paint.screw(painter, (x, y), 4.5)


def _rules(painter: QPainter, tableau: Tableau, finish: Finish) -> None:
    """The rows of keys and switches are on strips of their own."""
    left, top, right, bottom = tableau.diagram
    for y in (top, bottom):
        paint.stroke(painter, ((left, y), (right, y)), paint.clear("black", 0.7), 2)
        paint.stroke(painter, ((left, y + 1.5), (right, y + 1.5)), paint.clear(finish.ink, 0.13), 1)


def _lines(painter: QPainter, tableau: Tableau, finish: Finish, seen: QRectF) -> None:
    for line in tableau.lines:
        xs = [x for x, _ in line.points]
        if min(xs) <= seen.right() and max(xs) >= seen.left():
            width = LINE if line.detected else _UNDETECTED_LINE
            paint.stroke(painter, line.points, finish.line, width, round_ends=True)
    for piece in tableau.pieces:
        if piece.tied_to:
            paint.stroke(painter, (piece.tied_to, piece.at), finish.faint_ink, 1.5)


def _seams(painter: QPainter, plate: QRectF, seen: QRectF, finish: Finish) -> None:
    def edges(first: float, low: float, high: float) -> list[float]:
        return [
            first + n * TILE for n in range(math.ceil((low - first) / TILE), math.ceil((high - first) / TILE))
        ]

    seams = [QLineF(x, seen.top(), x, seen.bottom()) for x in edges(plate.left(), seen.left(), seen.right())]
    seams += [QLineF(seen.left(), y, seen.right(), y) for y in edges(plate.top(), seen.top(), seen.bottom())]
    painter.setPen(QPen(paint.clear("white", 0.13), 1))
    painter.drawLines([seam.translated(1.2, 1.2) for seam in seams])
    painter.setPen(QPen(QColor(finish.seam), 1.2))
    painter.drawLines(seams)
