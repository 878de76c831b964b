"""The lamps, switches and startknoppen of the CVL."""

from PySide6.QtCore import QCoreApplication, QRectF
from PySide6.QtGui import QPainter

from nxtableau.circuits.controls import PRESSED
from nxtableau.circuits.remote import names
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import Button
from nxtableau.gui.panel.kinds.lampjes import Lamp
from nxtableau.gui.panel.kinds.schakelaars import Rotary, draw_lever
from nxtableau.gui.panel.look import Look
from nxtableau.tableau.pieces import Piece
from nxtableau.training.box import Box

translate = QCoreApplication.translate

_ARTICLES = {
    names.HERROEPEN: "II (8)",
    names.CONTROLE: "III (18)",
    names.HERSTEL_COMMANDO: "III (15), III (19)",
    names.HERSTEL_SIGNALERING: "III (16)",
}


class Zenden(Lamp):
    kinds = ("zenden",)
    article = "II (8), III (15)"
    calls_when_lit = True

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: no command is being sent."),
            translate("Panel", "White: a command is on its way. That takes a few seconds at most."),
        )


class Ontvangen(Lamp):
    kinds = ("ontvangen",)
    article = "II (9), III (16)"

    def meanings(self) -> tuple[str, str]:
        return (
            translate("Panel", "Dark: nothing is coming in. The panel shows what was last received."),
            translate("Panel", "White: indications are coming in, so the panel may be behind."),
        )


class Draaggolf(Rotary):
    kinds = ("draaggolf",)
    article = "III (17)"

    def meaning(self) -> str:
        text = translate("Panel", "{0}: the carrier in use. Change over if no indications come in.")
        return text.format(self.notch.upper())


class Startknop(Button):
    kinds = ("startknop",)
    article = "II (10) h, III (18)"

    def meaning(self) -> str:
        check = translate("Panel", "Keep it in with CONTROLE SIGNALERING to get all its indications again.")
        if self.box.plan.station_of(self.piece.control).startknoppen:
            return translate("Panel", "Sends the keys and switches of this station.") + " " + check
        return check


class LeverHalf(PieceItem):
    """The upper half draws the lever at rest. The half that is worked draws it leaning its way."""

    kinds = ("cvl schakelaar",)

    def __init__(self, piece: Piece, box: Box, look: Look) -> None:
        super().__init__(piece, box, look)
        self.kept_by_click = piece.element != names.HERROEPEN
        self.setRect(self.rect().adjusted(0, -self.body.height(), 0, self.body.height()))

    def draw(self, painter: QPainter) -> None:
        way, worked, height = self.piece.heading[1], self.reading.position == PRESSED, self.body.height()
        if worked or way < 0:
            with paint.at(painter, (0, -way * height / 2)):
                draw_lever(painter, QRectF(paint.centred(self.body.width(), 2 * height)), way * worked)

    def source(self) -> str:
        return _ARTICLES[self.piece.element]

    def meaning(self) -> str:
        return {
            names.HERROEPEN: translate("Panel", "Drops the commands that are still waiting for the line."),
            names.CONTROLE: translate("Panel", "Hold it, with a startknop kept in, until the buzzer sounds."),
            names.HERSTEL_COMMANDO: translate(
                "Panel", "If ZENDEN stays lit, hold it until the buzzer sounds."
            ),
            names.HERSTEL_SIGNALERING: translate(
                "Panel", "If ONTVANGEN stays lit, hold it until that goes out."
            ),
        }[self.piece.element]

    def gestures(self) -> list[str]:
        if self.kept_by_click:
            return [translate("Panel", "click: hold it over; click again: let go")]
        return super().gestures()
