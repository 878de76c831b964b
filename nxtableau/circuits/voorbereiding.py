"""The voorbereidingscircuit (NX book 5.5): from a worked signal, through every available leg, to an AXR."""

from typing import NamedTuple

from nxtableau.circuits.controls import PRESSED
from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring, contact
from nxtableau.plan.parts import Lie, Signal, Step, Turn
from nxtableau.plan.routes import Exit
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, parallel, series


class Current(NamedTuple):
    """The book tells these apart by polarity and by LUPR contacts; here each has its own wire."""

    norm: Condition
    aut: Condition
    zicht: Condition
    door: Condition  # from an earlier signal, through one that can be doorgekoppeld

    def through(self, contacts: Condition) -> "Current":
        return Current(*(wire & contacts for wire in self))

    def past_diode(self) -> "Current":
        return Current(OPEN, OPEN, self.zicht, OPEN)


def wire(w: Wiring) -> None:
    # The YRs hang on wires of their own, so that they pick together. One after another,
    # those of a long route would still be picking when the eindknop is pressed.
    reach = _spread(w, "yr")
    for end in w.plan.wissel_ends.values():
        if w.map.covers(leg := end.leg(end.preferred).reversed):
            turn = Turn(end.toe, end, end.preferred)
            w.relay(f"{end.name} YR", J, parallel(_through_turn(w, reach[leg], turn)))
    currents = _spread(w, "vbc")
    for exit in w.map.exits.values():
        if not (exit.at_worked_signal and w.panel.keuzeknoppen):
            w.button("eindknop", exit.name)
        norm, aut, zicht, _ = _at_exit(w, exit, currents)
        coupled = w.coupled_through(exit.name) if exit.at_worked_signal else OPEN
        called = (_eindknop(w, exit) | coupled) & series(w.end_contacts[exit.step])
        w.relay(w.axr(exit), J, (norm | aut | zicht) & (called | front(w.axr(exit))))
    _wire_doorkoppelen(w, currents)


def _spread(w: Wiring, purpose: str) -> dict[Step, Current]:
    """The current on every step, through the contacts of whatever YRs there are by now."""
    currents: dict[Step, Current] = {}
    for step in w.map.steps:
        if signal := w.plan.main_signal_into(step):
            current = _from_signal(w, signal, currents)
        else:
            legs = [_through_turn(w, currents[earlier], turn) for earlier, turn in w.map.before(step)]
            current = Current(*(parallel(wires) for wires in zip(*legs, strict=True)))
        if tegensein := w.map.opposing_signal(step):
            current = current.through(_not_worked(tegensein))
        if not w.plan.track(step).section:
            current = current.past_diode()
        wires = current.through(w.checks[step].prepare)._asdict()
        currents[step] = Current(*(w.wire(f"{purpose} {kind}", step, c) for kind, c in wires.items()))
    return currents


def _not_worked(signal: Signal) -> Condition:
    return series(back(f"{signal.name} {kind}") for kind in ("GLPR", "CGLPR"))


def _from_signal(w: Wiring, signal: Signal, currents: dict[Step, Current]) -> Current:
    lupr, no_lupr = w.automatic(signal.name)
    glpr = front(f"{signal.name} GLPR")
    return Current(glpr & no_lupr, glpr & lupr, front(f"{signal.name} CGLPR"), _door(w, signal, currents))


def _through_turn(w: Wiring, current: Current, turn: Turn) -> Current:
    if turn.wissel is None:
        return current
    current = current.through(w.available(turn.wissel, turn.lie) & w.routed(turn))
    return current._replace(aut=OPEN) if turn.lie is Lie.REVERSE else current


def _at_exit(w: Wiring, exit: Exit, currents: dict[Step, Current]) -> Current:
    current = currents[exit.step].past_diode() if exit.wrong_line else currents[exit.step]
    tweede_tegensein = w.no_route_against(exit.target.name) if isinstance(exit.target, Signal) else CLOSED
    return current.through(tweede_tegensein)


def _eindknop(w: Wiring, exit: Exit) -> Condition:
    if exit.at_worked_signal and w.panel.keuzeknoppen:
        return front(f"{exit.name} PBPR")
    return contact("eindknop", exit.name, PRESSED)


def _door(w: Wiring, signal: Signal, currents: dict[Step, Current]) -> Condition:
    """The current of a route that is asked but has no end yet, on past a signal that is not worked."""
    exit = w.map.exits.get(w.plan.before(signal.step)[0][0]) if signal.doorkoppelen else None
    if exit is None:
        return OPEN
    arriving = _at_exit(w, exit, currents)
    return (arriving.norm | arriving.door) & back(w.axr(exit)) & _not_worked(signal)


def _wire_doorkoppelen(w: Wiring, currents: dict[Step, Current]) -> None:
    """II (19). A far eindknop calls back along the YRs, and each DKR on the way works as two buttons.

    Every part then has its own GLPR and AXR, exactly as if it had been set by itself.
    """
    called: dict[Step, Condition] = {}
    for step in reversed(w.map.steps):
        if exit := w.map.exits.get(step):
            target = exit.target
            further = called[target.step] if isinstance(target, Signal) and target.doorkoppelen else OPEN
            call = _at_exit(w, exit, currents).door & (_eindknop(w, exit) | further)
        else:
            call = parallel(
                called[turn.step] & w.routed(turn) & _free(w, turn) for turn in w.map.onward(step)
            )
        called[step] = w.wire("doorkoppelen", step, call & currents[step].door)
    for name, signal in w.plan.worked_signals.items():
        if signal.doorkoppelen:
            w.relay(f"{name} DKR", J.slowed(drop=True), called[signal.step])


def _free(w: Wiring, turn: Turn) -> Condition:
    return w.available(turn.wissel, turn.lie) if turn.wissel else CLOSED
