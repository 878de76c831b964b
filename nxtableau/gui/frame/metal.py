"""Iron, brass and enamel."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QLinearGradient, QPainter

from nxtableau.gui.panel import paint
from nxtableau.plan.parts import Point

RED, BLUE, GREEN, WHITE = "#c1271d", "#2459a8", "#21452f", "#f3efe2"
IRON, INK, CHALK, GOLD = "#24272a", "#2a1d08", "#ddd6c4", "#e6c36a"
EDGE = paint.clear("black", 0.75)
_BRASS = ("#fbeab0", "#d9b158", "#b4862f", "#d5ac55", "#7d5a1c")
_STEEL = ("#e3e8ec", "#a9b1b8", "#868e96", "#565d64")


def brass(box: QRectF) -> QLinearGradient:
    return paint.graded((0, box.top()), (0, box.bottom()), *_BRASS)


def brass_rod(painter: QPainter, box: QRectF, corner: float = 2) -> None:
    """Upright, so lit from the left."""
    paint.slab(painter, box, corner, paint.graded((box.left(), 0), (box.right(), 0), *_BRASS), EDGE, 0.8)


def steel(painter: QPainter, box: QRectF, corner: float = 2) -> None:
    paint.slab(painter, box, corner, paint.graded((0, box.top()), (0, box.bottom()), *_STEEL), EDGE, 0.8)


def painted(painter: QPainter, box: QRectF, colour: str, corner: float = 4) -> None:
    shades = (paint.mix(colour, "white", 0.2), colour, colour, paint.mix(colour, "black", 0.5))
    paint.slab(painter, box, corner, paint.graded((0, box.top()), (0, box.bottom()), *shades), EDGE)


def casting(painter: QPainter, box: QRectF, colour: str) -> None:
    """A painted case with a gold line, and its shadow on the wall."""
    paint.slab(painter, box.translated(4, 5), 6, paint.clear("black", 0.4))
    painted(painter, box, colour, 5)
    paint.slab(painter, box.adjusted(5, 5, -5, -5), 3, None, paint.clear(GOLD, 0.55), 1)


def boss(painter: QPainter, radius: float, centre: Point = (0, 0)) -> None:
    light = (centre[0] - radius * 0.35, centre[1] - radius * 0.45)
    dome = paint.radial(light, radius * 1.6, (0, "#fff6cf"), (0.4, "#d6ab4d"), (1, "#5f4212"))
    paint.disc(painter, radius, dome, centre, EDGE, 0.8)


def bolt(painter: QPainter, centre: Point, radius: float = 4) -> None:
    light = (centre[0] - radius * 0.4, centre[1] - radius * 0.4)
    paint.disc(
        painter, radius, paint.radial(light, radius * 1.6, (0, "#9aa1a8"), (1, "#101214")), centre, EDGE
    )


def plate(painter: QPainter, words: str, centre: Point, width: float, size: float = 15) -> None:
    """Engraved brass."""
    box = paint.centred(width, size + 5).translated(*centre)
    sheen = paint.graded((0, box.top()), (0, box.bottom()), "#f6e2a2", "#dcb75f", "#c39a40")
    paint.slab(painter, box, 3, sheen, EDGE, 0.8)
    paint.text(painter, words, size, INK, centre, width - 6)


def enamel(painter: QPainter, words: str, centre: Point, width: float, colour: str, size: float = 16) -> None:
    box = paint.centred(width, size + 6).translated(*centre)
    paint.slab(painter, box, 5, WHITE, colour, 2)
    paint.text(painter, words, size, paint.mix(colour, "black", 0.3), centre, width - 7)


def venster(painter: QPainter, red: float, radius: float = 24) -> None:
    """The disc behind the glass sinks from white to red."""
    paint.shadow(painter, radius, 3)
    boss(painter, radius)
    glass = radius * 0.72
    paint.disc(painter, glass + 1.5, "#1a1408")
    paint.disc(painter, glass, paint.mix(WHITE, "#d81f14", red))
    if red > 0.5:  # so that it can be read without its colour
        paint.stroke(painter, ((-glass * 0.6, 0), (glass * 0.6, 0)), "#6e0d07", glass * 0.22)
    paint.haze(painter, glass * 0.6, "white", (0, 0.5), centre=(-glass * 0.35, -glass * 0.45))


def magnet(painter: QPainter, energised: float) -> None:
    if energised:
        paint.haze(painter, 44, "#ffd977", (0.3, 0.7 * energised))
    steel(painter, QRectF(-25, -22, 50, 7))
    for x in (-13, 13):
        coil = QRectF(x - 10, -15, 20, 30)
        copper = paint.graded((coil.left(), 0), (coil.right(), 0), "#7a3614", "#f0a56a", "#b5602a", "#57250c")
        paint.slab(painter, coil, 3, copper, EDGE)
        for y in range(-12, 15, 4):
            paint.stroke(painter, ((x - 10, y), (x + 10, y + 1)), paint.clear("black", 0.35), 0.8)
    steel(painter, QRectF(-25, 22 - 7 * energised, 50, 5))
