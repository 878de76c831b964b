"""The telephone: one conversation at a time, each sentence taking its time, and a logbook of it all."""

from collections import deque
from collections.abc import Callable
from functools import partial

from msgspec import Struct

from nxtableau.field.events import Log
from nxtableau.relays.clock import Clock
from nxtableau.training.people.forms import TRDL, Form, Message

_DIALLING = 2000  # ms
_BREATH = 700
_PER_LETTER = 55


class Line(Struct, frozen=True):
    """A line of the logbook. One without a speaker is a note."""

    time: int
    party: str
    speaker: str
    text: str
    read_back: bool = False


class Telephone:
    """`deliver` hands a message to its party once that has read it back, and returns any reply."""

    def __init__(self, clock: Clock, log: Log, deliver: Callable[[Message], Message | None]) -> None:
        self.logbook: list[Line] = []
        self.ringing: dict[str, list[Message]] = {}  # the longest first
        self.party = ""  # who is on the line
        self.conversation_start = 0  # in the logbook, of this conversation or else the last one
        self._said: dict[str, list[Message]] = {}
        self._waiting: deque[tuple[bool, list[Message]]] = deque()
        self._turns: deque[Callable[[], int]] = deque()  # each returns how long it takes
        self._clock = clock
        self._log = log
        self._deliver = deliver
        clock.listen("telephone", self._go_on)

    @property
    def queued(self) -> list[str]:
        """The parties whose conversation has to wait for the line."""
        return [messages[0].party for _, messages in self._waiting]

    def last_said(self, party: str) -> list[Message]:
        """What a party said in the last conversation; nothing while another one is on or to come."""
        return [] if party == self.party or party in self.queued else self._said.get(party, [])

    def call(self, message: Message) -> None:
        self._queue(True, [message])

    def answer(self, party: str) -> None:
        self._queue(False, self.ringing.pop(party))

    def ring(self, message: Message) -> None:
        """Whoever is ringing already keeps it for that same call."""
        messages = self.ringing.setdefault(message.party, [])
        if message not in messages:
            messages.append(message)
            if len(messages) == 1:
                self._log.add("rings", message.party)
            self._record("wants to report", message, hidden=True)

    def withdraw(self, party: str, *forms: Form, **fields: str) -> None:
        """Drops what is no longer worth saying. A caller who is left with nothing hangs up."""
        names = [form.name for form in forms]
        if messages := self.ringing.get(party):
            messages[:] = [
                m for m in messages if not (m.form in names and fields.items() <= m.fields.items())
            ]
            if not messages:
                del self.ringing[party]
                self._log.add("stops ringing", party)

    def note(self, text: str) -> None:
        self.logbook.append(Line(self._clock.now, "", "", text))

    def _queue(self, outgoing: bool, messages: list[Message]) -> None:
        self._waiting.append((outgoing, messages))
        if not self.party:
            self._connect()

    def _connect(self) -> None:
        outgoing, messages = self._waiting.popleft()
        self.party = messages[0].party
        self.conversation_start = len(self.logbook)
        self._said[self.party] = []
        self._log.add("conversation begins", self.party, caller=TRDL if outgoing else self.party)
        for message in messages:
            (self._plan_order if outgoing else self._plan_report)(message)
        self._clock.after(_DIALLING if outgoing else 0, "telephone")

    def _plan_order(self, message: Message) -> None:
        self._turns.append(partial(self._say, "message", TRDL, message))
        self._turns.append(partial(self._read_back, message.party, message))
        self._turns.append(partial(self._hand_over, message))

    def _plan_report(self, message: Message) -> None:
        self._said[self.party].append(message)
        self._turns.append(partial(self._say, "report", message.party, message))
        self._turns.append(partial(self._read_back, TRDL, message))

    def _go_on(self, _: None) -> None:
        while self._turns:
            if time := self._turns.popleft()():
                self._clock.after(time, "telephone")
                return
        party, self.party = self.party, ""
        self._log.add("conversation ends", party)
        if self._waiting:
            self._connect()

    def _say(self, kind: str, speaker: str, message: Message) -> int:
        self.logbook.append(Line(self._clock.now, message.party, speaker, message.text))
        self._record(kind, message, text=message.text)
        return _speaking_time(message.text)

    def _read_back(self, speaker: str, message: Message) -> int:
        if not message.echo:
            return 0
        self.logbook.append(Line(self._clock.now, message.party, speaker, message.echo, read_back=True))
        self._record("read back", message, by=speaker, text=message.echo)
        return _speaking_time(message.echo)

    def _hand_over(self, message: Message) -> int:
        self._record("understood", message)
        if reply := self._deliver(message):
            self._plan_report(reply)
        return 0

    def _record(self, kind: str, message: Message, *, hidden: bool = False, **more: str) -> None:
        self._log.add(kind, message.party, hidden=hidden, form=message.form, **message.fields, **more)


def _speaking_time(text: str) -> int:
    return _BREATH + _PER_LETTER * len(text)
