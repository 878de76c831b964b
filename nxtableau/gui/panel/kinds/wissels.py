"""The wisselstandwijzer, the lamps of a wissel, and its key."""

from PySide6.QtCore import QCoreApplication, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.circuits.wiring import DARK
from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import sleeve
from nxtableau.gui.panel.kinds.lampjes import Lamp
from nxtableau.gui.panel.kinds.schakelaars import Toggle
from nxtableau.gui.panel.kinds.sporen import Dots
from nxtableau.plan.parts import Lie
from nxtableau.tableau.pieces import LINE

translate = QCoreApplication.translate


def _leg_meaning(item: PieceItem) -> str:
    if Lie.NORMAL in item.piece.marks:
        leg = translate("Panel", "The normal leg.")
    else:
        leg = translate("Panel", "The reverse leg.")
    state = {
        "red": translate("Panel", "Red: the wissel lies this way and is locked."),
        "green": translate("Panel", "Green: the wissel lies this way and is locked."),
        "yellow": translate("Panel", "Yellow: the wissel lies this way and is occupied."),
        DARK: translate("Panel", "Dark: the wissel is not locked this way."),
    }.get(item.reading.lamp)
    flashing = translate("Panel", "Flashing: the wissel is sent this way, but not detected there.")
    return f"{leg} {state or flashing}"


class Wisselstandwijzer(PieceItem):
    """A vane in a recess, which closes the line of one leg and leaves a gap in the other."""

    kinds = ("wisselstandwijzer",)
    article = "II (10), (20)"
    layer = 1

    def wanted_pose(self) -> float:
        return self.reading.lamp == Lie.REVERSE

    def draw(self, painter: QPainter) -> None:
        length, half = self.piece.size, LINE / 2
        normal, reverse = map(paint.degrees, self.piece.points)
        sweep = (reverse - normal + 180) % 360 - 180
        for share in (0, 0.25, 0.5, 0.75, 1):
            with paint.at(painter, angle=normal + sweep * share):
                paint.slab(painter, QRectF(0, -half - 1.5, length, LINE + 3), 1, "#060707")
        with paint.at(painter, angle=normal + sweep * self.pose):
            vane = ((-2, -half), (length - 3.5, -half), (length - 1, 0), (length - 3.5, half), (-2, half))
            paint.shape(painter, vane, paint.graded((0, -half), (0, half), "#fffdf4", "#d6d2c2"))
        paint.disc(painter, half, self.look.finish.line)
        paint.disc(painter, 1.8, "#55585a", (2, 0))

    def meaning(self) -> str:
        if self.reading.lamp == Lie.REVERSE:
            lie = translate("Panel", "The wissel was last sent to reverse.")
        else:
            lie = translate("Panel", "The wissel was last sent to normal.")
        caution = translate("Panel", "This does not prove how the blades lie.")
        return f"{lie} {caution}"


class Vergrendelingslampje(Lamp):
    kinds = ("vergrendelingslampje",)
    article = "II (10), (12)"

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: the wissel is free."),
            translate("Panel", "Red: the wissel is locked by a route, a vehicle or its key."),
        )


class Wisselcontrolelampje(Lamp):
    kinds = ("wisselcontrolelampje",)
    article = "II (20), III (7)"
    calls_when_lit = True

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: the wissel lies as it was sent."),
            translate("Panel", "Flashing: the wissel is running, or has not reached its lie."),
        )


class Wissellampje(Lamp):
    kinds = ("wissellampje",)
    article = "II (12), III (7); NX 2.3.1"

    @property
    def calling(self) -> bool:
        return self.flashing

    def draw(self, painter: QPainter) -> None:
        if "rectangular" not in self.piece.marks:
            super().draw(painter)
            return
        lit = self.light
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            paint.slab(painter, paint.centred(27, 13), 2, "#0c0d0e", "#c9cdc8", 0.8)
            with paint.at(painter):
                painter.scale(1, 0.62)
                light.glow(painter, lit, 12, 0.7)
            body = lit.through("red")
            middle = lit.core if lit.level > 0.3 else paint.mix(body, "white", 0.12)
            paint.slab(painter, paint.centred(23, 9), 1.5, paint.radial((0, 0), 11, (0, middle), (0.7, body)))
        light.tell_apart(painter, lit, self.look, 9)

    def meaning(self) -> str:
        return _leg_meaning(self)


class WisselDots(Dots):
    kinds = ("wisselstippen",)
    article = "II (12), III (7); NX 2.5"

    @property
    def calling(self) -> bool:
        return self.flashing

    def meaning(self) -> str:
        return _leg_meaning(self)


class Wisselsleutel(Toggle):
    kinds = ("wisselsleutel",)
    article = "II (20)"
    has_halves = True

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        if self.reading.marked:
            outline = QPainterPath()
            outline.addRoundedRect(self.body.adjusted(0, -1, 0, 1), 6, 6)
            outline.addRoundedRect(self.body.adjusted(9, 3, -9, -3), 11, 11)
            sleeve(painter, outline)

    def meaning(self) -> str:
        if self.notch == UP:
            side = "linksleidend" if self.piece.text == "L" else "rechtsleidend"
            return translate("Panel", "Up: asks for the reverse lie ({0}), and holds the wissel.").format(
                side
            )
        if self.notch == DOWN:
            return translate("Panel", "Down: asks for the normal lie, and holds the wissel.")
        return translate("Panel", "Middle: routes work the wissel. Up is reverse, down is normal.")
