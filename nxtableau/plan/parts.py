"""The parts of a track plan. Points are grid squares (x right, y down), lengths metres, speeds km/h."""

from enum import StrEnum
from typing import NamedTuple

from msgspec import Struct

from nxtableau.units import MINUTE, SECOND

Point = tuple[float, float]


class Lie(StrEnum):
    NORMAL = "normal"
    REVERSE = "reverse"

    @property
    def letter(self) -> str:
        return self.name[0]

    @property
    def other(self) -> "Lie":
        return Lie.REVERSE if self is Lie.NORMAL else Lie.NORMAL


class Step(NamedTuple):
    """One track, travelled one way. Forward runs from the first point of its shape to the last."""

    track: int
    forward: bool

    @property
    def reversed(self) -> "Step":
        return Step(self.track, not self.forward)


class Track(Struct, frozen=True):
    """Plain rail with no wissel, signal or joint along it."""

    shape: tuple[Point, ...]
    length: float
    speed: float
    section: str | None = None
    overhead_wire: bool = True
    platform: str | None = None
    label: str = ""
    line: int = 0
    indication: str | None = None  # a section that lights its lamp, and that the interlocking ignores
    curved: bool = False  # the curved leg of a wissel

    @property
    def circuit(self) -> str | None:
        return self.section or self.indication


class WisselKind(StrEnum):
    PLAIN = "central"
    HAND = "hand"
    ONTSPOORTONG = "ontspoortong"  # derails in its normal lie, and is passed in reverse
    ENGELS = "engels"
    HALF_ENGELS = "half engels"


class WisselEnd(Struct, frozen=True):
    """One pair of blades. Its three steps all lead away from its point."""

    name: str
    wissel: str
    at: Point
    toe: Step
    normal: Step
    reverse: Step
    section: str
    line: int = 0
    kind: WisselKind = WisselKind.PLAIN
    preferred: Lie = Lie.NORMAL  # the leg that a route takes when both lead to its signal
    fouled_by: tuple[str, ...] = ()  # sections whose joint lies inside its vrije ruimte

    def leg(self, lie: Lie) -> Step:
        return self.normal if lie is Lie.NORMAL else self.reverse


class Wissel(Struct, frozen=True):
    """What one key works: a single end, or coupled ends in the order in which they run."""

    name: str
    ends: tuple[WisselEnd, ...]
    letter: str
    return_to_normal: bool = False


class SignalKind(StrEnum):
    MAIN = "main"
    DWARF = "dwarf"
    BLOCK = "block"  # has no button, and works by itself
    WARNING = "warning"  # has no button, and never shows stop


class Signal(Struct, frozen=True):
    """`step` is the first track behind it."""

    name: str
    at: Point
    step: Step
    kind: SignalKind = SignalKind.MAIN
    automatic: bool = False
    on_sight: bool = True
    approach: tuple[str, ...] = ()
    release_time: int = 2 * MINUTE
    vooraankondiging: str | None = None  # the section on which the gong strikes
    doorkoppelen: bool = False
    on_sight_until: str | None = None  # the section that a train must reach before it shows better
    speed_numbers: bool = False
    keuzeknoppen: str = ""  # which set of them works it
    line: int = 0

    @property
    def warning(self) -> bool:
        return self.kind is SignalKind.WARNING

    @property
    def worked(self) -> bool:
        return self.kind in (SignalKind.MAIN, SignalKind.DWARF)


class EndKind(StrEnum):
    ENTRY = "entry"
    EXIT = "exit"
    BOTH = "both ways"
    BUFFER = "buffer stop"


class LineKind(StrEnum):
    """How the open line is protected: II (22)."""

    ONE_WAY = "dubbelspoor"
    LINKERSPOOR = "beveiligd linkerspoor"
    ENKELSPOOR = "enkelspoor"


class End(Struct, frozen=True):
    """An edge of the plan or a buffer stop; `step` leads from it into the plan."""

    name: str
    at: Point
    step: Step
    kind: EndKind
    label: str = ""
    line: int = 0
    protection: LineKind = LineKind.ONE_WAY


class Rules(Struct, frozen=True):
    """The station's local rules (its BVS). Times are milliseconds."""

    line_speed: float = 130
    curve_speed: float = 40
    on_sight_speed: float = 30
    wissel_time: int = 3 * SECOND
    release_time: int = 2 * MINUTE
    vrijmaken_time: int = 140 * SECOND
    battery_time: int = 30 * MINUTE
    norm_over_aut: bool = True
    on_sight_stays: bool = False
    modern_supply_lamps: bool = False
    onderpost_checks_tegensein: bool = True


class Turn(NamedTuple):
    """A way onto `step`, through a wissel end in one lie or else along plain track."""

    step: Step
    wissel: WisselEnd | None = None
    lie: Lie = Lie.NORMAL
    facing: bool = False
