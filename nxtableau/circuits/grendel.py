"""Grendels and movable bridges: B-voorschrift VI, II (10) d and II (18)."""

from nxtableau.circuits.controls import DOWN, MIDDLE
from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan import terminals
from nxtableau.plan.equipment import Grendel
from nxtableau.plan.parts import Lie
from nxtableau.relays.contacts import Condition, back, front, parallel, series


def prepare(w: Wiring) -> None:
    for g, grendel in w.plan.grendels.items():
        for checks in w.checks_on(grendel.tracks):
            checks.prepare &= front(f"{g} GCR")
            checks.safety &= front(f"{g} GCR")


def wire(w: Wiring) -> None:
    for name in w.plan.blades:
        for lie in () if name in w.plan.wissel_ends else Lie:
            w.network.add_input(terminals.detection(name, lie), closed=lie is Lie.NORMAL)
    for g, grendel in w.plan.grendels.items():
        blades = series(front(terminals.detection(name, Lie.NORMAL)) for name in grendel.wissels)
        bolt = w.network.add_input(terminals.grendel_locked(g), closed=True)
        gpr = w.relay(f"{g} GPR", B, bolt & blades, up=True)
        lr = w.relay(f"{g} LR", B, w.unlocked(grendel.tracks), up=True)
        ogr = w.relay(f"{g} OGR", B, _permission(w, grendel) & (lr & w.common(g, "POSR") | front(f"{g} OGR")))
        w.relay(f"{g} GCR", B, gpr & back(f"{g} OGR"), up=True)
        w.indication(f"{g} LKR", back(f"{g} LR"))
        w.network.add_output(terminals.grendel_magnet(g), {"free": ogr}, "held")


def _permission(w: Wiring, grendel: Grendel) -> Condition:
    """In a shunting area the grendel goes with the area; elsewhere it has a knob of its own."""
    g = grendel.name
    if areas := [name for name, area in w.plan.shunting_areas.items() if g in area.grendels]:
        return parallel(front(f"{name} RGR") for name in areas)
    free, held, locked, unlocked = front(f"{g} OGR"), back(f"{g} OGR"), front(f"{g} GPR"), back(f"{g} GPR")
    states = {
        "red": front(f"{g} LKR") & locked,
        "white": free & unlocked,
        "white flashing": free | held & unlocked,
    }
    w.lamp(f"grendellampje {g}", states)
    return w.switch("brugknop" if grendel.bridge else "ontgrendelknop", g, (MIDDLE, DOWN), MIDDLE)[DOWN]
