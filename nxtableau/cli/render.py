"""Draws the panel as a picture, after a scenario's steps."""

import argparse
import sys
from pathlib import Path

from nxtableau.cli import common
from nxtableau.cli.status import FAILED, FINE
from nxtableau.files.output import write_file
from nxtableau.names import Refused
from nxtableau.training.shift import Shift

_FORMATS = ("png", "svg", "pdf")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a scenario or layout, or the name of a bundled one")
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .png, .svg or .pdf"
    )
    common.add_panel_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    picture_format = arguments.output.suffix.lower().removeprefix(".")
    if picture_format not in _FORMATS:
        raise Refused(
            f"cannot tell what to make of '{arguments.output}'. End its name in .png, .svg or .pdf."
        )
    scenario = common.open_scenario(arguments.file, arguments.panel)
    shift = Shift(scenario, play_steps=True)
    failures = shift.run()
    with common.needing_qt():
        from nxtableau.gui.render import render_panel
    write_file(arguments.output, render_panel(shift.box, picture_format))
    for failure in failures:
        print(common.failure_text(scenario.path, failure), file=sys.stderr)
    return FAILED if failures else FINE
