"""Time and memory of whole shifts, with the examiner and the relay history: ten times as large or as long."""

import math
import time
import tracemalloc
from pathlib import Path

from nxtableau.files.scenario import from_text
from nxtableau.training.shift import Shift
from nxtableau.units import HOUR
from tests.benchmarks.cvl import waalwijks
from tests.benchmarks.dispatcher import Dispatcher

_MOST = 12


def ten_times_the_stations():
    yield from _compare("stations", (waalwijks(1, "no"), 2), (waalwijks(10, "no"), 2))


def ten_times_the_hours():
    yield from _compare("hours", (waalwijks(1), 4), (waalwijks(1), 40))


def _compare(what, small, large):
    for measure, unit in ((_seconds, "time"), (_bytes, "memory")):
        yield f"Ten times the {what}", measure(*large) / measure(*small), f"times the {unit}", _MOST


def _run(text, hours, actions=None):
    """Without `actions` a dispatcher works; his own time grows with the plan, so it is left out."""
    box = Shift(from_text(text, Path("layout.yaml"))).box
    if actions is None:
        Dispatcher(box).work_until(hours * HOUR)
    for when, action in actions or ():
        box.advance(when - box.now)
        box.act(action)
    box.advance(hours * HOUR - box.now)
    assert len(box.log.of_kind("train leaves")) >= 4 * hours
    return box.actions


def _seconds(text, hours):
    actions, best = _run(text, hours), math.inf
    for _ in range(3):
        started = time.process_time()
        _run(text, hours, actions)
        best = min(best, time.process_time() - started)
    return best


def _bytes(text, hours):
    actions = _run(text, hours)
    tracemalloc.start()
    _run(text, hours, actions)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
