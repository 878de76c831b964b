"""The CVL book's full system: 8 onderposten, each with 4 groups of commands and 6 of indications (1.4)."""

import itertools
import json
import os
import random
import sys
import tempfile
import time
from pathlib import Path

import yaml

from nxtableau.relays.trace import Trace
from nxtableau.training.box import Box
from nxtableau.units import HOUR, MINUTE, SECOND
from tests.benchmarks.dispatcher import Dispatcher
from tests.benchmarks.frames import rehearse
from tests.benchmarks.window import probe
from tests.cvl.bench import Bench, full_system
from tests.support import plan_from, waalwijk_text

_TARGET = HOUR / SECOND / 200
_NAMES = ("section", "platform", "approach", "from", "to")


def _moved(item, station, down):
    def change(key, value):
        if key in ("at", "via", "from", "to") and isinstance(value, list):
            return [value[0], float(value[1]) + down]
        if key in _NAMES:
            return [f"{station} {v}" for v in value] if isinstance(value, list) else f"{station} {value}"
        return value

    return {key: change(key, value) for key, value in item.items()}


def waalwijks(count, onderpost="yes"):
    """Each has Waalwijk's own timetable of 16 trains an hour."""
    one = yaml.load(waalwijk_text(), yaml.BaseLoader)
    line = {key: one[key] for key in ("format", "title", "panel", "rules")}
    line |= {"stations": {}, "tracks": [], "wissels": {}, "signals": {}, "ends": {}}
    line["timetable"] = one["timetable"] | {"trains": []}
    for place, letter in enumerate("abcdefghij"[:count]):
        station, down = f"W{letter}", 12 * place
        line["stations"][station] = {"title": f"Waalwijk {letter}", "onderpost": onderpost}
        line["tracks"] += [_moved(track, station, down) for track in one["tracks"]]
        for kind in ("wissels", "signals", "ends"):
            line[kind] |= {
                f"{station} {name}": _moved(item, station, down) for name, item in one[kind].items()
            }
        for train in one["timetable"]["trains"]:
            line["timetable"]["trains"].append(
                _moved(train, station, 0) | {"number": f"{place + 1}{train['number']}"}
            )
    return yaml.safe_dump(line, sort_keys=False)


def full_line_with_trains():
    plan = plan_from(waalwijks(8))
    box = Box(plan, timetable=plan.timetable)
    posts = box.interlocking.cvl.table.posts
    groups = f"{len(posts)} x {len(posts[0].commands)} and {len(posts[0].indications)} groups"
    changes = Trace(box.engine, box.clock).changes
    started = time.process_time()
    Dispatcher(box).work_until(HOUR)
    seconds = time.process_time() - started
    trains = len(box.log.of_kind("train leaves"))
    yield f"An hour of CVL, {groups} ({trains} trains, {len(changes)} relay changes)", seconds, "s", _TARGET


def line_that_never_rests():
    """The line alone at its limit: commands without a pause, and every channel in every cycle."""
    bench, chance = Bench(full_system()), random.Random(0)
    started = time.process_time()
    while bench.clock.now < 10 * MINUTE:
        command = chance.choice(bench.table.commands)
        bench.start(
            command.post.name,
            command.name,
            [e.name for e in command.elements.values() if chance.random() < 0.5],
        )
        for post in bench.table.posts:
            truth = f"true {chance.choice(chance.choice(post.indications))}"
            bench.set(truth, not bench.engine.is_up(truth))
        bench.run(1850)
    seconds = (time.process_time() - started) * HOUR / bench.clock.now
    yield "An hour of the line alone, never at rest", seconds, "s", _TARGET


def window_at_60x():
    """In a program of its own, which this file also is."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "layout.yaml"
        path.write_text(waalwijks(8), encoding="utf-8")
        found = probe(__spec__.name, path)
    yield "CVL at 60x with the line monitor open, time lost", found["lost"], "%", 2
    yield "CVL at 60x with the line monitor open, 19 frames in 20", found["frame"], "ms", 100


def _probe(path):
    from PySide6.QtWidgets import QApplication

    from nxtableau.cli.common import open_scenario
    from nxtableau.gui.app import open_window

    app = QApplication(["nxtableau"])
    window = open_window(open_scenario(path), None)
    window.open_line_monitor()
    window.line_monitor.everything.setChecked(True)
    session, box = window.session, window.session.box
    rehearse(session, 20 * MINUTE)
    app.processEvents()
    frames, first = [], box.now
    session.ticked.connect(lambda: frames.append(time.monotonic()))
    session.ticked.connect(lambda: box.now < 20 * MINUTE or app.exit())
    session.set_speed(60)
    app.exec()
    assert len(window.line_monitor.recorder.cycles) > 100, "the line must really be at work"
    gaps = sorted(b - a for a, b in itertools.pairwise(frames))
    lost = 1 - (box.now - first) / SECOND / 60 / (frames[-1] - frames[0])
    return {"lost": max(0, lost) * 100, "frame": gaps[len(gaps) * 19 // 20] * 1000}


if __name__ == "__main__":
    print(json.dumps(_probe(sys.argv[1])), flush=True)
    os._exit(0)
