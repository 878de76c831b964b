"""Every state that Eikendonk's frame can reach, by any move that is free and by trains of any length.

A train comes once for each time that its signal is pulled; keeping a second one away is the block's task.
"""

from collections import defaultdict
from typing import NamedTuple

import pytest
from msgspec.structs import replace

from nxtableau.frame.build import build_frame
from nxtableau.frame.parts import Why
from nxtableau.plan.frame import Holding
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine
from tests.frame.station import eikendonk

# Read off the drawing: a signal, whether each wissel is reversed, and the sections to one past the rail.
WAYS = (
    ("A", {"1": False}, ("BT", "WS", "1T", "1S", "1AT")),
    ("A", {"1": True, "2": False}, ("BT", "WS", "1T", "2AT", "2T", "2S", "2BT")),
    ("A", {"1": True, "2": True}, ("BT", "WS", "1T", "2AT", "2T", "3S", "3AT")),
    ("B1", {"1": False}, ("1AT", "1S", "1T", "WS", "BT")),
    ("B2", {"1": True, "2": False}, ("2BT", "2S", "2T", "2AT", "1T", "WS", "BT")),
    ("B3", {"1": True, "2": True}, ("3AT", "3S", "2T", "2AT", "1T", "WS", "BT")),
)
SIGNALS = ("A", "B1", "B2", "B3")


class State(NamedTuple):
    up: frozenset  # the inputs and relays
    train: tuple | None = None  # its way, and the places of its tail and its head
    invited: bool = False


class Search:
    def __init__(self, frame, sealed=True):
        self.frame, self.clock = frame, Clock()
        network = frame.interlocking.network
        self.engine = Engine(network, self.clock)
        self.relays, self.parts = set(network.relays), (*network.inputs, *network.relays)
        self.controls = {
            name: control
            for name, control in frame.interlocking.controls.items()
            if control.kind != "zegel" or (not sealed and name == "zegel A")
        }
        self.start = State(self.settle())
        self.faults, self.cleared, self.before = set(), set(), defaultdict(list)
        waiting = [self.start]
        while waiting:
            state = waiting.pop()
            for after in self.moves(state):
                waiting += [] if after in self.before or after == self.start else [after]
                self.before[after].append(state)

    def settle(self):
        self.clock.run_until(self.clock.now + 60_000)
        self.up = frozenset(filter(self.engine.is_up, self.parts))
        return self.up

    def restore(self, state):
        if differing := self.up ^ state.up:
            for relay in self.relays:
                self.engine.stick(relay, relay in state.up)
            for name in differing - self.relays:
                self.engine.set_input(name, name in state.up)
            self.clock.run_until(self.clock.now + 60_000)
            for relay in self.relays:
                self.engine.stick(relay, None)
            assert self.settle() == state.up

    def moves(self, state):
        self.restore(state)
        engine, frame = self.engine, self.frame
        off = [signal for signal in SIGNALS if engine.outputs[f"sein {signal}"] == "green"]
        free = [name for name in self.controls if not frame.holding(frame.other_way(name, engine), engine)]
        ways = [
            place
            for place, (signal, lies, _) in enumerate(WAYS)
            if signal in off and all((f"wisselhandel {w}" in state.up) == lie for w, lie in lies.items())
        ]
        self.judge(state, off, free, ways)
        for name in free:
            yield self.work(state, name)
        if state.train:
            way, tail, head = state.train
            last = len(WAYS[way][2]) - 1
            for train in [(way, tail, head + 1)] * (head < last) + [(way, tail + 1, head)] * (tail < head):
                yield self.run(state, train)
            if tail == last:
                yield self.run(state, None)
        elif state.invited:
            yield from (self.run(state, (way, 0, 0)) for way in ways)

    def judge(self, state, off, free, ways):
        self.cleared.update(ways)
        if len(off) > 1 or len(ways) != len(off):
            self.faults.add("signal off without a way of its own")
        if any(f"wisselhandel {wissel}" in free for way in ways for wissel in WAYS[way][1]):
            self.faults.add("signal off over a free wissel")
        if any(f"seinhandel {signal}" not in free for signal in off):
            self.faults.add("signal cannot be put back")
        if state.train:
            _, lies, sections = WAYS[state.train[0]]
            if state.train[1] < len(sections) - 1 and any(f"wisselhandel {w}" in free for w in lies):
                self.faults.add("wissel free before the train is past")

    def work(self, state, name):
        self.restore(state)
        control, over = self.controls[name], name not in state.up
        self.engine.set_input(name, over)
        if control.kind == "wisselhandel":
            self.engine.set_input(f"controle {control.element} N", not over)
            self.engine.set_input(f"controle {control.element} R", over)
        if "pressed" in control.positions:
            self.settle()
            self.engine.set_input(name, False)
        invited = over and not state.train if control.kind == "seinhandel" else state.invited
        return State(self.settle(), state.train, invited)

    def run(self, state, train):
        self.restore(state)
        sections = WAYS[(train or state.train)[0]][2]
        for place, section in enumerate(sections):
            under = train is not None and train[1] <= place <= train[2]
            self.engine.set_input(f"wielen {section}", under)
            self.engine.set_input(f"spoorstroom {section}", not under)
        return State(self.settle(), train)

    def dead_ends(self):
        """The states from which the frame cannot be brought back to rest."""
        found, waiting = {self.start}, [self.start]
        while waiting:
            fresh = set(self.before[waiting.pop()]) - found
            found |= fresh
            waiting += fresh
        return set(self.before) - found


@pytest.mark.parametrize("holding", Holding)
def test_no_reachable_state_is_unsafe(holding):
    search = Search(build_frame(eikendonk(holding)))
    assert search.faults == ({"wissel free before the train is past"} if holding is Holding.NONE else set())
    assert search.cleared == set(range(len(WAYS)))
    assert search.dead_ends() == set()


def test_a_broken_seal_lifts_the_holding_but_not_the_locking():
    search = Search(build_frame(eikendonk(Holding.MAGNET_ON_LINIALEN)), sealed=False)
    assert search.faults == {"wissel free before the train is past"}


def test_the_search_notices_a_missing_nok():
    frame = build_frame(eikendonk(Holding.NONE))
    locks = {
        move: [
            lock for lock in locks if (move.control, lock.why) != ("wisselstraatkrukje B1-W", Why.BACK_FIRST)
        ]
        for move, locks in frame.locks.items()
    }
    assert "signal off over a free wissel" in Search(replace(frame, locks=locks)).faults
