"""A bandschrijver on the line at the hoofdpost (CVL book 5.5). It only listens."""

from bisect import bisect_right
from collections import deque
from collections.abc import Callable

from msgspec import Struct, field

from nxtableau.cvl.line import Line
from nxtableau.cvl.table import CLOSING, DEAD, MARK, MINUS, PLUS, SECOND_CYCLE, SPACE, Channel
from nxtableau.cvl.terminals import HP, bchr_of, chr_of, control_name, receiver_of, unchanged
from nxtableau.relays.clock import Clock
from nxtableau.relays.contacts import contacts_in
from nxtableau.relays.engine import Engine

DOWN, CENTER = "Down", "Center"
START_1, START_2 = -1, 0  # stand for element numbers
KEPT = 300  # cycles

# How long after the hoofdpost's codegever an element is on the line.
_COMMAND_LAG, _INDICATION_LAG = 10, 30


class Track(Struct):
    """One pen: each level with the time at which it began."""

    times: list[int] = field(default_factory=list)
    levels: list[str] = field(default_factory=list)

    def write(self, time: int, level: str) -> None:
        if self.times and self.times[-1] == time:
            del self.times[-1], self.levels[-1]
        if self.levels[-1:] != [level]:
            self.times.append(time)
            self.levels.append(level)

    def between(self, begin: float, end: float) -> list[tuple[int, str]]:
        """Begins with the level that was there already."""
        part = slice(max(0, bisect_right(self.times, begin) - 1), bisect_right(self.times, end))
        return list(zip(self.times[part], self.levels[part], strict=True))

    def forget_before(self, time: int) -> None:
        old = max(0, bisect_right(self.times, time) - 1)
        del self.times[:old], self.levels[:old]


class Cell(Struct, frozen=True):
    number: int
    sign: str
    begin: int
    end: int


class Cycle(Struct, eq=False):
    """A command, or an indication on `channel`, as far as it has come."""

    serial: int
    begin: int
    channel: Channel | None = None
    cells: list[Cell] = field(default_factory=list)
    running: bool = True
    first: "Cycle | None" = None  # the cycle before, if this is the second of a gekoppeld seinteken

    @property
    def signs(self) -> str:
        """From element 1 on."""
        return "".join(cell.sign for cell in self.cells if cell.number > 0)

    @property
    def end(self) -> int:
        return self.cells[-1].end if self.cells else self.begin


class Waiting(Struct, frozen=True):
    post: str
    group: str | None  # its number; None for Controle signalering
    name: str = ""
    channel: int | None = None  # None for a command


