"""The relay room's window: the clock, a list of all relays, and three ways of looking at them."""

from typing import TYPE_CHECKING

from msgspec import Struct
from PySide6.QtCore import QSize, QTimer
from PySide6.QtGui import QCloseEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QTabWidget, QVBoxLayout, QWidget

from nxtableau.gui.relayroom.circuit_page import CircuitPage
from nxtableau.gui.relayroom.entries import Entries
from nxtableau.gui.relayroom.finder import Finder
from nxtableau.gui.relayroom.pace import SlowMotion
from nxtableau.gui.relayroom.rack_view import RackView
from nxtableau.gui.relayroom.saving import Saver
from nxtableau.gui.session import Session
from nxtableau.gui.window import placement
from nxtableau.gui.window.clock_bar import ClockBar
from nxtableau.gui.window.settings import Settings
from nxtableau.gui.window.widgets import command, label, spring
from nxtableau.training.relayroom.racks import Unit, last_worked
from nxtableau.training.relayroom.sight import Sight

if TYPE_CHECKING:
    from nxtableau.gui.relayroom.recorder_page import RecorderPage

CIRCUITS, RACKS, RECORDER = range(3)
_FRAME = 40  # ms of wall time between two drawings
_FAST_FRAME, _FAST = 200, 10  # at such speeds the panel comes first


class Bookmark(Struct, frozen=True):
    station: str
    tab: int
    search: str
    circuit: str
    strips: tuple[str, ...]


