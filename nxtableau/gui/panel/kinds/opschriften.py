"""Engravings and the name plate."""

from PySide6.QtGui import QPainter

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem


class Engraving(PieceItem):
    kinds = ("engraving",)
    layer = 0

    def draw(self, painter: QPainter) -> None:
        piece, finish = self.piece, self.look.finish
        if piece.tied_to:  # keeps its line out of the letters
            paint.slab(painter, self.body, 2, finish.plate)
        ink = finish.faint_ink if "faint" in piece.marks else finish.ink
        paint.text(painter, piece.text, piece.size, ink, widest=self.body.width())


class NamePlate(PieceItem):
    kinds = ("naamplaat",)
    layer = 0

    def draw(self, painter: QPainter) -> None:
        (metal, ink), body = self.look.finish.name_plate, self.body
        shades = (paint.mix(metal, "white", 0.22), metal, paint.mix(metal, "black", 0.22))
        paint.slab(painter, body.translated(1.5, 2.5), 5, paint.clear("black", 0.4))
        paint.slab(painter, body, 5, paint.graded((0, body.top()), (0, body.bottom()), *shades), "#0c0d0e")
        paint.slab(painter, body.adjusted(4, 4, -4, -4), 3, None, ink, 1.2)
        paint.text(painter, self.piece.text, self.piece.size, ink, widest=body.width() - 56)
        for x in (body.left() + 15, body.right() - 15):
            paint.screw(painter, (x, 0), 4)
