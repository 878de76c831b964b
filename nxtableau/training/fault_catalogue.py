"""Everything that can break. A fault acts on one real part; the symptoms are left to the relays."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from msgspec import Struct

from nxtableau.circuits.controls import PRESSED
from nxtableau.field.barrier import Barrier
from nxtableau.field.grendel import GrendelBolt
from nxtableau.field.melder_line import MelderLine
from nxtableau.field.overweg import Installation
from nxtableau.field.track_circuit import TrackCircuit
from nxtableau.field.wissel_machine import WisselMachine
from nxtableau.names import Directory, Refused, key
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import MelderKind, OverwegKind
from nxtableau.plan.parts import Lie
from nxtableau.training.local_work import bolt_name
from nxtableau.training.rolling_stock import TRAIN

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_THROWS_TO_CLEAR = 3


class Fault(Struct, frozen=True):
    """`set` breaks the part or mends it. `probe` is for faults that can also come or go by other means.

    A disturbance of the CVL strikes once, and is over when its relay `spent` picks.
    """

    set: Callable[[bool], None]
    wrong_side: bool = False
    probe: Callable[[], bool] | None = None
    spent: str | None = None


Kinds = dict[str, Fault]
_Part = WisselMachine | TrackCircuit | GrendelBolt | Installation | Barrier | MelderLine


class Catalogue:
    """The faults of each thing, by kind. Those of trains and contacts are made when asked for."""

    def __init__(self, box: "Box") -> None:
        self._box = box
        self.fixed: dict[str, Kinds] = dict(self._fixed())
        self.probes = tuple(
            (thing, kind, fault.probe)
            for thing, kinds in self.fixed.items()
            for kind, fault in kinds.items()
            if fault.probe
        )
        self._directory = Directory("part that can break called", self.fixed.items(), box.plan.abbreviations)

    def find(self, typed: str) -> tuple[str, Kinds]:
        first_word = key(typed).partition(" ")[0]
        if first_word == TRAIN.strip():
            number = self._box.rolling_stock.number(typed)
            return TRAIN + number, {"unreliable detection": Fault(partial(self._unreliable, number), True)}
        if first_word == "contact":
            return self._contact(typed)
        return self._directory.find(typed)

    def contacts(self) -> list[str]:
        """The name of every contact in the circuit of a relay."""
        network = self._box.network
        found = (
            f"contact {contact.source} in {owner}"
            for owner, contact in network.contacts_feeding(*network.relays)
            if contact.source not in network.wires
        )
        return list(dict.fromkeys(found))

    def _fixed(self) -> Iterator[tuple[str, Kinds]]:
        box = self._box
        for name, machine in box.outside.machines.items():
            yield f"wissel {name}", self._wissel(machine)
            if f"{name} WSM" in box.network.relays:
                yield f"wisselstandwijzer {name}", {"stuck": Fault(partial(self._freeze, f"{name} WSM"))}
        for bolt in box.outside.grendels.values():
            yield bolt_name(bolt), _by_field(bolt, {"jammed": "jammed", "detection lost": "undetected"})
        for name, section in box.outside.sections.items():
            yield f"sectie {name}", section_faults(section)
        for name, installation in box.outside.overwegen.items():
            yield f"overweg {name}", _overweg(installation)
            for barrier in installation.barriers:
                yield f"boom {barrier.name}", _by_field(barrier, {"stuck": "stuck", "broken": "broken"})
        for name, melder in box.outside.melders.items():
            yield f"storingsmelder {name}", _melder(melder)
        for name in box.interlocking.bulbs:
            yield name, self._lamp(name)
        for name, control in box.desk.controls.items():
            kinds = {"stuck": Fault(partial(box.desk.jam, name, None))}
            if PRESSED in control.positions:
                kinds["stuck in"] = Fault(partial(box.desk.jam, name, PRESSED))
            yield name, kinds
        for name in box.outside.supplies.parts:
            yield name, {"failed": Fault(partial(box.outside.supplies.set_failed, name))}
        for station in box.plan.stations:
            codegever, insulation = map(station.part, (terminals.CODEGEVER, terminals.INSULATION))
            yield codegever, {"failed": Fault(partial(self._cut, (codegever,)))}
            yield station.part("kabel"), {"earth fault": Fault(partial(self._cut, (insulation,)))}
        yield from self._line().items()
        for name, relay in box.network.relays.items():
            yield (
                f"relais {name}",
                {
                    "stuck up": Fault(partial(self._stick, name, True), wrong_side=relay.vital),
                    "stuck down": Fault(partial(self._stick, name, False)),
                },
            )

    def _line(self) -> dict[str, Kinds]:
        line, found = self._box.interlocking.cvl, dict[str, Kinds]()
        for part in line.breakables if line else ():
            fault = Fault(partial(part.apply, self._box.engine), part.wrong_side, spent=part.spent)
            found.setdefault(part.thing, {})[part.kind] = fault
        return found

    def _wissel(self, machine: WisselMachine) -> Kinds:
        return {
            "obstructed": Fault(partial(_obstruct, machine, None)),
            "stiff": Fault(partial(_obstruct, machine, _THROWS_TO_CLEAR), probe=partial(_is_stiff, machine)),
            "motor dead": Fault(partial(_set_field, machine, "motor_dead")),
            "detection lost": Fault(partial(_lose_detection, machine, tuple(Lie))),
            **{f"detection lost {lie}": Fault(partial(_lose_detection, machine, (lie,))) for lie in Lie},
            "trailed": Fault(partial(self._trail, machine), probe=partial(_is_trailed, machine)),
            "halfway": Fault(partial(self._leave_halfway, machine), probe=partial(_is_halfway, machine)),
        }

    def _lamp(self, name: str) -> Kinds:
        bulbs = self._box.interlocking.bulbs[name]
        signal = name.removeprefix("sein ") if name.startswith("sein ") else None
        kinds = {"dark" if signal else "burnt out": Fault(partial(self._cut, tuple(bulbs.values())))}
        if len(bulbs) > 1:
            kinds |= {
                f"{colour} burnt out": Fault(partial(self._cut, (bulb,))) for colour, bulb in bulbs.items()
            }
        if signal in self._box.plan.main_signals and signal not in self._box.plan.worked_signals:
            kinds["cannot clear"] = Fault(partial(self._stick, f"{signal} HR", False))
        if signal in self._box.plan.worked_signals:
            # Broken coils: without the BGZR no aspect can be had, without the HR only on sight.
            kinds["cannot clear"] = Fault(partial(self._stick, f"{signal} BGZR", False))
            kinds["on sight only"] = Fault(partial(self._stick, f"{signal} HR", False))
        return kinds

    def _contact(self, typed: str) -> tuple[str, Kinds]:
        network = self._box.network
        match = re.fullmatch(r"contact (.+) in (.+)", key(typed))
        if not match:
            raise Refused("name a contact by its relay and its circuit, such as 'contact 5 RWCR in 4 BGZR'.")
        circuits = Directory(
            "circuit", ((name, None) for name in (*network.relays, *network.outputs, *network.wires))
        )
        circuit = circuits.find(match[2])[0]
        # A relay's circuit runs on through shared wires; the nearest contact of that name is meant.
        holders: dict[str, str] = {}
        for owner, contact in network.contacts_feeding(circuit):
            if contact.source not in network.wires:
                holders.setdefault(contact.source, owner)
        source, owner = Directory(f"contact in the circuit of {circuit} called", holders.items()).find(
            match[1]
        )
        fault = Fault(partial(self._box.engine.set_contact_broken, owner, source))
        return f"contact {source} in {circuit}", {"open": fault}

    def _cut(self, inputs: tuple[str, ...], broken: bool) -> None:
        for name in inputs:
            self._box.engine.set_input(name, not broken)

    def _stick(self, relay: str, up: bool, broken: bool) -> None:
        self._box.engine.stick(relay, up if broken else None)

    def _freeze(self, relay: str, broken: bool) -> None:
        self._stick(relay, self._box.engine.is_up(relay), broken)

    def _unreliable(self, number: str, broken: bool) -> None:
        self._box.traffic.set_reliable_detection(number, not broken)

    def _trail(self, machine: WisselMachine, broken: bool) -> None:
        if broken:
            machine.trail((machine.trailed_from or machine.nearest_lie).other)
        else:
            self._crank_home(machine)

    def _leave_halfway(self, machine: WisselMachine, broken: bool) -> None:
        if broken:
            machine.put(0.5)
        else:
            self._crank_home(machine)

    def _crank_home(self, machine: WisselMachine) -> None:
        if machine.lie is None or machine.trailed_from:
            machine.trailed_from = None
            machine.crank(Lie.REVERSE if self._is_steered_reverse(machine.end.wissel) else Lie.NORMAL)

    def _is_steered_reverse(self, wissel: str) -> bool:
        steered = f"{wissel} RWZPR"
        return steered in self._box.network.relays and self._box.engine.is_up(steered)


def section_faults(section: TrackCircuit) -> Kinds:
    return {
        "shows occupied": Fault(partial(_set_field, section, "broken")),
        "stays occupied": Fault(partial(_set_field, section, "breaks_under_train")),
        "shows clear": Fault(partial(_set_field, section, "blind"), wrong_side=True),
        "rusty": Fault(partial(_set_field, section, "rusty"), wrong_side=True),
    }


def _overweg(installation: Installation) -> Kinds:
    fields = {"supply lost": "mains_failed"}
    if installation.overweg.kind is not OverwegKind.HAKI:
        fields |= {"rectifier failed": "rectifier_failed", "fuse blown": "fuse_failed"}
    if installation.overweg.vooraankondiging:
        fields["yellow lights dark"] = "yellow_failed"
    return _by_field(installation, fields)


def _melder(line: MelderLine) -> Kinds:
    decoder = {"decoder dead": "decoder_failed"} if line.melder.kind is MelderKind.DATEQ else {}
    return _by_field(line, {"line broken": "broken", "supply lost": "supply_failed"} | decoder)


def _by_field(part: _Part, fields: dict[str, str]) -> Kinds:
    return {kind: Fault(partial(_set_field, part, field)) for kind, field in fields.items()}


def _set_field(part: _Part, field: str, broken: bool) -> None:
    setattr(part, field, broken)
    part.refresh()


def _obstruct(machine: WisselMachine, throws: int | None, broken: bool) -> None:
    machine.obstructed = machine.nearest_lie.other if broken else None
    machine.throws_to_clear = throws if broken else None
    machine.refresh()


def _lose_detection(machine: WisselMachine, lies: tuple[Lie, ...], broken: bool) -> None:
    (machine.undetected.update if broken else machine.undetected.difference_update)(lies)
    machine.refresh()


def _is_stiff(machine: WisselMachine) -> bool:
    return machine.throws_to_clear is not None


def _is_trailed(machine: WisselMachine) -> bool:
    return machine.trailed_from is not None


def _is_halfway(machine: WisselMachine) -> bool:
    return (
        machine.running is None and machine.lie is None and not (machine.trailed_from or machine.obstructed)
    )
