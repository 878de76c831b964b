"""Goes back from a road along every path, until the fastest train needs a given time to reach it."""

import math
from collections import defaultdict
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from msgspec import Struct

from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import EndKind, Step, Turn
from nxtableau.plan.routes import as_routed, is_routable

RATE = 0.6  # m/s², at which a train brakes and gathers speed
SLACK = 0.01  # s, so that a length rounded to the metre will do
_ALIKE = 2  # s; paths that differ by less share their contacts
_MOST_KINDS = 4  # of path over one step; slower ones share too, and so are announced early


class Stretch(Struct, frozen=True, eq=False):
    """A step of an aankondiging. The fastest train takes `seconds` from its beginning to the road."""

    step: Step
    seconds: float
    metres: float
    guarded: bool  # a signal with a button stands between it and the road
    before: list[tuple[Turn, "Stretch"]]
    cut_short: bool  # the plan or its detection ends here too soon

    def all(self) -> list["Stretch"]:
        """This one and those behind it, each after all that lie before it."""
        found: dict[Stretch, None] = {}
        waiting = [self]
        while waiting:
            if earlier := next((each for _, each in waiting[-1].before if each not in found), None):
                waiting.append(earlier)
            else:
                found[waiting.pop()] = None
        return list(found)

    def beginnings(self) -> list["Stretch"]:
        return [stretch for stretch in self.all() if not stretch.before]


class _Path(NamedTuple):
    """From the end of a step, which is passed at `speed` at most, to the road."""

    step: Step
    seconds: float = 0
    metres: float = 0
    speed: float = math.inf
    guarded: bool = False
    turnings: int = 0  # how often it doubles back on the drawing, which tells the laps of a loop apart


def walk_back(plan: Plan, step: Step, wanted: float, line: frozenset[int]) -> Stretch:
    """Takes in whole sections until a train needs `wanted` seconds, so a slow path ends sooner: 4.3 c."""
    walk, order = _Walk(plan, wanted - SLACK, line), count()
    last, ways = walk.take(_Path(step))
    waiting = [(path.seconds, next(order), path, turn, last) for turn, path in ways]
    while waiting:  # the fastest first, so that a slower path finds one to share
        _, _, path, turn, later = heappop(waiting)
        stretch, ways = walk.take(path)
        later.before.append((turn, stretch))
        for turn, path in ways:
            heappush(waiting, (path.seconds, next(order), path, turn, stretch))
    return last


class _Walk:
    def __init__(self, plan: Plan, wanted: float, line: frozenset[int]) -> None:
        self._plan = plan
        self._wanted = wanted
        self._line = line
        self._done: defaultdict[tuple[Step, bool, int], list[tuple[_Path, Stretch]]] = defaultdict(list)

    def take(self, path: _Path) -> tuple[Stretch, list[tuple[Turn, _Path]]]:
        """The stretch for this path, and the ways into it if it is new."""
        limit = self._plan.track(path.step).speed / 3.6
        done = self._done[path.step, path.guarded, path.turnings]
        speed, full = min(path.speed, limit), len(done) >= _MOST_KINDS
        for other, stretch in reversed(done):
            if speed <= other.speed and (full or path.seconds - other.seconds < _ALIKE):
                return stretch, []
        path = path._replace(speed=limit if full else speed)
        stretch, ways = self._new(path)
        done.append((path, stretch))
        return stretch, ways

    def _new(self, path: _Path) -> tuple[Stretch, list[tuple[Turn, _Path]]]:
        plan, step, track = self._plan, path.step, self._plan.track(path.step)
        seconds, speed = _fastest(track.length, track.speed / 3.6, path.speed)
        seconds, metres = path.seconds + seconds, path.metres + track.length
        signal, end = plan.main_signal_into(step), plan.end_after(step.reversed)
        guarded = path.guarded or bool(signal and signal.worked)
        ways, short = [], seconds < self._wanted
        cut_short = short and end is not None and end.kind is not EndKind.BUFFER
        for earlier, turn in (way for way in plan.before(step) if is_routable(way[1])):
            section = plan.track(earlier).section
            if short and not section and not signal and (path.guarded or earlier.track in self._line):
                cut_short |= not path.guarded
            elif short or (section and section == track.section):
                turnings = path.turnings + _doubles_back(plan, earlier, step)
                ways.append((as_routed(turn), _Path(earlier, seconds, metres, speed, guarded, turnings)))
        return Stretch(step, seconds, metres, path.guarded, [], cut_short), ways


def _doubles_back(plan: Plan, earlier: Step, step: Step) -> bool:
    start, middle, end = plan.shape(earlier)[0], plan.shape(step)[0], plan.shape(step)[-1]
    return not (start < middle < end or start > middle > end)


def _fastest(length: float, limit: float, at_the_end: float) -> tuple[float, float]:
    """The least time over a track for a train that has to brake to this speed, and its speed on entering."""
    entry = min(limit, math.sqrt(at_the_end**2 + 2 * RATE * length))
    braking = (entry**2 - at_the_end**2) / (2 * RATE)
    return (entry - at_the_end) / RATE + (length - braking) / entry, entry
