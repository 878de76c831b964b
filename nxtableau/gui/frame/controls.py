"""What the wachter takes hold of, each drawn round its axle for a travel from 0 to 1."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from nxtableau.frame import parts
from nxtableau.gui.frame import metal
from nxtableau.gui.panel import paint

_ARM = 72
_DISC = (21, 37)


def handel(colour: str, painter: QPainter, travel: float) -> None:
    """Seen from the front and a little aside: it swings towards the wachter, from up to down."""
    angle = math.pi * travel
    _schijf(painter, angle)
    tip = (6 + 26 * math.sin(angle), -_ARM * math.cos(angle))
    length = math.hypot(tip[0] - 6, tip[1])
    paint.stroke(
        painter, ((11, 4), (tip[0] + 6, tip[1] + 4)), paint.clear("black", 0.35), 11, round_ends=True
    )
    with paint.at(painter, (6, 0), paint.degrees((tip[0] - 6, tip[1])) + 90):
        grip = 0.4 * length
        shades = (paint.mix(colour, "white", 0.4), colour, paint.mix(colour, "black", 0.55))
        blade = ((-8, 8), (-4.5, grip - length), (4.5, grip - length), (8, 8))
        paint.stroke(
            painter, ((10, -12), (9, grip - length), (14, 5 - length)), "#b9c0c6", 2.6, round_ends=True
        )
        paint.shape(painter, blade, paint.graded((-8, 0), (8, 0), *shades), metal.EDGE)
        metal.brass_rod(painter, QRectF(-6, -length, 12, grip), 5.5)
        metal.brass_rod(painter, QRectF(-7, grip - length - 3, 14, 5), 1.5)
    metal.boss(painter, 9, (6, 0))
    metal.bolt(painter, (6, 0), 3.5)


def _schijf(painter: QPainter, angle: float) -> None:
    across, up = _DISC
    for x in (-across - 3, across - 7):  # the chain that leads down to the wires
        paint.stroke(painter, ((x, 0), (x, 80)), "#0d0e0f", 4)
        shift = (1 if x < 0 else -1) * angle * 20 % 8
        for y in range(0, 72, 8):
            paint.stroke(painter, ((x, y + shift), (x, y + shift + 4.5)), "#8a9198", 2.4, round_ends=True)
    painter.setPen(QPen(metal.EDGE, 1))
    for x, shades in ((-8, ("#4a5056", "#0e1011")), (-4, ("#111", "#000")), (0, ("#9ba3aa", "#23272a"))):
        painter.setBrush(paint.graded((-across, -up), (across, up), *shades))
        painter.drawEllipse(QPointF(x, 0), across, up)
    painter.setBrush(paint.graded((-across, -up), (across, up), "#0c0d0e", "#2e3337"))
    painter.drawEllipse(QPointF(0, 0), across - 4.5, up - 6)
    for spoke in range(6):
        turn = angle + spoke * math.pi / 3 + math.pi / 6
        paint.stroke(
            painter, ((0, 0), ((across - 4) * math.sin(turn), (5 - up) * math.cos(turn))), "#666d74", 4
        )


def krukje(colour: str, painter: QPainter, travel: float) -> None:
    paint.disc(painter, 14, "#0f1112", edge=paint.clear(metal.GOLD, 0.7), width=1.2)
    with paint.at(painter, (2, 3), -75 * travel):
        paint.stroke(painter, ((0, 0), (0, 24)), paint.clear("black", 0.5), 12, round_ends=True)
    with paint.at(painter, (0, 0), -75 * travel):
        metal.brass_rod(painter, QRectF(-4.5, 0, 9, 24), 3)
        metal.boss(painter, 9)
        with paint.at(painter, (0, 24)):
            metal.boss(painter, 8)
            paint.cap(painter, 5.5, colour)
    metal.bolt(painter, (0, 0), 3)


def vensterknop(painter: QPainter, travel: float) -> None:
    top = -12 + 10 * travel
    metal.brass_rod(painter, QRectF(-5, top, 10, 14 - top))
    metal.brass_rod(painter, QRectF(-12, 11, 24, 6))
    head = QRectF(-20, top - 6, 40, 12)
    paint.slab(painter, head, 6, metal.brass(head), metal.EDGE)


def zegel(painter: QPainter, travel: float) -> None:
    """A lead seal on its twine; broken, it hangs by one end."""
    broken = travel > 0.5
    twine = (((-9, -20), (-11, -13)), ((9, -20), (8, 2))) if broken else (((-9, -20), (0, -4), (9, -20)),)
    for piece in twine:
        paint.stroke(painter, piece, metal.WHITE, 1.8, round_ends=True)
    with paint.at(painter, (6, 7) if broken else (0, 2 + 20 * travel), 35 * broken):
        paint.shadow(painter, 9, 3)
        paint.cap(painter, 10, "#8b9298")
        paint.disc(painter, 6, None, edge="#4a5055")
        if broken:
            paint.stroke(painter, ((-2, -10), (2, -3), (-2, 2), (2, 10)), metal.RED, 2.4)


def hulpliniaal(painter: QPainter, travel: float) -> None:
    paint.slab(painter, QRectF(-30, -7, 62, 14), 3, "#0b0d0c")
    with paint.at(painter, (20 * travel, 0)):
        metal.steel(painter, QRectF(-28, -5, 38, 10))
        metal.boss(painter, 8, (4, 0))


def hulpknop(painter: QPainter, travel: float) -> None:
    metal.boss(painter, 13)
    paint.cap(painter, 8.5, metal.IRON, sunk=travel > 0.3)


_HANDEL, _KRUKJE = QRectF(-68, -78, 107, 160), QRectF(-36, -41, 72, 76)
LOOKS: dict[str, tuple[Callable[[QPainter, float], None], QRectF]] = {
    parts.WISSELHANDEL: (partial(handel, metal.BLUE), _HANDEL),
    parts.SEINHANDEL: (partial(handel, metal.RED), _HANDEL),
    parts.WISSELSTRAATKRUKJE: (partial(krukje, "#2f8a4c"), _KRUKJE),
    parts.SEINKRUKJE: (partial(krukje, metal.RED), _KRUKJE),
    parts.HAAKKRUKJE: (partial(krukje, metal.IRON), _KRUKJE),
    parts.VENSTERKNOP: (vensterknop, QRectF(-28, -21, 56, 94)),  # a click on the venster presses it too
    parts.ZEGEL: (zegel, QRectF(-16, -22, 35, 42)),
    parts.HULPLINIAAL: (hulpliniaal, QRectF(-32, -13, 66, 26)),
    parts.HULPKNOP: (hulpknop, QRectF(-16, -16, 32, 32)),
}
