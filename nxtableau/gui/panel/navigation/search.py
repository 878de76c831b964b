"""Finding a control, a lamp, a wissel or a section by its name."""

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.rings import FOCUS_COLOUR
from nxtableau.gui.panel.scene import PanelScene
from nxtableau.names import key

_MOST_OFFERED = 30
_STYLE = f"""
QLineEdit {{ background: #23272c; color: #efecdf; border: 1px solid #6b737b; }}
QLineEdit {{ border-radius: 4px; padding: 5px; }}
QLineEdit:focus {{ border-color: {FOCUS_COLOUR}; }}
"""


class Names:
    """Equipment comes before controls, and those before lamps: `5A` is the wissel, and `14` the signal."""

    def __init__(self, plate: PanelScene) -> None:
        self.items: dict[str, list[PieceItem]] = {}
        for item in plate.places:
            name = next(iter(item.piece.things), f"{item.piece.kind} {item.piece.element}")
            for each in filter(None, (name if item.piece.element else "", item.piece.text)):
                self.items.setdefault(each, []).append(item)
        pieces = sorted(plate.pieces, key=lambda item: not item.control)
        for item in pieces:
            for thing in item.piece.things:
                self.items.setdefault(thing, [item])
        for item in pieces:
            if item.piece.element or item.piece.names:
                title = item.title()
                self.items.setdefault(title[:1].lower() + title[1:], [item])
        only, *others = plate.box.plan.stations
        self._station = "" if others else key(only.abbreviation)

    def matching(self, typed: str) -> list[str]:
        """Best first: whole words, then the beginnings of words."""
        words = key(typed).split()
        words = [word for word in words if word != self._station] or words
        ranked: list[tuple[bool, int, bool, int, str]] = []
        for name in self.items if words else ():
            own = key(name).split()
            if all(any(part.startswith(word) for part in own) for word in words):
                looseness = sum(_looseness(word, own) for word in words)
                a_line = own[0] == "lijn"  # it has the name of its eindknop, and only lamps to show
                ranked.append((own != words, looseness, a_line, len(ranked), name))
        return [name for *_, name in sorted(ranked)[:_MOST_OFFERED]]


def _looseness(word: str, name: list[str]) -> int:
    """`5` is nearer to `5A` than to `51`."""
    rests = (part.removeprefix(word) for part in name if part.startswith(word))
    return min(bool(rest) + rest[:1].isdigit() for rest in rests)


class SearchField(QLineEdit):
    found = Signal(list)
    missed = Signal(str)
    given_up = Signal()

    def __init__(self, plate: PanelScene) -> None:
        super().__init__()
        self._names = Names(plate)
        self._offered = QStringListModel(self)
        self.offers = QCompleter(self._offered, self)
        self.offers.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.offers.setWidget(self)
        self.offers.activated.connect(self._choose)
        self.textEdited.connect(self._offer)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setFixedWidth(190)
        self.setStyleSheet(_STYLE)

    def _offer(self, typed: str) -> None:
        self._offered.setStringList(self._names.matching(typed))
        self.offers.complete()

    def _choose(self, typed: str) -> None:
        if matches := self._names.matching(typed):
            self._finish()
            self.found.emit(self._names.items[matches[0]])
        elif typed.strip():
            self.selectAll()
            self.missed.emit(typed)

    def _finish(self) -> None:
        self.clear()
        if popup := self.offers.popup():
            popup.hide()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            popup = self.offers.popup()
            chosen = popup.currentIndex().data() if popup and popup.isVisible() else None
            self._choose(chosen or self.text())
        elif event.key() == Qt.Key.Key_Escape:
            self._finish()
            self.given_up.emit()
        else:
            super().keyPressEvent(event)
        event.accept()  # or the panel would take Enter for a press on what was just found
