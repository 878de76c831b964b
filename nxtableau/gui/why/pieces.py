"""Which pieces of a plate stand for a cause."""

from nxtableau.circuits.wiring import DARK
from nxtableau.gui.panel.item import PieceItem
from nxtableau.gui.panel.scene import PanelScene

_BESIDE_A_WISSEL = ("wisselsleutel", "wisselcontrolelampje", "vergrendelingslampje", "bezetspoorlampje")


def standing_for(plate: PanelScene, names: list[str]) -> list[PieceItem]:
    found: list[PieceItem] = []
    for name in names:
        items = plate.named(name)
        if name.startswith("wissel "):  # one ring where it lies, not one on each of its lamps
            items = [item for item in items if item.piece.kind not in _BESIDE_A_WISSEL]
            items = [item for item in items if item.reading.lamp != DARK] or items
        found += items
    return list(dict.fromkeys(found))
