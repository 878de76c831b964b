"""The voorbereidingscircuit (NX book 5.5): from a worked signal, through every available leg, to an AXR."""

from typing import NamedTuple

from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan.parts import Lie, Signal, Step, Turn
from nxtableau.plan.routes import Exit
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, parallel


class Current(NamedTuple):
    """The book tells these apart by polarity and by LUPR contacts; here each has its own wire."""

    norm: Condition
    aut: Condition
    zicht: Condition

    def through(self, contacts: Condition) -> "Current":
        return Current(*(wire & contacts for wire in self))

    def past_diode(self) -> "Current":
        return Current(OPEN, OPEN, self.zicht)


def wire(w: Wiring) -> None:
    # The YRs hang on wires of their own, so that they pick together. One after another,
    # those of a long route would still be picking when the eindknop is pressed.
    reach = _spread(w, "yr")
    for end in w.plan.wissel_ends.values():
        if w.map.covers(leg := end.normal.reversed):
            w.relay(f"{end.name} YR", J, parallel(reach[leg]) & w.available(end, Lie.NORMAL))
    currents = _spread(w, "vbc")
    for step, exit in w.map.exits.items():
        _wire_axr(w, exit, currents[step].past_diode() if exit.wrong_line else currents[step])


def _spread(w: Wiring, purpose: str) -> dict[Step, Current]:
    """The current on every step, through the contacts of whatever YRs there are by now."""
    currents: dict[Step, Current] = {}
    for step in w.map.steps:
        current = _entering(w, step, currents)
        if tegensein := w.map.opposing_signal(step):
            current = current.through(back(f"{tegensein.name} GLPR") & back(f"{tegensein.name} CGLPR"))
        if not w.plan.track(step).section:
            current = current.past_diode()
        currents[step] = Current(*(w.wire(f"{purpose} {k}", step, c) for k, c in current._asdict().items()))
    return currents


def _entering(w: Wiring, step: Step, currents: dict[Step, Current]) -> Current:
    if signal := w.plan.main_signal_into(step):
        lupr, no_lupr = w.automatic(signal.name)
        glpr = front(f"{signal.name} GLPR")
        return Current(glpr & no_lupr, glpr & lupr, front(f"{signal.name} CGLPR"))
    legs = [_through_turn(w, currents[earlier], turn) for earlier, turn in w.map.before(step)]
    return Current(*(parallel(wires) for wires in zip(*legs, strict=True)))


def _through_turn(w: Wiring, current: Current, turn: Turn) -> Current:
    if turn.wissel is None:
        return current
    current = current.through(w.available(turn.wissel, turn.lie) & w.routed(turn))
    return current._replace(aut=OPEN) if turn.lie is Lie.REVERSE else current


def _wire_axr(w: Wiring, exit: Exit, current: Current) -> None:
    at_signal = isinstance(exit.target, Signal)
    knop = (
        front(f"{exit.name} PBPR") if at_signal and w.panel.keuzeknoppen else w.button("eindknop", exit.name)
    )
    tweede_tegensein = w.no_route_against(exit.name) if at_signal else CLOSED
    axr = w.axr(exit)
    w.relay(axr, J, parallel(current) & tweede_tegensein & (knop | front(axr)))
