import os
import subprocess
import sys

import pytest

from nxtableau.gui import app

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")

OPEN_AND_CLOSE = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from nxtableau.cli.main import main

app = QApplication([])
QTimer.singleShot(0, lambda: print(*[w.windowTitle() for w in app.topLevelWidgets() if w.isVisible()]))
QTimer.singleShot(0, app.closeAllWindows)
status = main(["waalwijk"])
late = ("PySide6.QtMultimedia", "nxtableau.gui.instructor", "pyqtgraph")
print([name for name in late if name in sys.modules])
sys.exit(status)
"""


def python(*arguments, without=()):
    environment = {name: value for name, value in os.environ.items() if name not in without}
    return subprocess.run(
        [sys.executable, *arguments], env=environment, capture_output=True, text=True, timeout=60
    )


def test_the_command_opens_a_station_without_loading_sound_or_the_desk():
    result = python("-c", OPEN_AND_CLOSE)
    assert (result.returncode, result.stdout.splitlines()) == (0, ["Waalwijk - nxtableau", "[]"])
    assert "Traceback" not in result.stderr


@linux_only
def test_no_display_is_a_message_and_not_an_abort():
    result = python(
        "-m", "nxtableau", without=("DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM")
    )
    assert result.returncode == 2
    assert result.stderr.startswith("nxtableau: cannot open a window. There is no display.")


@linux_only
def test_a_missing_library_is_named(monkeypatch):
    def missing(_path):
        raise OSError("libxcb-icccm.so.4: cannot open shared object file")

    monkeypatch.delenv("QT_QPA_PLATFORM")
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr("ctypes.CDLL", missing)
    assert "libxcb-icccm.so.4" in app._why_no_window([])
