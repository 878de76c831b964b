"""Writes a finished network as a layout file that a person can read and edit."""

import json
import re
import textwrap

from nxtableau.files.ts2.items import Simulation
from nxtableau.files.ts2.mending import facing, normal_is_curved
from nxtableau.files.ts2.naming import Post
from nxtableau.files.ts2.network import Leg, Network, Node, Role
from nxtableau.files.ts2.signalling import is_open
from nxtableau.plan.parts import Point

_SHORTEST = 5  # m; TS2's points and signals have no length


def layout_text(simulation: Simulation, network: Network, signals: dict[Post, str]) -> str:
    lines = ["# Imported from a TS2 simulation."]
    for heading, notes in (("Left out:", simulation.left_out), ("Changed:", network.notes)):
        lines += [f"# {heading}"] * bool(notes)
        for note in notes:
            printable = "".join(filter(str.isprintable, note))
            lines += textwrap.wrap(printable, 110, initial_indent="#   ", subsequent_indent="#     ")
    lines += ["format: 1", f"title: {_quoted(simulation.title)}"]
    if simulation.speed:
        lines += ["", "rules:", f"  line speed: {simulation.speed} km/h"]
    legs = [min(Leg(s, 0), Leg(s, 1), key=lambda leg: leg.node.at) for s in network.stretches]
    legs.sort(key=lambda leg: (leg.node.at[1] != leg.far.node.at[1], leg.node.at[::-1]))
    lines += ["", "tracks:", *(f"  - {_track(leg, simulation.speed)}" for leg in legs)]
    parts = {
        "wissels": {node.name: _wissel(node) for node in network.having(Role.WISSEL)},
        "crossings": {node.name: _keys(at=_point(node.at)) for node in network.having(Role.CROSSING)},
        "signals": {name: _signal(*post) for post, name in signals.items()},
        "ends": {
            node.name: _keys(at=_point(node.at), kind="both ways" if is_open(node) else "buffer stop")
            for node in network.having(Role.END)
        },
    }
    for part, things in parts.items():
        lines += ["", f"{part}:"] * bool(things)
        lines += [f"  {_quoted(name)}: {things[name]}" for name in sorted(things, key=lambda n: (len(n), n))]
    return "\n".join([*lines, ""])


def _track(leg: Leg, usual_speed: int | None) -> str:
    stretch, via = leg.stretch, [_point(point) for point in leg.shape[1:-1]]
    return _keys(
        **{"from": _point(leg.node.at)},
        via=f"[{', '.join(via)}]" if len(via) > 1 else "".join(via),
        to=_point(leg.far.node.at),
        section=_quoted(stretch.section),
        length=f"{min(10**8, max(_SHORTEST, round(stretch.length)))} m",
        speed=f"{stretch.speed} km/h" if stretch.speed not in (None, usual_speed) else "",
        platform=_quoted(stretch.platform),
        label=_quoted(stretch.label),
    )


def _wissel(node: Node) -> str:
    return _keys(at=_point(node.at), normal="curved" if normal_is_curved(node) else "")


def _signal(node: Node, place: int) -> str:
    before = node.legs[1 - place]
    plain = before.far.node.role not in (Role.WISSEL, Role.CROSSING)
    approach = _quoted(before.stretch.section) if plain else ""
    return _keys(at=_point(node.at), facing=facing(node, place) or "right", approach=approach)


def _keys(**values: str) -> str:
    return "{" + ", ".join(f"{name}: {value}" for name, value in values.items() if value) + "}"


def _point(point: Point) -> str:
    x, y = (f"{value:.3f}".rstrip("0").rstrip(".") for value in point)
    return f"[{x}, {y}]"


def _quoted(text: str) -> str:
    return text if re.fullmatch(r"(\w[\w .+-]*)?", text) else json.dumps(text, ensure_ascii=False)
