"""What the time-distance chart is drawn from: the trains' paths, the faults and the signals."""

from bisect import bisect_right
from functools import cached_property
from itertools import pairwise
from statistics import median

from msgspec.structs import replace

from nxtableau.field.events import Event
from nxtableau.field.train import Train
from nxtableau.training.box import Box
from nxtableau.training.examiner.debrief import FaultSpan, Landmark, TrainPath
from nxtableau.training.rolling_stock import TRAIN


class Chart:
    """A train is noted at each of its events, so at every joint and wherever it stops or starts."""

    def __init__(self, box: Box) -> None:
        self._box = box
        self._plan = box.plan
        self._paths: dict[str, list[tuple[int, float]]] = {}  # in squares of the grid
        box.log.listeners.append(self._hear)

    def _hear(self, event: Event) -> None:
        if not event.thing.startswith(TRAIN):
            return
        number = event.thing.removeprefix(TRAIN)
        if event.kind in ("train enters", "train leaves"):
            self._paths.setdefault(number, []).append(
                (event.time, self._plan.ends[event.details["end"]].at[0])
            )
        elif driver := self._box.traffic.drivers.get(number):
            self._paths.setdefault(number, []).extend(self._place(driver.train))

    def _place(self, train: Train) -> list[tuple[int, float]]:
        if not train.steps:
            return []
        step = train.steps[-1]
        shape, part = self._plan.shape(step), min(1, max(0, train.head / self._plan.track(step).length))
        return [(self._box.now, shape[0][0] + part * (shape[-1][0] - shape[0][0]))]

    @cached_property
    def _scale(self) -> tuple[list[float], list[float]]:
        """Grid columns and their metres. A panel is not to scale, so each stretch has its own."""
        spans = [(*sorted((t.shape[0][0], t.shape[-1][0])), t.length) for t in self._plan.tracks]
        columns, metres = sorted({x for span in spans for x in span[:2]}), [0.0]
        for left, right in pairwise(columns):
            scales = [length / (high - low) for low, high, length in spans if low <= left and right <= high]
            metres.append(metres[-1] + (right - left) * median(scales or [0]))
        return columns, metres

    def _metres(self, x: float) -> float:
        columns, metres = self._scale
        if len(columns) < 2:
            return 0.0
        left = min(max(bisect_right(columns, x) - 1, 0), len(columns) - 2)
        part = (x - columns[left]) / (columns[left + 1] - columns[left])
        return round(metres[left] + part * (metres[left + 1] - metres[left]), 1)

    def trains(self) -> tuple[TrainPath, ...]:
        paths = {number: list(points) for number, points in self._paths.items()}
        for number, driver in self._box.traffic.drivers.items():
            paths.setdefault(number, []).extend(self._place(driver.train))
        return tuple(
            TrainPath(number, tuple((time, self._metres(x)) for time, x in dict.fromkeys(points)))
            for number, points in paths.items()
            if points
        )

    def landmarks(self) -> tuple[Landmark, ...]:
        """The signals, those side by side as one."""
        names: dict[float, list[str]] = {}
        for name, signal in self._plan.main_signals.items():
            names.setdefault(self._metres(signal.at[0]), []).append(name)
        return tuple(Landmark("sein " + ", ".join(names[metres]), metres) for metres in sorted(names))

    def faults(self) -> tuple[FaultSpan, ...]:
        spans: list[FaultSpan] = []
        for event in self._box.log.of_kind("fault", "fault ends", "repair", "mended"):
            if event.kind == "fault":
                spans.append(
                    FaultSpan(event.thing, event.details["value"], event.time, None, self._at(event.thing))
                )
                continue
            for place, span in enumerate(spans):
                same = event.kind != "fault ends" or event.details["fault"] == span.kind
                if span.thing == event.thing and span.end is None and same:
                    spans[place] = replace(span, end=event.time)
        return tuple(spans)

    def _at(self, thing: str) -> float | None:
        kind, _, name = thing.partition(" ")
        plan = self._plan
        if kind.startswith(("wissel", "vergrendeling")) and name in plan.blades:
            return self._metres(plan.blades[name].at[0])
        if kind.startswith(("sein", "beginknop")) and name in plan.signals:
            return self._metres(plan.signals[name].at[0])
        if name in plan.sections:
            columns = [x for track in plan.sections[name] for x, _ in plan.tracks[track].shape]
            return self._metres((min(columns) + max(columns)) / 2)
        return None
