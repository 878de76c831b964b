"""Second looks at the scene of a large panel, which stay in sight while the plate scrolls."""

from functools import reduce
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QTransform, QWheelEvent
from PySide6.QtWidgets import QApplication, QFrame, QGraphicsView

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.zooming import COMFORTABLE, LEGIBLE
from nxtableau.tableau.bays import bays_of

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

_KEYS = ("wisselsleutel", "wisselcontrolelampje")
_AIR = 5  # panel units
_OUTSIDE_SHARE = 0.36  # of the height; the strip is so much flatter that it then shows the same tracks


class Pane(QGraphicsView):
    def __init__(self, view: "PanelView") -> None:
        super().__init__(view.plate, view)
        self._view = view
        self.setInteractive(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hide()

    def _magnify(self, magnification: float) -> None:
        if magnification != self.transform().m11():
            self.setTransform(QTransform.fromScale(magnification, magnification))


class KeyRow(Pane):
    """The wisselsleutels, laid over the top of the view. The mouse passes through it to that view.

    Where each station has its own above its tracks, it is their whole row, and keeps its place over them.
    """

    def __init__(self, view: "PanelView") -> None:
        super().__init__(view)
        tableau = view.plate.tableau
        self._in_bays = bool(bays_of(view.plate.box.plan, tableau.scale, tableau.diagram))
        above = [item for item in view.plate.pieces if item.y() < tableau.diagram.top]
        self.keys = [item for item in above if self._in_bays or item.piece.kind in _KEYS]
        self._others = [item for item in above if item not in self.keys and item.title()]
        cells = bounds(self.keys)
        engraved = [item for item in above if cells.left() < item.x() < cells.right()]
        row = bounds([item for item in engraved if item not in self._others])
        self.setSceneRect(row.adjusted(-2 * _AIR, -_AIR, 2 * _AIR, _AIR))
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._following = False
        self.horizontalScrollBar().valueChanged.connect(self._take_the_plate_along)

    def follow_view(self) -> None:
        self._following = True
        self._follow()
        self._following = False

    def _follow(self) -> None:
        view, row = self._view, self.sceneRect()
        room = view.viewport().geometry()
        scale = min(max((room.width() - 1) / row.width(), LEGIBLE), COMFORTABLE, view.magnification)
        needed = row
        if self._in_bays:
            scale, across = view.magnification, view.sceneRect()
            self.setSceneRect(row := QRectF(across.x(), row.y(), across.width(), row.height()))
            needed = QRectF(view.in_view().center().x(), row.y(), 1, row.height())
        pinned = bool(self.keys) and row.height() * scale < room.height() / 2
        view.covered = row.height() * scale / view.magnification if pinned else 0
        width = min(room.width(), int(row.width() * scale) + 1)
        height = max(row.height() * scale, view.mapFromScene(row.bottomLeft()).y())  # hides the row itself
        place = QRect(room.x(), room.y(), width, int(height) + 1)
        covered = view.mapToScene(place).boundingRect()
        # It gives way to the keys themselves, and to the other equipment of the top row.
        in_the_way = any(covered.contains(item.pos()) for item in self._others if item in view.plate.live)
        wanted = bool(self.keys) and view.scrolls and not view.in_view().contains(needed) and not in_the_way
        self.setVisible(wanted and place.height() < room.height() / 2)
        self.setGeometry(place)
        self._magnify(scale)
        own, theirs = self.horizontalScrollBar(), view.horizontalScrollBar()
        share = (theirs.value() - theirs.minimum()) / max(theirs.maximum() - theirs.minimum(), 1)
        own.setValue(round(own.minimum() + share * (own.maximum() - own.minimum())))

    def _take_the_plate_along(self, position: int) -> None:
        """When the wheel turns on it."""
        if self._in_bays and not self._following and self.isVisible():
            self._view.pan(QPointF(self._view.horizontalScrollBar().value() - position, 0))

    def covers(self, point: QPointF) -> bool:
        return not self.isHidden() and QRectF(self.geometry()).contains(point)

    def shows(self, item: PieceItem) -> bool:
        return item in self.keys and self.covers(self.viewportTransform().map(item.pos()))

    def hides(self, item: PieceItem) -> bool:
        return self.covers(self._view.viewportTransform().map(item.pos()))

    def bring(self, item: PieceItem) -> bool:
        """Scrolls a row that is too long for the window; false if the item is not in it."""
        if item in self.keys and not self.isHidden():
            area = item.sceneBoundingRect()
            if self._in_bays:
                self._view.reveal(QRectF(area.x(), self._view.in_view().center().y(), area.width(), 1))
            else:
                self.ensureVisible(area, 0, 0)
        return self.shows(item)

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        edge = self.sceneRect().adjusted(-4, -self.sceneRect().height(), 0, 0)
        paint.slab(painter, edge, 0, None, self._view.plate.look.finish.frame[0], 6)


class OutsidePane(Pane):
    """The part of the outside view that goes with the tracks in view, under them."""

    def __init__(self, view: "PanelView") -> None:
        super().__init__(view)
        self._pressed = self._latest = QPointF()

    def wanted_height(self, room: int) -> int:
        view = self._view
        if not (view.outside and view.scrolls):
            return 0
        return round(min(room * _OUTSIDE_SHARE, view.outside.area.height() * view.magnification))

    def follow_view(self, place: QRect) -> None:
        view = self._view
        self.setVisible(not place.isEmpty())
        if view.outside and not place.isEmpty():
            across, middle = view.sceneRect(), view.uncovered().center() / view.plate.tableau.scale
            self.setGeometry(place)
            self.setSceneRect(across.x(), view.outside.area.y(), across.width(), view.outside.area.height())
            self._magnify(view.magnification)
            self.centerOn(*view.outside.point((middle.x(), middle.y())))
            self.horizontalScrollBar().setValue(view.horizontalScrollBar().value())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._latest = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons():
            self._view.pan(event.position() - self._latest)
            self._latest = event.position()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        view, at = self._view, event.position()
        clicked = (at - self._pressed).manhattanLength() < QApplication.startDragDistance()
        if clicked and view.picking and view.outside:
            things = view.outside.things_at(self.mapToScene(at.toPoint()))
            view.picked.emit(list(dict.fromkeys(things)), event.globalPosition().toPoint())

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._view.pan(QPointF(event.angleDelta()) / 2)


def bounds(items: list[PieceItem]) -> QRectF:
    return reduce(QRectF.united, (item.body.translated(item.pos()) for item in items), QRectF())
