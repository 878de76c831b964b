"""Brings trains onto the plan by the timetable, keeps them going, and takes them off again."""

import random
from itertools import takewhile

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.field.driver import TICK, Driver
from nxtableau.field.outside import Outside
from nxtableau.field.train import Train
from nxtableau.field.wissel_machine import WisselMachine
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import End
from nxtableau.plan.timetable import Service, Timetable
from nxtableau.units import MINUTE, SECOND

_WORTH_TELLING = 10 * SECOND  # longer than a neighbour needs to turn the line
_LINE_CLEAR = 2 * SECOND  # sooner than this, an overweg takes the next train for the one that left
_COUPLING_REACH = 1  # m
_PUT_AWAY = 2 * MINUTE  # a train that ends its run at a buffer stop stands there this long
_ANYWHERE = ""


def _stations_by_track(plan: Plan) -> list[str]:
    return [plan.station_of(track.section).name if track.section else _ANYWHERE for track in plan.tracks]


class Due(Struct, frozen=True):
    """A train that is not on the plan yet."""

    service: Service
    delay: int

    @property
    def expected(self) -> int:
        return self.service.enters + self.delay


class Traffic:
    """`due`, `queued` and `drivers` hold the trains by number, in the order in which they come."""

    def __init__(self, timetable: Timetable, outside: Outside, chance: random.Random) -> None:
        self.timetable = timetable
        self.due: dict[str, Due] = {}
        self.queued: dict[str, Due] = {}
        self.drivers: dict[str, Driver] = {}
        self.held: set[str] = set()
        self.closed_ends: set[str] = set()  # where the neighbour holds his trains back
        self.gone: set[str] = set()
        self._reliable_detection: dict[str, bool] = {}  # where it differs from the timetable
        self.numbers = {service.number for service in timetable.services}  # all that were ever used
        self._sleeping: list[str] = []
        self._ticks: dict[str, int] = {}  # train: the ticket of its next tick or its alarm
        self._admitting = False
        self._clear_at: dict[str, int] = {}  # by end
        self._outside = outside
        self._plan = outside.plan
        self._clock = outside.clock
        self._chance = chance
        self._clock.listen("train due", self._arrive)
        self._clock.listen("train queues", self._tell_of_queue)
        self._clock.listen("train admit", self._admit)
        self._clock.listen("train tick", self._tick)
        self._clock.listen("train put away", self._put_away)
        self._station_at = _stations_by_track(self._plan)
        self._in_sight: dict[str, set[str]] = {}  # train: the stations that its driver last saw
        self._changed_at: set[str] = set()
        outside.track_listeners.append(self._note_place)
        outside.listeners.append(self._outside_changed)
        for machine in outside.machines.values():
            machine.listeners.append(self._check_blades)
        for service in timetable.services:
            self._expect(service, repeats=timetable.repeat is not None)

    def _expect(self, service: Service, *, repeats: bool) -> None:
        # Squared, so that most trains are nearly on time and a few are late.
        self.add(service, round(self._chance.random() ** 2 * self.timetable.most_delay), repeats=repeats)

    def add(self, service: Service, delay: int = 0, *, repeats: bool = False) -> None:
        self.numbers.add(service.number)
        self.gone.discard(service.number)
        due = self.due[service.number] = Due(service, delay)
        self._clock.after(due.expected - self._clock.now, "train due", (due, repeats))

    def knows(self, number: str) -> bool:
        return number in self.due or number in self.queued or number in self.drivers

    def remove(self, number: str) -> None:
        self.due.pop(number, None)
        self.queued.pop(number, None)
        self.held.discard(number)
        self._in_sight.pop(number, None)
        self.gone.add(number)
        self._clock.cancel(self._ticks.pop(number, 0))
        self._sleeping = [other for other in self._sleeping if other != number]
        if driver := self.drivers.pop(number, None):
            driver.train.lift_off()
        self._outside.changed()

    def hold(self, number: str, held: bool) -> None:
        (self.held.add if held else self.held.discard)(number)
        if number in self.drivers:
            self.drivers[number].held = held
        self.wake()

    def set_reliable_detection(self, number: str, reliable: bool) -> None:
        self._reliable_detection[number] = reliable
        if driver := self.drivers.get(number):
            driver.train.reliable_detection = reliable
            for section in self._outside.sections.values():
                section.refresh()

    def _note_place(self, track: int) -> None:
        self._changed_at.add(self._station_at[track])

    def _outside_changed(self) -> None:
        """Only for the drivers who can see that station, or a long line would cost its length squared."""
        places, self._changed_at = self._changed_at, set()
        if not places or _ANYWHERE in places:
            self.wake()
        else:
            seen = self._in_sight
            self._wake([n for n in self.drivers if n not in seen or not places.isdisjoint(seen[n])])

    def _note_sight(self, number: str, driver: Driver) -> None:
        steps = [*driver.train.steps, *(step for _, step in driver.lookout.steps)]
        steps += [
            turn.step for turn in self._plan.onward(steps[-1])
        ]  # a signal belongs to the track behind it
        self._in_sight[number] = {self._station_at[step.track] for step in steps}

    def wake(self) -> None:
        """Has every driver look again; call it after giving one an order."""
        self._in_sight.clear()
        self._wake(list(self.drivers))

    def _wake(self, numbers: list[str]) -> None:
        for number in numbers:
            self.drivers[number].must_look = True
        for number in [number for number in self._sleeping if number in numbers]:
            self._tick_after(TICK, number)
            self._sleeping.remove(number)
        for end, line in self._outside.lines.items():
            waiting = (due for number, due in self.queued.items() if number not in self.held)
            line.ask(end not in self.closed_ends and any(due.service.origin == end for due in waiting))
        if self.queued and not self._admitting:
            self._admitting = True
            self._clock.after(TICK, "train admit")

    def split(self, driver: Driver, front_length: float, number: str) -> None:
        rear = Driver(driver.train.split(front_length, number), self._outside)
        self.drivers[number] = rear
        self.numbers.add(number)
        self.gone.discard(number)
        for part in (driver, rear):
            part.park()
        self._sleeping.append(number)
        self._outside.changed()

    def _couple(self, driver: Driver) -> None:
        gap, other = driver.train.first_obstacle(driver.lookout.steps, _COUPLING_REACH) or (0, None)
        if (
            isinstance(other, Train)
            and not (other.speed or other.wrecked)
            and other.lies_along(driver.lookout.steps)
        ):
            driver.train.absorb(other, gap)
            driver.park()
            self.remove(other.service.number)
            self._outside.log.add("trains joined", driver.train.name, other=other.name)

    def _tick_after(self, delay: int, number: str) -> None:
        self._clock.cancel(self._ticks.get(number, 0))
        self._ticks[number] = self._clock.after(delay, "train tick", number)

    def _arrive(self, payload: tuple[Due, bool]) -> None:
        due, repeats = payload
        number = due.service.number
        if repeats and self.timetable.repeat:
            self._expect(self._next_round(due.service, self.timetable.repeat), repeats=True)
        if self.due.get(number) is due:
            self.queued[number] = self.due.pop(number)
            self._wake([])  # only the line is asked: no driver can see this train yet
            self._let_in()
            if number in self.queued:
                self._clock.after(_WORTH_TELLING, "train queues", due)

    def _tell_of_queue(self, due: Due) -> None:
        if self.queued.get(due.service.number) is due:
            self._outside.log.add("train queues", f"trein {due.service.number}", end=due.service.origin)

    def _next_round(self, service: Service, repeat: int) -> Service:
        stem = service.number.rstrip("0123456789")
        count = int(service.number[len(stem) :][-9:] or 0)
        while (number := f"{stem}{count}") in self.numbers or count == 0:
            count += 2  # odd and even numbers tell the direction
        depart = None if service.depart is None else service.depart + repeat
        return replace(service, number=number, enters=service.enters + repeat, depart=depart)

    def _admit(self, _: None) -> None:
        self._admitting = False
        self._let_in()

    def _let_in(self) -> None:
        refused = set()
        for number, due in list(self.queued.items()):
            end = self._plan.ends[due.service.origin]
            if number in self.held:
                continue
            if end.name in refused or end.name in self.closed_ends or not self._has_room(end):
                refused.add(end.name)
                continue
            del self.queued[number]
            self._outside.log.add("train enters", f"trein {number}", end=end.name)
            reliable = self._reliable_detection.get(number, due.service.reliable_detection)
            service = replace(due.service, reliable_detection=reliable)
            driver = self.drivers[number] = Driver(
                Train(service, [end.step], 0, self._outside), self._outside
            )
            driver.come_in()
            self._tick_after(TICK, number)

    def _has_room(self, end: End) -> bool:
        """The neighbour sends no train while the entry is taken, or a movement is coming his way."""
        outside = self._outside
        if self._clock.now < self._clear_at.get(end.name, 0):
            return False
        if end.name in outside.lines and not outside.lines[end.name].admits:
            return False
        if any(outside.on_track[step.track] for step in self._plan.plain_track(end.step)):
            return False
        leaving = end.step.reversed
        if any(leaving == step for driver in self.drivers.values() for _, step in driver.lookout.steps):
            return False
        for name, signal in self._plan.main_signals.items():
            if not outside.aspects[name].is_stop:
                route = takewhile(
                    lambda turn: not self._plan.main_signal_into(turn.step), outside.road(signal.step)
                )
                if leaving in (signal.step, *(turn.step for turn in route)):
                    return False
        return True

    def _tick(self, number: str) -> None:
        driver = self.drivers[number]
        del self._ticks[number]
        if number in self._sleeping:
            self._sleeping.remove(number)
            driver.must_look = True
        was_waiting_for = driver.waiting_for
        looked_at = driver.lookout.steps
        busy = driver.tick()
        if len(self._plan.stations) > 1 and driver.lookout.steps is not looked_at:
            self._note_sight(number, driver)
        if end := driver.train.left_by:
            self._outside.log.add("train leaves", driver.train.name, end=end.name)
            if self._plan.overwegen:
                self._clear_at[end.name] = self._clock.now + _LINE_CLEAR
                self._clock.after(_LINE_CLEAR, "train admit")
            self.remove(number)
            return
        if was_waiting_for != driver.waiting_for == ("buffer stop", driver.train.service.destination):
            self._clock.after(_PUT_AWAY, "train put away", number)
        if busy:
            self._tick_after(TICK, number)
            return
        if driver.orders.couple:
            self._couple(driver)
        self._sleeping.append(number)
        if driver.ready_at > self._clock.now:
            self._tick_after(driver.ready_at - self._clock.now, number)

    def _put_away(self, number: str) -> None:
        driver = self.drivers.get(number)
        if driver and driver.waiting_for and driver.waiting_for[0] == "buffer stop":
            self._outside.log.add("train leaves", driver.train.name, end=driver.waiting_for[1])
            self.remove(number)

    def _check_blades(self, machine: WisselMachine) -> None:
        """Blades that run while a train stands across them derail it."""
        for vehicle in self._outside.vehicles_across(machine.end) if machine.running else ():
            if isinstance(vehicle, Train):
                vehicle.wreck("derailment", wissel=f"wissel {machine.end.name}")
