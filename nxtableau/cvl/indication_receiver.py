"""Signalering in the hoofdpost: from the receivers to the K relays (CVL book 3.2)."""

from collections.abc import Mapping

from nxtableau.cvl.counter import receiver_step, wire_counter
from nxtableau.cvl.faults import Parts
from nxtableau.cvl.rack import QUICK, J, Rack
from nxtableau.cvl.selection import wire_selection
from nxtableau.cvl.table import GROUPS_PER_CHANNEL, LAST_FREE, Channel, CodeTable
from nxtableau.cvl.terminals import Terminals, receiver_of
from nxtableau.relays.contacts import Condition, back, front, parallel
from nxtableau.relays.network import Timing

# These delays give every channel that waits the time to start with the first.
_CY = Timing(pick=100, drop=40)
_CYP = Timing(pick=60, drop=20)
_C10 = Timing(pick=20, drop=100)


def wire_indication_receiver(
    unit: Rack, table: CodeTable, terminals: Terminals, parts: Parts
) -> dict[str, Condition]:
    """Returns, for each onderpost, the circuit that is closed while it is being received."""
    reset = terminals.herstel_signalering
    started = parallel(back(receiver_of(channel)) for channel in table.channels) & unit.up("CYP")
    cy = unit.relay("CY", _CY, unit.network.opposite(reset) & unit.down("C10") & (started | unit.up("CY")))
    unit.relay("CYP", _CYP, unit.all_down(("CY", "CP")) | reset, up=True)
    free = parts.swinging("CVL-ontvanger", "hangs", receiver_step(unit, 10), reset)
    wire_counter(unit, cy & free, cy, unit.down("CYP") & unit.any_up(("CY", "C10")), sender=False, c10=_C10)
    for number in range(1, LAST_FREE + 1):
        unit.relay(f"{number}SPR", QUICK, receiver_step(unit, number))

    receiving = {}
    for post in table.posts:
        channels = [channel for channel in table.channels if channel.post is post]
        start = unit.up("1SPR") & parallel(back(receiver_of(channel)) for channel in channels)
        missed = parts.disturbance(f"CVL-signalering {post.name}", "indication missed", start)
        marks = terminals.posts[post.name].indications
        receiving[post.name] = parallel(_wire_channel(unit, c, back(missed.source), marks) for c in channels)
    return receiving


def _wire_channel(
    unit: Rack, channel: Channel, heard: Condition, marks: Mapping[str, Condition]
) -> Condition:
    mark, held = front(receiver_of(channel)), unit.down("CYP")
    chain = [
        f"{channel.number} LSR",
        *(f"{channel.number}-{n} STR" for n in range(1, GROUPS_PER_CHANNEL + 1)),
    ]
    unit.stick(chain[0], QUICK, unit.up("1SPR") & back(mark.source) & heard, held & unit.all_down(chain[1:]))
    wire_selection(unit, chain, [unit.up(f"{number}SPR") & mark for number in (2, 3, 4)], held)
    for group in channel.groups:
        selector = chain[group.number]
        picks = unit.wire(f"{selector} mark", unit.supply & unit.up(selector) & mark)
        keeps = unit.wire(
            f"{selector} no space", unit.network.opposite(unit.supply) | unit.down(selector) | mark
        )
        for number, name in group.elements.items():
            # A latched relay: it moves only while its own element comes in.
            coil = unit.up(f"{number}SPR") & picks | front(name) & (unit.down(f"{number}SPR") | keeps)
            unit.add(name, J, coil, marks[name])
    return unit.any_up(chain)
