"""Benchmarks of the relay room. Times are of the processor, so other programs disturb them little."""

import itertools
import json
import statistics
import subprocess
import sys
import time

from nxtableau.cli.common import open_scenario
from nxtableau.relays.clock import Clock
from nxtableau.relays.contacts import back
from nxtableau.relays.engine import Engine
from nxtableau.relays.network import Network, Relay, Timing
from nxtableau.relays.trace import History
from nxtableau.training.relayroom.racks import real_relays
from nxtableau.training.shift import Shift
from nxtableau.units import HOUR
from tests.benchmarks.dispatcher import Dispatcher

_STRIPS = 50


def _ms(do, times=1):
    found = []
    for _ in range(times):
        began = time.process_time()
        do()
        found.append((time.process_time() - began) * 1000)
    return found


def fifty_strips():
    """The busiest relays of an hour on the CVL line, and then fifty codegevers that never stop."""
    shift = Shift(open_scenario("veenlijn"))
    Dispatcher(shift.box).work_until(HOUR)
    relays = sorted(real_relays(shift.box.network), key=lambda name: len(shift.history.times(name)))
    yield from _redraws("Veenlijn", shift.history, relays[-_STRIPS:])

    network, clock = Network(), Clock()
    for number in range(_STRIPS):
        network.add_relay(Relay(f"{number} CT", back(f"{number} CT"), Timing(300 + number, 300)))
    history = History(Engine(network, clock), clock)
    clock.run_until(HOUR)
    yield from _redraws("flashing", history, list(network.relays))


def _redraws(what, history, relays):
    from PySide6.QtWidgets import QApplication

    from nxtableau.gui.relayroom.band import Band

    app = QApplication.instance() or QApplication(["nxtableau"])
    band = Band(history, lambda time: time)
    band.resize(1600, 900)
    band.show_relays(relays)
    band.show()
    app.processEvents()
    assert band.scroller.maximum() == 0, "all strips must be in view"
    begins = itertools.count(0, 100)

    def redraw():
        band.move_to(next(begins), HOUR)
        band.draw(HOUR)
        band.grab()

    times = _ms(redraw, 41)[1:]
    band.close()
    changes = sum(len(history.times(relay)) for relay in relays)
    label = f"{len(relays)} strips over an hour, {what} ({changes} changes)"
    yield f"{label}, median redraw", statistics.median(times), "ms", 33
    yield f"{label}, slowest of 40", max(times), "ms", 33


def closed_room():
    """All that the relay room adds to a start: its door, the menu entries, and an empty history."""
    runs = [json.loads(subprocess.check_output([sys.executable, "-m", __spec__.name])) for _ in range(3)]
    yield "Start-up spent on the closed relay room", min(run["closed"] for run in runs), "ms", 10
    yield "Of the room, pyqtgraph and numpy, loaded at the start", runs[0]["loaded"], "modules", 0
    yield "Opening the relay room of Molenbroek", min(run["opening"] for run in runs), "ms", None


def _probe():
    from PySide6.QtWidgets import QApplication, QMenu

    import nxtableau.gui.window.clock_bar  # noqa: F401  (the window needs these anyway)

    app = QApplication(["nxtableau"])
    (closed,) = _ms(lambda: __import__("nxtableau.gui.relayroom.opening"))
    from nxtableau.gui.relayroom.opening import Door
    from nxtableau.gui.window.main_window import MainWindow
    from nxtableau.gui.window.settings import Settings

    window = MainWindow(Settings(), open_scenario("molenbroek"))
    window.show()
    app.processEvents()
    loaded = sum(name.endswith(("pyqtgraph", "numpy", "relayroom.room")) for name in sys.modules)
    box, menu = window.session.box, QMenu()
    closed += _ms(lambda: (Door(window).add_to(menu, menu), History(box.engine, box.clock)))[0]
    (opening,) = _ms(lambda: window.relay_room.enter().grab())
    return {"closed": closed, "loaded": loaded, "opening": opening}


if __name__ == "__main__":
    print(json.dumps(_probe()), flush=True)
