"""Where every train really is, and the means to add, hold and remove trains and to put vehicles down."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit, QSpinBox, QWidget

from nxtableau.gui.session import Session
from nxtableau.gui.window import sentences
from nxtableau.gui.window.widgets import Table, button, label, row
from nxtableau.plan.parts import EndKind
from nxtableau.plan.timetable import Service
from nxtableau.training.actions import Action
from nxtableau.training.rolling_stock import TRAIN
from nxtableau.units import SECOND, clock_text

_FIRST_EXTRA = 90001


class TrainsTab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._box = session.box
        self._second = -1
        self.table = Table(self.tr("Trains"), (self.tr("Train"), self.tr("State"), self.tr("Where"), "km/h"))
        self.holder = button(self.tr("&Hold"), partial(self._work, "hold train"))
        self.releaser = button(self.tr("&Let go"), partial(self._work, "release train"))
        self.remover = button(self.tr("&Remove"), partial(self._work, "remove train"))
        self.form = NewTrain(session)
        self.section = _choice(self.tr("Section"), session.box.plan.sections)
        self.putter = button(self.tr("Put on"), partial(self._vehicle, "occupy"))
        self.taker = button(self.tr("Take off"), partial(self._vehicle, "clear"))
        grid = QGridLayout(self)
        grid.addWidget(self.table, 0, 0)
        grid.addLayout(row(self.holder, self.releaser, self.remover), 1, 0)
        grid.addWidget(self.form, 0, 1)
        grid.addLayout(
            row(label(self.tr("Vehicle on section"), "heading"), self.section, self.putter, self.taker), 1, 1
        )
        grid.setColumnStretch(0, 3)
        grid.setColumnStretch(1, 2)
        grid.setHorizontalSpacing(16)
        self.table.itemSelectionChanged.connect(self._enable)
        self.section.currentIndexChanged.connect(self._enable)
        session.changed.connect(self._refresh)
        session.ticked.connect(self._tick)
        self._refresh()

    def _tick(self) -> None:
        if self._second != self._box.now // SECOND:
            self._refresh()

    def _refresh(self) -> None:
        self._second = self._box.now // SECOND
        traffic = self._box.traffic
        due = sorted(traffic.due, key=lambda number: traffic.due[number].expected)
        self.table.show_rows(map(self._row, (*traffic.drivers, *traffic.queued, *due)))
        self._enable()

    def _row(self, number: str) -> tuple[str, ...]:
        traffic = self._box.traffic
        states = self._box.thing(TRAIN + number)[1].read()
        state = sentences.word(states[0]) + (self.tr(", held") if number in traffic.held else "")
        if driver := traffic.drivers.get(number):
            sections = ", ".join(each.removeprefix("in ") for each in states if each.startswith("in "))
            return number, state, sections, f"{driver.train.speed * 3.6:.0f}"
        due = traffic.due.get(number) or traffic.queued[number]
        return number, state, f"{due.service.origin}, {clock_text(self._box.time_of_day(due.expected))}", ""

    def _enable(self) -> None:
        number, held = self.table.selected, self._box.traffic.held
        self.holder.setEnabled(number is not None and number not in held)
        self.releaser.setEnabled(number in held)
        self.remover.setEnabled(number is not None)
        taken = self.section.currentText() in self._box.outside.wagons
        self.putter.setEnabled(self.section.count() > 0 and not taken)
        self.taker.setEnabled(taken)

    def _work(self, verb: str) -> None:
        self._session.act(Action(verb, f"{TRAIN}{self.table.selected}"))

    def _vehicle(self, verb: str) -> None:
        self._session.act(Action(verb, f"sectie {self.section.currentText()}"))


class NewTrain(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        plan, usual = session.box.plan, Service("", "")
        self.number = QLineEdit(self._free_number(), maxLength=12)
        self.origin = _choice("", _ends_first(session, EndKind.ENTRY))
        self.destination = _choice("", _ends_first(session, EndKind.EXIT))
        self.platform = _choice("", (self.tr("non-stop"), *plan.platforms))
        self.length = QSpinBox(minimum=10, maximum=750, value=round(usual.length), suffix=" m", singleStep=10)
        self.speed = QSpinBox(minimum=5, maximum=300, value=round(usual.speed), suffix=" km/h", singleStep=10)
        self.electric = QCheckBox(self.tr("Electric"))
        self.electric.setChecked(True)
        self.adder = button(self.tr("&Add train"), self._add, "main")
        fields = {
            self.tr("Number"): self.number,
            self.tr("Platform"): self.platform,
            self.tr("From"): self.origin,
            self.tr("To"): self.destination,
            self.tr("Length"): self.length,
            self.tr("Speed"): self.speed,
        }
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(label(self.tr("Extra train"), "heading"), 0, 0, 1, 4)
        for place, (name, field) in enumerate(fields.items()):
            field.setAccessibleName(name)
            grid.addWidget(label(name, "quiet"), 1 + place // 2, place % 2 * 2)
            grid.addWidget(field, 1 + place // 2, place % 2 * 2 + 1)
        grid.addWidget(self.electric, 4, 1)
        grid.addWidget(self.adder, 4, 3)
        grid.setRowStretch(5, 1)

    def _free_number(self) -> str:
        number = _FIRST_EXTRA
        while str(number) in self._session.box.traffic.numbers:
            number += 1
        return str(number)

    def _add(self) -> None:
        options = {"from": self.origin.currentText(), "to": self.destination.currentText()}
        options |= {"platform": self.platform.currentText()} if self.platform.currentIndex() else {}
        options |= {"length": f"{self.length.value()} m", "speed": f"{self.speed.value()} km/h"}
        options |= {} if self.electric.isChecked() else {"electric": "no"}
        if self._session.act(Action("add train", self.number.text(), options=options)):
            self.number.setText(self._free_number())


def _ends_first(session: Session, kind: EndKind) -> list[str]:
    """The usual ends lead, in an order that makes the first two a through run."""
    plan = session.box.plan
    entry = next((end for end in plan.ends.values() if end.kind in (EndKind.ENTRY, EndKind.BOTH)), None)
    ahead = set(plan.reachable(entry.step)) if entry and kind is EndKind.EXIT else set()
    ends = sorted(
        plan.ends.values(),
        key=lambda end: (end.kind not in (kind, EndKind.BOTH), end.step.reversed not in ahead),
    )
    return [end.name for end in ends]


def _choice(name: str, options: Iterable[str]) -> QComboBox:
    choice = QComboBox()
    choice.setAccessibleName(name)
    choice.addItems(list(options))
    return choice
