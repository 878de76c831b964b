"""The approach relays and the XR, which is up while no train is coming: chapters 2 to 4."""

from collections.abc import Mapping

from nxtableau.circuits.overweg import balans
from nxtableau.circuits.overweg.cabinet import Cabinet, delay_relay, slow_to_drop
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.plan import terminals
from nxtableau.plan.approaches import (
    DELAY_RELAY,
    FIRST_RELAY,
    Aankondiging,
    Approach,
    TrackApproaches,
    Working,
    compass,
    guard,
)
from nxtableau.plan.overwegen import YELLOW_AHEAD
from nxtableau.plan.parts import Step, Turn
from nxtableau.plan.stretches import Stretch
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, series
from nxtableau.units import SECOND


def prepare(w: Wiring, aankondiging: Aankondiging) -> None:
    """No signal clears towards a road whose aankondiging is bridged: 2.5."""
    for track in aankondiging.tracks:
        for approach in track.approaches:
            checks = w.checks[approach.last.step]
            if track.working is Working.BALANS:
                checks.safety &= back(balans.opposing_relay(w, track, approach))
            if aankondiging.overweg.sleutelschakelaar:
                checks.safety &= back(terminals.sleutelschakelaar(track.track.name))


class Approaches:
    """`behind` has, for each stretch at a signal, the relay that is up while no train is before that."""

    def __init__(self, cabinet: Cabinet, held: Mapping[str, Condition]) -> None:
        self.behind: dict[Stretch, Condition] = {}
        self._cabinet = cabinet
        self._w = cabinet.w
        self._held = held
        self._xr = front(f"{cabinet.name} XR")

    def wire_xr(self, aankondiging: Aankondiging) -> None:
        cabinet, x = self._cabinet, self._cabinet.name
        middles, approaches = zip(*map(self._wire_track, aankondiging.tracks), strict=True)
        self._w.circuit = "overweg aankondiging"
        clear = series((*middles, *approaches))
        if cabinet.overweg.vooraankondiging:
            xar = cabinet.relay(f"{x} XAR", clear)
            xater = cabinet.relay(f"{x} XATER", xar, delay_relay(YELLOW_AHEAD / 2))
            xatepr = cabinet.relay(f"{x} XATEPR", xater, delay_relay(YELLOW_AHEAD / 2))
            clear = series(middles) & (xar | xatepr & self._xr)
        cabinet.relay(f"{x} XR", clear)

    def _wire_track(self, track: TrackApproaches) -> tuple[Condition, Condition]:
        """The contacts of its middensectie, and those of its approaches."""
        w, cabinet = self._w, self._cabinet
        w.circuit = "overweg aankondiging"
        middle: Condition = front(tpr(track.track.section))
        key: Condition = OPEN
        if cabinet.overweg.sleutelschakelaar:
            key = w.network.add_input(terminals.sleutelschakelaar(track.track.name))
        at_once, contacts = [], []
        for approach in track.approaches:
            ar, contact = self._wire_approach(track, approach)
            at_once.append(ar)
            contacts.append(contact | self._going(track, approach))
        if track.working is Working.BALANS:
            return middle, series(contacts) & balans.wire(cabinet, track, at_once) | key
        return middle | key, series(contacts) | key

    def _going(self, track: TrackApproaches, approach: Approach) -> Condition:
        """Closed while a train in this approach is moving away from the road."""
        if track.working is Working.BALANS:
            return front(balans.opposing_relay(self._w, track, approach))
        if track.working is Working.LINKERSPOOR and track.end:
            inwards = approach.last.step in self._w.plan.open_line(track.end.step)
            return front(f"{track.end.name} {'OFR' if inwards else 'IFR'}")
        return OPEN

    def _wire_approach(self, track: TrackApproaches, approach: Approach) -> tuple[Condition, Condition]:
        """The relay that drops with the first axle, and the approach's contacts in the XR."""
        cabinet, name = self._cabinet, f"{track.track.name} {approach.compass}"
        clear = self._clear(track, approach.last)
        if approach.delay_relays:
            last = ar = cabinet.relay(f"{name}PAR", clear, slow_to_drop(round(FIRST_RELAY * SECOND)))
            for count in range(approach.delay_relays):
                kind = ("TER", "TEPR", f"TEP{count}R")[min(count, 2)]
                last = cabinet.relay(f"{name}PA{kind}", last, delay_relay(DELAY_RELAY))
            # A road that is closed already must not open for the few seconds of the delay.
            contacts = ar | last & self._xr
        else:
            contacts = ar = cabinet.relay(f"{name}AR", clear)
        if approach.long:
            long = f"{name}{'L' if approach.delay_relays else 'P'}AR"
            contacts &= cabinet.relay(long, self._clear(track, approach.long)) | self._xr
        return ar, contacts

    def _clear(self, track: TrackApproaches, last: Stretch) -> Condition:
        w, clear = self._w, dict[Stretch, Condition]()
        for stretch in last.all():
            upstream = series(away(turn) | clear[earlier] for turn, earlier in stretch.before)
            if signal := guard(w.plan, stretch):
                relay = f"{signal.name} {compass(w.plan, stretch.step)}AR"
                self.behind[stretch] = self._cabinet.relay(self._cabinet.unused(relay), upstream)
                upstream = self.behind[stretch] | self.not_let_past(signal.name)
            section = w.plan.track(stretch.step).section
            own = CLOSED if section == track.track.section else self._detection(stretch)
            bridge = (
                OPEN if stretch.guarded or stretch.step.track in track.line else self._no_route(stretch.step)
            )
            name = self._cabinet.unused(f"nadering {track.track.name} {section or 'spoor'}.")
            clear[stretch] = w.network.add_wire(name, own & upstream | bridge)
        return clear[last]

    def _detection(self, stretch: Stretch) -> Condition:
        """Track without any counts as occupied."""
        plan = self._w.plan
        if not (section := plan.track(stretch.step).section):
            return OPEN
        # The contact sits where the section begins, so that a wissel in it that lies away bridges it: 4.3 c.
        goes_on = {plan.track(earlier.step).section for _, earlier in stretch.before} == {section}
        return CLOSED if goes_on and stretch.guarded else front(tpr(section))

    def not_let_past(self, signal: str) -> Condition:
        """Closed while a train before this signal is none of the road's concern."""
        unlocked = self._w.no_route_over.get(self._w.plan.signals[signal].step, OPEN)
        return self._held.get(signal, OPEN) | (unlocked if signal in self._w.plan.worked_signals else OPEN)

    def _no_route(self, step: Step) -> Condition:
        """Where no route runs this way, a train is known to be going by the route that brought it."""
        w = self._w
        return w.no_route_over[step] if w.map.covers(step) else w.network.opposite(w.not_held(step.reversed))


def away(turn: Turn) -> Condition:
    """A front contact, so a wissel that is not detected counts as lying both ways."""
    return front(f"{turn.wissel.wissel} {turn.lie.other.letter}WCR") if turn.wissel else OPEN
