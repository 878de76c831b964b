"""Arithmetic on the drawing grid."""

import math
from itertools import pairwise

from nxtableau.plan.parts import Point

_TOLERANCE = 1e-6


def drawn_length(shape: tuple[Point, ...]) -> float:
    return sum(math.dist(a, b) for a, b in pairwise(shape))


def heading(shape: tuple[Point, ...]) -> Point:
    """The unit vector in which a shape sets off."""
    (x0, y0), (x1, y1) = shape[:2]
    size = math.dist(shape[0], shape[1])
    return (x1 - x0) / size, (y1 - y0) / size


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def is_right_of(a: Point, b: Point) -> bool:
    """Whether heading `a` bears to the right of heading `b`, with y pointing down."""
    return b[0] * a[1] - b[1] * a[0] > 0


def lies_between(point: Point, a: Point, b: Point) -> bool:
    return point not in (a, b) and math.dist(a, point) + math.dist(point, b) - math.dist(a, b) < _TOLERANCE


def point_text(point: Point) -> str:
    return f"[{point[0]:g}, {point[1]:g}]"
