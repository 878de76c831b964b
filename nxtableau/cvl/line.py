"""Wires the whole line into a network."""

from attrs import frozen

from nxtableau.cvl.faults import Breakable
from nxtableau.cvl.table import CodeTable
from nxtableau.cvl.terminals import Lamps, Terminals
from nxtableau.relays.network import Network


@frozen
class Line:
    """Keep it as `Interlocking.cvl` (None without a line): the line monitor looks for it there."""

    table: CodeTable
    lamps: Lamps
    breakables: tuple[Breakable, ...]


def wire_line(network: Network, table: CodeTable, terminals: Terminals) -> Line:
    """Adds the CVL relays of the hoofdpost and of every onderpost, and the K relays.

    Call it after the wires that `terminals` uses have been added; relays may follow later. The circuits
    that the line feeds take their contacts from `terminals.taken` and `terminals.received`, and from the
    K relays by name. A K relay starts as its indication stands, and is latched: it keeps its position
    without power. The RCSR, WZR, GZXR and L/RGZR belong to the caller.
    """
    raise NotImplementedError
