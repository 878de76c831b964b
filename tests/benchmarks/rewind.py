"""An 8-hour shift on the Veenlijn: saved, resumed, and rewound to random moments."""

import json
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from nxtableau.cli.common import open_scenario
from nxtableau.files import shifts
from nxtableau.files.autosave import Autosave
from nxtableau.training.examiner.debrief import Mode
from nxtableau.training.past.saved import record
from nxtableau.training.past.timeline import SPACING, Timeline
from nxtableau.training.shift import Shift
from nxtableau.units import HOUR, MINUTE, SECOND
from tests.benchmarks.dispatcher import Dispatcher
from tests.benchmarks.timing import seconds
from tests.benchmarks.window import peak_memory
from tests.support import do

_LENGTH = 8 * HOUR
_TARGET = 0.5


class _LineDispatcher(Dispatcher):
    """Gives the CVL time to answer, and takes off a train that he has got stuck."""

    def __init__(self, box):
        super().__init__(box)
        self._asked, self._moved = {}, {}

    def _is_free(self, route):
        box, signal = self.box, route.begin
        if (
            box.now - self._asked.get(signal, -MINUTE) < MINUTE
            or not box.outside.aspects[signal.name].is_stop
        ):
            return False
        self._asked[signal] = box.now
        if box.state(f"seinlampje {signal.name}") != "dark":
            self.cancel(signal)
        return super()._is_free(route)

    def _route(self, signal, driver):
        """Westbound trains take the loops, so that most can cross."""
        end = self.box.plan.ends[driver.train.service.destination].step.reversed
        routes = [r for r in self._from[signal.name] if end in {r.exit.step, *self._onward[r.exit.step]}]
        pick = min if int(driver.train.service.number) % 2 else max
        return pick(routes, key=lambda route: list(route.wissels.values()).count("reverse"), default=None)

    def _prepared(self, route):
        return True

    def work_a_minute(self):
        box = self.box
        self.work_until(box.now + MINUTE)
        for number, driver in list(box.traffic.drivers.items()):
            since = self._moved.setdefault((number, driver.train.odometer), box.now)
            if box.now - max(since, driver.ready_at) > 6 * MINUTE:
                do(box, "remove train", number)
                self._moved.clear()


def _moments(count):
    """Half of them just before a checkpoint, where the most has to be played again."""
    chance = random.Random(0)
    anywhere = [chance.randrange(_LENGTH) for _ in range(count)]
    return [moment if place % 2 else moment - moment % SPACING - 1 for place, moment in enumerate(anywhere)]


def eight_hours_on_the_cvl_line():
    shift = Shift(open_scenario("veenlijn"))
    timeline, dispatcher = Timeline(shift), _LineDispatcher(shift.box)
    with tempfile.TemporaryDirectory() as folder:
        autosave, path = Autosave(Path(folder, "a.nxa"), shift, Mode.FREE), Path(folder, "a.nxd")
        checkpoints, autosaves = [], []
        while shift.box.now < _LENGTH:  # every other minute takes no checkpoint
            dispatcher.work_a_minute()
            checkpoints.append(seconds(timeline.keep_up))
            autosaves.append(seconds(autosave.update))
        trains = len(shift.box.log.of_kind("train leaves"))
        saving = seconds(lambda: shifts.save_shift(path, record(shift, Mode.FREE, shift.examiner.hand_in())))
        what = f"8 hours on the Veenlijn ({trains} trains through, {len(shift.deeds)} actions)"
        yield (
            f"Slowest of 100 jumps in {what}",
            max(seconds(timeline.seek, t) for t in _moments(100)),
            "s",
            _TARGET,
        )
        yield "A usual checkpoint", sorted(checkpoints)[len(checkpoints) * 3 // 4] * 1000, "ms", None
        yield "Slowest checkpoint", max(checkpoints) * 1000, "ms", None
        yield "Slowest autosave", max(autosaves) * 1000, "ms", None
        yield f"Saving it ({path.stat().st_size / 1e6:.1f} MB)", saving, "s", None
        settings = {"XDG_CONFIG_HOME": folder, "XDG_DATA_HOME": folder}
        output = subprocess.check_output(
            [sys.executable, "-m", __spec__.name, path], env=os.environ | settings
        )
    found = json.loads(output.splitlines()[-1])
    yield "Resuming it in the window", found["resume"], "s", None
    yield "Memory of that shift with its checkpoints, beyond a new one", found["memory"], "MiB", None
    yield "Opening the time slider", found["open"], "s", None
    yield "Slowest of 40 jumps in the window, painted", found["jump"], "s", _TARGET


def _probe(path):
    """In a program of its own, which this file also is."""
    from PySide6.QtCore import QEvent
    from PySide6.QtWidgets import QApplication

    from nxtableau.gui.app import open_window

    def painted(do, *arguments):
        do(*arguments)
        app.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        app.processEvents()
        window.repaint()

    def memory():
        return peak_memory()

    app = QApplication(["nxtableau"])
    window = open_window(open_scenario("veenlijn"), None)
    painted(window.start, None)
    before = memory()
    found = {"resume": seconds(painted, window.open_file, Path(path)), "memory": memory() - before}
    assert window.session.box.now >= _LENGTH - SECOND, "it must resume as it was recorded"
    found["open"] = seconds(painted, window.rewinder.look_back)
    return found | {"jump": max(seconds(painted, window.rewinder.go_to, moment) for moment in _moments(40))}


if __name__ == "__main__":
    print(json.dumps(_probe(sys.argv[1])), flush=True)
    os._exit(0)
