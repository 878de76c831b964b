"""The first thing a user sees: the guided route, the stations, the exercises and the recent files."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from nxtableau.gui.course.catalogue import station_title, stations
from nxtableau.gui.course.course_list import CourseList
from nxtableau.gui.window import modes, theme
from nxtableau.gui.window.opening import panel_names
from nxtableau.gui.window.settings import Settings
from nxtableau.gui.window.widgets import button, label, row

_PATH = Qt.ItemDataRole.UserRole


class StartScreen(QWidget):
    chosen = Signal(object, object)  # a Path and a Mode
    panel_chosen = Signal(object)  # a panel type, or None for each file's own
    browse = Signal()

    def __init__(self, panel: str | None, settings: Settings) -> None:
        super().__init__()
        self.stations = FileList(self.tr("Stations"), stations())
        self.exercises = CourseList(settings.trainee)
        self.exercises.chosen.connect(lambda path, way: self.chosen.emit(path, modes.WAYS[way]))
        self.recent = FileList(self.tr("Recent files"), settings.recent, by_title=False)
        is_new = not (settings.guided or self.exercises.has_results)
        guide = partial(self._choose, self.stations, modes.GUIDE)
        self.guide = button(self.tr("Set your &first route"), guide, "main" if is_new else "")
        self.panel = self._panel_choice(panel)
        page = QWidget(maximumWidth=1240, maximumHeight=900)
        layout = QVBoxLayout(page)
        layout.setSpacing(12)
        layout.addLayout(heading := self._heading())
        if is_new:
            layout.addWidget(self._invitation())
        else:
            heading.insertWidget(2, self.guide)
        layout.addLayout(self._lists(), 1)
        outer = QHBoxLayout(self)
        outer.setContentsMargins(24, 4, 24, 0)
        outer.addWidget(page)
        self.setFocusProxy(self.guide if is_new else self.exercises.tree)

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
        emblem.setPixmap(theme.icon("nxtableau").pixmap(60, 60))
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
        text = self.tr("Bring in your first train in two minutes. The panel points out each button.")
        layout = QHBoxLayout(frame)
        layout.setContentsMargins(18, 8, 18, 8)
        layout.addWidget(label(self.tr("New here?"), "heading"))
        layout.addWidget(label(text, wrap=True), 1)
        layout.addWidget(self.guide)
        return frame

    def _lists(self) -> QHBoxLayout:
        own = QVBoxLayout()
        own.setSpacing(6)
        parts = (
            (self.stations, self.tr("Work a shift by the timetable."), self.tr("Start the shift"), ()),
            (
                self.recent,
                self.tr("Saved shifts, and your own files."),
                self.tr("Open"),
                (button(self.tr("Another file..."), self.browse.emit),),
            ),
        )
        for files, explanation, verb, extras in parts:
            start = partial(self._choose, files, modes.WORK)
            files.itemActivated.connect(lambda _item, start=start: start())
            files.start = button(verb, start)
            files.start.setEnabled(files.path is not None)
            own.addSpacing(8 if own.count() else 0)
            own.addWidget(label(files.accessibleName(), "heading"))
            own.addWidget(label(explanation, "quiet", wrap=True))
            own.addWidget(files, 3 if files is self.stations else 2)
            own.addLayout(row(files.start, *extras))
        both = QHBoxLayout()
        both.setSpacing(24)
        both.addWidget(self.exercises, 3)
        both.addLayout(own, 1)
        return both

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
        self.ensurePolished()  # or the rows are laid out without their padding
        for path in paths:
            item = QListWidgetItem(
                station_title(path) if by_title else f"{path.name}  ({path.parent.name})", self
            )
            item.setData(_PATH, str(path))
            item.setStatusTip("" if by_title else str(path))
        self.setCurrentRow(0)
        if not paths:
            QListWidgetItem(self.tr("None yet"), self).setFlags(Qt.ItemFlag.NoItemFlags)

    @property
    def path(self) -> Path | None:
        item = self.currentItem()
        return Path(item.data(_PATH)) if item and item.data(_PATH) else None
