"""The direction of the open line: B-voorschrift VI, II (22) and (30), and NX book 5.5.3.

Each protected line has an IFR, up while its direction is towards this station, and an OFR for away from it.
"""

from msgspec.structs import replace

from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan import terminals
from nxtableau.plan.parts import End, EndKind, LineKind
from nxtableau.relays.contacts import Condition, Contact, back, front, parallel, series
from nxtableau.relays.network import Timing

# Turning the direction runs down the whole line and back.
_DOWN_THE_LINE = replace(B, timing=Timing(pick=4000, drop=B.timing.drop))


def protected_ends(w: Wiring) -> list[End]:
    return [end for end in w.plan.ends.values() if end.protection is not LineKind.ONE_WAY]


def block_direction(end: End, *, inwards: bool) -> Condition:
    """When the block signals for one direction may clear."""
    set_this_way = front(f"{end.name} {'IFR' if inwards else 'OFR'}")
    right_running = end.protection is LineKind.LINKERSPOOR and inwards == (end.kind is EndKind.ENTRY)
    return set_this_way | front(f"{end.name} UITR") if right_running else set_this_way


def prepare(w: Wiring) -> None:
    for exit in w.map.exits.values():
        if (end := exit.line_to) and end.protection is not LineKind.ONE_WAY:
            may_leave = front(f"{end.name} {'XHR' if end.protection is LineKind.ENKELSPOOR else 'OFR'}")
            w.checks[exit.step].prepare &= may_leave
            w.checks[exit.step].safety &= may_leave


def wire(w: Wiring) -> None:
    for end in protected_ends(w):
        e, steps = end.name, w.plan.open_line(end.step)
        sections = filter(None, (w.plan.track(step).section for step in steps))
        w.relay(f"{e} BTPR", B, series(front(tpr(section)) for section in sections), up=True)
        not_prepared = series(back(w.axr(x)) for x in w.map.exits.values() if x.line_to is end)
        no_route = series(w.no_route_over[s.reversed] for s in steps if w.map.covers(s.reversed))
        w.relay(f"{e} XLR", B, not_prepared & no_route, up=True)
        sends = w.network.add_input(terminals.neighbour_sends(e))
        (_wire_enkelspoor if end.protection is LineKind.ENKELSPOOR else _wire_linkerspoor)(w, end, sends)
        states = {"in": front(f"{e} IFR"), "uit": front(f"{e} OFR")}
        w.network.add_output(terminals.direction(e), states, "geen")


def _wire_enkelspoor(w: Wiring, end: End, sends: Contact) -> None:
    """The first to set a route has the line, until it is clear again."""
    e = end.name
    occupied, free = back(f"{e} BTPR"), front(f"{e} BTPR") & front(f"{e} XLR") & back(f"{e} OFR")
    # Slow to drop, so that the neighbour's train has the line before his signal lets go of it.
    w.relay(f"{e} IFR", B.slowed(drop=True), sends & free | front(f"{e} IFR") & (sends | occupied))
    w.relay(f"{e} OFR", B, back(f"{e} IFR") & (back(f"{e} XLR") | front(f"{e} OFR") & occupied))
    on_line = {step.track for step in w.plan.open_line(end.step)}
    grendels = series(front(f"{g.name} GCR") for g in w.plan.grendels.values() if on_line & set(g.tracks))
    w.relay(f"{e} XHR", B, back(f"{e} IFR") & grendels, up=True)
    w.lamp(f"rijrichtingslampje {e}", {"red": back(f"{e} XHR")})


def _wire_linkerspoor(w: Wiring, end: End, sends: Contact) -> None:
    """The switch is with the post that sends trains onto the left track: ours for an entry."""
    e, ours = end.name, end.kind is EndKind.ENTRY
    right, left = (f"{e} IFR", f"{e} OFR") if ours else (f"{e} OFR", f"{e} IFR")
    free, taken = front(f"{e} BTPR") & front(f"{e} XLR"), back(f"{e} BTPR") | back(f"{e} XLR")
    if ours:
        switch = w.switch("rijrichtingsschakelaar", e, ("rechts", "links"), "rechts")
        off = w.switch("schakelaar UIT", e, ("in", "uit"), "in")
        to_left, switch_off, may_turn = switch["links"], off["uit"], free & back(sends.source)
    else:
        to_left, switch_off, may_turn = sends, w.network.add_input(terminals.neighbour_switches_off(e)), free
    uitr = front(f"{e} UITR")
    stays_left = front(f"{e} LZR") & parallel((to_left, taken, uitr))
    lzr = w.relay(f"{e} LZR", B.slowed(drop=True), to_left & may_turn | stays_left)
    w.relay(right, _DOWN_THE_LINE, back(f"{e} LZR") & back(left), up=True)
    w.relay(left, _DOWN_THE_LINE, lzr & back(right) & back(f"{e} UITR"))
    w.relay(f"{e} UITR", _DOWN_THE_LINE, switch_off & (front(left) | uitr) | uitr & back(f"{e} BTPR"))

    if not ours:
        w.lamp(f"rijrichtingslampje {e} uit", {"white": front(right)})
        w.lamp(f"rijrichtingslampje {e} in", {"white": front(left), "white flashing": uitr})
        return
    turning = to_left & back(left) | switch["rechts"] & back(right)
    states = {"red": taken | sends & front(right), "white flashing": turning & back(f"{e} UITR")}
    w.lamp(f"lampje rijrichtingsschakelaar {e}", states)
    # From the switch going back until the left direction is there again, only the UITSR remembers.
    was_off = w.relay(f"{e} UITSR", B, uitr | front(f"{e} UITSR") & back(left) & lzr)
    changing = switch_off & front(left) | off["in"] & was_off
    w.lamp(f"lampje UIT {e}", {"white": switch_off & uitr, "white flashing": changing})
