"""What the instructor can do to the things under the pointer."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from nxtableau.gui.instructor.local_entries import LocalEntries
from nxtableau.gui.session import Session
from nxtableau.gui.window import sentences
from nxtableau.gui.window.widgets import command, unmarked
from nxtableau.names import Refused
from nxtableau.training.actions import Action
from nxtableau.training.rolling_stock import TRAIN, train_number


class ElementMenu(QMenu):
    """One thing gets its entries straight away; several get a submenu each."""

    def __init__(
        self, session: Session, names: list[str], options: Callable[[], dict[str, str]], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self._session = session
        self._options = options
        self._local = LocalEntries(session, self)
        things = dict(filter(None, map(self._faults_of, names)))
        things |= {name: [] for name in self._local.things_near(names) if name not in things}
        for name, kinds in things.items():
            title = unmarked(sentences.thing(name))
            if len(things) == 1:
                self.addAction(title).setEnabled(False)
            self._fill(self if len(things) == 1 else self.addMenu(title), name, kinds)

    def _faults_of(self, typed: str) -> tuple[str, list[str]] | None:
        try:
            name, kinds = self._session.box.faults.catalogue.find(typed)
        except Refused:
            return None
        return name, list(kinds)

    def _fill(self, menu: QMenu, name: str, kinds: list[str]) -> None:
        present = [kind for thing, kind in self._session.box.faults.present() if thing == name]
        if present:
            self._entry(menu, self.tr("Mend"), Action("repair", name))
        self._vehicles(menu, name)
        self._local.fill(menu, name)
        menu.addSeparator()
        for kind in kinds:
            text = self.tr("Fault: {kind}").format(kind=sentences.fault(kind))
            self._entry(menu, text, Action("fault", name, kind, self._options()))
            if kind in present:
                menu.actions()[-1].setCheckable(True)
                menu.actions()[-1].setChecked(True)

    def _vehicles(self, menu: QMenu, name: str) -> None:
        box = self._session.box
        if name.startswith(TRAIN):
            if train_number(name) in box.traffic.held:
                self._entry(menu, self.tr("Let go"), Action("release train", name))
            else:
                self._entry(menu, self.tr("Hold"), Action("hold train", name))
            self._entry(menu, self.tr("Remove"), Action("remove train", name))
        elif name in box.rolling_stock.sections:
            if box.rolling_stock.sections.find(name)[1] in box.outside.wagons:
                self._entry(menu, self.tr("Take the vehicle off"), Action("clear", name))
            else:
                self._entry(menu, self.tr("Put a vehicle here"), Action("occupy", name))

    def _entry(self, menu: QMenu, text: str, action: Action) -> None:
        menu.addAction(command(menu, text, partial(self._session.act, action)))
