"""What the commands share."""

import argparse
import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from nxtableau.files import library
from nxtableau.files.problems import BadFile, Problem
from nxtableau.files.scenario import load
from nxtableau.names import Refused
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.training.player import Failure
from nxtableau.training.scenario import Scenario

FINE, FAILED, WRONG_INPUT = 0, 1, 2


def add_panel_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--panel", type=str.lower, choices=PANEL_TYPES, help="in place of the file's own panel type"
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
        return load(library.locate(typed), panel)
    except Refused as refusal:
        raise BadFile([Problem(Path(typed), 1, str(refusal))]) from None


def failure_text(path: Path, failure: Failure) -> str:
    moment = f"{path}:{failure.line}: at {failure.time / 1000:.3f} s"
    return f"{moment} expected {failure.expected}, but saw {failure.seen}"


@contextmanager
def needing_qt() -> Iterator[None]:
    """Around an import of `gui`, which only the commands that draw may pay for."""
    try:
        yield
    except ImportError as error:
        raise Refused(
            f"Qt cannot be loaded ({error}). Install that library; the README lists them."
        ) from None
