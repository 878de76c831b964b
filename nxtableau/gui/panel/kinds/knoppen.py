"""Plain push buttons: eindknoppen, keuzeknoppen, the aankondigingsknop and "wissels vrijmaken"."""

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from nxtableau.circuits.controls import PRESSED, PULLED
from nxtableau.circuits.wiring import DARK
from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.tableau.fittings.eindknoppen import NO_WIRE, SOMETIMES_NO_WIRE

translate = QCoreApplication.translate


def gevaarteken(painter: QPainter, radius: float) -> None:
    """A red collar. It is square and edged in white, so that it is not told by colour alone."""
    collar = QPainterPath()
    collar.addRoundedRect(paint.centred(2 * radius + 4, 2 * radius + 4), 6, 6)
    collar.addEllipse(paint.centred(2 * radius - 6, 2 * radius - 6))
    sleeve(painter, collar)


def sleeve(painter: QPainter, outline: QPainterPath) -> None:
    painter.fillPath(outline.translated(1, 2), paint.clear("black", 0.5))
    painter.fillPath(outline, paint.graded((0, -24), (0, 24), "#f5382e", "#b8100b"))
    painter.strokePath(outline, QPen(QColor("#ffe9e6"), 1.1))


class Button(PieceItem):
    """A collar with a cap in it. Subclasses draw the `face`."""

    kinds = ("knop",)

    @property
    def radius(self) -> float:
        return self.piece.spots[0].radius

    @property
    def sunk(self) -> bool:
        return self.reading.position == PRESSED

    @property
    def rightwards(self) -> bool:
        return self.piece.heading > (0, 0)

    def draw(self, painter: QPainter) -> None:
        size = {PRESSED: 0.84, PULLED: 1.22}.get(self.reading.position, 1)
        paint.shadow(painter, self.radius, {PRESSED: 0, PULLED: 9}.get(self.reading.position, 3))
        self.collar(painter)
        if self.reading.marked:
            gevaarteken(painter, self.radius + 2)
        with paint.at(painter):
            painter.scale(size, size)
            self.face(painter)
        if NO_WIRE in self.piece.marks or SOMETIMES_NO_WIRE in self.piece.marks:
            self._blue_mark(painter)

    def collar(self, painter: QPainter) -> None:
        paint.disc(painter, self.radius, paint.chrome(self.radius), edge="#0c0d0e", width=1.4)
        paint.disc(painter, self.radius - 2.6, "#08090a")

    def ring(self, painter: QPainter) -> None:
        """An Integra collar: black for left to right, white for right to left (NX book 2.4)."""
        colour, edge = ("#0e0f10", "#dfe2dc") if self.rightwards else ("#fbfaf4", "#0c0d0e")
        paint.disc(painter, self.radius - 0.4, colour, edge=edge, width=0.9)

    def face(self, painter: QPainter) -> None:
        paint.cap(painter, self.radius - 3, paint.PLASTIC[self.piece.colour or "black"], sunk=self.sunk)

    def arrow(self, painter: QPainter) -> None:
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            paint.shape(painter, paint.arrow(self.radius * 0.52), paint.PLASTIC["white"])

    def _blue_mark(self, painter: QPainter) -> None:
        if self.piece.colour != "blue":
            corner = self.radius * 0.68
            paint.disc(painter, 5, paint.PLASTIC["blue"], (corner, corner), "white")

    def wire_warning(self) -> str:
        if NO_WIRE in self.piece.marks:
            return translate("Panel", "Blue: the route has track without overhead wire.")
        if SOMETIMES_NO_WIRE in self.piece.marks:
            return translate("Panel", "Blue mark: some routes to here have track without overhead wire.")
        return ""

    def ring_meaning(self) -> str:
        if not self.box.panel.mosaic:
            return ""
        if self.rightwards:
            return translate("Panel", "Black ring: for routes from left to right.")
        return translate("Panel", "White ring: for routes from right to left.")


class Eindknop(Button):
    kinds = ("eindknop",)
    article = "I (8), II (12)"

    def face(self, painter: QPainter) -> None:
        super().face(painter)
        self.arrow(painter)

    def meaning(self) -> str:
        texts = [translate("Panel", "Press it last, to end a route here.")]
        if self.piece.colour == "red":
            texts.append(translate("Panel", "Red: towards verkeerd spoor, on sight only."))
        return " ".join(filter(None, (*texts, self.wire_warning(), self.ring_meaning())))


class IntegraEindknop(Eindknop):
    kinds = ("integra eindknop",)

    def collar(self, painter: QPainter) -> None:
        self.ring(painter)

    def face(self, painter: QPainter) -> None:
        colour = "#8d9294" if self.piece.colour == "black" else paint.PLASTIC[self.piece.colour]
        paint.cap(painter, self.radius - 7, colour, sunk=self.sunk)


def choice_meaning(choice: str) -> str:
    return {
        "NORM": translate("Panel", "The next seinknop begins a normal route."),
        "BS": translate("Panel", "The next seinknop begins a route on sight."),
        "AUT": translate("Panel", "The next seinknop begins a route with its signal on automatic."),
        "HERR": translate("Panel", "The next seinknop cancels the route from its signal."),
    }[choice]


CHOICE_ARTICLES = {"NORM": "II (12)", "BS": "II (14)", "AUT": "II (16)", "HERR": "II (13)"}


class Keuzeknop(Button):
    kinds = ("keuzeknop",)

    def source(self) -> str:
        return f"{CHOICE_ARTICLES[self.piece.text]}; NX 2.3.1"

    def meaning(self) -> str:
        first = translate("Panel", "Press it first.")
        return f"{first} {choice_meaning(self.piece.text)}"


class LitButton(Button):
    """A button with a lamp in it. On a split panel, one plate may have only the button or only the lamp."""

    def draw(self, painter: QPainter) -> None:
        if self.control:
            super().draw(painter)
        else:
            light.round_lamp(painter, self.light, self.look, self.radius, self.piece.colour)

    def face(self, painter: QPainter) -> None:
        paint.cap(painter, self.radius - 3, paint.PLASTIC["black"], sunk=self.sunk)
        if self.piece.lamp:
            light.glow(painter, self.light, self.radius - 4)
            light.lens(painter, self.light, self.radius - 6, self.piece.colour)
            light.tell_apart(painter, self.light, self.look, self.radius - 6)


class Aankondiging(LitButton):
    kinds = ("aankondiging",)
    article = "II (7)"
    calls_when_lit = True

    def meaning(self) -> str:
        if not self.piece.lamp:
            return translate("Panel", "Stops the buzzer when a train announces itself.")
        if self.reading.lamp == DARK:
            return translate("Panel", "Dark: no train is waiting for a route.")
        return translate(
            "Panel", "Yellow: a train announces itself. Set a route; the aankondigingsknop stops the buzzer."
        )


class Vrijmaken(LitButton):
    kinds = ("wissels vrijmaken",)
    article = "III (12)"
    calls_when_lit = True

    def meaning(self) -> str:
        if not self.piece.lamp:
            return translate("Panel", "Frees the wissels after a supply failure.")
        if self.reading.lamp == DARK:
            return translate("Panel", "Dark: needed only after a supply failure.")
        text = translate("Panel", "Green: the supply is back. The wissels come free {0} s after the press.")
        return text.format(self.box.plan.rules.vrijmaken_time // 1000)
