"""Opens the window: a trainer for Dutch NX signal boxes."""

import argparse
from pathlib import Path

from nxtableau.cli import common
from nxtableau.files.handouts import is_typed_handout


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="a layout or scenario, the name of a bundled one, or an instructor's folder or zip",
    )
    common.add_panel_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    handout = Path(arguments.file) if arguments.file and is_typed_handout(arguments.file) else None
    scenario = (
        common.open_scenario(arguments.file, arguments.panel) if arguments.file and not handout else None
    )
    with common.needing_qt():
        from nxtableau.gui.app import run_window
    return run_window(scenario, arguments.panel, handout)
