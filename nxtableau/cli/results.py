"""Gathers a folder of results in one CSV file for Excel."""

import argparse
import os
import sys
from pathlib import Path

from nxtableau.cli.status import FINE, WRONG_INPUT
from nxtableau.files.results import SUFFIX, read_folder, write_csv
from nxtableau.files.shifts import is_shift
from nxtableau.names import Refused


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER", help=f"it is searched for {SUFFIX} files")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.csv")
    parser.add_argument("--language", choices=("nl", "en"), default="nl", help="of the headings")


def execute(arguments: argparse.Namespace) -> int:
    if arguments.output.suffix.lower() == SUFFIX:
        raise Refused(f"'{arguments.output}' would be taken for a result. End its name in .csv.")
    debriefs, problems = read_folder(arguments.folder)
    for problem in problems:
        print(problem, file=sys.stderr)
    if any(is_shift(Path(name)) for _, _, names in os.walk(arguments.folder) for name in names):
        print(
            "The saved shifts here are not counted. Save a result from the debrief of each.", file=sys.stderr
        )
    if not debriefs:
        raise Refused(f"there are no results in '{arguments.folder}'. Name a folder with {SUFFIX} files.")
    write_csv(arguments.output, debriefs, arguments.language)
    print(f"{len(debriefs)} written, {len(problems)} unreadable")
    return WRONG_INPUT if problems else FINE
