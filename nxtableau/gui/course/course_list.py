"""The start screen's exercises, with how far the trainee has got and the three ways to take one."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QGridLayout, QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from nxtableau.files.progress import Standing
from nxtableau.gui.course import store
from nxtableau.gui.course.catalogue import Entry, course
from nxtableau.gui.course.wording import said
from nxtableau.gui.window import theme
from nxtableau.gui.window.widgets import button, label, row, spring
from nxtableau.training.examiner.debrief import Mode as Way

_PLACE = Qt.ItemDataRole.UserRole
_TITLE, _ARTICLES, _RESULT = range(3)
_MOST_ARTICLES = 3
_BRIEFING_LINES = 3


class CourseList(QWidget):
    """It opens on the first exercise that the trainee has not passed."""

    chosen = Signal(object, object)  # a Path, and one of the debrief's modes
    rename = Signal()

    def __init__(self, trainee: str) -> None:
        super().__init__()
        self.entries: list[Entry] = []
        self.items: list[QTreeWidgetItem] = []
        self._standing = store.progress().standing(trainee) if trainee else {}
        self.tree = self._new_tree()
        self.briefing = label(wrap=True)
        self.briefing.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.briefing.setFixedHeight(_BRIEFING_LINES * self.fontMetrics().lineSpacing() + 2)
        self.briefing.setMinimumWidth(1)
        for station, entries in course().items():
            self._add_station(station, entries)
        self.who = label(self._tally(trainee), "quiet")
        self.who.setMinimumWidth(1)
        self.renamer = button(
            self.tr("Change name...") if trainee else self.tr("Your name..."), self.rename.emit
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(6)
        layout.addLayout(row(label(self.tr("Exercises"), "heading"), spring(), self.who, self.renamer))
        layout.addWidget(self.tree, 1)
        layout.addWidget(self.briefing)
        layout.addLayout(self._ways())
        self.tree.currentItemChanged.connect(self._show_choice)
        self.tree.itemActivated.connect(lambda: self._choose(Way.PRACTICE))
        to_do = [item for item, each in zip(self.items, self.entries, strict=True) if not self._passed(each)]
        for item in (to_do or self.items)[:1]:
            self.tree.setCurrentItem(item)
        self._show_choice()

    @property
    def entry(self) -> Entry | None:
        item = self.tree.currentItem()
        place = item.data(_TITLE, _PLACE) if item else None
        return None if place is None else self.entries[place]

    @property
    def has_results(self) -> bool:
        return bool(self._standing)

    def _new_tree(self) -> QTreeWidget:
        tree = QTreeWidget()
        tree.setIndentation(14)
        tree.setAccessibleName(self.tr("Exercises"))
        tree.setProperty("role", "choice")
        tree.setHeaderLabels((self.tr("Exercise"), self.tr("B-voorschrift"), self.tr("Best result")))
        tree.header().setStretchLastSection(False)
        tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        tree.header().setSectionResizeMode(_TITLE, QHeaderView.ResizeMode.Stretch)
        return tree

    def _ways(self) -> QGridLayout:
        ways = {
            Way.WATCH: (self.tr("&Watch"), self.tr("The model answer, with commentary.")),
            Way.PRACTICE: (self.tr("P&ractise"), self.tr("With goals, hints and remarks.")),
            Way.EXAM: (self.tr("E&xam"), self.tr("Without help or outside view.")),
        }
        self.ways = {way: button(text, partial(self._choose, way)) for way, (text, _) in ways.items()}
        grid = QGridLayout()
        grid.setVerticalSpacing(4)
        for column, (way, (_, explanation)) in enumerate(ways.items()):
            caption = label(explanation, "quiet", wrap=True)
            caption.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom)
            grid.addWidget(caption, 0, column)
            grid.addWidget(self.ways[way], 1, column)
            grid.setColumnStretch(column, 1)
        return grid

    def _add_station(self, title: str, entries: list[Entry]) -> None:
        tally = self.tr("{passed} of {all} passed").format(
            passed=sum(map(self._passed, entries)), all=len(entries)
        )
        group = QTreeWidgetItem(self.tree, [title, "", tally])
        font = group.font(_TITLE)
        font.setBold(True)
        group.setFont(_TITLE, font)
        group.setForeground(_RESULT, QColor(theme.QUIET))
        for number, each in enumerate(entries, 1):
            articles = ", ".join(each.rules[:_MOST_ARTICLES]) + ", ..." * (len(each.rules) > _MOST_ARTICLES)
            item = QTreeWidgetItem(
                group,
                [f"{number}.  {each.title}", articles, self._result(self._standing.get(each.name))],
            )
            item.setData(_TITLE, _PLACE, len(self.entries))
            item.setForeground(_ARTICLES, QColor(theme.QUIET))
            item.setForeground(_RESULT, QColor(theme.GOOD if self._passed(each) else theme.ALARM))
            self.entries.append(each)
            self.items.append(item)
        group.setExpanded(True)

    def _passed(self, entry: Entry) -> bool:
        standing = self._standing.get(entry.name)
        return bool(standing and standing.passed)

    def _result(self, standing: Standing | None) -> str:
        if standing is None:
            return ""
        if standing.exam_passed:
            return self.tr("{score}, exam passed").format(score=standing.best)
        text = self.tr("{score}, passed") if standing.passed else self.tr("{score}, not passed")
        return text.format(score=standing.best)

    def _tally(self, trainee: str) -> str:
        return self.tr("Trainee: {name}").format(name=trainee) if trainee else ""

    def _show_choice(self) -> None:
        entry = self.entry
        words = " ".join(said(entry.briefing).split()) if entry and entry.briefing else ""
        room = round((_BRIEFING_LINES - 0.4) * self.width())
        self.briefing.setText(self.fontMetrics().elidedText(words, Qt.TextElideMode.ElideRight, room))
        self.ways[Way.WATCH].setEnabled(bool(entry and entry.has_steps))
        self.ways[Way.PRACTICE].setEnabled(entry is not None)
        self.ways[Way.EXAM].setEnabled(bool(entry and entry.has_goals))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.tree.scrollTo(self.tree.currentIndex(), QTreeWidget.ScrollHint.PositionAtCenter)
        self._show_choice()

    def _choose(self, way: Way) -> None:
        if self.entry:
            self.chosen.emit(self.entry.path, way)
