"""What can be seen of the contacts from inside the relay room."""

from nxtableau.cvl.faults import DISTURBANCE
from nxtableau.names import Directory
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, Contact, Series, parallel, series
from nxtableau.training.actions import Action
from nxtableau.training.shift import Shift

_SUPPLIES = ("voeding", "gelijkrichter", "netspanning", "batterijspanning")


class Sight:
    """A `veiled` sight tells only how the relays and the panel's own controls stand.

    Nothing is then marked as broken, what only a fault can move is taken for sound, and other contacts
    outside are unknown. So a relay can be seen to be down though its circuit seems closed.
    """

    def __init__(self, shift: Shift, *, veiled: bool = False) -> None:
        box = self.box = shift.box
        self.history = shift.history
        self.network = box.network
        self.veiled = veiled
        line = box.interlocking.cvl
        breakables = line.breakables if line else ()
        self._controls = {
            name
            for control in box.desk.controls.values()
            for closes in control.positions.values()
            for name in closes
        }
        self._sound = {part.input for part in breakables}
        self._sound.update(bulb for bulbs in box.interlocking.bulbs.values() for bulb in bulbs.values())
        self._sound.update(name for name in self.network.inputs if name.startswith(_SUPPLIES))
        self._unreal = {name for name, relay in self.network.relays.items() if relay.circuit == DISTURBANCE}
        self.wires: dict[str, Condition] = {}
        for name, wire in self.network.wires.items():
            self.wires[name] = self._real(wire)

    def circuits(self, owner: str) -> dict[str, Condition]:
        """The one circuit of a relay or a shared wire, or one for each state of a lamp or motor."""
        if owner in self.network.relays:
            return {"": self._real(self.network.relays[owner].coil)}
        if owner in self.wires:
            return {"": self.wires[owner]}
        return {state: self._real(circuit) for state, circuit in self.network.outputs[owner].states.items()}

    def has(self, owner: str) -> bool:
        known = owner in self.network.relays or owner in self.wires or owner in self.network.outputs
        return known and owner not in self._unreal

    def find(self, typed: str) -> str:
        """The proper name of a circuit. Raises Refused if there is none."""
        names = filter(self.has, (*self.network.outputs, *self.wires, *self.network.relays))
        directory = Directory("relay called", ((name, None) for name in names), self.box.plan.abbreviations)
        return directory.find(typed)[0]

    def _real(self, condition: Condition) -> Condition:
        """Without the relays that only time a fault: they are no parts, and are taken as down."""
        if not self._unreal:
            return condition
        if not isinstance(condition, Contact):
            return (series if isinstance(condition, Series) else parallel)(map(self._real, condition.parts))
        if condition.source in self._unreal:
            return OPEN if condition.is_front else CLOSED
        wire = self.wires.get(condition.source)
        return wire if wire in (OPEN, CLOSED) else condition

    def is_control(self, source: str) -> bool:
        return source in self._controls

    def is_up(self, source: str) -> bool | None:
        """Of a relay or an input; None if that cannot be seen."""
        if not self.veiled or source in self.network.relays or source in self._controls:
            return self.box.engine.is_up(source)
        return self.network.inputs[source] if source in self._sound else None

    def is_broken(self, holder: str, source: str) -> bool:
        return not self.veiled and self.box.engine.is_contact_broken(holder, source)

    def is_stuck(self, relay: str) -> bool:
        return not self.veiled and self.box.engine.is_stuck(relay)

    def mending(self, holder: str, source: str) -> list[Action]:
        """What takes the fault off this contact, under whichever circuit's name it was put on."""
        opening = f"contact {source} in "
        things = (thing for thing, _ in self.box.faults.present() if thing.startswith(opening))
        return [
            Action("repair", thing)
            for thing in things
            if holder == self._nearest_holder(thing.removeprefix(opening), source)
        ]

    def _nearest_holder(self, circuit: str, source: str) -> str | None:
        contacts = self.network.contacts_feeding(circuit)
        return next((holder for holder, contact in contacts if contact.source == source), None)

    def users(self, source: str) -> list[str]:
        """The relays and outputs that have a contact of this relay, or that hang on this wire."""
        reached = {source}
        for name, wire in self.wires.items():
            if _has_any(wire, reached):
                reached.add(name)
        return [
            owner
            for owner in filter(self.has, (*self.network.relays, *self.network.outputs))
            if owner != source and any(_has_any(c, reached) for c in self.network.conditions_of(owner))
        ]


def _has_any(condition: Condition, sources: set[str]) -> bool:
    if isinstance(condition, Contact):
        return condition.source in sources
    return any(_has_any(part, sources) for part in condition.parts)
