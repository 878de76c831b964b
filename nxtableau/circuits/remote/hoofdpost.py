"""What starts a command in the hoofdpost, and what it says (CVL book 2.2, 5.1 and 5.2)."""

from collections.abc import Iterator

from msgspec.structs import replace

from nxtableau.circuits.controls import DOWN, PRESSED, UP
from nxtableau.circuits.relay_types import J
from nxtableau.circuits.remote import names
from nxtableau.circuits.remote.groups import Group
from nxtableau.circuits.remote.split import Function
from nxtableau.circuits.wiring import Wiring, contact, steered
from nxtableau.cvl.table import CodeTable, Command
from nxtableau.cvl.terminals import lcr_of, taken
from nxtableau.plan import terminals
from nxtableau.plan.parts import Lie, Signal
from nxtableau.plan.stations import Station
from nxtableau.relays.contacts import CLOSED, Condition, Contact, back, front, parallel
from nxtableau.relays.network import Timing

# Hangs on long enough to start the cancelling command, and not until the DSTKPR has picked.
_RCSR = replace(J, timing=Timing(pick=J.timing.pick, drop=80))
# Longer than a command and its answer take, and shorter than the 15 s of III (7) B.
_OUT_OF_CORRESPONDENCE = replace(J, timing=Timing(pick=12_000, drop=60))

_NOT_REVOKED = back(contact("schakelaar", names.HERROEPEN, PRESSED).source)


def elements(w: Wiring, groups: list[Group]) -> dict[str | tuple[str, str], Condition]:
    """Each is closed for a +."""
    found: dict[str | tuple[str, str], Condition] = {}
    for group in groups:
        sent = {signal: front(f"{signal.name} RCSR") for signal in group.signals}
        found |= {names.wzr(n): steered(n, Lie.NORMAL) for n in group.wissels}
        found |= {f.relay: front(f"{f.relay} SR") if f.sprung else f.contact for f in group.functions}
        found |= {names.gzr(w.plan, signal): rcsr for signal, rcsr in sent.items()}
        found[group.name, names.GZXR] = parallel(r & front(f"{s.name} GLPR") for s, r in sent.items())
        found[group.name, names.LUZR] = parallel(r & w.automatic(s.name)[0] for s, r in sent.items())
        calling = (r & front(f"{s.name} STPR") for s, r in sent.items() if names.has_stop_button(w.plan, s))
        found[group.name, names.STZR] = parallel(calling)
    return found


def wire_starts(w: Wiring, station: Station, groups: list[Group], table: CodeTable) -> dict[str, Condition]:
    """Routes always start by themselves. Keys and switches may have to wait for the startknop: II (10) h."""
    startknop = _wire_startknop(w, station) if station.startknoppen else None
    starts: dict[str, Condition] = {}
    done: set[str] = set()
    # A key takes the shortest seinteken that has its wissel.
    for group in sorted(groups, key=lambda group: len(table.command(station.name, group.name).elements)):
        command = table.command(station.name, group.name)
        ways = [way for signal in group.signals for way in _wire_signal(w, signal, command)]
        for n in (n for n in group.wissels if n not in done):
            ways.append(
                startknop & (_key_thrown(n) | _not_as_steered(n)) if startknop else _wire_key_start(w, n)
            )
        for function in group.functions:
            pressed = _wire_button(w, function, command) if function.sprung else None
            ways.append(startknop or pressed or _wire_change(w, f"{function.relay} PR", function.contact))
        done.update(group.wissels)
        starts[group.name] = parallel(ways)
    return starts


def _wire_startknop(w: Wiring, station: Station) -> Condition:
    """Closed for a moment, so that a button that is kept in does not keep the line to itself."""
    pressed = contact("startknop", station.name, PRESSED)
    late = w.relay(station.own("SKPR"), J.slowed(pick=True), pressed)
    return pressed & back(late.source) & back(contact("schakelaar", names.CONTROLE, PRESSED).source)


