"""A layout's `tracks`: drawn lines, cut into pieces wherever a wissel or signal stands on them."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise

from attrs import evolve

from nxtableau import units
from nxtableau.files.values import Value
from nxtableau.names import key
from nxtableau.plan.geometry import drawn_length, heading, lies_between
from nxtableau.plan.parts import Point, Rules, Step, Track

REQUIRED = ("from", "to", "length")
OPTIONAL = ("via", "section", "speed", "overhead wire", "platform", "label")


def read_tracks(values: list[Value], rules: Rules) -> list[Track | None]:
    """None stands for a track whose place is unknown."""
    spellings: dict[str, str] = {}
    return [_read_track(value, rules, spellings) for value in values]


def _read_track(value: Value, rules: Rules, spellings: dict[str, str]) -> Track | None:
    fields = value.fields("a track", REQUIRED, OPTIONAL)
    bends = fields.listed("via")
    if bends and isinstance(bends[0].data, str):
        bends = [fields["via"]]
    points = [fields.point("from"), *(bend.point() for bend in bends), fields.point("to")]
    section = fields["section"].name() if "section" in fields else None
    track = Track(
        shape=tuple(point for point in points if point),
        length=fields.read("length", units.metres, 1.0),
        speed=fields.read("speed", units.kilometres_per_hour, rules.line_speed),
        section=spellings.setdefault(key(section), section) if section else None,
        overhead_wire=fields.flag("overhead wire", True),
        platform=fields["platform"].name() if "platform" in fields else None,
        label=fields.text("label"),
        line=value.line,
    )
    if None in points:
        return None
    if len(set(points)) < len(points):
        value.complain(
            "this track passes the same point twice. Give 'from', 'via' and 'to' different points."
        )
        return None
    return track


class Drawing:
    """The pieces of track, and which of them leave each point."""

    def __init__(self, tracks: list[Track], cuts: set[Point]) -> None:
        in_order = sorted(cuts)
        self.tracks = [piece for track in tracks for piece in _cut(track, cuts, in_order)]
        self.leaving: defaultdict[Point, list[Step]] = defaultdict(list)
        for index, track in enumerate(self.tracks):
            self.leaving[track.shape[0]].append(Step(index, True))
            self.leaving[track.shape[-1]].append(Step(index, False))

    def steps_from(self, point: Point) -> list[Step]:
        return self.leaving.get(point, [])

    def heading(self, step: Step) -> Point:
        shape = self.tracks[step.track].shape
        return heading(shape if step.forward else shape[::-1])

    def limit_speed(self, step: Step, speed: float) -> None:
        track = self.tracks[step.track]
        self.tracks[step.track] = evolve(track, speed=min(track.speed, speed))


def _cut(track: Track, cuts: set[Point], in_order: list[Point]) -> list[Track]:
    points = [track.shape[0]]
    for a, b in pairwise(track.shape):
        nearby = in_order[bisect_left(in_order, min(a, b)) : bisect_right(in_order, max(a, b))]
        between = [(math.dist(a, point), point) for point in nearby if lies_between(point, a, b)]
        points += [*(point for _, point in sorted(between)), b]
    breaks = [i for i, point in enumerate(points) if point in cuts or i in (0, len(points) - 1)]
    shapes = [tuple(points[first : last + 1]) for first, last in pairwise(breaks)]
    longest = max(shapes, key=drawn_length)
    scale = track.length / drawn_length(track.shape)
    return [
        evolve(track, shape=shape, length=drawn_length(shape) * scale, label=track.label * (shape is longest))
        for shape in shapes
    ]
