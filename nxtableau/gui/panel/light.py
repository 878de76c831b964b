"""Lamps: their lenses, their glow, and the marks that tell a state without colour or movement."""

import math
from typing import NamedTuple

from PySide6.QtGui import QColor, QPainter

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.look import Look
from nxtableau.plan.parts import Point

COLOURS = {"red": "#ff3222", "yellow": "#ffc814", "white": "#fffbe8", "green": "#2df06e"}

_GLOW = 2.5  # lamp radii
_GLASS = {"red": "#4d1714", "yellow": "#54461c", "white": "#4f5250", "green": "#17402a", "": "#34373a"}
_AFTERGLOW = 0.14  # between two flashes the filament does not quite cool


def _corners(count: int, first: float, size: float) -> tuple[Point, ...]:
    angles = (math.radians(first + 360 * n / count) for n in range(count))
    return tuple((size * math.cos(angle), size * math.sin(angle)) for angle in angles)


_SHAPES = {
    "red": _corners(4, 45, 1.3),
    "yellow": _corners(3, -90, 1.55),
    "green": _corners(4, 0, 1.4),
    "white": _corners(32, 0, 1.05),
}


class Light(NamedTuple):
    """What comes out of a lamp at this instant; `level` runs from 0 to 1."""

    colour: str = ""
    level: float = 0
    flashing: bool = False

    def through(self, glass: str = "") -> QColor:
        return paint.mix(_GLASS[glass], COLOURS.get(self.colour, "black"), self.level)

    @property
    def core(self) -> QColor:
        return paint.mix(self.through(), "white", 0.75 * self.level**3)


def light_of(state: str, look: Look, *, dimmed: bool = True) -> Light:
    colour, _, flashing = state.partition(" ")
    if colour not in COLOURS:
        return Light()
    level = _AFTERGLOW if flashing and not look.flash_on else 1.0
    return Light(colour, level * (look.brightness if dimmed else 1), bool(flashing))


def glow(painter: QPainter, light: Light, radius: float, strength: float = 0.75) -> None:
    if light.level > _AFTERGLOW:
        opacity = strength * light.level**2
        paint.haze(painter, radius * _GLOW, COLOURS[light.colour], (0.3, opacity), (0.55, opacity * 0.35))


def lens(painter: QPainter, light: Light, radius: float, glass: str = "") -> None:
    body = light.through(glass)
    if light.level > _AFTERGLOW:
        paint.disc(painter, radius, paint.radial((0, 0), radius, (0, light.core), (0.7, body), (1, body)))
    else:
        paint.cap(painter, radius, body)


def round_lamp(painter: QPainter, light: Light, look: Look, radius: float, glass: str = "") -> None:
    paint.disc(painter, radius, paint.chrome(radius), edge="#0c0d0e", width=1.6)
    glow(painter, light, radius)
    lens(painter, light, radius - 2, glass)
    tell_apart(painter, light, look, radius)


def tell_apart(painter: QPainter, light: Light, look: Look, radius: float) -> None:
    """Over a lamp: its colour as a shape, and its flashing as rays."""
    rays(painter, light, look, radius)
    colour_shape(painter, light, look, radius)


def colour_shape(painter: QPainter, light: Light, look: Look, radius: float) -> None:
    if light.colour and look.shapes:
        corners = [(x * radius, y * radius) for x, y in _SHAPES[light.colour]]
        paint.shape(painter, corners, light.through(), "black", radius * 0.5)
        paint.shape(painter, corners, light.through(), "white", radius * 0.17)


def rays(painter: QPainter, light: Light, look: Look, radius: float) -> None:
    if light.flashing and (look.still or look.shapes):
        for x, y in _corners(8, 22.5, 1):
            ray = ((x * (radius + 4), y * (radius + 4)), (x * (radius + 10), y * (radius + 10)))
            paint.stroke(painter, ray, paint.clear("black", 0.8), 4, round_ends=True)
            paint.stroke(painter, ray, paint.mix(COLOURS[light.colour], "white", 0.45), 2.2, round_ends=True)