class Recorder:
    def __init__(self, line: Line, engine: Engine, clock: Clock) -> None:
        self.table = line.table
        self.polarity, self.synchronisation = Track(), Track()
        self.channels = {channel.number: Track() for channel in line.table.channels}
        self.cycles: deque[Cycle] = deque(maxlen=KEPT)
        self._tap, self._engine, self._clock = line.tap, engine, clock
        self._serial = 0
        self._command: Cycle | None = None
        self._indications: list[Cycle] = []
        self._starting = False  # until the start space tells which channels take part
        self._receivers = {receiver_of(channel): channel for channel in line.table.channels}
        pens: dict[str, Callable[[str, bool], None]] = dict.fromkeys(
            self._relays_on_the_line(), self._note_line
        )
        pens |= dict.fromkeys(self._receivers, self._note_channel)
        self._pens = pens | {
            f"{HP} LCS": self._note_lcs,
            f"{HP} CY": self._note_cy,
            f"{HP} CT": self._note_ct,
            f"{HP} sign CY": self._note_sign_cy,
            f"{HP} sign CT": self._note_sign_ct,
        }

    def start(self) -> None:
        """A cycle that has already begun is drawn, but not read."""
        self.sample()
        for name in self._receivers:
            self._note_channel(name, self._engine.is_up(name))
        self._engine.relay_listeners.append(self._moved)

    def stop(self) -> None:
        self._engine.relay_listeners.remove(self._moved)
        for cycle in self.cycles:
            cycle.running = False
        self._command, self._starting = None, False

    def sample(self) -> None:
        """Also for a viewer to call: a transmitter can fail without any relay moving."""
        conducts, tap, now = self._engine.conducts, self._tap, self._clock.now
        self.polarity.write(now, PLUS if conducts(tap.plus) else MINUS if conducts(tap.minus) else DEAD)
        self.synchronisation.write(
            now, DOWN if conducts(tap.at_rest) else CENTER if conducts(tap.carrier) else DEAD
        )

    @property
    def tracks(self) -> list[Track]:
        return [self.polarity, self.synchronisation, *self.channels.values()]

    def queue(self) -> list[Waiting]:
        """The commands in the order in which they will go, and then the groups of indications."""
        is_up, table = self._engine.is_up, self.table
        seconds = [c for c in table.commands if c.subgroup and is_up(bchr_of(c))]
        waiting = [Waiting(c.post.name, c.label, c.name) for c in seconds]
        for number, post in enumerate(table.posts, 1):
            held = (c for c in table.commands if c.post is post and is_up(chr_of(c)))
            waiting += [Waiting(post.name, c.label, c.name) for c in held]
            if is_up(f"{control_name(number)} CHR"):
                waiting.append(Waiting(post.name, None))
        return waiting + [
            Waiting(channel.post.name, str(group.number), channel=channel.number)
            for channel in table.channels
            for group in channel.groups
            if not is_up(unchanged(channel, group))
        ]

    def _relays_on_the_line(self) -> list[str]:
        network, tap = self._engine.network, self._tap
        wires = [contact.source for c in (tap.plus, tap.minus, tap.at_rest) for contact in contacts_in(c)]
        return [contact.source for _, contact in network.contacts_feeding(*wires)]

    def _moved(self, relay: str, up: bool) -> None:
        if pen := self._pens.get(relay):
            pen(relay, up)

    def _note_line(self, _relay: str, _up: bool) -> None:
        self.sample()

    def _note_channel(self, relay: str, up: bool) -> None:
        self.channels[self._receivers[relay].number].write(self._clock.now, MARK if up else SPACE)

    def _begin(self, time: int, channel: Channel | None = None) -> Cycle:
        self._serial += 1
        self.cycles.append(Cycle(self._serial, time, channel))
        if self._serial % KEPT == 0:
            for track in self.tracks:
                track.forget_before(self.cycles[0].begin)
        return self.cycles[-1]

    def _close_cell(self, cycle: Cycle, first_number: int, track: Track, lag: int) -> None:
        number = cycle.cells[-1].number + 1 if cycle.cells else first_number
        if cycle.first and number == 1:
            number += SECOND_CYCLE
        cycle.cells.append(Cell(number, track.levels[-1], cycle.end, self._clock.now + lag))
        cycle.running = number % SECOND_CYCLE != CLOSING or number == START_1

    def _note_lcs(self, _relay: str, up: bool) -> None:
        if up:
            before, self._command = self._command, self._begin(self._clock.now + _COMMAND_LAG)
            second = any(self._engine.is_up(bchr_of(c)) for c in self.table.commands if c.subgroup)
            self._command.first = before if second else None
        elif self._command and len(self._command.signs) < CLOSING - 1:
            self._command.running = False

    def _note_cy(self, _relay: str, up: bool) -> None:
        if self._command and self._command.running:
            if up:
                self._close_cell(self._command, START_1, self.polarity, _COMMAND_LAG)
            elif not self._engine.is_up(f"{HP} C10"):
                self._command.running = False

    def _note_ct(self, _relay: str, _up: bool) -> None:
        if self._command and self._command.running:
            self._close_cell(self._command, START_1, self.polarity, _COMMAND_LAG)

    def _note_sign_cy(self, _relay: str, up: bool) -> None:
        self.sample()
        if up or not self._engine.is_up(f"{HP} sign C10"):
            for cycle in self._indications:
                cycle.running = False
            self._indications, self._starting = [], up

    def _note_sign_ct(self, _relay: str, _up: bool) -> None:
        if self._starting:
            self._starting, begin = False, self._clock.now + _INDICATION_LAG
            spaces = (c for name, c in self._receivers.items() if not self._engine.is_up(name))
            self._indications = [self._begin(begin, channel) for channel in spaces]
            return
        for cycle in self._indications:
            if cycle.running and cycle.channel:
                self._close_cell(cycle, 1, self.channels[cycle.channel.number], _INDICATION_LAG)
