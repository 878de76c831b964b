"""An overweg in the outside view: the road from above, and its posts as the traffic sees them."""

import math
import time
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsItem

from nxtableau.field.overweg import RED, Installation
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.outside_equipment import ALARM, INK
from nxtableau.gui.panel.outside_item import Drawn
from nxtableau.plan.overwegen import OverwegKind
from nxtableau.plan.parts import Point

BEAT = 333  # ms: a lamp of a Haki burns for one, and the others for two (90 and 45 a minute)
_ROAD, _ASPHALT = 20, "#6d7074"
_ARM, _STUMP, _PIVOT = 30, 9, 14
_VERGE = 24  # from the outer track to the barrier
_LIT = {"red": "#ff3524", "white": "#ffffff", "yellow": "#ffc400", "": "#45474a"}
_POLICE = "#1f5fc9"


def beat() -> int:
    """By the wall clock, so that the rate is true at any speed."""
    return int(time.monotonic() * 1000) // BEAT


class Post(NamedTuple):
    """One side of the road. Each lamp is a colour, or empty."""

    lamps: tuple[str, ...]
    yellow: str | None
    angle: int | None
    broken: bool
    ringing: bool


class OverwegPicture:
    """Its two posts are small items of their own, so a flash or a degree repaints little."""

    def __init__(
        self, road: Installation, points: Sequence[Point], angle: float, parent: QGraphicsItem
    ) -> None:
        self.road = road
        self.centre = sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)
        self._angle = (angle + 90) % 180 - 90
        self._reach = max(math.dist(self.centre, point) for point in points) + _VERGE
        self._frame = Drawn(self._draw_guard, parent)
        self._frame.setPos(*self.centre)
        self._frame.setRotation(self._angle)
        self._frame.setRect(paint.centred(_ROAD, 2 * self._reach + 40))
        self.posts = [Drawn(self._draw_post, self._frame) for _ in range(2)]
        for post, side in zip(self.posts, (-1, 1), strict=True):
            # Each stands on the right of the traffic that it stops.
            post.setPos(side * _PIVOT, side * self._reach + (8 if side < 0 else 10))
            post.setTransform(post.transform().scale(side, 1))
            post.setRect(QRectF(-_ARM - 3, -_ARM - 3, _ARM + 50, _ARM + 14))

    @property
    def flashes(self) -> bool:
        return self.road.lights != "dark" or self.road.yellow_lights != "dark"

    @property
    def moves(self) -> bool:
        return any(barrier.state in ("falling", "rising") for barrier in self.road.barriers)

    def refresh(self, beats: int, *, guarded: bool) -> None:
        road = self.road
        first = (beats if road.overweg.kind is OverwegKind.HAKI else beats // 2) % 2 == 0
        red = road.lights == RED
        lamps: tuple[str, ...] = ("red" * (red and first), "red" * (red and not first))
        if road.overweg.kind is OverwegKind.AKI:
            lamps += ("white" * (road.lights == "white flashing" and first),)
        elif road.overweg.kind is OverwegKind.AOB:
            lamps = ()
        yellow = (
            "yellow" * (road.yellow_lights != "dark" and first) if road.overweg.vooraankondiging else None
        )
        for place, post in enumerate(self.posts):
            barrier = road.barriers[place] if road.barriers else None
            angle, broken = (round(barrier.angle), barrier.broken) if barrier else (None, False)
            post.show_state(Post(lamps, yellow, angle, broken, road.ringing))
        self._frame.show_state(guarded)

    def things_at(self, point: QPointF) -> list[str]:
        at, overweg = self._frame.mapFromScene(point), self.road.overweg
        if not paint.centred(2 * _PIVOT + 56, 2 * self._reach + 44).contains(at):
            return []
        things = [f"overweg {overweg.name}", *(f"boom {barrier}" for barrier in overweg.barriers)]
        return things + [f"haki {overweg.name}"] * (overweg.kind is OverwegKind.HAKI)

    def draw_road(self, painter: QPainter) -> None:
        """Once, with the ground."""
        length = self._reach + 18
        with paint.at(painter, self.centre, self._angle):
            paint.slab(painter, paint.centred(_ROAD, 2 * length), 2, _ASPHALT)
            name, gaps = self.road.name.rpartition(" ")[2], len(self.road.overweg.tracks) - 1
            if gaps:  # between the first two tracks, where nothing else can be in its way
                with paint.at(painter, (0, (self._reach - _VERGE) * (1 / gaps - 1)), -90):
                    paint.text(painter, name, 16, "white", widest=32)
            else:
                paint.text(painter, name, 16, INK, (-_ROAD - 14, _VERGE), widest=32)

    def _draw_guard(self, painter: QPainter, guarded: bool) -> None:
        """A police car."""
        if guarded:
            with paint.at(painter, (-4, -self._reach - 7)):
                paint.slab(painter, paint.centred(10, 19), 3, "white", INK, 1)
                paint.slab(painter, paint.centred(9, 6), 1, _POLICE)

    def _draw_post(self, painter: QPainter, post: Post | None) -> None:
        if post is None:
            return
        if post.angle is not None:
            _draw_barrier(painter, post.angle, post.broken)
        if post.lamps:
            _draw_lights(painter, post.lamps)
        if post.yellow is not None:
            paint.disc(painter, 4, _LIT[post.yellow], (39, 0), "#111213", 1.6)
        if post.ringing:
            _draw_bell(painter)


def _draw_barrier(painter: QPainter, angle: int, broken: bool) -> None:
    with paint.at(painter, angle=angle):
        length = _STUMP if broken else _ARM
        paint.stroke(painter, ((4, 0), (-length - 1, 0)), INK, 5.4)
        paint.stroke(painter, ((0, 0), (-length, 0)), "white", 3.4)
        for start in range(6, length, 12):
            paint.stroke(painter, ((-start, 0), (-min(start + 6, length), 0)), ALARM, 3.4)
    if broken:
        paint.stroke(painter, ((-13, 6), (-_ARM, 2)), ALARM, 3.4)
    paint.disc(painter, 3.4, INK)


def _draw_lights(painter: QPainter, lamps: tuple[str, ...]) -> None:
    """Two red ones side by side; an Aki has its white one over them."""
    paint.slab(painter, QRectF(7, -6.5, 25, 13), 6, "#111213")
    if len(lamps) > 2:
        paint.disc(painter, 6.5, "#111213", (19.5, -9))
    for lamp, centre in zip(lamps, ((13.5, 0), (25.5, 0), (19.5, -9)), strict=False):
        paint.disc(painter, 4.6, _LIT[lamp], centre)


def _draw_bell(painter: QPainter) -> None:
    with paint.at(painter, (35, -14)):
        outline = ((-6, 4), (-4, 1), (-3.5, -3), (0, -6), (3.5, -3), (4, 1), (6, 4))
        paint.shape(painter, outline, "#e0a81c", INK, 1)
        paint.disc(painter, 1.6, INK, (0, 5.5))
