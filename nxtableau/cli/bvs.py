"""Gives a station's local instructions (BVS), derived from its layout."""

import argparse
from pathlib import Path

from nxtableau.cli import common
from nxtableau.cli.status import FINE
from nxtableau.files.bvs.book import compile_bvs
from nxtableau.files.bvs.formats import as_text
from nxtableau.files.output import write_file
from nxtableau.names import Refused


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("layout", metavar="LAYOUT", help="a layout file, or a bundled layout")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help="a .pdf or .html, which have the plan too, or a .txt"
    )
    parser.add_argument("--language", type=str.lower, choices=("nl", "en"), default="nl")


def execute(arguments: argparse.Namespace) -> int:
    suffix = arguments.output.suffix.lower() if arguments.output else ".txt"
    if suffix not in (".pdf", ".html", ".htm", ".txt"):
        raise Refused(
            f"cannot tell what to make of '{arguments.output}'. End its name in .pdf, .html or .txt."
        )
    scenario = common.open_scenario(arguments.layout)
    bvs = compile_bvs(scenario.plan, arguments.language)
    if arguments.output is None:
        print(as_text(bvs), end="")
        return FINE
    if suffix == ".txt":
        data = as_text(bvs).encode()
    else:
        with common.needing_qt():
            from nxtableau.gui.bvs.printing import Booklet
        booklet = Booklet(bvs, scenario.plan)
        data = booklet.pdf() if suffix == ".pdf" else booklet.html().encode()
    write_file(arguments.output, data, keep=[scenario.path])
    return FINE
