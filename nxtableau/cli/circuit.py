"""Gives a relay's circuit as it stands after a scenario's steps, or lists the racks."""

import argparse
import sys
from pathlib import Path

from nxtableau.cli import common
from nxtableau.cli.status import FAILED, FINE
from nxtableau.files.circuit_sheet import as_svg, as_text
from nxtableau.files.output import write_file
from nxtableau.files.rack_list import racks_as_text
from nxtableau.names import Refused
from nxtableau.training.relayroom.sight import Sight
from nxtableau.training.shift import Shift


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a scenario or layout, or the name of a bundled one")
    parser.add_argument(
        "relay", nargs="*", metavar="RELAY", help="such as 4 BGZR; also a lamp or shared wire"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="a .svg, .pdf or .txt")
    parser.add_argument("--search", default="", metavar="WORDS", help="list only the relays that fit")
    parser.add_argument("--language", type=str.lower, choices=("nl", "en"), default="nl")
    common.add_panel_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    suffix = arguments.output.suffix.lower() if arguments.output else ".txt"
    if suffix not in (".svg", ".pdf", ".txt"):
        raise Refused(
            f"cannot tell what to make of '{arguments.output}'. End its name in .svg, .pdf or .txt."
        )
    if suffix != ".txt" and not arguments.relay:
        raise Refused("a drawing is of one circuit. Name its relay after the file, such as 4 BGZR.")
    if arguments.relay and arguments.search:
        raise Refused("--search lists relays. Leave it out to get the circuit of one.")
    scenario = common.open_scenario(arguments.file, arguments.panel)
    shift = Shift(scenario, play_steps=True)
    failures = shift.run()
    data = _contents(shift, arguments, suffix)
    if arguments.output:
        write_file(arguments.output, data, keep=(scenario.path, scenario.layout_path))
    else:
        print(data.decode(), end="")
    for failure in failures:
        print(common.failure_text(scenario.path, failure), file=sys.stderr)
    return FAILED if failures else FINE


def _contents(shift: Shift, arguments: argparse.Namespace, suffix: str) -> bytes:
    if not arguments.relay:
        return racks_as_text(shift.box, arguments.search, arguments.language).encode()
    sight = Sight(shift)
    owner = sight.find(" ".join(arguments.relay))
    if suffix == ".txt":
        return as_text(sight, owner, arguments.language).encode()
    svg = as_svg(sight, owner, arguments.language)
    if suffix == ".svg":
        return svg
    with common.needing_qt():
        from nxtableau.gui.relayroom.printing import as_pdf
    return as_pdf(svg, owner)