def _wire_change(w: Wiring, repeater: str, watched: Contact) -> Condition:
    """Closed for a moment whenever the contact has moved."""
    late = w.relay(repeater, J.slowed(pick=True, drop=True), watched)
    return watched & w.network.opposite(late) | w.network.opposite(watched) & late


def _wire_signal(w: Wiring, signal: Signal, command: Command) -> Iterator[Condition]:
    s = signal.name
    complete = front(f"{s} VTR")
    w.relay(f"{s} VTPR", J.slowed(pick=True), complete)
    waiting = w.relay(f"{s} RCR", J, complete & (back(f"{s} VTPR") | front(f"{s} RCR")) & _NOT_REVOKED)
    rcsr = w.relay(f"{s} RCSR", _RCSR, complete & (waiting & taken(command) | front(f"{s} RCSR")))
    yield waiting & back(f"{s} RCSR")
    # The onderpost has seen a train for itself, so that needs no command.
    yield rcsr & back(f"{s} VTR") & w.afrijden(s)
    if w.panel.keuzeknoppen:
        yield front(f"{signal.keuzeknoppen} HERR PBSR".lstrip()) & front(f"{s} PBPR")
    if signal.automatic:
        yield rcsr & complete & _wire_change(w, f"{s} LUPPR", front(f"{s} LUPR"))


def _key_thrown(n: str) -> Condition:
    return parallel(contact("wisselsleutel", n, position) for position in (UP, DOWN))


def _not_as_steered(n: str) -> Condition:
    return parallel(steered(n, lie) & back(f"{n} {lie.letter}KR") for lie in Lie)


def _wire_key_start(w: Wiring, n: str) -> Condition:
    """A route takes its own wissels along. A required one may also move with the key of another."""
    needs = [need for need in w.plan.requirements if need.other == n]
    keys = (n, *(w.plan.wissel_ends[need.end].wissel for need in needs))
    # A verzoekwissel may come free long after its route has gone out.
    by_itself = parallel(map(_key_thrown, keys)) if all(need.eis for need in needs) else CLOSED
    return by_itself & _wire_change(w, f"{n} WZKPR", steered(n, Lie.NORMAL))


def wire_correspondence(w: Wiring) -> None:
    for n in filter(w.is_remote, w.plan.wissels):
        _wire_oocr(w, n)


def _wire_oocr(w: Wiring, n: str) -> None:
    """A steering that was not obeyed, and that nothing asks for any more, gives way to the reported lie."""
    relays = dict.fromkeys(w.command(end, lie) for end in w.plan.wissels[n].ends for lie in Lie)
    by_route = parallel(feed for relay in relays for feed in w.route_commands[relay])
    w.relay(f"{n} ZPR", J, by_route | _key_thrown(n))
    at_odds = parallel(steered(n, lie) & front(f"{n} {lie.other.letter}KR") for lie in Lie)
    oocr = w.relay(f"{n} OOCR", _OUT_OF_CORRESPONDENCE, at_odds & back(f"{n} ZPR"))
    wzkr = w.network.relays[f"{n} WZKR"]
    # Latched, or the first command after a supply failure would throw every wissel of its group.
    latched = front(wzkr.name) & back(terminals.HOOFDPOST_FEED)
    coil = wzkr.coil & w.network.opposite(oocr & front(f"{n} RKR")) | oocr & front(f"{n} NKR") | latched
    w.network.relays[wzkr.name] = replace(wzkr, coil=coil)


def _wire_button(w: Wiring, function: Function, command: Command) -> Condition:
    """A press is kept until it has been sent once. Returns that it is waiting."""
    kept, going = f"{function.relay} SR", f"{function.relay} SPR"
    stick = front(kept) & (back(going) & _NOT_REVOKED | front(lcr_of(command)))
    w.relay(kept, J, function.contact | stick)
    w.relay(going, J, front(kept) & (taken(command) | front(going)))
    return front(kept) & back(going)
