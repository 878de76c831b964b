"""A shift on the screen: the panel, with the clock above it and the lists below or beside it."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QDockWidget,
    QMainWindow,
    QPlainTextEdit,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from nxtableau.gui.course.goal_sheet import GoalSheet
from nxtableau.gui.language import current_language
from nxtableau.gui.panel.view import PanelView
from nxtableau.gui.session import Session
from nxtableau.gui.sound.sounders import Sounders
from nxtableau.gui.sound.speaker import Speaker
from nxtableau.gui.telephone.panel import TelephonePanel
from nxtableau.gui.why.inquiry import Inquiry
from nxtableau.gui.window.clock_bar import ClockBar
from nxtableau.gui.window.log_view import LogView
from nxtableau.gui.window.modes import Mode
from nxtableau.gui.window.panels import Panels
from nxtableau.gui.window.settings import Settings
from nxtableau.gui.window.train_list import TrainList
from nxtableau.gui.window.widgets import spring

_DOCKS = "windows/docks"
_DOCK_HEIGHT = 145
_WIDTHS = (560, 800)  # of the trains, and of the tabs beside them
_SIDE_WIDTH = 450
_SIDE_HEIGHTS = (190, 480)


class ShiftPage(QMainWindow):
    """It holds nothing of the shift itself, so it can be made anew in another language."""

    def __init__(self, session: Session, mode: Mode, settings: Settings, speaker: Speaker) -> None:
        super().__init__()
        self.setWindowFlags(Qt.WindowType.Widget)
        self._settings = settings
        self._docks_key = ""  # under which the arrangement of the lists is kept, once there is one
        self.bar = ClockBar(session, self)
        self.addToolBar(self.bar)
        self.sounders = Sounders(session, speaker)
        self.bar.addWidget(self.sounders)
        self.bar.addWidget(spring())
        self.panels = Panels(session, settings)
        self.coach = mode.coach(session, self.panels)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.coach)
        layout.addWidget(self.panels, 1)
        self.setCentralWidget(centre)

        self.setTabPosition(Qt.DockWidgetArea.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        self.docks: dict[str, QDockWidget] = {}
        self.trains, self.log = TrainList(session), LogView(session)
        self.add_dock("trains", self.tr("Trains"), self.trains)
        self.add_dock("log", self.tr("Events"), self.log)
        if briefing := session.shift.scenario.briefing_in(current_language()):
            text = QPlainTextEdit(readOnly=True, tabChangesFocus=True, plainText=briefing.strip())
            self.add_dock("briefing", self.tr("Briefing"), text)
        if mode.shows_goals:
            self.goals = GoalSheet(session)
            self.add_dock("goals", self.tr("Goals"), self.goals)
        self.telephone = TelephonePanel(session)
        self.add_dock("telephone", self.tr("Telephone"), self.telephone)
        self.telephone.ringing.connect(self._ring)
        self.coach.points_at_telephone.connect(self._show_telephone)
        self.coach.suggests_call.connect(self.telephone.prepare)
        self.sounders.set_telephone(self.telephone.is_ringing)
        self._late: list[QDockWidget] = []
        self.why = self._offer_why(session, mode)
        settings.changed.connect(self._follow_settings)

    def _offer_why(self, session: Session, mode: Mode) -> Inquiry | None:
        views = [view for view in self.panels.views.values() if isinstance(view, PanelView)]
        if mode.is_exam or not views:
            return None
        inquiry = Inquiry(self, session, views, discreet=not mode.play_steps)
        self.addAction(inquiry.action)
        self.bar.add(inquiry.button, with_text=True)
        return inquiry

    def add_dock(self, name: str, title: str, widget: QWidget) -> QDockWidget:
        dock = self.docks[name] = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setWidget(widget)
        dock.setContentsMargins(4, 0, 4, 2)
        dock.setFocusProxy(widget)
        dock.setTitleBarWidget(QWidget())  # its tab names it, and the panel needs the height
        widget.setAccessibleName(title)
        self.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
        return dock

    def add_late_dock(self, name: str, title: str, widget: QWidget) -> QDockWidget:
        """One that is made when it is first needed. It goes with the log, wherever that is."""
        self._late.append(self.add_dock(name, title, widget))
        self.tabifyDockWidget(self.docks["log"], self._late[-1])
        return self._late[-1]

    def show_dock(self, name: str) -> None:
        self.docks[name].show()
        self.docks[name].raise_()

    def pick_up(self) -> None:
        """Goes to the telephone, and answers it if it rings."""
        self._show_telephone()
        self.telephone.take_call()
        self.telephone.setFocus()

    def focus_next_part(self) -> None:
        parts: list[QWidget] = [*self.panels.views.values(), *filter(QWidget.isVisible, self.docks.values())]
        focused = QApplication.focusWidget()
        at = next((n for n, part in enumerate(parts) if focused and part.isAncestorOf(focused)), -1)
        part = parts[(at + 1) % len(parts)]
        part.raise_()
        part.activateWindow()
        part.setFocus(Qt.FocusReason.ShortcutFocusReason)

    def leave(self) -> None:
        """Before the page goes."""
        self._settings.changed.disconnect(self._follow_settings)
        for dock in self._late:
            self.removeDockWidget(dock)  # the next page begins without it
        if self._docks_key:
            self._settings.write(self._docks_key, self.saveState())
        self.panels.set_two_screens(False)
        self.sounders.stop()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_settings()

    def _place_docks(self) -> None:
        """Two plates above each other need all the height, so the lists then go to the side."""
        beside = self.panels.count() > 1
        usual = (name for name, dock in self.docks.items() if dock not in self._late)
        key = "-".join((_DOCKS, *usual, *(["beside"] if beside else [])))
        if key != self._docks_key:
            self._docks_key = key
            if not self.restoreState(self._settings.state(key)):
                self._arrange(beside)
            for dock in self._late:
                self.tabifyDockWidget(self.docks["log"], dock)
            first = "telephone" if self.telephone.is_ringing else "goals"
            self.docks.get(first, self.docks.get("briefing", self.docks["log"])).raise_()

    def _arrange(self, beside: bool) -> None:
        trains, log, *others = self.docks.values()
        area = Qt.DockWidgetArea.RightDockWidgetArea if beside else Qt.DockWidgetArea.BottomDockWidgetArea
        for dock in self.docks.values():
            self.addDockWidget(area, dock)
        for dock in others:
            self.tabifyDockWidget(log, dock)
        heights, widths = (_SIDE_HEIGHTS, [_SIDE_WIDTH] * 2) if beside else ([_DOCK_HEIGHT] * 2, _WIDTHS)
        self.resizeDocks([trains, log], heights, Qt.Orientation.Vertical)
        self.resizeDocks([trains, log], widths, Qt.Orientation.Horizontal)

    def _ring(self, ringing: bool) -> None:
        self.sounders.set_telephone(ringing)
        if ringing:
            self._show_telephone()

    def _show_telephone(self) -> None:
        self.show_dock("telephone")

    def _follow_settings(self) -> None:
        self.sounders.relay_clicks = self._settings.relay_clicks
        self.panels.set_two_screens(self._settings.two_screens)
        if second := self.panels.second_window:
            second.addActions([self.bar.pause, *self.bar.speeds.values()])
            second.addActions([self.why.action] if self.why else [])
        if self.isVisible():
            self._place_docks()
