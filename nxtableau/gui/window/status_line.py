"""The line at the foot of the window."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QStatusBar

from nxtableau.gui.window import theme
from nxtableau.gui.window.widgets import label

_INDENT = 6


class StatusLine(QStatusBar):
    """Qt's own cuts a long message off in the middle of a letter."""

    def __init__(self) -> None:
        super().__init__(sizeGripEnabled=False)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.note = label(role="quiet")
        self.note.setContentsMargins(8, 0, 8, 0)
        self.addPermanentWidget(self.note)

    def shown(self) -> str:
        room = self.note.x() - _INDENT
        return self.fontMetrics().elidedText(self.currentMessage(), Qt.TextElideMode.ElideRight, room)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.BASE))
            painter.drawText(
                self.rect().adjusted(_INDENT, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, self.shown()
            )
