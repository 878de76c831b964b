"""The ways to ask. What answers is loaded with the first question, so it costs nothing until then."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.view import PanelView
from nxtableau.gui.session import Session
from nxtableau.gui.window.widgets import command

if TYPE_CHECKING:
    from nxtableau.gui.why.sheet import WhySheet
    from nxtableau.gui.window.shift_page import ShiftPage


def pointed_at(views: list[PanelView]) -> PieceItem | None:
    """The keyboard goes before the pointer, as it does for F1."""
    items = [view.handles.focused for view in views] + [view.hovered for view in views]
    return next(filter(None, items), None)


class Inquiry(QObject):
    """`action` is for the menu and the key, `button` for beside the clock."""

    def __init__(
        self, page: "ShiftPage", session: Session, views: list[PanelView], *, discreet: bool
    ) -> None:
        super().__init__(page)
        self.sheet: WhySheet | None = None
        self._page, self._session, self._views, self._discreet = page, session, views, discreet
        self.action = command(page, self.tr("Wh&y?"), self._ask_pointed_at, "F3")
        self.button = command(page, self.tr("Why?"), self._ask_last_worked, icon="why")
        tip = self.tr("Why did that not work? Or point at anything on the panel and press F3.")
        for action in (self.action, self.button):
            action.setToolTip(tip)
            action.setStatusTip(tip)
        for view in views:
            view.offer_why(self.tr("F3 or middle click: why?"), self.tr("F3: why?"))
            view.questioned.connect(self._ask_about)

    def _open(self) -> "WhySheet":
        from nxtableau.gui.why.sheet import WhySheet

        if self.sheet is None:
            self.sheet = WhySheet(self._session, self._views, discreet=self._discreet)
            self.sheet.relay_chosen.connect(self._show_relay)
            dock = self._page.add_late_dock("why", self.tr("Why?"), self.sheet)
            dock.visibilityChanged.connect(self.sheet.set_in_sight)
        self._page.show_dock("why")
        return self.sheet

    def _ask_pointed_at(self) -> None:
        if item := pointed_at(self._views):
            self._ask_about(item)
        else:
            self._ask_last_worked()

    def _ask_about(self, item: PieceItem) -> None:
        self._open().ask_about(list(item.piece.names))

    def _ask_last_worked(self) -> None:
        self._open().ask_last_worked()

    def _show_relay(self, name: str) -> None:
        from nxtableau.gui.relayroom.opening import show_relay
        from nxtableau.gui.window.main_window import MainWindow

        if isinstance(window := self._page.window(), MainWindow):
            show_relay(window, name)
