"""Opens the window: a trainer for Dutch NX signal boxes."""

import argparse
from pathlib import Path

from nxtableau.cli import common
from nxtableau.files import shifts
from nxtableau.files.handouts import is_typed_handout


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="a layout, scenario or saved shift, the name of a bundled one, or an instructor's folder or zip",
    )
    common.add_panel_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    name, other = arguments.file, None
    if name and shifts.is_shift(Path(name)):
        shifts.load_shift(other := Path(name))  # a mistake is told on the terminal, as for any file
    elif name and is_typed_handout(name):
        other = Path(name)
    scenario = common.open_scenario(name, arguments.panel) if name and not other else None
    with common.needing_qt():
        from nxtableau.gui.app import run_window
    return run_window(scenario, arguments.panel, other)
