"""Both voltooiingen (NX book 6.1 and 6.3). They flow back from the AXR to the begin signal."""

from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring, steered
from nxtableau.plan.parts import Step, Turn
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, front, parallel


def wire(w: Wiring) -> None:
    first = w.first_voltooiing
    second: dict[Step, Condition] = {}
    for step in reversed(w.map.steps):
        if exit := w.map.exits.get(step):
            first[step] = front(w.axr(exit))
            second[step] = first[step] & w.checks[step].detect
            continue
        turns = w.map.onward(step)
        first[step] = w.wire("1e vtc", step, parallel(_command(w, t, first[t.step]) for t in turns))
        second[step] = w.wire(
            "2e vtc",
            step,
            parallel(second[t.step] & _as_commanded(w, t) for t in turns) & w.checks[step].detect,
        )
    for name, signal in w.plan.main_signals.items():
        if signal.worked and w.is_remote(name):
            # The command goes out now; the onderpost has the AGZR, and waits for the wissels itself.
            w.relay(f"{name} VTR", J, first[signal.step] & w.worked(name))
        elif signal.worked:
            w.relay(f"{name} AGZR", J, second[signal.step] & w.worked(name))
        against = w.passed_from_behind(name)
        if w.map.covers(signal.step.reversed) and against not in w.network.relays:
            w.relay(against, J, first.get(w.plan.onward(signal.step.reversed)[0].step, OPEN))


def _command(w: Wiring, turn: Turn, current: Condition) -> Condition:
    """Commands the wissel, and passes the current on once that is taken: farthest wissel first."""
    if turn.wissel is None:
        return current
    current &= w.routed(turn)
    relay = w.command(turn.wissel, turn.lie)
    w.route_commands[relay].append(current)
    return current & front(relay) & steered(turn.wissel.wissel, turn.lie)


def _as_commanded(w: Wiring, turn: Turn) -> Condition:
    if turn.wissel is None:
        return CLOSED
    return front(w.command(turn.wissel, turn.lie)) & front(f"{turn.wissel.wissel} {turn.lie.letter}KR")
