"""What is in the line of a track: bezetspoorlampjes, the dotted line, joints and buffer stops."""

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QPainter

from nxtableau.circuits.wiring import DARK
from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.lampjes import Lamp
from nxtableau.tableau.pieces import LINE

translate = QCoreApplication.translate


class Bezetspoorlampje(Lamp):
    kinds = ("bezetspoorlampje",)
    article = "II (12), III (8), (9)"

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: the section is reported clear."),
            translate("Panel", "Lit: the section is reported occupied."),
        )


class Dots(PieceItem):
    kinds = ("spoorstippen",)
    article = "II (12); NX 2.5"

    def draw(self, painter: QPainter) -> None:
        lit = self.light
        for spot in self.piece.spots:
            with paint.at(painter, (spot.x, spot.y)):
                if lit.colour:
                    light.glow(painter, lit, spot.radius + 1, 0.6)
                    light.lens(painter, lit, spot.radius)
                    light.colour_shape(painter, lit, self.look, spot.radius)
                else:
                    paint.disc(painter, spot.radius - 1.7, "#59605c")
        light.rays(painter, lit, self.look, 6)

    def meaning(self) -> str:
        if self.reading.lamp == DARK and self.box.engine.outputs[self.piece.lamp] != DARK:
            return translate("Panel", "Dark: the way through this section runs over other track.")
        if self.reading.lamp == DARK:
            return translate("Panel", "Dark: the section is reported clear, and is in no route.")
        if self.reading.lamp == "green":
            return translate("Panel", "Green: the section is in a route, and is reported clear.")
        return translate("Panel", "Yellow: the section is reported occupied.")


class Las(PieceItem):
    kinds = ("las",)
    article = "I (8)"
    layer = 1

    def draw(self, painter: QPainter) -> None:
        finish, reach = self.look.finish, LINE / 2 + 1
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            paint.stroke(painter, ((0, -reach), (0, reach)), finish.plate, 7)
            paint.stroke(painter, ((0, -reach - 2.5), (0, reach + 2.5)), finish.line, 2)

    def title(self) -> str:
        return "Isolerende las"

    def meaning(self) -> str:
        return translate("Panel", "An insulated joint: a section ends here. A thin line has no detection.")


class LasInVrijeRuimte(Las):
    kinds = ("las in vrije ruimte",)
    article = "I (8), II (12) d"

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        for turn in (0, 180):
            with paint.at(painter, angle=paint.degrees(self.piece.heading) + turn):
                paint.shape(painter, ((0, 7), (-5, 15), (5, 15)), self.look.finish.ink)

    def title(self) -> str:
        return "Isolerende las binnen de vrije ruimte"

    def meaning(self) -> str:
        text = translate("Panel", "Wissel {0} stays locked until the sections on both sides are clear.")
        return text.format(self.piece.element)


class Stootjuk(PieceItem):
    kinds = ("stootjuk",)
    layer = 1

    def draw(self, painter: QPainter) -> None:
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            paint.slab(painter, paint.centred(7, LINE + 2).translated(3.5, 0), 0, self.look.finish.plate)
            paint.stroke(painter, ((7, -10), (0, -10), (0, 10), (7, 10)), self.look.finish.line, 4)

    def title(self) -> str:
        return f"Stootjuk {self.piece.element}"

    def meaning(self) -> str:
        return translate("Panel", "A buffer stop.")
