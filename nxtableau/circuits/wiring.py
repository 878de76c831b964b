"""The bench on which the circuits are wired, and the names they share."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from msgspec import Struct

from nxtableau.circuits.controls import MIDDLE, PRESSED, Control
from nxtableau.circuits.relay_types import J, RelayType
from nxtableau.circuits.route_locks import RouteLocks
from nxtableau.plan import terminals
from nxtableau.plan.approaches import aankondigingen
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PanelType
from nxtableau.plan.parts import Lie, Step, Turn, WisselEnd
from nxtableau.plan.routes import Exit, RouteMap
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, Contact, back, front, parallel, series
from nxtableau.relays.network import Network, Relay

DARK, SILENT, SOUNDING = "dark", "silent", "sounding"


class Checks(Struct):
    """Contacts that a piece of equipment adds to the circuits of every route over a step."""

    prepare: Condition = CLOSED  # in the voorbereiding
    detect: Condition = CLOSED  # in the 2e voltooiing
    safety: Condition = CLOSED  # in the BGZR
    clear: Condition = CLOSED  # in the HR


class Wiring:
    def __init__(self, plan: Plan, panel: PanelType) -> None:
        self.plan = plan
        self.panel = panel
        self.map = RouteMap(plan)
        self.locks = RouteLocks(self.map)
        self.aankondigingen = aankondigingen(self.map)
        self.network = Network()
        self.controls: dict[str, Control] = {}
        self.bulbs: dict[str, dict[str, str]] = {}  # lamp, colour: the input that is its filament
        self.circuit = ""
        self.at_panel: set[str] = set()  # the inputs, relays and outputs that are not outside
        self.indications: dict[str, Condition] = {}  # what each K relay of an onderpost repeats
        # What the 1e voltooiing offers to each NR and RR, whose other coil is in the key circuit.
        self.route_commands: defaultdict[str, list[Condition]] = defaultdict(list)
        self.spot_commands: defaultdict[tuple[str, Lie], list[Condition]] = defaultdict(list)  # by wissel
        self.checks: defaultdict[Step, Checks] = defaultdict(Checks)
        self.lr_contacts: defaultdict[str, list[Condition]] = defaultdict(list)  # by wissel end
        self.key_contacts: defaultdict[str, list[Condition]] = defaultdict(list)  # by wissel
        self.white_aspects: defaultdict[str, list[Condition]] = defaultdict(list)  # by signal
        self.signal_contacts: defaultdict[str, list[Condition]] = defaultdict(list)  # in a BGZR or block HR
        self.end_contacts: defaultdict[Step, list[Condition]] = defaultdict(list)  # for an AXR to pick
        self.first_voltooiing: dict[Step, Condition] = {}
        self.no_route_over: dict[Step, Condition] = {}
        self._tegensein_of = {exit.tegensein.name for exit in self.map.exits.values() if exit.tegensein}

    def relay(
        self, name: str, kind: RelayType, coil: Condition, *, up: bool = False, element: str = ""
    ) -> Contact:
        feed = self._supply(name, kind.feed, outside=kind.outside)
        element = element or name.rpartition(" ")[0] or name.removesuffix("PR")
        return self.network.add_relay(
            Relay(name, feed & coil, kind.timing, up, self.circuit, element, kind.vital)
        )

    def _supply(self, name: str, feed: str | None, *, outside: bool) -> Condition:
        """Notes on which side of a CVL a part would be, and gives its supply there."""
        if not outside:
            self.at_panel.add(name)
            if feed and self.is_remote(name):
                return front(terminals.HOOFDPOST_FEED)
        return self.feed(name, feed) if feed else CLOSED

    def feed(self, element: str, feed: str) -> Contact:
        return front(self.plan.station_of(element).part(feed))

    def common(self, element: str, relay: str) -> Contact:
        """A relay of which this element's station has one."""
        return front(self.plan.station_of(element).own(relay))

    def is_remote(self, element: str) -> bool:
        return self.plan.station_of(element).onderpost

    def indication(self, name: str, state: Condition, kind: RelayType = J, *, up: bool = False) -> Condition:
        """A K relay: it tells the panel of a state outside, by cable or else over the CVL."""
        return self.reported(name, state) if self.is_remote(name) else self.relay(name, kind, state, up=up)

    def reported(self, name: str, state: Condition) -> Condition:
        """The same, where a station that is worked locally needs no relay for it."""
        if not self.is_remote(name):
            return state
        self.indications[name] = state
        self.at_panel.add(name)
        return front(name)

    def wire(self, purpose: str, step: Step, condition: Condition) -> Condition:
        where = self.plan.track(step).section or "spoor"
        return self.network.add_wire(
            f"{purpose} {where}.{step.track + 1}{'+' if step.forward else '-'}", condition
        )

    def lamp(
        self,
        name: str,
        states: Mapping[str, Condition],
        feed: str | None = terminals.CONTROL_FEED,
        *,
        outside: bool = False,
    ) -> None:
        """A lamp with one bulb for each colour among its states."""
        colours = dict.fromkeys(state.split()[0] for state in states)
        bulbs = self.bulbs[name] = {colour: f"gloeidraad {name} {colour}" for colour in colours}
        for bulb in bulbs.values():
            self.network.add_input(bulb, closed=True)
        self.at_panel.update(() if outside else bulbs.values())
        supply = self._supply(name, feed, outside=outside)
        lit = {state: supply & circuit & front(bulbs[state.split()[0]]) for state, circuit in states.items()}
        self.network.add_output(name, lit, DARK)

    def show(self, name: str, states: Mapping[str, Condition], rest: str) -> None:
        """An output on the panel that is no lamp."""
        self.at_panel.add(name)
        self.network.add_output(name, states, rest)

    def sounder(self, name: str, circuit: Condition) -> None:
        self.show(name, {SOUNDING: circuit}, SILENT)

    def control(self, kind: str, element: str, positions: Mapping[str, tuple[str, ...]], rest: str) -> None:
        """`positions` names the contacts that each position closes; see `contact`."""
        inputs = {
            p: tuple(contact(kind, element, c).source for c in closes) for p, closes in positions.items()
        }
        control = Control(kind, element, inputs, rest)
        self.controls[control.name] = control
        for name in dict.fromkeys(name for closes in inputs.values() for name in closes):
            self.network.add_input(name, closed=name in inputs[rest])
            self.at_panel.add(name)

    def button(self, kind: str, element: str) -> Contact:
        self.control(kind, element, {MIDDLE: (), PRESSED: (PRESSED,)}, MIDDLE)
        return contact(kind, element, PRESSED)

    def switch(self, kind: str, element: str, positions: tuple[str, ...], rest: str) -> dict[str, Contact]:
        self.control(kind, element, {position: (position,) for position in positions}, rest)
        return {position: contact(kind, element, position) for position in positions}

    def checks_on(self, tracks: Iterable[int]) -> list[Checks]:
        return [self.checks[Step(track, forward)] for track in tracks for forward in (True, False)]

    def unlocked(self, tracks: Iterable[int]) -> Condition:
        """No route is locked over these tracks, either way."""
        steps = (Step(track, forward) for track in tracks for forward in (True, False))
        return series(self.no_route_over.get(step, CLOSED) for step in steps)

    def not_held(self, step: Step) -> Condition:
        """No route is locked this way through this step's section."""
        return series(map(front, self.locks.along(step)))

    def axr(self, exit: Exit) -> str:
        """Named after the first tegensein (NX book 5.5.2), or after the eindknop where there is none."""
        return f"{exit.tegensein.name} AXR" if exit.tegensein else f"{exit.name} EAXR"

    def passed_from_behind(self, signal: str) -> str:
        """The relay that is up while a route is prepared against this signal."""
        return f"{signal} AXR" if signal in self._tegensein_of else f"{signal} AXPR"

    def no_route_against(self, signal: str) -> Condition:
        step = self.plan.signals[signal].step
        return back(self.passed_from_behind(signal)) if self.map.covers(step.reversed) else CLOSED

    def command(self, end: WisselEnd, lie: Lie) -> str:
        """Coupled ends have an NR each, and share the RR."""
        return f"{end.name} NR" if lie is Lie.NORMAL else f"{end.wissel} RR"

    def command_on_the_spot(self, end: WisselEnd, lie: Lie, circuit: Condition) -> None:
        """In an onderpost this steers the wissel directly, and the hoofdpost hears of it afterwards."""
        if self.is_remote(end.name):
            self.spot_commands[end.wissel, lie].append(circuit)
        else:
            self.route_commands[self.command(end, lie)].append(circuit)

    def available(self, end: WisselEnd, lie: Lie) -> Condition:
        """The wissel is not commanded the other way."""
        return series(back(self.command(other, lie.other)) for other in self.plan.wissels[end.wissel].ends)

    def routed(self, turn: Turn) -> Condition:
        """At a trailing wissel, current on the preferred leg picks the YR, which shuts out the other."""
        end = turn.wissel
        if end is None or turn.facing or f"{end.name} YR" not in self.network.relays:
            return CLOSED
        return Contact(f"{end.name} YR", turn.lie is end.preferred)

    def first_section(self, signal: str) -> str | None:
        return self.plan.track(self.plan.signals[signal].step).section

    def afrijden(self, signal: str) -> Condition:
        """Opens for a moment as a train enters the first section, and not as it leaves."""
        if not self.first_section(signal):
            return CLOSED
        return back(f"{signal} DSTKR") | front(f"{signal} DSTKPR")

    def automatic(self, signal: str) -> tuple[Condition, Condition]:
        """The front and back contact of the LUPR, or what takes their place in a unit without one."""
        if self.plan.signals[signal].automatic:
            return front(f"{signal} LUPR"), back(f"{signal} LUPR")
        return OPEN, CLOSED

    def coupled_through(self, signal: str) -> Condition:
        """Closed for a moment when a route is doorgekoppeld past this signal."""
        return front(f"{signal} DKR") if self.plan.signals[signal].doorkoppelen else OPEN

    def worked(self, signal: str) -> Condition:
        return parallel(front(f"{signal} {kind}") for kind in ("GLPR", "CGLPR"))


def contact(kind: str, element: str, name: str) -> Contact:
    return front(f"{kind} {element} {name}")


def tpr(section: str) -> str:
    return f"{section}PR"


def steered(wissel: str, lie: Lie) -> Contact:
    """The WZKR remembers the last command: up for normal."""
    return Contact(f"{wissel} WZKR", lie is Lie.NORMAL)