class RelayRoom(QMainWindow):
    """A `veiled` room shows no faults and cannot make them."""

    def __init__(self, session: Session, settings: Settings, beside: QWidget, *, veiled: bool) -> None:
        super().__init__()  # without a parent, so that the panel can come in front of it
        self.setObjectName("relayroom")
        self.setWindowTitle(self.tr("Relay room - {title}").format(title=session.box.plan.title))
        self._session, self._settings = session, settings
        self.sight = Sight(session.shift, veiled=veiled)
        self.entries, self.saver = Entries(session, self.sight, self), Saver(self)
        self.finder = Finder(session.box)
        self.circuits = CircuitPage(self.sight, self.entries, self.saver)
        self.racks = RackView(self.sight)
        self._recorder: RecorderPage | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.refresh)
        self._lay_out()
        self._add_bar()
        self._connect()
        self.racks.show_units(self.finder.units)
        self.circuits.show_circuit(last_worked(self.finder.units, self.sight.history))
        placement.restore(self, settings, QSize(1280, 720), away_from=beside)
        self.finder.field.setFocus()
        self._tab_changed()

    def _lay_out(self) -> None:
        self.tabs = QTabWidget()
        holder = QWidget()
        self._recorder_place = QVBoxLayout(holder)
        self._recorder_place.setContentsMargins(0, 0, 0, 0)
        self.tabs.addTab(self.circuits, self.tr("&Circuits"))
        self.tabs.addTab(self.racks, self.tr("R&acks"))
        self.tabs.addTab(holder, self.tr("Band&schrijver"))
        whole = QSplitter(childrenCollapsible=False)
        whole.addWidget(self.finder)
        whole.addWidget(self.tabs)
        whole.setStretchFactor(1, 1)
        whole.setSizes([220, 1060])
        self.setCentralWidget(whole)

    def _add_bar(self) -> None:
        self.bar = ClockBar(self._session, self)
        self.addToolBar(self.bar)
        self.slow = SlowMotion(self._session, self)
        self.bar.addWidget(spring())
        self.bar.addWidget(label(self.tr("Slow motion") + " ", "quiet"))
        for action in self.slow.speeds.values():
            self.bar.add(action)
        self.bar.addSeparator()
        self.bar.add(self.slow.step)
        self.addAction(command(self, "", self.close, "Ctrl+W"))
        self.addAction(command(self, "", self._start_search, "Ctrl+F"))

    def _connect(self) -> None:
        rack, finder, entries = self.racks.rack, self.finder, self.entries
        for told in (self.slow.told, self.saver.told, self.circuits.view.paper.told, rack.told):
            told.connect(self.statusBar().showMessage)
        self.slow.moved.connect(self.racks.point_out)
        self.tabs.currentChanged.connect(self._tab_changed)
        finder.found.connect(lambda: self.racks.show_units(finder.units))
        finder.relay_chosen.connect(self._relay_chosen)
        finder.unit_chosen.connect(self._unit_chosen)
        finder.asked.connect(entries.offer_for_relay)
        rack.asked.connect(entries.offer_for_relay)
        rack.chosen.connect(self.show_circuit)
        entries.to_circuit.connect(self.show_circuit)
        entries.to_rack.connect(self.show_on_rack)
        entries.to_recorder.connect(self.record)
        entries.told.connect(self.statusBar().showMessage)
        self._session.ticked.connect(self._ask_refresh)
        self._session.pace_changed.connect(self._forget_marks)

    @property
    def recorder(self) -> "RecorderPage":
        if self._recorder is None:
            from nxtableau.gui.relayroom.recorder_page import RecorderPage  # loads pyqtgraph

            self._recorder = RecorderPage(self._session, self.entries, self.saver)
            self._recorder_place.addWidget(self._recorder)
        return self._recorder

    def show_circuit(self, owner: str) -> None:
        if self.sight.has(owner):
            self.tabs.setCurrentIndex(CIRCUITS)
            self.circuits.show_circuit(owner)

    def show_on_rack(self, relay: str) -> None:
        if not any(relay in unit.relays for unit in self.finder.units):
            self.finder.field.clear()
        self.tabs.setCurrentIndex(RACKS)
        self.racks.point_out([relay])

    def record(self, relay: str) -> None:
        self.tabs.setCurrentIndex(RECORDER)
        self.recorder.add(relay)

    def bookmark(self) -> Bookmark:
        strips = tuple(self._recorder.relays) if self._recorder else ()
        station = self._session.box.plan.title
        return Bookmark(
            station, self.tabs.currentIndex(), self.finder.field.text(), self.circuits.owner, strips
        )

    def return_to(self, bookmark: Bookmark) -> None:
        """As far as this box has the same relays."""
        self.finder.field.setText(bookmark.search)
        self.show_circuit(bookmark.circuit)
        if strips := list(filter(self.sight.has, bookmark.strips)):
            self.recorder.show_relays(strips)
        self.tabs.setCurrentIndex(bookmark.tab)

    def refresh(self) -> None:
        tab = self.tabs.currentIndex()
        (self.recorder if tab == RECORDER else self.racks if tab == RACKS else self.circuits).refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._timer.stop()
        if self.isVisible():
            placement.remember(self, self._settings)

    def _ask_refresh(self) -> None:
        if self.isVisible() and not self._timer.isActive():
            self._timer.start(_FAST_FRAME if self._session.speed >= _FAST else _FRAME)

    def _forget_marks(self) -> None:
        self.racks.point_out([])

    def _tab_changed(self) -> None:
        hints = (
            self.tr(
                "Choose a relay on the left. Click a contact to go to its relay; right-click it for more."
            ),
            self.tr("A lit relay is up; a blue one has just moved. Click one for its circuit."),
            self.tr("Click a relay on the left to add its strip. Drag to look back, and scroll to zoom."),
        )
        self.statusBar().showMessage(hints[self.tabs.currentIndex()])
        self.refresh()

    def _start_search(self) -> None:
        self.finder.field.setFocus()
        self.finder.field.selectAll()

    def _relay_chosen(self, relay: str) -> None:
        (self.show_circuit, self.show_on_rack, self.record)[self.tabs.currentIndex()](relay)

    def _unit_chosen(self, unit: Unit) -> None:
        self.racks.scroll_to(unit.relays[0])
