"""One plate of the panel in the window."""

from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication, QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QHelpEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QShowEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QGraphicsItem, QToolTip, QWidget

from nxtableau.circuits.controls import PRESSED
from nxtableau.gui.panel.hand import Hand
from nxtableau.gui.panel.handles import Handles
from nxtableau.gui.panel.item import Explanation, PieceItem
from nxtableau.gui.panel.keyboard import HelpKey, take_key
from nxtableau.gui.panel.look import SURROUND
from nxtableau.gui.panel.mouse import Mouse
from nxtableau.gui.panel.navigation.bar import Bar
from nxtableau.gui.panel.navigation.panes import KeyRow, OutsidePane
from nxtableau.gui.panel.navigation.siblings import Siblings
from nxtableau.gui.panel.outside import OutsideStrip
from nxtableau.gui.panel.rings import Rings, Why
from nxtableau.gui.panel.scene import PanelScene
from nxtableau.gui.panel.zooming import ZoomingView
from nxtableau.gui.session import Session
from nxtableau.tableau import LESSENAAR, parts
from nxtableau.tableau.pieces import TILE

translate = QCoreApplication.translate

_LARGE = (60 * TILE, 32 * TILE)  # a plate that is wider or higher may open in part


class PanelView(ZoomingView):
    explained = Signal(str)  # one plain line on what is under the pointer or in focus; empty for nothing
    picked = Signal(
        list, QPoint
    )  # while picking: the scenario names of what was clicked, and where on screen
    questioned = Signal(object)  # a piece, by a click with the middle button

    def __init__(self, session: Session, part: str = LESSENAAR, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.session, self.part = session, part
        self.picking = False
        self.hovered: PieceItem | None = None
        self.plate = PanelScene(session.box, part, self)
        self.plate.setBackgroundBrush(QColor(SURROUND))
        self.hand = Hand(session)
        self.mouse = Mouse(self)
        self.rings = Rings()
        self.handles = Handles(self, self.plate.in_reading_order())
        self.outside: OutsideStrip | None = None
        self._in_tooltip: PieceItem | None = None
        self._why_gestures = ("", "")  # for the mouse and for the keyboard
        self._help_key = HelpKey(self)
        self.is_large = self.plate.outline.width() > _LARGE[0] or self.plate.outline.height() > _LARGE[1]
        for item in self.plate.pieces if self.is_large else ():  # so that panning repaints none of them
            item.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.key_row, self.outside_pane = KeyRow(self), OutsidePane(self)
        self.bar = Bar(self)
        self._siblings = Siblings(self)

        self.setScene(self.plate)
        self.setInteractive(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.viewport().setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.viewport().setMouseTracking(True)
        self._describe()
        self.moved.connect(self.handles.place)
        self.moved.connect(self.bar.follow_view)
        self.handles.activated.connect(self.activate)
        self.handles.focus_moved.connect(self._show_focus)
        session.changed.connect(self._refresh)
        session.ticked.connect(self._refresh_outside)
        self.set_area(self.plate.outline, self.plate.outline)

    def set_outside_visible(self, visible: bool) -> None:
        """A split panel shows it once, under its signaleringstoestel."""
        visible = visible and self.part == parts(self.session.box.panel)[0]
        appears = visible and self.outside is None
        if appears:
            self.outside = OutsideStrip(self.plate)
            self.outside.refresh()
        elif not visible and self.outside:
            self.outside.remove()
            self.outside = None
        plate = self.plate.outline
        self.set_area(plate | self.outside.area if self.outside else plate, plate)
        if appears and self.outside and self.isVisible() and not self.is_whole and not self.is_large:
            self.go_to(QPointF(self.in_view().center().x(), self.outside.area.center().y()))

    def set_shapes(self, shapes: bool) -> None:
        self.plate.look.shapes = shapes
        for item in self.plate.live:
            item.update()
        self.plate.update()

    def set_picking(self, picking: bool) -> None:
        self.picking = picking
        self.mouse.drop()

    def highlight(self, names: Iterable[str]) -> None:
        """Rings the named controls and lamps, as far as they are on this plate."""
        items = list(dict.fromkeys(item for name in names for item in self.plate.named(name)))
        if items and items != self.rings.round(Why.HINT):
            self._reveal(items[0])
        self.rings.show(Why.HINT, items)
        self.bar.update()

    def offer_why(self, by_mouse: str, by_keyboard: str) -> None:
        """Adds how to ask to every explanation."""
        self._why_gestures = by_mouse, by_keyboard
        self._describe()

    def show_causes(self, asked: list[PieceItem], causes: list[PieceItem], *, reveal: bool = False) -> None:
        self.rings.show(Why.ASKED, asked)
        self.rings.show(Why.CAUSE, causes)
        if reveal and causes:
            self._reveal(causes[0])
        self.bar.update()

    def point_out(self, items: list[PieceItem]) -> None:
        """Goes there, and rings them until the next click or key."""
        if items:
            if not self.key_row.bring(items[0]):
                self.go_to(sum((item.pos() for item in items), QPointF()) / len(items))
            self.handles.focus(items[0] if items[0] in self.handles.items else None)
            self.rings.show(Why.FOUND, [item for item in items if item is not self.handles.focused])
            self._tell(items[0])

    def _reveal(self, item: PieceItem) -> None:
        in_sight = self.in_view().contains(item.sceneBoundingRect()) and not self.key_row.hides(item)
        if not self.bar.repeats(item) and not self.key_row.bring(item) and not in_sight:
            covered = self.uncovered().top() - self.in_view().top()
            self.reveal(item.sceneBoundingRect().adjusted(0, -covered, 0, 0))

    def uncovered(self) -> QRectF:
        """What is in view below the row of keys."""
        covered = 0 if self.key_row.isHidden() else self.key_row.height() / self.magnification
        return self.in_view().adjusted(0, covered, 0, 0)

    def scene_point(self, point: QPointF) -> QPointF:
        """Unlike mapToScene, this keeps the fractions of a pixel that a dense screen has."""
        seen_in = self.key_row if self.key_row.covers(point) else self
        return seen_in.viewportTransform().inverted()[0].map(point)

    def _to_viewport(self, item: PieceItem) -> QTransform:
        return (self.key_row if self.key_row.shows(item) else self).viewportTransform()

    def point_of(self, name: str, half: int = -1) -> QPoint:
        """Where a click works a control. For a wisselsleutel, `half` is -1 to throw it up and 1 for down."""
        items = self.plate.named(name)
        if not items:
            raise KeyError(f"there is no '{name}' on the {self.part}")
        lever = half * items[0].body.height() / 4 if items[0].has_halves else 0
        return self._to_viewport(items[0]).map(items[0].pos() + QPointF(0, lever)).toPoint()

    def item_at(self, point: QPointF) -> PieceItem | None:
        return self.plate.piece_at(self.scene_point(point))

    def things_at(self, point: QPointF) -> list[str]:
        at = self.scene_point(point)
        there = self.outside if self.outside and self.outside.area.contains(at) else self.plate
        return list(dict.fromkeys(there.things_at(at)))

    def activate(
        self, item: PieceItem, modifiers: Qt.KeyboardModifier = Qt.KeyboardModifier.NoModifier
    ) -> None:
        """A click that does not come from the mouse."""
        at = self._to_viewport(item).map(item.pos())
        if self.picking:
            self.picked.emit(self.things_at(at), self.viewport().mapToGlobal(at.toPoint()))
        elif item.control:
            self.hand.click(item, modifiers)

    def hover(self, item: PieceItem | None) -> None:
        self.mouse.show_cursor(item)
        if item is not self.hovered:
            self.hovered = item
            self.rings.show(Why.HOVER, [item] if item and item.gestures() and not self.picking else [])
            QToolTip.hideText()
            self._in_tooltip = None
            self._help_key.listen(item is not None)
            self._tell(item or self.handles.focused)

    def explain(self, item: PieceItem | None) -> bool:
        """Shows the full explanation beside it."""
        if item:
            self._in_tooltip = item
            area = self._to_viewport(item).mapRect(item.sceneBoundingRect()).toRect()
            at = self.viewport().mapToGlobal(QPoint(area.center().x(), area.bottom() - 12))
            QToolTip.showText(at, self._explanation(item).html, self.viewport())
            self._tell(item)
        return item is not None

    def _explanation(self, item: PieceItem) -> Explanation:
        keyboard = item is self.handles.focused and item is not self.hovered
        explanation = item.explain(keyboard=keyboard)
        gestures = (explanation.gestures, self._why_gestures[keyboard] if item.piece.names else "")
        return explanation._replace(gestures="" if self.picking else "; ".join(filter(None, gestures)))

    def _tell(self, item: PieceItem | None) -> None:
        self.explained.emit(self._explanation(item).line if item else "")

    def _describe(self) -> None:
        self.setAccessibleName(f"{self.part.capitalize()} {self.session.box.plan.title}")
        keys = translate(
            "Panel", "Move with Tab or the arrow keys, or type the number of a signal. F1 explains."
        )
        self.setAccessibleDescription(f"{keys} {self._why_gestures[True]}".rstrip())

    def _refresh(self) -> None:
        changed = self.plate.refresh()
        self.handles.describe(changed)
        self.rings.repaint(changed)
        pressed = (item for item in self.plate.live if item.reading.position == PRESSED)
        self.rings.show(Why.HELD, [item for item in pressed if self.hand.holds(item)])
        if changed:
            self.bar.follow_lamps()
        if self._in_tooltip in changed and QToolTip.isVisible():
            self.explain(self._in_tooltip)
        if (shown := self.hovered or self.handles.focused) in changed:
            self._tell(shown)

    def _refresh_outside(self) -> None:
        if self.outside:
            self.outside.refresh()
            if any(picture.moves for picture in self.outside.overwegen.values()):
                self.session.want_frame()

    def _show_focus(self) -> None:
        item = self.handles.focused
        self.rings.show(Why.FOCUS, [item] if item else [])
        if item:
            self._reveal(item)
        self.bar.update()
        self._tell(item or self.hovered)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setFocus(Qt.FocusReason.MouseFocusReason)
        self.rings.show(Why.FOUND, [])
        self.mouse.press(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mouse.press(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mouse.move(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouse.release(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.key_row.covers(event.position()):
            along, turn = self.key_row.horizontalScrollBar(), event.angleDelta()
            along.setValue(along.value() - turn.x() - turn.y())
            self.bar.follow_lamps()
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.rings.show(Why.FOUND, [])
        event.setAccepted(take_key(self, event))

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self.handles.tab(event.reason() == Qt.FocusReason.TabFocusReason)
        elif event.reason() == Qt.FocusReason.ShortcutFocusReason:
            self.handles.step(QPointF())

    def focusNextPrevChild(self, next: bool) -> bool:
        if self.handles.tab(next):
            return True
        self.setFocus(Qt.FocusReason.OtherFocusReason)
        return super().focusNextPrevChild(next)

    def event(self, event: QEvent) -> bool:
        wants_help = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_F1
        if (
            wants_help
            and event.type() == QEvent.Type.ShortcutOverride
            and (self.handles.focused or self.hovered)
        ):
            event.accept()
            return True
        if event.type() == QEvent.Type.LanguageChange:
            self._describe()
            self.bar.describe()
            self.handles.describe(self.handles.items)
        return super().event(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            if not self.explain(self.item_at(QPointF(event.pos()))):
                QToolTip.hideText()
            return True
        if event.type() == QEvent.Type.Leave:
            self.hover(None)
        return super().viewportEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.plate.set_watched(True)
        self.handles.place()
        self.bar.follow_view()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.plate.set_watched(False)
