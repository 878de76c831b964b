"""A strip above the panel that says something and offers a choice, without stopping the work."""

from collections.abc import Callable
from functools import partial

from PySide6 import QtGui
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QScrollArea, QVBoxLayout, QWidget

from nxtableau.gui.window.widgets import button, label

Choice = tuple[str, Callable[[], object]]

_MOST_LINES = 7


class Card(QFrame):
    lines = 1  # the least room for text, so that the panel below stays put when the text changes

    def __init__(self, role: str = "card", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setProperty("role", role)
        self.heading = label(role="heading", wrap=True)
        self.text = label(wrap=True)
        self.text.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.buttons: list[QPushButton] = []
        self._choices: tuple[Choice, ...] = ()
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroller.setWidget(self.text)
        words = QVBoxLayout()
        words.setSpacing(2)
        words.addWidget(self.heading)
        words.addWidget(self._scroller)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 6, 12, 6)
        self._row.addLayout(words, 1)
        self.hide()

    def say(self, heading: str, text: str, *choices: Choice, urge: bool = True) -> None:
        """`urge` makes the first choice stand out."""
        if self.isHidden() or (heading, text) != (self.heading.text(), self.text.text()):
            # Not imported by name, which would set up its many enums at every start.
            QtGui.QAccessible.updateAccessibility(
                QtGui.QAccessibleAnnouncementEvent(self, f"{heading}. {text}")
            )
        self.heading.setText(heading)
        self.text.setText(text)
        self._scroller.setAccessibleName(heading)
        # The buttons are kept, so that a click or the keyboard is not lost when the text moves on.
        self._choices = choices
        while len(self.buttons) < len(choices):
            self.buttons.append(button("", partial(self._choose, len(self.buttons))))
            self._row.addWidget(self.buttons[-1])
        for place, each in enumerate(self.buttons):
            each.setVisible(place < len(choices))
            each.setText(choices[place][0] if place < len(choices) else "")
            each.setProperty("role", "main" if urge and not place else "")
            each.style().polish(each)
        self.show()
        self._fit_text()

    def set_role(self, role: str) -> None:
        self.setProperty("role", role)
        self.style().polish(self)
        self.update()

    def _choose(self, place: int) -> None:
        self._choices[place][1]()

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_text()

    def _fit_text(self) -> None:
        self.text.ensurePolished()
        line = self.text.fontMetrics().lineSpacing() + 1
        room = self.width() - 50 - sum(each.sizeHint().width() + 6 for each in self.buttons)
        needed = self.text.heightForWidth(max(room, 100))
        self._scroller.setFixedHeight(min(max(needed, self.lines * line), _MOST_LINES * line))
