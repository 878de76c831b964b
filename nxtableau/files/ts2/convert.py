"""The steps of an import, in order."""

from pathlib import Path

from msgspec import Struct

from nxtableau.files.document import parse_document
from nxtableau.files.layout.reader import read_layout
from nxtableau.files.limits import MOST_BYTES, MOST_LISTED
from nxtableau.files.problems import BadFile, Report
from nxtableau.files.ts2 import drawing, signalling
from nxtableau.files.ts2.items import Kind, read_simulation
from nxtableau.files.ts2.linking import link
from nxtableau.files.ts2.mending import mend
from nxtableau.files.ts2.naming import give_names
from nxtableau.files.ts2.network import Role
from nxtableau.files.ts2.writing import layout_text
from nxtableau.names import Refused
from nxtableau.plan.graph import Plan

_TOO_MUCH = "this track is too much for one layout. Split the simulation."


class Imported(Struct, frozen=True):
    """`signals` and `wissels` give our name for each of their ids; a buffer stop has that of its end."""

    text: str
    plan: Plan
    signals: dict[str, str]
    wissels: dict[str, str]
    left_out: list[str]
    changed: list[str]


def import_ts2(path: Path) -> Imported:
    """Raises BadFile. The text that it returns has been read back as a layout."""
    report = Report(path)
    simulation = read_simulation(report)
    network = link(simulation.items, simulation.speed)
    if not network.nodes:
        raise report.fatal(1, "there is no track with a signal, buffer or points. Draw some in TS2 first.")
    if len(network.stretches) > MOST_LISTED["tracks"] or len(network.having(Role.END)) > MOST_LISTED["ends"]:
        raise report.fatal(1, _TOO_MUCH)
    coupled = signalling.couples(network)
    drawing.draw(network)
    signalling.break_loops(network)
    signalling.add_joints(network)
    drawing.spread(network)
    try:
        mend(network)
    except Refused as refusal:
        raise report.fatal(1, str(refusal)) from None
    names = give_names(network, coupled)
    text = layout_text(simulation, network, names)
    if len(text.encode()) > MOST_BYTES:
        raise report.fatal(1, _TOO_MUCH)
    try:
        plan = read_layout(parse_document(text, Report(path)))
    except BadFile as bad:
        reason = bad.problems[0].text.partition(". ")[0]
        raise report.fatal(1, f"this track makes no layout: {reason}. Redraw that part in TS2.") from None
    signals = {item.id: name for (node, place), name in names.items() if (item := node.signals[place])}
    signals |= {n.item.id: n.name for n in network.having(Role.END) if n.item and n.item.kind is Kind.BUFFER}
    wissels = {node.item.id: node.name for node in network.having(Role.WISSEL) if node.item}
    return Imported(text, plan, signals, wissels, simulation.left_out, network.notes)
