"""The menu of a relay or a contact, wherever in the room it is."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPoint, Signal
from PySide6.QtWidgets import QMenu, QWidget

from nxtableau.gui.session import Session
from nxtableau.gui.window import sentences
from nxtableau.gui.window.widgets import command, unmarked
from nxtableau.training.actions import Action
from nxtableau.training.relayroom.scheme import Kind, Part
from nxtableau.training.relayroom.sight import Sight

_Entry = tuple[str, Callable[[], object]]


class Entries(QObject):
    to_circuit = Signal(str)
    to_rack = Signal(str)
    to_recorder = Signal(str)
    told = Signal(str)

    def __init__(self, session: Session, sight: Sight, window: QWidget) -> None:
        super().__init__(window)
        self._session = session
        self._sight = sight
        self.menu = QMenu(window)

    def offer_for_relay(self, relay: str, at: QPoint, on_recorder: _Entry | None = None) -> None:
        self._begin(relay, on_recorder)
        self._add_faults(self.menu, relay)
        self.menu.popup(at)

    def offer_for_part(self, part: Part, at: QPoint) -> None:
        self._begin(part.source)
        if part.kind is Kind.LOAD:
            self._add_faults(self.menu, part.source)
        elif part.kind is not Kind.WIRE and not self._sight.veiled:
            if mending := self._sight.mending(part.holder, part.source):
                self._add(self.menu, self.tr("&Mend this contact"), partial(self._act, *mending))
            else:
                breaking = Action("fault", f"contact {part.source} in {part.holder}", "open")
                self._add(self.menu, self.tr("&Break this contact"), partial(self._act, breaking))
        self.menu.popup(at)

    def fill_faults(self, menu: QMenu, relay: str) -> None:
        menu.clear()
        self._add_faults(menu, relay)
        menu.addAction(self.tr("For a contact, right-click it")).setEnabled(False)

    def _begin(self, name: str, on_recorder: _Entry | None = None) -> None:
        menu = self.menu
        menu.clear()
        menu.addAction(unmarked(name)).setEnabled(False)
        if self._sight.has(name):
            self._add(menu, self.tr("Show its &circuit"), partial(self.to_circuit.emit, name))
        if name in self._sight.network.relays:
            self._add(menu, self.tr("Show it on the &rack"), partial(self.to_rack.emit, name))
            putting = self.tr("&Put it on the bandschrijver"), partial(self.to_recorder.emit, name)
            self._add(menu, *(on_recorder or putting))
        menu.addSeparator()

    def _add_faults(self, menu: QMenu, relay: str) -> None:
        if self._sight.veiled or relay not in self._sight.network.relays:
            return
        thing = f"relais {relay}"
        if any(name == thing for name, _ in self._session.box.faults.present()):
            self._add(menu, self.tr("&Mend this relay"), partial(self._act, Action("repair", thing)))
        faults = {"stuck down": self.tr("Fault: stuck &down"), "stuck up": self.tr("Fault: stuck &up")}
        for kind, text in faults.items():
            self._add(menu, text, partial(self._act, Action("fault", thing, kind)))

    def _add(self, menu: QMenu, text: str, do: Callable[[], object]) -> None:
        menu.addAction(command(menu, text, do))

    def _act(self, *actions: Action) -> None:
        for action in actions:
            if self._session.act(action):
                self.told.emit(sentences.action_sentence(action))
