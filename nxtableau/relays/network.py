"""A relay network as flat, printable data."""

from collections import deque
from collections.abc import Iterator, Mapping

from msgspec import Struct, field

from nxtableau.relays.contacts import Condition, Contact, Series, contacts_in, front, parallel, series


class NetworkError(Exception):
    """The network is wired wrongly."""


class Timing(Struct, frozen=True):
    pick: int
    drop: int
    tuned: bool = False  # an oscillator, adjusted to run as fast as its fellows


class Relay(Struct, frozen=True):
    name: str
    coil: Condition
    timing: Timing
    normally_up: bool = False
    circuit: str = ""
    element: str = ""
    vital: bool = False
    # Takes the place of the coil before time starts: for a memory, or a relay that needs its delays.
    at_start: Condition | None = None


class Output(Struct, frozen=True):
    """A lamp, motor or bell. It takes the first state whose circuit is closed, or else `rest`."""

    name: str
    states: Mapping[str, Condition]
    rest: str


class Network(Struct):
    inputs: dict[str, bool] = field(default_factory=dict)
    relays: dict[str, Relay] = field(default_factory=dict)
    wires: dict[str, Condition] = field(default_factory=dict)
    outputs: dict[str, Output] = field(default_factory=dict)

    def _claim(self, name: str) -> None:
        if name in self.inputs or name in self.relays or name in self.wires:
            raise NetworkError(f"two parts are both called '{name}'")

    def add_input(self, name: str, *, closed: bool = False) -> Contact:
        self._claim(name)
        self.inputs[name] = closed
        return front(name)

    def add_relay(self, relay: Relay) -> Contact:
        self._claim(relay.name)
        self.relays[relay.name] = relay
        return front(relay.name)

    def add_wire(self, name: str, condition: Condition) -> Condition:
        """Lets circuits share a part. A wire can only use earlier wires, so none feeds itself."""
        if isinstance(condition, Contact) or not condition.parts:
            return condition
        self._claim(name)
        self.wires[name] = condition
        return front(name)

    def add_output(self, name: str, states: Mapping[str, Condition], rest: str) -> None:
        self.outputs[name] = Output(name, states, rest)

    def opposite(self, condition: Condition) -> Condition:
        """The circuit that is closed exactly when this one is open, from the other side of each contact."""
        if not isinstance(condition, Contact):
            return (parallel if isinstance(condition, Series) else series)(
                map(self.opposite, condition.parts)
            )
        if condition.source in self.wires:
            return self.opposite(self.wires[condition.source])
        return Contact(condition.source, not condition.is_front)

    def conditions_of(self, owner: str) -> list[Condition]:
        if owner in self.relays:
            return [self.relays[owner].coil]
        if owner in self.wires:
            return [self.wires[owner]]
        return list(self.outputs[owner].states.values())

    def contacts_feeding(self, *owners: str) -> Iterator[tuple[str, Contact]]:
        """Every contact in these circuits, nearest first, with the relay, output or wire that holds it."""
        waiting, seen = deque(owners), set(owners)
        while waiting:
            owner = waiting.popleft()
            for condition in self.conditions_of(owner):
                for contact in contacts_in(condition):
                    yield owner, contact
                    if contact.source in self.wires and contact.source not in seen:
                        seen.add(contact.source)
                        waiting.append(contact.source)

    def drop_unused_wires(self) -> None:
        used = {contact.source for _, contact in self.contacts_feeding(*self.relays, *self.outputs)}
        self.wires = {name: wire for name, wire in self.wires.items() if name in used}
