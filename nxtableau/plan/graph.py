"""A whole track plan: its parts, and how they join."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from nxtableau.plan.equipment import Equipment, Requirement
from nxtableau.plan.parts import (
    End,
    Lie,
    Point,
    Rules,
    Signal,
    Step,
    Track,
    Turn,
    Wissel,
    WisselEnd,
    WisselKind,
)
from nxtableau.plan.stations import Station
from nxtableau.plan.timetable import Timetable


class Plan:
    """Never changed once made. `wissels` and `wissel_ends` leave out hand wissels; `blades` has all."""

    def __init__(
        self,
        *,
        title: str,
        stations: Iterable[Station],
        panel: str,
        rules: Rules,
        tracks: Iterable[Track],
        wissels: Iterable[Wissel],
        signals: Iterable[Signal],
        ends: Iterable[End],
        timetable: Timetable,
        equipment: Equipment,
    ) -> None:
        self.title = title
        self.stations = tuple(stations)
        self.onderposten = tuple(station for station in self.stations if station.onderpost)
        self.abbreviations = tuple(filter(None, (station.abbreviation for station in self.stations)))
        self._stations = {station.abbreviation: station for station in self.stations}
        self.panel = panel
        self.rules = rules
        self.timetable = timetable
        self.tracks = tuple(tracks)
        all_wissels = tuple(wissels)
        self.blades = {end.name: end for wissel in all_wissels for end in wissel.ends}
        self.wissels = {w.name: w for w in all_wissels if w.ends[0].kind is not WisselKind.HAND}
        self.wissel_ends = {end.name: end for wissel in self.wissels.values() for end in wissel.ends}
        self.signals = {signal.name: signal for signal in signals}
        self.main_signals = {name: s for name, s in self.signals.items() if not s.warning}
        self.worked_signals = {name: s for name, s in self.signals.items() if s.worked}
        self.crossings = {crossing.name: crossing for crossing in equipment.crossings}
        self.grendels = {grendel.name: grendel for grendel in equipment.grendels}
        self.shunting_areas = {area.name: area for area in equipment.shunting_areas}
        self.overwegen = {overweg.name: overweg for overweg in equipment.overwegen}
        self.melders = {melder.name: melder for melder in equipment.melders}
        self.stop_buttons = {buttons.name: buttons for buttons in equipment.stop_buttons}
        self.requirements = equipment.requirements
        self.frame = equipment.frame
        self.ends = {end.name: end for end in ends}
        self.steps = tuple(Step(i, forward) for i in range(len(self.tracks)) for forward in (True, False))
        self.sections: dict[str, list[int]] = {}
        for index, track in enumerate(self.tracks):
            if track.circuit:
                self.sections.setdefault(track.circuit, []).append(index)
        self.platforms = list(dict.fromkeys(track.platform for track in self.tracks if track.platform))

        self._main_signal = {signal.step: signal for signal in self.main_signals.values()}
        self._signal = {signal.step: signal for signal in self.signals.values()}
        self._end_after = {end.step.reversed: end for end in self.ends.values()}
        self._onward = self._join()
        self._eisen: dict[tuple[str, Lie], list[Requirement]] = {}
        for requirement in self.requirements:
            if requirement.eis:
                self._eisen.setdefault((requirement.end, requirement.lie), []).append(requirement)

    def _join(self) -> dict[Step, tuple[Turn, ...]]:
        leaving = defaultdict(list)
        for step in self.steps:
            leaving[self.shape(step)[0]].append(step)
        onward: dict[Step, tuple[Turn, ...]] = dict.fromkeys(self.steps, ())
        for steps in leaving.values():
            if len(steps) == 2:
                onward[steps[0].reversed] = (Turn(steps[1]),)
                onward[steps[1].reversed] = (Turn(steps[0]),)
        for crossing in self.crossings.values():
            for one, other in crossing.paths:
                onward[one.reversed], onward[other.reversed] = (Turn(other),), (Turn(one),)
        for end in self.blades.values():
            onward[end.toe.reversed] = tuple(Turn(end.leg(lie), end, lie, facing=True) for lie in Lie)
            for lie in Lie:
                onward[end.leg(lie).reversed] = (Turn(end.toe, end, lie),)
        return onward

    def station_of(self, name: str) -> Station:
        """Where a thing, relay or lamp is. What they all share goes with the first."""
        return next((self._stations[w] for w in name.split() if w in self._stations), self.stations[0])

    def short(self, name: str) -> str:
        """A name as it is engraved, without its station."""
        return " ".join(w for w in name.split(" ") if f"{w} " != self.station_of(name).prefix)

    def track(self, step: Step) -> Track:
        return self.tracks[step.track]

    def shape(self, step: Step) -> tuple[Point, ...]:
        shape = self.tracks[step.track].shape
        return shape if step.forward else shape[::-1]

    def onward(self, step: Step) -> tuple[Turn, ...]:
        """The ways on from the far end of a step, normal lie first."""
        return self._onward[step]

    def before(self, step: Step) -> list[tuple[Step, Turn]]:
        """The steps that lead onto this one, each with its turn, normal lie first."""
        return [
            (back.step.reversed, Turn(step, back.wissel, back.lie, bool(back.wissel) and not back.facing))
            for back in self._onward[step.reversed]
        ]

    def signal_into(self, step: Step) -> Signal | None:
        """The signal, main or warning, that a train passes on entering this step."""
        return self._signal.get(step)

    def main_signal_into(self, step: Step) -> Signal | None:
        return self._main_signal.get(step)

    def end_after(self, step: Step) -> End | None:
        return self._end_after.get(step)

    def reachable(self, start: Step) -> Iterator[Step]:
        """Every step that a train on `start` can get to without reversing, past any signal."""
        seen, waiting = {start}, [start]
        while waiting:
            step = waiting.pop()
            yield step
            fresh = [turn.step for turn in self._onward[step] if turn.step not in seen]
            seen.update(fresh)
            waiting += fresh

    def plain_track(self, start: Step) -> list[Step]:
        """The steps from `start` up to the next wissel, main signal or end."""
        steps = [start]
        while len(ahead := self._onward[steps[-1]]) == 1 and not ahead[0].wissel:
            if ahead[0].step in self._main_signal or ahead[0].step == start:
                break
            steps.append(ahead[0].step)
        return steps

    def signal_after(self, step: Step) -> Signal | None:
        ahead = self._onward[step]
        return self._main_signal.get(ahead[0].step) if ahead else None

    def announced_by(self, warning: Signal) -> Signal | None:
        return self.signal_after(self.plain_track(warning.step)[-1])

    def eisen(self, turn: Turn) -> list[Requirement]:
        """The eiswissels of a route that takes this turn."""
        return self._eisen.get((turn.wissel.name, turn.lie), []) if turn.wissel else []

    def open_line(self, start: Step) -> list[Step]:
        """As `plain_track`, but on past block signals, and past hand wissels in their normal lie."""
        steps, seen = [start], {start}
        while ahead := self._onward[steps[-1]]:
            turn, signal = ahead[0], self._main_signal.get(ahead[0].step)
            if (turn.wissel and turn.wissel.name in self.wissel_ends) or (signal and signal.worked):
                break
            if turn.step in seen or turn.lie is Lie.REVERSE:
                break
            steps.append(turn.step)
            seen.add(turn.step)
        return steps

    def leg_towards(self, end: WisselEnd, section: str) -> Lie | None:
        """The leg of a wissel that leads to a neighbouring section."""
        for lie in Lie:
            steps = [end.leg(lie)]
            for step in steps:
                if self.track(step).section == section:
                    return lie
                if self.track(step).section == end.section:
                    steps += [turn.step for turn in self._onward[step] if turn.step not in steps]
        return None

    def block(self, signal: Signal) -> list[Step]:
        """The open line from a block signal up to the next main signal."""
        steps = self.open_line(signal.step)
        return next((steps[:i] for i in range(1, len(steps)) if steps[i] in self._main_signal), steps)
