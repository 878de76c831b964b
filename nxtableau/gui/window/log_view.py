"""What has happened, a line for each event."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from nxtableau.field.events import Event
from nxtableau.gui.session import Session
from nxtableau.gui.window import theme
from nxtableau.gui.window.people_sentences import ON_THE_TELEPHONE, REPEATS
from nxtableau.gui.window.sentences import sentence
from nxtableau.units import clock_text

INCIDENTS = (
    "passed at stop",
    "wissel run through",
    "no overhead wire",
    "derailment",
    "collision",
    "open overweg",
    "unsafe",
)

_MOST_LINES = 2000


class LogView(QPlainTextEdit):
    """`everything` adds the hidden events, and is for the instructor alone."""

    def __init__(self, session: Session, *, everything: bool = False, lines: int = _MOST_LINES) -> None:
        super().__init__(readOnly=True, maximumBlockCount=_MOST_LINES, tabChangesFocus=True)
        self.setAccessibleName(self.tr("Events"))
        self.setPlaceholderText(self.tr("Nothing has happened yet."))
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self._box = session.box
        self._everything = everything
        self._following = True
        self.verticalScrollBar().valueChanged.connect(self._scrolled)
        self.verticalScrollBar().rangeChanged.connect(self._follow)
        for event in list(filter(self._is_shown, session.told))[-lines:]:
            self._add(event)
        session.logged.connect(self._add)

    def _is_shown(self, event: Event) -> bool:
        if event.kind in REPEATS:
            return False
        return self._everything or not (event.hidden or event.kind in ON_THE_TELEPHONE)

    def _add(self, event: Event) -> None:
        if not self._is_shown(event):
            return
        cursor = QTextCursor(self.document())
        cursor.movePosition(QTextCursor.MoveOperation.End)
        cursor.beginEditBlock()
        if not self.document().isEmpty():
            cursor.insertBlock()
        cursor.insertText(f"{clock_text(self._box.time_of_day(event.time))}  ", _in_colour(theme.QUIET))
        cursor.insertText(sentence(event), _in_colour(self._colour(event)))
        cursor.endEditBlock()
        self._follow()

    def _colour(self, event: Event) -> str:
        if event.kind in INCIDENTS:
            return theme.ALARM
        if verb := self._box.verbs.get(event.kind):
            return theme.QUIET if verb.by_trainee else theme.ACCENT
        return theme.TEXT

    def _scrolled(self, value: int) -> None:
        """Someone who has scrolled back is left to read."""
        self._following = value >= self.verticalScrollBar().maximum()

    def _follow(self) -> None:
        if self._following:
            self.verticalScrollBar().setValue(self.verticalScrollBar().maximum())


def _in_colour(colour: str) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setForeground(QColor(colour))
    return style
