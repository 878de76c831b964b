"""A layout's `tracks`: drawn lines, cut into pieces wherever a wissel or signal stands on them."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise

from msgspec.structs import replace

from nxtableau import units
from nxtableau.files.values import Value
from nxtableau.names import key
from nxtableau.plan.geometry import dot, drawn_length, heading, lies_between
from nxtableau.plan.parts import Point, Rules, Step, Track

REQUIRED = ("from", "to", "length")
OPTIONAL = ("via", "section", "indication only", "speed", "overhead wire", "platform", "label")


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
    section = spellings.setdefault(key(section), section) if section else None
    indication_only = fields.flag("indication only", False)
    if indication_only and not section:
        value.complain("'indication only' is about a section, and this track has none. Add 'section'.")
    track = Track(
        shape=tuple(point for point in points if point),
        length=fields.read("length", units.metres, 1.0),
        speed=fields.read("speed", units.kilometres_per_hour, rules.line_speed),
        section=None if indication_only else section,
        indication=section if indication_only else None,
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
        self.tracks: list[Track] = []
        self.leaving: defaultdict[Point, list[Step]] = defaultdict(list)
        self.sections = list(dict.fromkeys(track.section for track in tracks if track.section))
        in_order = sorted(cuts)
        for track in tracks:
            for piece in _cut(track, cuts, in_order):
                self.add(piece)

    def add(self, track: Track) -> None:
        self.leaving[track.shape[0]].append(Step(len(self.tracks), True))
        self.leaving[track.shape[-1]].append(Step(len(self.tracks), False))
        self.tracks.append(track)

    def steps_from(self, point: Point) -> list[Step]:
        return self.leaving.get(point, [])

    def _shape(self, step: Step) -> tuple[Point, ...]:
        shape = self.tracks[step.track].shape
        return shape if step.forward else shape[::-1]

    def heading(self, step: Step) -> Point:
        return heading(self._shape(step))

    def first_stretch(self, step: Step) -> float:
        return drawn_length(self._shape(step)[:2])

    def straight_paths(self, point: Point) -> tuple[tuple[Step, Step], tuple[Step, Step]] | None:
        """Where two tracks cross, the steps that go on into each other; the flatter pair first."""
        steps = sorted(self.steps_from(point), key=lambda step: abs(self.heading(step)[1]))
        if len(steps) != 4:
            return None
        opposite = min(steps[1:], key=lambda step: dot(self.heading(step), self.heading(steps[0])))
        third, fourth = (step for step in steps[1:] if step != opposite)
        paths = (steps[0], opposite), (third, fourth)
        return paths if all(dot(self.heading(a), self.heading(b)) < -0.5 for a, b in paths) else None

    def limit_speed(self, step: Step, speed: float) -> None:
        track = self.tracks[step.track]
        self.tracks[step.track] = replace(track, speed=min(track.speed, speed))

    def mark_curved(self, step: Step, speed: float) -> None:
        self.limit_speed(step, speed)
        self.tracks[step.track] = replace(self.tracks[step.track], curved=True)

    def move_start(self, step: Step, point: Point) -> None:
        old, *rest = self._shape(step)
        self.leaving[old].remove(step)
        self.leaving[point].append(step)
        shape = (point, *rest)
        self.tracks[step.track] = replace(
            self.tracks[step.track], shape=shape if step.forward else shape[::-1]
        )

    def split(self, step: Step, point: Point) -> None:
        """Makes a piece of its own of a step's beginning, up to a point on its first stretch."""
        track, shape = self.tracks[step.track], (self._shape(step)[0], point)
        length = track.length * drawn_length(shape) / drawn_length(track.shape)
        self.tracks[step.track] = replace(track, length=track.length - length)
        self.move_start(step, point)
        self.add(replace(track, shape=shape, length=length, label=""))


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
        replace(
            track, shape=shape, length=drawn_length(shape) * scale, label=track.label * (shape is longest)
        )
        for shape in shapes
    ]
