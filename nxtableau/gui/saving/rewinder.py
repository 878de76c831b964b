"""Looking back at the window's shift, and taking over from there."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from nxtableau.gui.saving import folders
from nxtableau.gui.saving.session import KeptSession
from nxtableau.gui.telephone.panel import TelephonePanel
from nxtableau.gui.window import modes
from nxtableau.gui.window.card import Choice
from nxtableau.gui.window.log_view import LogView
from nxtableau.gui.window.shift_page import ShiftPage
from nxtableau.gui.window.train_list import TrainList
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Debrief, Finding
from nxtableau.units import clock_text

if TYPE_CHECKING:
    from nxtableau.gui.saving.time_bar import TimeBar
    from nxtableau.gui.window.main_window import MainWindow

_LOG_LINES = 50  # few enough to show while the slider is dragged


class Rewinder(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.bar: TimeBar | None = None
        self._came_from: tuple[Debrief | None, bool] = None, False
        self._findings: Sequence[Finding] = ()

    @property
    def is_allowed(self) -> bool:
        window, session = self._window, self._window.session
        if session is None or not window.keeper.can_save or session.timeline.opaque:
            return False
        return not window.mode.is_exam or session.handed_in is not None

    def look_back(self, time: int | None = None) -> None:
        """From the shift or from its debrief; None is the end."""
        window, session = self._window, self._window.session
        if session is None or not self.is_allowed or window.looking_back:
            return
        session.set_paused(True)
        session.set_speed(1)
        self._came_from = window.debrief, window.debrief_is_recorded
        self._findings = (window.debrief or session.shift.examiner).findings[:]
        window.clear()
        session.jump(session.box.now if time is None else time)
        window.show_debrief(None)

    def come_back(self) -> None:
        window, (debrief, recorded) = self._window, self._came_from
        if window.session and window.looking_back:
            window.session.jump(None)
            window.show_debrief(debrief, recorded=recorded)

    def take_over(self, *, keep_first: bool = True) -> None:
        window, session = self._window, self._window.session
        if session is None or not window.looking_back:
            return
        session.set_paused(True)
        try:
            first = self._keep_first(session) if keep_first else None
        except Refused as refusal:
            anyway = self.tr("Take over without it"), partial(self.take_over, keep_first=False)
            heading, close = self.tr("The first attempt cannot be kept"), self.tr("Close")
            window.mistake.say(heading, str(refusal), anyway, (close, window.mistake.hide), urge=False)
            return
        session.set_speed(1)  # the moment to do better must not rush by
        session.timeline.take_over()
        session.handed_in, session.worked = None, True
        session.note_saved(None)
        window.mode = modes.PRACTICE if window.mode.is_marked else window.mode
        window.keeper.follow()
        window.show_debrief(None)
        text = self.tr("The first attempt is kept under Recent files, as {file}.")
        self.offer_to_go_on(
            self.tr("You take over at {time}").format(time=clock_text(session.box.time_of_day())),
            text.format(file=first.name) if first else "",
        )

    def offer_to_go_on(self, heading: str, text: str) -> None:
        window = self._window
        if session := window.session:
            window.offer.say(heading, text, (self.tr("Go on"), partial(session.set_paused, False)))
            window.offer.buttons[0].setFocus()
            session.pace_changed.connect(self._make_way)

    def dress(self, page: ShiftPage, session: KeptSession) -> "TimeBar":
        """Makes a new page one for looking back, and returns the bar that goes above it."""
        from nxtableau.gui.saving.time_bar import TimeBar

        back = self.tr("Back to the debrief") if self._came_from[0] else self.tr("Back to the present")
        choices: list[Choice] = [(back, self.come_back)]
        if self._window.mode.worth_keeping:
            choices.insert(0, (self.tr("Take over from here"), self.take_over))
        self.bar = TimeBar(session, self._findings, choices)
        self.bar.wanted.connect(self.go_to)
        page.telephone.composer.setEnabled(False)
        return self.bar

    def take_down(self) -> None:
        if self.bar:
            self.bar.stop()
            self.bar.hide()
            self.bar.deleteLater()
        self.bar = None

    def go_to(self, time: int) -> None:
        """The panel stays, with its zoom; whatever only adds to what it shows is made anew."""
        window, session, page = self._window, self._window.session, self._window.page
        if not (session and window.looking_back and isinstance(page, ShiftPage)):
            return
        window.close_instruments()
        session.jump(time)
        page.trains, page.log = TrainList(session), LogView(session, lines=_LOG_LINES)
        page.telephone, tab = TelephonePanel(session), page.telephone.tabs.currentIndex()
        page.telephone.tabs.setCurrentIndex(tab)
        page.telephone.composer.setEnabled(False)
        page.telephone.ringing.connect(page.sounders.set_telephone)
        page.sounders.set_telephone(page.telephone.is_ringing)
        for name, view in (("trains", page.trains), ("log", page.log), ("telephone", page.telephone)):
            _replace(page, name, view)

    def _keep_first(self, session: KeptSession) -> Path:
        path = session.path if session.path and session.is_saved else None
        path = path or folders.put_aside(self._window.keeper.record())
        self._window.settings.add_recent(path)
        return path

    def _make_way(self) -> None:
        window, session = self._window, self._window.session
        if session and not session.paused:
            session.pace_changed.disconnect(self._make_way)
            window.offer.hide()
            if isinstance(window.page, ShiftPage):
                window.page.panels.setFocus()


def _replace(page: ShiftPage, name: str, view: QWidget) -> None:
    dock = page.docks[name]
    before = dock.widget()
    dock.setWidget(view)
    dock.setFocusProxy(view)
    view.setAccessibleName(dock.windowTitle())
    if before:
        before.deleteLater()
