"""Level crossings, their storingsmelders, and STOP and DOOR. Numbers refer to the overweg book."""

from collections.abc import Mapping
from enum import StrEnum

from msgspec import Struct

from nxtableau.plan.parts import Point, Step

BEFORE_BARRIERS = 5  # s of lights and bells: 15.2
YELLOW_AHEAD = 5  # s: 10.2
LEAST_OPENING = 15  # s: 3.2
_PER_METRE = 0.7  # s


class OverwegKind(StrEnum):
    AKI = "aki"
    AHOB = "ahob"
    HAKI = "haki"
    AOB = "aob"


class Steller(Struct, frozen=True):
    """What works a barrier: 16.8, 17.4 and 18.3. Angles are degrees above the horizontal, times seconds."""

    name: str
    relay: str
    cams: Mapping[str, tuple[float, float]]  # each cam contact is closed between these angles
    falling: tuple[tuple[float, float], ...]  # down to each angle, in so long
    rising: float

    @property
    def closing(self) -> float:
        return sum(seconds for _, seconds in self.falling)


# The cam contacts, by what they switch. MOTOR_UP snaps: once open, it closes again only at MOTOR_UP_AGAIN.
MOTOR_UP, MOTOR_DOWN, LIGHTS, BELLS, SHUT, RISES_ON = "op", "neer", "lampen", "schel", "dicht", "45"
MOTOR_UP_AGAIN = 78
UPRIGHT = 90
STELLERS = {
    "D": Steller(
        "D",
        "MCR",
        {MOTOR_UP: (0, 88), MOTOR_DOWN: (50, 90), LIGHTS: (85, 90), BELLS: (6, 90), SHUT: (0, 5)},
        falling=((50, 5.0), (5, 5.8), (0, 1.2)),
        rising=8.5,
    ),
    "B2": Steller(
        "B2",
        "XZR",
        {MOTOR_UP: (0, 88), MOTOR_DOWN: (52, 90), LIGHTS: (75, 90), BELLS: (30, 90), SHUT: (0, 5)}
        | {RISES_ON: (45, 90)},
        falling=((52, 4.4), (10, 4.8), (0, 1.8)),
        rising=11.0,
    ),
}


class RoadTrack(Struct, frozen=True):
    """Where the road crosses one track. Both steps lead away from the road, in its middensectie."""

    name: str  # the overweg's, with a letter if it has several tracks: 2.8
    at: Point
    steps: tuple[Step, Step]
    section: str


class Overweg(Struct, frozen=True):
    name: str
    kind: OverwegKind
    tracks: tuple[RoadTrack, ...]
    steller: Steller | None = None
    width: float | None = None  # m, along the road
    label: str = ""
    delay: bool = False
    guaranteed_opening: bool = False
    vooraankondiging: bool = False
    sleutelschakelaar: bool = False
    signals_wait_for_barriers: bool = False
    line: int = 0

    @property
    def barriers(self) -> tuple[str, ...]:
        return (f"{self.name} 1", f"{self.name} 2") if self.steller else ()

    @property
    def normtijd(self) -> float:
        """Seconds from the first axle on the aankondiging to the road: 1.2. Each track is 4 m more."""
        time, usual = (23, 8) if len(self.tracks) == 1 else (26, 12)
        width = self.width or 4 + 4 * len(self.tracks)
        return time + _PER_METRE * max(0, width - usual)

    @property
    def tolerance(self) -> tuple[int, int]:
        """The seconds by which the aankondiging may be shorter, and longer."""
        return (2, 3) if self.kind is OverwegKind.AKI else (0, 5)

    @property
    def lead(self) -> int:
        """Seconds that the yellow lights come first."""
        return YELLOW_AHEAD if self.vooraankondiging else 0


def aankondiging_length(speed: float, seconds: float) -> float:
    """Metres, at so many km/h: 1.2."""
    return 5 / 18 * speed * seconds


class MelderKind(StrEnum):
    PHILIPS = "philips"
    DATEQ = "dateq"

    @property
    def places(self) -> int:
        return 15 if self is MelderKind.PHILIPS else 14


BCD = (1, 2, 4, 8)


class Storingsmelder(Struct, frozen=True):
    name: str
    kind: MelderKind
    overwegen: Mapping[int, str]  # by their number on the meter or the lamps
    line: int = 0


class StopButtons(Struct, frozen=True):
    """A pair of buttons STOP and DOOR: B-voorschrift VI, II (11) and (29)."""

    name: str
    overweg: str
    signals: tuple[str, ...]  # whose routes need one of the two
    time: int  # ms until the signal clears: from the route, the train's arrival at a halt, or the key
    kastje: bool = False
    halt: str | None = None  # the block signal that STOP holds, for a halt on the open line
    line: int = 0

    @property
    def held(self) -> tuple[str, ...]:
        return (self.halt,) if self.halt else self.signals
