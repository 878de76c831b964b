"""The lamps and switches of the CVL again, in the bar, so that they are in sight from every station."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication

from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.navigation.panes import Pane, bounds
from nxtableau.gui.panel.zooming import LEGIBLE
from nxtableau.tableau.fittings.cvl import OF_THE_POST

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

_AIR = 10  # panel units; two cells lie further apart than this, and the pieces of one cell closer


class CvlPane(Pane):
    def __init__(self, view: "PanelView") -> None:
        super().__init__(view)
        self._all = [item for item in view.plate.pieces if OF_THE_POST in item.piece.marks]
        self._cuts = _cuts(self._all)
        self._pressed: PieceItem | None = None
        self._start = QPointF()
        self.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.viewport().setMouseTracking(True)

    def fit(self, width: int, height: int) -> None:
        """As many cells as there is room for; the lamps come first."""
        fitting = [cut for cut in self._cuts if cut.width() * LEGIBLE <= width]
        if fitting:
            self.setSceneRect(area := fitting[-1])
            self._magnify(min(LEGIBLE, height / area.height()))
            self.setFixedSize(self.transform().mapRect(area).toAlignedRect().width(), height)
        self.setVisible(bool(fitting))

    def shows(self, item: PieceItem) -> bool:
        return self.isVisible() and item in self._all and self.sceneRect().contains(item.pos())

    def _item_at(self, event: QMouseEvent) -> PieceItem | None:
        return self._view.plate.piece_at(self.mapToScene(event.position().toPoint()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        item = self._item_at(event)
        self._view.hover(item)
        self.setToolTip(item.explain().html if item else "")
        shape = Qt.CursorShape.PointingHandCursor if item and item.control else Qt.CursorShape.ArrowCursor
        self.viewport().setCursor(shape)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed, self._start = self._item_at(event), event.position()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        item, self._pressed = self._pressed, None
        down = event.position().y() - self._start.y()
        if item and event.button() == Qt.MouseButton.MiddleButton:
            self._view.questioned.emit(item)
        elif item and event.button() == Qt.MouseButton.LeftButton:
            if item.notches and abs(down) >= QApplication.startDragDistance() and not self._view.picking:
                self._view.hand.turn(item, 1 if down > 0 else -1)
            elif item is self._item_at(event):
                self._view.activate(item, event.modifiers())

    def leaveEvent(self, event: QEvent) -> None:
        self._view.hover(None)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.accept()


def _cuts(items: list[PieceItem]) -> list[QRectF]:
    """The first cell of their row, the first two, and so on."""
    first, cuts = bounds(items[:1]), []
    row = [bounds([item]) for item in items if first.top() <= item.y() <= first.bottom() + 4 * _AIR]
    taken = QRectF()
    for area in sorted(row, key=QRectF.left):
        if not taken.isNull() and area.left() > taken.right() + _AIR:
            cuts.append(taken)
        taken = taken.united(area)
    return [cut.adjusted(-_AIR, -_AIR / 2, _AIR, _AIR / 2) for cut in (*cuts, taken) if not cut.isNull()]
