"""A sign at each edge of the view, for what calls for attention beyond it."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.zooming import ZoomingView
from nxtableau.plan.parts import Point

LEFT, RIGHT, TOP, BOTTOM = (-1, 0), (1, 0), (0, -1), (0, 1)

_AMBER, _INK = "#ffb400", "#17191a"
_HEIGHT, _TEXT, _INSET = 26, 15, 4  # pixels


class Sign(QAbstractButton):
    """`items` are the callers on its side, the latest first."""

    def __init__(self, view: ZoomingView, way: Point) -> None:
        super().__init__(view)
        self.items: list[PieceItem] = []
        self._view, self._way = view, way
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.hide()

    def announce(self, items: list[PieceItem]) -> None:
        self.items = items
        if items:
            self.setText(items[0].title() + (f"  +{len(items) - 1}" if len(items) > 1 else ""))
            self.setToolTip(items[0].explain()._replace(gestures="").html)
            self.resize(round(paint.lettering(self.text(), _TEXT).boundingRect().width()) + 40, _HEIGHT)
            room = self._view.viewport().geometry().adjusted(_INSET, _INSET, -_INSET, -_INSET)
            x = room.left() + (room.width() - self.width()) * (self._way[0] + 1) / 2
            self.move(round(x), room.top() if self._way == TOP else room.bottom() - _HEIGHT)
        self.setVisible(bool(items))

    def paintEvent(self, event: QPaintEvent) -> None:
        side = 1 if self._way == RIGHT else -1
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint.slab(painter, QRectF(self.rect()).adjusted(1, 1, -1, -1), 5, _AMBER, _INK, 1.5)
            painter.translate(self.width() / 2, _HEIGHT / 2)
            paint.text(painter, self.text(), _TEXT, _INK, (-side * 10, 0))
            with paint.at(painter, (side * (self.width() / 2 - 15), 0), paint.degrees(self._way)):
                paint.shape(painter, paint.arrow(9), _INK)


def side_of(point: QPointF, seen: QRectF) -> Point | None:
    if not seen.left() <= point.x() <= seen.right():
        return LEFT if point.x() < seen.left() else RIGHT
    if not seen.top() <= point.y() <= seen.bottom():
        return TOP if point.y() < seen.top() else BOTTOM
    return None
