"""STOP and DOOR, and the medewerkingskastje: B-voorschrift VI, II (11) and (29).

STOP keeps a signal at stop, and the train before it out of the aankondiging, while that train calls.
"""

from nxtableau.circuits.overweg.cabinet import slow_to_drop
from nxtableau.circuits.relay_types import B, J, motor_time_relay
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan import terminals
from nxtableau.plan.halts import blocks_to_halt, exits_needing_buttons
from nxtableau.plan.overwegen import StopButtons
from nxtableau.plan.parts import Step
from nxtableau.relays.contacts import CLOSED, Condition, back, front, parallel, series
from nxtableau.units import SECOND

_OVERLAP = 400  # ms for the next relay to take over
_SLOW = slow_to_drop(_OVERLAP)


def prepare(w: Wiring, buttons: StopButtons) -> None:
    for s in buttons.signals:
        settled = w.network.opposite(w.worked(s)) | parallel(
            front(f"{s} {k}") for k in ("STPR", "DOPR", "SVTR")
        )
        for exit in exits_needing_buttons(w.map, buttons, s):
            w.end_contacts[exit.step].append(settled)


def wire(w: Wiring, buttons: StopButtons) -> dict[str, Condition]:
    """Returns, by signal, the contact that is closed while STOP holds it."""
    w.circuit = "stop en door"
    _wire_buttons(w, buttons)
    calls: dict[str, tuple[Condition, Condition]]  # by signal: STOP is asked, and its time may start
    if buttons.halt:
        before = w.plan.track(w.plan.before(w.plan.signals[buttons.halt].step)[0][0]).section or ""
        calls = {buttons.halt: (_wire_way_to_halt(w, buttons, buttons.halt), back(tpr(before)))}
    else:
        calls = {s: (front(f"{s} STPR"), front(f"{s} AGZR")) for s in buttons.signals}
    starts = _wire_kastje(w, buttons, calls) if buttons.kastje else {s: a & b for s, (a, b) in calls.items()}
    return {s: _wire_hold(w, buttons, s, asked, starts[s]) for s, (asked, _) in calls.items()}


def _wire_buttons(w: Wiring, buttons: StopButtons) -> None:
    stop, door = (w.button("knop", f"{text} {buttons.name}") for text in ("STOP", "DOOR"))
    for s in buttons.signals:
        w.relay(f"{s} SVTR", J, w.first_voltooiing[w.plan.signals[s].step] & w.worked(s))
        no_route = back(f"{s} SVTR")
        wanted = no_route | parallel(front(w.axr(exit)) for exit in exits_needing_buttons(w.map, buttons, s))
        for relay, own, other, allowed in (
            ("STPR", stop, door, w.automatic(s)[1]),
            ("DOPR", door, stop, CLOSED),
        ):
            # Until the route is there, the other button changes the choice.
            kept = (own & no_route | front(f"{s} {relay}")) & w.network.opposite(other & no_route)
            w.relay(f"{s} {relay}", J, kept & w.worked(s) & wanted & allowed)
    for text, relay in (("STOP", "STPR"), ("DOOR", "DOPR")):
        w.lamp(
            f"lampje {text} {buttons.name}",
            {"white": parallel(front(f"{s} {relay}") for s in buttons.signals)},
        )


def _occupied(w: Wiring, steps: list[Step]) -> Condition:
    return parallel(back(tpr(section)) for step in steps if (section := w.plan.track(step).section))


def _wire_way_to_halt(w: Wiring, buttons: StopButtons, halt: str) -> Condition:
    """An STSR for each block, up while the next train through it is one that calls. Returns the last."""
    exit, block_signals = blocks_to_halt(w.map, halt)
    assert exit is not None, "the layout reader refuses a halt that no route leads to"
    occupied = _occupied(w, w.plan.plain_track(exit.step.reversed))
    locked = w.network.opposite(w.no_route_over[exit.step])
    sent = parallel(front(f"{s} STPR") & (front(f"{s} HR") | front(f"{s} GR")) for s in buttons.signals)
    under_way = occupied | locked & series(back(f"{s} HR") for s in buttons.signals)
    relay = f"{buttons.name} STSR"
    calls = w.relay(relay, _SLOW, sent & locked & w.network.opposite(occupied) | front(relay) & under_way)
    for signal in block_signals:
        relay = f"{signal.name} STSR"
        kept = front(relay) & _occupied(w, w.plan.block(signal))
        calls = w.relay(relay, _SLOW, calls & front(f"{signal.name} HR") | kept)
    return calls


def _wire_kastje(
    w: Wiring, buttons: StopButtons, calls: dict[str, tuple[Condition, Condition]]
) -> dict[str, Condition]:
    key = w.network.add_input(terminals.kastje_key(buttons.name))
    # A key that was left turned does nothing for the next train.
    turned = key & w.relay(f"{buttons.name} MNR", _SLOW, back(key.source), up=True)
    given: dict[str, Condition] = {
        s: w.relay(f"{s} MSR", B, asked & there & (turned | front(f"{s} MSR")))
        for s, (asked, there) in calls.items()
    }
    lit = parallel(
        a & (CLOSED if buttons.halt else there) & back(f"{s} MSR") for s, (a, there) in calls.items()
    )
    w.network.add_output(terminals.kastje_lamp(buttons.name), {"white": lit}, "dark")
    return given


def _wire_hold(w: Wiring, buttons: StopButtons, s: str, asked: Condition, started: Condition) -> Condition:
    """The aankondiging is let go so much earlier that the signal can clear on time."""
    needed = w.aankondigingen[buttons.overweg].waits[s].in_all * SECOND + _OVERLAP
    w.relay(f"{s} STER", motor_time_relay(max(B.timing.pick, buttons.time - needed)), started)
    time_has_run = w.relay(f"{s} STEPR", motor_time_relay(max(B.timing.pick, buttons.time)), started)
    hold = w.relay(f"{s} XSTR", _SLOW, asked & back(f"{s} STER"))
    w.signal_contacts[s].append(back(hold.source) & (w.network.opposite(asked) | time_has_run))
    return hold
