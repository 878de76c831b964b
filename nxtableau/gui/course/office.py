"""What happens round an exercise: handing in, the trainee's name, and the results that are kept."""

import getpass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QInputDialog, QMessageBox

from nxtableau.files import handouts, library
from nxtableau.gui.course import store
from nxtableau.gui.course.paperwork import Paperwork
from nxtableau.gui.window import modes
from nxtableau.gui.window.card import Choice
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Debrief

if TYPE_CHECKING:
    from nxtableau.gui.course.debrief_page import DebriefPage
    from nxtableau.gui.window.main_window import MainWindow

_LONGEST_NAME = 60


class Office(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._settings = window.settings
        self.paperwork = Paperwork(window)

    def ask_name(self) -> None:
        current = self._settings.trainee or _login()
        names = list(dict.fromkeys(filter(None, (current, *store.progress().trainees()))))
        question = self.tr("Under which name shall the results be kept?")
        name, given = QInputDialog.getItem(self._window, self.tr("Trainee"), question, names, 0, True)
        name = " ".join(name.split())[:_LONGEST_NAME] if given else ""
        self._settings.trainee = name or current or self.tr("Trainee")

    def hand_in(self) -> None:
        """A free shift or a demonstration gets its debrief too, and can go on afterwards."""
        mode, session = self._window.mode, self._window.session
        if session is None:
            return
        was_paused, unfinished = session.paused, mode.is_marked and not session.shift.examiner.over
        session.set_paused(True)
        # An exam always asks, or the question would tell that something is left to do.
        if not (mode.is_exam or unfinished) or self._is_sure():
            self._mark()
        else:
            session.set_paused(was_paused)

    def stop_if_due(self) -> None:
        session = self._window.session
        if session and not session.paused and session.shift.examiner.must_stop:
            self._mark()
            limit = session.shift.scenario.time_limit
            late = limit is not None and session.box.now >= limit
            why = self.tr("The time is up.") if late else self.tr("An accident has ended the exercise.")
            self._window.offer.say(
                why,
                self.tr("It has been handed in."),
                (self.tr("Close"), self._window.offer.hide),
                urge=False,
            )

    def debrief_page(self, debrief: Debrief) -> "DebriefPage":
        from nxtableau.gui.course.debrief_page import DebriefPage

        window, rewinder = self._window, self._window.rewinder
        shown_until = window.session.timeline.end if window.session and rewinder.is_allowed else -1
        has_shift = window.keeper.can_save and not window.debrief_is_recorded
        page = DebriefPage(debrief, self._onward(debrief), shown_until, has_shift=has_shift)
        # Not from within the click, which the page would not outlive.
        page.moment_chosen.connect(rewinder.look_back, Qt.ConnectionType.QueuedConnection)
        page.export.connect(partial(self.paperwork.export, debrief))
        return page

    def _is_sure(self) -> bool:
        question = QMessageBox(
            QMessageBox.Icon.Question, "nxtableau", self.tr("Hand in now?"), parent=self._window
        )
        question.setInformativeText(self.tr("You cannot go on with it afterwards."))
        yes = question.addButton(self.tr("&Hand in"), QMessageBox.ButtonRole.AcceptRole)
        question.setDefaultButton(question.addButton(self.tr("&Carry on"), QMessageBox.ButtonRole.RejectRole))
        question.exec()
        question.deleteLater()
        return question.clickedButton() is yes

    def _mark(self) -> None:
        window, session = self._window, self._window.session
        if session is None or window.debrief:
            return
        session.set_paused(True)
        if window.mode.is_marked and not self._settings.trainee:
            self.ask_name()
        debrief = session.shift.examiner.hand_in(self._settings.trainee, window.mode.way)
        if window.mode.is_marked:
            session.handed_in = debrief
        window.show_debrief(debrief)
        try:
            if window.mode.is_marked:
                window.keeper.note_handed_in()
                store.progress().record(debrief)
        except Refused as refusal:
            window.show_mistake(self.tr("This result has not been kept; save it yourself below"), refusal)

    def _onward(self, debrief: Debrief) -> list[Choice]:
        window = self._window
        home: Choice = self.tr("Start screen"), window.show_start_screen
        if window.session is None:
            return [home]
        rewind: list[Choice] = [(self.tr("Rewind"), window.rewinder.look_back)] * window.rewinder.is_allowed
        if not window.session.handed_in:
            return [(self.tr("Back to the shift"), partial(window.show_debrief, None)), *rewind, home]
        taken = window.session.shift.scenario  # with the seed that was drawn
        mode = modes.WAYS[window.mode.way]
        onward: list[Choice] = [(self.tr("Try again"), partial(window.restart, mode))]
        if following := _after(taken.path):
            place = 0 if debrief.passed else 1
            onward.insert(place, (self.tr("Next exercise"), partial(window.open_file, following)))
        if taken.steps:
            onward.append(
                (self.tr("Watch the model answer"), partial(window.start, taken, modes.DEMONSTRATION))
            )
        return [*onward, *rewind, home]


def _after(path: Path) -> Path | None:
    """The station's next exercise in the course."""
    handed_out = (each for handout in handouts.kept() for each in handout.exercises)
    paths = [each for each in (*library.exercises().values(), *handed_out) if each.parent == path.parent]
    return next(iter(paths[paths.index(path) + 1 :]), None) if path in paths else None


def _login() -> str:
    try:
        return getpass.getuser()
    except (ImportError, KeyError, OSError):
        return ""
