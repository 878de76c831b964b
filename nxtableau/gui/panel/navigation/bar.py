"""The bar under a panel that is larger than its view, and the signs at the edges of that view."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QPointF, QRect
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QToolTip, QWidget

from nxtableau.gui.panel.item import Explanation, PieceItem
from nxtableau.gui.panel.look import SURROUND
from nxtableau.gui.panel.navigation import signs
from nxtableau.gui.panel.navigation.cvl import CvlPane
from nxtableau.gui.panel.navigation.keuzeknoppen import sets_of
from nxtableau.gui.panel.navigation.overview import Overview
from nxtableau.gui.panel.navigation.search import SearchField
from nxtableau.gui.panel.navigation.stations import opening_point
from nxtableau.tableau import LESSENAAR, SIGNALERINGSTOESTEL

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

translate = QCoreApplication.translate

_HEIGHTS = {LESSENAAR: 62, SIGNALERINGSTOESTEL: 42}  # pixels
_SEAM = 3  # pixels between the plate and the outside view
_EDGE = 3  # pixels above and below what is in the bar
_LEFT_OVER = 420  # pixels that the keuzeknoppen and the CVL leave for the overview and the search field


class Bar(QWidget):
    def __init__(self, view: "PanelView") -> None:
        super().__init__(view)
        self._view = view
        self._searching = False
        self._callers: list[PieceItem] = []
        self.sets = sets_of(view)
        self.cvl = CvlPane(view)
        self.overview = Overview(view, view.plate)
        self.search = SearchField(view.plate)
        self.signs = {
            way: signs.Sign(view, way) for way in (signs.LEFT, signs.RIGHT, signs.TOP, signs.BOTTOM)
        }
        row = QHBoxLayout(self)
        row.setContentsMargins(4, _EDGE, 4, _EDGE)
        for widget in (*self.sets, self.cvl, self.overview, self.search):
            row.addWidget(widget)
        for sign in self.signs.values():
            sign.clicked.connect(self._follow_sign)
        self.search.found.connect(self._show_found)
        self.search.missed.connect(self._say_missed)
        self.search.given_up.connect(self._end_search)
        if view.is_large:
            view.aim = opening_point(view.plate, view.session.shift.scenario.timetable)
        self.describe()
        self.hide()

    def describe(self) -> None:
        self.search.setPlaceholderText(translate("Panel", "Find by name (Ctrl+F)"))
        self.search.setAccessibleName(self.search.placeholderText())
        self.overview.setToolTip(translate("Panel", "The whole panel: click or drag to go there."))
        self.overview.setAccessibleName(self.overview.toolTip())

    def repeats(self, item: PieceItem) -> bool:
        """Whether it can be worked here, so that the view need not go to it."""
        knobs = (r.knob for each in self.sets for r in each.repeats if r.isVisible())
        return self.cvl.shows(item) or item in knobs

    def follow_view(self) -> None:
        view = self._view
        wanted = view.is_large or not view.is_whole or self._searching
        height = _HEIGHTS[view.part]
        top = view.height() - height
        view.given_up = view.outside_pane.wanted_height(top)
        self.setVisible(wanted)
        if view.viewportMargins().bottom() != height * wanted + view.given_up:
            view.setViewportMargins(0, 0, 0, height * wanted + view.given_up)
        self.setGeometry(0, top, view.width(), height)
        view.key_row.follow_view()
        view.outside_pane.follow_view(
            QRect(0, top - view.given_up + _SEAM, view.width(), view.given_up - _SEAM)
        )
        self._choose_sets()
        self.follow_lamps()

    def follow_lamps(self) -> None:
        calling = [item for item in self._view.plate.live if item.calling]
        fresh = [item for item in calling if item not in self._callers]
        self._callers = fresh + [item for item in self._callers if item in calling]
        keys, seen = self._view.key_row, self._view.in_view()
        sides = {
            item: signs.side_of(item.pos(), self._view.uncovered() if keys.hides(item) else seen)
            for item in self._callers
            if not keys.shows(item) and not self.cvl.shows(item)
        }
        room = self._view.viewport().geometry().adjusted(0, 0 if keys.isHidden() else keys.height(), 0, 0)
        for way, sign in self.signs.items():
            sign.announce([item for item, side in sides.items() if side == way], room)
        self.update()

    def _choose_sets(self) -> None:
        """All of them if there is room, and otherwise those of the signals nearest the middle of the view."""
        plate, middle = self._view.plate, self._view.in_view().center().x()
        signals, scale = plate.box.plan.worked_signals.values(), plate.tableau.scale
        far = {
            each: min(
                (abs(s.at[0] * scale - middle) for s in signals if s.keuzeknoppen == each.name), default=0
            )
            for each in self.sets
        }
        room = self.width() - _LEFT_OVER
        nearest = sorted(far, key=far.__getitem__)
        self.cvl.fit(room - sum(each.sizeHint().width() for each in nearest[:1]), self.height() - 2 * _EDGE)
        room -= 0 if self.cvl.isHidden() else self.cvl.width()
        for rank, each in enumerate(nearest):
            room -= each.sizeHint().width()
            each.setVisible(room >= 0 or rank == 0)

    def begin_search(self) -> None:
        self._searching = True
        self.follow_view()
        self.search.setFocus()
        self.search.selectAll()

    def _end_search(self) -> None:
        self._searching = False
        self._view.setFocus()
        self.follow_view()

    def _show_found(self, items: list[PieceItem]) -> None:
        self._end_search()
        self._view.point_out(items)

    def _say_missed(self, typed: str) -> None:
        text = translate("Panel", "Nothing on this panel has that name.")
        explanation = Explanation(typed, text, "", "")
        self._view.explained.emit(explanation.line)
        QToolTip.showText(self.search.mapToGlobal(QPointF(0, -70)).toPoint(), explanation.html, self.search)

    def _follow_sign(self) -> None:
        if isinstance(sign := self.sender(), signs.Sign):
            self._view.point_out(sign.items[:1])

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(SURROUND))
