"""The main window's menus, and the buttons that repeat them beside the clock."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QComboBox, QMenu, QMenuBar, QMessageBox, QSlider

from nxtableau import __version__
from nxtableau.gui.course.coaches import Practice
from nxtableau.gui.help.menu import add_guides
from nxtableau.gui.language import LANGUAGES
from nxtableau.gui.window import modes, theme
from nxtableau.gui.window.opening import panel_names
from nxtableau.gui.window.panels import ZOOM_STEP
from nxtableau.gui.window.shift_page import ShiftPage
from nxtableau.gui.window.widgets import command, switch, toggle_full_screen, unmarked

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow

_VOLUME_STEP = 10
_NOT_IN_AN_EXAM = ("outside", "desk", "demonstration", "guide")


class Menus(QObject):
    """`actions` has each entry by an English name."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._settings = window.settings
        self.actions: dict[str, QAction] = {}
        self.panel_choice: QComboBox | None = None
        self._volume: QSlider | None = None

    def build(self) -> None:
        self._bar = QMenuBar()
        self._window.setMenuBar(self._bar)  # which deletes the one before, with its actions
        self.actions, self.panel_choice, self._volume = {}, None, None
        page = self._window.page if isinstance(self._window.page, ShiftPage) else None
        self._file(self._bar.addMenu(self.tr("&File")), page)
        if page:
            self._shift(self._bar.addMenu(self.tr("S&hift")), page)
        self._view(self._bar.addMenu(self.tr("&View")), page)
        self._sound(self._bar.addMenu(self.tr("&Sound")))
        self._language(self._bar.addMenu("&Taal / Language"))
        self._help(self._bar.addMenu(self.tr("H&elp")), page)
        if page:
            self._buttons(page)
        for name in _NOT_IN_AN_EXAM if page and self._window.mode.is_exam else ():
            self.actions[name].setChecked(False)
            self.actions[name].setEnabled(False)
        self.refresh()

    def refresh(self) -> None:
        settings, session = self._settings, self._window.session
        for name in ("shapes", "two_screens", "muted", "relay_clicks"):
            if name in self.actions:
                self.actions[name].setChecked(getattr(settings, name))
        if session and self.panel_choice and self._volume:
            self.actions[f"panel {session.box.panel.name}"].setChecked(True)
            self.panel_choice.setCurrentIndex(self.panel_choice.findData(session.box.panel.name))
            self.actions["muted"].setIcon(theme.icon("mute" if settings.muted else "sound"))
            self._volume.setValue(settings.volume)

    def _add(self, menu: QMenu, name: str, action: QAction) -> QAction:
        self.actions[name] = action
        menu.addAction(action)
        return action

    def _option(self, menu: QMenu, name: str, text: str, shortcut: str = "") -> QAction:
        return self._add(
            menu, name, switch(menu, text, False, partial(setattr, self._settings, name), shortcut)
        )

    def _file(self, menu: QMenu, page: ShiftPage | None) -> None:
        window = self._window
        if page or window.debrief:
            self._add(
                menu, "start", command(menu, self.tr("&Start screen"), window.show_start_screen, "Ctrl+W")
            )
        self._add(menu, "open", command(menu, self.tr("&Open..."), window.browse, "Ctrl+O"))
        recent = menu.addMenu(self.tr("&Recent files"))
        recent.setEnabled(bool(self._settings.recent))
        for path in self._settings.recent:
            recent.addAction(command(recent, unmarked(str(path)), partial(window.open_file, path)))
        window.inbox.add_to(menu)
        menu.addSeparator()
        self._add(menu, "trainee", command(menu, self.tr("&Trainee's name..."), window.office.ask_name))
        self._add(
            menu, "result", command(menu, self.tr("Open a r&esult..."), window.office.paperwork.open_result)
        )
        self._add(
            menu, "csv", command(menu, self.tr("Results as &CSV..."), window.office.paperwork.export_results)
        )
        menu.addSeparator()
        self._add(menu, "quit", command(menu, self.tr("&Quit"), window.close, "Ctrl+Q"))

    def _shift(self, menu: QMenu, page: ShiftPage) -> None:
        window = self._window
        menu.addAction(page.bar.pause)
        self._speeds = menu.addMenu(self.tr("&Speed"))
        self._speeds.addActions(list(page.bar.speeds.values()))
        telephone = command(menu, self.tr("&Telephone: answer or call"), page.pick_up, "Ctrl+T")
        self._add(menu, "telephone", telephone)
        self._add(menu, "bvs", command(menu, self.tr("B&VS of this station"), window.open_bvs, "F2"))
        menu.addSeparator()
        if isinstance(page.coach, Practice):
            self._add(menu, "hint", command(menu, self.tr("Hi&nt"), page.coach.give_hint, "Ctrl+H"))
        ending = self.tr("&Hand in") if window.mode.is_marked else self.tr("Debrie&f")
        self._add(menu, "debrief", command(menu, ending, window.office.hand_in, "Ctrl+E"))
        again = command(menu, self.tr("&Begin again"), partial(window.restart, window.mode), "Ctrl+R")
        self._add(menu, "again", again)
        watch = command(
            menu, self.tr("&Demonstration"), partial(window.restart, modes.DEMONSTRATION), "Ctrl+D"
        )
        self._add(menu, "demonstration", watch).setEnabled(bool(window.scenario and window.scenario.steps))
        panels, group = menu.addMenu(self.tr("Panel t&ype")), QActionGroup(menu)
        for name, text in panel_names().items():
            choice = command(panels, text, partial(window.change_panel, name))
            choice.setCheckable(True)
            group.addAction(self._add(panels, f"panel {name}", choice))
        menu.addSeparator()
        self._add(menu, "desk", command(menu, self.tr("&Instructor's desk"), window.open_desk, "Ctrl+I"))

    def _view(self, menu: QMenu, page: ShiftPage | None) -> None:
        if page:
            self._view_of_shift(menu, page)
        self._option(menu, "shapes", self.tr("Lamps by shape too (&colour-blind)"))
        full = command(menu, self.tr("&Full screen"), partial(toggle_full_screen, self._window), "F11")
        self._add(menu, "full screen", full)

    def _view_of_shift(self, menu: QMenu, page: ShiftPage) -> None:
        window, panels = self._window, page.panels
        text, shown = self.tr("&Outside"), window.outside_visible
        self._add(menu, "outside", switch(menu, text, shown, window.set_outside_visible, "Ctrl+B", "outside"))
        self.actions["outside"].setStatusTip(self.tr("Shows the true signals, wissels and trains."))
        self.actions["outside"].setVisible(not page.coach.session.box.frame)  # a frame has its own window
        menu.addSeparator()
        closer = command(menu, self.tr("Zoom &in"), partial(panels.zoom, ZOOM_STEP), "Ctrl++")
        closer.setShortcuts([*closer.shortcuts(), QKeySequence("Ctrl+=")])
        self._add(menu, "zoom in", closer)
        self._add(
            menu,
            "zoom out",
            command(menu, self.tr("Zoom o&ut"), partial(panels.zoom, 1 / ZOOM_STEP), "Ctrl+-"),
        )
        self._add(menu, "fit", command(menu, self.tr("&Whole panel"), panels.fit, "Ctrl+0", "fit"))
        menu.addSeparator()
        menu.addActions([dock.toggleViewAction() for dock in page.docks.values()])
        window.relay_room.add_to(self._speeds, menu)
        if window.session and window.session.box.interlocking.cvl:
            monitor = command(menu, self.tr("CVL line &monitor"), window.open_line_monitor, "Ctrl+K")
            self._add(menu, "line monitor", monitor)
        self._add(
            menu, "next part", command(menu, self.tr("&Next part of the window"), page.focus_next_part, "F6")
        )
        menu.addSeparator()
        two = self._option(menu, "two_screens", self.tr("&Signaleringstoestel in its own window"))
        two.setEnabled(len(panels.views) > 1)

    def _sound(self, menu: QMenu) -> None:
        self._option(menu, "muted", self.tr("&Mute"), "Ctrl+M")
        louder, softer = partial(self._turn, _VOLUME_STEP), partial(self._turn, -_VOLUME_STEP)
        self._add(menu, "louder", command(menu, self.tr("&Louder"), louder, "Ctrl+PgUp"))
        self._add(menu, "softer", command(menu, self.tr("&Softer"), softer, "Ctrl+PgDown"))
        menu.addSeparator()
        self._option(menu, "relay_clicks", self.tr("&Relay clicks"))

    def _turn(self, step: int) -> None:
        self._settings.volume = min(100, max(0, self._settings.volume + step))

    def _language(self, menu: QMenu) -> None:
        group = QActionGroup(menu)
        for code, name in LANGUAGES.items():
            choice = command(menu, name, partial(setattr, self._settings, "language", code))
            choice.setCheckable(True)
            choice.setChecked(code == self._settings.language)
            group.addAction(self._add(menu, f"language {code}", choice))

    def _help(self, menu: QMenu, page: ShiftPage | None) -> None:
        if page and page.why:
            self._add(menu, "why", page.why.action)
        add_guides(menu, self._window)
        if page:
            guide = partial(self._window.restart, modes.GUIDE)
            self._add(menu, "guide", command(menu, self.tr("Your &first route"), guide))
        self._add(menu, "about", command(menu, self.tr("&About nxtableau"), self._about))

    def _about(self) -> None:
        text = self.tr(
            "A trainer for Dutch NX signal boxes, on a simulated relay network. Not for use in service."
        )
        QMessageBox.about(self._window, "nxtableau", f"nxtableau {__version__}\n\n{text}")

    def _buttons(self, page: ShiftPage) -> None:
        choice = self.panel_choice = QComboBox()
        choice.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        choice.setAccessibleName(self.tr("Panel type"))
        choice.setToolTip(self.tr("Panel type"))
        for name, text in panel_names().items():
            choice.addItem(text, name)
        choice.activated.connect(lambda: self._window.change_panel(choice.currentData()))
        volume = self._volume = QSlider(Qt.Orientation.Horizontal)
        volume.setMaximum(100)
        volume.setValue(self._settings.volume)
        volume.setFixedWidth(70)
        volume.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        volume.setAccessibleName(self.tr("Volume"))
        volume.setToolTip(self.tr("Volume"))
        volume.valueChanged.connect(partial(setattr, self._settings, "volume"))
        page.bar.add(self.actions["outside"], with_text=True)
        page.bar.add(self.actions["fit"])
        page.bar.addWidget(choice)
        page.bar.add(self.actions["muted"])
        page.bar.addWidget(volume)
