"""The panel from the keyboard. Enter takes the same Shift and Ctrl as a click."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QWidget
from shiboken6 import isValid

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

Key = Qt.Key

_ARROWS: dict[int, tuple[int, int]] = {
    Key.Key_Left: (-1, 0),
    Key.Key_Right: (1, 0),
    Key.Key_Up: (0, -1),
    Key.Key_Down: (0, 1),
}
_ZOOM: dict[int, float] = {Key.Key_Plus: 1.25, Key.Key_Equal: 1.25, Key.Key_Minus: 0.8}
_COMMAND = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


def take_key(view: "PanelView", event: QKeyEvent) -> bool:
    """Returns whether the key meant something here."""
    code, letter = event.key(), event.text()
    if letter.isalnum() and not event.modifiers() & _COMMAND:
        view.handles.type_ahead(letter)
        return True
    view.handles.stop_typing()
    if _work(view, event):
        return True
    if code in _ARROWS:
        view.handles.step(QPointF(*_ARROWS[code]))
    elif code in _ZOOM:
        view.zoom(_ZOOM[code])
    elif code == Key.Key_Home:
        view.fit()
    elif code == Key.Key_Escape and view.mouse.carrying:
        view.mouse.drop()
    else:
        return code == Key.Key_F1 and view.explain(view.handles.focused or view.hovered)
    return True


def _work(view: "PanelView", event: QKeyEvent) -> bool:
    code, item = event.key(), view.handles.focused
    enter = code in (Key.Key_Return, Key.Key_Enter, Key.Key_Space)
    pull = code in (Key.Key_Delete, Key.Key_Backspace)
    turn = code in (Key.Key_Up, Key.Key_Down) and bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
    if item is None or not (enter or pull or turn):
        return False
    if event.isAutoRepeat() or (view.picking and not enter):
        pass
    elif enter:
        view.activate(item, event.modifiers())
    elif pull:
        view.hand.pull(item)
    else:
        view.hand.turn(item, _ARROWS[code][1])
    return True


class HelpKey(QObject):
    """While the pointer is on a piece, F1 explains it, whichever widget has the focus."""

    def __init__(self, view: "PanelView") -> None:
        super().__init__(view)
        self._view = view
        self._watched: QWidget | None = None

    def listen(self, wanted: bool) -> None:
        if self._watched is not None and isValid(self._watched):
            self._watched.removeEventFilter(self)
        self._watched = (QApplication.focusWidget() or self._view.window()) if wanted else None
        if self._watched is not None:
            self._watched.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.key() != Key.Key_F1 or self._view.handles.focused:
            return False
        event.accept()  # also takes it from a shortcut of the window
        return event.type() != QEvent.Type.KeyPress or self._view.explain(self._view.hovered)
