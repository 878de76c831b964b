"""One circuit as a tree of parts, and the current through it."""

from collections import deque
from collections.abc import Iterator
from enum import Enum

from msgspec import Struct, field

from nxtableau.relays.contacts import Condition, Contact, Series, contacts_in
from nxtableau.training.relayroom.sight import Sight

MOST_CONTACTS = 48  # beyond this a sheet refers to its shared wires, where it would else draw them out


class Kind(Enum):
    SERIES = "series"
    PARALLEL = "parallel"
    CONTACT = "contact"  # of a relay
    CONTROL = "control"  # of a button, key or switch
    FIELD = "field"  # a supply, a bulb, or a contact outside
    WIRE = "wire"  # a shared wire, which has a sheet of its own
    LOAD = "load"  # the coil, lamp or motor, or the end of a shared wire


class Part(Struct, eq=False):
    """`holder` is the relay, output or wire in whose own circuit it sits."""

    kind: Kind
    source: str = ""
    is_front: bool = True
    holder: str = ""
    parts: list["Part"] = field(default_factory=list)
    state: str = ""  # of the lamp or motor, for a load

    def leaves(self) -> Iterator["Part"]:
        if self.source:
            yield self
        for part in self.parts:
            yield from part.leaves()


class Scheme(Struct):
    """Each of its `chains` runs from the supply to a load."""

    owner: str
    chains: list[Part]

    def leaves(self) -> Iterator[Part]:
        return (leaf for chain in self.chains for leaf in chain.leaves())


def scheme_of(sight: Sight, owner: str, most: int = MOST_CONTACTS) -> Scheme:
    waiting = _drawn_out(sight, owner, most)

    def part_of(condition: Condition, holder: str) -> Part:
        if not isinstance(condition, Contact):
            kind = Kind.SERIES if isinstance(condition, Series) else Kind.PARALLEL
            return _group(kind, [part_of(each, holder) for each in condition.parts])
        source = condition.source
        if (holder, source) in waiting:
            waiting.remove((holder, source))
            return part_of(sight.wires[source], source)
        return Part(_kind(sight, source), source, condition.is_front, holder)

    chains = [
        _group(Kind.SERIES, [part_of(circuit, owner), Part(Kind.LOAD, owner, state=state)])
        for state, circuit in sight.circuits(owner).items()
    ]
    return Scheme(owner, chains)


def _group(kind: Kind, parts: list[Part]) -> Part:
    return Part(
        kind, parts=[each for part in parts for each in (part.parts if part.kind is kind else [part])]
    )


def _kind(sight: Sight, source: str) -> Kind:
    if source in sight.wires:
        return Kind.WIRE
    if source in sight.network.relays:
        return Kind.CONTACT
    return Kind.CONTROL if sight.is_control(source) else Kind.FIELD


def _drawn_out(sight: Sight, owner: str, most: int) -> set[tuple[str, str]]:
    """The wires that are drawn in full, nearest first and each in one place, with the circuit that has it."""
    waiting = deque((owner, c.source) for each in sight.circuits(owner).values() for c in contacts_in(each))
    count, holders = len(waiting), dict[str, str]()
    while waiting:
        holder, source = waiting.popleft()
        if source in sight.wires and source not in holders:
            inner = [(source, contact.source) for contact in contacts_in(sight.wires[source])]
            if count + len(inner) - 1 <= most:
                count += len(inner) - 1
                holders[source] = holder
                waiting += inner
    return {(holder, source) for source, holder in holders.items()}


class Current:
    """Which parts are `closed` now, which are `fed` by the supply, and where current is `flowing`."""

    def __init__(self, sight: Sight, scheme: Scheme) -> None:
        self.closed: set[Part] = set()
        self.fed: set[Part] = set()
        self.flowing: set[Part] = set()
        self._sight = sight
        # The relay itself is all that tells of a contact that cannot be seen.
        self._unseen_closed = scheme.owner not in sight.network.relays or bool(sight.is_up(scheme.owner))
        self._wires: dict[str, bool] = {}
        referred = [leaf.source for leaf in scheme.leaves() if leaf.kind is Kind.WIRE]
        needed = {*referred, *(contact.source for _, contact in sight.network.contacts_feeding(*referred))}
        for name in filter(needed.__contains__, sight.wires):
            self._wires[name] = self._conducts(sight.wires[name], name)
        for chain in scheme.chains:
            self._feed(chain, self._close(chain))

    def _conducts(self, condition: Condition, holder: str) -> bool:
        if not isinstance(condition, Contact):
            parts = (self._conducts(part, holder) for part in condition.parts)
            return all(parts) if isinstance(condition, Series) else any(parts)
        if condition.source in self._wires:
            return self._wires[condition.source]
        up = self._sight.is_up(condition.source)
        made = self._unseen_closed if up is None else up == condition.is_front
        return made and not self._sight.is_broken(holder, condition.source)

    def _close(self, part: Part) -> bool:
        if part.source:
            closed = part.kind is Kind.LOAD or self._conducts(
                Contact(part.source, part.is_front), part.holder
            )
        else:
            closed = (all if part.kind is Kind.SERIES else any)([self._close(each) for each in part.parts])
        if closed:
            self.closed.add(part)
        return closed

    def _feed(self, part: Part, way_back: bool) -> None:
        self.fed.add(part)
        flowing = way_back and part in self.closed
        if flowing:
            self.flowing.add(part)
        for each in part.parts:
            self._feed(each, flowing)
            if part.kind is Kind.SERIES and each not in self.closed:
                break
