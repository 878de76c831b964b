"""Reads a recorded cycle with the code table, as far as it has come. It knows only the signs."""

from enum import Enum, auto

from msgspec import Struct, field

from nxtableau.cvl.recorder import START_1, START_2, Cycle
from nxtableau.cvl.table import (
    CLOSING,
    DEAD,
    LAST_FREE,
    MARK,
    PLUS,
    SECOND_CYCLE,
    Channel,
    CodeTable,
    Command,
    Element,
    width,
)


class Role(Enum):
    START = auto()
    ONDERPOST = auto()
    GROUP = auto()
    SPARE = auto()
    COUPLING = auto()  # the dead element 21
    CONTROLE = auto()  # the dead element 18 of Controle signalering
    CLOSING = auto()
    UNKNOWN = auto()


class Verdict(Enum):
    RUNNING = auto()
    WHOLE = auto()
    FIRST_OF_TWO = auto()
    CONTROLE = auto()
    DISTURBED = auto()  # a dead element, or a wrong last one
    BROKEN_OFF = auto()
    NO_GROUP = auto()  # a code that is not in the table, such as a long space


class Reading(Struct):
    post: str = ""
    group: str = ""  # its number
    name: str = ""  # of a group of commands
    verdict: Verdict = Verdict.RUNNING
    # By element number: a command, the name of a K relay, or a part of the frame.
    meanings: dict[int, Element | str | Role] = field(default_factory=dict)

    def frame(self, role: Role, first: int, count: int) -> None:
        self.meanings |= dict.fromkeys(range(first, first + count), role)

    def meaning(self, number: int) -> Element | str | Role:
        return self.meanings.get(number, Role.SPARE if self.group else Role.UNKNOWN)


def read(table: CodeTable, cycle: Cycle) -> Reading:
    if cycle.channel:
        reading = _indication(cycle.channel, cycle.signs)
    elif cycle.first:
        reading = _second_cycle(table, cycle.first.signs, cycle.signs)
    else:
        reading = _first_cycle(table, cycle.signs)
    if cycle.running:
        reading.verdict = Verdict.RUNNING
    elif len(cycle.signs) < CLOSING:
        reading.verdict = Verdict.BROKEN_OFF
    return reading


def _indication(channel: Channel, signs: str) -> Reading:
    reading = Reading(
        channel.post.name, verdict=Verdict.NO_GROUP, meanings={1: Role.START, CLOSING: Role.CLOSING}
    )
    reading.frame(Role.GROUP, 2, 3)
    for group in channel.groups:
        if signs.startswith(group.code):
            reading.group = str(group.number)
            reading.verdict = Verdict.WHOLE if signs.endswith(MARK) else Verdict.DISTURBED
            reading.meanings.update(group.elements)
    return reading


def _called(table: CodeTable, signs: str) -> list[Command]:
    return [command for command in table.commands if signs.startswith(command.post_code + command.code)]


def _verdict(reading: Reading, signs: str, whole: Verdict) -> Verdict:
    if DEAD in signs or not signs.endswith(PLUS):
        return Verdict.DISTURBED
    return whole if reading.group else Verdict.NO_GROUP


def _first_cycle(table: CodeTable, signs: str) -> Reading:
    reading = Reading(meanings={START_1: Role.START, START_2: Role.START, CLOSING: Role.CLOSING})
    address = width(len(table.posts))
    reading.frame(Role.ONDERPOST, 1, address)
    for post in table.posts:
        if signs.startswith(table.code_of(post)):
            reading.post = post.name
            reading.frame(Role.GROUP, address + 1, width(len(post.commands)))
    if reading.post and signs[address:LAST_FREE] == "-" * (LAST_FREE - 1 - address) + DEAD:
        reading.verdict = Verdict.CONTROLE
        reading.frame(Role.SPARE, address + 1, LAST_FREE - address)
        reading.meanings[LAST_FREE] = Role.CONTROLE
        return reading
    whole = Verdict.WHOLE
    for command in _called(table, signs)[:1]:
        reading.group, reading.name = f"{command.number}{'A' if command.subgroup else ''}", command.group.name
        reading.meanings.update(command.elements)
        whole = Verdict.FIRST_OF_TWO if command.subgroup else whole
    reading.verdict = _verdict(reading, signs, whole)
    return reading


def _second_cycle(table: CodeTable, first: str, signs: str) -> Reading:
    reading = Reading(meanings={START_1: Role.START, START_2: Role.START})
    reading.meanings |= {SECOND_CYCLE + 1: Role.COUPLING, SECOND_CYCLE + CLOSING: Role.CLOSING}
    for command in _called(table, first):
        reading.post = command.post.name
        reading.frame(Role.GROUP, SECOND_CYCLE + 2, len(command.subcode))
        if command.subgroup and signs[1:].startswith(command.subcode):
            reading.group, reading.name = command.label, command.name
            reading.meanings.update(command.elements)
    reading.verdict = _verdict(reading, first + signs[1:], Verdict.WHOLE)
    return reading
