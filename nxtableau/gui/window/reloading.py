"""Keeps the window in step with the files that an instructor is editing."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from nxtableau.files import shifts
from nxtableau.files.problems import BadFile
from nxtableau.gui.window.file_watch import FileWatch
from nxtableau.gui.window.opening import open_on
from nxtableau.names import Refused
from nxtableau.training.scenario import Scenario

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow


class Reloader(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._files = FileWatch(self)
        self._files.edited.connect(self._reload)

    def follow(self, scenario: Scenario | None) -> None:
        """Not one that came out of a saved shift, which has no file of its own."""
        is_file = scenario is not None and not shifts.is_within(scenario.path)
        self._files.watch((scenario.path, scenario.layout_path) if scenario and is_file else ())

    def _reload(self) -> None:
        window = self._window
        if window.scenario is None:
            return
        name = window.scenario.path.name
        try:
            scenario = open_on(window.scenario.path, window.chosen_panel)
            window.mode.prepare(scenario)
        except (BadFile, Refused) as error:
            self._keep_the_last(name, error)
            return
        if window.in_progress:
            self._offer(scenario)
        else:
            window.start(scenario, window.mode)
            window.statusBar().showMessage(self.tr("{file} has been read again.").format(file=name))

    def _keep_the_last(self, name: str, error: Exception) -> None:
        if isinstance(error, BadFile):
            self._files.add(problem.path for problem in error.problems)  # it may name another layout now
            name = error.problems[0].path.name
        self._window.offer.hide()
        heading = self.tr("{file} has a mistake; the last good version stays in use")
        self._window.show_mistake(heading.format(file=name), error)

    def _offer(self, scenario: Scenario) -> None:
        window = self._window
        window.scenario = scenario
        self.follow(scenario)
        window.mistake.hide()
        window.offer.say(
            self.tr("{file} has been changed").format(file=scenario.path.name),
            self.tr("To use the new version, this shift must end and begin again."),
            (self.tr("Begin again"), partial(window.start, scenario, window.mode)),
            (self.tr("Carry on"), window.offer.hide),
        )
