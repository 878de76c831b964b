"""Lists the layouts and exercises, bundled and handed out."""

import argparse
import sys
from pathlib import Path

from nxtableau.cli import common
from nxtableau.files import handouts, library
from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import load


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    found = {
        "layouts": [_entry(name, path, exercise=False) for name, path in library.layouts().items()],
        "exercises": [_entry(name, path, exercise=True) for name, path in library.exercises().items()],
    }
    for handout in handouts.kept():
        for heading, paths in (("layouts", handout.layouts), ("exercises", handout.exercises)):
            for path in paths:
                try:
                    found[heading].append(
                        _entry(library.result_key(path), path, exercise=heading == "exercises")
                    )
                except BadFile as bad:
                    print(bad, file=sys.stderr)
    if arguments.json:
        common.print_json(found)
        return common.FINE
    width = max(len(str(entry["name"])) for entries in found.values() for entry in entries)
    for heading, entries in found.items():
        if entries:
            print(f"{heading.capitalize()}:")
        for entry in entries:
            print(f"  {entry['name']:{width}}  {entry['title']} ({entry['panel']})")
    return common.FINE


def _entry(name: str, path: Path, *, exercise: bool) -> dict[str, object]:
    scenario = load(path)
    entry: dict[str, object] = {
        "name": name,
        "title": scenario.title,
        "path": str(path),
        "panel": scenario.panel,
    }
    return entry | {"layout": scenario.layout, "rules": list(scenario.rules)} if exercise else entry
