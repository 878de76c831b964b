"""Opens a saved shift, or the autosave of a program that was killed."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QProgressDialog

from nxtableau.files import shifts
from nxtableau.files.autosave import load_autosave
from nxtableau.files.problems import BadFile
from nxtableau.gui.saving import folders
from nxtableau.gui.saving.autosaver import Claim, left_behind
from nxtableau.gui.saving.recorded_log import RecordedLog
from nxtableau.gui.window import modes
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Mode as Way
from nxtableau.training.past.saved import Parting, Replay, SavedShift
from nxtableau.units import SECOND, clock_text

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow

_PATIENCE = 400  # ms before the progress is shown


class Resumer(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._offered: Claim | None = None

    def open(self, path: Path) -> None:
        """Raises BadFile."""
        self.resume(shifts.load_shift(path), path)

    def resume(self, saved: SavedShift, path: Path, claim: Claim | None = None) -> None:
        window = self._window
        if not window.may_leave():
            return
        if not claim:
            window.settings.add_recent(path)
        try:
            replay = shifts.replay_of(saved, path)
        except BadFile as bad:
            window.start(None)
            self._show_record(saved, self.tr("This shift cannot be played, but its record is here"), str(bad))
            return
        if not self._play(replay):
            return
        self._offered = None if claim else self._offered
        if replay.parting:
            self._part(replay, replay.parting, claim)
            return
        session = window.take_up(replay.timeline, modes.WAYS[saved.origin.mode])
        session.handed_in = saved.debrief if saved.handed_in else None
        session.note_saved(None if claim else path)
        window.keeper.follow(claim)
        window.show_debrief(session.handed_in)
        if not saved.handed_in:
            heading = self.tr("The shift is back at {time}").format(time=_clock(saved, saved.time))
            window.rewinder.offer_to_go_on(heading, self.tr("The clock stands still until you are ready."))

    def offer_autosave(self) -> None:
        window = self._window
        claim = self._offered = left_behind()
        if claim is None:
            return
        discard = self.tr("Discard"), partial(self._discard, claim)
        try:
            saved = load_autosave(claim.path)
        except BadFile as bad:
            window.mistake.say(self.tr("The autosave cannot be read"), str(bad), discard, urge=False)
            return
        text = self.tr("The program stopped during '{title}'. The shift was kept up to {time}.")
        window.offer.say(
            self.tr("Go on where you were?"),
            text.format(title=saved.origin.title, time=_clock(saved, saved.time)),
            (self.tr("Resume the shift"), partial(self.resume, saved, claim.path, claim)),
            discard,
        )

    def _discard(self, claim: Claim) -> None:
        claim.discard()
        self._window.offer.hide()
        self._window.mistake.hide()
        self.offer_autosave()

    def _play(self, replay: Replay) -> bool:
        """False if the user gives up waiting; the shift in the window is then still there."""
        if session := self._window.session:
            session.set_paused(True)
        text, end = self.tr("Playing the shift up to where it was saved..."), replay.saved.time // SECOND + 1
        progress = QProgressDialog(text, self.tr("Cancel"), 0, end, self._window, minimumDuration=_PATIENCE)
        progress.setWindowTitle("nxtableau")
        progress.setWindowModality(Qt.WindowModality.WindowModal)
        try:
            for time in replay.stages():
                progress.setValue(time // SECOND)
                if progress.wasCanceled():
                    return False
        finally:
            progress.reset()
            progress.deleteLater()
        return True

    def _part(self, replay: Replay, parting: Parting, claim: Claim | None) -> None:
        """The record shows the marks, so what is left of an exam is practice."""
        window, saved = self._window, replay.saved
        way = Way.PRACTICE if saved.origin.mode is Way.EXAM else saved.origin.mode
        try:
            if claim:
                window.settings.add_recent(folders.put_aside(saved))
        except Refused:
            claim = None  # so it stays, as the only record of the rest
        window.take_up(replay.timeline, modes.WAYS[way]).worked = False
        window.keeper.follow(claim)
        nothing = self.tr("nothing")
        text = self.tr("Recorded: {recorded}. Now: {replayed}. Up to there you can look back, or go on.")
        heading = self.tr("This version of nxtableau plays the shift differently from {time}")
        self._show_record(
            saved,
            heading.format(time=_clock(saved, parting.time)),
            text.format(recorded=parting.recorded or nothing, replayed=parting.replayed or nothing),
        )

    def _show_record(self, saved: SavedShift, heading: str, text: str) -> None:
        window = self._window
        window.show_debrief(saved.debrief, recorded=True)
        log = self.tr("Recorded log"), lambda: RecordedLog(saved, window).show()
        window.mistake.say(heading, text, log, (self.tr("Close"), window.mistake.hide), urge=False)


def _clock(saved: SavedShift, time: int) -> str:
    return clock_text(saved.origin.start + time)
