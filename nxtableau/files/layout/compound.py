"""Engelse wissels and ontspoortongen, redrawn as the plain wissels and crossings that they work as."""

import math
from collections import defaultdict

from nxtableau.files.layout.items import FACINGS, Item
from nxtableau.files.layout.tracks import Drawing
from nxtableau.files.values import Fields
from nxtableau.plan.geometry import dot, point_text
from nxtableau.plan.parts import Point, Step, Track, WisselKind

_SHORT = 6.0  # m: between the halves of an Engels wissel, and the stub of an ontspoortong
_SLIP = 20.0  # m


def kind_of(item: Item) -> WisselKind:
    return WisselKind(item.fields.choice("kind", WisselKind, "a kind of wissel") or WisselKind.PLAIN)


class Compounds:
    """Changes the drawing. `wissels` are at their final points; `crossings` and `stubs` were added."""

    def __init__(self, items: list[Item], drawing: Drawing) -> None:
        self.wissels: list[Item] = []
        self.crossings: list[Item] = []
        self.stubs: set[Point] = set()
        self._drawing = drawing
        halves: defaultdict[Point, list[Item]] = defaultdict(list)
        for item in items:
            kind = kind_of(item)
            if kind is not WisselKind.ONTSPOORTONG:
                item.forbid(("facing",), "is no ontspoortong")
            if kind is not WisselKind.HALF_ENGELS:
                item.forbid(("slip",), "is no half Engels wissel")
            if item.at and kind in (WisselKind.ENGELS, WisselKind.HALF_ENGELS):
                halves[item.at].append(item)
            elif item.at and kind is WisselKind.ONTSPOORTONG:
                self._ontspoortong(item, item.at)
            else:
                self.wissels.append(item)
        for centre, pair in halves.items():
            self._engels(pair, centre)

    def _give_up(self, item: Item, at: Point, text: str) -> None:
        item.complain(text)
        self.wissels.append(item._replace(at=None))
        self.stubs.add(at)  # so that the tracks there are not blamed as well

    def _add_track(self, like: Step, shape: tuple[Point, ...], length: float, line: int) -> None:
        model = self._drawing.tracks[like.track]
        self._drawing.add(Track(shape, length, model.speed, model.section, model.overhead_wire, line=line))

    def _ontspoortong(self, item: Item, at: Point) -> None:
        drawing, facing = self._drawing, item.fields.choice("facing", FACINGS, "a direction of travel")
        steps = drawing.steps_from(at)
        ahead = [step for step in steps if facing and dot(drawing.heading(step), FACINGS[facing]) > 0.01]
        if len(steps) != 2 or len(ahead) != 1:
            self._give_up(
                item, at, "must lie on plain track, with 'facing' the way in which it derails vehicles."
            )
            return
        x, y = drawing.heading(ahead[0])
        angle = math.atan2(y, x) - math.copysign(0.7, x)
        self.stubs.add(stub := _along(at, (math.cos(angle), math.sin(angle)), 0.8))
        self._add_track(ahead[0], (at, stub), _SHORT, item.source.line)
        self.wissels.append(item)

    def _engels(self, pair: list[Item], centre: Point) -> None:
        first, paths = pair[0], self._drawing.straight_paths(centre)
        if len(pair) != 2 or kind_of(first) is not kind_of(pair[1]):
            self._give_up(
                first, centre, "needs one other half: a wissel of the same 'kind' and the same 'at'."
            )
        elif paths is None:
            self._give_up(first, centre, f"needs two tracks that cross at {point_text(centre)}. Draw them.")
        else:
            redraw = self._whole if kind_of(first) is WisselKind.ENGELS else self._half
            points = sorted(redraw(pair, centre, *paths))
            self.wissels += [item._replace(at=point) for item, point in zip(pair, points, strict=True)]

    def _whole(
        self, pair: list[Item], centre: Point, main: tuple[Step, Step], other: tuple[Step, Step]
    ) -> list[Point]:
        """Two wissels toe to toe, as the panel and the circuits take it (NX book 7.4)."""
        drawing, points = self._drawing, []
        gap = min(0.5, *(drawing.first_stretch(step) / 3 for step in (*main, *other)))
        sides = [(s, max(other, key=lambda o: dot(drawing.heading(o), drawing.heading(s)))) for s in main]
        for straight, slanting in sides:
            points.append(point := _along(centre, drawing.heading(straight), gap))
            for step in (straight, slanting):
                drawing.move_start(step, point)
        self._add_track(main[0], tuple(points), _SHORT, pair[0].source.line)
        return points

    def _half(
        self, pair: list[Item], centre: Point, main: tuple[Step, Step], other: tuple[Step, Step]
    ) -> list[Point]:
        """A crossing with a slip round one corner; round the opposite corner there is no way."""
        drawing = self._drawing
        sides = [
            item.fields.choice("slip", ("above", "below"), "a side") for item in pair if "slip" in item.fields
        ]
        if len(set(sides)) != 1:
            pair[0].complain("needs 'slip: above' or 'slip: below', the side on which a train can turn off.")
        slanting = (max if "below" in sides else min)(other, key=lambda step: drawing.heading(step)[1])
        straight = min(main, key=lambda step: dot(drawing.heading(step), drawing.heading(slanting)))
        points = [
            _along(centre, drawing.heading(step), min(1.3, drawing.first_stretch(step) * 0.7))
            for step in (slanting, straight)
        ]
        self._add_track(straight, tuple(points), _SLIP, pair[0].source.line)
        for step, point in zip((slanting, straight), points, strict=True):
            drawing.split(step, point)
        self.crossings.append(
            Item("crossing", "/".join(i.name for i in pair), centre, Fields(), pair[0].source)
        )
        return points


def _along(start: Point, heading: Point, distance: float) -> Point:
    return round(start[0] + heading[0] * distance, 3), round(start[1] + heading[1] * distance, 3)
