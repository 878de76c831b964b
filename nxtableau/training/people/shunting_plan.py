"""How a rangeerder works out his movements: as few as will do, to and fro over the wissels that he has."""

from collections import deque
from collections.abc import Callable, Iterator

from msgspec import Struct

from nxtableau.field.outside import Outside
from nxtableau.field.track_circuit import Vehicle
from nxtableau.field.train import Train
from nxtableau.plan.equipment import ShuntingArea
from nxtableau.plan.parts import EndKind, Lie, Step, Turn, WisselKind

LOCOMOTIVE = 20  # m
_SPARE = 15  # m besides his own length: to be clear of the wissel, and short of what is ahead

# Whether a step is where he wants to be, given the vehicle that he meets on it.
Goal = Callable[[Step, Vehicle | None], bool]


class Movement(Struct, frozen=True):
    """It ends once he has left the tracks `clear_of`; without any, against a vehicle or a buffer stop."""

    turn_first: bool
    lies: tuple[tuple[str, Lie], ...]  # of wissel ends
    clear_of: tuple[int, ...] = ()
    couple: bool = False


class Yard:
    """What he may use: the hand wissels, and the wissels and signals of `area` if there is one."""

    def __init__(self, outside: Outside, train: Train, area: ShuntingArea | None) -> None:
        self._outside = outside
        self._plan = outside.plan
        self._train = train
        self._area = area
        # The grendels of an area are released only with that area.
        areas = (other for other in self._plan.shunting_areas.values() if other is not area)
        self._out_of_reach = [
            wissel
            for other in areas
            for name in other.grendels
            for wissel in self._plan.grendels[name].wissels
        ]

    def movements(self, goal: Goal, *, stays_behind: Vehicle | None = None) -> list[Movement] | None:
        """None if it cannot be done. `stays_behind` is the part of his own train that he will leave."""
        steps = self._train.steps
        waiting: deque[tuple[Step, bool, list[Movement]]] = deque([(steps[-1], False, [])])
        if stays_behind is None:
            waiting.append((steps[0].reversed, True, []))
        seen = {step for step, _, _ in waiting}
        while waiting:
            start, turn_first, before = waiting.popleft()
            for turns, met in self._ways(start, stays_behind, at_start=not before):
                last = turns[-1].step
                lies = tuple((turn.wissel.name, turn.lie) for turn in turns if turn.wissel)
                if goal(last, met):
                    if met or self._ends_at_buffer(last):
                        return [*before, Movement(turn_first, lies, couple=met is not None)]
                    if len(turns) > 1 and self._has_room(last, stays_behind):
                        return [*before, Movement(turn_first, lies, (turns[-2].step.track,))]
                elif not met and last.reversed not in seen and self._may_turn(turns, stays_behind):
                    seen.add(last.reversed)
                    movement = Movement(turn_first, lies, (turns[-2].step.track,))
                    waiting.append((last.reversed, True, [*before, movement]))
        return None

    def _ways(
        self, start: Step, behind: Vehicle | None, *, at_start: bool
    ) -> Iterator[tuple[list[Turn], Vehicle | None]]:
        """Every way forward, shortest first, each with the vehicle that ends it."""
        ways, seen = deque([[Turn(start)]]), {start}
        while ways:
            turns = ways.popleft()
            step = turns[-1].step
            if len(turns) > 1:
                met = self._vehicle_on(step, behind)
            else:
                met = self._ahead_of_him(step) if at_start else None
            yield turns, met
            for turn in () if met else self._plan.onward(step):
                if turn.step not in seen and self._may_take(turn):
                    seen.add(turn.step)
                    ways.append([*turns, turn])

    def _vehicle_on(self, step: Step, behind: Vehicle | None) -> Vehicle | None:
        others = [v for v in self._outside.on_track[step.track] if v is not self._train or v is behind]
        return min(others, key=lambda other: _near_end(other, step), default=None)

    def _ahead_of_him(self, step: Step) -> Vehicle | None:
        own = _near_end(self._train, step)
        others = [v for v in self._outside.on_track[step.track] if _near_end(v, step) > own]
        return min(others, key=lambda other: _near_end(other, step), default=None)

    def _may_take(self, turn: Turn) -> bool:
        area, signal, end = self._area, self._plan.main_signal_into(turn.step), turn.wissel
        if signal and not (area and signal.name in area.signals):
            return False
        if self._train.service.electric and not self._plan.track(turn.step).overhead_wire:
            return False
        if end is None:
            return True
        if end.kind is WisselKind.HAND:
            return turn.lie is Lie.NORMAL or end.name not in self._out_of_reach
        if end.kind is WisselKind.ONTSPOORTONG and turn.lie is Lie.NORMAL:
            return False
        return area is not None and (end.wissel in area.wissels or (end.wissel, turn.lie) in area.fixed)

    def _may_turn(self, turns: list[Turn], behind: Vehicle | None) -> bool:
        """He turns just beyond a hand wissel, or just outside the section of a central one."""
        end = next((turn.wissel for turn in reversed(turns) if turn.wissel), None)
        if end is None:
            return False
        here, previous = (self._plan.track(turn.step).section for turn in (turns[-1], turns[-2]))
        clear = turns[-1].wissel is end if end.kind is WisselKind.HAND else previous == end.section != here
        return clear and self._has_room(turns[-1].step, behind)

    def _has_room(self, step: Step, behind: Vehicle | None) -> bool:
        room, needed = 0.0, (LOCOMOTIVE if behind else self._train.service.length) + _SPARE
        for ahead in self._plan.open_line(step):
            if self._vehicle_on(ahead, behind) or (ahead != step and self._plan.main_signal_into(ahead)):
                break
            room += self._plan.track(ahead).length
        return room >= needed

    def _ends_at_buffer(self, step: Step) -> bool:
        line = self._plan.plain_track(step)
        end = self._plan.end_after(line[-1])
        free = not any(self._vehicle_on(ahead, None) for ahead in line[1:])
        return end is not None and end.kind is EndKind.BUFFER and free and self._has_room(step, None)


def _near_end(vehicle: Vehicle, step: Step) -> float:
    """For putting vehicles in the order in which a movement over this step meets them."""
    spans = vehicle.spans_on(step.track)
    return min(low if step.forward else -high for low, high in spans)
