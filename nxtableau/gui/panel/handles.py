"""An invisible widget over each control and lamp.

Qt tells screen readers nothing about the items of a scene. These widgets have their names, their states,
their places and the keyboard focus, and a screen reader can press them.
"""

import math
import time
from functools import partial

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QGraphicsView, QLabel, QWidget

from nxtableau.gui.panel.item import PieceItem
from nxtableau.names import key

_AFTER_FIRST_PAINT = 250  # ms; the panel need not wait for what cannot be seen
_TYPING_PAUSE = 1.0  # s


class InvisibleButton(QAbstractButton):
    def paintEvent(self, event: QPaintEvent) -> None:
        """The scene has drawn it."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event.ignore()  # on to the view

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        event.ignore()


class Handles(QObject):
    """`items` are in reading order: the top row, the tracks from left to right, and the bottom row."""

    activated = Signal(object)
    focus_moved = Signal()

    def __init__(self, view: QGraphicsView, items: list[PieceItem]) -> None:
        super().__init__(view)
        self.items = items
        self.focused: PieceItem | None = None
        self.last: PieceItem | None = None  # where the keyboard carries on from
        self._view = view
        self._widgets: dict[PieceItem, QWidget] = {}
        self._items: dict[QWidget, PieceItem] = {}
        self._typed, self._typed_at = "", 0.0
        QTimer.singleShot(_AFTER_FIRST_PAINT, self, self.fit)

    def fit(self) -> None:
        """Makes the widgets, if they are not there yet."""
        if self._widgets:
            return
        self._widgets = {item: self._make(item) for item in self.items}
        self._items = {widget: item for item, widget in self._widgets.items()}
        self.describe(self.items)
        self.place()
        for widget in self._items:
            widget.show()
            widget.installEventFilter(self)

    def _make(self, item: PieceItem) -> QWidget:
        widget = InvisibleButton(self._view.viewport()) if item.control else QLabel(self._view.viewport())
        widget.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        widget.setFocusPolicy(Qt.FocusPolicy.ClickFocus)  # the view does the tabbing
        if isinstance(widget, InvisibleButton):
            widget.clicked.connect(self._clicked)
        return widget

    def _clicked(self) -> None:
        self.activated.emit(next(item for widget, item in self._items.items() if widget is self.sender()))

    def describe(self, items: list[PieceItem]) -> None:
        for item in items if self._widgets else ():
            explanation = item.explain(keyboard=True)
            self._widgets[item].setAccessibleName(explanation.title)
            self._widgets[item].setAccessibleDescription(" ".join(filter(None, explanation[1:])))

    def place(self) -> None:
        transform = self._view.viewportTransform()
        for item, widget in self._widgets.items():
            widget.setGeometry(transform.mapRect(item.body.translated(item.pos())).toAlignedRect())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut) and isinstance(watched, QWidget):
            self.focused = self._items[watched] if event.type() == QEvent.Type.FocusIn else None
            self.last = self.focused or self.last
            self.focus_moved.emit()
        return False

    def focus(self, item: PieceItem | None) -> None:
        if item:
            self.fit()
            self._widgets[item].setFocus(Qt.FocusReason.TabFocusReason)

    def tab(self, forwards: bool) -> bool:
        """To the next control; on a plate without any, to the next lamp. False at the end."""
        order = self.items if forwards else self.items[::-1]
        ahead = order[order.index(self.focused) + 1 :] if self.focused else order
        any_control = any(item.control for item in order)
        found = next((item for item in ahead if item.control or not any_control), None)
        self.focus(found)
        return found is not None

    def step(self, way: QPointF) -> None:
        """To the nearest control or lamp in that direction."""
        if self.focused is None:
            self.focus(self.last or self.items[0])
            return
        here = self.focused.pos()

        def effort(item: PieceItem) -> float:
            to = item.pos() - here
            along, aside = QPointF.dotProduct(to, way), abs(to.x() * way.y() - to.y() * way.x())
            return along + 3 * aside if along > 1 else math.inf

        if effort(nearest := min(self.items, key=effort)) < math.inf:
            self.focus(nearest)

    def type_ahead(self, letter: str) -> None:
        """To the control or lamp whose name is being typed. A signal's own button goes before the others."""
        so_far = self._typed if time.monotonic() - self._typed_at < _TYPING_PAUSE else ""
        for typed in (so_far + key(letter), key(letter)):
            if found := [item for item in self.items if _short_name(item).startswith(typed)]:
                self._typed, self._typed_at = typed, time.monotonic()
                self.focus(min(found, key=partial(_rank, typed)))
                return

    def stop_typing(self) -> None:
        self._typed_at = 0.0


def _rank(typed: str, item: PieceItem) -> tuple[bool, ...]:
    own_button = item.piece.kind.endswith(("beginknop", "seinknop"))
    return _short_name(item) != typed, not item.control, not own_button


def _short_name(item: PieceItem) -> str:
    return key(item.piece.element or item.title().partition(" ")[2] or item.title())
