"""The relays that take a command over in the onderpost (CVL book 2.4), and its AGZR (5.3)."""

from msgspec.structs import replace

from nxtableau.circuits.ahead import look_ahead
from nxtableau.circuits.relay_types import J_OUTSIDE
from nxtableau.circuits.remote import names
from nxtableau.circuits.remote.groups import Group
from nxtableau.circuits.wiring import Wiring
from nxtableau.cvl.table import CodeTable
from nxtableau.cvl.terminals import received
from nxtableau.plan import terminals
from nxtableau.plan.parts import Lie, Signal, Step, Turn
from nxtableau.plan.stations import Station
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, Contact, back, front, parallel, series

# Magnetically held: it keeps its position without power.
_LATCHED = replace(J_OUTSIDE, feed=None)


def wire_detection(w: Wiring) -> dict[Step, Condition]:
    """From each step on, every wissel is detected as its WZR steers it, and so is every eiswissel."""

    def as_steered(n: str, lie: Lie) -> Condition:
        return Contact(names.wzr(n), lie is Lie.NORMAL) & front(f"{n} {lie.letter}WCR")

    def detected(turn: Turn) -> Condition:
        if turn.wissel is None:
            return CLOSED
        eisen = series(as_steered(eis.other, eis.other_lie) for eis in w.plan.eisen(turn))
        return as_steered(turn.wissel.wissel, turn.lie) & eisen

    unopposed = _wire_tegenseinen(w) if w.plan.rules.onderpost_checks_tegensein else {}
    return look_ahead(
        w, "agzr", lambda _: CLOSED, lambda step, rest: unopposed.get(step, CLOSED) & rest, detected
    )


def _wire_tegenseinen(w: Wiring) -> dict[Step, Condition]:
    """For each step past a first tegensein: no signal is commanded towards it from the other side.

    The BGZR does not look this far, and the voorbereiding knows nothing of a command that went astray.
    """
    free: dict[Step, Condition] = {}
    for step in w.map.steps:
        if signal := w.plan.main_signal_into(step):
            free[step] = back(f"{signal.name} AGZR") if w.is_remote(signal.name) else CLOSED
        else:
            ways = (free[earlier] | _steered_away(w, turn) for earlier, turn in w.map.before(step))
            free[step] = w.wire("tegensein", step, series(ways))
    return {
        step: free.get(step.reversed, CLOSED) for x in w.map.exits.values() for step in x.beyond_tegensein
    }


def _steered_away(w: Wiring, turn: Turn) -> Condition:
    if turn.wissel is None or not w.is_remote(turn.wissel.name):
        return OPEN
    return Contact(names.wzr(turn.wissel.wissel), turn.lie is Lie.REVERSE)


class CommandRelays:
    def __init__(
        self, w: Wiring, station: Station, table: CodeTable, detected: dict[Step, Condition]
    ) -> None:
        self._w = w
        self._station = station
        self._table = table
        self._detected = detected

    def wire(self, groups: list[Group]) -> None:
        for n in dict.fromkeys(n for group in groups for n in group.wissels):
            self._wire_wissel(n)
        for group in groups:
            for signal in group.signals:
                self._wire_signal(signal, group)
            for function in group.functions:
                plus, minus = self._received(function.relay)
                if function.sprung:
                    self._w.relay(function.relay, J_OUTSIDE.slowed(drop=True), plus)
                else:
                    at_rest = self._w.network.inputs[function.contact.source]
                    self._latch(function.relay, plus, minus, up=at_rest)

    def _received(self, element: str, group: str | None = None) -> tuple[Condition, Condition]:
        plus, minus = (received(self._table, self._station.name, element, p, group) for p in (True, False))
        return plus, minus

    def _latch(self, name: str, pick: Condition, drop: Condition, *, up: bool) -> None:
        w = self._w
        feed = w.feed(name, terminals.CONTROL_FEED)
        w.relay(name, _LATCHED, feed & pick | front(name) & w.network.opposite(feed & drop), up=up)

    def _wire_wissel(self, n: str) -> None:
        """A locked wissel lets a command pass it by."""
        w = self._w
        free = series(front(f"{end.name} LR") for end in w.plan.wissels[n].ends)
        on_the_spot = {lie: parallel(w.spot_commands[n, lie]) for lie in Lie}
        steer = {
            lie: free
            & (
                by_line & series(w.key_contacts[n]) & w.network.opposite(on_the_spot[lie.other])
                | on_the_spot[lie]
            )
            for lie, by_line in zip(Lie, self._received(names.wzr(n)), strict=True)
        }
        self._latch(names.wzr(n), steer[Lie.NORMAL], steer[Lie.REVERSE], up=True)

    def _wire_signal(self, signal: Signal, group: Group) -> None:
        w, s, gzr = self._w, signal.name, names.gzr(self._w.plan, signal)
        for kind in (names.GZXR, *[names.STZR] * names.has_stop_button(w.plan, signal)):
            plus, minus = self._received(kind, group.name)
            # The aspect, or STOP, cannot be changed under a signal that is already commanded.
            kept = front(f"{s} {kind}") & (w.network.opposite(minus) | front(gzr))
            w.relay(f"{s} {kind}", J_OUTSIDE, plus & back(gzr) | kept)
        stays: Condition = back(f"{s} GZXR") if w.plan.rules.on_sight_stays else OPEN
        if signal.automatic:
            on, off = self._received(names.LUZR, group.name)
            stays |= w.relay(f"{s} LUZR", J_OUTSIDE, on | front(f"{s} LUZR") & w.network.opposite(off))
        drive, stop = self._received(gzr)
        w.relay(gzr, J_OUTSIDE, (drive | front(gzr) & w.network.opposite(stop)) & (self._afrijden(s) | stays))
        w.relay(f"{s} AGZR", J_OUTSIDE, front(gzr) & self._detected[signal.step])

    def _afrijden(self, s: str) -> Condition:
        """Opens for a moment as a train enters the first section."""
        if not self._w.first_section(s):
            return CLOSED
        dstpr = self._w.relay(f"{s} DSTPR", J_OUTSIDE.slowed(pick=True, drop=True), front(f"{s} DSTR"))
        return back(f"{s} DSTR") | dstpr
