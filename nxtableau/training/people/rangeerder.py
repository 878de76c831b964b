"""The rangeerder, who has trains moved, split, joined and run round."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from nxtableau.field.driver import Driver
from nxtableau.field.track_circuit import Vehicle
from nxtableau.plan.parts import Lie, Step
from nxtableau.training.actions import Action
from nxtableau.training.people import local_forms as forms
from nxtableau.training.people.fields import names_of
from nxtableau.training.people.forms import Message
from nxtableau.training.people.groundwork import GLANCE, WAITING, Groundwork
from nxtableau.training.people.person import Cannot, Task
from nxtableau.training.people.shunting_plan import LOCOMOTIVE, Goal, Movement, Yard
from nxtableau.training.rolling_stock import TRAIN

if TYPE_CHECKING:
    from nxtableau.training.box import Box


class Rangeerder(Groundwork):
    """`train` is the number of the one that he is shunting; its driver leaves the telephone to him."""

    def __init__(self, box: "Box") -> None:
        super().__init__(box)
        self.train = ""
        jobs = (self._run_round, self._move, self._split, self._join)
        for both_ways, job in zip(forms.JOBS, jobs, strict=True):
            self.handlers |= {form.name: partial(self._take_job, job) for form in both_ways}

    def _take_job(self, job: Callable[[Message], None], order: Message) -> None:
        number = order.fields["trein"]
        self._take_on(order, Task(partial(self._await_train, number)), Task(partial(job, order)))
        self._take_on(order, Task(self._let_go), Task(self._hand_back))

    def _driver(self, number: str) -> Driver:
        driver = self._box.traffic.drivers.get(number)
        if driver is None or driver.train.wrecked:
            raise Cannot(f"trein {number} is er niet, of kan niet rijden")
        return driver

    def _await_train(self, number: str) -> int | None:
        self._go_on_unless_ending()
        traffic = self._box.traffic
        coming = number in traffic.due or number in traffic.queued
        if coming or not _has_arrived(self._driver(number)):
            return self._again(partial(self._await_train, number), GLANCE, WAITING)
        self.train = number
        return None

    def _let_go(self) -> None:
        self.train = ""

    def _plan(self, number: str, goal: Goal, *, run_round: bool = False) -> tuple[str, list[Movement]]:
        """The area that he needs, if any, and the movements."""
        train = self._driver(number).train
        for area in (None, *self._box.plan.shunting_areas.values()):
            yard = Yard(self._box.outside, train, area)
            if movements := yard.movements(goal, stays_behind=train if run_round else None):
                return area.name if area else "", movements
        raise Cannot(f"daar kom ik met trein {number} niet zonder een rijweg van u")

    def _tasks(self, number: str, area: str, movements: list[Movement]) -> list[Task]:
        tasks = [Task(partial(self._stand_by, number))]
        for movement in movements:
            tasks += [Task(self._go_on_unless_ending), *self._permissions(area, movement)]
            tasks += [task for end, lie in movement.lies for task in self._laying(end, lie)]
            tasks += [
                Task(partial(self._set_off, number, movement)),
                Task(partial(self._follow, number, movement)),
            ]
        return tasks

    def _permissions(self, area: str, movement: Movement) -> list[Task]:
        tasks = [Task(partial(self._get_area, area))] if area else []
        for name, grendel in self._box.plan.grendels.items():
            if any((wissel, Lie.REVERSE) in movement.lies for wissel in grendel.wissels):
                tasks.append(Task(partial(self._get_grendel, name)))
        return tasks

    def _stand_by(self, number: str) -> None:
        self._driver(number).park()
        self._box.people.machinists.end_waiting(number)

    def _set_off(self, number: str, movement: Movement) -> int:
        driver = self._driver(number)
        if movement.turn_first:
            driver.reverse()
        driver.shunt(clear_of=movement.clear_of, couple=movement.couple)
        self._box.traffic.wake()
        return GLANCE

    def _follow(self, number: str, movement: Movement) -> int | None:
        driver = self._driver(number)
        reason, name = driver.waiting_for or ("time", "")
        if driver.parked:
            return None
        if driver.train.speed or reason == "time":
            return self._again(partial(self._follow, number, movement), GLANCE)
        driver.park()
        if reason == "buffer stop" and not (movement.clear_of or movement.couple):
            return None
        obstacle = {"signal": f"sein {name}", "wissel": f"wissel {name}", "vehicle": name}.get(reason, "")
        raise Cannot(f"trein {number} komt niet verder" + (f" dan {obstacle}" if obstacle else ""))

    def _report(self, number: str) -> None:
        track = self._box.plan.track(self._driver(number).train.steps[-1])
        self._ring(forms.SHUNTED, trein=number, spoor=next(iter(names_of(self._box.plan, track)), ""))

    def _move(self, order: Message) -> None:
        number, goal = order.fields["trein"], partial(self._is_on, order.fields["spoor"])
        there = all(goal(step, None) for step in self._driver(number).train.steps)
        tasks = [] if there else self._tasks(number, *self._plan(number, goal))
        self._next(*tasks, Task(partial(self._report, number)))

    def _is_on(self, name: str, step: Step, met: Vehicle | None) -> bool:
        return met is None and name in names_of(self._box.plan, self._box.plan.track(step))

    def _join(self, order: Message) -> None:
        number, other = order.fields["trein"], self._driver(order.fields["met"]).train
        tasks = self._tasks(number, *self._plan(number, partial(_meets, other, ())))
        self._next(
            Task(partial(self._stand_by, order.fields["met"])), *tasks, Task(partial(self._report, number))
        )

    def _split(self, order: Message) -> None:
        number, fields = order.fields["trein"], order.fields
        uncouple = Task(partial(self._uncouple, number, fields["meter"], fields["achterdeel"]))
        self._next(
            Task(partial(self._stand_by, number)),
            Task(self._handwork),
            uncouple,
            Task(partial(self._report, number)),
        )

    def _uncouple(self, number: str, metres: str, rear: str) -> None:
        action = Action("split train", TRAIN + number, options={"after": f"{metres} m", "rear": rear})
        self._site.do(
            action, f"trein {number} is niet na {metres} m te splitsen, of nummer {rear} is in gebruik"
        )

    def _run_round(self, order: Message) -> None:
        number = order.fields["trein"]
        driver = self._driver(number)
        train, destination = driver.train, order.fields.get("naar") or driver.train.service.destination
        if destination and self._lies_ahead(destination, driver):
            # The driver changes ends by himself at a terminus, but the locomotive is still where it was.
            train.reverse()
            driver.park()
        area, movements = self._plan(number, partial(_meets, train, tuple(train.steps)), run_round=True)
        wagons = f"{number}W"
        first, *rest = self._tasks(number, area, movements)
        self._next(
            first,
            *self._permissions(area, movements[0]),
            Task(self._handwork),
            Task(partial(self._uncouple, number, str(LOCOMOTIVE), wagons)),
            *rest,
            Task(partial(self._make_ready, number, destination)),
            Task(partial(self._report, number)),
        )

    def _lies_ahead(self, end: str, driver: Driver) -> bool:
        plan, steps = self._box.plan, driver.train.steps
        way_out = plan.ends[end].step.reversed
        return way_out in plan.reachable(steps[-1]) and way_out not in plan.reachable(steps[0].reversed)

    def _make_ready(self, number: str, destination: str | None) -> None:
        """The locomotive is at the other end now, and the train goes on by the signals."""
        driver = self._driver(number)
        driver.reverse()
        driver.start_as_train(destination)
        self._box.traffic.wake()


def _meets(other: Vehicle, only_over: tuple[Step, ...], step: Step, met: Vehicle | None) -> bool:
    return met is other and (not only_over or step in only_over)


def _has_arrived(driver: Driver) -> bool:
    """It stands, and not merely outside the station or short of its platform."""
    lookout = driver.lookout
    return driver.parked or not (driver.train.speed or lookout.wants_platform or lookout.last_aspect is None)
