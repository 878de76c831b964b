"""How a technician gets from a symptom to its cause: he follows the real circuits."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from nxtableau.circuits.wiring import tpr
from nxtableau.field import supplies
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import BCD
from nxtableau.plan.parts import Lie
from nxtableau.relays.contacts import contacts_in
from nxtableau.training.frame.faults import causes_on_frame
from nxtableau.training.people.overweg_sight import sections_of

if TYPE_CHECKING:
    from nxtableau.training.box import Box

CVL = "CVL"
_CHOOSING_A_ROUTE = ("beginknop", "keuzeknop", "voorbereiding", "voltooiing")


def causes(box: "Box", reported: str) -> list[str]:
    """The broken things behind what was reported, such as `wissel 5`, `lampje aarde` or `beginknop 4`.

    First he measures that thing's own circuits. Then he follows relays that are not at rest.
    For a signal or a button he ends by going through the routes that it has a part in. At an
    onderpost he then tries the line.
    """
    if box.frame:
        return causes_on_frame(box, reported)
    if reported == CVL:
        return _on_the_line(box)
    kind, _, name = reported.partition(" ")
    if kind == "overweg":
        melders = (melder for melder in box.plan.melders.values() if name in melder.overwegen.values())
        return at_overweg(box, name) or [
            thing for melder in melders for thing in along_melder(box, melder.name)
        ]
    if kind == "storingsmelder":
        return along_melder(box, name)
    elements = _elements(box, reported)
    starts = _starts(box, reported, elements)
    own = {name for name, relay in box.network.relays.items() if relay.element in elements}
    motors, on_routes = _on_routes(box, elements)
    for search in ((starts, own, False), (starts, own, True), (starts | motors, own | on_routes, False)):
        if found := _measure(box, *search):
            return found
    roads = (x for x, each in box.interlocking.aankondigingen.items() if elements.intersection(each.waits))
    if found := [thing for road in roads for thing in at_overweg(box, road)]:
        return list(dict.fromkeys(found))
    return _on_the_line(box) if box.plan.station_of(reported).onderpost else []


def at_overweg(box: "Box", name: str) -> list[str]:
    """What is broken in its cabinet, its barriers, or the sections that announce it."""
    overweg, sections = box.plan.overwegen[name], sections_of(box, name)
    cabinet = {
        relay
        for relay, one in box.network.relays.items()
        if one.element == name and one.circuit.startswith("overweg")
    }
    own = cabinet | {relay for section in sections for relay in (f"{section}R", tpr(section))}
    parts = {f"overweg {name}", *(f"boom {barrier}" for barrier in overweg.barriers)}
    present = dict.fromkeys(thing for thing, _ in box.faults.present())
    found = [thing for thing in present if thing in parts] + _measure(box, cabinet, own, False)
    return found or _measure(box, cabinet, own, True)


def along_melder(box: "Box", name: str) -> list[str]:
    """A storingsmelder itself, and then each overweg whose resistor he finds in its line."""
    melder, itself = box.plan.melders[name], f"storingsmelder {name}"
    relays = {f"{name} {relay}" for relay in ("SB", "XKR", "XKSR", *(f"{digit}XKR" for digit in BCD))}
    relays &= set(box.network.relays)
    found = [thing for thing, _ in box.faults.present() if thing == itself]
    found += _measure(box, relays, relays, False)
    for overweg in melder.overwegen.values():
        if box.engine.outputs[terminals.melder_resistor(overweg)] != "bridged":
            found += at_overweg(box, overweg)
    return list(dict.fromkeys(found))


def _measure(box: "Box", starts: set[str], own: set[str], follow: bool) -> list[str]:
    measured = _trace(box, starts, own, follow)
    broken = dict.fromkeys(thing for thing, _ in box.faults.present())
    return [thing for thing in broken if measured.intersection(_terminals(box, thing))]


def _on_the_line(box: "Box") -> list[str]:
    line = box.interlocking.cvl
    parts = {part.thing for part in line.breakables} if line else set()
    parts |= {
        f"relais {name}" for name, relay in box.network.relays.items() if relay.circuit.startswith("cvl")
    }
    parts |= {terminals.HOOFDPOST_FEED, terminals.HOOFDPOST_RECTIFIER}
    return list(dict.fromkeys(thing for thing, _ in box.faults.present() if thing in parts))


def _names(name: str, element: str) -> bool:
    return f" {element} " in f" {name} "


def _elements(box: "Box", reported: str) -> set[str]:
    plan = box.plan
    named = (*plan.signals, *plan.sections, *plan.ends, *plan.grendels, *plan.shunting_areas)
    elements = {name for name in named if _names(reported, name)}
    for grendel in plan.grendels.values():
        areas = (area.name for area in plan.shunting_areas.values() if grendel.name in area.grendels)
        if any(_names(reported, name) for name in (*grendel.wissels, *areas)):
            elements.add(grendel.name)
    elements |= {name for name in plan.blades if reported == f"wissel {name}"}
    for wissel in plan.wissels.values():
        names = [wissel.name, *(end.name for end in wissel.ends)]
        if any(_names(reported, name) for name in names):
            elements.update(names)
    return elements or _of_circuit(box, "voeding")


def _of_circuit(box: "Box", circuit: str) -> set[str]:
    return {relay.element for relay in box.network.relays.values() if relay.circuit == circuit}


def _starts(box: "Box", reported: str, elements: set[str]) -> set[str]:
    network = box.network
    if control := box.desk.controls.get(reported):
        inputs = {name for names in control.positions.values() for name in names}
        fed = (r for r in network.relays if any(c.source in inputs for _, c in network.contacts_feeding(r)))
        return inputs | set(fed)
    if reported in network.outputs and not reported.startswith("sein "):
        return {reported}
    if reported.startswith("lampje ") and (
        lamps := {n for n in network.outputs if box.plan.short(n) == reported}
    ):
        return lamps  # of every station
    if reported == "stroomvoorziening":
        return {name for name in network.outputs if reported in name or "vrijmaken" in name}
    relays = {name for name, relay in network.relays.items() if relay.element in elements}
    blades = {terminals.detection(name, lie) for name in box.plan.blades if name in elements for lie in Lie}
    outputs = {name for name in network.outputs if any(_names(name, element) for element in elements)}
    return relays | blades | outputs


def _on_routes(box: "Box", elements: set[str]) -> tuple[set[str], set[str]]:
    """The motors and the relays that the routes from these signals, or to these ends, depend on."""
    plan = box.plan
    waiting = [signal.step for name, signal in plan.main_signals.items() if name in elements]
    waiting += [end.step for name, end in plan.ends.items() if name in elements]
    buttons = _of_circuit(box, "keuzeknop") - set(plan.signals) if waiting else set()
    track, motors, passed = set(), set(), set(waiting)
    while waiting:
        step = waiting.pop()
        section = plan.track(step).section or ""
        parts = (plan.main_signal_into(step.reversed), plan.signal_after(step), plan.end_after(step))
        buttons |= {part.name for part in parts if part}
        track |= {section, section.removesuffix("T")}
        for turn in plan.onward(step):
            if turn.wissel and turn.wissel.name in plan.wissel_ends:
                track |= {turn.wissel.name, turn.wissel.wissel}
                motors.add(terminals.motor(turn.wissel.name))
            if turn.step not in passed and not plan.main_signal_into(turn.step):
                passed.add(turn.step)
                waiting.append(turn.step)
    return motors, {
        name
        for name, relay in box.network.relays.items()
        if relay.element in track or (relay.element in buttons and relay.circuit in _CHOOSING_A_ROUTE)
    }


def _trace(box: "Box", starts: set[str], own: set[str], follow: bool) -> set[str]:
    """Every relay, wire and terminal that he gets to measure."""
    network = box.network
    waiting = [name for name in starts if name not in network.inputs]
    measured, opened = set(starts), set(waiting)
    while waiting:
        owner = waiting.pop()
        # A K relay of the CVL repeats a circuit in the onderpost, so that is where he measures.
        repeats = (
            network.relays[owner].at_start
            if owner in box.interlocking.at_panel and owner in network.relays
            else None
        )
        for source in (
            c.source
            for part in ([repeats] if repeats else network.conditions_of(owner))
            for c in contacts_in(part)
        ):
            measured.add(source)
            relay = network.relays.get(source)
            suspect = relay and (
                source in own
                or owner in network.outputs
                or repeats
                or (follow and box.engine.is_up(source) != relay.normally_up)
            )
            if (suspect or source in network.wires) and source not in opened:
                opened.add(source)
                waiting.append(source)
    return measured


def _terminals(box: "Box", thing: str) -> list[str]:
    """Where a fault of this thing shows in the relay room."""
    kind, _, name = thing.partition(" ")
    if control := box.desk.controls.get(thing):
        return [name for names in control.positions.values() for name in names]
    if thing == terminals.HOOFDPOST_FEED:
        return [thing, "HP POR"]
    if box.plan.short(thing) in supplies.PARTS:
        return list(_dead_feeds(box, thing))
    match kind:
        case "wissel":
            return [terminals.detection(name, lie) for lie in Lie]
        case "grendel" | "brug":
            return [terminals.grendel_locked(name)]
        case "sectie":
            return [terminals.rails(name)]
        case "kabel":
            return [box.plan.station_of(thing).part(terminals.INSULATION)]
        case "relais":
            return [name]
        case "contact":
            source, _, circuit = name.partition(" in ")
            return [owner for owner, c in box.network.contacts_feeding(circuit) if c.source == source][:1]
        case "sein":
            return [thing, f"{name} BGZR", *([] if name in box.plan.worked_signals else [f"{name} HR"])]
    return [thing]


def _dead_feeds(box: "Box", part: str) -> Iterator[str]:
    kind = box.plan.short(part)
    behind = supplies.PARTS[1:] if kind == supplies.MAIN else (kind, terminals.RECTIFIERS.get(kind, kind))
    yield part
    yield from (name for name in map(box.plan.station_of(part).part, behind) if not box.engine.is_up(name))
