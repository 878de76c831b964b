"""The search field, and the list of units with their relays."""

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from nxtableau.circuits.glossary import describe
from nxtableau.gui.language import current_language
from nxtableau.gui.window.widgets import label
from nxtableau.training.box import Box
from nxtableau.training.relayroom import racks

_OPENED = 6  # so few units are shown with their relays


class Finder(QWidget):
    found = Signal()
    relay_chosen = Signal(str)
    unit_chosen = Signal(object)
    asked = Signal(str, QPoint)  # for the menu of a relay

    def __init__(self, box: Box) -> None:
        super().__init__()
        self._network = box.network
        self.all_units = self.units = racks.units(box.plan, box.network)
        self.field = QLineEdit(placeholderText=self.tr("Search: sein 4, BGZR"), clearButtonEnabled=True)
        self.field.setAccessibleName(self.tr("Search for a relay"))
        self.field.textChanged.connect(self._search)
        self.field.returnPressed.connect(self._take_best)
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setUniformRowHeights(True)
        self.tree.setIndentation(14)
        self.tree.setAccessibleName(self.tr("Units and relays"))
        self.tree.setExpandsOnDoubleClick(False)
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.tree.customContextMenuRequested.connect(self._ask)
        self.tree.itemClicked.connect(self._choose)
        self.tree.itemActivated.connect(self._choose)
        self.nothing = label(self.tr("No relay has that name."), "quiet", wrap=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 0, 8)
        for part in (self.field, self.nothing, self.tree):
            layout.addWidget(part)
        self._list()

    def _search(self, typed: str) -> None:
        self.units = racks.search(self.all_units, self._network, typed, current_language())
        self._list()
        self.found.emit()

    def _list(self) -> None:
        self.tree.clear()
        self.nothing.setVisible(not self.units)
        language = current_language()
        for unit in self.units:
            item = QTreeWidgetItem(self.tree, [unit.title])
            for name in unit.relays:
                QTreeWidgetItem(item, [name]).setToolTip(
                    0, describe(self._network.relays[name]).name(language)
                )
            item.setExpanded(len(self.units) <= _OPENED or len(unit.relays) == 1 < len(self.field.text()))

    def _choose(self, item: QTreeWidgetItem) -> None:
        if item.parent():
            self.relay_chosen.emit(item.text(0))
        else:
            item.setExpanded(not item.isExpanded())
            self.unit_chosen.emit(self.units[self.tree.indexOfTopLevelItem(item)])

    def _take_best(self) -> None:
        names = [name for unit in self.units for name in unit.relays]
        if names:
            self.relay_chosen.emit(min(names, key=len))

    def _ask(self, at: QPoint) -> None:
        if (item := self.tree.itemAt(at)) and item.parent():
            self.asked.emit(item.text(0), self.tree.viewport().mapToGlobal(at))
