"""Wires the whole line into a network."""

from msgspec import Struct

from nxtableau.cvl.cable import Tap, wire_cable
from nxtableau.cvl.command_receiver import wire_command_receiver
from nxtableau.cvl.command_sender import wire_command_sender
from nxtableau.cvl.faults import Breakable, Parts
from nxtableau.cvl.indication_receiver import wire_indication_receiver
from nxtableau.cvl.indication_sender import wire_indication_sender
from nxtableau.cvl.rack import Rack
from nxtableau.cvl.table import CodeTable
from nxtableau.cvl.terminals import HP, Lamps, Terminals
from nxtableau.relays.contacts import back, front
from nxtableau.relays.network import Network


class Line(Struct, frozen=True):
    """What the panel, the fault catalogue and the line monitor need of a wired line."""

    table: CodeTable
    lamps: Lamps
    breakables: tuple[Breakable, ...]
    tap: Tap


def wire_line(network: Network, table: CodeTable, terminals: Terminals) -> Line:
    """Adds the CVL relays of the hoofdpost and of every onderpost, and the K relays.

    Call it after the wires that `terminals` uses have been added; relays may follow later. The circuits
    that the line feeds take their contacts from `terminals.taken` and `terminals.received`, and from the
    K relays by name. A K relay starts as its indication stands, and is latched: it keeps its position
    without power. The RCSR, WZR, GZXR and L/RGZR belong to the caller.
    """
    parts = Parts(network)
    steps = wire_command_sender(network, table, terminals, parts)
    arrivals, tap = wire_cable(network, table, terminals, steps, parts)
    for post in table.posts:
        given, arrival = terminals.posts[post.name], arrivals[post.name]
        receiver = Rack(network, post.name, "cvl commando onderpost", given.supply)
        wire_command_receiver(receiver, table, post, (arrival.plus, arrival.minus), parts)
        if channels := [channel for channel in table.channels if channel.post is post]:
            sender = Rack(network, f"{post.name} sign", "cvl signalering onderpost", given.supply)
            wire_indication_sender(sender, channels, given.indications, arrival.at_rest)
    receiver = Rack(network, f"{HP} sign", "cvl signalering hoofdpost", terminals.supply)
    receiving = wire_indication_receiver(receiver, table, terminals, parts)
    lamps = Lamps(
        zenden=front(f"{HP} T"),
        ontvangen=receiver.up("CY"),
        ontvangen_from=receiving,
        stroomvoorziening=back(f"{HP} POR"),
        zoemer=front(f"{HP} BZR") | front(f"{HP} HCTR"),
    )
    return Line(table, lamps, tuple(parts.breakables), tap)
