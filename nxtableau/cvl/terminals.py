"""Where the line meets the interlocking.

The functions here give contacts of the line's relays. They use no wires, so circuits may hold them
before the line itself is wired.
"""

from collections.abc import Mapping

from msgspec import Struct

from nxtableau.cvl.table import Channel, CodeTable, Command, IndicationGroup, Kind
from nxtableau.relays.contacts import Condition, Contact, back, front, parallel

HP = "HP"  # starts the names of the hoofdpost's relays


class PostTerminals(Struct, frozen=True):
    """What the interlocking offers the line for one onderpost."""

    # In the hoofdpost, by group name (the subgroup's, for a gekoppeld seinteken): picks the CHR, which
    # then holds. It must be closed for 40 ms. While it stays closed the command is sent again and again.
    starts: Mapping[str, Condition]
    # In the hoofdpost, by element name, or by (group name, element name) where groups differ: closed for +.
    elements: Mapping[str | tuple[str, str], Condition]
    # In the hoofdpost: the startknop that goes with Controle signalering.
    startknop: Condition
    # In the onderpost, by K relay: closed for a mark, which picks the K relay. The line makes the K relays.
    indications: Mapping[str, Condition]
    # In the onderpost: feeds its CVL relays and its transmitters.
    supply: Condition


class Terminals(Struct, frozen=True):
    """The switches are closed while they are worked."""

    posts: Mapping[str, PostTerminals]
    herroepen: Condition
    controle_signalering: Condition
    herstel_commando: Condition
    herstel_signalering: Condition
    omschakelen_draaggolf: Condition  # closed in the reserve position
    supply: Condition  # the hoofdpost's 28 V battery, which feeds its CVL relays and lamps
    mains: Condition  # what the HP POR watches; without it the line runs on from the battery


class Lamps(Struct, frozen=True):
    """Circuits for the panel. They use no wires."""

    zenden: Condition
    ontvangen: Condition
    ontvangen_from: Mapping[str, Condition]  # by onderpost
    stroomvoorziening: Condition  # closed while the supply is disturbed
    zoemer: Condition


def chr_of(command: Command) -> str:
    """Up while the command waits for the line."""
    return f"{HP} {command.post_number}-{command.label} {'ACHR' if command.subgroup else 'CHR'}"


def lcr_of(command: Command) -> str:
    """Up while the command is on the line; for a gekoppeld seinteken, during its second cycle."""
    return f"{HP} {command.post_number}-{command.label} {'BLCR' if command.subgroup else 'LCR'}"


def alcr_of(command: Command) -> str:
    """Up during the first cycle of a gekoppeld seinteken."""
    return f"{HP} {command.post_number}-{command.number} ALCR"


def bchr_of(command: Command) -> str:
    """Up from the first cycle of a gekoppeld seinteken until the second has begun."""
    return f"{HP} {command.post_number}-{command.label} BCHR"


def control_name(post_number: int) -> str:
    """Starts the names of the CHR and LCR that send Controle signalering to an onderpost."""
    return f"{HP} {post_number}-CS"


def unchanged(channel: Channel, group: IndicationGroup) -> str:
    """The CHR in the onderpost: down while the group waits for the line."""
    return f"{channel.post.name} sign {channel.number_in_post}-{group.number} CHR"


def modulator_of(channel: Channel) -> str:
    """In the onderpost: up for a space."""
    return f"{channel.post.name} sign MS{channel.number_in_post}R"


def receiver_of(channel: Channel) -> str:
    """In the hoofdpost: up for a mark."""
    return f"{HP} R{channel.number}R"


def taken(command: Command) -> Condition:
    """Closed for 100 ms or more as the command gets the line, before any element is read: picks the RCSR.

    For a gekoppeld seinteken this is at the start of the first cycle, so that both cycles tell of one route.
    """
    starting = back(f"{HP} CY") & back(f"{HP} C10")
    if command.subgroup:
        return front(bchr_of(command)) & front(alcr_of(command)) & starting
    return front(lcr_of(command)) & starting


def executing(command: Command, kind: Kind) -> Contact:
    """Closed for 120 ms once the whole command has come in: first for the rest, then for the signals."""
    return front(f"{command.post.name} {command.label} {'UPR' if kind is Kind.SIGNAL else 'UR'}")


def register(post: str, number: int) -> str:
    """Up in the onderpost when this element has come in as a +, until the command has been carried out."""
    return f"{post} E{number}"


def received(table: CodeTable, post: str, element: str, plus: bool, group: str | None = None) -> Condition:
    """Closed for 120 ms in the onderpost when the element has come in as + or -, in any group or one."""
    return parallel(
        executing(command, sent.kind) & Contact(register(post, number), plus)
        for command in table.commands
        if command.post.name == post and group in (None, command.name)
        for number, sent in command.elements.items()
        if sent.name == element
    )
