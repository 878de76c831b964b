"""Saves the window's shift: when asked, before it is left, and all the time."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMessageBox

from nxtableau.files import shifts
from nxtableau.gui.saving import folders
from nxtableau.gui.saving.autosaver import Autosaver, Claim
from nxtableau.gui.window import modes
from nxtableau.gui.window.file_dialog import ask_file
from nxtableau.names import Refused
from nxtableau.training.past.saved import SavedShift, record

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow


class Keeper(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._autosaver: Autosaver | None = None

    @property
    def can_save(self) -> bool:
        """The guide changes its scenario, so that cannot be read again from the text."""
        return self._window.session is not None and self._window.mode is not modes.GUIDE

    def follow(self, claim: Claim | None = None) -> None:
        """After the window has taken another shift, or none. `claim` is an autosave to go on with."""
        window, session = self._window, self._window.session
        if self._autosaver:
            self._autosaver.stop()
        self._autosaver = None
        if session and window.mode.worth_keeping and not session.handed_in:
            self._autosaver = Autosaver(session, window.mode.way, claim)
            self._autosaver.failed.connect(self._no_autosave)

    def note_handed_in(self) -> None:
        """A file that it was saved in is brought up to date, so that an exam cannot be taken up again."""
        self.follow()
        if self._window.session and self._window.session.path:
            self.save()

    def record(self, *, with_debrief: bool = True) -> SavedShift:
        """The whole shift, also while looking back."""
        window, session = self._window, self._window.session
        assert session
        way, debrief = window.mode.way, session.handed_in
        with session.timeline.at_present():
            if with_debrief and not debrief:
                debrief = session.shift.examiner.hand_in(window.settings.trainee, way)
            return record(session.shift, way, debrief, handed_in=session.handed_in is not None)

    def save(self, *, ask_where: bool = False) -> bool:
        """The clock stands still meanwhile. Returns whether it is saved."""
        window, session = self._window, self._window.session
        if not (session and self.can_save):
            return False
        was_paused = session.paused
        session.set_paused(True)
        try:
            saved, scenario = self.record(), session.shift.scenario
            path = session.path if session.path and not ask_where else self._ask_where(saved)
            if path:
                shifts.save_shift(path, saved, keep=(scenario.path, scenario.layout_path))
                session.note_saved(path)
                window.settings.add_recent(path)
                window.mistake.hide()
                window.statusBar().showMessage(self.tr("The shift is saved as {file}.").format(file=path))
            return path is not None
        except Refused as refusal:
            elsewhere = self.tr("Save elsewhere..."), lambda: self.save(ask_where=True)
            window.mistake.say(
                self.tr("The shift has not been saved"),
                str(refusal),
                elsewhere,
                (self.tr("Close"), window.mistake.hide),
            )
            return False
        finally:
            session.set_paused(was_paused)

    def may_leave(self) -> bool:
        """Asks, with the clock stopped, if there is a shift to lose."""
        session = self._window.session
        if not (session and self._window.in_progress) or session.is_saved:
            return True
        was_paused, role = session.paused, QMessageBox.ButtonRole
        session.set_paused(True)
        question = QMessageBox(
            QMessageBox.Icon.Question, "nxtableau", self.tr("End this shift?"), parent=self._window
        )
        question.setInformativeText(self.tr("Save it to go on later; otherwise what was done in it is lost."))
        save = question.addButton(self.tr("&Save and end"), role.AcceptRole)
        end = question.addButton(self.tr("&End the shift"), role.DestructiveRole)
        question.setDefaultButton(question.addButton(self.tr("&Carry on"), role.RejectRole))
        question.exec()
        question.deleteLater()
        may = question.clickedButton() is end or (question.clickedButton() is save and self.save())
        session.set_paused(was_paused)
        return may

    def _ask_where(self, saved: SavedShift) -> Path | None:
        window = self._window
        used = (path.parent for path in window.settings.recent if shifts.is_shift(path))
        own = (folder for folder in used if folder.is_dir() and folder != folders.aside())
        suggested = next(own, folders.documents()) / shifts.shift_name(saved)
        return ask_file(window, self.tr("Save the shift"), self.tr("Saved shifts"), suggested)

    def _no_autosave(self, refusal: Refused) -> None:
        self._window.show_mistake(self.tr("The autosave does not work; the shift itself goes on"), refusal)
