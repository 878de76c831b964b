"""The parts of a frame, and the names that they go by."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple

from msgspec import Struct

from nxtableau.plan.frame import Holding
from nxtableau.plan.parts import Lie, Step
from nxtableau.relays.contacts import Condition

WISSELHANDEL, SEINHANDEL = "wisselhandel", "seinhandel"
WISSELSTRAATKRUKJE, SEINKRUKJE, HAAKKRUKJE = "wisselstraatkrukje", "seinkrukje", "haakkrukje"
VENSTERKNOP, ZEGEL, HULPLINIAAL, HULPKNOP = "vensterknop", "zegel", "hulpliniaal", "hulpknop"
NORMAL, REVERSE = Lie.NORMAL.value, Lie.REVERSE.value
INTACT, BROKEN = "intact", "broken"


class Wisselstraat(Struct, frozen=True):
    name: str
    signal: str
    lies: Mapping[str, Lie]  # by wissel; also the eiswissels beside it
    steps: tuple[Step, ...]
    rail: str | None  # the section whose far end is the insulated rail; None without wissels
    wissel_steps: tuple[Step, ...]  # up to the last wissel
    held_steps: tuple[Step, ...]  # up to the end of that rail
    line: str | None  # the end of the plan to which it departs

    @property
    def krukje(self) -> str:
        return f"{WISSELSTRAATKRUKJE} {self.name}"


class Vasthouding(Struct, frozen=True):
    """One common liniaal with its venster or magnet, for wisselstraten that exclude each other."""

    name: str
    method: Holding
    straten: tuple[Wisselstraat, ...]

    @property
    def signals(self) -> list[str]:
        return list(dict.fromkeys(straat.signal for straat in self.straten))

    def part(self, kind: str) -> str:
        return f"{kind} {self.name}"

    @property
    def keeper(self) -> str:
        """What the train has to free."""
        return self.part("spermagneet" if self.method.has_magnet else "venster")

    @property
    def release(self) -> str:
        """What is under the seal."""
        return self.part(HULPLINIAAL if self.method is Holding.NOKKEN else HULPKNOP)


class Move(NamedTuple):
    control: str
    position: str


class Why(Enum):
    LINIAAL = auto()  # a krukje's liniaal stands in the sluitpen of this wissel
    VEHICLE = auto()
    WISSEL_WRONG = auto()
    BLADES_OPEN = auto()
    CONFLICT = auto()
    NO_WISSELSTRAAT = auto()
    TURN_FIRST = auto()
    PRESS_FIRST = auto()
    BACK_FIRST = auto()
    BUTTON_DOWN = auto()
    USED = auto()  # a train has run over the rail since the wisselstraat was set
    HAAK = auto()
    HAAK_BY_KRUKJE = auto()
    VENSTER = auto()
    MAGNET = auto()
    POST = auto()
    ALREADY_BLOCKED = auto()
    SEALED = auto()
    SEAL_GONE = auto()


class Lock(Struct, frozen=True):
    """While `engaged` conducts, `by` stands in the way. `remedy` is what the wachter can do about it."""

    engaged: Condition
    by: str
    why: Why
    remedy: Move | None = None


def wheels(section: str) -> str:
    """Closed while a vehicle is really there: it works a rail contact or a druklat, and can be seen."""
    return f"wielen {section}"


def pull(wissel: str) -> str:
    """Closed while the handel is on its way, and so pulls the wires."""
    return f"trekdraad wissel {wissel}"


def signal_wire(signal: str) -> str:
    return f"trekdraad sein {signal}"
