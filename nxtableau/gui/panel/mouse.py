"""Tells a click from a turn, and both from panning."""

from typing import TYPE_CHECKING

from msgspec import Struct
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QCursor, QMouseEvent, QPainter, QPixmap

from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import gevaarteken
from nxtableau.gui.panel.kinds.schakelaars import Gevaartekens

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

_SLIP = 6  # pixels that a click may move
_FIRST_NOTCH = 12  # pixels of dragging
_NEXT_NOTCH = 48  # longer, so that turning back does not overshoot the middle

_LEFT, _RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


class _Grip(Struct):
    button: Qt.MouseButton
    item: PieceItem | None  # without one, dragging pans
    notch: str
    start: QPointF
    latest: QPointF
    dragged: bool = False


class Mouse:
    """A button is worked when the mouse is let go on it, so sliding off it first does nothing."""

    def __init__(self, view: "PanelView") -> None:
        self.carrying = False  # a gevaarteken
        self._view = view
        self._grip: _Grip | None = None

    def press(self, event: QMouseEvent) -> None:
        view, at = self._view, event.position()
        if event.buttons() != event.button():  # a second button calls the gesture off
            self.drop()
            return
        item = view.item_at(at)
        works = (
            item and (item.control or isinstance(item, Gevaartekens)) and event.button() in (_LEFT, _RIGHT)
        )
        item = item if works and not view.picking else None
        self._grip = _Grip(event.button(), item, view.hand.notch(item) if item else "", at, at)
        if isinstance(item, Gevaartekens) and event.button() == _LEFT:
            self.carrying = not self.carrying
            self.show_cursor(item)

    def move(self, event: QMouseEvent) -> None:
        grip, at = self._grip, event.position()
        if grip is None or not event.buttons() or self.carrying:
            self._view.hover(self._view.item_at(at))
            return
        way = at - grip.start
        if grip.item is None:
            grip.dragged = grip.dragged or way.manhattanLength() > _SLIP
            if grip.dragged:
                self._view.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
                step = (at - grip.latest).toPoint()
                self._view.pan(QPointF(step))
                grip.latest += QPointF(step)
        elif grip.button == _LEFT and grip.item.notches and abs(way.y()) >= max(_FIRST_NOTCH, abs(way.x())):
            grip.dragged = True
            steps = 1 + int((abs(way.y()) - _FIRST_NOTCH) // _NEXT_NOTCH)
            self._view.hand.turn(grip.item, steps if way.y() > 0 else -steps, grip.notch)

    def release(self, event: QMouseEvent) -> None:
        view, grip, at = self._view, self._grip, event.position()
        self._grip, under = None, view.item_at(at)
        if grip is None or grip.dragged:
            pass
        elif grip.button not in (_LEFT, _RIGHT):
            if under and grip.button == Qt.MouseButton.MiddleButton:
                view.questioned.emit(under)
        elif view.picking:
            view.picked.emit(view.things_at(at), event.globalPosition().toPoint())
        elif self.carrying:
            self.carrying = grip.button == _LEFT and isinstance(under, Gevaartekens)
            if under and grip.button == _LEFT:
                view.hand.mark(under, True)
        elif under and under is grip.item and under.control:
            self._click(under, grip, event)
        view.hover(under)

    def _click(self, item: PieceItem, grip: _Grip, event: QMouseEvent) -> None:
        self._view.handles.last = item
        if grip.button == _RIGHT:
            self._view.hand.pull(item)
        else:
            upper = self._view.scene_point(grip.start).y() < item.y()
            self._view.hand.click(item, event.modifiers(), -1 if upper else 1)

    def drop(self) -> None:
        self._grip, self.carrying = None, False
        self.show_cursor(None)

    def show_cursor(self, item: PieceItem | None) -> None:
        viewport = self._view.viewport()
        if self._view.picking:
            viewport.setCursor(Qt.CursorShape.CrossCursor)
        elif self.carrying:
            viewport.setCursor(_gevaarteken_cursor(viewport.devicePixelRatioF()))
        elif item and item.gestures():
            viewport.setCursor(Qt.CursorShape.PointingHandCursor)
        else:
            viewport.unsetCursor()


def _gevaarteken_cursor(density: float) -> QCursor:
    picture = QPixmap(round(32 * density), round(32 * density))
    picture.setDevicePixelRatio(density)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(16, 16)
        painter.scale(0.6, 0.6)
        gevaarteken(painter, 20)
    return QCursor(picture)
