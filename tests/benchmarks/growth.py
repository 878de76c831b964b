"""Time and memory of whole shifts, with the examiner and the relay history: ten times as large or as long."""

import tracemalloc
from functools import partial
from pathlib import Path

from nxtableau.files.scenario import from_text
from nxtableau.training.shift import Shift
from nxtableau.units import HOUR
from tests.benchmarks.cvl import waalwijks
from tests.benchmarks.dispatcher import Dispatcher
from tests.benchmarks.timing import compare, seconds

_MOST = 12


def ten_times_the_stations():
    yield from _compare("stations", (waalwijks(1, "no"), 2), (waalwijks(10, "no"), 2))


def ten_times_the_hours():
    yield from _compare("hours", (waalwijks(1), 2), (waalwijks(1), 20))


def _compare(what, small, large):
    small, large = ((*shift, _run(*shift)) for shift in (small, large))
    *_, ratio = compare(partial(seconds, _run, *small), partial(seconds, _run, *large), 10)
    yield f"Ten times the {what}", ratio, "times the time", _MOST
    yield f"Ten times the {what}", _bytes(*large) / _bytes(*small), "times the memory", _MOST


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


def _bytes(text, hours, actions):
    tracemalloc.start()
    _run(text, hours, actions)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
