"""An answer as plain data."""

from enum import StrEnum
from itertools import zip_longest

from msgspec import Struct

from nxtableau.training.examiner.text import Text
from nxtableau.training.why.words import POSITIONS


class Kind(StrEnum):
    """The kinds of cause, in the order in which they are told. Scenarios and JSON use these names."""

    SUPPLY = "supply"
    VRIJMAKEN = "wissels vrijmaken"
    FAULT = "fault"
    TEGENSEIN = "tegensein"
    TWEEDE_TEGENSEIN = "tweede tegensein"
    DIRECTION = "direction"
    SHUNTING = "vrijgave rangeren"
    GRENDEL = "grendel"
    ROUTE = "route"
    KEY = "key"
    TIME = "time"
    SWITCH = "switch"
    COMMAND_WAITS = "command waiting"
    COMMAND_ON_LINE = "command under way"
    STARTKNOP = "startknop"
    UNDETECTED = "not detected"
    OCCUPIED = "occupied"
    RUNNING = "wissel running"
    STOP_OR_DOOR = "stop or door"
    STOP = "stop"
    OVERWEG = "overweg"
    STORINGSMELDER = "storingsmelder"
    CODEGEVER = "codegever"
    KEY_TOO_EARLY = "key too early"
    COMMAND_LOST = "command lost"
    INDICATION = "indication"
    UNEXPLAINED = "unexplained"
    NEXT_SIGNAL = "next signal"
    LAYOUT = "layout"
    NO_SUCH_ROUTE = "no such route"
    NO_EINDKNOP = "no eindknop"
    NOT_ASKED = "not asked"
    TRAIN_PASSED = "train passed"
    PRESS = "press"
    MOVING = "relays moving"
    RELAY = "relay"
    NONE = "none"


class Link(Struct, frozen=True):
    """A relay or input as it stands now, and its contact in the circuit of the link before it.

    `circuit` is the relay, output or shared wire that holds the contact. It is empty where there is no
    contact: at the head of a chain, and across the CVL line.
    """

    name: str
    up: bool
    is_relay: bool = True
    circuit: str = ""
    is_front: bool = True
    broken: bool = False

    @property
    def closed(self) -> bool:
        return self.up == self.is_front and not self.broken

    @property
    def element(self) -> str:
        return self.name.rpartition(" ")[0]

    @property
    def code(self) -> str:
        """What kind of relay it is: the AGZR of `4 AGZR`."""
        return self.name.rpartition(" ")[2] if self.is_relay else ""

    @property
    def label(self) -> Text:
        """The contact of a control is named after the position that closes it."""
        closes_it = None if self.is_relay else POSITIONS.get(self.name.rpartition(" ")[2])
        return Text("{name} ({at})").fill(name=self.element, at=closes_it) if closes_it else Text(self.name)

    @property
    def state(self) -> Text:
        if self.broken:
            return Text("contact onderbroken", "contact broken")
        if self.is_relay:
            return Text("op", "up") if self.up else Text("af", "down")
        return Text("gesloten", "closed") if self.up else Text("open")


Chain = tuple[Link, ...]


class Cause(Struct, frozen=True):
    """`clause` can follow "because" and "want". `shown` names its controls, lamps and equipment."""

    kind: Kind
    clause: Text
    chain: Chain = ()
    shown: tuple[str, ...] = ()
    time_left: int | None = None


class Answer(Struct, frozen=True):
    """`fact` is how the thing stands, such as "sein 4 stays red". `route` is its begin and end."""

    thing: str
    fact: Text
    causes: tuple[Cause, ...] = ()
    route: tuple[str, str] | None = None
    notes: tuple[Text, ...] = ()

    @property
    def kinds(self) -> list[Kind]:
        return [cause.kind for cause in self.causes] or [Kind.NONE]

    def told(self, language: str) -> list[tuple[str, Cause | None]]:
        return list(zip_longest(self.sentences(language), self.causes))

    def sentences(self, language: str) -> list[str]:
        """One for each cause, and then the notes. The first also says how the thing stands."""
        told = [_ALSO.fill(clause=cause.clause) for cause in self.causes[1:]]
        first = _BECAUSE.fill(fact=self.fact, clause=self.causes[0].clause) if self.causes else self.fact
        return [
            f"{text[:1].upper()}{text[1:]}."
            for text in (t.get(language) for t in (first, *told, *self.notes))
        ]


_BECAUSE = Text("{fact}, want {clause}", "{fact} because {clause}")
_ALSO = Text("Bovendien: {clause}", "Also, {clause}")
