"""What a gesture does to a control, whether it comes from the mouse, the keyboard or a screen reader."""

from PySide6.QtCore import Qt

from nxtableau.circuits.controls import PRESSED, PULLED
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.session import Session
from nxtableau.training.actions import Action

_SPRUNG_VERBS = ("press", "pull", "hold", "hold pulled", "release")
_UNDER_WAY = 600  # ms


class Hand:
    def __init__(self, session: Session) -> None:
        self._session = session

    def click(self, item: PieceItem, modifiers: Qt.KeyboardModifier, half: int = 0) -> None:
        """`half` is -1 on the upper half of the control, and 1 on the lower."""
        if modifiers & Qt.KeyboardModifier.ControlModifier:
            self.mark(item, not item.reading.marked)
        elif self.holds(item):
            self._act("release", item)
        elif item.can_be(PRESSED):
            kept = item.kept_by_click or modifiers & Qt.KeyboardModifier.ShiftModifier
            self._act("hold" if kept else "press", item)
        elif item.has_halves:
            self.turn(item, half)
        elif notches := item.notches:
            self.set(item, notches[(notches.index(self.notch(item)) + 1) % len(notches)])

    def pull(self, item: PieceItem) -> None:
        if item.can_be(PULLED):
            self._act("pull", item)

    def turn(self, item: PieceItem, steps: int, start: str = "") -> None:
        """So many notches down (up if negative) from `start`, or from where it is."""
        if notches := item.notches:
            place = notches.index(start or self.notch(item)) + steps
            self.set(item, notches[min(max(place, 0), len(notches) - 1)])

    def set(self, item: PieceItem, notch: str) -> None:
        if notch != self.notch(item):
            self._act("set", item, notch)

    def mark(self, item: PieceItem, marked: bool) -> None:
        if item.control and item.control.takes_gevaarteken and marked != item.reading.marked:
            self._act("mark" if marked else "unmark", item)

    def holds(self, item: PieceItem) -> bool:
        last = self._last(item, _SPRUNG_VERBS) if item.can_be(PRESSED) else None
        return last is not None and last[1].verb.startswith("hold") and item.notch == item.rest

    def notch(self, item: PieceItem) -> str:
        """Where it is, or where it was just sent: the desk takes a moment, and stands still when paused."""
        last = self._last(item, ("set",))
        return last[1].value if last and self._session.box.now - last[0] < _UNDER_WAY else item.notch

    def _last(self, item: PieceItem, verbs: tuple[str, ...]) -> tuple[int, Action] | None:
        done = reversed(self._session.box.actions)
        return next(
            (entry for entry in done if entry[1].thing == item.piece.control and entry[1].verb in verbs), None
        )

    def _act(self, verb: str, item: PieceItem, value: str = "") -> None:
        self._session.act(Action(verb, item.piece.control, value))
