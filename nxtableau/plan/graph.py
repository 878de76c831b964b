"""A whole track plan: its parts, and how they join."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from nxtableau.plan.parts import End, Lie, Point, Rules, Signal, Step, Track, Turn, Wissel
from nxtableau.plan.timetable import Timetable


class Plan:
    """Never changed once made."""

    def __init__(
        self,
        *,
        title: str,
        abbreviation: str,
        panel: str,
        rules: Rules,
        tracks: Iterable[Track],
        wissels: Iterable[Wissel],
        signals: Iterable[Signal],
        ends: Iterable[End],
        timetable: Timetable,
    ) -> None:
        self.title = title
        self.abbreviation = abbreviation
        self.panel = panel
        self.rules = rules
        self.timetable = timetable
        self.tracks = tuple(tracks)
        self.wissels = {wissel.name: wissel for wissel in wissels}
        self.wissel_ends = {end.name: end for wissel in self.wissels.values() for end in wissel.ends}
        self.signals = {signal.name: signal for signal in signals}
        self.main_signals = {name: s for name, s in self.signals.items() if not s.warning}
        self.ends = {end.name: end for end in ends}
        self.steps = tuple(Step(i, forward) for i in range(len(self.tracks)) for forward in (True, False))
        self.sections: dict[str, list[int]] = {}
        for index, track in enumerate(self.tracks):
            if track.section:
                self.sections.setdefault(track.section, []).append(index)
        self.platforms = list(dict.fromkeys(track.platform for track in self.tracks if track.platform))

        self._main_signal = {signal.step: signal for signal in self.main_signals.values()}
        self._signal = {signal.step: signal for signal in self.signals.values()}
        self._end_after = {end.step.reversed: end for end in self.ends.values()}
        self._onward = self._join()

    def _join(self) -> dict[Step, tuple[Turn, ...]]:
        leaving = defaultdict(list)
        for step in self.steps:
            leaving[self.shape(step)[0]].append(step)
        onward: dict[Step, tuple[Turn, ...]] = dict.fromkeys(self.steps, ())
        for steps in leaving.values():
            if len(steps) == 2:
                onward[steps[0].reversed] = (Turn(steps[1]),)
                onward[steps[1].reversed] = (Turn(steps[0]),)
        for end in self.wissel_ends.values():
            onward[end.toe.reversed] = tuple(Turn(end.leg(lie), end, lie, facing=True) for lie in Lie)
            for lie in Lie:
                onward[end.leg(lie).reversed] = (Turn(end.toe, end, lie),)
        return onward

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
