"""A piece in the scene. A subclass for each kind paints it and explains it; see `kinds`."""

import math
from collections.abc import Sequence
from html import escape
from typing import ClassVar, NamedTuple

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsRectItem, QStyleOptionGraphicsItem, QWidget

from nxtableau.circuits.controls import DOWN, MIDDLE, PRESSED, PULLED, UP
from nxtableau.circuits.wiring import DARK
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.light import Light, light_of
from nxtableau.gui.panel.look import Look
from nxtableau.tableau.pieces import Piece, extent
from nxtableau.training.box import Box

translate = QCoreApplication.translate

KINDS: dict[str, type["PieceItem"]] = {}

_MARGIN = 17  # for glow, rays and a gevaarteken
_SWING = 0.22  # of a moving part's way, each frame


class Explanation(NamedTuple):
    title: str
    state: str
    gestures: str
    article: str

    @property
    def line(self) -> str:
        return "  ·  ".join(filter(None, (f"{self.title}: {self.state}", self.gestures, self.article)))

    @property
    def html(self) -> str:
        title, state, gestures, article = map(escape, self)
        rest = (gestures.replace("; ", "<br>"), f"<i>{article}</i>")
        return f"<p><b>{title}</b><br>{state}</p>" + "".join(f"<p>{text}</p>" for text in rest if text)


class Reading(NamedTuple):
    """All of the box that an item shows."""

    lamp: str
    position: str
    marked: bool


class PieceItem(QGraphicsRectItem):
    """`pose` is where its moving part is drawn, on its way to `wanted_pose`."""

    kinds: ClassVar[Sequence[str]] = ()
    article = ""
    layer = 2
    has_halves = False  # a click throws it towards the half that is clicked
    calls_when_lit = False
    kept_by_click = False  # a sprung switch that is always held for a while

    def __init_subclass__(cls) -> None:
        KINDS.update(dict.fromkeys(vars(cls).get("kinds", ()), cls))

    def __init__(self, piece: Piece, box: Box, look: Look) -> None:
        self.body = paint.rect(extent(piece.spots))
        super().__init__(self.body.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN))
        self.piece, self.box, self.look = piece, box, look
        self.control = box.desk.controls.get(piece.control)
        self.reading = self.read()
        self.pose = self.wanted_pose()
        self.setPen(Qt.PenStyle.NoPen)
        self.setPos(*piece.at)
        self.setZValue(self.layer + bool(self.control))

    def read(self) -> Reading:
        piece, desk = self.piece, self.box.desk
        lamp = self.box.engine.outputs[piece.lamp] if piece.lamp else DARK
        if piece.gate and lamp != DARK and not lamp.endswith("flashing"):
            lamp = lamp if piece.gate.is_closed(self.box.engine.is_up) else DARK
        return Reading(lamp, desk.positions.get(piece.control, ""), piece.control in desk.marked)

    @property
    def light(self) -> Light:
        return light_of(self.reading.lamp, self.look)

    @property
    def flashing(self) -> bool:
        return self.reading.lamp.endswith("flashing")

    @property
    def calling(self) -> bool:
        """Whether it must be noticed even when it is out of view."""
        return self.calls_when_lit and self.reading.lamp != DARK

    @property
    def notches(self) -> list[str]:
        """The positions that it can be turned or thrown to, from top to bottom."""
        latching = self.control.latching if self.control else []
        if len(latching) < 2:
            return []
        return [p for p in (UP, MIDDLE, DOWN) if p in latching] or latching

    @property
    def notch(self) -> str:
        return self.reading.position if self.reading.position in self.notches else MIDDLE

    @property
    def rest(self) -> str:
        return self.control.rest if self.control else ""

    def next_notch(self, way: int) -> str:
        """The notch above (-1) or below (1) the present one, if there is one."""
        notches = self.notches
        place = notches.index(self.notch) + way if notches else -1
        return notches[place] if 0 <= place < len(notches) else ""

    def can_be(self, position: str) -> bool:
        return self.control is not None and position in self.control.positions

    def wanted_pose(self) -> float:
        """From -1 for the top notch to 1 for the bottom one."""
        notches = self.notches
        if not notches or self.notch in (UP, MIDDLE, DOWN):
            return {UP: -1, DOWN: 1}.get(self.notch, 0)
        return 2 * notches.index(self.notch) / (len(notches) - 1) - 1

    def swing(self, *, at_once: bool) -> bool:
        """Moves on by one frame, and returns whether there is further to go."""
        left = self.wanted_pose() - self.pose
        there = at_once or abs(left) <= _SWING
        self.pose = self.wanted_pose() if there else self.pose + math.copysign(_SWING, left)
        self.update()
        return self.pose != self.wanted_pose()

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        self.draw(painter)

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def title(self) -> str:
        """Nothing for a piece that needs no explanation."""
        name = self.piece.control or self.piece.lamp.removeprefix("lessenaar ")
        return name[:1].upper() + name[1:]

    def meaning(self) -> str:
        return ""

    def source(self) -> str:
        return self.article

    def gestures(self) -> list[str]:
        return [translate("Panel", "click: press")] if self.can_be(PRESSED) else []

    def _all_gestures(self) -> list[str]:
        markable = bool(self.control and self.control.takes_gevaarteken)
        return [
            *self.gestures(),
            *[translate("Panel", "Shift+click: keep in")]
            * (self.can_be(PRESSED) and self.notch == self.rest and not self.kept_by_click),
            *[translate("Panel", "Ctrl+click: gevaarteken")] * markable,
        ]

    def _keys(self) -> list[str]:
        markable = bool(self.control and self.control.takes_gevaarteken)
        return [
            *[translate("Panel", "Enter: press")] * self.can_be(PRESSED),
            *[translate("Panel", "Delete: pull (cancel)")] * self.can_be(PULLED),
            *[translate("Panel", "Shift+Up or Shift+Down: turn or throw")] * bool(self.notches),
            *[translate("Panel", "Shift+Enter: keep in")] * self.can_be(PRESSED),
            *[translate("Panel", "Ctrl+Enter: gevaarteken")] * markable,
        ]

    def _whereabouts(self) -> str:
        """The names that the telephone uses, which are not engraved."""
        blades = self.box.plan.blades
        ends = [blades[t.removeprefix("wissel ")] for t in self.piece.things if t.startswith("wissel ")]
        text = translate("Panel", "Wissel {0} lies in sectie {1}.")
        return " ".join(text.format(end.name, end.section) for end in ends if end.section)

    def explain(self, *, keyboard: bool = False) -> Explanation:
        state = [self.meaning(), self._whereabouts()]
        gestures = self._keys() if keyboard else self._all_gestures()
        if self.reading.position == PRESSED:
            state.append(translate("Panel", "The button is in."))
        if self.reading.position == PULLED:
            state.append(translate("Panel", "The button is pulled out."))
        if self.reading.marked:
            state.append(translate("Panel", "It carries a gevaarteken: do not work it."))
        article = f"B-voorschrift VI, {self.source()}" if self.source() else ""
        return Explanation(self.title(), " ".join(filter(None, state)), "; ".join(gestures), article)
