"""An error that nobody foresaw: the shift is stopped and saved, and a report is offered."""

import sys
import traceback
from contextlib import suppress
from functools import partial
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from PySide6 import __version__ as qt_version
from PySide6.QtCore import QObject, QTimer

from nxtableau.files.error_report import save_report
from nxtableau.gui.saving import folders
from nxtableau.gui.window.file_dialog import ask_file
from nxtableau.names import Refused
from nxtableau.training.past.saved import SavedShift

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow


class Mishaps(QObject):
    """`hear` is for `sys.excepthook`, which is where Qt sends whatever a slot raises."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._told: list[str] = []
        self._busy = False

    def hear(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        text = "".join(traceback.format_exception(kind, error, trace))
        if self._busy or (text in self._told and self._window.mistake.isVisible()):
            return  # an error in painting comes again with every frame
        self._busy = True
        self._told = [*self._told[-9:], text]
        if session := self._window.session:
            session.paused = True  # pausing properly would first run on, into the same error
        QTimer.singleShot(0, self, self._tell)

    def _tell(self) -> None:
        window = self._window
        try:
            with suppress(Exception):
                if window.session:
                    window.session.pace_changed.emit()
            saved = self._record()
            text = self.tr("A report file helps the makers to mend it; it holds the error and the shift.")
            window.mistake.say(
                self.tr("Something has gone wrong in nxtableau"),
                f"{self._keep(saved)} {text}".strip(),
                (self.tr("Save a report..."), partial(self._report, saved)),
                (self.tr("Close"), window.mistake.hide),
            )
        except Exception:
            if sys.stderr:
                print(self._told[-1], file=sys.stderr)
        finally:
            self._busy = False

    def _record(self) -> SavedShift | None:
        """The examiner may be the very part that fails."""
        for with_debrief in (True, False) if self._window.keeper.can_save else ():
            with suppress(Exception):
                return self._window.keeper.record(with_debrief=with_debrief)
        return None

    def _keep(self, saved: SavedShift | None) -> str:
        if saved is None:
            return ""
        try:
            path = folders.put_aside(saved)
        except Refused as refusal:
            return self.tr("The shift could not be saved: {reason}").format(reason=refusal)
        self._window.settings.add_recent(path)
        return self.tr("The shift is saved under Recent files, as {file}.").format(file=path.name)

    def _report(self, saved: SavedShift | None) -> None:
        window, suggested = self._window, Path(folders.documents(), "nxtableau-report.zip")
        try:
            if path := ask_file(window, self.tr("Save a report"), self.tr("Reports"), suggested):
                save_report(path, self._told, f"PySide6 {qt_version}", saved)
                window.mistake.hide()
                window.statusBar().showMessage(self.tr("The report is saved as {file}.").format(file=path))
        except Refused as refusal:
            again = self.tr("Save elsewhere..."), partial(self._report, saved)
            window.mistake.say(self.tr("The report has not been saved"), str(refusal), again)
