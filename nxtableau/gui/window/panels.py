"""The panel's one or two parts, in one window or on two screens."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QSplitter, QVBoxLayout, QWidget

from nxtableau import tableau
from nxtableau.gui.panel.view import PanelView
from nxtableau.gui.session import Session
from nxtableau.gui.window import placement
from nxtableau.gui.window.settings import Settings
from nxtableau.gui.window.widgets import command, toggle_full_screen

if TYPE_CHECKING:
    from nxtableau.gui.frame.view import FrameView

ZOOM_STEP = 1.25


class Panels(QSplitter):
    explained = Signal(str)

    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._settings = settings
        self.second_window: _SecondWindow | None = None
        self.views: dict[str, PanelView | FrameView] = {
            part: self._view(session, part) for part in tableau.parts(session.box.panel)
        }
        for view in self.views.values():
            self.addWidget(view)
            view.explained.connect(self.explained)
        self.desk = self.views[tableau.LESSENAAR]
        self.setFocusProxy(self.desk)
        self._share_room()
        self._follow_settings()
        settings.changed.connect(self._follow_settings)

    def _view(self, session: Session, part: str) -> "PanelView | FrameView":
        if not session.box.frame:
            return PanelView(session, part, self)
        from nxtableau.gui.frame.view import FrameView

        return FrameView(session, self)

    def set_outside_visible(self, visible: bool) -> None:
        for view in self.views.values():
            view.set_outside_visible(visible)
        self._share_room()

    def highlight(self, names: Iterable[str]) -> None:
        names = list(names)
        for view in self.views.values():
            view.highlight(names)

    def fit(self) -> None:
        for view in self.views.values():
            view.fit()

    def zoom(self, factor: float) -> None:
        """The part that has the keyboard."""
        focused = QApplication.focusWidget()
        views = (view for view in self.views.values() if focused and view.isAncestorOf(focused))
        next(views, self.desk).zoom(factor)

    def set_two_screens(self, two: bool) -> None:
        upper = self.views.get(tableau.SIGNALERINGSTOESTEL)
        if two and upper and not self.second_window:
            self.second_window = _SecondWindow(upper, self._settings, self)
            self.second_window.show()
        elif not two and upper and self.second_window:
            window, self.second_window = self.second_window, None
            placement.remember(window, self._settings)
            self.insertWidget(0, upper)
            self._share_room()
            window.hide()
            window.deleteLater()

    def _share_room(self) -> None:
        """So that the parts come out equally wide, also with the outside under the upper one."""
        areas = [view.sceneRect() for view in self.views.values() if self.indexOf(view) >= 0]
        self.setSizes([round(30_000 * area.height() / area.width()) for area in areas])

    def _follow_settings(self) -> None:
        for view in self.views.values():
            view.set_shapes(self._settings.shapes)


class _SecondWindow(QWidget):
    def __init__(self, view: QWidget, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._settings = settings
        self.setObjectName("signaleringstoestel")
        self.setWindowTitle("Signaleringstoestel")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(view)
        self.addAction(command(self, self.tr("&Full screen"), lambda: toggle_full_screen(self), "F11"))
        placement.restore(self, settings, QSize(1200, 420), away_from=parent)

    def closeEvent(self, event: QCloseEvent) -> None:
        """The trainee cannot work without it, so it goes back above the desk."""
        self._settings.two_screens = False
        event.accept()
