"""Circuits that look ahead from a signal, along the wissels as they are detected."""

from collections.abc import Callable

from nxtableau.circuits.wiring import Wiring
from nxtableau.plan.parts import Step, Turn
from nxtableau.plan.routes import Exit
from nxtableau.relays.contacts import CLOSED, Condition, front, parallel


def _detected(turn: Turn) -> Condition:
    return front(f"{turn.wissel.wissel} {turn.lie.letter}WCR") if turn.wissel else CLOSED


def look_ahead(
    w: Wiring,
    purpose: str,
    at_exit: Callable[[Exit], Condition],
    along: Callable[[Step, Condition], Condition] = lambda _, rest: rest,
    detected: Callable[[Turn], Condition] = _detected,
) -> dict[Step, Condition]:
    """For each step, a wire that runs from it to the exit. `along` adds that step's part to the rest."""
    wires: dict[Step, Condition] = {}
    for step in reversed(w.map.steps):
        exit = w.map.exits.get(step)
        rest = at_exit(exit) if exit else parallel(detected(t) & wires[t.step] for t in w.map.onward(step))
        wires[step] = w.wire(purpose, step, along(step, rest))
    return wires
