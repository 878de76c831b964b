"""Every part that can break, also those that are not on the panel, and what is broken now."""

from PySide6.QtCore import QStringListModel
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QLineEdit,
    QListView,
    QListWidget,
    QSpinBox,
    QWidget,
)

from nxtableau.gui.session import Session
from nxtableau.gui.window import sentences
from nxtableau.gui.window.widgets import Table, button, label, row
from nxtableau.names import key
from nxtableau.training.actions import Action

_LONGEST = 24 * 3600  # s


class FaultsTab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._catalogue = session.box.faults.catalogue
        self._names = [*self._catalogue.fixed, *self._catalogue.contacts()]
        self._kinds: list[str] = []
        self.search = QLineEdit(
            clearButtonEnabled=True, placeholderText=self.tr("Search: voeding, relais, contact...")
        )
        self.search.setAccessibleName(self.tr("Search for a part"))
        self.found = QStringListModel(self)
        self.parts = QListView(uniformItemSizes=True)
        self.parts.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.parts.setAccessibleName(self.tr("Parts"))
        self.parts.setModel(self.found)
        self.kinds = QListWidget()
        self.kinds.setAccessibleName(self.tr("Kind of fault"))
        self.lasting = QComboBox()
        self.lasting.setAccessibleName(self.tr("How long it lasts"))
        self.lasting.addItem(self.tr("until mended"), "")
        self.lasting.addItem(self.tr("for"), "for")
        self.lasting.addItem(self.tr("on and off, every"), "intermittent")
        self.seconds = QSpinBox(minimum=1, maximum=_LONGEST, value=60, suffix=" s")
        self.seconds.setEnabled(False)
        self.seconds.setAccessibleName(self.tr("Seconds"))
        self.breaker = button(self.tr("&Break"), self._break, "main")
        self.present = Table(self.tr("Broken now"), (self.tr("Part"), self.tr("Fault")))
        self.mender = button(self.tr("&Mend"), self._mend)
        self.all_mender = button(self.tr("Mend &all"), self._mend_all)
        self._lay_out()
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self.parts.setFocus)
        self.parts.selectionModel().currentChanged.connect(self._show_kinds)
        self.kinds.itemActivated.connect(self._break)
        self.lasting.currentIndexChanged.connect(lambda place: self.seconds.setEnabled(place > 0))
        self.present.itemSelectionChanged.connect(self._enable)
        session.changed.connect(self._refresh)
        self._filter("")
        self._refresh()

    def options(self) -> dict[str, str]:
        """How long a new fault lasts, also one that is put on by a click on the panel."""
        option = self.lasting.currentData()
        return {option: f"{self.seconds.value()} s"} if option else {}

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.addWidget(self.search, 0, 0)
        grid.addWidget(self.parts, 1, 0, 2, 1)
        grid.addWidget(label(self.kinds.accessibleName(), "heading"), 0, 1)
        grid.addWidget(self.kinds, 1, 1)
        grid.addLayout(row(self.lasting, self.seconds, self.breaker), 2, 1)
        grid.addWidget(label(self.present.accessibleName(), "heading"), 0, 2)
        grid.addWidget(self.present, 1, 2)
        grid.addLayout(row(self.mender, self.all_mender), 2, 2)
        for column, stretch in enumerate((4, 5, 5)):
            grid.setColumnStretch(column, stretch)

    def _filter(self, text: str) -> None:
        words = key(text).split()
        names = [name for name in self._names if all(word in name.casefold() for word in words)]
        self.found.setStringList(sorted(names, key=lambda name: key(name) != key(text)))
        self.parts.setCurrentIndex(self.found.index(0))
        self._show_kinds()

    def _show_kinds(self) -> None:
        name = self.parts.currentIndex().data()
        self._kinds = list(self._catalogue.find(name)[1]) if name else []
        self.kinds.clear()
        self.kinds.addItems([sentences.fault(kind) for kind in self._kinds])
        self.kinds.setCurrentRow(0)
        self._enable()

    def _break(self) -> None:
        name, kind = self.parts.currentIndex().data(), self._kinds[self.kinds.currentRow()]
        self._session.act(Action("fault", name, kind, self.options()))

    def _mend(self) -> None:
        if self.present.selected:
            self._session.act(Action("repair", self.present.selected))

    def _mend_all(self) -> None:
        for name in dict(self._session.box.faults.present()):
            self._session.act(Action("repair", name))

    def _refresh(self) -> None:
        self.present.show_rows(
            (name, sentences.fault(kind)) for name, kind in self._session.box.faults.present()
        )
        self._enable()

    def _enable(self) -> None:
        self.breaker.setEnabled(bool(self._kinds))
        self.mender.setEnabled(self.present.selected is not None)
        self.all_mender.setEnabled(bool(self.present.rows))
