"""The trainee's window. It owns the shift; its page and menus are made anew whenever they must change."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QFileDialog, QMainWindow, QVBoxLayout, QWidget

from nxtableau import bundled
from nxtableau.files import shifts
from nxtableau.files.handouts import is_handout
from nxtableau.files.problems import BadFile
from nxtableau.gui.course.office import Office
from nxtableau.gui.handouts.inbox import Inbox
from nxtableau.gui.language import set_language
from nxtableau.gui.relayroom.opening import Door
from nxtableau.gui.saving.entries import add_entries
from nxtableau.gui.saving.keeper import Keeper
from nxtableau.gui.saving.resuming import Resumer
from nxtableau.gui.saving.rewinder import Rewinder
from nxtableau.gui.saving.session import KeptSession
from nxtableau.gui.sound.speaker import Speaker
from nxtableau.gui.window import modes, placement
from nxtableau.gui.window.card import Card
from nxtableau.gui.window.menus import Menus
from nxtableau.gui.window.opening import open_on, reopen_on
from nxtableau.gui.window.reloading import Reloader
from nxtableau.gui.window.settings import Settings
from nxtableau.gui.window.shift_page import ShiftPage
from nxtableau.gui.window.status_line import StatusLine
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Debrief
from nxtableau.training.past.timeline import Timeline
from nxtableau.training.scenario import Scenario
from nxtableau.training.shift import Shift

if TYPE_CHECKING:
    from nxtableau.gui.instructor.desk import InstructorDesk
    from nxtableau.gui.lijn.monitor import LineMonitor
    from nxtableau.gui.window.start_screen import StartScreen


class MainWindow(QMainWindow):
    def __init__(
        self, settings: Settings, scenario: Scenario | None = None, panel: str | None = None
    ) -> None:
        super().__init__()
        self.setObjectName("main")
        self.settings = settings
        self.chosen_panel = panel  # in place of each file's own
        self.scenario: Scenario | None = None  # the last good version of the file
        self.session: KeptSession | None = None
        self.mode = modes.WORK
        self.outside_visible = False
        self.debrief: Debrief | None = None  # while it is shown in place of the shift
        self.debrief_is_recorded = False  # so not the debrief of the shift behind it
        self.page: QWidget | None = None
        self.office = Office(self)
        self.keeper, self.resumer, self.rewinder = Keeper(self), Resumer(self), Rewinder(self)
        self.inbox = Inbox(self)
        self.bvs: QWidget | None = None
        self.desk: InstructorDesk | None = None
        self.line_monitor: LineMonitor | None = None
        self.relay_room = Door(self)
        self.menus = Menus(self)
        self.speaker = Speaker(self)
        self.speaker.unavailable.connect(self._show_silence)
        self._reloader = Reloader(self)
        self.mistake, self.offer = Card("mistake"), Card()
        centre = QWidget()
        self.setCentralWidget(centre)
        self._layout = QVBoxLayout(centre)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self._layout.addWidget(self.mistake)
        self._layout.addWidget(self.offer)
        self.setStatusBar(status := StatusLine())
        self.silence = status.note
        placement.restore(self, settings, QSize(1366, 768))
        settings.changed.connect(self._setting_changed)
        self._setting_changed("volume")
        self.start(scenario)

    def start(self, scenario: Scenario | None, mode: modes.Mode = modes.WORK) -> None:
        """Without asking; None is the start screen. Raises Refused if the mode does not fit."""
        mode = modes.fitting(scenario, mode) if scenario else modes.WORK
        shift = Shift(mode.prepare(scenario), play_steps=mode.play_steps) if scenario else None
        self._replace_session(KeptSession(Timeline(shift), self) if shift else None, scenario, mode)
        own = scenario and not scenario.path.resolve().is_relative_to(bundled.LAYOUTS)
        if scenario and own and not shifts.is_within(scenario.path):
            self.settings.add_recent(scenario.path)
        self.keeper.follow()
        self.show_debrief(None)
        if self.session:
            task = self.session.shift.scenario
            self.session.set_paused(mode.worth_keeping and bool(task.briefing or task.is_exercise))

    def take_up(self, timeline: Timeline, mode: modes.Mode) -> KeptSession:
        """A shift that is under way, without asking. `show_debrief` then shows it."""
        session = KeptSession(timeline, self)
        session.worked = True
        self._replace_session(session, timeline.shift.scenario, mode)
        return session

    def _replace_session(self, new: KeptSession | None, scenario: Scenario | None, mode: modes.Mode) -> None:
        if self.session:
            self.session.set_paused(True)
            self.session.deleteLater()
        self.session, self.scenario, self.mode = new, scenario, mode
        if new:
            new.trainee_refused.connect(self.statusBar().showMessage)

    def open_file(self, path: Path, mode: modes.Mode = modes.WORK) -> None:
        if is_handout(path):
            self.inbox.take(path)
            return
        try:
            if shifts.is_shift(path):
                self.resumer.open(path)
                return
            scenario = open_on(path, self.chosen_panel)
            if mode.play_steps and not scenario.steps:
                raise Refused(self.tr("It has no model answer for this panel type."))
            if self.may_leave():
                self.start(scenario, mode)
        except (BadFile, Refused) as error:
            self.show_mistake(self.tr("{file} cannot be opened").format(file=path.name), error)

    def browse(self) -> None:
        folder = next((path.parent for path in self.settings.recent), Path.home())
        kinds = self.tr("Stations, scenarios and shifts (*.yaml *.yml *.zip *.nxd);;All files (*)")
        if name := QFileDialog.getOpenFileName(self, self.tr("Open"), str(folder), kinds)[0]:
            self.open_file(Path(name))

    def restart(self, mode: modes.Mode) -> None:
        try:
            if self.may_leave():
                self.start(self.scenario, mode)
        except Refused as refusal:
            self.show_mistake(self.tr("That cannot be done here"), refusal)

    def show_debrief(self, debrief: Debrief | None, *, recorded: bool = False) -> None:
        """The shift stands still behind it; None goes back to that."""
        self.debrief, self.debrief_is_recorded = debrief, recorded and debrief is not None
        if self.session:
            self.session.set_paused(True)
        self.mistake.hide()
        self.offer.hide()
        self._reloader.follow(None if debrief or self.mode.is_exam or self.looking_back else self.scenario)
        self._rebuild()

    def show_start_screen(self) -> None:
        if self.may_leave():
            self.start(None)

    def change_panel(self, panel: str | None) -> None:
        """Another panel type is another box with other relays, so the shift begins again."""
        if self.scenario is None or panel is None:
            self.chosen_panel = panel
        elif self.session and panel != self.session.box.panel.name:
            try:
                scenario = reopen_on(self.scenario, panel)
                if self.may_leave():
                    self.chosen_panel = panel
                    self.start(scenario, self.mode)
            except Refused as refusal:
                self.show_mistake(self.tr("That cannot be done here"), refusal)
        self.menus.refresh()

    def set_outside_visible(self, visible: bool) -> None:
        self.outside_visible = visible
        if isinstance(self.page, ShiftPage):
            self.page.panels.set_outside_visible(visible and not self._page_mode.is_exam)

    def open_bvs(self) -> None:
        from nxtableau.gui.bvs.page import BvsPage  # not needed for a quick start

        if self.scenario:
            self.bvs = self.bvs or BvsPage(self.scenario.plan, self)
            self.bvs.show()
            self.bvs.raise_()

    def open_desk(self) -> None:
        from nxtableau.gui.instructor.desk import InstructorDesk  # a trainee alone never pays for it

        if self.session and isinstance(self.page, ShiftPage) and not (self.mode.is_exam or self.looking_back):
            if not self.desk:
                self.desk = InstructorDesk(self.session, self.settings, self)
                self.desk.bar.add(self.relay_room.action(self.desk, as_instructor=True))
                if self.desk.why:
                    self.desk.why.sheet.relay_chosen.connect(self.relay_room.show_to_instructor)
                self.relay_room.supervise()
            self.desk.show()
            self.desk.raise_()
            self.desk.activateWindow()

    def open_line_monitor(self) -> None:
        from nxtableau.gui.lijn.monitor import LineMonitor  # loads pyqtgraph

        if self.session:
            self.line_monitor = self.line_monitor or LineMonitor(self.session, self)
            self.line_monitor.show()
            self.line_monitor.raise_()
            self.line_monitor.activateWindow()

    def show_mistake(self, heading: str, error: Exception) -> None:
        self.mistake.say(heading, str(error), (self.tr("Close"), self.mistake.hide), urge=False)

    @property
    def on_start_screen(self) -> bool:
        return not (self.session or self.debrief)

    @property
    def looking_back(self) -> bool:
        return self.session is not None and self.session.timeline.looking_back

    @property
    def _page_mode(self) -> modes.Mode:
        return modes.LOOKING_BACK if self.looking_back else self.mode

    @property
    def in_progress(self) -> bool:
        if not self.session or not self.mode.worth_keeping or self.session.handed_in:
            return False
        return self.session.worked or (self.mode.is_exam and self.session.timeline.end > 0)

    def may_leave(self) -> bool:
        return self.keeper.may_leave()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.may_leave():
            event.ignore()
            return
        placement.remember(self, self.settings)
        self._reloader.follow(None)
        self.clear()
        if self.session:
            self.session.set_paused(True)
        self.session = None
        self.keeper.follow()

    def close_instruments(self) -> None:
        """Those that record as the box runs."""
        if self.line_monitor:
            self.line_monitor.close()
            self.line_monitor.deleteLater()
        self.line_monitor = None

    def clear(self) -> None:
        """Takes every view off the shift."""
        self.relay_room.take_down()
        self.close_instruments()
        self.rewinder.take_down()
        for window in filter(None, (self.desk, self.bvs)):
            window.close()
            window.deleteLater()
        if isinstance(self.page, ShiftPage):
            self.page.leave()
        if self.page:
            self.page.hide()
            self.page.deleteLater()
        self.page = self.desk = self.bvs = None

    def _rebuild(self) -> None:
        desk_was_open = self.desk is not None and self.desk.isVisible()
        self.clear()
        page = self.page = self._new_page()
        if self.session and self.looking_back and isinstance(page, ShiftPage):
            self._layout.addWidget(self.rewinder.dress(page, self.session))
        self._layout.addWidget(page, 1)
        self.menus.build()
        add_entries(self)
        self.statusBar().clearMessage()
        self._show_silence()
        self.setWindowTitle(f"{self.scenario.title} - nxtableau" if self.scenario else "nxtableau")
        page.show()
        if isinstance(page, ShiftPage):
            (self.rewinder.bar or page.panels).setFocus()
            page.coach.begin()
            hint = self.tr(
                "Point at anything on the panel, or press F1, to see what it is and how to work it."
            )
            self.statusBar().showMessage(hint)
        else:
            page.setFocus()
        self.relay_room.put_back()
        if desk_was_open:
            self.open_desk()

    def _new_page(self) -> QWidget:
        if self.debrief:
            return self.office.debrief_page(self.debrief)
        return self._shift_page(self.session) if self.session else self._start_screen()

    def _start_screen(self) -> "StartScreen":
        from nxtableau.gui.window.start_screen import StartScreen

        screen = StartScreen(self.chosen_panel, self.settings)
        screen.exercises.rename.connect(self.office.ask_name)
        screen.chosen.connect(self.open_file)
        screen.panel_chosen.connect(self.change_panel)
        screen.browse.connect(self.browse)
        return screen

    def _shift_page(self, session: KeptSession) -> ShiftPage:
        page = ShiftPage(session, self._page_mode, self.settings, self.speaker)
        page.panels.set_outside_visible(self.outside_visible and not self._page_mode.is_exam)
        page.panels.explained.connect(self.statusBar().showMessage)
        page.coach.has_taught.connect(self._note_guided)
        page.coach.finished.connect(partial(self.restart, modes.WORK))
        page.coach.way_chosen.connect(lambda way: self.restart(modes.WAYS[way]))
        page.coach.hands_in.connect(self.office.hand_in)
        # Not from within the session's own tick, which this page would not outlive.
        page.coach.must_stop.connect(self.office.stop_if_due, Qt.ConnectionType.QueuedConnection)
        return page

    def _note_guided(self) -> None:
        self.settings.guided = True

    def _setting_changed(self, name: str) -> None:
        if name == "language":
            set_language(self.settings.language)
            self._rebuild()
        elif name == "trainee" and self.on_start_screen:
            self._rebuild()
        elif name in ("volume", "muted"):
            self.speaker.set_volume(0 if self.settings.muted else self.settings.volume)
        self.menus.refresh()

    def _show_silence(self) -> None:
        if self.speaker.works is False:
            self.silence.setText(self.tr("No sound"))
            self.silence.setToolTip(self.tr("No sound on this computer: watch the signs beside the clock."))
