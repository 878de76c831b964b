"""Input widgets, made from the fields of a form."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QWidget

from nxtableau.gui.window.widgets import label
from nxtableau.training.box import Box
from nxtableau.training.people.forms import Field

_LEFT_OUT = "—"
_LONGEST_TEXT = 300


class Choice(QComboBox):
    """As narrow as the room asks, with a list as wide as its longest entry."""

    def __init__(self, name: str, words: Callable[[str], str] = str) -> None:
        super().__init__(minimumContentsLength=3, maxVisibleItems=20)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setAccessibleName(name)
        self.values: list[str] = []
        self._words = words

    @property
    def value(self) -> str:
        return str(self.currentData() or "")

    def pick(self, value: str) -> None:
        if value in self.values:
            self.setCurrentIndex(self.values.index(value))

    def offer(self, values: Iterable[str], otherwise: str = "") -> bool:
        """Keeps what was chosen if that is still there, and returns whether the choice has changed."""
        values, before = list(values), self.value
        if values == self.values or self.view().isVisible():
            return False
        self.values = values
        self.blockSignals(True)
        self.clear()
        for value in values:
            self.addItem(self._words(value) if value else _LEFT_OUT, value)
        self.pick(before if before in values else otherwise)
        self.blockSignals(False)
        return self.value != before

    def showPopup(self) -> None:
        view = self.view()
        view.setMinimumWidth(view.sizeHintForColumn(0) + 2 * view.verticalScrollBar().sizeHint().width())
        super().showPopup()


class FieldGrid(QWidget):
    """`words` gives the text to show for a field's name or value, and `hints` examples of free text."""

    edited = Signal()
    entered = Signal()

    def __init__(
        self,
        box: Box,
        columns: int,
        words: Callable[[str], str] = str,
        hints: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__()
        self.inputs: dict[str, Choice | QLineEdit] = {}
        self._box = box
        self._columns = columns
        self._words = words
        self._hints = hints or {}
        self._fields: Sequence[Field] = ()
        self._party = ""
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)

    def values(self) -> dict[str, str]:
        """Those that are filled in."""
        typed = {n: w.value if isinstance(w, Choice) else w.text().strip() for n, w in self.inputs.items()}
        return {name: text for name, text in typed.items() if text}

    def is_complete(self) -> bool:
        return all(field.name in self.values() for field in self._fields if field.required)

    def show_fields(self, fields: Sequence[Field], party: str, between: tuple[QWidget, QWidget]) -> None:
        """A field that the last form also had keeps its value. Tab gets here `between` two widgets."""
        kept = {f.name: self.values().get(f.name, "") for f in self._fields if f.choices and f.required}
        kept = kept if party == self._party else {}
        while item := self._grid.takeAt(0):
            if old := item.widget():
                old.hide()
                old.deleteLater()
        self._fields, self._party, self.inputs = fields, party, {}
        before, after = between
        for place, field in enumerate(fields):
            row, column = divmod(place, self._columns)
            name, widget = self._words(field.name), self._input(field, kept.get(field.name, ""))
            widget.setAccessibleName(name)
            self.inputs[field.name] = widget
            self._grid.addWidget(label(name, "quiet"), row, 2 * column, Qt.AlignmentFlag.AlignRight)
            self._grid.addWidget(widget, row, 2 * column + 1)
            QWidget.setTabOrder(before, widget)
            before = widget
        QWidget.setTabOrder(before, after)
        for column in range(self._columns):
            self._grid.setColumnStretch(2 * column + 1, int(column < len(fields)))
        self.setVisible(bool(fields))

    def refresh(self) -> None:
        """For choices that come and go, as trains do."""
        for field in self._fields:
            widget = self.inputs[field.name]
            if isinstance(widget, Choice) and widget.offer(self._choices(field)):
                self.edited.emit()

    def _choices(self, field: Field) -> list[str]:
        return [""] * (not field.required) + field.offered(self._box)

    def _input(self, field: Field, kept: str) -> Choice | QLineEdit:
        if field.choices is None:
            line = QLineEdit(maxLength=_LONGEST_TEXT, placeholderText=self._hints.get(field.name, ""))
            line.textChanged.connect(self.edited)
            line.returnPressed.connect(self.entered)
            return line
        choice = Choice(field.name, self._words)
        choice.offer(self._choices(field))
        if field.required:
            choice.pick(next(iter(field.likely(self._box, self._party)), "") if field.likely else "")
            choice.pick(kept)
        choice.currentIndexChanged.connect(self.edited)
        return choice
