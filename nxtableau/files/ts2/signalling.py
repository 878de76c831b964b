"""What a layout needs and TS2 does not say: joints, sections, and a signal in every loop."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter

from nxtableau.files.ts2.items import Kind
from nxtableau.files.ts2.network import Leg, Network, Node, Role, Stretch, span

_WISSEL_LEG = 25  # m from a wissel to its joint
_OWN_SECTION = 60  # m: a longer stretch beside a wissel is a section of its own
_JOINT_SQUARES = 1.5
_OPEN_END = 100  # m at least, for a train to come onto the plan


def is_open(end: Node) -> bool:
    return end.item is not None and end.item.kind is Kind.END


def _routed(starts: list[Leg]) -> Iterator[Leg]:
    """Every leg that a route from these can take before it meets a signal."""
    seen, waiting = set(starts), list(starts)
    for leg in waiting:
        yield leg
        fresh = [ahead for ahead in leg.onward() if not ahead.signalled and ahead not in seen]
        seen.update(fresh)
        waiting += fresh


def break_loops(network: Network) -> None:
    while True:
        starts = [node.legs[place] for node in network.nodes for place in node.signals]
        earlier: dict[Leg, list[Leg]] = {}
        for leg in _routed(starts):
            for ahead in leg.onward():
                if not ahead.signalled:
                    earlier.setdefault(ahead, []).append(leg)
        try:
            TopologicalSorter(earlier).prepare()
        except CycleError as cycle:
            longest = max(cycle.args[1], key=lambda leg: leg.stretch.length)
            network.halve(longest, Role.POST).signals[1] = None
        else:
            return


def couples(network: Network) -> dict[Node, Node]:
    """Each wissel's other end. A pair that contradicts itself or would bar a route is not coupled."""
    wissels = {node.item.id: (node, node.item.paired) for node in network.having(Role.WISSEL) if node.item}
    found: dict[Node, Node] = {}
    for item_id, (node, paired) in wissels.items():
        if not paired or node in found:
            continue
        other, answer = wissels.get(paired, (node, ""))
        if other is node or other in found or answer not in ("", item_id):
            network.notes.append(f"Points {item_id} are not coupled: {paired} does not pair with them.")
        elif _bars_a_route(node, other):
            if not answer or item_id < paired:
                network.notes.append(
                    f"Points {item_id} and {paired} are not coupled: that would bar a route."
                )
        else:
            found[node], found[other] = other, node
    return found


def _bars_a_route(one: Node, other: Node) -> bool:
    """Whether a route can take one wissel in its normal lie and the other in reverse."""
    for first, second in ((one, other), (other, one)):
        for lie in (1, 2):
            for leg in _routed([first.legs[0], first.legs[lie]]):
                if leg.far.node is second and leg.far.place != lie:
                    return True
    return False


def add_joints(network: Network) -> None:
    for end in network.having(Role.END):
        if is_open(end):
            end.legs[0].stretch.length = max(end.legs[0].stretch.length, _OPEN_END)
    for node in network.having(Role.WISSEL, Role.CROSSING):
        for place in range(len(node.legs)):
            _bound(network, node.legs[place])
    section_of = {stretch: n for n, section in enumerate(sections(network)) for stretch in section}
    ringed = [n for n in network.having(Role.POST) if len({section_of[leg.stretch] for leg in n.legs}) == 1]
    for node in ringed:
        network.halve(node.legs[0], Role.JOINT)


def _bound(network: Network, leg: Leg) -> None:
    """Ends the section of a wissel or crossing along one of its legs."""
    far, stretch = leg.far.node, leg.stretch
    if stretch.length > _OWN_SECTION or stretch.platform or far.role is Role.END or far is leg.node:
        squares, metres = min(_JOINT_SQUARES, span(leg.shape) / 3), min(_WISSEL_LEG, stretch.length / 3)
        network.split(leg, Role.JOINT, squares, metres)
    elif far.role in (Role.WISSEL, Role.CROSSING):
        network.halve(leg, Role.JOINT)
    elif far.role is Role.PLAIN:
        far.role = Role.JOINT


def sections(network: Network) -> list[list[Stretch]]:
    found, seen = [], set()
    for first in network.stretches:
        if first in seen:
            continue
        seen.add(first)
        found.append(section := [first])
        for stretch in section:
            for leg in (g for n in stretch.nodes if n.role not in (Role.POST, Role.JOINT) for g in n.legs):
                if leg.stretch not in seen:
                    seen.add(leg.stretch)
                    section.append(leg.stretch)
    return found
