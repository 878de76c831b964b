"""The fixed equipment outside, and which vehicles are where."""

from collections.abc import Callable, Iterator

from msgspec import Struct

from nxtableau.field.events import Log
from nxtableau.field.grendel import GrendelBolt
from nxtableau.field.melder_line import MelderLine
from nxtableau.field.open_line import OpenLine
from nxtableau.field.overweg import Installation
from nxtableau.field.supplies import Supplies
from nxtableau.field.track_circuit import TrackCircuit, Vehicle
from nxtableau.field.wissel_machine import WisselMachine
from nxtableau.plan import terminals
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import LineKind, Step, Turn, WisselEnd
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine

_WAGON_LENGTH = 14


class Wagon(Struct, eq=False):
    """A vehicle that was put on a section and stays there."""

    name: str
    track: int
    span: tuple[float, float]
    axles: int = 4
    reliable_detection: bool = True

    def spans_on(self, track: int) -> list[tuple[float, float]]:
        return [self.span] if track == self.track else []


class Outside:
    """`listeners` hear of every change in an aspect, in blades, at an overweg, or in what is on a track.

    `track_listeners` are also told on which track it was.
    """

    def __init__(self, plan: Plan, engine: Engine, clock: Clock, log: Log) -> None:
        self.plan = plan
        self.clock = clock
        self.log = log
        self.listeners: list[Callable[[], None]] = []
        self.track_listeners: list[Callable[[int], None]] = []
        self.supplies = Supplies(plan, engine, clock)
        self.sections = {name: TrackCircuit(name, engine) for name in plan.sections}
        self.machines = {
            n: WisselMachine(e, plan.rules.wissel_time, engine, clock) for n, e in plan.blades.items()
        }
        self.grendels = {name: GrendelBolt(grendel, engine) for name, grendel in plan.grendels.items()}
        self.overwegen = {
            name: Installation(overweg, plan.rules.battery_time, engine, clock, log)
            for name, overweg in plan.overwegen.items()
        }
        self.melders = {name: MelderLine(melder, engine) for name, melder in plan.melders.items()}
        self._roads: dict[int, list[Installation]] = {}  # by track
        for installation in self.overwegen.values():
            installation.listeners.append(self.changed)
            for step in (step for track in installation.overweg.tracks for step in track.steps):
                self._roads.setdefault(step.track, []).append(installation)
        protected = (end for end in plan.ends.values() if end.protection is not LineKind.ONE_WAY)
        self.lines = {end.name: OpenLine(end, engine, self.changed) for end in protected}
        self.aspects = {name: Aspect(engine.outputs[terminals.signal(name)]) for name in plan.signals}
        self.on_track: list[list[Vehicle]] = [[] for _ in plan.tracks]
        self.wagons: dict[str, Wagon] = {}
        self._engine = engine
        self._crossed_by = {
            step: [leg.track for leg in other]
            for crossing in plan.crossings.values()
            for path, other in (crossing.paths, crossing.paths[::-1])
            for step in path
        }
        self._signal_names = {terminals.signal(name): name for name in plan.signals}
        for output in self._signal_names:
            engine.watch(output, self._show)
        for name in plan.signals:
            engine.watch(terminals.speed_number(name), self._number_changed)
        for machine in self.machines.values():
            machine.listeners.append(self._blades_changed)

    def changed(self, *tracks: int) -> None:
        for track in tracks:
            for track_listener in self.track_listeners:
                track_listener(track)
        for listener in self.listeners:
            listener()

    def _show(self, output: str, state: str) -> None:
        name = self._signal_names[output]
        self.aspects[name] = Aspect(state)
        self.changed(self.plan.signals[name].step.track)

    def _number_changed(self, _output: str, _state: str) -> None:
        self.changed()

    def speed_number(self, signal: str) -> str | None:
        shown = self._engine.outputs.get(terminals.speed_number(signal), "")
        return shown if shown.isdigit() else None

    def _blades_changed(self, machine: WisselMachine) -> None:
        self.changed(machine.end.toe.track)

    def turn_after(self, step: Step) -> Turn | None:
        """The way on as the blades lie; open ones count as their nearest lie."""
        turns = self.plan.onward(step)
        if len(turns) < 2:
            return turns[0] if turns else None
        return next(t for t in turns if t.wissel and t.lie is self.machines[t.wissel.name].nearest_lie)

    def road(self, step: Step) -> Iterator[Turn]:
        """The turns that follow a step as the blades lie, once round at most."""
        seen = set()
        while (turn := self.turn_after(step)) and turn.step not in seen:
            yield turn
            step = turn.step
            seen.add(step)

    def vehicles_across(self, end: WisselEnd) -> list[Vehicle]:
        on_legs = self.on_track[end.normal.track] + self.on_track[end.reverse.track]
        return [vehicle for vehicle in self.on_track[end.toe.track] if vehicle in on_legs]

    def vehicles_crossing(self, step: Step) -> list[Vehicle]:
        """Those that stand across a flat crossing at the beginning of this step."""
        legs = self._crossed_by.get(step)
        return (
            [vehicle for vehicle in self.on_track[legs[0]] if vehicle in self.on_track[legs[1]]]
            if legs
            else []
        )

    def open_bridge_between(self, one: Step, other: Step) -> str | None:
        for name, bolt in self.grendels.items():
            if (
                bolt.grendel.bridge
                and not bolt.locked
                and {one.track, other.track} == set(bolt.grendel.tracks)
            ):
                return name
        return None

    def enter(self, vehicle: Vehicle, track: int) -> None:
        self.on_track[track].append(vehicle)
        self._update_section(vehicle, track)

    def leave(self, vehicle: Vehicle, track: int) -> None:
        self.on_track[track].remove(vehicle)
        self._update_section(vehicle, track)

    def _update_section(self, vehicle: Vehicle, track: int) -> None:
        if name := self.plan.tracks[track].circuit:
            section = self.sections[name]
            inside = any(vehicle in self.on_track[index] for index in self.plan.sections[name])
            if inside != (vehicle in section.vehicles):
                (section.vehicles.append if inside else section.vehicles.remove)(vehicle)
                section.refresh()
                self.log.add("enters" if inside else "leaves", vehicle.name, hidden=True, section=name)
        for installation in self._roads.get(track, ()):
            installation.watch_road(self.on_track)
        self.changed(track)

    def put_wagon(self, section: str) -> None:
        if section not in self.wagons:
            track = max(self.plan.sections[section], key=self._length)
            middle, half = self._length(track) / 2, min(_WAGON_LENGTH, self._length(track)) / 2
            self.wagons[section] = Wagon(f"wagen {section}", track, (middle - half, middle + half))
            self.enter(self.wagons[section], track)

    def take_wagon(self, section: str) -> None:
        if wagon := self.wagons.pop(section, None):
            self.leave(wagon, wagon.track)

    def _length(self, track: int) -> float:
        return self.plan.tracks[track].length
