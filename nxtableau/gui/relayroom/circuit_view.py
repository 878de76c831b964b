"""One stroomloopschema on the screen, folded to the width of its window."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from nxtableau.circuits.glossary import describe
from nxtableau.files.circuit_sheet import state_text
from nxtableau.gui.language import current_language
from nxtableau.gui.relayroom.ink import paint_marks
from nxtableau.gui.window import theme
from nxtableau.training.relayroom.scheme import Current, Kind, Scheme, scheme_of
from nxtableau.training.relayroom.sheet import ABOVE, BELOW, Cell, Sheet, lay_out
from nxtableau.training.relayroom.sight import Sight
from nxtableau.training.relayroom.symbols import marks

_MARGIN = 18
_LARGEST = 1.6  # how far a small circuit is enlarged
_KEYS = {Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1, Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1}


class CircuitView(QScrollArea):
    def __init__(self, sight: Sight) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._sight = sight
        self._scheme: Scheme | None = None
        self.paper = Paper(sight)
        self.paper.moved_to.connect(lambda point: self.ensureVisible(point.x(), point.y(), 80, 50))
        self.setWidget(self.paper)

    def show_circuit(self, owner: str) -> None:
        self._scheme = scheme_of(self._sight, owner)
        self.paper.setAccessibleName(owner)
        self._fit()
        self.verticalScrollBar().setValue(0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        if self._scheme:
            # Room for the scroll bar is always kept, or its coming would fold the circuit anew.
            width = self.width() - self.verticalScrollBar().sizeHint().width() - 2 * _MARGIN
            sheet = lay_out(self._sight, self._scheme, current_language(), width)
            fits = min(width / sheet.block.width, (self.height() - 2 * _MARGIN) / max(1, sheet.block.height))
            self.paper.lay(sheet, min(max(1, fits), _LARGEST))


class Paper(QWidget):
    followed = Signal(str)  # the relay or shared wire of a part that was clicked
    asked = Signal(object, QPoint)  # for the menu of a Part
    told = Signal(str)
    moved_to = Signal(QPoint)

    def __init__(self, sight: Sight) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._sight = sight
        self.sheet: Sheet | None = None
        self._scale = 1.0
        self._pointed: Cell | None = None

    def lay(self, sheet: Sheet, scale: float) -> None:
        self.sheet, self._scale, self._pointed = sheet, scale, None
        width, height = (int(size * scale) + 2 * _MARGIN for size in (sheet.block.width, sheet.block.height))
        self.setMinimumSize(width, height)
        self.update()

    def point_of(self, cell: Cell) -> QPoint:
        return (QPointF(cell.x + cell.width / 2, cell.y) * self._scale).toPoint() + QPoint(_MARGIN, _MARGIN)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(theme.BASE))
            painter.translate(_MARGIN, _MARGIN)
            painter.scale(self._scale, self._scale)
            if cell := self._pointed:
                painter.fillRect(
                    QRect(cell.x, cell.y - ABOVE, cell.width, ABOVE + BELOW), QColor(theme.RAISED)
                )
            if self.sheet:
                paint_marks(painter, marks(self._sight, self.sheet))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(self._cell_at(event.position().toPoint()))

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._follow(self._cell_at(event.position().toPoint()))
        else:
            event.ignore()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Its first click has turned the page, so the second would land on another contact."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        cells = self.sheet.block.cells if self.sheet else []
        key = Qt.Key(event.key())
        if cells and key in _KEYS:
            place = cells.index(self._pointed) + _KEYS[key] if self._pointed else 0
            self._point_at(cell := cells[place % len(cells)])
            self.moved_to.emit(self.point_of(cell))
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._follow(self._pointed)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        cell = self._cell_at(event.pos()) if by_mouse else self._pointed
        if cell and cell.part.source:
            self.asked.emit(
                cell.part, event.globalPos() if by_mouse else self.mapToGlobal(self.point_of(cell))
            )

    def _cell_at(self, point: QPoint) -> Cell | None:
        x, y = ((place - _MARGIN) / self._scale for place in (point.x(), point.y()))
        return self.sheet.cell_at(x, y) if self.sheet else None

    def _follow(self, cell: Cell | None) -> None:
        if cell and _leads_on(cell):
            self.followed.emit(cell.part.source)

    def _point_at(self, cell: Cell | None) -> None:
        if cell is self._pointed:
            return
        self._pointed = cell
        hand = cell is not None and _leads_on(cell)
        self.setCursor(Qt.CursorShape.PointingHandCursor if hand else Qt.CursorShape.ArrowCursor)
        self.update()
        if cell and self.sheet:
            sight, language = self._sight, current_language()
            text = state_text(sight, Current(sight, self.sheet.scheme), cell.part, language)
            if relay := sight.network.relays.get(cell.part.source):
                text += f"  \N{EM DASH}  {describe(relay).name(language)}"
            self.setAccessibleDescription(text)
            self.told.emit(text)


def _leads_on(cell: Cell) -> bool:
    return cell.part.kind in (Kind.CONTACT, Kind.WIRE)
