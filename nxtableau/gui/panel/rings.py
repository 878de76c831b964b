"""Marks laid over a piece: under the pointer, in focus, pointed out, kept in, or a cause."""

from enum import Enum, auto

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsRectItem, QStyleOptionGraphicsItem, QWidget

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem

FOCUS_COLOUR = "#35b6ff"
CAUSE_COLOUR = "#b98cff"

_REACH = 26


class Why(Enum):
    HOVER = auto()
    FOCUS = auto()
    HINT = auto()
    HELD = auto()
    FOUND = auto()
    ASKED = auto()
    CAUSE = auto()


# No lamp has these colours.
_STYLES = {
    Why.HOVER: ("#bfe3ff", 3, 1.6),
    Why.FOCUS: (FOCUS_COLOUR, 5, 3.2),
    Why.HINT: ("#ff5fe0", 6, 4.5),
    Why.HELD: ("#ffffff", 1, 3),
    Why.FOUND: (FOCUS_COLOUR, 9, 4.5),
    Why.ASKED: (CAUSE_COLOUR, 7, 1.6),
    Why.CAUSE: (CAUSE_COLOUR, 5, 4.5),
}


class Ring(QGraphicsRectItem):
    def __init__(self, item: PieceItem, why: Why) -> None:
        super().__init__(item.body.adjusted(-_REACH, -_REACH, _REACH, _REACH))
        self.item, self.why = item, why
        self.setPen(Qt.PenStyle.NoPen)
        self.setPos(item.pos())
        self.setZValue(10 + why.value)

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        colour, gap, width = _STYLES[self.why]
        spot = self.item.piece.spots[0]
        body = paint.rect(spot.area) if self.item.control else self.item.body
        ring = body.adjusted(-gap, -gap, gap, gap)
        corner = 9 if spot.sideways else min(ring.width(), ring.height(), 64) / 2
        paint.slab(painter, ring, corner, None, paint.clear("black", 0.7), width + 2.4)
        paint.slab(painter, ring, corner, None, colour, width)
        if self.why is Why.HELD:
            pin = (ring.right() - 3, ring.top() + 3)
            paint.stroke(painter, ((0, 0), pin), "white", 2.5, round_ends=True)
            paint.disc(painter, 6, "#35b6ff", pin, "white", 1.5)
        elif self.why in (Why.HOVER, Why.FOCUS):
            for way in (-1, 1):
                if self.item.next_notch(way):
                    x, y = ring.right() + 2, way * 15  # to the side, clear of the number above or below
                    paint.shape(painter, ((x - 7, y), (x + 7, y), (x, y + way * 11)), colour, "black", 1.2)


class Rings:
    def __init__(self) -> None:
        self._shown: dict[Why, list[Ring]] = {why: [] for why in Why}

    def round(self, why: Why) -> list[PieceItem]:
        return [ring.item for ring in self._shown[why]]

    def colours_of(self, item: PieceItem) -> list[str]:
        return [_STYLES[why][0] for why in Why if item in self.round(why)]

    def show(self, why: Why, items: list[PieceItem]) -> None:
        """Instead of the rings that there were for this reason."""
        if items != self.round(why):
            for ring in self._shown[why]:
                ring.scene().removeItem(ring)
            self._shown[why] = [Ring(item, why) for item in items]
            for ring in self._shown[why]:
                ring.item.scene().addItem(ring)

    def repaint(self, changed: list[PieceItem]) -> None:
        for ring in (*self._shown[Why.HOVER], *self._shown[Why.FOCUS]):
            if ring.item in changed:
                ring.update()
