"""What hands equipment over to someone outside: ontgrendelknop, brugknop and "vrijgave rangeren"."""

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QPainter

from nxtableau.circuits.controls import DOWN
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.kinds.lampjes import Lamp
from nxtableau.gui.panel.kinds.schakelaars import LitSwitch

translate = QCoreApplication.translate


class Ontgrendelknop(LitSwitch):
    kinds = ("ontgrendelknop", "brugknop")
    article = "II (18)"

    def handle(self, painter: QPainter) -> None:
        with paint.at(painter, angle=180 - 90 * self.pose):
            paint.disc(painter, 3.7, "white", (14, 0), "#0c0d0e", 0.8)

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        if self.piece.kind == "brugknop":
            paint.text(painter, "B", 15, "#101112" if self.light.level > 0.4 else "white")

    def position_meaning(self) -> str:
        if self.notch == DOWN:
            return translate("Panel", "Dot down: it may be unlocked on the spot.")
        return translate("Panel", "Turn the dot down to let it be unlocked on the spot.")

    def lamp_meaning(self) -> str:
        return {
            "red": translate("Panel", "Red: a route holds it, so it cannot be freed."),
            "white": translate("Panel", "White: it is unlocked outside."),
            "white flashing": translate(
                "Panel", "Flashing: freed but locked outside, or taken back while not locked."
            ),
        }.get(self.reading.lamp) or translate("Panel", "Dark: locked, and in no route.")


class VrijgaveRangeren(LitSwitch):
    kinds = ("vrijgave rangeren",)
    article = "II (28)"

    def angle(self) -> float:
        return -45 + 45 * self.pose

    def position_meaning(self) -> str:
        signals = ", ".join(self.box.plan.shunting_areas[self.piece.element].signals)
        if self.notch == self.rest:
            return translate("Panel", "Turn it to hand signals {0} to the shunter.").format(signals)
        return translate("Panel", "Turned: shunting is allowed at signals {0}.").format(signals)

    def lamp_meaning(self) -> str:
        return {
            "red": translate("Panel", "Red: a route or a locked wissel prevents the vrijgave."),
            "white": translate("Panel", "White: the shunter has the area."),
            "white flashing": translate("Panel", "Flashing: the area is being handed over, or back."),
        }.get(self.reading.lamp) or translate("Panel", "Dark: the area is worked from here.")


class Grendelindicatielampje(Lamp):
    kinds = ("grendelindicatielampje",)
    article = "II (28)"

    @property
    def calling(self) -> bool:
        return self.flashing

    def meanings(self) -> tuple[str, str]:
        if self.flashing:
            lit = translate("Panel", "Flashing: a grendel of the area is out of order.")
        else:
            lit = translate("Panel", "White: the shunter has unlocked a grendel.")
        return translate("Panel", "Dark: the grendels of the area are locked."), lit
