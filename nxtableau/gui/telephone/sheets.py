"""What there is to read: the conversation, the logbook and the papers. All of it is plain text."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from nxtableau.gui.window import theme
from nxtableau.training.box import Box
from nxtableau.training.people.forms import TRDL
from nxtableau.training.people.revision import Paper
from nxtableau.training.people.telephone import Line
from nxtableau.units import clock_text

_MOST_LINES = 3000


def _style(colour: str, *, bold: bool = False, italic: bool = False) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setForeground(QColor(colour))
    style.setFontWeight(QFont.Weight.Bold if bold else QFont.Weight.Normal)
    style.setFontItalic(italic)
    return style


class Sheet(QPlainTextEdit):
    """With `follows` it keeps its last line in view, unless the reader has scrolled back."""

    def __init__(self, name: str, box: Box, *, follows: bool = True) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True, maximumBlockCount=_MOST_LINES)
        self.setAccessibleName(name)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self.setMinimumHeight(self.fontMetrics().lineSpacing() * 2 + 10)
        self._box = box
        self._following = True
        if follows:
            self.verticalScrollBar().valueChanged.connect(self._scrolled)
            self.verticalScrollBar().rangeChanged.connect(self._follow)

    def _scrolled(self, value: int) -> None:
        self._following = value >= self.verticalScrollBar().maximum()

    def _follow(self) -> None:
        if self._following:
            self.verticalScrollBar().setValue(self.verticalScrollBar().maximum())

    def _write(self, *parts: tuple[str, QTextCharFormat]) -> None:
        cursor = QTextCursor(self.document())
        cursor.movePosition(QTextCursor.MoveOperation.End)
        if not self.document().isEmpty():
            cursor.insertBlock()
        for text, style in parts:
            cursor.insertText(text, style)

    def add_remark(self, text: str) -> None:
        self._write((text, _style(theme.GOOD)))

    def add_line(self, line: Line, *, timed: bool = False) -> None:
        own = line.speaker == TRDL
        speaker = f"{TRDL} → {line.party}" if own and timed else line.speaker
        self._write(
            (f"{clock_text(self._box.time_of_day(line.time))}  " if timed else "", _style(theme.QUIET)),
            (f"{speaker}: " if speaker else "", _style(theme.QUIET if own else theme.ACCENT, bold=True)),
            (line.text, _style(theme.QUIET if line.read_back else theme.TEXT, italic=line.read_back)),
        )

    def add_paper(self, paper: Paper) -> None:
        if not self.document().isEmpty():
            self._write()
        self._write((paper.title, _style(theme.ACCENT, bold=True)))
        for heading, text in paper.entries:
            self._write((f"{heading}:  ", _style(theme.QUIET)), (text, _style(theme.TEXT)))
