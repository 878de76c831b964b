"""Automatic block signals. Each clears by itself while its block is free."""

from nxtableau.circuits.relay_types import B
from nxtableau.circuits.seinbeelden import next_is_off, wire_lamps
from nxtableau.circuits.vrije_baan import block_direction, protected_ends
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.parts import Signal, SignalKind, Step
from nxtableau.relays.contacts import CLOSED, Condition, back, front, series


def wire(w: Wiring) -> None:
    direction: dict[Step, Condition] = {}
    for end in protected_ends(w):
        for step in w.plan.open_line(end.step):
            direction[step] = block_direction(end, inwards=True)
            direction[step.reversed] = block_direction(end, inwards=False)
    for signal in w.plan.main_signals.values():
        if signal.kind is SignalKind.BLOCK:
            _wire_signal(w, signal, direction.get(signal.step, CLOSED))


def _wire_signal(w: Wiring, signal: Signal, direction: Condition) -> None:
    s, block = signal.name, w.plan.block(signal)
    clear = series(
        front(tpr(w.plan.track(step).section or "")) & w.not_held(step.reversed) & w.checks[step].safety
        for step in block
    )
    target = w.plan.signal_after(block[-1]) or w.plan.end_after(block[-1])
    assert target is not None, "the layout reader refuses a block with a wissel in it"
    hr = w.relay(f"{s} HR", B, direction & clear & series(w.signal_contacts[s]))
    dr = w.relay(f"{s} DR", B, hr & next_is_off(target))
    aspects = {Aspect.GREEN: hr & dr, Aspect.YELLOW: hr & back(f"{s} DR"), Aspect.RED: back(f"{s} HR")}
    wire_lamps(w, signal, aspects)
