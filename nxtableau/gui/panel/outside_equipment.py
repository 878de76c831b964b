"""Signals, grendels, bridges, cabinets and the direction of the line, as the outside view draws them."""

from PySide6.QtGui import QPainter

from nxtableau.field.grendel import GrendelBolt
from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.look import Look
from nxtableau.plan import terminals
from nxtableau.plan.parts import Point
from nxtableau.relays.engine import Engine

INK, ALARM = "#1d2420", "#d3261c"
_WATER = "#7fb2d6"


def signal(painter: QPainter, look: Look, state: tuple[str, str | None, bool, Point]) -> None:
    aspect, number, dwarf, way = state
    lit = light.light_of(aspect, look, dimmed=False)
    if dwarf:
        paint.slab(painter, paint.centred(17, 17), 3, "#111213")
    else:
        paint.disc(painter, 10.5, "#111213")
    light.lens(painter, lit, 6 if dwarf else 7.5)
    light.tell_apart(painter, lit, look, 8)
    if number:
        with paint.at(painter, (way[0] * 22, way[1] * 22)):
            paint.slab(painter, paint.centred(20, 20), 2, "#111213")
            paint.text(painter, number, 18, "white", widest=17)


def bolt_state(detail: str | float, bolt: GrendelBolt) -> tuple[str | float, bool]:
    return detail, bolt.locked


def grendel(painter: QPainter, state: tuple[str, bool]) -> None:
    """A padlock."""
    name, locked = state
    colour = INK if locked else ALARM
    paint.slab(painter, paint.centred(9, 14).translated(0 if locked else 8, -5), 4, None, colour, 2.2)
    paint.slab(painter, paint.centred(15, 11).translated(0, 3), 2, colour)
    paint.text(painter, name, 15, INK, (-26, 1), widest=30)


def bridge(painter: QPainter, state: tuple[float, bool]) -> None:
    """It is swung across the track while it is unlocked."""
    angle, locked = state
    with paint.at(painter, angle=angle):
        paint.slab(painter, paint.centred(30, 56), 4, _WATER)
        painter.rotate(0 if locked else 70)
        paint.slab(painter, paint.centred(38, 15), 1, "#aca99b", INK if locked else ALARM, 2)
        paint.stroke(painter, ((-19, 0), (19, 0)), "#34373a", 3.5)


def cabinet_state(area: str, engine: Engine) -> tuple[str, str, str, bool]:
    permission, shunting = (
        engine.outputs[f"kastlampje {area} {lamp}"] for lamp in ("toestemming", "rangeren")
    )
    return area, permission, shunting, engine.is_up(terminals.cabinet_switch(area))


def cabinet(painter: QPainter, look: Look, state: tuple[str, str, str, bool]) -> None:
    name, permission, shunting, thrown = state
    paint.slab(painter, paint.centred(112, 24), 3, "#e9ebe6", INK, 1.5)
    paint.text(painter, f"kast {name}", 14, INK, (-28, 0), widest=48)
    for x, lamp, glass in ((8, permission, "green"), (25, shunting, "white")):
        with paint.at(painter, (x, 0)):
            light.round_lamp(painter, light.light_of(lamp, look, dimmed=False), look, 7.5, glass)
    with paint.at(painter, (44, 0), 90 * thrown):
        paint.stroke(painter, ((0, -7), (0, 7)), INK, 4, round_ends=True)


def direction_state(inwards: float, end: str, engine: Engine) -> tuple[float, str]:
    return inwards, engine.outputs[terminals.direction(end)]


def direction(painter: QPainter, state: tuple[float, str]) -> None:
    inwards, way = state
    if way == "geen":
        for turn in (-7, 7):
            paint.stroke(painter, ((-7, turn), (7, -turn)), ALARM, 3.5)
    else:
        with paint.at(painter, angle=inwards + 180 * (way == "uit")):
            paint.shape(painter, paint.arrow(13), "#1f5fc9")
