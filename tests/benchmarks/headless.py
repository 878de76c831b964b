"""Benchmarks without the window."""

import time

from msgspec.structs import replace

from nxtableau.plan.timetable import Service
from nxtableau.relays.trace import Trace
from nxtableau.training.box import Box
from nxtableau.units import HOUR, MINUTE
from tests.benchmarks.dispatcher import Dispatcher
from tests.support import waalwijk


def busy_hour():
    """Waalwijk with a train each way every three minutes, every other one stopping."""
    plan = waalwijk()
    services = []
    for number, (origin, destination, platform) in enumerate([("A4", "A16", "1"), ("A18", "A2", "2")], 1):
        services.append(Service(f"440{number}", origin, destination, 0, platform, 0))
        services.append(Service(f"80{number}", origin, destination, 3 * MINUTE, length=270))
    started = time.process_time()
    box = Box(plan, timetable=replace(plan.timetable, services=tuple(services), repeat=6 * MINUTE))
    changes = Trace(box.engine, box.clock).changes
    Dispatcher(box).work_until(HOUR)
    seconds = time.process_time() - started
    trains = len(box.log.of_kind("train leaves"))
    yield f"An hour of Waalwijk ({trains} trains, {len(changes)} relay changes)", seconds, "s", 2
