"""Lettering, metal and plastic, all drawn as vectors round the painter's origin."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache, lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontDatabase,
    QGradient,
    QLinearGradient,
    QPaintEngine,
    QPainter,
    QPainterPath,
    QPen,
    QPolygonF,
    QRadialGradient,
    QTransform,
)

from nxtableau import bundled
from nxtableau.plan.parts import Point
from nxtableau.tableau.pieces import Area

Colour = QColor | str
Fill = Colour | QGradient

PLASTIC = {"black": "#232527", "red": "#c4231c", "blue": "#1f5fc9", "white": "#f1efe6"}

_FONT_PIXELS = 100
_CAP_HEIGHT = 0.7
_PDF_LAYERS = 10


def mix(a: Colour, b: Colour, share_of_b: float) -> QColor:
    first, second = QColor(a), QColor(b)
    pairs = ((first.red(), second.red()), (first.green(), second.green()), (first.blue(), second.blue()))
    red, green, blue = (round(x + (y - x) * share_of_b) for x, y in pairs)
    return QColor(red, green, blue)


def clear(colour: Colour, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def rect(area: Area) -> QRectF:
    return QRectF(QPointF(area.left, area.top), QPointF(area.right, area.bottom))


def centred(width: float, height: float) -> QRectF:
    return QRectF(-width / 2, -height / 2, width, height)


def polygon(points: Iterable[Point]) -> QPolygonF:
    return QPolygonF([QPointF(*point) for point in points])


def degrees(way: Point) -> float:
    return math.degrees(math.atan2(way[1], way[0]))


@contextmanager
def at(painter: QPainter, point: Point = (0, 0), angle: float = 0) -> Iterator[None]:
    painter.save()
    painter.translate(*point)
    painter.rotate(angle)
    yield
    painter.restore()


def _use(painter: QPainter, fill: Fill | None, edge: Colour | None, width: float) -> None:
    painter.setPen(Qt.PenStyle.NoPen if edge is None else QPen(QColor(edge), width))
    if fill is None:
        painter.setBrush(Qt.BrushStyle.NoBrush)
    else:
        painter.setBrush(QBrush(fill) if isinstance(fill, QGradient) else QColor(fill))


def disc(
    painter: QPainter,
    radius: float,
    fill: Fill | None,
    centre: Point = (0, 0),
    edge: Colour | None = None,
    width: float = 1,
) -> None:
    _use(painter, fill, edge, width)
    painter.drawEllipse(QPointF(*centre), radius, radius)


def slab(
    painter: QPainter,
    box: QRectF,
    corner: float,
    fill: Fill | None,
    edge: Colour | None = None,
    width: float = 1,
) -> None:
    _use(painter, fill, edge, width)
    painter.drawRoundedRect(box, corner, corner)


def shape(
    painter: QPainter, points: Iterable[Point], fill: Fill, edge: Colour | None = None, width: float = 1
) -> None:
    _use(painter, fill, edge, width)
    painter.drawPolygon(polygon(points))


def stroke(
    painter: QPainter, points: Iterable[Point], colour: Colour, width: float, *, round_ends: bool = False
) -> None:
    cap = Qt.PenCapStyle.RoundCap if round_ends else Qt.PenCapStyle.FlatCap
    painter.setPen(QPen(QColor(colour), width, Qt.PenStyle.SolidLine, cap, Qt.PenJoinStyle.RoundJoin))
    painter.drawPolyline(polygon(points))


def graded(start: Point, end: Point, *colours: Colour) -> QLinearGradient:
    gradient = QLinearGradient(QPointF(*start), QPointF(*end))
    for n, colour in enumerate(colours):
        gradient.setColorAt(n / (len(colours) - 1), QColor(colour))
    return gradient


def radial(centre: Point, radius: float, *stops: tuple[float, Colour]) -> QRadialGradient:
    gradient = QRadialGradient(QPointF(*centre), radius)
    for position, colour in stops:
        gradient.setColorAt(position, QColor(colour))
    return gradient


def chrome(radius: float) -> QLinearGradient:
    return graded(
        (-radius * 0.6, -radius), (radius * 0.6, radius), "#f7f8f8", "#aeb3b6", "#62676b", "#a5aaad"
    )


def haze(
    painter: QPainter, radius: float, colour: Colour, *stops: tuple[float, float], centre: Point = (0, 0)
) -> None:
    """A disc that fades out. Each stop is a share of the radius and the opacity there."""
    if painter.paintEngine().type() == QPaintEngine.Type.Pdf:
        # Some PDF readers draw a gradient of opacity as a solid colour.
        inner, opacity = stops[0]
        for n in range(_PDF_LAYERS):
            share = inner + (1 - inner) * (n / _PDF_LAYERS) ** 1.5
            disc(painter, radius * share, clear(colour, opacity / _PDF_LAYERS), centre)
    else:
        fade = radial(centre, radius, *((share, clear(colour, o)) for share, o in (*stops, (1, 0))))
        disc(painter, radius, fade, centre)


def shadow(painter: QPainter, radius: float, height: float) -> None:
    """Of something round that stands `height` proud of the plate; the light comes from the upper left."""
    haze(painter, radius + 3, "black", (0.75, 0.55), centre=(height * 0.4, height * 0.8))


def cap(painter: QPainter, radius: float, colour: Colour, *, sunk: bool = False) -> None:
    """The plastic top of a button."""
    light, dark = mix(colour, "white", 0.08 if sunk else 0.3), mix(colour, "black", 0.6 if sunk else 0.35)
    top = mix(colour, "black", 0.3) if sunk else colour
    dome = radial((-radius * 0.35, -radius * 0.45), radius * 1.6, (0, light), (0.45, top), (1, dark))
    disc(painter, radius, dome, edge=clear("black", 0.7), width=0.8)


def arrow(size: float) -> list[Point]:
    """Pointing right, `size` from its middle to its tip."""
    half = ((-0.9, 0.3), (0, 0.3), (0, 0.75))
    points = (*half, (1, 0), *((x, -y) for x, y in reversed(half)))
    return [(x * size, y * size) for x, y in points]


def screw(painter: QPainter, centre: Point, radius: float = 5) -> None:
    with at(painter, centre):
        disc(painter, radius, chrome(radius), edge=clear("black", 0.6), width=0.8)
        painter.rotate(centre[0] * 7 + centre[1] * 3)  # no fitter leaves the slots in line
        stroke(painter, ((-radius * 0.8, 0), (radius * 0.8, 0)), "#2a2c2e", radius * 0.28)


@cache
def _font() -> QFont:
    number = QFontDatabase.addApplicationFont(
        str(bundled.RESOURCES / "fonts" / "BarlowSemiCondensed-SemiBold.ttf")
    )
    font = QFont(QFontDatabase.applicationFontFamilies(number))
    font.setWeight(QFont.Weight.DemiBold)
    font.setPixelSize(_FONT_PIXELS)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 3)
    return font


@lru_cache(maxsize=4096)
def lettering(words: str, size: float, widest: float = math.inf) -> QPainterPath:
    """Outlines, so that they are the same at any zoom and need no font in an SVG or PDF."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    path.addText(0, 0, _font(), words)
    box, scale = path.boundingRect(), size / _FONT_PIXELS
    across = min(scale, widest / max(box.width(), 1))
    return QTransform(across, 0, 0, scale, -box.center().x() * across, size * _CAP_HEIGHT / 2).map(path)


def text(
    painter: QPainter,
    words: str,
    size: float,
    colour: Colour,
    centre: Point = (0, 0),
    widest: float = math.inf,
) -> None:
    painter.fillPath(lettering(words, size, widest).translated(*centre), QColor(colour))
