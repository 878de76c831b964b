"""The linialenkast cut open: each krukje's liniaal with its nokken, across the sluitpennen of the handels."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from nxtableau.frame.parts import SEINHANDEL, WISSELHANDEL, Wisselstraat
from nxtableau.gui.frame import metal
from nxtableau.gui.frame.pose import Pose
from nxtableau.gui.panel import paint
from nxtableau.plan.parts import Lie

MOST_ROWS = 8
_SLIDE, _PEN, _LABELS, _HEAD = 16, 16, 74, 24


class Linialen:
    """A nok can slide into a wissel's sluitpen only at its notch. Out of a signal's it slides to free it."""

    def __init__(self, painter: QPainter, area: QRectF, straten: Sequence[Wisselstraat], pose: Pose) -> None:
        self._painter = painter
        self._area = area
        self._pose = pose
        self._pitch = pitch = min(40, (area.height() - _HEAD - 10) / (len(straten) + 1))
        self._rows = [(area.top() + _HEAD + pitch * (n + 0.5), straat) for n, straat in enumerate(straten)]
        self._last_row = area.top() + _HEAD + pitch * (len(straten) + 0.5)
        self._stroke, self._thick = pitch * 0.46, pitch * 0.4

    def draw(self) -> None:
        painter, area, straten = self._painter, self._area, [straat for _, straat in self._rows]
        for y, straat in self._rows:
            paint.text(painter, straat.name, min(16, self._pitch), metal.CHALK, (area.left() + 28, y), 54)
            self._bar(area.left() + _LABELS + 4, y, area.width() - _LABELS - 8, self._pose[straat.krukje])
        wissels = sorted({w for straat in straten for w in straat.lies}, key=lambda name: (len(name), name))
        pens = [(self._wissel, metal.BLUE, "wissel", name) for name in wissels]
        pens += [(self._signal, metal.RED, "sein", name) for name in dict.fromkeys(s.signal for s in straten)]
        across = (area.width() - _LABELS - 40) / max(len(pens), 1)
        for place, (draw, colour, kind, name) in enumerate(pens):
            with paint.at(painter, (area.left() + _LABELS + 10 + across * (place + 0.5), 0)):
                draw(name)
                metal.enamel(painter, f"{kind} {name}", (0, area.top() + 8), min(72, across - 4), colour, 14)

    def _bar(self, left: float, y: float, length: float, slid: float) -> None:
        metal.steel(
            self._painter, QRectF(left - _SLIDE * slid, y - self._pitch * 0.3, length, self._pitch * 0.6)
        )

    def _pen(self, handel: str) -> float:
        """Returns how far it has sunk."""
        drop, top = self._stroke * self._pose[handel], self._area.top() + 6
        rod = QRectF(-_PEN / 2, top + drop, _PEN, self._last_row + self._pitch * 0.4 - top)
        paint.slab(self._painter, rod.translated(3, 2), 2, paint.clear("black", 0.4))
        metal.brass_rod(self._painter, rod)
        return drop

    def _block(self, left: float, y: float, length: float, colour: str) -> None:
        box = QRectF(left, y - self._thick / 2, length, self._thick)
        metal.painted(self._painter, box, paint.mix(colour, "white", 0.15).name(), 1.5)

    def _notch(self, left: float, y: float) -> None:
        paint.slab(self._painter, QRectF(left, y - self._thick / 2, _PEN - 3, self._thick), 0, "#0c0d0e")

    def _wissel(self, name: str) -> None:
        drop = self._pen(f"{WISSELHANDEL} {name}")
        rows = [(y, straat) for y, straat in self._rows if name in straat.lies]
        for y, straat in rows:
            self._notch(3.5 - _PEN / 2, y + drop - self._stroke * (straat.lies[name] is Lie.REVERSE))
        for y, straat in rows:
            self._block(_PEN / 2 + 3 - _SLIDE * self._pose[straat.krukje], y, 24, metal.BLUE)

    def _signal(self, name: str) -> None:
        """Any of its linialen carries the signal's own slide along, unless a seinkrukje does that."""
        slid, y = self._pose[f"schuif {name}"], self._last_row
        self._bar(-30, y, 62, slid)
        self._notch(-0.5 - _PEN / 2, y + self._pen(f"{SEINHANDEL} {name}"))
        x = -_PEN / 2 - 12 - _SLIDE * slid
        rows = [(row, straat) for row, straat in self._rows if straat.signal == name]
        if not self._pose.has_seinkrukjes:
            paint.stroke(self._painter, ((x, rows[0][0] - self._thick / 2), (x, y)), metal.RED, 3.5)
            for row, straat in rows:
                self._block(-_PEN / 2 - 10 - _SLIDE * self._pose[straat.krukje], row, 8, metal.RED)
        self._block(x - 2, y, 26, metal.RED)
