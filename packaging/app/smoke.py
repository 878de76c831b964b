"""Runs inside what was built: the window, an exercise, its chart, the manual, and every module.

It reads modules.txt in the folder that it is given, and leaves its pictures and report.json there.
"""

import importlib
import json
import os
import sys
import time
import traceback
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QEvent, QLibraryInfo, QObject, QPluginLoader, QSettings, QStandardPaths, QTimer
from PySide6.QtWidgets import QApplication

from nxtableau.cli import desktop
from nxtableau.files import library
from nxtableau.gui.course.debrief_page import DebriefPage
from nxtableau.gui.window import modes
from nxtableau.gui.window.main_window import MainWindow

_PAUSE = 200  # ms between two steps, in which the window draws


class Trial(QObject):
    def __init__(self, folder: Path, exercise: str) -> None:
        super().__init__()
        self._folder, self._exercise = folder, exercise
        self._report: dict[str, object] = {}

    def begin(self) -> None:
        self._window = next(each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow))
        self._steps = self._walk(self._window)
        self._window.installEventFilter(self)
        self._window.update()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            QTimer.singleShot(0, self._step)
        return False

    def _step(self) -> None:
        if next(self._steps, None):
            QTimer.singleShot(_PAUSE, self._step)
        else:
            (self._folder / "report.json").write_text(json.dumps(self._report), "utf-8")
            QApplication.exit()

    def _walk(self, window: MainWindow) -> Iterator[bool]:
        self._report = {"painted": time.time(), "cpu": time.process_time(), "from": library.__file__}
        assert not window.windowIcon().pixmap(32).isNull(), "Qt cannot draw the icons"
        yield window.grab().save(str(self._folder / "start.png"))
        window.open_file(library.locate(self._exercise), modes.DEMONSTRATION)
        assert window.session, window.mistake.text.text()
        window.session.set_paused(True)
        yield True
        yield window.grab().save(str(self._folder / "panel.png"))
        assert window.session.shift.run() == [], "the model answer fails"
        window.office.hand_in()
        assert isinstance(window.page, DebriefPage), "there is no debrief"
        for tab in range(window.page.tabs.count()):
            window.page.tabs.setCurrentIndex(tab)
            yield True
        from nxtableau.gui.course.chart import Chart

        chart = window.findChild(Chart)
        assert chart and chart.plot.listDataItems(), "the debrief has no chart of the train"
        yield chart.grab().save(str(self._folder / "chart.png"))
        yield self._manual()
        for module in (self._folder / "modules.txt").read_text("utf-8").split():
            importlib.import_module(module)
        _qt_parts()

    def _manual(self) -> bool:
        from nxtableau.gui.help.viewer import Manual

        manual = Manual(self._window)
        manual.open_page("window.md")
        assert len(manual.browser.toPlainText()) > 1000, "the manual is missing"
        return manual.grab().save(str(self._folder / "manual.png"))


def _qt_parts() -> None:
    """Those whose absence the program would pass over in silence."""
    from PySide6.QtMultimedia import QMediaDevices

    QMediaDevices.audioOutputs()
    assert Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath), "qtbase_nl.qm").is_file()
    if getattr(sys, "frozen", False):
        for plugin in Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath)).glob("*/*"):
            loader = QPluginLoader(str(plugin))
            assert loader.load(), loader.errorString()


def main(name: str, exercise: str) -> int:
    folder = Path(name)

    def give_up(_kind: object, error: BaseException, _trace: object) -> None:
        (folder / "error.txt").write_text("".join(traceback.format_exception(error)), "utf-8")
        os._exit(1)

    def begin() -> None:
        sys.excepthook = give_up  # once more, in case the program has set its own
        trial.begin()

    sys.excepthook = give_up
    # The files of whoever builds are left alone. Qt on Windows does not look at these variables.
    for variable in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "LOCALAPPDATA"):
        os.environ[variable] = str(folder / "user")
    QStandardPaths.setTestModeEnabled(os.name == "nt")
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder / "user"))
    app, trial = QApplication(["nxtableau"]), Trial(folder, exercise)
    QTimer.singleShot(0, app, begin)
    return desktop.main([])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
