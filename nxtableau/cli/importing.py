"""Turns the track of a TS2 simulation into a layout file."""

import argparse
import sys
from pathlib import Path

from nxtableau.cli import common
from nxtableau.cli.status import FINE
from nxtableau.files.output import write_file
from nxtableau.files.ts2.convert import import_ts2


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="TS2", help="a simulation, as .json or .ts2")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT", help="the layout, a .yaml")
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    imported = import_ts2(arguments.file)
    write_file(arguments.output, imported.text.encode(), keep=[arguments.file])
    plan = imported.plan
    lines = [
        f"{arguments.output}: {len(plan.signals)} signals, {len(plan.wissel_ends)} wissels, "
        f"{len(plan.crossings)} crossings, {len(plan.ends)} ends, {len(plan.sections)} sections"
    ]
    for heading, notes in (("Left out:", imported.left_out), ("Changed:", imported.changed)):
        lines += [heading, *(f"  {note}" for note in notes)] if notes else []
    print("\n".join(lines), file=sys.stderr if arguments.json else sys.stdout)
    if arguments.json:
        common.print_json({"signals": imported.signals, "wissels": imported.wissels})
    return FINE
