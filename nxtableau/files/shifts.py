"""Saved shifts. docs/shifts.md has the format."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

from msgspec import to_builtins
from msgspec.structs import replace

from nxtableau import __version__
from nxtableau.collector import uncollected
from nxtableau.field.events import Event
from nxtableau.files import handouts, library, limits
from nxtableau.files.output import write_file
from nxtableau.files.plain_json import parse_json
from nxtableau.files.problems import BadFile, Problem, Report
from nxtableau.files.scenario import LARGEST_SEED, from_text
from nxtableau.files.text import read_bytes, read_text
from nxtableau.files.typed_data import MISFITS, built
from nxtableau.names import Refused
from nxtableau.plan.panels import EVERY_PANEL
from nxtableau.training.examiner.debrief import Debrief, Finding
from nxtableau.training.past.saved import Origin, Replay, SavedShift
from nxtableau.training.scenario import Scenario
from nxtableau.training.shift import Deed
from nxtableau.units import DAY, HOUR

T = TypeVar("T")

FORMAT = 1
SUFFIX, AUTOSAVE_SUFFIX = ".nxd", ".nxa"
REMEDY = "The saved shift is damaged; open another copy of it."
_KIND = "nxtableau shift"


class Extent:
    """Counts what is written, so that no file is made that could not be read again."""

    def __init__(self) -> None:
        self._bytes = self._values = 0

    def add(self, data: bytes, time: int) -> None:
        """Raises Refused."""
        self._bytes += len(data) + 3  # the lines of an autosave are read as one list
        self._values += sum(map(data.count, b",:[{")) + 2
        large = self._bytes > limits.MOST_JSON_BYTES or self._values > limits.MOST_JSON_VALUES
        if large or time > limits.LONGEST:
            raise Refused("this shift has grown too long to be saved. Save the result from its debrief.")


def is_shift(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX


def is_within(path: Path) -> bool:
    """Whether this path stands for a text inside a saved shift."""
    return path.parent.suffix.lower() in (SUFFIX, AUTOSAVE_SUFFIX)


def shift_name(saved: SavedShift) -> str:
    """A file name that every system takes."""
    title = re.sub(r"[^\w-]+", "-", saved.origin.title).strip("-")[:50]
    return f"{datetime.now():%Y-%m-%d_%H%M}_{title}{SUFFIX}"


def lists_data(deeds: Iterable[Deed], log: Iterable[Event], findings: Iterable[Finding]) -> dict[str, Any]:
    return {
        "deeds": [
            [d.time, [d.action.verb, d.action.thing, d.action.value, dict(d.action.options)], d.at_once]
            for d in deeds
        ],
        "log": [[e.time, e.kind, e.thing, dict(e.details), e.hidden] for e in log],
        "findings": [to_builtins(finding) for finding in findings],
    }


def shift_data(saved: SavedShift) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "kind": _KIND,
        "program": __version__,
        "time": saved.time,
        "handed_in": saved.handed_in,
        "origin": to_builtins(saved.origin),
        **lists_data(saved.deeds, saved.log, saved.findings),
        "debrief": saved.debrief and to_builtins(saved.debrief),
    }


def shift_bytes(saved: SavedShift) -> bytes:
    """A line for each deed and event, so that two shifts can be compared. Raises Refused."""

    def written(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(map(json.dumps, value)) + "\n]"
        return json.dumps(value)

    lines = (f'"{name}": {written(value)}' for name, value in shift_data(saved).items())
    data = ("{\n" + ",\n".join(lines) + "\n}\n").encode()
    Extent().add(data, saved.time)
    return data


def save_shift(path: Path, saved: SavedShift, keep: Iterable[Path] = ()) -> None:
    """Raises Refused, leaving an earlier file whole."""
    write_file(path, shift_bytes(saved), keep)


@uncollected()
def load_shift(path: Path) -> SavedShift:
    """Raises BadFile. It needs nothing of the engine, so the record of any version can be read."""
    report = Report(path)
    data = read_bytes(report, limits.MOST_JSON_BYTES)
    if re.search(rb"(?im)^format *:", data[:10_000]):
        raise report.fatal(1, f"this is a layout or scenario, not a saved shift. Choose a {SUFFIX} file.")
    return from_data(parse_json(data, report, REMEDY), report)


def from_data(data: Any, report: Report) -> SavedShift:
    def part(name: str, kind: type[T]) -> T:
        try:
            return built(kind, data[name])
        except MISFITS:
            raise report.fatal(1, f"its '{name}' is missing or wrong. {REMEDY}") from None

    if not isinstance(data, dict) or data.get("kind") != _KIND:
        raise report.fatal(1, f"this is not a saved shift. Choose a {SUFFIX} file that nxtableau wrote.")
    version = data["format"] if type(data.get("format")) is float else part("format", int)
    if version > FORMAT:
        raise report.fatal(
            1,
            f"this shift has format {version}, and this nxtableau reads up to format {FORMAT}. "
            "Install a newer nxtableau.",
        )
    origin, time = part("origin", Origin), part("time", int)
    if time > limits.LONGEST:
        raise report.fatal(1, f"this shift lasts over {limits.LONGEST // HOUR} h. Is it the right file?")
    if max(len(origin.layout), len(origin.scenario)) > limits.MOST_BYTES:
        most = limits.MOST_BYTES // limits.MEGABYTE
        raise report.fatal(1, f"its layout or scenario is larger than {most} MB. Is it the right file?")
    saved = SavedShift(
        origin,
        time,
        part("deeds", tuple[Deed, ...]),
        part("log", tuple[Event, ...]),
        part("findings", tuple[Finding, ...]),
        None if data.get("debrief") is None else part("debrief", Debrief),
        part("handed_in", bool),
    )
    if wrong := _senseless(saved):
        raise report.fatal(1, f"its '{wrong}' makes no sense. {REMEDY}")
    return saved


def _senseless(saved: SavedShift) -> str:
    origin, debrief = saved.origin, saved.debrief
    if not (0 <= origin.seed <= LARGEST_SEED and 0 <= origin.start < DAY) or "\0" in origin.name:
        return "origin"
    for name in ("deeds", "log", "findings"):
        times = (0, *(entry.time for entry in getattr(saved, name)), saved.time)
        if any(earlier > later for earlier, later in pairwise(times)):
            return name if len(times) > 2 else "time"
    if debrief is None:
        return "debrief" if saved.handed_in else ""
    try:
        datetime.fromisoformat(debrief.taken)
    except ValueError:
        return "debrief"
    return "" if debrief.duration == saved.time else "debrief"


def replay_of(saved: SavedShift, path: Path) -> Replay:
    """Ready to run. Raises BadFile if this version cannot build the box."""
    try:
        return Replay(saved, _scenario(saved.origin, path))
    except BadFile as bad:
        text = (
            "its layout or scenario is damaged, or is no longer read. Open another copy of the shift; "
            "'nxtableau shift show' still prints the record of this one."
        )
        raise BadFile([Problem(path, 1, text), *bad.problems]) from None
    except Refused as refusal:
        raise Report(path).fatal(1, f"its box cannot be built: {refusal}") from None


def _scenario(origin: Origin, path: Path) -> Scenario:
    if origin.panel not in EVERY_PANEL:
        raise Refused(f"there is no panel type '{origin.panel}'. Install a newer nxtableau.")
    layouts = library.layouts().values()
    inside = path / f"{Path(origin.name).name}.yaml"
    handed_out = (each for handout in handouts.kept() for each in handout.exercises)
    named = (each for each in (*library.exercises().values(), *handed_out) if each.stem == origin.name)
    layout_path = _bundled(origin.layout, layouts) or (path / "layout.yaml" if origin.scenario else inside)
    layout, own = (layout_path, origin.layout), _bundled(origin.scenario, named) or inside
    source = (origin.scenario, own) if origin.scenario else (origin.layout, layout_path)
    try:
        scenario = from_text(*source, origin.panel, layout)
    except BadFile:  # worked on another panel type than its steps were written for
        scenario = replace(from_text(*source, None, layout), panel=origin.panel, steps=())
    return replace(scenario, seed=origin.seed)


def _bundled(text: str, paths: Iterable[Path]) -> Path | None:
    """So that a resumed exercise keeps its place in the course. Other texts get a path within the shift."""
    for path in paths:
        with suppress(BadFile):
            if read_text(Report(path)) == text:
                return path
    return None
