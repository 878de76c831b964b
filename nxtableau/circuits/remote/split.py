"""Parts the panel from the onderposten (CVL book 1 and 5.3).

The circuits are wired as for local working. Every contact that would then need a cable between the
hoofdpost and an onderpost gives way to one of a relay that the line works.
"""

from collections.abc import Callable
from functools import partial

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.circuits.controls import SPRUNG, Control
from nxtableau.circuits.remote import names
from nxtableau.circuits.wiring import Wiring
from nxtableau.names import Refused
from nxtableau.plan.parts import Lie
from nxtableau.relays.contacts import CLOSED, Condition, Contact, Series, back, front, parallel, series

Swap = Callable[[Contact], Condition]


class Function(Struct, frozen=True):
    """A contact of a button or switch that an onderpost needs, and the relay that stands in for it there."""

    contact: Contact
    relay: str
    sprung: bool


def split(w: Wiring) -> list[Function]:
    """Adds to `w.indications` what the panel needs to know, and returns what the onderposten do."""
    owners = (*w.network.relays, *w.network.outputs)
    functions: dict[str, Function] = {}
    outside = [name for name in owners if name not in w.at_panel and w.is_remote(name)]
    _rewire(w, outside, "OP", partial(_in_onderpost, w, _stand_ins(w), functions))
    _rewire(w, [name for name in owners if name in w.at_panel], "HP", partial(_in_hoofdpost, w))
    return list(functions.values())


def _stand_ins(w: Wiring) -> dict[Contact, Condition]:
    """What the safety circuits have in an onderpost in place of the relays of the panel."""
    found: dict[Contact, Condition] = {}
    for s, signal in w.plan.worked_signals.items():
        drive = front(names.gzr(w.plan, signal))
        found[front(f"{s} GLPR")] = drive & front(f"{s} GZXR")
        found[front(f"{s} CGLPR")] = drive & back(f"{s} GZXR")
        found[front(f"{s} STPR")] = drive & front(f"{s} {names.STZR}")
        found[back(f"{s} STPR")] = w.network.opposite(found[front(f"{s} STPR")])
    for exit in w.map.exits.values():
        # Only the hoofdpost knows where a route was meant to end.
        found[front(w.axr(exit))] = found[back(w.axr(exit))] = CLOSED
    for n, wissel in w.plan.wissels.items():
        free = series(front(f"{end.name} LR") for end in wissel.ends)
        found[front(f"{n} RR")] = CLOSED  # the WZR keeps its position without power
        for lie in Lie:
            found[Contact(f"{n} WZKR", lie is Lie.NORMAL)] = Contact(names.wzr(n), lie is Lie.NORMAL)
            for end in wissel.ends:
                found[back(w.command(end, lie.other))] = free | Contact(names.wzr(n), lie is Lie.NORMAL)
    return found


def _in_onderpost(
    w: Wiring, stand_ins: dict[Contact, Condition], functions: dict[str, Function], contact: Contact
) -> Condition:
    source = contact.source
    if source not in w.at_panel:
        return contact
    if contact in stand_ins:
        return stand_ins[contact]
    if source in w.indications:
        return w.indications[source] if contact.is_front else w.network.opposite(w.indications[source])
    for control in w.controls.values():
        for position, closes in control.positions.items():
            if source in closes:
                function = Function(front(source), _function_relay(control, position), position in SPRUNG)
                return Contact(functions.setdefault(source, function).relay, contact.is_front)
    raise Refused(
        f"an onderpost would need a cable to relay {source} at the panel, and has only the CVL line. "
        "Give the section behind each signal to that signal's own station, or work the station locally."
    )


def _function_relay(control: Control, position: str) -> str:
    if control.element.endswith("wissels vrijmaken"):
        return control.element.replace("wissels vrijmaken", "POSZR")
    return f"{control.element} {position} ZR"


def _in_hoofdpost(w: Wiring, contact: Contact) -> Condition:
    source = contact.source
    if source in w.at_panel or not w.is_remote(source):
        return contact
    known = (name for name, state in w.indications.items() if state in (front(source), back(source)))
    name = next(known, None)
    if name is None:
        relay = w.network.relays.get(source)
        name = f"{source.removesuffix('R')}KR" if relay else f"{source} KR"
        w.reported(name, Contact(source, not (relay and relay.normally_up)))  # down while all is normal
    return Contact(name, w.indications[name] == contact)


def _rewire(w: Wiring, owners: list[str], side: str, swap: Swap) -> None:
    """A wire that changes is laid anew for this side, since the other may need it as it is."""
    network = w.network
    used = {contact.source for _, contact in network.contacts_feeding(*owners)}
    wires: dict[str, Condition] = {}

    def swapped(condition: Condition) -> Condition:
        if isinstance(condition, Contact):
            return wires[condition.source] if condition.source in wires else swap(condition)
        return (series if isinstance(condition, Series) else parallel)(map(swapped, condition.parts))

    for name, old in [(name, wire) for name, wire in network.wires.items() if name in used]:
        new = swapped(old)
        wires[name] = front(name) if new == old else network.add_wire(f"{name} {side}", new)
    for name in owners:
        if relay := network.relays.get(name):
            network.relays[name] = replace(relay, coil=swapped(relay.coil))
        else:
            output = network.outputs[name]
            network.outputs[name] = replace(output, states={s: swapped(c) for s, c in output.states.items()})
