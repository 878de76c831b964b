"""A shift as plain data, and playing it again from that."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import TypeVar

from msgspec import Struct

from nxtableau.field.events import Event
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Debrief, Finding, Mode
from nxtableau.training.past.timeline import Timeline
from nxtableau.training.scenario import Scenario
from nxtableau.training.shift import Deed, Shift
from nxtableau.units import MINUTE

T = TypeVar("T", Event, Finding)


class Origin(Struct, frozen=True):
    """What a shift began from."""

    title: str
    name: str  # of its file, without folder or suffix
    layout: str  # the texts of the files
    scenario: str  # empty for a layout by itself
    panel: str
    seed: int
    start: int  # the time of day
    mode: Mode


class SavedShift(Struct, frozen=True):
    origin: Origin
    time: int
    deeds: tuple[Deed, ...]
    log: tuple[Event, ...]
    findings: tuple[Finding, ...]
    debrief: Debrief | None = None  # as if handed in at `time`; an autosave has none
    handed_in: bool = False

    @property
    def is_sealed(self) -> bool:
        """An exam shows neither its past nor its marks until it is handed in."""
        return self.origin.mode is Mode.EXAM and not self.handed_in


class Parting(Struct, frozen=True):
    """The first difference between a record and its replay. An empty text means that nothing happened."""

    time: int
    recorded: str
    replayed: str


def origin_of(scenario: Scenario, mode: Mode) -> Origin:
    return Origin(
        scenario.title,
        scenario.path.stem,
        scenario.layout_text,
        scenario.text,
        scenario.panel,
        scenario.seed,
        scenario.timetable.start,
        mode,
    )


def record(shift: Shift, mode: Mode, debrief: Debrief | None, *, handed_in: bool = False) -> SavedShift:
    lists = tuple(shift.deeds), tuple(shift.box.log.events), tuple(shift.examiner.findings)
    return SavedShift(origin_of(shift.scenario, mode), shift.box.now, *lists, debrief, handed_in)


class Replay:
    """Brings a new shift to where the saved one was, or else to just before their `parting`."""

    def __init__(self, saved: SavedShift, scenario: Scenario) -> None:
        self.saved = saved
        self.shift = Shift(scenario, play_steps=saved.origin.mode is Mode.WATCH)
        self.timeline = Timeline(self.shift)
        self.parting: Parting | None = None
        self._logged = self._found = 0

    def run(self) -> "Replay":
        for _ in self.stages():
            pass
        return self

    def stages(self) -> Iterator[int]:
        """Yields the time reached, often enough to show progress by."""
        box = self.shift.box
        for deed in (*self.saved.deeds, None):
            goal = deed.time if deed else self.saved.time
            while not self.parting and box.now + MINUTE < goal:
                self._go(box.now + MINUTE)
                yield box.now
            if self.parting or self._go(goal, deed):
                break
            yield box.now
        if self.parting:
            self.timeline.seek(self.parting.time - 1)
            self.timeline.take_over()

    def _go(self, time: int, deed: Deed | None = None) -> Parting | None:
        trouble = None
        try:
            if deed:
                self.shift.repeat(deed)
            elif time > self.shift.box.now or self._is_behind():
                self.shift.box.clock.run_until(time)
        except Refused as refusal:
            action = f"{deed.action.verb}: {deed.action.thing}" if deed else ""
            trouble = Parting(self.shift.box.now, action, f"refused ({refusal})")
        except Exception as error:  # the shift may have been saved because of this very error
            trouble = Parting(self.shift.box.now, "", f"an unexpected error ({error!r})")
        partings = (trouble, *self._differences(whole=not deed and time == self.saved.time))
        self.parting = min(filter(None, partings), key=lambda each: each.time, default=None)
        if not self.parting:
            self.timeline.keep_up()
        return self.parting

    def _is_behind(self) -> bool:
        """A shift that was saved in the instant of its last deed may not have had all of that instant."""
        shift, saved = self.shift, self.saved
        return len(shift.box.log.events) < len(saved.log) or len(shift.examiner.findings) < len(
            saved.findings
        )

    def _differences(self, *, whole: bool) -> Iterator[Parting]:
        log, findings = self.shift.box.log.events, self.shift.examiner.findings
        before = self.shift.box.now + whole
        for old, new in _pairs(self.saved.log, log, self._logged, before):
            if old != new:
                yield _parting(old, new)
                break
        for was, now in _pairs(self.saved.findings, findings, self._found, before):
            if _gist(was) != _gist(now):
                yield _parting(was, now)
                break
        self._logged, self._found = len(log), len(findings)


def _pairs(
    recorded: Sequence[T], replayed: Sequence[T], start: int, before: int
) -> Iterator[tuple[T | None, T | None]]:
    """With one more of the record, if that should have come by now."""
    end = len(replayed) + (len(replayed) < len(recorded) and recorded[len(replayed)].time < before)
    return zip_longest(recorded[start:end], replayed[start:])


def _gist(finding: Finding | None) -> object:
    """A finding that is only worded differently is the same."""
    return finding and (finding.time, finding.rule, finding.things, finding.points)


def _parting(old: T | None, new: T | None) -> Parting:
    time = min(each.time for each in (old, new) if each)
    recorded, replayed = (_told(each) if each and each.time == time else "" for each in (old, new))
    return Parting(time, recorded, replayed)


def _told(entry: Event | Finding) -> str:
    return str(entry) if isinstance(entry, Event) else f"finding: {entry.rule} ({entry.points} points)"
