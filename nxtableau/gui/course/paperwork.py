"""Debriefs into files and back."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QFileDialog

from nxtableau.files import debrief_html, results
from nxtableau.gui.course import store
from nxtableau.gui.language import current_language
from nxtableau.gui.saving.folders import documents
from nxtableau.gui.window.file_dialog import ask_file
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Debrief

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow


class Paperwork(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._folder = documents()

    def export(self, debrief: Debrief, suffix: str) -> None:
        if suffix == "nxd":
            self._window.keeper.save(ask_where=True)
            return
        path = self._ask_where(Path(results.result_name(debrief)).stem, suffix)
        if path is None:
            return
        try:
            if suffix == "pdf":
                from nxtableau.gui.course.pdf import write_pdf  # it brings pyqtgraph

                write_pdf(path, debrief, current_language())
            elif suffix == "html":
                debrief_html.write_html(path, debrief, current_language())
            else:
                results.save_result(path, debrief)
            self._saved(path)
        except Refused as refusal:
            self._window.show_mistake(self.tr("Not saved"), refusal)

    def export_results(self) -> None:
        """A row for each result in a folder; that of this computer's own trainees is offered first."""
        start = store.results_folder() if store.results_folder().is_dir() else self._folder
        folder = QFileDialog.getExistingDirectory(
            self._window, self.tr("The folder with the results"), str(start)
        )
        if not folder:
            return
        try:
            debriefs, unread = results.read_folder(Path(folder))
            if not debriefs:
                raise Refused(
                    "\n".join(
                        (self.tr("There are no results (*.nxr) in {folder}.").format(folder=folder), *unread)
                    )
                )
            if path := self._ask_where(self.tr("results"), "csv"):
                results.write_csv(path, debriefs, current_language())
                self._saved(path)
                if unread:
                    self._window.show_mistake(
                        self.tr("Saved, but without these files"), Refused("\n".join(unread))
                    )
        except Refused as refusal:
            self._window.show_mistake(self.tr("Not saved"), refusal)

    def open_result(self) -> None:
        window = self._window
        start = store.results_folder() if store.results_folder().is_dir() else self._folder
        kind = f"{self._kind('nxr')} (*.nxr)"
        name = QFileDialog.getOpenFileName(window, self.tr("Open a result"), str(start), kind)[0]
        try:
            if name and (debrief := results.load_result(Path(name))) and window.may_leave():
                window.start(None)
                window.show_debrief(debrief)
        except Refused as error:
            window.show_mistake(self.tr("{file} cannot be opened").format(file=Path(name).name), error)

    def _kind(self, suffix: str) -> str:
        return self.tr("Results") if suffix == "nxr" else suffix.upper()

    def _ask_where(self, name: str, suffix: str) -> Path | None:
        return ask_file(self._window, self.tr("Save"), self._kind(suffix), self._folder / f"{name}.{suffix}")

    def _saved(self, path: Path) -> None:
        self._folder = path.parent
        self._window.mistake.hide()
        self._window.statusBar().showMessage(self.tr("Saved as {file}.").format(file=path))
