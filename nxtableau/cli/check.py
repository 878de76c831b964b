"""Reports every mistake in layouts, scenarios and saved shifts."""

import argparse
from pathlib import Path

from nxtableau.cli import common
from nxtableau.cli.status import FAILED, FINE, WRONG_INPUT
from nxtableau.files import shifts
from nxtableau.files.layout.frame import frame_warnings
from nxtableau.files.layout.overweg_checks import overweg_warnings
from nxtableau.files.problems import BadFile


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a layout, scenario or saved shift")


def execute(arguments: argparse.Namespace) -> int:
    status = FINE
    for name in common.expand(arguments.files):
        try:
            parting = _check(name)
            print(parting or f"{name}: ok")
            status = max(status, FAILED if parting else FINE)
        except BadFile as bad:
            print(bad)
            status = WRONG_INPUT
    return status


def _check(name: str) -> str:
    """Raises BadFile. For a saved shift that no longer goes as recorded, it returns where they part."""
    if not shifts.is_shift(path := Path(name)):
        scenario = common.open_scenario(name)
        for warning in (*frame_warnings(scenario), *overweg_warnings(scenario.plan, scenario.layout_path)):
            print(warning)
        return ""
    replay = shifts.replay_of(shifts.load_shift(path), path).run()
    return common.parting_text(path, replay.saved, replay.parting) if replay.parting else ""
