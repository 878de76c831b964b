"""Why? on the desk, where it may name the faults."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.view import PanelView
from nxtableau.gui.session import Session
from nxtableau.gui.why.inquiry import pointed_at
from nxtableau.gui.why.sheet import WhySheet


class WhyTab(QWidget):
    """It opens on the button that the trainee last worked."""

    asked = Signal()

    def __init__(self, session: Session, views: list[PanelView]) -> None:
        super().__init__()
        self._views = views
        self.sheet = WhySheet(session, views, discreet=False, docked=False)
        self.sheet.set_in_sight(False)
        QVBoxLayout(self).addWidget(self.sheet)
        for view in views:
            view.questioned.connect(self._ask_about)

    def ask(self) -> None:
        self._ask_about(pointed_at(self._views))

    def _ask_about(self, item: PieceItem | None) -> None:
        self.asked.emit()
        if item:
            self.sheet.ask_about(list(item.piece.names))
        else:
            self.sheet.ask_last_worked()

    def showEvent(self, event: QShowEvent) -> None:
        self.sheet.ask_last_worked()

    def hideEvent(self, event: QHideEvent) -> None:
        self.sheet.set_in_sight(False)
