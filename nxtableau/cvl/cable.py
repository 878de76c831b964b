"""The two wires, which carry all that passes between the posts (CVL book 1.2, 2.3).

They reach the onderposten in code order, so a break also cuts off those beyond it.
"""

from msgspec import Struct

from nxtableau.cvl.counter import Steps
from nxtableau.cvl.faults import Parts
from nxtableau.cvl.rack import FAST, J, Rack
from nxtableau.cvl.table import SECOND_CYCLE, CodeTable
from nxtableau.cvl.terminals import HP, Terminals, lcr_of, modulator_of, receiver_of
from nxtableau.relays.contacts import CLOSED, Condition, back, front, parallel
from nxtableau.relays.network import Network


class Arrival(Struct, frozen=True):
    """What the line brings to one onderpost."""

    plus: Condition
    minus: Condition
    at_rest: Condition  # the synchronisation frequency is Down


class Tap(Struct, frozen=True):
    """What the hoofdpost puts on the line, for a recorder."""

    plus: Condition
    minus: Condition
    carrier: Condition  # the synchronisation frequency is there
    at_rest: Condition  # and it is Down


def wire_cable(
    network: Network, table: CodeTable, terminals: Terminals, steps: Steps, parts: Parts
) -> tuple[dict[str, Arrival], Tap]:
    """Also wires the transmitters and receivers of the carrier frequencies at the hoofdpost."""
    post = Rack(network, HP, "cvl lijn", terminals.supply)
    plus, minus = _wire_polarity(post, table, steps, parts)
    tn = post.relay("TN", J, terminals.omschakelen_draaggolf)
    carrier = post.down("TN") & parts.sound("draaggolf", "dead") | tn & parts.sound(
        "reservedraaggolf", "dead"
    )
    down = post.wire("fs down", post.supply & carrier & post.down("sign CY") & post.up("sign CYP"))

    arrivals = {}
    whole: Condition = CLOSED
    for onderpost in table.posts:
        name = onderpost.name
        whole = network.add_wire(f"CVL-lijn {name}", whole & parts.sound(f"CVL-lijn {name}", "broken"))
        arrivals[name] = Arrival(whole & plus, whole & minus, whole & down)
        for channel in table.channels:
            if channel.post is onderpost:
                thing = f"CVL-kanaal {channel.number}"
                transmitter = terminals.posts[name].supply & parts.sound(thing, "dead")
                mark = whole & transmitter & back(modulator_of(channel))
                # The switch on the rack that holds the receiver's relay up, for a channel that is out of use.
                switched_off = back(parts.sound(thing, "switched off").source)
                post.add(receiver_of(channel), FAST, post.supply & (mark | switched_off), CLOSED)
    return arrivals, Tap(plus, minus, post.supply & carrier, down)


def _wire_polarity(post: Rack, table: CodeTable, steps: Steps, parts: Parts) -> tuple[Condition, Condition]:
    opposite = post.network.opposite
    second = post.wire("2e cyclus", parallel(front(lcr_of(c)) for c in table.commands if c.subgroup))
    first = post.wire("1e cyclus", opposite(second))
    moments = {number: step & first for number, step in steps.items()}
    if any(command.subgroup for command in table.commands):
        moments |= {SECOND_CYCLE + number: step & second for number, step in steps.items() if number > 1}
    lost, inverted = (
        parallel(
            parts.disturbance(f"CVL-element {number}", kind, moment, wrong_side=kind == "inverted")
            for number, moment in moments.items()
        )
        for kind in ("lost", "inverted")
    )
    live = post.wire("lijn onder spanning", opposite(lost))
    straight, crossed = post.wire("lijn recht", opposite(inverted)), post.wire("lijn gekeerd", inverted)
    s1, s2 = post.up("S1") & post.down("S2"), post.up("S2") & post.down("S1")
    return (
        post.wire("L1 +", live & (s1 & straight | s2 & crossed)),
        post.wire("L1 -", live & (s2 & straight | s1 & crossed)),
    )
