"""Tracks, wissels and crossings under their own names, and the engraved symbols along them."""

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QPainter

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.plan.parts import WisselKind

translate = QCoreApplication.translate


class Spoor(PieceItem):
    kinds = ("spoor",)
    article = "I (3), (8)"

    def title(self) -> str:
        name = f"Sectie {self.piece.element}" if self.piece.element else "Niet geïsoleerd spoor"
        return f"{name} ({self.piece.text})" if self.piece.text else name

    def meaning(self) -> str:
        if self.piece.marks:
            return translate("Panel", "Detection for indication only: routes to here are on sight.")
        if self.piece.element:
            return translate("Panel", "Track with detection.")
        return translate("Panel", "Track without detection: routes to here are on sight.")


class Kruising(PieceItem):
    kinds = ("kruising",)
    article = "II (10)"

    def title(self) -> str:
        return f"Kruising {self.piece.element}"

    def meaning(self) -> str:
        text = translate("Panel", "A flat crossing in sectie {0}: one route over it bars the other.")
        return text.format(self.box.plan.crossings[self.piece.element].section)


class Wissel(PieceItem):
    kinds = ("wissel",)

    def source(self) -> str:
        by_hand = self.box.plan.blades[self.piece.element].kind is WisselKind.HAND
        return "II (18)" if by_hand else "II (10), (20); NX 7.4"

    def title(self) -> str:
        return f"Wissel {self.piece.element}"

    def meaning(self) -> str:
        plan = self.box.plan
        end = plan.blades[self.piece.element]
        texts = [_kind_meaning(end.kind)]
        if plan.track(end.normal).curved and end.kind is not WisselKind.ONTSPOORTONG:
            texts.append(translate("Panel", "Its normal lie is the curved one."))
        ends = plan.wissels[end.wissel].ends if end.wissel in plan.wissels else ()
        if others := [other.name for other in ends if other is not end]:
            texts.append(translate("Panel", "Coupled with {0}.").format(", ".join(others)))
        if held := [name for name, grendel in plan.grendels.items() if end.name in grendel.wissels]:
            texts.append(translate("Panel", "Locked by grendel {0}.").format(", ".join(held)))
        return " ".join(texts)


def _kind_meaning(kind: WisselKind) -> str:
    return {
        WisselKind.PLAIN: translate("Panel", "Worked by routes and by its wisselsleutel."),
        WisselKind.HAND: translate("Panel", "A hand wissel, thrown on the spot."),
        WisselKind.ONTSPOORTONG: translate(
            "Panel", "An ontspoortong: it derails in its normal lie, and is passed in reverse."
        ),
        WisselKind.ENGELS: translate("Panel", "One half of an Engels wissel."),
        WisselKind.HALF_ENGELS: translate("Panel", "One half of a half Engels wissel."),
    }[kind]


class Handwissel(Wissel):
    kinds = ("handwissel",)
    layer = 1

    def draw(self, painter: QPainter) -> None:
        finish = self.look.finish
        paint.slab(painter, paint.centred(14, 14), 1, finish.plate, finish.ink, 2.5)


class Ontspoortong(Wissel):
    kinds = ("ontspoortong",)
    layer = 1

    def draw(self, painter: QPainter) -> None:
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            paint.shape(painter, ((-3, -11), (12, 0), (-3, 11)), self.look.finish.line)


class Rijwegpijlen(PieceItem):
    kinds = ("rijwegpijlen",)
    article = "I (8); NX 7.4"
    layer = 1

    def draw(self, painter: QPainter) -> None:
        ink = self.look.finish.ink
        for turn in (0, 180):
            with paint.at(painter, angle=paint.degrees(self.piece.heading) + turn):
                paint.stroke(painter, ((-1, 0), (17, 0)), ink, 2.4)
                paint.shape(painter, ((14, -5.5), (26, 0), (14, 5.5)), ink)

    def title(self) -> str:
        return "Half Engels wissel"

    def meaning(self) -> str:
        return translate("Panel", "A train can turn off on the side of the arrows only.")


class Brug(PieceItem):
    kinds = ("brug",)
    article = "II (18)"
    layer = 1

    def draw(self, painter: QPainter) -> None:
        for turn in (0, 180):
            with paint.at(painter, angle=paint.degrees(self.piece.heading) + turn):
                paint.stroke(painter, ((-22, 18), (-16, 11), (16, 11), (22, 18)), self.look.finish.ink, 3)

    def title(self) -> str:
        return f"Brug {self.piece.element}"

    def meaning(self) -> str:
        return translate("Panel", "A movable bridge. Routes over it need it shut and locked.")
