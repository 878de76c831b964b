"""What a tableau is made of. Sizes are panel units: x to the right, y down, forty to a mosaic tile."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.plan.panels import PanelType
from nxtableau.plan.parts import Point
from nxtableau.tableau.route_line import Gate

TILE = 40
KNOB = 18  # radius
LAMP = 10  # radius
LINE = 11  # width of a track with detection
RIGHT: Point = (1.0, 0.0)

_NARROW, _WIDE = " .,:;'!|()-/1Iijlrtf", "MWmw@%"


class Area(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class Spot(NamedTuple):
    """A box with rounded corners: a circle of `radius`, drawn out by so much to each side."""

    x: float
    y: float
    radius: float
    sideways: float = 0
    upwards: float = 0

    @property
    def area(self) -> Area:
        wide, high = self.radius + self.sideways, self.radius + self.upwards
        return Area(self.x - wide, self.y - high, self.x + wide, self.y + high)

    def moved(self, by: Point) -> "Spot":
        return Spot(self.x + by[0], self.y + by[1], self.radius, self.sideways, self.upwards)

    def gap(self, other: "Spot") -> float:
        """Negative where they overlap."""
        across = abs(self.x - other.x) - self.sideways - other.sideways
        down = abs(self.y - other.y) - self.upwards - other.upwards
        return math.hypot(max(across, 0), max(down, 0)) - self.radius - other.radius


def disc(radius: float) -> tuple[Spot, ...]:
    return (Spot(0, 0, radius),)


def block(width: float, height: float) -> tuple[Spot, ...]:
    return (Spot(0, 0, 1, width / 2 - 1, height / 2 - 1),)


def extent(spots: Iterable[Spot]) -> Area:
    lefts, tops, rights, bottoms = zip(*(spot.area for spot in spots), strict=True)
    return Area(min(lefts), min(tops), max(rights), max(bottoms))


class Piece(Struct, frozen=True):
    """A control, lamp, symbol or engraving. `spots` and `points` count from `at`."""

    kind: str
    spots: tuple[Spot, ...]
    at: Point = (0.0, 0.0)
    heading: Point = RIGHT
    control: str = ""
    lamp: str = ""  # the output that it shows
    element: str = ""  # the name of the signal, wissel or section that it stands for
    things: tuple[str, ...] = ()  # that equipment, as scenarios call it
    colour: str = ""
    text: str = ""
    size: float = 0
    marks: tuple[str, ...] = ()
    points: tuple[Point, ...] = ()
    tied_to: Point | None = None  # where it belongs, if there was no room for it there
    gate: Gate | None = None  # keeps a steady lamp dark here

    @property
    def footprint(self) -> list[Spot]:
        return [spot.moved(self.at) for spot in self.spots]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(name for name in (self.control, self.lamp, *self.things) if name)

    def moved(self, x: float, y: float) -> "Piece":
        return replace(self, at=(self.at[0] + x, self.at[1] + y))


def text_width(text: str, size: float) -> float:
    """An estimate; the painter squeezes a text that turns out wider."""
    return size * sum(0.32 if c in _NARROW else 0.8 if c in _WIDE else 0.55 for c in text)


def engraving(text: str, size: float = 20, *, faint: bool = False) -> Piece:
    spots = block(min(text_width(text, size), 10 * TILE) + 2, size * 0.9)
    return Piece("engraving", spots, text=text, size=size, marks=("faint",) * faint)


class Line(Struct, frozen=True):
    """The engraved line of one of the plan's tracks."""

    track: int
    points: tuple[Point, ...]
    detected: bool


class Tableau(Struct, frozen=True):
    """One plate. A point of the plan lies at `scale` times its grid coordinates."""

    panel: PanelType
    part: str
    scale: float
    plate: Area
    diagram: Area  # the part of the plate that has the tracks
    lines: tuple[Line, ...]
    pieces: tuple[Piece, ...]
    places: tuple[Piece, ...]  # not drawn, but named when pointed at
