"""The line monitor: what is on the CVL line, what it means, and what waits for it."""

from PySide6.QtCore import QRect, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QGuiApplication, QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFrame, QScrollArea, QSplitter, QVBoxLayout, QWidget

from nxtableau import units
from nxtableau.cvl.reading import Reading, read
from nxtableau.cvl.recorder import Cycle, Recorder
from nxtableau.gui.lijn.strip import Strip
from nxtableau.gui.lijn.words import Words
from nxtableau.gui.session import Session
from nxtableau.gui.window.widgets import Table, command, label, row, spring
from nxtableau.names import Refused

_FRAME = 40  # ms of wall time between two drawings
_FAST_FRAME = 200  # at speeds at which a whole cycle passes in a frame or two, the panel comes first
_FAST = 10
_SPANS = (2500, 5000, 10_000, 30_000)
_RUN_OUT = 250  # the paper stops so long after the last change
_LISTED = 40
_FULL = QSize(1240, 720)
_LOW = 190  # pixels, which is what the lists under the panel take


class LineMonitor(QWidget):
    """A window of its own. It records from when it is opened until it is closed."""

    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        line = session.box.interlocking.cvl
        if line is None:
            raise Refused("this layout has no onderpost, so there is no CVL line to watch.")
        self._session = session
        self._words = Words(self)
        self._readings: dict[Cycle, Reading] = {}  # of cycles that have ended
        self._chosen: Cycle | None = None
        self._listed: list[Cycle] = []
        self._recording = False
        self.recorder = Recorder(line, session.box.engine, session.box.clock)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.refresh)
        self.setWindowTitle(self.tr("CVL line monitor"))
        self._make_parts()
        self._lay_out()
        self.addAction(command(self, self.tr("Close"), self.close, "Ctrl+W"))
        self.everything.setChecked(parent is None or len(QGuiApplication.screens()) > 1)
        self.everything.toggled.connect(self._arrange)
        self._arrange()
        session.ticked.connect(self._ask_refresh)

    def _make_parts(self) -> None:
        self.strip = Strip(self.recorder, self._session.box.time_of_day)
        self.strip.dragged.connect(self._dragged)
        self.strip.picked.connect(self._choose)
        self.follow = QCheckBox(self.tr("&Follow the line"))
        self.follow.setChecked(True)
        self.follow.toggled.connect(self._ask_refresh)
        self.everything = QCheckBox(self.tr("&All channels and elements"))
        self.spans = QComboBox()
        self.spans.setAccessibleName(self.tr("Time in view"))
        for span in _SPANS:
            self.spans.addItem(f"{self.locale().toString(span / units.SECOND)} s", span)
        self.spans.activated.connect(self._change_span)
        self.hint = label(role="quiet")
        headings = [self.tr("No."), self.tr("Time"), self.tr("On"), self.tr("State"), self.tr("Subject")]
        self.cycles = Table(self.tr("Cycles"), headings)
        self.cycles.itemClicked.connect(self._row_chosen)
        self.cycles.itemActivated.connect(self._row_chosen)
        headings = [self.tr("No."), self.tr("Sign"), self.tr("Stands for"), self.tr("Says")]
        self.elements = Table(self.tr("Elements"), headings)
        self.elements_title = label(self.tr("Elements"), "heading")
        self.queue = Table(self.tr("Waiting for the line"), (self.tr("On"), self.tr("Subject")))

    def _lay_out(self) -> None:
        paper = QScrollArea(widgetResizable=True)
        paper.setFrameShape(QFrame.Shape.NoFrame)
        paper.setWidget(self.strip)
        lists = QSplitter(childrenCollapsible=False)
        for table in (self.cycles, self.queue):
            lists.addWidget(_titled(label(table.accessibleName(), "heading"), table))
        left = self._left = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        left.addWidget(paper)
        left.addWidget(lists)
        whole = QSplitter(childrenCollapsible=False)
        whole.addWidget(left)
        whole.addWidget(_titled(self.elements_title, self.elements))
        for splitter in (lists, left, whole):
            splitter.setStretchFactor(0, 1)
        self._lists, self._whole = lists, whole
        self._extras = [table.parentWidget() for table in (self.cycles, self.elements)]
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.setSpacing(2)
        layout.addLayout(row(self.follow, self.everything, self.spans, self.hint, spring()))
        layout.addWidget(whole, 1)

    def _arrange(self) -> None:
        """In full it would hide the panel on a single screen, so it can keep to the foot of that window."""
        full, screen, parent = (
            self.everything.isChecked(),
            self.screen().availableGeometry(),
            self.parentWidget(),
        )
        for extra in filter(None, self._extras):
            extra.setVisible(full)
        self._left.setOrientation(Qt.Orientation.Vertical if full else Qt.Orientation.Horizontal)
        if full:
            place = QRect(screen.topLeft(), _FULL.boundedTo(screen.size() * 0.92))
            place.moveCenter(screen.center())
        else:
            place = parent.geometry() if parent else screen
            place.setTop(place.bottom() + 1 - _LOW)
        self.setGeometry(place)
        self._left.setSizes([470, 200] if full else [1000, 340])
        self._lists.setSizes([560, 340])
        self._whole.setSizes([900, 320])
        if self._recording:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        if not self._recording:
            self._recording = True
            self.recorder.start()
        self.refresh()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._timer.stop()
        if self._recording:
            self._recording = False
            self.recorder.stop()

    def refresh(self) -> None:
        recorder, now = self.recorder, self._session.box.now
        recorder.sample()
        cycles = list(recorder.cycles)
        self._readings = {cycle: self._readings[cycle] for cycle in cycles if cycle in self._readings}
        if self.follow.isChecked():
            last_change = max(track.times[-1] for track in recorder.tracks)
            pen = min(now, last_change + _RUN_OUT)
            self.strip.move_to(pen - self.spans.currentData(), pen)
            self._chosen = max(cycles, key=lambda cycle: (not cycle.running, cycle.serial), default=None)
            self._listed = cycles[: -_LISTED - 1 : -1]
        begin, end = self.strip.span
        heard = (c.channel.number for c in reversed(cycles) if c.channel and c.begin <= end)
        self.strip.keep_to(None if self.everything.isChecked() else next(heard, 1))
        in_view = [
            (cycle, self._read(cycle)) for cycle in cycles if cycle.end >= begin and cycle.begin <= end
        ]
        self.strip.draw(
            now, [(c, reading, self._words.subject(reading)) for c, reading in in_view], self._chosen
        )
        self._fill_tables()

    def _fill_tables(self) -> None:
        words, box = self._words, self._session.box
        self.cycles.show_rows(
            (str(c.serial), units.clock_text(box.time_of_day(c.begin)), *words.cycle(c, self._read(c)))
            for c in self._listed
        )
        self.queue.show_rows(map(words.waiting, self.recorder.queue()))
        if self._chosen:
            reading = self._read(self._chosen)
            self.elements.show_rows(words.element(cell, reading) for cell in self._chosen.cells)
            self.elements_title.setText(
                self.tr("Elements of cycle {number}").format(number=self._chosen.serial)
            )
            self.hint.setText(self.tr("Click a cycle to read it. Drag the strip to look back."))
        else:
            self.hint.setText(self.tr("Set a route at an onderpost to see its command go out."))

    def _read(self, cycle: Cycle) -> Reading:
        reading = self._readings.get(cycle) or read(self.recorder.table, cycle)
        if not cycle.running:
            self._readings[cycle] = reading
        return reading

    def _ask_refresh(self) -> None:
        if self._recording and not self._timer.isActive():
            self._timer.start(_FAST_FRAME if self._session.speed >= _FAST else _FRAME)

    def _dragged(self) -> None:
        self.follow.setChecked(False)
        self.refresh()

    def _change_span(self) -> None:
        end = self.strip.span[1]
        self.strip.move_to(end - self.spans.currentData(), end)
        self.refresh()

    def _row_chosen(self) -> None:
        for cycle in self._listed:
            if str(cycle.serial) == self.cycles.selected:
                self.strip.move_to(cycle.begin - _RUN_OUT, cycle.begin - _RUN_OUT + self.spans.currentData())
                self._choose(cycle)
                return

    def _choose(self, cycle: Cycle) -> None:
        self.follow.setChecked(False)
        self._chosen = cycle
        self.everything.setChecked(True)
        self.refresh()


def _titled(title: QWidget, table: Table) -> QWidget:
    made = QWidget()
    layout = QVBoxLayout(made)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(title)
    layout.addWidget(table)
    return made
