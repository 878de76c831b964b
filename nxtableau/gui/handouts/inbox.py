"""Takes in what an instructor hands out, and removes it again."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox

from nxtableau.files import handouts
from nxtableau.files.handouts import Handout
from nxtableau.gui.handouts.drops import Drops
from nxtableau.gui.window.widgets import command, unmarked
from nxtableau.names import Refused

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow


class Inbox(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        # Queued, or the file manager would wait for the answer to any question.
        Drops(window).dropped.connect(self._open_dropped, Qt.ConnectionType.QueuedConnection)

    def add_to(self, menu: QMenu) -> None:
        own = menu.addMenu(self.tr("Instructor's &handouts"))
        own.addAction(command(own, self.tr("Add a &zip..."), self._browse_zip))
        own.addAction(command(own, self.tr("Add a &folder..."), self._browse_folder))
        own.addSeparator()
        for handout in handouts.kept():
            text = self.tr("Remove '{name}'...").format(name=unmarked(handout.name))
            own.addAction(command(own, text, partial(self.remove, handout)))

    def take(self, source: Path) -> None:
        """A shift goes on meanwhile."""
        try:
            parcel = handouts.read(source)
            question = self.tr("You already have a different '{name}'. Replace it?").format(name=parcel.name)
            if not parcel.replaces_another or self._agrees(question, self.tr("&Replace")):
                self._announce(parcel.keep())
        except Refused as refusal:
            self._window.show_mistake(self.tr("{file} cannot be opened").format(file=source.name), refusal)

    def remove(self, handout: Handout) -> None:
        try:
            if self._agrees(self.tr("Remove '{name}'?").format(name=handout.name), self.tr("&Remove")):
                handout.remove()
                self._refresh()
        except Refused as refusal:
            self._window.show_mistake(
                self.tr("'{name}' cannot be removed").format(name=handout.name), refusal
            )

    def _open_dropped(self, paths: list[Path]) -> None:
        if len(paths) == 1:
            self._window.open_file(paths[0])
        else:
            remedy = self.tr("Drop one file, or the folder or zip that holds them all.")
            self._window.show_mistake(self.tr("One at a time, please"), Refused(remedy))

    def _browse_zip(self) -> None:
        kinds = self.tr("Zip files (*.zip)")
        if name := QFileDialog.getOpenFileName(self._window, self.tr("Add a zip"), str(Path.home()), kinds)[
            0
        ]:
            self.take(Path(name))

    def _browse_folder(self) -> None:
        if name := QFileDialog.getExistingDirectory(self._window, self.tr("Add a folder"), str(Path.home())):
            self.take(Path(name))

    def _refresh(self) -> None:
        if self._window.on_start_screen:
            self._window.start(None)
        else:
            self._window.mistake.hide()
            self._window.menus.build()

    def _announce(self, handout: Handout) -> None:
        window = self._window
        self._refresh()
        choices = [(self.tr("Close"), window.offer.hide)]
        if not window.on_start_screen:
            choices.insert(0, (self.tr("Start screen"), partial(self._go_to, handout)))
        self._point_out(handout)
        text = self.tr("Exercises: {exercises}. Stations: {stations}. They stay on the start screen.")
        window.offer.say(
            self.tr("'{name}' has been added").format(name=handout.name),
            text.format(exercises=len(handout.exercises), stations=len(handout.layouts)),
            *choices,
            urge=False,
        )

    def _go_to(self, handout: Handout) -> None:
        self._window.show_start_screen()
        self._point_out(handout)

    def _point_out(self, handout: Handout) -> None:
        from nxtableau.gui.window.start_screen import StartScreen

        if isinstance(screen := self._window.page, StartScreen):
            paths = [entry.path for entry in screen.exercises.entries]
            for first in handout.exercises[:1]:
                screen.exercises.tree.setCurrentItem(screen.exercises.items[paths.index(first)])

    def _agrees(self, text: str, yes: str) -> bool:
        question = QMessageBox(QMessageBox.Icon.Question, "nxtableau", text, parent=self._window)
        question.setTextFormat(Qt.TextFormat.PlainText)
        question.setInformativeText(self.tr("Your results are kept."))
        agree = question.addButton(yes, QMessageBox.ButtonRole.DestructiveRole)
        question.setDefaultButton(question.addButton(QMessageBox.StandardButton.Cancel))
        question.exec()
        question.deleteLater()
        return question.clickedButton() is agree
