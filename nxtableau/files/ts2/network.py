"""The track as it is worked on during an import: nodes, and the stretches between them."""

from __future__ import annotations

import math
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from nxtableau.files.ts2.items import Item
from nxtableau.plan.geometry import heading
from nxtableau.plan.parts import Point


class Role(IntEnum):
    """Where two nodes want one place, the earlier role keeps it."""

    WISSEL = 0  # its legs are the toe, normal and reverse
    CROSSING = 1  # its first two legs are one path, and the last two the other
    POST = 2  # a joint with a signal for one direction or both
    END = 3
    JOINT = 4
    PLAIN = 5


class Node(Struct, eq=False):
    role: Role
    at: Point
    item: Item | None = None
    legs: list[Leg] = field(default_factory=list)
    # By the leg behind them; None for one that was added.
    signals: dict[int, Item | None] = field(default_factory=dict)
    name: str = ""


class Stretch(Struct, eq=False):
    nodes: list[Node]
    via: list[Point] = field(default_factory=list)
    length: float = 0
    speed: int | None = None
    platform: str = ""
    label: str = ""
    invisible: bool = False
    section: str = ""


class Leg(NamedTuple):
    """A stretch as seen from one of its two nodes."""

    stretch: Stretch
    side: int

    @property
    def node(self) -> Node:
        return self.stretch.nodes[self.side]

    @property
    def far(self) -> Leg:
        return Leg(self.stretch, 1 - self.side)

    @property
    def place(self) -> int:
        return self.node.legs.index(self)

    @property
    def shape(self) -> list[Point]:
        points = [self.stretch.nodes[0].at, *self.stretch.via, self.stretch.nodes[1].at]
        return points[::-1] if self.side else points

    @property
    def heading(self) -> Point:
        start, *rest = self.shape
        return next((heading((start, p)) for p in rest if math.dist(start, p) > 1e-9), (0.0, 0.0))

    def bend(self, via: list[Point]) -> None:
        self.stretch.via = via[::-1] if self.side else via

    def onward(self) -> list[Leg]:
        """The legs by which a train that set off along this one can leave the far node."""
        node, place = self.far.node, self.far.place
        if node.role is Role.WISSEL:
            return node.legs[:1] if place else node.legs[1:]
        return [] if node.role is Role.END else [node.legs[place ^ 1]]

    @property
    def signalled(self) -> bool:
        return self.place in self.node.signals


class Network(Struct):
    nodes: dict[Node, None] = field(default_factory=dict)  # a set that keeps its order
    notes: list[str] = field(default_factory=list)

    @property
    def stretches(self) -> list[Stretch]:
        return [leg.stretch for node in self.nodes for leg in node.legs if leg.side == 0]

    def having(self, *roles: Role) -> list[Node]:
        return [node for node in self.nodes if node.role in roles]

    def add(self, role: Role, at: Point, item: Item | None = None) -> Node:
        self.nodes[node := Node(role, at, item)] = None
        return node

    def connect(self, stretch: Stretch) -> None:
        for side, node in enumerate(stretch.nodes):
            node.legs.append(Leg(stretch, side))

    def dissolve(self, node: Node) -> None:
        """Makes one stretch of the two at a node, with the properties of the longer."""
        one, other = (leg.far for leg in node.legs)
        longer = max(one.stretch, other.stretch, key=lambda stretch: stretch.length)
        merged = replace(
            longer,
            nodes=[one.node, other.node],
            via=one.shape[1:] + other.far.shape[1:-1],
            length=one.stretch.length + other.stretch.length,
            invisible=one.stretch.invisible or other.stretch.invisible,
        )
        for side, leg in enumerate((one, other)):
            leg.node.legs[leg.place] = Leg(merged, side)
        del self.nodes[node]

    def split(self, leg: Leg, role: Role, squares: float, metres: float) -> Node:
        """A new node so far along a leg. Its first leg leads back."""
        shape, left, index, at = leg.shape, squares, 0, leg.node.at
        for index, (a, b) in enumerate(pairwise(shape)):  # noqa: B007
            size = span([a, b])
            part = min(1, left / size) if size else 0
            at = round(a[0] + (b[0] - a[0]) * part, 2), round(a[1] + (b[1] - a[1]) * part, 2)
            if left <= size:
                break
            left -= size
        node, old = self.add(role, at), leg.stretch
        near = replace(old, nodes=[leg.node, node], via=shape[1 : index + 1], length=metres)
        rest = replace(old, nodes=[node, leg.far.node], via=shape[index + 1 : -1], length=old.length - metres)
        near.platform = near.label = ""
        leg.node.legs[leg.place], leg.far.node.legs[leg.far.place] = Leg(near, 0), Leg(rest, 1)
        node.legs = [Leg(near, 1), Leg(rest, 0)]
        return node

    def halve(self, leg: Leg, role: Role) -> Node:
        return self.split(leg, role, span(leg.shape) / 2, leg.stretch.length / 2)


def span(shape: list[Point]) -> float:
    """The squares that a shape takes; a diagonal one counts once."""
    return sum(max(abs(a[0] - b[0]), abs(a[1] - b[1])) for a, b in pairwise(shape))
