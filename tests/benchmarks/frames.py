"""Frame times of the real window at 60x. It runs in a program of its own, which this file also is."""

import gc
import json
import os
import sys
import time
from itertools import pairwise

from tests.benchmarks.dispatcher import Dispatcher
from tests.benchmarks.scale import largest
from tests.benchmarks.window import probe

_MINUTES = 30


def largest_layout_at_60x():
    name = largest()[0]
    for outside in ("panel", "panel and outside view"):
        found = probe(__spec__.name, name, outside)
        yield f"Frame time, {name} at 60x, {outside}, 99th percentile", found["slow"], "ms", 16
        yield "  median", found["median"], "ms", None


def rehearse(session, until):
    """Has the session do what a dispatcher did beforehand, whose own time is then not measured."""
    from nxtableau.training.shift import Shift

    rehearsal, box = Shift(session.shift.scenario).box, session.box
    Dispatcher(rehearsal).work_until(until)
    box.clock.listen("rehearsed", box.act)
    for when, action in rehearsal.actions:
        box.clock.after(when - box.now, "rehearsed", action)


def _probe(layout, shown):
    """A frame is all that the program does from one tick to the next: relays, trains, lists and painting."""
    from PySide6.QtWidgets import QApplication

    from nxtableau.cli.common import open_scenario
    from nxtableau.gui.app import open_window
    from nxtableau.units import MINUTE

    app = QApplication(["nxtableau"])
    window = open_window(open_scenario(layout), None)
    window.set_outside_visible("outside" in shown)
    session, box = window.session, window.session.box
    rehearse(session, _MINUTES * MINUTE)
    ticks = []
    session.ticked.connect(lambda: box.now > 2 * MINUTE and ticks.append(time.thread_time()))
    session.ticked.connect(lambda: box.now < _MINUTES * MINUTE or app.exit())
    session.set_speed(60)
    gc.freeze()  # as the real start does
    app.exec()
    assert len(box.log.of_kind("train leaves")) > 5, "trains must really run"
    frames = sorted((b - a) * 1000 for a, b in pairwise(ticks))
    return {"slow": frames[len(frames) * 99 // 100], "median": frames[len(frames) // 2]}


if __name__ == "__main__":
    print(json.dumps(_probe(*sys.argv[1:3])), flush=True)
    os._exit(0)
