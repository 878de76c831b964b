"""Opens the window: a trainer for Dutch NX signal boxes."""

import argparse

from nxtableau.cli import common


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", metavar="FILE", help="a layout or scenario, or the name of a bundled one"
    )
    common.add_panel_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    scenario = common.open_scenario(arguments.file, arguments.panel) if arguments.file else None
    with common.needing_qt():
        from nxtableau.gui.app import run_window
    return run_window(scenario, arguments.panel)
