"""The wisselsleutel circuit (NX book 6.2): the command relays NR and RR."""

from nxtableau.circuits.controls import DOWN, MIDDLE, UP
from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring, steered
from nxtableau.plan.parts import Lie, WisselEnd
from nxtableau.relays.contacts import Condition, front, parallel, series


def wire(w: Wiring) -> None:
    for name, wissel in w.plan.wissels.items():
        positions = w.switch("wisselsleutel", name, (UP, MIDDLE, DOWN), MIDDLE)
        key = {position: contact & series(w.key_contacts[name]) for position, contact in positions.items()}
        for end in wissel.ends:
            _wire_command(w, (end,), Lie.NORMAL, key[DOWN], key[UP])
        _wire_command(w, wissel.ends, Lie.REVERSE, key[UP], key[DOWN])


def _wire_command(
    w: Wiring, ends: tuple[WisselEnd, ...], lie: Lie, key: Condition, other_key: Condition
) -> None:
    relay = w.command(ends[0], lie)
    locked = parallel(front(f"{end.name} LKR") for end in ends) & steered(ends[0].wissel, lie)
    # Anti-preconditioning: a key thrown against a standing command only holds that command.
    held = other_key & front(relay)
    w.relay(relay, J, (parallel(w.route_commands[relay]) | key | held | locked) & w.available(ends[0], lie))
