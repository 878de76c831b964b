"""Lists the layouts and exercises, bundled and handed out."""

import argparse
import sys
from pathlib import Path

from nxtableau.cli import common
from nxtableau.cli.status import FINE
from nxtableau.files import handouts, library
from nxtableau.files.heads import read_head
from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import article, load
from nxtableau.files.values import Value
from nxtableau.plan.panels import PANEL_TYPES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    found = {
        "layouts": [_bundled(name, path) for name, path in library.layouts().items()],
        "exercises": [_bundled(name, path) for name, path in library.exercises().items()],
    }
    for handout in handouts.kept():
        for heading, paths in (("layouts", handout.layouts), ("exercises", handout.exercises)):
            for path in paths:
                try:
                    found[heading].append(
                        _handed_out(library.result_key(path), path, exercise=heading == "exercises")
                    )
                except BadFile as bad:
                    print(bad, file=sys.stderr)
    if arguments.json:
        common.print_json(found)
        return FINE
    width = max(len(str(entry["name"])) for entries in found.values() for entry in entries)
    for heading, entries in found.items():
        if entries:
            print(f"{heading.capitalize()}:")
        for entry in entries:
            print(f"  {entry['name']:{width}}  {entry['title']} ({entry['panel']})")
    return FINE


def _bundled(name: str, path: Path) -> dict[str, object]:
    """From its head alone: these are known to be sound, and loading them all takes seconds."""
    head = read_head(path)
    entry: dict[str, object] = {"name": name, "title": _text(head, "title"), "path": str(path)}
    layout, rules = _text(head, "layout"), head.peek("rules")
    station = read_head(library.locate(layout, path.parent, exercises_too=False)) if layout else head
    entry["panel"] = _text(head, "panel") or _text(station, "panel") or next(iter(PANEL_TYPES))
    if layout:
        entry |= {
            "layout": layout,
            "rules": [article(r.text()) for r in (rules.one_or_more() if rules else ())],
        }
    return entry


def _text(head: Value, name: str) -> str:
    return value.text() if (value := head.peek(name)) else ""


def _handed_out(name: str, path: Path, *, exercise: bool) -> dict[str, object]:
    scenario = load(path)
    entry: dict[str, object] = {
        "name": name,
        "title": scenario.title,
        "path": str(path),
        "panel": scenario.panel,
    }
    return entry | {"layout": scenario.layout, "rules": list(scenario.rules)} if exercise else entry
