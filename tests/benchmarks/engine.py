"""The relay engine against SimPy, on the same network and the same recorded input."""

import time

import simpy

from nxtableau.cli.common import open_scenario
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine
from nxtableau.training.box import Box
from nxtableau.units import HOUR
from tests.benchmarks.dispatcher import Dispatcher

_ROUNDS = 7


class _Timeouts:
    """SimPy at its cheapest: bare timeouts with a callback."""

    def __init__(self):
        self._env = simpy.Environment()
        self._channels = {}
        self.listen = self._channels.__setitem__

    def after(self, delay, channel, payload=None):
        event, handler = self._env.timeout(delay, payload), self._channels[channel]
        event.callbacks.append(lambda event: handler(event.value))
        return event

    def cancel(self, event):
        if event:
            event.callbacks.clear()

    def run_until(self, time):
        self._env.run(time)


class _Processes(_Timeouts):
    """SimPy as its manual teaches: a move is a process, interrupted when the coil changes back."""

    def after(self, delay, channel, payload=None):
        return self._env.process(self._move(delay, self._channels[channel], payload))

    def _move(self, delay, handler, payload):
        try:
            yield self._env.timeout(delay)
        except simpy.Interrupt:
            return
        handler(payload)

    def cancel(self, process):
        if process:
            process.interrupt()


def _record(layout):
    plan = open_scenario(layout).plan
    box, inputs = Box(plan, timetable=plan.timetable), []
    set_input = box.engine.set_input

    def note(name, closed):
        if box.engine.is_up(name) != closed:
            inputs.append((box.now, name, closed))
        set_input(name, closed)

    inputs += [(0, name, box.engine.is_up(name)) for name in box.network.inputs]
    box.engine.set_input = note
    Dispatcher(box).work_until(HOUR)
    return box.network, inputs


def _replay(network, inputs, clock):
    engine, changes, waiting = Engine(network, clock), [], iter(inputs)
    engine.relay_listeners.append(lambda name, _: changes.append(name))

    def feed(entry):
        engine.set_input(*entry[1:])
        if following := next(waiting, None):
            clock.after(following[0] - entry[0], "input", following)

    clock.listen("input", feed)
    clock.after(0, "input", next(waiting))
    started = time.process_time()
    clock.run_until(2 * HOUR)
    return changes, time.process_time() - started


def against_simpy():
    for layout in ("molenbroek", "veenlijn"):
        network, inputs = _record(layout)
        clocks = Clock, _Processes, _Timeouts
        runs = [[_replay(network, inputs, clock()) for clock in clocks] for _ in range(_ROUNDS)]
        changes = runs[0][0][0]
        assert all(moved == changes for moved, _ in runs[0]), "all must move the same relays in turn"
        own, processes, timeouts = (
            min(seconds for _, seconds in column) for column in zip(*runs, strict=True)
        )
        yield f"Relay changes, {layout}", len(changes) / own / 1000, "thousand a second", None
        yield "  against SimPy's processes", processes / own, "times", (1.5, None)
        yield "  against SimPy's bare timeouts", timeouts / own, "times", None
