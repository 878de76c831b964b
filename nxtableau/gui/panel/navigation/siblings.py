"""The two plates of a split panel scroll together, and share the one Ctrl+F of their window."""

from typing import TYPE_CHECKING
from weakref import WeakSet

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence, QShortcut
from shiboken6 import isValid

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

_ALL: "WeakSet[Siblings]" = WeakSet()


class Siblings(QObject):
    def __init__(self, view: "PanelView") -> None:
        super().__init__(view)
        self.view = view
        self.following = False
        _ALL.add(self)
        view.panned.connect(self._lead)
        find = QShortcut(QKeySequence(QKeySequence.StandardKey.Find), view)
        find.activated.connect(self._search)
        find.activatedAmbiguously.connect(self._search)

    def _others(self) -> list["Siblings"]:
        """The other plate of this panel; not the instructor's copy of it, which has another parent."""
        view = self.view
        return [
            other
            for other in _ALL
            if isValid(other)
            and other.view.session is view.session
            and other.view.part != view.part
            and _home(other.view) is _home(view)
        ]

    def _search(self) -> None:
        """On the desk, if that is in this window."""
        views = [self.view, *(o.view for o in self._others() if o.view.window() is self.view.window())]
        min(views, key=lambda view: view.part).bar.begin_search()

    def _lead(self) -> None:
        middle, plate = self.view.uncovered().center(), self.view.plate
        for other in () if self.following or self.view.is_whole else self._others():
            if not other.view.is_whole:
                other.following = True
                there = middle * (other.view.plate.tableau.scale / plate.tableau.scale)
                if middle.y() > plate.outline.bottom():  # in the outside view, which the other lacks
                    there.setY(other.view.uncovered().center().y())
                other.view.go_to(there)
                other.following = False


def _home(view: "PanelView") -> QObject | None:
    """What holds the view, also while it is in a window of its own on a second screen."""
    holder = view.parentWidget()
    return holder.parent() if holder and holder.isWindow() and holder.parent() else holder
