"""A train as a body on the rails. It goes where the blades send it; its driver decides how fast."""

from collections import deque
from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from nxtableau.field.outside import Outside
from nxtableau.field.track_circuit import Vehicle
from nxtableau.plan.parts import End, EndKind, Lie, Signal, Step, Turn, WisselKind
from nxtableau.plan.timetable import Service, usual_axles

_FOULING = 3  # m before a flat crossing at which a vehicle across it is hit


class Train:
    """`head` counts metres into the last of `steps` and `tail` into the first; either may be off the plan."""

    def __init__(self, service: Service, steps: Iterable[Step], head: float, outside: Outside) -> None:
        self.service = service
        self.name = f"trein {service.number}"
        self.axles = service.axles
        self.reliable_detection = service.reliable_detection
        self.steps = deque(steps)
        self.head = head
        before_head = sum(outside.plan.track(step).length for step in list(self.steps)[:-1])
        self.tail = before_head + head - service.length
        self.odometer = 0.0
        self.speed = 0.0  # m/s
        self.wrecked = False
        self.left_by: End | None = None
        self._outside = outside
        self._plan = outside.plan
        for step in self.steps:
            outside.enter(self, step.track)

    @property
    def to_end_of_step(self) -> float:
        return self._plan.tracks[self.steps[-1].track].length - self.head

    def covered(self) -> Iterator[tuple[Step, float, float]]:
        """Each step under the train, from and to so many metres into it."""
        last = len(self.steps) - 1
        for place, step in enumerate(self.steps):
            length = self._plan.track(step).length
            yield (
                step,
                max(self.tail, 0) if place == 0 else 0,
                min(self.head, length) if place == last else length,
            )

    def spans_on(self, track: int) -> list[tuple[float, float]]:
        length = self._plan.tracks[track].length
        return [
            (low, high) if step.forward else (length - high, length - low)
            for step, low, high in self.covered()
            if step.track == track
        ]

    def first_obstacle(self, ahead: list[tuple[float, Step]], within: float) -> tuple[float, Vehicle] | None:
        """The nearest other vehicle and the metres to it. `ahead` has each step's start on the odometer."""
        for start, step in ahead:
            if start > self.odometer + within:
                break
            found = None
            if start >= self.odometer and (across := self._outside.vehicles_crossing(step)):
                return max(0.0, start - self.odometer - _FOULING), across[0]
            for other in self._outside.on_track[step.track]:
                for low, high in other.spans_on(step.track) if other is not self else ():
                    length = self._plan.track(step).length
                    near, far = (low, high) if step.forward else (length - high, length - low)
                    gap = max(0.0, start + near - self.odometer)
                    if start + far >= self.odometer and gap <= within and (not found or gap < found[0]):
                        found = gap, other
            if found:
                return found
        return None

    def move(self, metres: float) -> list[Signal]:
        """Returns the signals that the head went past."""
        passed = []
        while metres > self.to_end_of_step and not self.wrecked:
            turn = self._outside.turn_after(self.steps[-1])
            end = self._plan.end_after(self.steps[-1])
            if end and end.kind is not EndKind.BUFFER:
                break
            metres -= self.to_end_of_step
            self._shift(self.to_end_of_step)
            if end:
                self.wreck("collision", other=f"stootjuk {end.name}")
            elif turn and self._take(turn) and (signal := self._plan.signal_into(turn.step)):
                passed.append(signal)
        if not self.wrecked:
            self._shift(metres)
        return passed

    def _shift(self, metres: float) -> None:
        self.head += metres
        self.tail += metres
        self.odometer += metres
        while self.steps and self.tail > (length := self._plan.tracks[self.steps[0].track].length):
            step = self.steps.popleft()
            self.tail -= length
            self.left_by = None if self.steps else self._plan.end_after(step)
            self._outside.leave(self, step.track)

    def _take(self, turn: Turn) -> bool:
        if bridge := self._outside.open_bridge_between(self.steps[-1], turn.step):
            self.wreck("derailment", wissel=f"brug {bridge}")
            return False
        if turn.wissel:
            machine, wissel = self._outside.machines[turn.wissel.name], f"wissel {turn.wissel.name}"
            thrown_off = turn.wissel.kind is WisselKind.ONTSPOORTONG and turn.lie is Lie.NORMAL
            if turn.facing and (machine.lie is None or thrown_off):
                self.wreck("derailment", wissel=wissel)
                return False
            if machine.lie is not turn.lie:
                machine.trail(turn.lie)
                self._outside.log.add("wissel run through", self.name, wissel=wissel)
        wired = self._plan.track(self.steps[-1]).overhead_wire
        if self.service.electric and wired and not self._plan.track(turn.step).overhead_wire:
            self._outside.log.add("no overhead wire", self.name)
        self.steps.append(turn.step)
        self.head = 0.0
        self._outside.enter(self, turn.step.track)
        return True

    def wreck(self, kind: str, **details: str) -> None:
        if not self.wrecked:
            self.wrecked, self.speed = True, 0.0
            self._outside.log.add(kind, self.name, hidden=False, **details)

    def reverse(self) -> None:
        first, last = (self._plan.track(self.steps[place]).length for place in (0, -1))
        self.head, self.tail = first - self.tail, last - self.head
        self.steps = deque(step.reversed for step in reversed(self.steps))

    def lies_along(self, road: list[tuple[float, Step]]) -> bool:
        """Whether one of its ends is on this road, so that it does not merely stand across it."""
        return any(step in (self.steps[0], self.steps[-1].reversed) for _, step in road)

    def split(self, front_length: float, number: str) -> "Train":
        """Leaves all but the front part behind, as a train of its own."""
        whole, rear_length = self.service, self.service.length - front_length
        front_axles = min(usual_axles(front_length), max(2, self.axles - 2))
        steps, head = [], self.tail + rear_length
        for step in self.steps:
            steps.append(step)
            if head <= self._plan.track(step).length:
                break
            head -= self._plan.track(step).length
        service = replace(whole, number=number, destination=None, platform=None, depart=None, electric=False)
        rear = Train(
            replace(service, length=rear_length, axles=max(2, self.axles - front_axles)),
            steps,
            head,
            self._outside,
        )
        self.service, self.axles = replace(whole, length=front_length, axles=front_axles), front_axles
        self.tail += rear_length
        self._shift(0)
        return rear

    def absorb(self, other: "Train", gap: float) -> None:
        """Couples up to a train that stands so many metres ahead; its far end becomes the head."""
        ahead = [self.steps[-1]]
        for turn in self._outside.road(self.steps[-1]):
            if other in self._outside.on_track[ahead[-1].track]:
                break
            ahead.append(turn.step)
        if other.steps[0] != ahead[-1]:
            other.reverse()
        for step in [*ahead[1:], *list(other.steps)[1:]]:
            self.steps.append(step)
            self._outside.enter(self, step.track)
        self.head = other.head
        self.odometer += gap + other.service.length
        self.axles += other.axles
        length = self.service.length + gap + other.service.length
        self.service = replace(
            self.service, length=length, axles=self.axles, speed=min(self.service.speed, other.service.speed)
        )

    def lift_off(self) -> None:
        while self.steps:
            self._outside.leave(self, self.steps.popleft().track)
