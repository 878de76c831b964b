"""The equipment that a plan may have besides tracks, wissels and signals."""

from msgspec import Struct, field

from nxtableau.plan.frame import FrameRules
from nxtableau.plan.overwegen import Overweg, StopButtons, Storingsmelder
from nxtableau.plan.parts import Lie, Point, Step


class Crossing(Struct, frozen=True):
    """A flat crossing. Each of its two paths is a pair of steps that lead away from its point."""

    name: str
    at: Point
    paths: tuple[tuple[Step, Step], tuple[Step, Step]]
    section: str
    line: int = 0


class Requirement(Struct, frozen=True):
    """A route over `end` in `lie` needs (eis) or would like (verzoek) another wissel in a lie: II (10) e."""

    end: str
    lie: Lie
    other: str  # a wissel, with all its ends
    other_lie: Lie
    eis: bool


class Grendel(Struct, frozen=True):
    """Locks hand wissels in their normal lie, or a movable bridge shut: II (18)."""

    name: str
    at: Point
    tracks: tuple[int, ...]  # those that are safe only while it is locked
    wissels: tuple[str, ...] = ()
    line: int = 0

    @property
    def bridge(self) -> bool:
        return not self.wissels


class ShuntingArea(Struct, frozen=True):
    """What "vrijgave rangeren" hands over to the shunter: II (28)."""

    name: str
    signals: tuple[str, ...]  # they show white
    wissels: tuple[str, ...] = ()  # thrown on the spot
    fixed: tuple[tuple[str, Lie], ...] = ()  # held so that nothing runs out of the area
    grendels: tuple[str, ...] = ()
    line: int = 0


class Equipment(Struct, frozen=True):
    crossings: tuple[Crossing, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    grendels: tuple[Grendel, ...] = ()
    shunting_areas: tuple[ShuntingArea, ...] = ()
    overwegen: tuple[Overweg, ...] = ()
    melders: tuple[Storingsmelder, ...] = ()
    stop_buttons: tuple[StopButtons, ...] = ()
    frame: FrameRules = field(default_factory=FrameRules)
