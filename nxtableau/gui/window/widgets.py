"""Small parts that the windows share."""

from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QSizePolicy,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from nxtableau.gui.window import theme


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """Always plain text, as it may come from a user's file. `role` picks a style of the theme."""
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setProperty("role", role)
    return made


def button(text: str, clicked: Callable[[], object], role: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setProperty("role", role)
    made.setAutoDefault(True)  # so that Enter presses it too
    made.clicked.connect(lambda: clicked())
    return made


def command(
    parent: QWidget, text: str, do: Callable[[], object], shortcut: str = "", icon: str = ""
) -> QAction:
    action = QAction(text, parent)
    action.triggered.connect(lambda: do())
    return _dress(action, shortcut, icon)


def switch(
    parent: QWidget, text: str, on: bool, do: Callable[[bool], object], shortcut: str = "", icon: str = ""
) -> QAction:
    """`do` hears only what the user does, not `setChecked`."""
    action = QAction(text, parent, checkable=True, checked=on)
    action.triggered.connect(lambda: do(action.isChecked()))
    action.setIconVisibleInMenu(False)  # it would hide the tick
    return _dress(action, shortcut, icon)


def _dress(action: QAction, shortcut: str, icon: str) -> QAction:
    if icon:
        action.setIcon(theme.icon(icon))
    if shortcut:
        action.setShortcut(QKeySequence(shortcut))
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{action.toolTip()} ({keys})")
    return action


def toggle_full_screen(window: QWidget) -> None:
    window.setWindowState(window.windowState() ^ Qt.WindowState.WindowFullScreen)


def unmarked(text: str) -> str:
    """A user's text for a menu or button, where & would mark a shortcut."""
    return text.replace("&", "&&")


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    layout.setSpacing(6)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def spring() -> QWidget:
    made = QWidget()
    made.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    return made


class Table(QTreeWidget):
    """Rows of text. A row's first cell names it, and the selection follows that name."""

    def __init__(self, name: str, headings: Sequence[str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setHeaderLabels(headings)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setMinimumSectionSize(20)
        self.rows: list[tuple[str, ...]] = []

    @property
    def selected(self) -> str | None:
        items = self.selectedItems()
        return items[0].text(0) if items else None

    def show_rows(self, rows: Iterable[tuple[str, ...]]) -> bool:
        """Returns whether anything has changed."""
        rows = list(rows)
        if rows == self.rows:
            return False
        selected, self.rows = self.selected, rows
        # Or the columns are measured again for every cell.
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        while self.topLevelItemCount() > len(rows):
            self.takeTopLevelItem(len(rows))
        for place, cells in enumerate(rows):
            item = self.topLevelItem(place) or QTreeWidgetItem(self)
            for column, text in enumerate(cells):
                item.setText(column, text)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        if self.selected != selected:
            self.clearSelection()
            for item in self.findItems(selected or "", Qt.MatchFlag.MatchExactly)[:1]:
                self.setCurrentItem(item)
        return True
