"""Vrijgave rangeren: B-voorschrift VI, II (28)."""

from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan import terminals
from nxtableau.plan.equipment import ShuntingArea
from nxtableau.plan.parts import Lie, Step
from nxtableau.relays.contacts import Condition, back, front, parallel, series


def _tracks(w: Wiring, area: ShuntingArea) -> list[int]:
    """Those behind its signals and under its wissels, as whole sections."""
    plan = w.plan
    tracks = [plan.signals[name].step.track for name in area.signals]
    tracks += [end.toe.track for name in area.wissels for end in plan.wissels[name].ends]
    tracks += [index for name in area.grendels for index in plan.grendels[name].tracks]
    return sorted({i for t in tracks for i in plan.sections.get(plan.tracks[t].section or "", [t])})


def _towards(w: Wiring, area: ShuntingArea) -> list[Step]:
    """The last steps of routes that end at its signals."""
    steps = (w.plan.before(w.plan.signals[name].step)[0][0] for name in area.signals)
    return [step for step in steps if w.map.covers(step)]


def prepare(w: Wiring) -> None:
    for r, area in w.plan.shunting_areas.items():
        for checks in (*w.checks_on(_tracks(w, area)), *(w.checks[step] for step in _towards(w, area))):
            checks.prepare &= front(f"{r} VNR")
            checks.safety &= front(f"{r} VNR")


def wire(w: Wiring) -> None:
    for r, area in w.plan.shunting_areas.items():
        switch = w.switch("schakelaar vrijgave rangeren", r, ("uit", "aan"), "uit")["aan"]
        cabinet = w.network.add_input(terminals.cabinet_switch(r))
        free = w.relay(f"{r} VFR", B, _is_free(w, area), up=True)
        given = w.relay(f"{r} VRR", B, switch & (free | front(f"{r} VRR")))
        handed_back = back(terminals.cabinet_switch(r)) & series(front(f"{g} GCR") for g in area.grendels)
        # The area is the box's again only when both sides have put everything back, in either order.
        w.relay(
            f"{r} VNR", B, back(f"{r} VRR") & back(f"{r} RGR") & (front(f"{r} VNR") | handed_back), up=True
        )
        away = back(f"{r} VNR")
        shunting = w.relay(f"{r} RGR", B, cabinet & (given | front(f"{r} RGR")) & away & _wire_fixed(w, area))
        _wire_local_working(w, area, shunting)

        states = {"white": given & shunting, "white flashing": away, "red": back(f"{r} VFR")}
        w.lamp(f"lampje vrijgave rangeren {r}", states)
        w.lamp(f"kastlampje {r} toestemming", {"green": given}, outside=True)
        w.lamp(f"kastlampje {r} rangeren", {"white": shunting}, outside=True)
        if area.grendels:
            unlocked = w.indication(f"{r} GIR", parallel(back(f"{g} GPR") for g in area.grendels))
            w.lamp(f"grendelindicatielampje {r}", {"white": unlocked & shunting, "white flashing": unlocked})


def _is_free(w: Wiring, area: ShuntingArea) -> Condition:
    contacts = [w.common(area.name, "POSR"), w.unlocked(_tracks(w, area))]
    contacts += [front(f"{name} ASR") & back(f"{name} GKR") for name in area.signals]
    contacts += [w.available(w.plan.wissels[name].ends[0], lie) for name, lie in area.fixed]
    for step in _towards(w, area):
        # What has arrived and stands before the signal is no hindrance: it is what will shunt.
        section = w.plan.track(step).section
        arrived = w.no_route_over[step] | back(tpr(section)) if section else w.no_route_over[step]
        contacts.append(back(w.axr(w.map.exits[step])) & arrived)
    return series(contacts)


def _wire_fixed(w: Wiring, area: ShuntingArea) -> Condition:
    """Commands and locks the wissels that protect the area; returns that they are so."""
    r, held = area.name, []
    for name, lie in area.fixed:
        detected = f"{name} {lie.letter}WCR"
        for end in w.plan.wissels[name].ends:
            w.command_on_the_spot(end, lie, back(f"{r} VNR"))
            w.lr_contacts[end.name].append(front(f"{r} VNR") | back(detected))
            held.append(front(detected) & back(f"{end.name} LR"))
    return series(held)


def _wire_local_working(w: Wiring, area: ShuntingArea, shunting: Condition) -> None:
    for name in area.signals:
        w.white_aspects[name].append(shunting)
    for name in area.wissels:
        w.key_contacts[name].append(front(f"{area.name} VNR"))
        for lie in Lie:
            button = terminals.local_button(name, lie)
            if button not in w.network.inputs:
                w.network.add_input(button)
            for end in w.plan.wissels[name].ends:
                w.command_on_the_spot(end, lie, shunting & front(button))
