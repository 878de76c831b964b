"""What the monitor says about cycles, elements and the queue."""

from PySide6.QtCore import QObject

from nxtableau.cvl.reading import Reading, Role, Verdict
from nxtableau.cvl.recorder import START_1, Cell, Cycle, Waiting
from nxtableau.cvl.table import DEAD, MARK, PLUS, Element, Kind

MINUS_SIGN = "\N{MINUS SIGN}"


def sign(text: str) -> str:
    return text.replace("-", MINUS_SIGN)


def number(cell: Cell) -> str:
    return str(cell.number) if cell.number > 0 else f"st{cell.number - START_1 + 1}"


class Words(QObject):
    def kind(self, channel: int | None) -> str:
        return self.tr("Commando") if channel is None else self.tr("Channel {number}").format(number=channel)

    def group(self, number: str, name: str = "") -> str:
        return self.tr("group {number}").format(number=number) + (f": {name}" if name else "")

    def subject(self, reading: Reading) -> str:
        what = self.group(reading.group, reading.name) if reading.group else ""
        if reading.verdict is Verdict.CONTROLE:
            what = "Controle signalering"
        return ", ".join(part for part in (reading.post, what) if part)

    def verdict(self, reading: Reading) -> str:
        return {
            Verdict.RUNNING: self.tr("on the line"),
            Verdict.FIRST_OF_TWO: self.tr("first of two"),
            Verdict.DISTURBED: self.tr("disturbed"),
            Verdict.BROKEN_OFF: self.tr("broken off"),
            Verdict.NO_GROUP: self.tr("no group"),
        }.get(reading.verdict) or self.tr("complete")

    def cycle(self, cycle: Cycle, reading: Reading) -> tuple[str, str, str]:
        return (
            self.kind(cycle.channel.number if cycle.channel else None),
            self.verdict(reading),
            self.subject(reading),
        )

    def waiting(self, waiting: Waiting) -> tuple[str, str]:
        what = self.group(waiting.group, waiting.name) if waiting.group else "Controle signalering"
        return self.kind(waiting.channel), f"{waiting.post}, {what}"

    def element(self, cell: Cell, reading: Reading) -> tuple[str, str, str, str]:
        meaning = reading.meaning(cell.number)
        if isinstance(meaning, Role):
            name, value = self._role(meaning), self._chosen(meaning, reading)
        elif isinstance(meaning, Element):
            name, value = meaning.name, self._order(meaning.kind, cell.sign == PLUS)
        else:
            name, value = meaning, self.tr("up") if cell.sign == MARK else self.tr("down")
        if cell.sign == DEAD and meaning not in (Role.COUPLING, Role.CONTROLE):
            value = self.tr("lost")
        return number(cell), sign(cell.sign), name, value

    def _role(self, role: Role) -> str:
        return {
            Role.START: self.tr("start"),
            Role.ONDERPOST: "onderpostkeuze",
            Role.GROUP: "groepskeuze",
            Role.SPARE: self.tr("spare"),
            Role.COUPLING: "gekoppeld seinteken",
            Role.CONTROLE: "Controle signalering",
            Role.CLOSING: self.tr("end"),
        }.get(role, "")

    def _chosen(self, role: Role, reading: Reading) -> str:
        return {Role.ONDERPOST: reading.post, Role.GROUP: reading.group}.get(role, "")

    def _order(self, kind: Kind, plus: bool) -> str:
        if kind is Kind.WISSEL:
            return self.tr("normal") if plus else self.tr("reverse")
        if kind is Kind.SIGNAL:
            return self.tr("proceed") if plus else self.tr("stop")
        return self.tr("up") if plus else self.tr("down")
