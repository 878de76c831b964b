"""Starts the program's window."""

import gc
import os
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QMessageLogContext, Qt, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication, QMessageBox

from nxtableau import __version__
from nxtableau.gui.language import set_language
from nxtableau.gui.saving.mishap import Mishaps
from nxtableau.gui.window import placement, theme
from nxtableau.gui.window.main_window import MainWindow
from nxtableau.gui.window.settings import Settings
from nxtableau.training.scenario import Scenario

_NO_WINDOW = 2  # exit status


def run_window(scenario: Scenario | None, panel: str | None, other: Path | None = None) -> int:
    """Without a scenario it opens on the start screen. `panel` overrides each file's own panel type.

    `other` is a saved shift or a handout to open.
    """
    app = _application()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # or Ctrl+C in the terminal would wait for Qt
    app.screenRemoved.connect(lambda _screen: placement.gather_windows())
    window = open_window(scenario, panel)
    sys.excepthook = Mishaps(window).hear
    if other:
        window.open_file(other)
    window.resumer.offer_autosave()
    gc.freeze()  # or each full collection would go through it all again, and cost a frame
    gc.enable()
    status = app.exec()
    sys.excepthook = sys.__excepthook__
    del window
    return status


def open_window(scenario: Scenario | None, panel: str | None) -> MainWindow:
    """For a program that has its QApplication already."""
    settings = Settings()
    set_language(settings.language)
    theme.apply()
    window = MainWindow(settings, scenario, panel)
    window.show()
    return window


def complain(text: str) -> None:
    """In place of a window, for a start that has no terminal to print on."""
    _application()
    theme.apply()
    box = QMessageBox(QMessageBox.Icon.Warning, "nxtableau", "\n".join(text.splitlines()[:12]))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()


def _application() -> QApplication:
    if isinstance(app := QApplication.instance(), QApplication):
        return app
    warnings: list[str] = []

    # Qt aborts when it cannot open a display; this handler is the only chance to leave with a message.
    def hear(kind: QtMsgType, _context: QMessageLogContext, text: str) -> None:
        if kind == QtMsgType.QtFatalMsg:
            print(f"nxtableau: cannot open a window. {_why_no_window(warnings)}", file=sys.stderr, flush=True)
            os._exit(_NO_WINDOW)
        warnings.append(text)

    qInstallMessageHandler(hear)
    app = QApplication(["nxtableau"])
    qInstallMessageHandler(None)
    app.setApplicationName("nxtableau")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("nxtableau")
    return app


def _why_no_window(warnings: list[str]) -> str:
    without = "'nxtableau run', 'check' and 'render' need no display."
    if platform := os.environ.get("QT_QPA_PLATFORM", "").replace("xcb", ""):
        return f"Qt cannot start on '{platform}'. Unset QT_QPA_PLATFORM and try again."
    if sys.platform != "linux":
        return f"Qt says: {' '.join(warnings)} Install nxtableau again."
    display = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    if not display:
        return f"There is no display. Start it from a graphical desktop; {without}"
    import ctypes  # only here, since every start would pay for it

    try:
        ctypes.CDLL(
            str(Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath), "platforms/libqxcb.so"))
        )
    except OSError as error:
        return f"Qt lacks a system library ({error}). Install it; the README lists the packages."
    return f"The display '{display}' does not answer. Start it from a graphical desktop; {without}"
