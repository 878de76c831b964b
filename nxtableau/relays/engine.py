"""Runs a network on the clock."""

import random
from collections import defaultdict, deque
from collections.abc import Callable

from nxtableau.relays.clock import Clock
from nxtableau.relays.contacts import Condition
from nxtableau.relays.gates import Gates
from nxtableau.relays.network import Network

RelayListener = Callable[[str, bool], None]
OutputListener = Callable[[str, str], None]

_RESTLESS_SAMPLE = 500


class Engine:
    """Delays are inertial: a coil that changes back before its time is up does not move the relay."""

    def __init__(self, network: Network, clock: Clock) -> None:
        self.network = network
        self.relay_listeners: list[RelayListener] = []
        self.output_listeners: list[OutputListener] = []
        self.restless_listeners: list[Callable[[list[str]], None]] = []
        self._clock = clock
        self._gates = Gates(network.inputs | {name: r.normally_up for name, r in network.relays.items()})
        self._pending: dict[str, int] = {}
        self._times = {name: (r.timing.drop, r.timing.pick) for name, r in network.relays.items()}
        self._stuck: dict[str, bool] = {}
        self._watchers: defaultdict[str, list[OutputListener]] = defaultdict(list)
        self._changes_since_input = 0
        self._restless_after = 20 * len(network.relays) + 1000
        self._restless: set[str] = set()

        for name, wire in network.wires.items():
            self._gates.add_wire(name, wire)
        self._coils = {name: self._gates.add_end(name, r.coil) for name, r in network.relays.items()}
        self._circuits = {
            name: [(state, self._gates.add_end(name, circuit)) for state, circuit in output.states.items()]
            for name, output in network.outputs.items()
        }
        self._relay_at = {gate: name for name, gate in self._coils.items()}
        self._output_at = {gate: name for name, states in self._circuits.items() for _, gate in states}
        self._come_to_rest()
        self.outputs = {name: self._output_state(name) for name in network.outputs}

        clock.listen("relay", self._move)

    def _come_to_rest(self) -> None:
        """Before time starts. `normally_up` decides for stick relays; the others follow their coils."""
        preset = {name: r.at_start for name, r in self.network.relays.items() if r.at_start is not None}
        waiting = deque(self.network.relays)
        for _ in range(self._restless_after):
            if not waiting:
                waiting += [n for n, c in preset.items() if self._gates.conducts(c) != self._gates.up[n]]
            if not waiting:
                break
            name = waiting.popleft()
            if name in preset:
                wanted = self._gates.conducts(preset[name])
            else:
                wanted = self._gates.is_closed(self._coils[name])
            if wanted != self._gates.up[name]:
                waiting += [self._relay_at[g] for g in self._gates.move(name, wanted) if g in self._relay_at]
        for name in (*waiting, *preset):
            self._review(name)

    def is_up(self, name: str) -> bool:
        return self._gates.up[name]

    def conducts(self, condition: Condition) -> bool:
        return self._gates.conducts(condition)

    def moves_at(self, relay: str) -> int | None:
        """When it will pick or drop, if its coil stays as it is."""
        return self._clock.time_of(self._pending[relay]) if relay in self._pending else None

    def vary_times(self, share: float, chance: random.Random) -> None:
        """Gives each relay times of its own, as real ones have."""
        for name, times in self._times.items():
            if not self.network.relays[name].timing.tuned:
                drop, pick = (round(ms * chance.uniform(1 - share, 1 + share)) for ms in times)
                self._times[name] = drop, pick

    def watch(self, output: str, listener: OutputListener) -> None:
        self._watchers[output].append(listener)

    def set_input(self, name: str, closed: bool) -> None:
        if self._gates.up[name] != closed:
            self._changes_since_input = 0
            self._follow(self._gates.move(name, closed))

    def stick(self, relay: str, up: bool | None) -> None:
        """Jams a relay up or down whatever its coil does; None frees it."""
        if up is None:
            self._stuck.pop(relay, None)
        else:
            self._stuck[relay] = up
        self._review(relay)

    def is_stuck(self, relay: str) -> bool:
        return relay in self._stuck

    def is_contact_broken(self, owner: str, source: str) -> bool:
        return (owner, source) in self._gates.broken

    def set_contact_broken(self, owner: str, source: str, broken: bool) -> None:
        self._follow(self._gates.set_broken(owner, source, broken))

    def _review(self, name: str) -> None:
        wanted = self._stuck.get(name)
        if wanted is None:
            wanted = self._gates.is_closed(self._coils[name])
        if wanted == self._gates.up[name]:
            if name in self._pending:
                self._clock.cancel(self._pending.pop(name))
        elif name not in self._pending:
            self._pending[name] = self._clock.after(self._times[name][wanted], "relay", name)

    def _move(self, name: str) -> None:
        del self._pending[name]
        up = not self._gates.up[name]
        touched = self._gates.move(name, up)
        for listener in self.relay_listeners:
            listener(name, up)
        self._follow(touched)
        self._changes_since_input += 1
        if self._changes_since_input > self._restless_after:
            self._note_restless(name)

    def _follow(self, touched: list[int]) -> None:
        for gate in touched:
            if gate in self._relay_at:
                self._review(self._relay_at[gate])
            else:
                self._refresh(self._output_at[gate])

    def _output_state(self, name: str) -> str:
        for state, gate in self._circuits[name]:
            if self._gates.is_closed(gate):
                return state
        return self.network.outputs[name].rest

    def _refresh(self, name: str) -> None:
        state = self._output_state(name)
        if state != self.outputs[name]:
            self.outputs[name] = state
            for listener in (*self._watchers.get(name, ()), *self.output_listeners):
                listener(name, state)

    def _note_restless(self, name: str) -> None:
        """Names, once, the relays that keep moving although no input has changed."""
        sampled = self._changes_since_input - self._restless_after
        if sampled < _RESTLESS_SAMPLE:
            self._restless.add(name)
        elif sampled == _RESTLESS_SAMPLE:
            names, self._restless = sorted(self._restless), set()
            for listener in self.restless_listeners:
                listener(names)
