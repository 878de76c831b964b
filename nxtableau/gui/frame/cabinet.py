"""The frame as it stands in the post: bloktoestel, linialenkast and handels, and where each control sits."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from nxtableau.frame import parts
from nxtableau.frame.build import Frame
from nxtableau.frame.parts import Vasthouding
from nxtableau.gui.frame import metal
from nxtableau.gui.panel import paint
from nxtableau.plan.frame import Holding
from nxtableau.plan.parts import Point

HEIGHT = 372
_FIELD, _PLATE, _KRUKJE, _HANDEL, _SIDE = 196, 290, 74, 104, 22
_BLOK, _KAST, _BENCH, _AXLE = 28, 118, 204, 288
_KRUKJES = (parts.HAAKKRUKJE, parts.WISSELSTRAATKRUKJE, parts.SEINKRUKJE)
_PREFIXES = {parts.HAAKKRUKJE: "haak ", parts.SEINKRUKJE: "sein "}
_WISSELS, _STRAAT, _VENSTER = "wissels (blauw) leggen", "wisselstraatkrukje om", "venster drukken"
_HAAK, _SEINKRUKJE, _SEIN = "haakkrukje om", "seinkrukje om", "seinhandel (rood) om"
_ORDER = {
    Holding.NOKKEN: (_WISSELS, _VENSTER, _STRAAT, _SEIN),
    Holding.NOK_31A: (_WISSELS, _STRAAT, _VENSTER, f"{_SEINKRUKJE}, dan seinhandel"),
    Holding.KRUKJE: (_WISSELS, f"{_HAAK}, {_VENSTER}", _STRAAT, _SEIN),
    Holding.MAGNET_ON_LINIALEN: (_WISSELS, _STRAAT, _SEINKRUKJE, _SEIN),
    Holding.MAGNET_ON_AXLE: (_WISSELS, _HAAK, _STRAAT, _SEIN),
    Holding.SECOND_POST: (_WISSELS, f"{_STRAAT} (en haakkrukje)", _VENSTER, _SEIN),
    Holding.NONE: (_WISSELS, _STRAAT, _SEIN),
}


class Cabinet:
    """Its origin is its top left corner."""

    def __init__(self, frame: Frame, holding: Holding) -> None:
        self._frame = frame
        self._order = _ORDER[holding]
        self._controls = controls = frame.interlocking.controls
        self._krukjes = [name for kind in _KRUKJES for name, c in controls.items() if c.kind == kind]
        self._handels = [name for name, c in controls.items() if c.kind.endswith("handel")]
        rows = (len(self._krukjes) * _KRUKJE, len(self._handels) * _HANDEL)
        self.width = max(len(frame.groups) * _FIELD + _PLATE + 30, max(rows) + 2 * _SIDE)
        self.places: dict[str, Point] = {}
        for names, shift, row in ((self._krukjes, 0, _KAST + 48), (self._handels, 18, _AXLE)):
            pitch = (self.width - 2 * _SIDE) / max(len(names), 1)
            self.places |= {name: (_SIDE + pitch * (n + 0.5) + shift, row) for n, name in enumerate(names)}
        for group in frame.groups:
            x, y = self.keeper_at(group)
            self.places |= {group.release: (x + 78, y - 15), group.part(parts.ZEGEL): (x + 118, y + 21)}
            if not group.method.has_magnet:
                self.places[group.part(parts.VENSTERKNOP)] = x, _BLOK - 15

    def keeper_at(self, group: Vasthouding) -> Point:
        return 14 + _FIELD * self._frame.groups.index(group) + 48, _BLOK + 34

    def draw(self, painter: QPainter) -> None:
        self._draw_bench(painter)
        for group in self._frame.groups:
            self._draw_field(painter, group)
        kast = QRectF(0, _KAST, self.width, _BENCH - _KAST)
        metal.casting(painter, kast, metal.IRON)
        for y in (kast.top() - 3, kast.bottom() - 2):
            rail = QRectF(-4, y, self.width + 8, 6)
            paint.slab(painter, rail, 2, metal.brass(rail), metal.EDGE)
        for name in self._krukjes:
            control, (x, y) = self._controls[name], self.places[name]
            metal.plate(painter, _PREFIXES.get(control.kind, "") + control.element, (x, y - 28), _KRUKJE - 10)
        self._draw_order(painter, QRectF(self.width - _PLATE, 0, _PLATE - 4, _KAST - 12))

    def _draw_bench(self, painter: QPainter) -> None:
        back = QRectF(8, _BENCH, self.width - 16, HEIGHT - _BENCH)
        paint.slab(painter, back, 0, paint.graded((0, back.top()), (0, back.bottom()), "#0b0c0d", "#30353a"))
        metal.painted(painter, QRectF(0, _AXLE - 17, self.width, 34), "#3a4046", 2)
        for x in (0.0, self.width - 20):
            metal.painted(painter, QRectF(x, _BENCH, 20, HEIGHT - _BENCH), "#33383d", 2)
            metal.painted(painter, QRectF(x - 7, HEIGHT - 11, 34, 11), "#33383d", 3)
            for height in range(_BENCH + 20, HEIGHT - 20, 32):
                metal.bolt(painter, (x + 10, height))
        for name in self._handels:
            control, (x, y) = self._controls[name], self.places[name]
            wissel = control.kind == parts.WISSELHANDEL
            metal.enamel(painter, control.element, (x - 46, y), 34, metal.BLUE if wissel else metal.RED, 19)
            paint.text(painter, "wissel" if wissel else "sein", 15, metal.CHALK, (x - 46, y - 29))

    def _draw_field(self, painter: QPainter, group: Vasthouding) -> None:
        x, y = self.keeper_at(group)
        metal.casting(painter, QRectF(x - 48, _BLOK, _FIELD - 4, _KAST - _BLOK), metal.GREEN)
        metal.plate(painter, group.keeper, (x + 4, y + 37), 92, 14)
        paint.text(painter, group.release.partition(" ")[0], 13, metal.CHALK, (x + 68, y + 7))

    def _draw_order(self, painter: QPainter, box: QRectF) -> None:
        paint.slab(painter, box.translated(3, 4), 6, paint.clear("black", 0.45))
        sheen = paint.graded((box.left(), 0), (box.right(), 120), "#f5e09e", "#d9b45c", "#ebcf83", "#c0963d")
        paint.slab(painter, box, 6, sheen, metal.EDGE)
        paint.slab(painter, box.adjusted(4, 4, -4, -4), 4, None, paint.clear(metal.INK, 0.6), 1)
        for x in (box.left() + 13, box.right() - 13):
            for y in (box.top() + 13, box.bottom() - 13):
                metal.boss(painter, 3.5, (x, y))
        paint.text(painter, "SIEMENS & HALSKE", 17, metal.INK, (box.center().x(), box.top() + 17))
        for place, step in enumerate(self._order):
            y, widest = box.top() + 38 + 17 * place, box.width() - 76
            paint.text(painter, str(place + 1), 15, metal.INK, (box.left() + 40, y))
            width = paint.lettering(step, 15, widest).boundingRect().width()
            paint.text(painter, step, 15, metal.INK, (box.left() + 56 + width / 2, y), widest)
