"""Beginknoppen, seinknoppen and seinsymbolen."""

import math

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QPainter

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import Button
from nxtableau.plan.parts import SignalKind

translate = QCoreApplication.translate


def _lamp_meaning(state: str) -> str:
    return {
        "red": translate("Panel", "Red: the signal is worked, but still shows stop."),
        "red flashing": translate(
            "Panel", "Flashing red: the signal is worked with BS, but still shows stop."
        ),
        "yellow": translate("Panel", "Yellow: the signal shows yellow or better."),
        "yellow flashing": translate("Panel", "Flashing yellow: the signal shows rijden op zicht."),
    }.get(state) or translate("Panel", "Dark: the signal is not worked.")


def _particulars(item: PieceItem) -> str:
    signal, texts = item.box.plan.signals[item.piece.element], []
    if signal.kind is SignalKind.DWARF:
        texts.append(translate("Panel", "A dwarf signal."))
    if signal.keuzeknoppen and item.box.panel.keuzeknoppen:
        texts.append(translate("Panel", "It goes with the keuzeknoppen {0}.").format(signal.keuzeknoppen))
    return " ".join(texts)


class Beginknop(Button):
    kinds = ("beginknop",)

    def face(self, painter: QPainter) -> None:
        radius, lit = self.radius - 2.2, self.light
        paint.cap(painter, radius, "#2b2d30", sunk=self.sunk)
        # The dot rests at the side of the arrow's tail, and turns to the top or the bottom.
        turn = 180 - 90 * self.pose if self.rightwards else 90 * self.pose
        with paint.at(painter, angle=turn):
            for n in range(1, 16):
                x, y = math.cos(n * math.tau / 16), math.sin(n * math.tau / 16)
                flute = ((x * (radius - 2.6), y * (radius - 2.6)), (x * radius, y * radius))
                paint.stroke(painter, flute, paint.clear("white", 0.25), 1)
        light.glow(painter, lit, radius - 3, 0.65)
        paint.disc(
            painter, radius - 5.4, paint.mix("#0b0c0d", lit.through(), 0.3 * lit.level), edge="#5c6063"
        )
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            fill = paint.radial((0, 0), 9, (0, lit.core), (0.6, lit.through())) if lit.level else "#a9adab"
            paint.shape(painter, paint.arrow(radius - 6.4), fill)
        if self.notches:
            with paint.at(painter, angle=turn):
                paint.disc(painter, 3.7, "white", (radius - 2.4, 0), "#0c0d0e", 0.8)
        light.rays(painter, lit, self.look, radius)
        with paint.at(painter, (radius - 1, -radius + 1)):
            light.colour_shape(painter, lit, self.look, 7)

    def source(self) -> str:
        return {UP: "II (16), (17)", DOWN: "II (14), (15)"}.get(self.notch, "II (12), (13)")

    def meaning(self) -> str:
        turned = {
            UP: translate("Panel", "Dot up: automatic. Turn it back to cancel."),
            DOWN: translate("Panel", "Dot down: on sight. Turn it back to cancel."),
        }
        return " ".join(
            filter(None, (_lamp_meaning(self.reading.lamp), turned.get(self.notch), _particulars(self)))
        )

    def gestures(self) -> list[str]:
        if self.notch == UP:
            return [translate("Panel", "drag down: turn back")]
        if self.notch == DOWN:
            return [translate("Panel", "drag up: turn back")]
        return [
            *super().gestures(),
            translate("Panel", "right click: pull (cancel)"),
            *[translate("Panel", "drag up: automatic")] * self.can_be(UP),
            *[translate("Panel", "drag down: on sight")] * self.can_be(DOWN),
        ]


class Seinknop(Button):
    kinds = ("seinknop",)
    article = "II (12); NX 2.3.1"

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        for dot in self.piece.points:
            paint.disc(painter, 4, self.look.finish.ink, dot)

    def face(self, painter: QPainter) -> None:
        super().face(painter)
        self.arrow(painter)

    def meaning(self) -> str:
        texts = (
            _lamp_meaning(self.reading.lamp) if self.piece.lamp else "",
            translate("Panel", "Begins a route after a keuzeknop, and otherwise ends one."),
            translate("Panel", "The dot: AUT is possible.") if self.piece.points else "",
            _particulars(self),
            self.ring_meaning(),
            self.wire_warning(),
        )
        return " ".join(filter(None, texts))


class IntegraSeinknop(Seinknop):
    kinds = ("integra seinknop",)
    article = "II (12); NX 2.4.1"

    def collar(self, painter: QPainter) -> None:
        self.ring(painter)

    def face(self, painter: QPainter) -> None:
        radius = self.radius - 6
        paint.cap(painter, radius, "#9da2a3", sunk=self.sunk)
        if self.piece.lamp:
            light.glow(painter, self.light, radius + 1, 0.6)
            if self.light.colour:  # the glow must not hide the colour of the ring
                ring = "#0e0f10" if self.rightwards else "#fbfaf4"
                paint.disc(painter, self.radius - 3.4, None, edge=ring, width=5.2)
            light.lens(painter, self.light, radius - (1 if self.light.colour else 3))
            light.rays(painter, self.light, self.look, self.radius - 1)
            light.colour_shape(painter, self.light, self.look, radius - 3)
        else:
            paint.disc(painter, radius - 4, None, edge=paint.clear("black", 0.35))


class Seinsymbool(PieceItem):
    kinds = ("seinsymbool",)
    article = "II (12), (14); NX 2.3.5"

    def draw(self, painter: QPainter) -> None:
        self.mast(painter)
        paint.disc(painter, 12, self.look.finish.ink)
        light.round_lamp(painter, self.light, self.look, 10)

    def mast(self, painter: QPainter) -> None:
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            paint.stroke(painter, ((-28, 0), (-9, 0)), self.look.finish.ink, 3)
            paint.stroke(painter, ((-28, -7), (-28, 7)), self.look.finish.ink, 3)

    def meaning(self) -> str:
        return _lamp_meaning(self.reading.lamp)


class UnworkedSignal(Seinsymbool):
    kinds = ("onbediend sein",)
    article = "I (8)"

    def draw(self, painter: QPainter) -> None:
        self.mast(painter)
        paint.disc(painter, 8.5, None, edge=self.look.finish.ink, width=3)

    def title(self) -> str:
        return f"Sein {self.piece.element}"

    def meaning(self) -> str:
        if self.box.plan.signals[self.piece.element].warning:
            kind = translate("Panel", "A warning signal.")
        else:
            kind = translate("Panel", "An automatic block signal.")
        by_itself = translate("Panel", "This signal works by itself, and has no button or lamp here.")
        return f"{kind} {by_itself}"
