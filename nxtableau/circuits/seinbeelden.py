"""The aspects (NX book 4.2.10): the DR and DFR, the speed numbers, and the lamps of the signals."""

from collections.abc import Mapping

from nxtableau.circuits.ahead import look_ahead
from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import DARK, Wiring
from nxtableau.plan import terminals
from nxtableau.plan.aspects import FLASHING_GREEN_SPEED, Aspect
from nxtableau.plan.parts import End, EndKind, Signal, Step
from nxtableau.plan.routes import Exit
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, parallel, series

_LOWEST_NUMBER = FLASHING_GREEN_SPEED // 10


def wire(w: Wiring) -> None:
    any_speed = look_ahead(w, "volgend sein", lambda exit: next_is_off(exit.target))
    fast = look_ahead(
        w, "dr", lambda exit: next_is_off(exit.target), lambda step, rest: OPEN if _number(w, step) else rest
    )
    slow = look_ahead(
        w, "dfr", lambda _: OPEN, lambda step, rest: any_speed[step] if _number(w, step) else rest
    )
    no_slowing = _wire_numbers(w)
    for s, signal in w.plan.worked_signals.items():
        hr = front(f"{s} HR")
        dr = w.relay(f"{s} DR", B, hr & fast[signal.step] & no_slowing.get(s, CLOSED))
        dfr = w.relay(f"{s} DFR", B, hr & slow[signal.step] & w.common(s, "CTPR"))
        at_stop = back(f"{s} HR") & back(f"{s} GR")
        aspects = {
            Aspect.GREEN: hr & dr,
            Aspect.GREEN_FLASHING: hr & back(f"{s} DR") & dfr,
            Aspect.YELLOW: hr & back(f"{s} DR") & back(f"{s} DFR"),
            Aspect.ON_SIGHT: back(f"{s} HR") & front(f"{s} GR"),
        }
        if shunting := w.white_aspects[s]:
            aspects[Aspect.WHITE] = at_stop & parallel(shunting)
        wire_lamps(w, signal, aspects | {Aspect.RED: at_stop})
    for signal in w.plan.signals.values():
        if signal.warning:
            _wire_warning(w, signal)


def next_is_off(target: Signal | End) -> Condition:
    """The edge of the plan counts as a clear signal."""
    if isinstance(target, Signal):
        return front(f"{target.name} HR")
    return OPEN if target.kind is EndKind.BUFFER else CLOSED


def wire_lamps(w: Wiring, signal: Signal, aspects: Mapping[Aspect, Condition]) -> None:
    states = {aspect.value: circuit for aspect, circuit in aspects.items()}
    w.lamp(terminals.signal(signal.name), states, terminals.SIGNAL_FEED, outside=True)


def _number(w: Wiring, step: Step) -> int | None:
    """The speed number that a route over this step may show at the most; None for line speed."""
    track = w.plan.track(step)
    slow = track.speed <= FLASHING_GREEN_SPEED or (track.curved and track.speed < w.plan.rules.line_speed)
    return max(_LOWEST_NUMBER, int(track.speed // 10)) if slow else None


def _wire_warning(w: Wiring, signal: Signal) -> None:
    """Green only before a steady green, so that a driver can stop or be down to 40 in time."""
    announced = w.plan.announced_by(signal)
    dr = w.relay(f"{signal.name} DR", B, front(f"{announced.name} DR") if announced else OPEN)
    wire_lamps(w, signal, {Aspect.GREEN: dr, Aspect.YELLOW: back(f"{signal.name} DR")})


def _wire_numbers(w: Wiring) -> dict[str, Condition]:
    """With flashing green a number is the speed here; with yellow, the speed at the next signal.

    Returns for each signal that has numbers when it may show steady green.
    """
    signals = [signal for signal in w.plan.worked_signals.values() if signal.speed_numbers]
    if not signals:
        return {}
    numbers = sorted(
        {_LOWEST_NUMBER, *filter(None, (_number(w, step) for step in w.map.steps))}, reverse=True
    )

    def allowing(number: int) -> dict[Step, Condition]:
        def along(step: Step, rest: Condition) -> Condition:
            return rest if (_number(w, step) or number) >= number else OPEN

        return look_ahead(w, f"cijfer {number}", lambda _: CLOSED, along)

    def announcing(number: int) -> dict[Step, Condition]:
        return look_ahead(w, f"volgend cijfer {number}", lambda exit: _flashes(exit, number))

    allowed, announced = ({number: make(number) for number in numbers} for make in (allowing, announcing))
    steady = look_ahead(w, "volgend vast", lambda e: back(f"{e.name} DFR") if e.at_worked_signal else CLOSED)
    for signal in signals:
        s, shown = signal.name, {}
        for n in numbers:
            here = allowed[n][signal.step]
            flashing = w.relay(f"{s} {n}CR", B, front(f"{s} DFR") & here) if n > _LOWEST_NUMBER else OPEN
            yellow = series((front(f"{s} HR"), back(f"{s} DR"), back(f"{s} DFR"), here))
            shown[str(n)] = w.feed(s, terminals.SIGNAL_FEED) & (flashing | yellow & announced[n][signal.step])
        w.network.add_output(terminals.speed_number(s), shown, DARK)
    return {signal.name: steady[signal.step] for signal in signals}


def _flashes(exit: Exit, number: int) -> Condition:
    """The next signal shows flashing green for this speed or more."""
    if not (isinstance(exit.target, Signal) and exit.target.worked):
        return OPEN
    if number == _LOWEST_NUMBER:
        return front(f"{exit.name} DFR")
    return front(f"{exit.name} {number}CR") if exit.target.speed_numbers else OPEN
