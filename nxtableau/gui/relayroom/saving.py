"""Asks where to save a drawing or a recording, and writes it."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QMenu, QPushButton, QWidget

from nxtableau.files.output import write_file
from nxtableau.gui.window.widgets import command
from nxtableau.names import Refused


class Saver(QObject):
    told = Signal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._folder = Path.home()

    def button(self, makers: Mapping[str, Callable[[], bytes]], name: Callable[[], str]) -> QPushButton:
        """With an entry for each file ending in `makers`."""
        made = QPushButton(self.tr("Sa&ve as"))
        menu = QMenu(made)
        made.setMenu(menu)
        for suffix, make in makers.items():
            menu.addAction(command(menu, f"{suffix.upper()}...", partial(self._save, suffix, make, name)))
        return made

    def _save(self, suffix: str, make: Callable[[], bytes], name: Callable[[], str]) -> None:
        data = make()  # now, for the box runs on behind the dialog
        if path := self.ask_where(re.sub(r"[^\w+-]+", "-", name()), suffix):
            try:
                write_file(path, data)
            except Refused as refusal:
                self.told.emit(self.tr("Not saved: {reason}").format(reason=refusal))
            else:
                self._folder = path.parent
                self.told.emit(self.tr("Saved as {file}.").format(file=path))

    def ask_where(self, name: str, suffix: str) -> Path | None:
        kind = f"{suffix.upper()} (*.{suffix})"
        dialog = QFileDialog(self._window, self.tr("Save"), str(self._folder), kind)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        dialog.selectFile(f"{name}.{suffix}")
        path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        return path
