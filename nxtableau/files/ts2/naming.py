"""Gives everything a name of its own, keeping TS2's where it can."""

import re
from collections import defaultdict
from itertools import count

from nxtableau.files.ts2.items import Item
from nxtableau.files.ts2.network import Network, Node, Role, Stretch
from nxtableau.files.ts2.signalling import sections
from nxtableau.names import key

Post = tuple[Node, int]

_LONGEST = 16


class _Names:
    """One stock for all kinds of thing, since relays are named after them."""

    def __init__(self) -> None:
        self._taken: set[str] = set()
        self._next: defaultdict[tuple[str, int], int] = defaultdict(int)

    def take(self, name: str, endings: tuple[str, ...] = ("",)) -> str:
        """The name if it is free, and else nothing."""
        keys = {key(name + ending) for ending in endings}
        if not name or keys & self._taken:
            return ""
        self._taken |= keys
        return name

    def number(self, form: str, first: int = 1, step: int = 1, endings: tuple[str, ...] = ("",)) -> str:
        for n in count(self._next[form, first] or first, step):
            if name := self.take(form.format(n), endings):
                self._next[form, first] = n
                break
        return name


def _theirs(item: Item | None) -> str:
    return re.sub(r"[^\w.+-]+", "_", item.name).strip("_.+-")[:_LONGEST] if item else ""


def _wissel_number(node: Node) -> str:
    """Their name without its letter, or else a short id."""
    if match := re.fullmatch(r"(.*[0-9])[A-Za-z]?", _theirs(node.item)):
        return match[1]
    return node.item.id if node.item and re.fullmatch(r"[0-9]{1,4}", node.item.id) else ""


def give_names(network: Network, coupled: dict[Node, Node]) -> dict[Post, str]:
    """Names the nodes and sections, and returns the names of the signals."""
    names, nodes = _Names(), sorted(network.nodes, key=lambda node: node.at)
    posts = [(node, place) for node in nodes for place in node.signals]
    signals = {(node, place): names.take(_theirs(node.signals[place])) for node, place in posts}
    ends = [node for node in nodes if node.role is Role.END]
    for end in ends:
        end.name = names.take(_theirs(end.item))
    _name_wissels([node for node in nodes if node.role is Role.WISSEL], coupled, names)
    for node, place in (post for post in posts if not signals[post]):
        item = node.signals[place]
        name = names.number(f"{_theirs(item)}-{{}}", 2) if _theirs(item) else names.number("{}", 2, 2)
        signals[node, place] = name
        if item is None:
            network.notes.append(f"Signal {name} was added, since a loop of track needs one.")
        elif item.name:
            network.notes.append(f"Signal {item.id} is called {name}, since '{item.name}' will not do.")
    for end in (end for end in ends if not end.name):
        opposing = _first_signal(end, signals)
        end.name = names.take(opposing and f"A{opposing}") or names.number("E{}")
    for node in (node for node in nodes if node.role is Role.CROSSING):
        node.name = names.number("K{}")
    for section in sorted(sections(network), key=lambda section: section[0].nodes[0].at):
        name = names.take(_section_name(section, signals)) or names.number("S{}T")
        for stretch in section:
            stretch.section = name
    return signals


def _name_wissels(wissels: list[Node], coupled: dict[Node, Node], names: _Names) -> None:
    for keep_theirs in (True, False):
        for node in (node for node in wissels if not node.name):
            group = [node, coupled[node]] if node in coupled else [node]
            group.sort(key=lambda end: _theirs(end.item).upper().endswith("B"))
            letters = ("A", "B") if node in coupled else ("",)
            if keep_theirs:
                number = names.take(_wissel_number(group[0]), ("", *letters))
            else:
                number = names.number("{}", 1, 2, ("", *letters))
            for end, letter in zip(group, letters, strict=True):
                end.name = number and number + letter


def _first_signal(end: Node, signals: dict[Post, str]) -> str:
    leg = end.legs[0]
    while not leg.signalled and leg.far.node.role not in (Role.WISSEL, Role.END):
        leg = leg.onward()[0]
    return signals.get((leg.node, leg.place), "")


def _section_name(section: list[Stretch], signals: dict[Post, str]) -> str:
    """After its wissel or crossing, or else after the signal that it leads up to."""
    for node in (node for stretch in section for node in stretch.nodes):
        if node.role in (Role.WISSEL, Role.CROSSING):
            return f"{node.name}T"
    for node in (node for stretch in section for node in stretch.nodes):
        for place in node.signals:
            if node.legs[1 - place].stretch in section:
                return f"A{signals[node, place]}T"
    return ""
