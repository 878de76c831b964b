"""The codegever, the telschakeling and the waaier that make the 19 steps (CVL book 2.2, 2.4)."""

from nxtableau.cvl.rack import ELEMENT, QUICK, Rack
from nxtableau.cvl.table import CLOSING
from nxtableau.relays.contacts import Condition, Contact, parallel
from nxtableau.relays.network import Timing

COUNTERS = tuple(f"C{k}" for k in range(1, 11))
Steps = dict[int, Condition]


def wire_counter(
    rack: Rack,
    released: Condition,
    counting: Condition,
    held: Condition,
    *,
    sender: bool,
    c10: Timing = QUICK,
) -> None:
    """The CT swings while `released`: up stands for its B contact, down for its A contact.

    C1 to C10 pick in the odd steps while `counting`, and CP changes over in the even ones. In a sender
    each drops two counts later, in a receiver one; the last ones drop when `held` opens.
    """
    ct = rack.relay("CT", Timing(ELEMENT, ELEMENT, tuned=True), released & rack.down("CT"))
    held = rack.wire("C-STK", held)
    pulse = {odd: rack.wire(f"C-PU{odd:d}", counting & ct & _cp(rack, odd)) for odd in (True, False)}
    for k, name in enumerate(COUNTERS, 1):
        before = rack.up(f"C{k - 1}") if k > 1 else rack.all_down(COUNTERS[1:])
        successor = COUNTERS[k + sender :][:1]
        rack.stick(
            name, c10 if k == 10 else QUICK, pulse[k % 2 == 1] & before, held & rack.all_down(successor)
        )
    odd_count = parallel(rack.up(f"C{k}") & rack.down(f"C{k + 1}") for k in range(1, 10, 2))
    rack.stick("CP", QUICK, held & rack.down("CT") & odd_count, held & ct)


def wire_cpp(rack: Rack) -> None:
    """Up from step 2, it lets the telschakeling run out after the CY has dropped."""
    rack.stick("CPP", QUICK, rack.up("CP"), rack.up("CY"))


def sender_steps(rack: Rack, letter: str) -> Steps:
    """Each step is closed for its whole element: it does not wait for the relay that moves in it."""
    steps: Steps = {1: rack.up("CT") & rack.down("CP") & rack.all_down(COUNTERS[1::2])}
    for k in range(1, 10):
        steps[2 * k] = rack.down("CT") & rack.up(f"C{k}") & rack.down(f"C{k + 1}")
        steps[2 * k + 1] = rack.up("CT") & rack.up(f"C{k}") & _cp(rack, k % 2 == 0)
    return {number: rack.wire(f"{number}{letter}", step) for number, step in steps.items()}


def receiver_step(rack: Rack, number: int) -> Condition:
    """Waits for the relay that moves in the step, by when the element has arrived."""
    assert 1 <= number <= CLOSING
    count = rack.up(f"C{(number + 1) // 2}")
    return Contact(rack.name("CT"), number % 2 == 1) & count & Contact(rack.name("CP"), number % 4 >= 2)


def _cp(rack: Rack, odd: bool) -> Contact:
    """The side of the CP over which an odd or an even telrelais picks."""
    return Contact(rack.name("CP"), not odd)
