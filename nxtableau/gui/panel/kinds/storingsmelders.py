"""The meter, lamps, switch, button and buzzer of a storingsmelder."""

import math

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QPainter

from nxtableau.circuits.overweg.storingsmelder import FAILED, IN, UIT
from nxtableau.circuits.wiring import DARK, SOUNDING
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import LitButton
from nxtableau.gui.panel.kinds.lampjes import Lamp, Sounder
from nxtableau.gui.panel.kinds.schakelaars import Zoemerschakelaar
from nxtableau.plan.overwegen import MelderKind
from nxtableau.plan.parts import Point

translate = QCoreApplication.translate

_INK = "#17191a"
_MARKS = (UIT, *map(str, range(1, MelderKind.PHILIPS.places + 1)), IN)
_NEEDLE = 62


def _reported(item: PieceItem, number: str) -> str:
    overweg = item.box.plan.melders[item.piece.element].overwegen.get(int(number))
    if overweg is None:
        return translate("Panel", "Number {0} is not in use, so two overwegen or more have a fault.").format(
            number
        )
    text = translate(
        "Panel",
        "Number {0}: overweg {1} has a fault, unless two others have at once. "
        "Warn the drivers, the police and the csp.",
    )
    return text.format(number, overweg)


def _line_failed() -> str:
    return translate(
        "Panel",
        "The line or its supply has failed, or several overwegen have. Tell the csp.",
    )


class Meter(PieceItem):
    """Its needle lies flat for Uit, and stands upright for In."""

    kinds = ("meldmeter",)

    @property
    def calling(self) -> bool:
        return self.reading.lamp != IN

    def wanted_pose(self) -> float:
        return 2 * _MARKS.index(self.reading.lamp) / (len(_MARKS) - 1) - 1

    def draw(self, painter: QPainter) -> None:
        body = self.body
        paint.slab(painter, body.translated(1, 2), 7, paint.clear("black", 0.4))
        paint.slab(painter, body, 7, "#1b1c1e", "#7f8588", 1.4)
        paint.slab(
            painter, body.adjusted(4, 4, -4, -4), 4, paint.graded((0, -44), (0, 44), "#f6f2e2", "#ded8c2")
        )
        with paint.at(painter, (body.right() - 19, body.bottom() - 14)):
            for place, mark in enumerate(_MARKS):
                share, numbered = place / (len(_MARKS) - 1), place % 2 or mark in (IN, UIT)
                ends = (_on_dial(share, _NEEDLE - 8 + 3 * (not numbered)), _on_dial(share, _NEEDLE))
                paint.stroke(painter, ends, _INK, 1.1)
                if mark.isdigit() and numbered:
                    paint.text(painter, mark, 10, _INK, _on_dial(share, _NEEDLE + 8))
            paint.text(painter, "UIT", 10, _INK, (-_NEEDLE - 13, 3))
            paint.text(painter, "IN", 10, _INK, (7, -_NEEDLE - 7))
            paint.stroke(
                painter, ((0, 0), _on_dial((self.pose + 1) / 2, _NEEDLE)), "#c4231c", 1.8, round_ends=True
            )
            paint.cap(painter, 6, _INK)

    def meaning(self) -> str:
        if self.reading.lamp == IN:
            return translate("Panel", "IN: no overweg reports a fault.")
        return f"UIT. {_line_failed()}" if self.reading.lamp == UIT else _reported(self, self.reading.lamp)


def _on_dial(share: float, radius: float) -> Point:
    return -radius * math.cos(share * math.pi / 2), -radius * math.sin(share * math.pi / 2)


class Meldlampje(Lamp):
    kinds = ("meldlampje",)
    calls_when_lit = True

    def meanings(self) -> tuple[str, str]:
        melder, which = self.box.plan.melders[self.piece.element], self.piece.text
        if which != FAILED:
            overweg = melder.overwegen.get(int(which))
            dark = translate("Panel", "Dark: it lights when overweg {0} has had a fault for 5 minutes.")
            return dark.format(overweg) if overweg else translate("Panel", "Dark: not in use."), _reported(
                self, which
            )
        if melder.kind is MelderKind.DATEQ:
            return translate("Panel", "Dark: the line to the overwegen is in order."), _line_failed()
        return (
            translate("Panel", "Dark: no overweg reports a fault."),
            translate("Panel", "Red: read from the meter which overweg has a fault."),
        )


class Meldschakelaar(Zoemerschakelaar):
    kinds = ("meldschakelaar",)
    article = ""

    def meaning(self) -> str:
        if self.wanted_pose() < 0:
            return translate("Panel", "Up: the buzzer sounds when an overweg reports a fault.")
        return translate("Panel", "Down: the buzzer sounds when the fault is over.")


class Meldknop(LitButton):
    kinds = ("meldknop",)

    def meaning(self) -> str:
        texts = [translate("Panel", "Press it to silence the buzzer.")] if self.control else []
        if self.reading.lamp != DARK:
            texts.append(translate("Panel", "Green: no overweg reports a fault."))
        elif self.piece.lamp:
            texts.append(
                translate("Panel", "Dark: there is a fault. If no lamp is lit, it is in the melder itself.")
            )
        return " ".join(reversed(texts))


class Melderzoemer(Sounder):
    kinds = ("melderzoemer",)

    def source(self) -> str:
        return ""

    def meaning(self) -> str:
        if self.reading.lamp != SOUNDING:
            return super().meaning()
        return translate("Panel", "Sounding: read the storingsmelder, and silence it with AFSTELLEN.")
