"""What is worked out once for a box, when the first question is asked."""

from collections import defaultdict
from functools import cached_property

from nxtableau.circuits.controls import Control
from nxtableau.circuits.remote import names
from nxtableau.circuits.route_locks import RouteLocks
from nxtableau.circuits.wiring import tpr
from nxtableau.plan import terminals
from nxtableau.plan.parts import Lie
from nxtableau.plan.routes import Route, RouteMap
from nxtableau.relays.clock import Clock
from nxtableau.relays.contacts import contacts_in
from nxtableau.relays.engine import Engine
from nxtableau.training.box import Box
from nxtableau.training.why.aim import Aim, lie_relays
from nxtableau.training.why.answer import Link


class Study:
    """Most of it tells what a relay or input is, by its name."""

    def __init__(self, box: Box) -> None:
        self.box, self.plan, self.network, self.engine = box, box.plan, box.network, box.engine
        plan = box.plan
        untouched = Engine(box.network, Clock())
        self.at_rest = {name: untouched.is_up(name) for name in (*box.network.inputs, *box.network.relays)}
        self.outputs_at_rest = untouched.outputs
        self.lie_relays = lie_relays(plan)
        self.map = RouteMap(plan)
        self.locks = RouteLocks(self.map)
        self.locked_section = {lock: s for s in plan.sections for lock in self.locks.of(s)}
        self.controls: dict[str, tuple[Control, str]] = {}  # each input, and a position that closes it
        for control in box.desk.controls.values():
            for position, closes in control.positions.items():
                for name in closes:
                    self.controls.setdefault(name, (control, position))
        self.blades = {terminals.detection(n, lie): (e, lie) for n, e in plan.blades.items() for lie in Lie}
        self.track_relays = {tpr(section): section for section in plan.sections}
        self.supplies = set(box.outside.supplies.parts)
        self.bulbs = {bulb: lamp for lamp, bulbs in box.interlocking.bulbs.items() for bulb in bulbs.values()}
        self.gzrs = {names.gzr(plan, signal): s for s, signal in plan.worked_signals.items()}

    @cached_property
    def routes(self) -> dict[str, list[Route]]:
        """By signal; of those to one exit, the preferred one first."""
        found = defaultdict(list)
        for route in sorted(self.map.routes(), key=lambda route: not route.preferred):
            found[route.begin.name].append(route)
        return found

    @cached_property
    def readers(self) -> dict[str, list[str]]:
        """The relays that have a front contact of each relay or input in their own coil."""
        found = defaultdict(list)
        for name, relay in self.network.relays.items():
            for source in {c.source for c in contacts_in(relay.coil) if c.is_front} - {name}:
                found[source].append(name)
        return found

    def up(self, name: str) -> bool:
        """False for a relay that this box does not have."""
        return name in self.network.relays and self.engine.is_up(name)

    def steered(self, wissel: str) -> Lie:
        return Lie.NORMAL if self.up(f"{wissel} WZKR") else Lie.REVERSE

    def as_steered(self) -> Aim:
        """Each wissel should get to where it was last sent."""
        aim = Aim()
        for wissel in self.plan.wissels:
            aim.lay(wissel, self.steered(wissel))
        return aim

    def is_broken(self, owner: str, source: str) -> bool:
        return self.engine.is_contact_broken(owner, source)

    def link(self, name: str, circuit: str = "", is_front: bool = True) -> Link:
        up, is_relay = self.engine.is_up(name), name in self.network.relays
        return Link(name, up, is_relay, circuit, is_front, self.is_broken(circuit, name))

    def circuit_of(self, link: Link) -> str:
        return self.network.relays[link.name].circuit if link.is_relay else ""

    def time_left(self, relay: str) -> int | None:
        due = self.engine.moves_at(relay)
        return None if due is None else due - self.box.now

    def begin_button(self, signal: str) -> str:
        return f"{'seinknop' if self.box.panel.keuzeknoppen else 'beginknop'} {signal}"

    def end_button(self, exit: str) -> str:
        return f"eindknop {exit}" if f"eindknop {exit}" in self.box.desk.controls else f"seinknop {exit}"
