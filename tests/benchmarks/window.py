"""Benchmarks of the real window. Each runs in a program of its own, which this file also is."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

_IDLE_SECONDS = 10


def probe(module, *arguments):
    """What that module prints as JSON, run with settings of its own. It also gets the time of its launch."""
    with tempfile.TemporaryDirectory() as folder:
        settings = {"XDG_CONFIG_HOME": folder, "XDG_DATA_HOME": folder}
        command = [sys.executable, "-m", module, *arguments, str(time.time())]
        settings["PYTHONDONTWRITEBYTECODE"] = ""  # an installed program has its bytecode
        return json.loads(subprocess.check_output(command, env=os.environ | settings).splitlines()[-1])


def peak_memory():
    """In MiB. Not by getrusage, which starts from the peak of the process that launched this one."""
    status = Path("/proc/self/status").read_text(encoding="ascii")
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def first_paint():
    names = "empty", "bare", "waalwijk", "molenbroek"
    runs = [[probe(__spec__.name, name, "paint") for name in names] for _ in range(21)]
    _, bare, waalwijk, molenbroek = map(statistics.median, zip(*runs, strict=True))
    # Round by round, since a shared machine changes its pace between rounds.
    to_empty, to_bare = (statistics.median(run[2] / run[n] for run in runs) for n in (0, 1))
    yield "Start to first paint, a bare PySide6 window with a graphics view", bare, "s", None
    yield "Start to first paint, waalwijk", waalwijk, "s", 1
    yield "  against the bare window", to_bare, "times", 2.5
    yield "  against a window with nothing in it", to_empty, "times", None
    yield "Start to first paint, molenbroek", molenbroek, "s", 2


def live_panel():
    found = probe(__spec__.name, "waalwijk", "live")
    yield "Memory at its peak, with sound", found["memory"], "MiB", 150
    yield "Idle, with two lamps flashing", found["idle"], "% of a core", 3
    yield "Relay to repainted lamp, slowest of 40", found["lamp"], "ms", 50


def _probe(layout, what, launched):
    if layout in ("bare", "empty"):
        _bare(layout == "empty", what, launched)

    from nxtableau.cli import common
    from nxtableau.cli.main import main

    @contextmanager
    def needing_qt():
        """Qt is loaded when the program loads it, since every import after that costs more."""
        yield
        _application(lambda window: window.page.panels.desk.viewport(), what, launched)

    common.needing_qt = needing_qt
    sys.exit(main([layout]))


def _bare(empty, what, launched):
    from PySide6.QtWidgets import QMainWindow

    app = _application(lambda window: window if empty else window.centralWidget().viewport(), what, launched)
    window = QMainWindow()
    if not empty:
        from PySide6.QtCore import Qt
        from PySide6.QtWidgets import QGraphicsScene, QGraphicsView

        scene = QGraphicsScene(window)
        scene.addText("nxtableau").setDefaultTextColor(Qt.GlobalColor.darkGray)
        window.setCentralWidget(QGraphicsView(scene))
    window.resize(1366, 768)
    window.show()
    app.exec()


def _application(watched_in, what, launched):
    from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
    from PySide6.QtWidgets import QApplication, QMainWindow

    painted = []

    class Painted(QObject):
        def eventFilter(self, _watched, event):
            if event.type() == QEvent.Type.Paint:
                QTimer.singleShot(0, lambda: painted.append(time.time()))  # once the painting is done
            return False

    class Application(QApplication):
        def exec(self):
            """In place of the program's own event loop."""
            window = next(each for each in self.topLevelWidgets() if isinstance(each, QMainWindow))
            watched_in(window).installEventFilter(Painted(window))
            while not painted:
                self.processEvents()
            found = painted[0] - launched if what == "paint" else _live(window, painted, run_for)
            print(json.dumps(found), flush=True)
            os._exit(0)

    def run_for(seconds):
        loop = QEventLoop()
        QTimer.singleShot(round(seconds * 1000), loop.quit)
        loop.exec()

    return Application(["nxtableau"])


def _live(window, painted, run_for):
    from nxtableau.training.actions import Action

    session = window.session
    session.act(Action("occupy", "sectie B18T"))  # sounds the buzzer, so the sound library is loaded
    run_for(2)
    for action in [
        Action("clear", "sectie B18T"),
        *(Action("remove train", n) for n in session.box.traffic.due),
    ]:
        session.act(action)
    run_for(1)
    delays = []
    for verb in ("press", "pull") * 20:
        painted.clear()
        due = time.time() + (0.035 if verb == "press" else 0.019)  # the GLPR's time
        lit = []
        session.box.engine.output_listeners.append(listener := lambda *_, lit=lit: lit.append(time.time()))
        session.act(Action(verb, "beginknop 4"))
        run_for(0.4)
        session.box.engine.output_listeners.remove(listener)
        delays.append(next(moment for moment in painted if moment > lit[0]) - due)

    session.act(Action("fault", "wissel 3", "trailed"))
    session.act(Action("fault", "gelijkrichter 12V", "failed"))
    run_for(1)
    painted.clear()
    before = time.process_time()
    run_for(_IDLE_SECONDS)
    idle = (time.process_time() - before) / _IDLE_SECONDS * 100
    assert not session.paused and len(painted) > 2 * _IDLE_SECONDS, "the lamps must really flash"
    memory = peak_memory()
    return {"idle": idle, "lamp": max(delays) * 1000, "memory": memory}


if __name__ == "__main__":
    _probe(sys.argv[1], sys.argv[2], float(sys.argv[3]))
