"""The instructor's window. Nothing that is done or refused here shows in the trainee's."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QScrollArea, QSplitter, QTabWidget, QWidget

from nxtableau.files.recording import save_recording
from nxtableau.gui.instructor.element_menu import ElementMenu
from nxtableau.gui.instructor.faults import FaultsTab
from nxtableau.gui.instructor.trains import TrainsTab
from nxtableau.gui.instructor.why_tab import WhyTab
from nxtableau.gui.panel.view import PanelView
from nxtableau.gui.session import Session
from nxtableau.gui.telephone.speak import SpeakPanel
from nxtableau.gui.window import placement
from nxtableau.gui.window.clock_bar import ClockBar
from nxtableau.gui.window.file_dialog import ask_file
from nxtableau.gui.window.log_view import LogView
from nxtableau.gui.window.panels import ZOOM_STEP, Panels
from nxtableau.gui.window.settings import Settings
from nxtableau.gui.window.widgets import command, label, spring, toggle_full_screen
from nxtableau.names import Refused


class InstructorDesk(QMainWindow):
    def __init__(self, session: Session, settings: Settings, trainee_window: QWidget | None = None) -> None:
        super().__init__()
        self.setObjectName("instructor")
        self.setWindowTitle(self.tr("Instructor's desk - {title}").format(title=session.shift.scenario.title))
        self._session = session
        self._settings = settings
        self.menu: ElementMenu | None = None
        self.panels = Panels(session, settings)
        self.panels.set_outside_visible(True)
        self.panels.explained.connect(self.statusBar().showMessage)
        for view in self.panels.views.values():
            view.set_picking(True)
            view.picked.connect(self._offer)
        self.faults, self.trains = FaultsTab(session), TrainsTab(session)
        self.log = LogView(session, everything=True)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.faults, self.tr("&Faults"))
        self.tabs.addTab(self.trains, self.tr("&Trains"))
        self.people = SpeakPanel(session)
        scroller = QScrollArea(widgetResizable=True)
        scroller.setAccessibleName(self.tr("&People").replace("&", ""))
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setWidget(self.people)
        self.tabs.addTab(scroller, self.tr("&People"))
        self.why = self._offer_why()
        self._lay_out()
        self._add_bar()
        session.refused.connect(self.statusBar().showMessage)
        placement.restore(self, settings, QSize(1366, 768), away_from=trainee_window)

    def save(self, path: Path) -> None:
        try:
            save_recording(path, self._session.shift.scenario, self._session.box)
        except Refused as refusal:
            self.statusBar().showMessage(self.tr("Not saved: {reason}").format(reason=refusal))
        else:
            self._settings.add_recent(path)
            self.statusBar().showMessage(self.tr("Saved as {file}.").format(file=path))

    def closeEvent(self, event: QCloseEvent) -> None:
        placement.remember(self, self._settings)
        event.accept()

    def _offer_why(self) -> WhyTab | None:
        views = [view for view in self.panels.views.values() if isinstance(view, PanelView)]
        if not views:
            return None
        why = WhyTab(self._session, views)
        self.tabs.addTab(why, self.tr("Why?"))
        why.asked.connect(partial(self.tabs.setCurrentIndex, self.tabs.indexOf(why)))
        self.addAction(command(self, "", why.ask, "F3"))
        return why

    def _lay_out(self) -> None:
        above = QSplitter(childrenCollapsible=False)
        above.addWidget(self.panels)
        above.addWidget(self.log)
        above.setSizes([940, 420])
        whole = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        whole.addWidget(above)
        whole.addWidget(self.tabs)
        whole.setStretchFactor(0, 1)
        whole.setSizes([470, 230])
        self.setCentralWidget(whole)

    def _add_bar(self) -> None:
        self.bar = ClockBar(self._session, self)
        self.addToolBar(self.bar)
        self.statusBar().addWidget(label(self.tr("Click anything on the panel to break or mend it.")))
        self.bar.addWidget(spring())
        self.bar.add(command(self, self.tr("Whole panel"), self.panels.fit, "Ctrl+0", "fit"))
        self.save_action = command(self, self.tr("Save as scenario..."), self._ask_where, "Ctrl+S", "save")
        self.bar.add(self.save_action, with_text=True)
        keys: dict[str, Callable[[], object]] = {
            "F11": partial(toggle_full_screen, self),
            "Ctrl++": partial(self.panels.zoom, ZOOM_STEP),
            "Ctrl+-": partial(self.panels.zoom, 1 / ZOOM_STEP),
            "Ctrl+W": self.close,
        }
        self.addActions([command(self, "", do, key) for key, do in keys.items()])

    def _offer(self, names: list[str], at: QPoint) -> None:
        if self.menu:
            self.menu.deleteLater()
        self.menu = ElementMenu(self._session, names, self.faults.options, self)
        if not self.menu.isEmpty():
            self.menu.popup(at)

    def _ask_where(self) -> None:
        folder = next((path.parent for path in self._settings.recent), Path.home())
        suggested = folder / self.tr("recording.yaml")
        if path := ask_file(self, self.tr("Save as scenario"), self.tr("Scenarios"), suggested):
            self.save(path)
