"""Joins TS2's items into a network by their links, whatever their drawing says."""

import math
from collections import defaultdict
from itertools import pairwise

from nxtableau.files.ts2.items import Item, Kind
from nxtableau.files.ts2.network import Leg, Network, Node, Role, Stretch
from nxtableau.plan.parts import Point

Port = tuple[str, int]

_LINES = (Kind.LINE, Kind.LINK)
_ROLES = {Kind.POINTS: Role.WISSEL, Kind.SIGNAL: Role.POST, Kind.BUFFER: Role.POST, Kind.END: Role.END}
_SHORT = 15  # m: a shorter stretch takes on the speed and platform of its neighbour


def link(items: dict[str, Item], usual_speed: int | None) -> Network:
    network = Network()
    crossings = _crossings(items, network)
    ports: dict[Port, Node] = {}
    for item in items.values():
        outer = [network.add(Role.PLAIN, at) for at in item.ports]
        ports |= {(item.id, n): node for n, node in enumerate(outer)}
        if item.kind in _LINES:
            on_it = sorted(crossings[item.id], key=lambda node: math.dist(node.at, item.at))
            _lay_line(network, item, [outer[0], *on_it, outer[1]], item.speed or usual_speed)
            continue
        centre = network.add(_ROLES[item.kind], item.at, item)
        centre.signals = {1: item} if centre.role is Role.POST else {}
        for node in outer:
            network.connect(Stretch([centre, node], speed=usual_speed))
    for one, other in _joins(items):
        network.connect(Stretch([ports[one], ports[other]], speed=usual_speed))
    for (item_id, _), node in ports.items():
        if len(node.legs) == 1:
            node.role = Role.END
            if items[item_id].kind not in (Kind.END, Kind.BUFFER):
                network.notes.append(f"Item {item_id} has a loose end; the track stops there.")
    _simplify(network)
    _end_at_buffers(network)
    _pair_signals(network)
    _drop_bare_track(network)
    return network


def _lay_line(network: Network, item: Item, nodes: list[Node], speed: int | None) -> None:
    sizes = [math.dist(a.at, b.at) + 1 for a, b in pairwise(nodes)]
    for pair, size in zip(pairwise(nodes), sizes, strict=True):
        length = item.length * size / sum(sizes)
        network.connect(
            Stretch([*pair], [], length, speed, item.platform, item.label, item.kind is Kind.LINK)
        )


def _joins(items: dict[str, Item]) -> list[tuple[Port, Port]]:
    """Links that both sides state come first; then those to a side that names nothing that exists."""
    taken: set[Port] = set()
    joins = []
    for mutual in (True, False):
        for item in items.values():
            offers = [
                (math.dist(item.ports[n], other.ports[m]), (item.id, n), (other.id, m))
                for n, name in enumerate(item.links)
                if (other := items.get(name))
                for m, answer in enumerate(other.links)
                if (answer == item.id if mutual else answer not in items)
            ]
            for _, here, there in sorted(offers):
                if here != there and not {here, there} & taken:
                    taken |= {here, there}
                    joins.append((here, there))
    return joins


def _crossings(items: dict[str, Item], network: Network) -> defaultdict[str, list[Node]]:
    found: defaultdict[str, list[Node]] = defaultdict(list)
    pairs = (tuple(sorted((item.id, item.conflict))) for item in items.values() if item.conflict)
    for pair in dict.fromkeys(pairs):
        lines = [items[name] for name in dict.fromkeys(pair) if name in items and items[name].kind in _LINES]
        if len(lines) == 2:
            node = network.add(Role.CROSSING, _meeting_point(*lines))
            for line in lines:
                found[line.id].append(node)
        else:
            network.notes.append(f"Items {' and '.join(pair)} are not two lines; their conflict is left out.")
    return found


def _meeting_point(one: Item, other: Item) -> Point:
    """Lines that conflict without crossing are brought together halfway."""
    (ax, ay), (bx, by), (cx, cy), (dx, dy) = *one.ports, *other.ports
    if across := (bx - ax) * (dy - cy) - (by - ay) * (dx - cx):
        t = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / across
        u = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / across
        if 0 <= t <= 1 and 0 <= u <= 1:
            return ax + t * (bx - ax), ay + t * (by - ay)
    return (ax + bx + cx + dx) / 4, (ay + by + cy + dy) / 4


def _simplify(network: Network) -> None:
    for node in network.having(Role.PLAIN):
        one, other = (leg.stretch for leg in node.legs)
        alike = (one.speed, one.platform) == (other.speed, other.platform)
        if one is not other and (alike or min(one.length, other.length) < _SHORT):
            network.dissolve(node)


def _dead_end(leg: Leg) -> list[Node]:
    """The nodes up to the end of the track, if there is nothing else along it."""
    nodes = [leg.far.node]
    while nodes[-1].role is Role.PLAIN:
        leg = leg.onward()[0]
        nodes.append(leg.far.node)
    last = nodes[-1]
    return nodes if last.role is Role.END and not (last.item and last.item.kind is Kind.BUFFER) else []


def _end_at_buffers(network: Network) -> None:
    for node in network.having(Role.POST):
        if not node.item or node.item.kind is not Kind.BUFFER:
            continue
        for leg in reversed(node.legs):
            if beyond := _dead_end(leg):
                for dropped in beyond:
                    del network.nodes[dropped]
                node.legs.remove(leg)
                node.role, node.signals = Role.END, {}
                break
        else:
            network.notes.append(f"Buffer {node.item.id} has more track behind it, and became a signal.")


def _pair_signals(network: Network) -> None:
    """Signals back to back share one joint."""
    for node in network.having(Role.POST):
        for place, leg in enumerate(node.legs if node in network.nodes else []):
            other = leg.far.node
            single = other is not node and len(node.signals) == len(other.signals) == 1
            close = leg.stretch.length <= 1 and math.dist(node.at, other.at) <= 30
            if single and close and leg.signalled == leg.far.signalled:
                node.signals[1 - place if leg.signalled else place] = other.item
                node.at = (node.at[0] + other.at[0]) / 2, (node.at[1] + other.at[1]) / 2
                network.dissolve(other)
                break


def _drop_bare_track(network: Network) -> None:
    kept = [
        node
        for node in network.nodes
        if node.role in (Role.WISSEL, Role.POST) or (node.item and node.item.kind is Kind.BUFFER)
    ]
    seen = set(kept)
    for node in kept:
        for leg in node.legs:
            if leg.far.node not in seen:
                seen.add(leg.far.node)
                kept.append(leg.far.node)
    if any(leg.stretch.length for node in network.nodes if node not in seen for leg in node.legs):
        network.notes.append("Track that leads to no signal, buffer or points is left out.")
    network.nodes = {node: None for node in network.nodes if node in seen}
