"""The holding itself, cut open: the common liniaal, the haak and its nokken, the venster or the magnet."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from nxtableau.frame.parts import HAAKKRUKJE, Vasthouding, wheels
from nxtableau.gui.frame import controls, metal
from nxtableau.gui.frame.pose import Pose
from nxtableau.gui.panel import paint
from nxtableau.plan.frame import Holding
from nxtableau.plan.parts import Point
from nxtableau.relays.engine import Engine

WIDTH, HEIGHT = 720, 160
_SLIDE = 30
_LINIAAL, _SHAFT = 106, 104  # heights
_CAM, _PEN = 290, 492  # from the left


class Mechanism:
    def __init__(self, painter: QPainter, group: Vasthouding, pose: Pose, engine: Engine) -> None:
        self._painter = painter
        self._group = group
        self._pose = pose
        self._engine = engine

    def draw(self) -> None:
        method = self._group.method
        self._rail()
        if method is Holding.MAGNET_ON_LINIALEN:
            self._two_linialen()
        elif method in (Holding.NOK_31A, Holding.SECOND_POST):
            self._nokken_on_the_pen()
        else:
            self._haak()
            self._nokken_104() if method is Holding.NOKKEN else self._haakkrukje()
        self._keeper()

    def _at(self, kind: str) -> float:
        return self._pose[self._group.part(kind)]

    def _label(self, words: str, centre: Point) -> None:
        paint.text(self._painter, words, 15, metal.CHALK, centre)

    def _bar(self, kind: str, y: float, length: float) -> float:
        """Returns how far it has slid."""
        slid = _SLIDE * self._at(kind)
        metal.steel(self._painter, QRectF(44 - slid, y - 8, length, 16))
        for x in (70, 130):
            metal.painted(self._painter, QRectF(x, y - 13, 12, 26), "#454b51", 2)
        return slid

    def _cam(self, centre: Point, angle: float, reach: float = 26) -> None:
        """Its nose points to the right at angle 0."""
        with paint.at(self._painter, centre, angle):
            nose = ((0, -12), (reach - 3, -5), (reach, 0), (reach - 3, 5), (0, 12))
            paint.shape(self._painter, nose, metal.brass(paint.centred(40, 26)), metal.EDGE)
            metal.boss(self._painter, 12)
            metal.bolt(self._painter, (0, 0), 4.5)

    def _haak(self) -> None:
        painter, lifted = self._painter, self._at("haak")
        slid = self._bar("liniaal", _LINIAAL, 216)
        metal.painted(painter, QRectF(232 - slid, _LINIAAL - 25, 11, 21), "#3d9a5a", 3)
        self._label("gemeenschappelijke liniaal", (112, _LINIAAL + 26))
        metal.steel(painter, QRectF(_CAM, _SHAFT - 5, _PEN - 40 - _CAM, 10))
        self._cam((_CAM, _SHAFT), -90 * lifted - 20 * (1 - lifted), 44)
        # On its way to the left the pin rides under the sloping tooth.
        riding = max(0.0, 1 - abs(self._at("liniaal") - 0.5) * 2.2)
        with paint.at(painter, (110, 72), -7.5 * max(lifted, riding)):
            hook = ((0, -9), (208, -4), (208, 7), (124, 7), (112, 25), (104, 25), (104, 7), (0, 9))
            paint.shape(
                painter, hook, paint.graded((0, -9), (0, 25), "#f07a5e", metal.RED, "#5e130e"), metal.EDGE
            )
            metal.boss(painter, 12)
            metal.bolt(painter, (0, 0), 4.5)
        self._label("haak", (70, 68))
        self._label("lichtingsnok", (366, 70))

    def _nokken_104(self) -> None:
        painter = self._painter
        whole = self._engine.is_up(self._group.part("asveer"))
        for turn in range(9):
            if whole or turn not in (4, 5):
                x = 354 + turn * 7
                coil = ((x, _SHAFT + 12), (x + 5, _SHAFT - 12))
                paint.stroke(painter, coil, "#7fb2e0" if whole else "#ff8a7a", 3, round_ends=True)
        self._label("asveer" if whole else "asveer gebroken", (386, _SHAFT + 24))
        pressed = self._at("venster") if whole else 1
        self._cam((_PEN - 40, _SHAFT), -14 + 22 * pressed, 52)
        self._label("nok 104/105", (_PEN + 62, _SHAFT + 6))
        shift = 20 * self._at("hulpliniaal")
        metal.steel(painter, QRectF(230 + shift, 142, 290, 10))
        paint.stroke(painter, ((_CAM, _SHAFT + 12), (_CAM - 10 + shift, 147)), "#b4862f", 6, round_ends=True)
        self._label("hulpliniaal", (586, 147))

    def _haakkrukje(self) -> None:
        turned = self._at(HAAKKRUKJE)
        self._cam((_PEN - 40, _SHAFT), -14 + 75 * turned, 46)
        with paint.at(self._painter, (390, _SHAFT)):
            controls.krukje(metal.IRON, self._painter, turned)
        self._label(HAAKKRUKJE, (350, 148))
        self._label("nok C" if self._group.method.has_magnet else "nok 1A", (_PEN + 16, 134))

    def _nokken_on_the_pen(self) -> None:
        slid = self._bar("liniaal", _LINIAAL + 30, 430)
        self._label("wisselstraatliniaal", (230, _LINIAAL + 8))
        paint.stroke(
            self._painter, ((_PEN - 40, _SHAFT), (_PEN - 30 - slid, 136)), "#b4862f", 6, round_ends=True
        )
        self._cam((_PEN - 40, _SHAFT), -14 + 75 * self._at("liniaal"), 46)
        self._label("nok 1A", (_PEN - 84, _SHAFT - 10))
        if self._group.method is Holding.NOK_31A:
            self._cam((_PEN + 40, 88), 110 + 70 * self._at("seinliniaal"), 40)
            self._label("nok 31A", (_PEN + 58, 140))

    def _two_linialen(self) -> None:
        painter = self._painter
        slid = self._bar("liniaal", 116, 500)
        metal.painted(painter, QRectF(_PEN - 10 - slid, 92, 30, 18), "#3d9a5a", 2)
        self._label("wisselstraatliniaal", (250, 136))
        slid = self._bar("seinliniaal", 70, 514)
        metal.painted(painter, QRectF(_PEN + 36 - slid, 62, 24, 16), metal.RED, 2)
        self._label("seinliniaal", (250, 50))

    def _keeper(self) -> None:
        """With nok 31A the ondersluitpen stays caught for as long as the seinkrukje is over."""
        painter, magnet = self._painter, self._group.method.has_magnet
        down = 1 - self._at("anker") if magnet else max(self._at("venster"), self._at("seinliniaal"))
        metal.brass_rod(painter, QRectF(_PEN - 6, 30, 12, 59 + 16 * down))
        metal.brass_rod(painter, QRectF(_PEN - 10, 64 + 16 * down, 20, 7))
        self._label("ankerstaafje" if magnet else "ondersluitpen", (_PEN - 72, 44))
        with paint.at(painter, (_PEN, 24)):
            metal.magnet(painter, self._at("spermagneet")) if magnet else metal.venster(
                painter, self._at("venster")
            )

    def _rail(self) -> None:
        painter, engine = self._painter, self._engine
        by_eye = self._group.method is Holding.SECOND_POST
        paint.stroke(painter, ((_PEN, 20), (570, 20), (570, 71), (620, 71), (620, 66)), "#c9793d", 2)
        if by_eye:
            metal.plate(painter, "post II", (650, 66), 84, 17)
            return
        for left, width, colour in ((584, 20, "#8a9198"), (608, 78, "#f2c14e"), (690, 20, "#8a9198")):
            metal.painted(painter, QRectF(left, 56, width, 10), colour, 1)
        self._label("geïsoleerde spoorstaaf", (644, 85))
        if any(engine.is_up(s.krukje) and engine.is_up(wheels(s.rail or "")) for s in self._group.straten):
            paint.disc(painter, 19, "#30353a", (647, 36), "#c5ccd2", 4)
            metal.bolt(painter, (647, 36), 5)
