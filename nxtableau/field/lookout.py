"""What a driver makes of the line ahead: how fast he may go now, and where he must be slower."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct, field

from nxtableau.field.outside import Outside
from nxtableau.field.overweg import Installation
from nxtableau.field.train import Train
from nxtableau.plan.aspects import FLASHING_GREEN_SPEED, Aspect
from nxtableau.plan.overwegen import OverwegKind
from nxtableau.plan.parts import EndKind, Lie, Signal, SignalKind, Step, Turn, WisselKind

KMH = 1 / 3.6  # in m/s
SIGNAL_SIGHT = 300  # m
STOP_SHORT = 10  # m before a signal, wissel, buffer stop or the end of a platform
WALKING_PACE = 10 * KMH  # over an overweg with a lastgeving
_CLEAR_BY = 5  # m
_BEFORE_ROAD = 20  # m at which he is down to that, or stands at a Haki
_HORIZON = 3000  # m; more than any braking distance here


class Mark(NamedTuple):
    """A point on the odometer and the speed there. A stop says what it is for."""

    at: float
    speed: float
    reason: str = ""
    name: str = ""


class Orders(Struct):
    """What the driver has been told."""

    pass_signals: set[str] = field(default_factory=set)
    stop_before: set[str] = field(default_factory=set)  # wissel ends
    overwegen: set[str] = field(default_factory=set)  # a lastgeving Aki/Ahob for each, until he is on it
    occupied_ahead: bool = False  # so the next route is driven on sight whatever its signal shows
    shunting: bool = False  # on sight, and past white signals
    clear_of: frozenset[int] = frozenset()  # he stops once the whole train has left these tracks
    couple: bool = False  # he draws up against the next vehicle


class Lookout:
    def __init__(self, train: Train, outside: Outside) -> None:
        self.orders = Orders()
        self.last_aspect: Aspect | None = None  # of the last main signal
        self.wants_platform = train.service.depart is not None
        self.limit = 0.0
        self.marks: list[Mark] = []
        self.steps: list[tuple[float, Step]] = []
        self.next_signal: Signal | None = None
        self.look_again_at = 0.0
        self.roads = {
            step: road for road in outside.overwegen.values() for t in road.overweg.tracks for step in t.steps
        }
        self.warned_of: list[tuple[float, Installation]] = []  # the roads ahead that he has a lastgeving for
        self._clear_at: float | None = None
        self._believed: dict[str, Aspect] = {}
        self._train = train
        self._outside = outside
        self._plan = outside.plan

    def look(self, *, past_green: bool = False) -> None:
        """`past_green` is for a train that comes in past a green warning signal at the edge."""
        train = self._train
        self.marks, self.warned_of, self.next_signal = [], [], None
        self.steps = [(train.odometer - train.head, train.steps[-1])]
        self.look_again_at = at = train.odometer + train.to_end_of_step
        if train.to_end_of_step < 0:
            self.look_again_at = float("inf")
        informed, signals_seen = past_green, 0
        step = train.steps[-1]
        for turn in self._outside.road(step):
            self._mark_platform(step, turn, at)
            if turn.wissel and (turn.wissel.name in self.orders.stop_before or self._shunter_stops(turn)):
                self.marks.append(Mark(at - STOP_SHORT, 0, "wissel", turn.wissel.name))
            if signal := self._plan.signal_into(turn.step):
                aspect = self._read(signal, at, informed, first=signals_seen == 0)
                informed = aspect.is_green and (informed or self._in_sight(at, signals_seen == 0))
                signals_seen += 1
                if not signal.warning and not self._mark_signal(signal, aspect, at):
                    break
            step = turn.step
            if self.roads and step in self.roads:
                self._mark_road(self.roads[step], at)
            self.steps.append((at, step))
            self.marks.append(Mark(at, self._plan.track(step).speed * KMH))
            at += self._plan.track(step).length
            if at > train.odometer + _HORIZON and signals_seen > 1:
                break
        else:
            self._mark_platform(step, None, at)
            if (end := self._plan.end_after(step)) and end.kind is EndKind.BUFFER:
                self.marks.append(Mark(at - STOP_SHORT, 0, "buffer stop", end.name))
        self._mark_clear_of()
        self.limit = self._limit_here() * KMH
        self.marks = [mark for mark in self.marks if mark.speed < self.limit]

    def meaning(self, signal: Signal) -> Aspect:
        """The aspect as it bears on his driving. With a number he knows the speeds ahead, as after green."""
        aspect = self._outside.aspects[signal.name]
        if aspect is Aspect.WHITE and self.orders.shunting:
            return Aspect.ON_SIGHT
        return Aspect.GREEN if not aspect.is_stop and self._outside.speed_number(signal.name) else aspect

    def _shunter_stops(self, turn: Turn) -> bool:
        """A shunter looks at the blades, and does not run over any that lie wrong."""
        if not (self.orders.shunting and turn.wissel):
            return False
        derails = turn.wissel.kind is WisselKind.ONTSPOORTONG and turn.lie is Lie.NORMAL
        return derails or self._outside.machines[turn.wissel.name].lie is not turn.lie

    def _mark_clear_of(self) -> None:
        train, tracks = self._train, self.orders.clear_of
        if not tracks:
            return
        tail = train.odometer - train.service.length
        at, edge = tail - train.tail, None
        for step in [*train.steps, *(step for _, step in self.steps[1:])]:
            at += self._plan.track(step).length
            edge = at if step.track in tracks else edge
        if edge is not None:
            self._clear_at = edge + train.service.length + _CLEAR_BY
        if self._clear_at is not None:
            self.marks.append(Mark(self._clear_at, 0, "shunted"))

    def shunt_clear_of(self, tracks: Iterable[int]) -> None:
        self.orders.clear_of, self._clear_at = frozenset(tracks), None

    def _in_sight(self, at: float, first: bool) -> bool:
        return first and at - self._train.odometer <= SIGNAL_SIGHT

    def _read(self, signal: Signal, at: float, informed: bool, first: bool) -> Aspect:
        """Out of sight he goes by the signal before it: a green one tells him of the next."""
        if self._in_sight(at, first):
            self._believed = {}
        elif first:
            self.look_again_at = min(self.look_again_at, at - SIGNAL_SIGHT)
        if informed or self._in_sight(at, first):
            self._believed[signal.name] = self.meaning(signal)
        return self._believed.get(signal.name, Aspect.RED)

    def _mark_signal(self, signal: Signal, aspect: Aspect, at: float) -> bool:
        """Returns whether he may go past it."""
        is_next = self.next_signal is None
        self.next_signal = self.next_signal or signal
        if aspect.is_stop and signal.name not in self.orders.pass_signals:
            self.marks.append(Mark(at - STOP_SHORT, 0, "signal", signal.name))
            return False
        if aspect.is_stop or aspect is Aspect.ON_SIGHT or (is_next and self.orders.occupied_ahead):
            self.marks.append(Mark(at, self._plan.rules.on_sight_speed * KMH))
        elif aspect is not Aspect.GREEN:
            self.marks.append(Mark(at, FLASHING_GREEN_SPEED * KMH))
        return True

    def _mark_road(self, road: Installation, at: float) -> None:
        if road.name in self.orders.overwegen:
            self.warned_of.append((at, road))
            self.marks.append(Mark(at - _BEFORE_ROAD, WALKING_PACE, "overweg", road.name))
        elif road.overweg.kind is OverwegKind.HAKI and road.state != "closed":
            self.marks.append(Mark(at - _BEFORE_ROAD, 0, "haki", road.name))

    def _mark_platform(self, step: Step, turn: Turn | None, at: float) -> None:
        platform = self._plan.track(step).platform
        goes_on = turn and self._plan.track(turn.step).platform == platform
        calls = platform and (self._train.service.every_station or self.is_timed_at(platform))
        if self.wants_platform and platform and calls and not goes_on and at > self._train.odometer:
            self.marks.append(Mark(at - STOP_SHORT, 0, "platform", platform))

    def is_timed_at(self, platform: str) -> bool:
        """Whether this is at the station for which the timetable has the train's departure."""
        booked = self._train.service.platform
        if booked is None or booked == platform:
            return True
        same_station = self._plan.station_of(booked) is self._plan.station_of(platform)
        return same_station and self._halts.isdisjoint((booked, platform))

    @cached_property
    def _halts(self) -> set[str]:
        """The platforms on the open line: trains leave them by a block signal."""
        plan = self._plan
        blocks = (signal for signal in plan.main_signals.values() if signal.kind is SignalKind.BLOCK)
        before = (step for signal in blocks for step, _ in plan.before(signal.step))
        return {platform for step in before if (platform := plan.track(step).platform)}

    def _limit_here(self) -> float:
        train = self._train
        limit = min(train.service.speed, *(self._plan.track(step).speed for step in train.steps))
        if self.last_aspect is Aspect.ON_SIGHT or self.orders.shunting:
            return min(limit, self._plan.rules.on_sight_speed)
        if self.last_aspect is Aspect.YELLOW:
            better = self.next_signal and self._believed.get(self.next_signal.name) is Aspect.GREEN
            return limit if better else min(limit, FLASHING_GREEN_SPEED)
        if self.last_aspect is Aspect.GREEN_FLASHING and self._slow_track_to_come():
            return min(limit, FLASHING_GREEN_SPEED)
        return limit

    def _slow_track_to_come(self) -> bool:
        for _, step in self.steps[1:]:
            if self._plan.main_signal_into(step):
                break
            if self._plan.track(step).speed <= FLASHING_GREEN_SPEED:
                return True
        return False
