"""The machinist: accelerates, brakes, stops, reverses, and does as he is told."""

import math
from collections.abc import Iterable

from msgspec.structs import replace

from nxtableau.field.lookout import STOP_SHORT, Lookout, Mark
from nxtableau.field.outside import Outside
from nxtableau.field.train import Train
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.overwegen import aankondiging_length
from nxtableau.plan.parts import EndKind, Signal, Step
from nxtableau.units import SECOND

TICK = 250  # ms
ACCELERATION = 0.6  # m/s²
SERVICE_BRAKE = 0.6
EMERGENCY_BRAKE = 1.2
CHANGING_ENDS = 60 * SECOND

_DT = TICK / SECOND
_OBSTACLE_SIGHT = 200  # m
_OBSTACLE_GAP = 5  # m
_COUPLING_GAP = 0.3
_THERE = 0.1  # m from a stopping point


def _speed_to_make(distance: float, speed_there: float) -> float:
    """The highest speed for the coming tick from which the service brake still does it."""
    if distance < _THERE:
        return speed_there
    step = SERVICE_BRAKE * _DT
    return max(speed_there, math.sqrt(step * step + speed_there**2 + 2 * SERVICE_BRAKE * distance) - step)


class Driver:
    """`waiting_for` says why the train stands, as a reason and a name: ("signal", "4")."""

    def __init__(self, train: Train, outside: Outside) -> None:
        self.train = train
        self.lookout = Lookout(train, outside)
        self.orders = self.lookout.orders
        self.held = False  # by the instructor
        self.needs_permission = False  # after passing a stop signal, being told to stop, or reversing
        self.parked = False  # between shunting movements
        self.waiting_for: tuple[str, str] | None = None
        self.ready_at = 0
        self.must_look = True
        self.whistling: set[str] = set()  # for these overwegen
        self._start_signal: Signal | None = None
        self._outside = outside
        self._plan = outside.plan

    def come_in(self) -> None:
        """From the edge at whatever speed the line ahead allows, or from a stand at a buffer stop."""
        first = self.train.steps[0]
        origin = self._plan.end_after(first.reversed)
        if origin and origin.kind is EndKind.BUFFER:
            room = sum(self._plan.track(step).length for step in self._plan.plain_track(first)) - STOP_SHORT
            self.train.move(max(0, min(self.train.service.length + STOP_SHORT, room)))
            self._await_start()
            return
        warning = self._plan.signal_into(first)
        self.lookout.look(past_green=warning is not None and self._outside.aspects[warning.name].is_green)
        self.train.speed = self._allowed()[0]

    def tick(self) -> bool:
        """Drives for one tick. Returns False when nothing will move until something changes."""
        train = self.train
        if train.wrecked:
            return False
        if self.must_look or train.odometer >= self.lookout.look_again_at:
            self.must_look = False
            self._check_start_signal()
            self.lookout.look()
        allowed, mark = self._allowed()
        obstacle = train.first_obstacle(self.lookout.steps, _OBSTACLE_SIGHT)
        gap = _COUPLING_GAP if self.orders.couple else _OBSTACLE_GAP
        if obstacle and (behind := _speed_to_make(obstacle[0] - gap, 0)) < allowed:
            allowed, mark = behind, Mark(0, 0, "vehicle", obstacle[1].name)
        if self.held or self.parked or self.needs_permission or self._outside.clock.now < self.ready_at:
            allowed, mark = (
                0,
                Mark(0, 0, "permission" if self.needs_permission and not self.parked else "time"),
            )
        brake = EMERGENCY_BRAKE if mark and mark.reason not in ("", "platform", "time") else SERVICE_BRAKE
        speed = max(min(train.speed + ACCELERATION * _DT, allowed), train.speed - brake * _DT, 0)
        if speed == 0:
            train.speed = 0
            return self._stand(mark)
        if train.speed == 0:
            self._set_off()
        train.speed = speed
        if obstacle and obstacle[0] <= speed * _DT:
            train.move(obstacle[0])
            train.wreck("collision", other=obstacle[1].name)
            if isinstance(obstacle[1], Train):
                obstacle[1].wreck("collision", other=train.name)
        else:
            for signal in train.move(speed * _DT):
                self._pass(signal)
            if self.lookout.warned_of:
                self._heed_roads()
        return True

    def _heed_roads(self) -> None:
        """With a lastgeving he whistles from the aankondigingsbord to the road: overweg book 1.3."""
        for at, road in self.lookout.warned_of:
            line_speed = max(self._plan.track(track.steps[0]).speed for track in road.overweg.tracks)
            board = at - aankondiging_length(line_speed, road.overweg.normtijd)
            if self.train.odometer > at:
                self.orders.overwegen.discard(road.name)
                self.whistling.discard(road.name)
                self.must_look = True
            elif self.train.odometer >= board and road.name not in self.whistling:
                self.whistling.add(road.name)
                self._log("whistles", hidden=True, overweg=f"overweg {road.name}")

    def _allowed(self) -> tuple[float, Mark | None]:
        allowed, reason = self.lookout.limit, None
        for mark in self.lookout.marks:
            speed = _speed_to_make(mark.at - self.train.odometer, mark.speed)
            if speed < allowed:
                allowed, reason = speed, mark
        return allowed, reason

    def _log(self, kind: str, *, hidden: bool = False, **details: str) -> None:
        self._outside.log.add(kind, self.train.name, hidden=hidden, **details)

    def _set_off(self) -> None:
        self.waiting_for = None
        self._log("train starts", hidden=True)
        self._outside.changed()

    def _pass(self, signal: Signal) -> None:
        if signal.warning:
            return
        shown, aspect = self._outside.aspects[signal.name], self.lookout.meaning(signal)
        ordered = signal.name in self.orders.pass_signals
        self._log("signal passed", hidden=True, signal=signal.name, aspect=shown.value, order="STS" * ordered)
        if aspect.is_stop and not ordered:
            self.needs_permission = True
            self._log("passed at stop", signal=signal.name)
        on_sight = aspect.is_stop or self.orders.occupied_ahead
        self.lookout.last_aspect = Aspect.ON_SIGHT if on_sight else aspect
        self.orders.pass_signals.discard(signal.name)
        self.orders.occupied_ahead = False
        self.lookout.wants_platform |= self.train.service.every_station and not self.orders.shunting
        self.must_look = True

    def _stand(self, mark: Mark | None) -> bool:
        reason, name = (mark.reason, mark.name) if mark else ("", "")
        if reason == "platform":
            self.lookout.wants_platform = False
            service = self.train.service
            depart = service.depart if self.lookout.is_timed_at(name) else None
            self.ready_at = max(depart or 0, self._outside.clock.now + service.stop_time)
            self._log("train arrives", platform=name)
            self.must_look = True
        elif reason == "shunted":
            self.park()
            self._log("train shunted")
            return False
        elif (reason, name) == self.waiting_for:
            return False
        self.waiting_for = reason, name
        if reason in ("platform", "signal", "buffer stop") and self._must_turn_back(reason):
            self.reverse()
        elif reason not in ("platform", "time"):
            self._log("train waits", hidden=True, reason=reason, at=name)
        return self.must_look

    def _must_turn_back(self, reason: str) -> bool:
        destination = self._plan.ends.get(self.train.service.destination or "")
        not_in_yet = reason == "signal" and (self.lookout.wants_platform or self.lookout.last_aspect is None)
        if destination is None or not_in_yet or self.orders.shunting:
            return False

        def leads_there(step: Step) -> bool:
            return destination.step.reversed in self._plan.reachable(step)

        return not leads_there(self.train.steps[-1]) and leads_there(self.train.steps[0].reversed)

    def reverse(self) -> None:
        """Only at a stand."""
        self.train.reverse()
        self.ready_at = max(self.ready_at, self._outside.clock.now + CHANGING_ENDS)
        self.orders.pass_signals.clear()
        self._log("train reverses")
        self._await_start()
        if self.orders.shunting:
            self.park()

    def park(self) -> None:
        """Until the next shunting order."""
        self.parked = self.orders.shunting = True
        self.orders.couple = self.lookout.wants_platform = False
        self.lookout.shunt_clear_of(())

    def shunt(self, *, clear_of: Iterable[int] = (), couple: bool = False) -> None:
        self.park()
        self.proceed()
        self.parked, self.waiting_for, self.orders.couple = False, None, couple
        self.lookout.shunt_clear_of(clear_of)

    def start_as_train(self, destination: str | None) -> None:
        self.park()
        self.parked = self.orders.shunting = False
        self.train.service = replace(
            self.train.service, destination=destination or self.train.service.destination
        )
        self._await_start()

    def _await_start(self) -> None:
        """He draws up to a signal on plain track by himself. From beyond one he waits for it: II (2)."""
        plain = self._plan.plain_track(self.train.steps[-1])
        self.needs_permission = self._plan.signal_after(plain[-1]) is None
        alongside = [self._plan.main_signal_into(step) for step in list(self.train.steps)[1:]]
        self._start_signal = next((signal for signal in reversed(alongside) if signal), None)
        self.lookout.last_aspect = Aspect.ON_SIGHT
        self.waiting_for, self.must_look = None, True

    def _check_start_signal(self) -> None:
        signal = self._start_signal
        if signal is None or self._outside.clock.now < self.ready_at:
            return
        if not self.needs_permission:
            self._start_signal = None
        elif signal.name in self.orders.pass_signals or not self._outside.aspects[signal.name].is_stop:
            self.orders.pass_signals.discard(signal.name)
            self.proceed()

    @property
    def signal_awaited(self) -> Signal | None:
        """The signal that decides whether this train may go on."""
        return (
            self._start_signal if self.needs_permission and self._start_signal else self.lookout.next_signal
        )

    def halt(self) -> None:
        """Until he is told to go on, whatever a signal shows. A lastgeving lapses."""
        self.needs_permission, self._start_signal = True, None
        self.orders.pass_signals.clear()

    def proceed(self) -> None:
        """On sight, as far as the next main signal."""
        self.needs_permission, self._start_signal = False, None
        self.lookout.last_aspect = Aspect.ON_SIGHT
        if self.waiting_for and self.waiting_for[0] == "wissel":
            self.orders.stop_before.discard(self.waiting_for[1])
