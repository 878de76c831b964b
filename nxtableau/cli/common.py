"""What the commands share."""

import argparse
import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from nxtableau.files import library
from nxtableau.files.problems import BadFile, Problem
from nxtableau.files.scenario import load
from nxtableau.files.shifts import is_shift
from nxtableau.names import Refused
from nxtableau.plan.panels import EVERY_PANEL
from nxtableau.training.past.saved import Parting, SavedShift
from nxtableau.training.player import Failure
from nxtableau.training.scenario import Scenario
from nxtableau.units import DAY, HOUR, clock_text, duration, duration_text, time_of_day

MOMENT = "a time of day (8:05:30) or a time since the start (90 s)"
_TOMORROW = 18 * HOUR  # a time of day further on than this is rather one before the start


def add_panel_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--panel", type=str.lower, choices=EVERY_PANEL, help="in place of the file's own panel type"
    )


def add_json_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2))


def expand(names: list[str]) -> list[str]:
    """Windows shells leave `*.yaml` to the program."""
    expanded: list[str] = []
    for name in names:
        path = Path(name)
        matches = sorted(path.parent.glob(path.name)) if "*" in path.name and "**" not in path.name else []
        expanded += [str(match) for match in matches] or [name]
    return expanded


def open_scenario(typed: str, panel: str | None = None) -> Scenario:
    try:
        if is_shift(Path(typed)):
            raise Refused("this is a saved shift. Open it in the window, or use 'nxtableau shift'.")
        return load(library.locate(typed), panel)
    except Refused as refusal:
        raise BadFile([Problem(Path(typed), 1, str(refusal))]) from None


def moment(typed: str, start: int, reached: int = 0) -> int:
    """Milliseconds since the start of a shift that has `reached` so far. Raises Refused."""
    try:
        ms = (time_of_day(typed) - start) % DAY
    except Refused:
        if ":" in typed or not any(map(str.isalpha, typed)):
            raise Refused(f"'{typed}' is not {MOMENT}. Write it as one of those.") from None
        return duration(typed)
    if ms > _TOMORROW and reached < _TOMORROW / 2:
        raise Refused(
            f"{typed} is before this shift begins. Name a time from {clock_text(start)} on, "
            "or for the next day a time since the start, such as 23 h."
        )
    return ms


def failure_text(path: Path, failure: Failure) -> str:
    moment = f"{path}:{failure.line}: at {failure.time / 1000:.3f} s"
    return f"{moment} expected {failure.expected}, but saw {failure.seen}"


def parting_text(path: Path, saved: SavedShift, parting: Parting) -> str:
    moment = f"{clock_text(saved.origin.start + parting.time)} ({duration_text(parting.time)})"
    return (
        f"{path}: this version of nxtableau plays it differently from {moment}. "
        f"Recorded: {parting.recorded or 'nothing'}. Now: {parting.replayed or 'nothing'}."
    )


@contextmanager
def needing_qt() -> Iterator[None]:
    """Around an import of `gui`, which only the commands that draw may pay for."""
    try:
        yield
    except ImportError as error:
        raise Refused(
            f"Qt cannot be loaded ({error}). Install that library; the README lists them."
        ) from None
