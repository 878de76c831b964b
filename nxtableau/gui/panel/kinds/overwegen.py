"""The road across the tracks, and the buttons STOP and DOOR."""

from PySide6.QtCore import QCoreApplication, QRectF
from PySide6.QtGui import QPainter

from nxtableau.circuits.wiring import DARK
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.kinds.knoppen import LitButton
from nxtableau.plan.overwegen import OverwegKind
from nxtableau.tableau.fittings.overwegen import HALF_ROAD

translate = QCoreApplication.translate

_RED, _WHITE, _EDGE = "#d42a20", "#f7f5ec", "#0c0d0e"


class Overweg(PieceItem):
    """Only engraved: the panel does not show whether the road is closed."""

    kinds = ("overweg",)
    article = "II (21), (23)"
    layer = 0

    def draw(self, painter: QPainter) -> None:
        finish, sign = self.look.finish, "sign" in self.piece.marks
        start, end = -HALF_ROAD - 3 * sign, self.piece.size + HALF_ROAD + 3 * sign
        with paint.at(painter, angle=paint.degrees(self.piece.heading)):
            road = QRectF(start, -HALF_ROAD, end - start, 2 * HALF_ROAD)
            painter.fillRect(road, paint.mix(finish.plate, finish.ink, 0.16))
            for y in (-HALF_ROAD, HALF_ROAD):
                paint.stroke(painter, ((start, y), (end, y)), finish.faint_ink, 1.8)
            if sign and self.box.plan.overwegen[self.piece.element].steller:
                self._barrier(painter)
            elif sign:
                self._andreaskruis(painter)

    def _barrier(self, painter: QPainter) -> None:
        paint.stroke(painter, ((4, -13), (4, 13)), _EDGE, 7)
        for n in range(4):
            paint.stroke(painter, ((4, 6 * n - 12), (4, 6 * n - 6)), (_RED, _WHITE)[n % 2], 5)

    def _andreaskruis(self, painter: QPainter) -> None:
        for colour, width, reach in ((_EDGE, 5.6, 1.06), (_RED, 3.8, 1), (_WHITE, 3.8, 0.55)):
            for way in (-1, 1):
                x, y = 7 * reach, 11 * reach * way
                paint.stroke(painter, ((6 - x, -y), (6 + x, y)), colour, width)

    def title(self) -> str:
        overweg = self.box.plan.overwegen[self.piece.element]
        return ", ".join(filter(None, (f"{overweg.kind.capitalize()} {overweg.name}", overweg.label)))

    def meaning(self) -> str:
        name = self.piece.element
        texts = [
            {
                OverwegKind.AKI: translate("Panel", "Flashing lights and bells, worked by the train."),
                OverwegKind.AHOB: translate("Panel", "Half barriers, lights and bells, worked by the train."),
                OverwegKind.HAKI: translate("Panel", "Flashing lights, which the shunter switches on."),
                OverwegKind.AOB: translate("Panel", "Barriers and bells on a path, worked by the train."),
            }[self.box.plan.overwegen[name].kind]
        ]
        aankondiging = self.box.interlocking.aankondigingen.get(name)
        if aankondiging and aankondiging.waits:
            text = translate("Panel", "With a train before it, sein {0} waits for the road to be warned.")
            texts.append(text.format(", ".join(sorted(aankondiging.waits, key=lambda s: (len(s), s)))))
        for melder in self.box.plan.melders.values():
            text = translate("Panel", "Number {0} on storingsmelder {1}.")
            texts += [text.format(number, melder.name) for number, x in melder.overwegen.items() if x == name]
        return " ".join(texts)


class StopOrDoor(LitButton):
    kinds = ("stop of door",)
    article = "II (11), (29)"

    def meaning(self) -> str:
        buttons = self.box.plan.stop_buttons[self.piece.element]
        if self.piece.text == "DOOR":
            use = translate("Panel", "For every train but a passenger train that stops.")
        elif buttons.kastje:
            use = translate(
                "Panel",
                "For a passenger train that stops: the road stays open until its conductor turns the key.",
            )
        else:
            use = translate(
                "Panel", "For a passenger train that stops: the road stays open while it stands there."
            )
        if self.reading.lamp != DARK:
            return f"{translate('Panel', 'White: chosen.')} {use}"
        when = translate("Panel", "Press it between beginning a route at sein {0} and ending it.")
        return f"{use} {when.format(', '.join(buttons.signals))}"
