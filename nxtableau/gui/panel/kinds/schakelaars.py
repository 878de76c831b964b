"""Toggle and rotary switches, and the box of gevaartekens."""

from collections.abc import Sequence
from typing import ClassVar

from PySide6.QtCore import QCoreApplication, QRectF
from PySide6.QtGui import QPainter

from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import gevaarteken

translate = QCoreApplication.translate

_TURN = 36  # degrees from the middle to an outer notch


def draw_lever(painter: QPainter, body: QRectF, pose: float) -> None:
    plate = body.adjusted(6, 1, -6, -1)
    reach = (plate.height() / 2 - 8) * pose
    paint.slab(painter, plate.translated(1, 2), 6, paint.clear("black", 0.4))
    paint.slab(painter, plate, 6, paint.chrome(plate.height() * 0.8), "#0c0d0e", 1.2)
    paint.slab(painter, paint.centred(9, plate.height() - 14), 4, "#0b0c0d")
    paint.disc(painter, 7, paint.chrome(7), edge="#0c0d0e")
    lever = ((-3, 0), (-4.5, reach), (4.5, reach), (3, 0))
    paint.shape(painter, lever, paint.graded((-4, 0), (4, 0), "#ffffff", "#7d8286"), "#26282a", 0.6)
    with paint.at(painter, (0, reach)):
        paint.shadow(painter, 9, 4 - 2 * abs(pose))
        paint.cap(painter, 10, paint.PLASTIC["black"])


class Toggle(PieceItem):
    """A lever that stands straight out in the middle, and leans over when thrown."""

    def draw(self, painter: QPainter) -> None:
        draw_lever(painter, self.body, self.pose)

    def gestures(self) -> list[str]:
        return [translate("Panel", "drag up or down, or click that half: throw")]


class Zoemerschakelaar(Toggle):
    kinds = ("zoemerschakelaar",)
    article = "III (10)"

    def meaning(self) -> str:
        if self.wanted_pose() < 0:
            return translate("Panel", "Up: the buzzer sounds when the supply fails.")
        return translate("Panel", "Down: the buzzer sounds when the supply is in order again.")

    def gestures(self) -> list[str]:
        return [translate("Panel", "click, or drag up or down: throw")]


class Rotary(PieceItem):
    kinds: ClassVar[Sequence[str]] = ("schakelaar",)

    def draw(self, painter: QPainter) -> None:
        paint.shadow(painter, 17, 2)
        paint.disc(painter, 18, paint.chrome(18), edge="#0c0d0e", width=1.2)
        paint.cap(painter, 14.5, "#1b1c1e")
        with paint.at(painter, angle=_TURN * self.pose):
            wing = ((-16, -5), (13, -5), (22, 0), (13, 5), (-16, 5))
            paint.shape(painter, wing, paint.graded((0, -5), (0, 5), "#5a5d61", "#191a1c"), "#060707")
            paint.stroke(painter, ((2, 0), (19, 0)), "white", 2.4, round_ends=True)

    def meaning(self) -> str:
        return f"{self.reading.position.upper()}."

    def gestures(self) -> list[str]:
        return [translate("Panel", "click, or drag up or down: turn")]


class LitSwitch(Rotary):
    """A switch with a lamp in it. On a split panel, one plate may have only the switch or only the lamp."""

    def draw(self, painter: QPainter) -> None:
        if not self.control:
            light.round_lamp(painter, self.light, self.look, self.piece.spots[0].radius)
            return
        paint.shadow(painter, 18, 2)
        light.glow(painter, self.light, 14)  # underneath, so that the white dot or wing stays plain
        paint.disc(painter, 19, paint.chrome(19), edge="#0c0d0e", width=1.2)
        paint.cap(painter, 16.5, "#1b1c1e")
        self.handle(painter)
        if self.piece.lamp:
            paint.disc(painter, 9.6, "#08090a", edge="#8a8f92")
            light.lens(painter, self.light, 8.4)
            light.rays(painter, self.light, self.look, 18)
            light.colour_shape(painter, self.light, self.look, 8)

    def handle(self, painter: QPainter) -> None:
        with paint.at(painter, angle=self.angle()):
            wing = ((-17, -5), (0, -10), (25, 0), (0, 10), (-17, 5))
            paint.shape(painter, wing, paint.graded((0, -9), (0, 9), "#6a6d71", "#222426"), "#060707")
            paint.shape(painter, ((11, -4.4), (23, 0), (11, 4.4)), "white")

    def angle(self) -> float:
        return 0

    def position_meaning(self) -> str:
        raise NotImplementedError

    def lamp_meaning(self) -> str:
        raise NotImplementedError

    def meaning(self) -> str:
        lamp = self.lamp_meaning() if self.piece.lamp else ""
        return f"{lamp} {self.position_meaning() if self.control else ''}".strip()

    def gestures(self) -> list[str]:
        return super().gestures() if self.control else []


class Seinverlichting(Rotary):
    kinds = ("seinverlichting",)
    article = "II (5)"

    def meaning(self) -> str:
        if self.notch == "hoog":
            return translate("Panel", "HOOG: the signals burn at full strength, for daytime and fog.")
        return translate("Panel", "LAAG: the signals are dimmed, for a clear night.")


class Tableauverlichting(Rotary):
    kinds = ("tableauverlichting",)
    article = "I (8)"

    def meaning(self) -> str:
        return translate("Panel", "{0}: the brightness of the lamps on this panel.").format(
            self.notch.upper()
        )


class Wisselverwarming(Rotary):
    kinds = ("wisselverwarming",)
    article = "II (6)"

    def meaning(self) -> str:
        if self.notch == "aan":
            return translate("Panel", "AAN: the wissels are heated, for 10 hours at most.")
        return translate("Panel", "UIT: the wissels are not heated.")


class Gevaartekens(PieceItem):
    kinds = ("gevaartekens",)
    article = "I (8), II (25)"

    def draw(self, painter: QPainter) -> None:
        paint.slab(painter, self.body, 6, "#0d0e0f", "#7f8588", 1.6)
        for x in (-18, 0, 18):
            with paint.at(painter, (x, 0)):
                painter.scale(0.68, 0.68)
                gevaarteken(painter, 18)

    def title(self) -> str:
        return "Gevaartekens"

    def meaning(self) -> str:
        return translate("Panel", "Red reminders for buttons and wisselsleutels that must not be worked.")

    def gestures(self) -> list[str]:
        return [
            translate("Panel", "drag one onto a button or key"),
            translate("Panel", "Ctrl+click there: take it off again"),
        ]
