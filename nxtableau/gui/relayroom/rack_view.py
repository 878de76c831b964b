"""The racks: each unit with its relays in rows, moving as they do."""

from msgspec import Struct
from PySide6.QtCore import QPoint, QPointF, QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from nxtableau.circuits.glossary import describe
from nxtableau.gui.language import current_language
from nxtableau.gui.relayroom.ink import COLOURS, sheet_font
from nxtableau.gui.window import theme
from nxtableau.training.relayroom.racks import Unit
from nxtableau.training.relayroom.sight import Sight
from nxtableau.training.relayroom.symbols import Ink

_IN_A_ROW = 10  # NX book 3.2.5
_WIDE, _HIGH = 88, 52  # px for a relay
_GAP, _TITLE = 8, 26
_FRESH = 1000  # ms for which a relay that has moved stands out


class _Placed(Struct, frozen=True):
    unit: Unit
    frame: QRect
    tiles: dict[str, QRect]


class RackView(QScrollArea):
    def __init__(self, sight: Sight) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(self.tr("Racks"))
        self._units: list[Unit] = []
        self.rack = Rack(sight)
        self.setWidget(self.rack)

    def show_units(self, units: list[Unit]) -> None:
        self._units = units
        self._fit()

    def point_out(self, relays: list[str]) -> None:
        self.rack.marked = relays
        self.rack.update()
        if relays:
            self.scroll_to(relays[0])

    def scroll_to(self, relay: str) -> None:
        """With as much of its unit as fits."""
        for placed in self.rack.placed:
            if tile := placed.tiles.get(relay):
                for point in (placed.frame.bottomLeft(), placed.frame.topLeft(), tile.center()):
                    self.ensureVisible(point.x(), point.y(), 0, _HIGH // 2)

    def refresh(self) -> None:
        self.rack.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        self.rack.place(self._units, self.width() - self.verticalScrollBar().sizeHint().width())
        self.rack.resize(self.rack.width(), max(self.rack.minimumHeight(), self.viewport().height()))


class Rack(QWidget):
    chosen = Signal(str)
    asked = Signal(str, QPoint)  # for the menu of a relay
    told = Signal(str)

    def __init__(self, sight: Sight) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self._sight = sight
        self.placed: list[_Placed] = []
        self.marked: list[str] = []

    def place(self, units: list[Unit], width: int) -> None:
        """Small units stand side by side."""
        self.placed, x, top, bottom = [], _GAP, _GAP, 0
        columns = max(1, min(_IN_A_ROW, (width - 4 * _GAP) // _WIDE))
        wide = max(_WIDE, min((width - 4 * _GAP) // columns, _WIDE * 5 // 4))
        for unit in units:
            across, rows = min(columns, len(unit.relays)), -(-len(unit.relays) // columns)
            inner = max(across * wide, self.fontMetrics().horizontalAdvance(unit.title) * 5 // 4)
            if x > _GAP and x + inner + 3 * _GAP > width:
                x, top = _GAP, bottom + _GAP
            frame = QRect(x, top, inner + 2 * _GAP, _TITLE + rows * _HIGH + _GAP // 2)
            corner = QPoint(x + _GAP + 2, top + _TITLE)
            tiles = {
                name: QRect(n % columns * wide, n // columns * _HIGH, wide - 4, _HIGH - 4).translated(corner)
                for n, name in enumerate(unit.relays)
            }
            self.placed.append(_Placed(unit, frame, tiles))
            x, bottom = frame.right() + _GAP, max(bottom, frame.bottom())
        self.setMinimumHeight(bottom + _GAP)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(theme.BASE))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for placed in self.placed:
                if placed.frame.intersects(event.rect()):
                    self._paint_unit(painter, placed)

    def _paint_unit(self, painter: QPainter, placed: _Placed) -> None:
        painter.setPen(QColor(theme.LINE))
        painter.setBrush(QColor(theme.RAISED))
        painter.drawRoundedRect(placed.frame, 4, 4)
        font = self.font()
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(QColor(theme.TEXT))
        painter.drawText(placed.frame.topLeft() + QPoint(_GAP + 2, _TITLE - 8), placed.unit.title)
        painter.setFont(sheet_font(self.font()))
        for name, tile in placed.tiles.items():
            self._paint_relay(painter, name, placed.unit.short(name), tile)

    def _paint_relay(self, painter: QPainter, name: str, text: str, tile: QRect) -> None:
        """A coil above its armature, which lies against it or hangs down."""
        up, moved = self._sight.is_up(name), self._sight.history.last_moved(name)
        fresh = moved is not None and self._sight.box.now - moved < _FRESH
        edge = (
            COLOURS[Ink.BROKEN] if self._sight.is_stuck(name) else theme.TEXT if name in self.marked else ""
        )
        painter.setPen(QPen(QColor(edge), 2) if edge else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.SELECTED if fresh else theme.BASE))
        painter.drawRoundedRect(tile, 3, 3)
        colour = QColor(theme.ACCENT if up else theme.DISABLED)
        x, y = tile.center().x(), tile.top() + 6
        painter.setPen(QPen(colour, 1.2))
        painter.setBrush(colour if up else Qt.BrushStyle.NoBrush)
        painter.drawRect(x - 9, y, 18, 10)
        painter.setPen(QPen(colour, 2.5, c=Qt.PenCapStyle.RoundCap))
        painter.drawLine(QPointF(x - 16, y + 14), QPointF(x + 16, y + (14 if up else 22)))
        painter.setPen(QColor(theme.TEXT))
        text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideLeft, tile.width() - 4)
        painter.drawText(
            tile.adjusted(0, 0, 0, -3), Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom, text
        )

    def _relay_at(self, point: QPoint) -> str | None:
        tiles = (
            tile for placed in self.placed if placed.frame.contains(point) for tile in placed.tiles.items()
        )
        return next((name for name, tile in tiles if tile.contains(point)), None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        name = self._relay_at(event.position().toPoint())
        self.setCursor(Qt.CursorShape.PointingHandCursor if name else Qt.CursorShape.ArrowCursor)
        if name:
            entry, language = describe(self._sight.network.relays[name]), current_language()
            self.told.emit(f"{name}  \N{EM DASH}  {entry.name(language)}. {entry.purpose(language)}")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (
            name := self._relay_at(event.position().toPoint())
        ):
            self.chosen.emit(name)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if name := self._relay_at(event.pos()):
            self.asked.emit(name, event.globalPos())
