"""The first thing a user sees: the guided route, the stations, the exercises and the recent files."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from nxtableau.files import library
from nxtableau.files.document import read_document
from nxtableau.files.problems import BadFile
from nxtableau.gui.window import modes, theme
from nxtableau.gui.window.opening import panel_names
from nxtableau.gui.window.widgets import button, label, row

_PATH = Qt.ItemDataRole.UserRole


class StartScreen(QWidget):
    chosen = Signal(object, object)  # a Path and a Mode
    panel_chosen = Signal(object)  # a panel type, or None for each file's own
    browse = Signal()

    def __init__(self, recent: list[Path], panel: str | None) -> None:
        super().__init__()
        self.stations = FileList(self.tr("Stations"), list(library.layouts().values()))
        self.exercises = FileList(self.tr("Exercises"), list(library.exercises().values()))
        self.recent = FileList(self.tr("Recent files"), recent, by_title=False)
        self.guide = button(
            self.tr("Set your &first route"), partial(self._choose, self.stations, modes.GUIDE), "main"
        )
        self.panel = self._panel_choice(panel)
        page = QWidget(maximumWidth=1150, maximumHeight=720)
        layout = QVBoxLayout(page)
        layout.setSpacing(18)
        layout.addLayout(self._heading())
        layout.addWidget(self._invitation())
        layout.addLayout(self._lists(), 1)
        outer = QHBoxLayout(self)
        outer.setContentsMargins(24, 16, 24, 16)
        outer.addWidget(page)
        self.setFocusProxy(self.guide)

    def _panel_choice(self, panel: str | None) -> QComboBox:
        choice = QComboBox()
        choice.setAccessibleName(self.tr("Panel type"))
        choice.addItem(self.tr("As the station or exercise has it"), None)
        for name, text in panel_names().items():
            choice.addItem(text, name)
        choice.setCurrentIndex(max(0, choice.findData(panel)))
        choice.currentIndexChanged.connect(lambda: self.panel_chosen.emit(choice.currentData()))
        return choice

    def _heading(self) -> QHBoxLayout:
        emblem = label()
        emblem.setPixmap(theme.icon("nxtableau").pixmap(72, 72))
        words = QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(label("nxtableau", "title"))
        words.addWidget(label(self.tr("Learn to work a Dutch NX signal box"), "quiet"))
        caption = label(self.tr("&Panel type"), "quiet")
        caption.setBuddy(self.panel)
        heading = row(emblem)
        heading.setSpacing(14)
        heading.addLayout(words, 1)
        heading.addWidget(caption)
        heading.addWidget(self.panel)
        return heading

    def _invitation(self) -> QFrame:
        frame = QFrame()
        frame.setProperty("role", "card")
        words = QVBoxLayout()
        words.addWidget(label(self.tr("New here?"), "heading"))
        text = self.tr("Bring in your first train in two minutes. The panel points out each button.")
        words.addWidget(label(text, wrap=True))
        layout = QHBoxLayout(frame)
        layout.setContentsMargins(18, 14, 18, 14)
        layout.addLayout(words, 1)
        layout.addWidget(self.guide)
        return frame

    def _lists(self) -> QGridLayout:
        columns = (
            (self.stations, self.tr("Work a shift by the timetable."), self.tr("Start the shift")),
            (self.exercises, self.tr("One task at a time, with a briefing."), self.tr("Start the exercise")),
            (self.recent, self.tr("Your own stations and scenarios."), self.tr("Open")),
        )
        extras = {
            self.exercises: button(
                self.tr("Watch"), partial(self._choose, self.exercises, modes.DEMONSTRATION)
            ),
            self.recent: button(self.tr("Another file..."), self.browse.emit),
        }
        extras[self.exercises].setEnabled(self.exercises.path is not None)
        grid = QGridLayout()
        grid.setHorizontalSpacing(18)
        grid.setVerticalSpacing(6)
        for column, (files, explanation, verb) in enumerate(columns):
            start = partial(self._choose, files, modes.WORK)
            files.itemActivated.connect(lambda _item, start=start: start())
            files.start = button(verb, start)
            files.start.setEnabled(files.path is not None)
            grid.addWidget(label(files.accessibleName(), "heading"), 0, column)
            grid.addWidget(label(explanation, "quiet", wrap=True), 1, column)
            grid.addWidget(files, 2, column)
            grid.addLayout(row(files.start, *([extras[files]] if files in extras else [])), 3, column)
            grid.setColumnStretch(column, 3 if files is self.exercises else 2)
        return grid

    def _choose(self, files: "FileList", mode: modes.Mode) -> None:
        if files.path:
            self.chosen.emit(files.path, mode)


class FileList(QListWidget):
    start: QWidget

    def __init__(self, name: str, paths: list[Path], *, by_title: bool = True) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setProperty("role", "choice")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for path in paths:
            item = QListWidgetItem(_title(path) if by_title else f"{path.name}  ({path.parent.name})", self)
            item.setData(_PATH, str(path))
            item.setStatusTip("" if by_title else str(path))
        self.setCurrentRow(0)
        if not paths:
            QListWidgetItem(self.tr("None yet"), self).setFlags(Qt.ItemFlag.NoItemFlags)

    @property
    def path(self) -> Path | None:
        item = self.currentItem()
        return Path(item.data(_PATH)) if item and item.data(_PATH) else None


def _title(path: Path) -> str:
    """Without reading the layout and building its relays, which would slow the start."""
    try:
        title = read_document(path).peek("title")
    except BadFile:
        return path.stem
    return title.text() if title else path.stem
