"""The bandschrijver (CVL book 5.5): which relays are on it, what time is in view, and what is measured."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QBuffer, QPoint
from PySide6.QtGui import QImageWriter
from PySide6.QtWidgets import QCheckBox, QComboBox, QVBoxLayout, QWidget

from nxtableau.files import waves
from nxtableau.gui.language import current_language
from nxtableau.gui.relayroom.band import Band, exact_time
from nxtableau.gui.relayroom.entries import Entries
from nxtableau.gui.relayroom.saving import Saver
from nxtableau.gui.session import Session
from nxtableau.gui.window.widgets import button, label, row, spring
from nxtableau.training.relayroom.sets import RelaySet, latest, ready_sets
from nxtableau.training.relayroom.stepping import interval_text
from nxtableau.units import SECOND

_SPAN = 12 * SECOND
_SPANS = {"commando": 4 * SECOND, "signalering": 3 * SECOND, "overweg": 150 * SECOND}
_RUN_OUT = 0.1  # the share of the paper that runs on after the last change


class RecorderPage(QWidget):
    """It reads the shift's history, so it also shows what happened before it was opened."""

    def __init__(self, session: Session, entries: Entries, saver: Saver) -> None:
        super().__init__()
        self._box, self._history = session.box, session.shift.history
        self._entries = entries
        self._sets = ready_sets(session.box)
        self.band = Band(self._history, self._box.time_of_day)
        self.band.move_to(0, _SPAN)
        self.band.measured.connect(self._show_interval)
        self.band.asked.connect(self._offer)
        self.follow = QCheckBox(self.tr("F&ollow"))
        self.follow.setChecked(True)
        self.follow.toggled.connect(self.refresh)
        self.band.dragged.connect(lambda: self.follow.setChecked(False))
        self.interval, self.times = label(role="heading"), label(role="quiet")
        self._make_choices()
        self.save = saver.button(
            {"png": self._png, "csv": self._csv, "vcd": self._vcd}, lambda: "bandschrijver"
        )
        self._lay_out()
        self.subjects.hide()
        self._choose_kind()
        self._show_interval()

    def _make_choices(self) -> None:
        titles = {
            "rijweg": self.tr("Setting a route"),
            "wissel": self.tr("Throwing a wissel"),
            "commando": self.tr("A commando"),
            "signalering": self.tr("A signalering"),
            "overweg": self.tr("An overweg"),
        }
        self.kinds = QComboBox(placeholderText=self.tr("Own choice"))
        self.kinds.setAccessibleName(self.tr("Ready set"))
        for kind in self._sets:
            self.kinds.addItem(titles[kind], kind)
        self.kinds.setCurrentIndex(0)
        self.kinds.activated.connect(self._choose_kind)
        self.subjects = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.subjects.setAccessibleName(self.tr("Which one"))
        self.subjects.activated.connect(self._choose_subject)

    def _lay_out(self) -> None:
        self.clear = button(self.tr("C&lear"), partial(self.show_relays, []))
        self.closer = button("+", partial(self._zoom, 0.5))
        self.further = button("\N{MINUS SIGN}", partial(self._zoom, 2))
        self.closer.setAccessibleName(self.tr("Zoom in"))
        self.further.setAccessibleName(self.tr("Zoom out"))
        self.whole = button(self.tr("W&hole shift"), self._show_all)
        time = (self.follow, self.further, self.closer, self.whole)
        paper = row(self.band, self.band.scroller)
        paper.setSpacing(0)
        layout = QVBoxLayout(self)
        layout.addLayout(row(self.kinds, self.subjects, self.clear, spring(), *time, self.save))
        layout.addLayout(paper, 1)
        layout.addLayout(row(self.interval, self.times, spring()))

    @property
    def relays(self) -> list[str]:
        return self.band.pens.relays

    def show_relays(self, relays: Iterable[str]) -> None:
        """As the user's own choice."""
        self.kinds.setCurrentIndex(-1)
        self.subjects.hide()
        self.band.show_relays(list(dict.fromkeys(relays)))
        self.refresh()

    def add(self, relay: str) -> None:
        self.show_relays([*self.relays, relay])
        self.band.scroller.setValue(self.relays.index(relay))

    def refresh(self) -> None:
        now = self._box.now
        if self.follow.isChecked():
            begin, end = self.band.span
            last = max(filter(None, map(self._history.last_moved, self.relays)), default=now)
            pen = max(end - begin, min(now, last) + (end - begin) * _RUN_OUT)
            self.band.move_to(pen - (end - begin), pen)
        self.band.draw(now)

    def _offered(self) -> list[RelaySet]:
        return self._sets.get(self.kinds.currentData(), [])

    def _choose_kind(self) -> None:
        if sets := self._offered():
            self.subjects.clear()
            self.subjects.addItems([each.subject for each in sets])
            self.subjects.setCurrentIndex(sets.index(latest(sets, self._history)))
            self.subjects.show()
            self.band.move_to(0, _SPANS.get(sets[0].kind, _SPAN))
            self._choose_subject()

    def _choose_subject(self) -> None:
        self.band.show_relays(list(self._offered()[self.subjects.currentIndex()].relays))
        self.follow.setChecked(True)
        self.refresh()

    def _zoom(self, factor: float) -> None:
        """About the cursors if they are in view, and else about the middle."""
        begin, end = self.band.span
        seen = [t for t in map(self.band.time_at, "AB") if t is not None and begin <= t <= end]
        middle, half = sum(seen) / len(seen) if seen else (begin + end) / 2, (end - begin) * factor / 2
        self.band.move_to(middle - half, middle + half)
        self.refresh()

    def _show_all(self) -> None:
        self.follow.setChecked(False)
        self.band.move_to(0, max(_SPAN, self._box.now * 1.01))

    def _show_interval(self) -> None:
        a, b = map(self.band.time_at, "AB")
        texts = [
            f"{n} {exact_time(self._box.time_of_day(t))}"
            for n, t in zip("AB", (a, b), strict=True)
            if t is not None
        ]
        if a is None or b is None:
            texts.append(self.tr("Click two changes to measure the time between them."))
        else:
            self.interval.setText(f"A\N{EN DASH}B: {interval_text(abs(b - a), current_language())}  ")
        self.times.setText("     ".join(texts))

    def _offer(self, relay: str, at: QPoint) -> None:
        others = partial(self.show_relays, [name for name in self.relays if name != relay])
        self._entries.offer_for_relay(relay, at, (self.tr("&Take this strip off"), others))

    def _png(self) -> bytes:
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        QImageWriter(buffer, b"png").write(self.band.whole_picture())
        return bytes(buffer.data().data())

    def _csv(self) -> bytes:
        return waves.as_csv(self._history, self.relays)

    def _vcd(self) -> bytes:
        return waves.as_vcd(self._history, self.relays, self._box.plan.title, self._box.now)
