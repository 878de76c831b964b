"""Reports every mistake in layouts and scenarios."""

import argparse

from nxtableau.cli import common
from nxtableau.files.problems import BadFile


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a layout or scenario")


def execute(arguments: argparse.Namespace) -> int:
    status = common.FINE
    for name in common.expand(arguments.files):
        try:
            common.open_scenario(name)
            print(f"{name}: ok")
        except BadFile as bad:
            print(bad)
            status = common.WRONG_INPUT
    return status
