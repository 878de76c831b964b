"""Gives a relay's circuit as it stands after a scenario's steps, or lists the racks."""

import argparse
import sys
from pathlib import Path

from nxtableau.circuits.glossary import describe
from nxtableau.cli import common
from nxtableau.files.circuit_sheet import as_svg, as_text
from nxtableau.files.output import write_file
from nxtableau.names import Refused
from nxtableau.training.box import Box
from nxtableau.training.relayroom import racks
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
    sight = Sight(shift)
    owner = sight.find(" ".join(arguments.relay)) if arguments.relay else None
    failures = shift.run()
    if owner is None:
        data = _racks(shift.box, arguments.search, arguments.language).encode()
    else:
        data = _circuit(sight, owner, suffix, arguments.language)
    if arguments.output:
        write_file(arguments.output, data, keep=(scenario.path, scenario.layout_path))
    else:
        print(data.decode(), end="")
    for failure in failures:
        print(common.failure_text(scenario.path, failure), file=sys.stderr)
    return common.FAILED if failures else common.FINE


def _circuit(sight: Sight, owner: str, suffix: str, language: str) -> bytes:
    if suffix == ".txt":
        return as_text(sight, owner, language).encode()
    svg = as_svg(sight, owner, language)
    if suffix == ".svg":
        return svg
    with common.needing_qt():
        from nxtableau.gui.relayroom.printing import as_pdf
    return as_pdf(svg, owner)


def _racks(box: Box, typed: str, language: str) -> str:
    units = racks.search(racks.units(box.plan, box.network), box.network, typed, language)
    if not units:
        raise Refused(f"no relay fits '{typed}'. Try a unit, such as 'sein 4', or a kind, such as BGZR.")
    states = ("af", "op") if language == "nl" else ("down", "up")
    lines = []
    for unit in units:
        width = max(map(len, unit.relays))
        lines.append(unit.title)
        for name in unit.relays:
            full_name = describe(box.network.relays[name]).name(language)
            lines.append(f"  {name:{width}}  {states[box.engine.is_up(name)]:4}  {full_name}")
    return "\n".join([*lines, ""])
