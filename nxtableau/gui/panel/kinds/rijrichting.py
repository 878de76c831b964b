"""The switches and lamps for the direction of the open line."""

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QPainter

from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.kinds.lampjes import Lamp
from nxtableau.gui.panel.kinds.schakelaars import LitSwitch

translate = QCoreApplication.translate


class Rijrichtingsschakelaar(LitSwitch):
    """Its wing points the way that trains are to run: at rest, into the station."""

    kinds = ("rijrichtingsschakelaar",)
    article = "II (22) b"

    def angle(self) -> float:
        return paint.degrees(self.piece.heading) + 90 * (self.pose + 1)

    def position_meaning(self) -> str:
        if self.notch == self.rest:
            return translate("Panel", "Set for right running, towards this station.")
        return translate("Panel", "Set for left running, away from this station.")

    def lamp_meaning(self) -> str:
        return {
            "red": translate("Panel", "Red: the line is occupied or in a route, and cannot be turned."),
            "white flashing": translate("Panel", "Flashing: the direction is being changed."),
        }.get(self.reading.lamp) or translate("Panel", "Dark: the direction can be changed.")


class SchakelaarUit(Rijrichtingsschakelaar):
    kinds = ("schakelaar UIT",)
    article = "II (30)"

    def position_meaning(self) -> str:
        if self.notch == self.rest:
            return translate("Panel", "For emergencies: turn it to switch the left direction off.")
        return translate("Panel", "Turned. Turn it back when the line is clear.")

    def lamp_meaning(self) -> str:
        return {
            "white": translate("Panel", "White: the line has no direction."),
            "white flashing": translate("Panel", "Flashing: the left direction is being switched off or on."),
        }.get(self.reading.lamp) or translate("Panel", "Dark: the direction is not switched off.")


class Rijrichtingslampje(Lamp):
    kinds = ("rijrichtingslampje",)
    article = "II (22) c"

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: a route can be set onto the line."),
            translate("Panel", "Red: the neighbour has the line, or a grendel on it is not locked."),
        )


class Rijrichtingspijl(Lamp):
    kinds = ("rijrichtingspijl",)
    article = "II (22) b, (30)"

    @property
    def calling(self) -> bool:
        return self.flashing

    def draw(self, painter: QPainter) -> None:
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            outline = ((-17, -9), (1, -9), (1, -16), (19, 0), (1, 16), (1, 9), (-17, 9))
            paint.shape(painter, outline, "#0e0f10", self.look.finish.ink, 1.8)
        light.round_lamp(painter, self.light, self.look, 8, "white")

    def meanings(self) -> tuple[str, str]:
        if self.flashing:
            lit = translate("Panel", "Flashing: the neighbour has switched the direction off.")
        elif "in" in self.piece.marks:
            lit = translate("Panel", "White: the line is set towards this station.")
        else:
            lit = translate("Panel", "White: the line is set away from this station.")
        return translate("Panel", "Dark: the line is not set this way."), lit
