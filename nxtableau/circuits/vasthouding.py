"""Wisselstraatvasthouding (NX book 4.2.11): the ASR keeps a route locked once its signal has cleared."""

from nxtableau.circuits.relay_types import B, motor_time_relay
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.parts import Signal, Step
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, parallel, series


def wire(w: Wiring) -> None:
    for s, signal in w.plan.worked_signals.items():
        at_stop = back(f"{s} HR") & back(f"{s} GR")
        timer = motor_time_relay(signal.release_time)
        time_has_run = w.relay(f"{s} TER", timer, at_stop & back(f"{s} ASR") & w.common(s, "POSR"))
        approach_clear = (
            series(front(tpr(section)) for section in signal.approach) if signal.approach else OPEN
        )
        # Through the POSR, so that track relays without supply are not mistaken for a train.
        release = w.common(s, "POSR") & (approach_clear | time_has_run | _train_has_passed(w, signal))
        w.relay(f"{s} ASR", B, at_stop & (front(f"{s} ASR") | release | w.common(s, "VTER")), up=True)


def _train_has_passed(w: Wiring, signal: Signal) -> Condition:
    """Two sections in turn, so that a flicker of one frees nothing."""
    s, first = signal.name, w.first_section(signal.name)
    if not first:
        return OPEN
    armed = w.relay(
        f"{s} TCR", B.slowed(drop=True), (front(f"{s} HR") | front(f"{s} GR")) & front(tpr(first))
    )
    entered = (armed | front(f"{s} TPSR")) & back(tpr(first)) & back(f"{s} ASR") & w.common(s, "POSR")
    return w.relay(f"{s} TPSR", B, entered) & _second_occupied(w, signal.step, first)


def _second_occupied(w: Wiring, start: Step, first: str) -> Condition:
    ways = []
    waiting: list[tuple[Step, Condition]] = [(start, CLOSED)]
    seen = {start}
    while waiting:
        step, lies = waiting.pop()
        section = w.plan.track(step).section
        if section != first:
            ways.append(lies & back(tpr(section)) if section else OPEN)
            continue
        # A route of one section has its second beyond the next signal.
        for turn in w.map.onward(step) or w.plan.onward(step)[:1]:
            if turn.step not in seen:
                seen.add(turn.step)
                lie = (
                    front(f"{turn.wissel.wissel} {turn.lie.letter}WZPR")
                    if turn.wissel and turn.facing
                    else CLOSED
                )
                waiting.append((turn.step, lies & lie))
    return parallel(ways)
