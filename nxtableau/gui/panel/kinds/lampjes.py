"""Single round lamps, and the buzzers and bells."""

from PySide6.QtCore import QCoreApplication, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from nxtableau.circuits.remote.names import ZOEMER
from nxtableau.circuits.wiring import DARK, SOUNDING
from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import CHOICE_ARTICLES, choice_meaning

translate = QCoreApplication.translate


class Lamp(PieceItem):
    kinds = ("lampje",)

    def draw(self, painter: QPainter) -> None:
        light.round_lamp(painter, self.light, self.look, self.piece.spots[0].radius, self.piece.colour)

    def meanings(self) -> tuple[str, str]:
        """When dark, and when lit."""
        return translate("Panel", "Dark."), translate("Panel", "Lit.")

    def meaning(self) -> str:
        return self.meanings()[self.reading.lamp != DARK]


class Keuzelampje(Lamp):
    kinds = ("keuzelampje",)

    def source(self) -> str:
        return f"{CHOICE_ARTICLES[self.piece.text]}; NX 2.3.1"

    def meanings(self) -> tuple[str, str]:
        chosen = translate("Panel", "White: chosen.")
        return translate("Panel", "Dark: not chosen."), f"{chosen} {choice_meaning(self.piece.text)}"


class Vooraankondiging(Lamp):
    kinds = ("vooraankondiging",)
    article = "II (7)"
    calls_when_lit = True

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: no train is reported from afar."),
            translate("Panel", "Yellow: a train is on its way to this station."),
        )


class Stroomvoorziening(Lamp):
    kinds = ("stroomvoorziening",)
    article = "III (10)"

    @property
    def calling(self) -> bool:
        return self.reading.lamp.startswith("red")

    def meanings(self) -> tuple[str, str]:
        if self.piece.colour == "green":
            return (
                translate("Panel", "Dark: the power supply has a fault."),
                translate("Panel", "Green: the power supply is in order."),
            )
        return (
            translate("Panel", "Dark: no fault in the power supply."),
            translate("Panel", "Red: the power supply has a fault. Report it to the csp at once."),
        )


class Aarde(Lamp):
    kinds = ("aarde",)
    article = "III (13)"
    calls_when_lit = True

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: no earth fault."),
            translate("Panel", "White: a cable has an earth fault. Work as usual, and report it."),
        )


class Codegever(Lamp):
    kinds = ("codegever",)
    article = "III (14)"
    calls_when_lit = True

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: the signals can flash."),
            translate("Panel", "Red: the signals cannot flash, so an on-sight signal may stay at stop."),
        )


class Verwarmingslampje(Lamp):
    kinds = ("verwarmingslampje",)
    article = "II (6)"

    @property
    def calling(self) -> bool:
        return self.flashing

    def meanings(self) -> tuple[str, str]:
        if self.flashing:
            lit = translate("Panel", "Flashing: the heating has cut out after 10 hours. Switch it off.")
        else:
            lit = translate("Panel", "White: the wissels are being heated.")
        return translate("Panel", "Dark: the heating is off."), lit


class Sounder(PieceItem):
    """A grille, with waves beside it while it sounds."""

    kinds = ("sounder",)

    def draw(self, painter: QPainter) -> None:
        paint.shadow(painter, 16, 1)
        paint.disc(painter, 16, paint.chrome(30), edge="#0c0d0e", width=1.2)
        for y, half in ((-8, 7), (-4, 10), (0, 11), (4, 10), (8, 7)):
            paint.stroke(painter, ((-half, y), (half, y)), "#17191a", 2, round_ends=True)
        if self.reading.lamp == SOUNDING:
            for colour, width in (("#17191a", 4.6), ("#ffb400", 2.6)):
                painter.setPen(QPen(QColor(colour), width))
                for radius in (22, 29):
                    for start in (-32, 148):
                        painter.drawArc(QRectF(paint.centred(2 * radius, 2 * radius)), start * 16, 64 * 16)

    def source(self) -> str:
        articles = {"schel": "II (6)", "zoemer stroomvoorziening": "III (10)", ZOEMER: "III (15), (18), (19)"}
        return articles.get(self.box.plan.short(self.piece.lamp), "II (7)")

    def meaning(self) -> str:
        if self.reading.lamp != SOUNDING:
            return translate("Panel", "Silent.")
        return {
            "zoemer": translate("Panel", "Sounding: press the aankondigingsknop that is lit."),
            "gong": translate("Panel", "Sounding: a train is on its way to this station."),
            "schel": translate("Panel", "Sounding: switch the wisselverwarming off."),
            "zoemer stroomvoorziening": translate("Panel", "Sounding: throw the switch ZOEMER."),
            ZOEMER: translate(
                "Panel", "Sounding: let go of the switch. If it goes on, use HERSTEL COMMANDO."
            ),
        }.get(self.box.plan.short(self.piece.lamp)) or translate("Panel", "Sounding.")
