"""The groepskeuze: a chain of STR relays that decodes a number, lowest bit first (CVL book 2.4, 3.2)."""

from collections.abc import Sequence

from nxtableau.cvl.rack import QUICK, Rack
from nxtableau.relays.contacts import Condition


def wire_selection(rack: Rack, relays: Sequence[str], ones: Sequence[Condition], held: Condition) -> None:
    """Wires all but the first relay, which stands for 0 and is up as the code begins.

    `ones` are closed as each bit comes in as a 1. A higher relay picks over a lower one, and drops it.
    """
    for value in range(1, len(relays)):
        bit = value.bit_length() - 1
        pick = ones[bit] & rack.up(relays[value - (1 << bit)])
        rack.stick(relays[value], QUICK, pick, held & rack.all_down(relays[value + 1 :]))
