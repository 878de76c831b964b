"""One plate of a box, as a scene that follows its lamps and controls."""

import time
from functools import partial

from PySide6.QtCore import QObject, QPointF, QRect, QRectF, Qt, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsItem, QGraphicsScene

from nxtableau.circuits.signalering import DESK
from nxtableau.field.train import Train
from nxtableau.gui.panel import kinds, plate  # noqa: F401  (importing `kinds` fills KINDS)
from nxtableau.gui.panel.item import KINDS, PieceItem
from nxtableau.gui.panel.look import Look, finish_of
from nxtableau.names import key
from nxtableau.tableau.build import build_tableau
from nxtableau.tableau.pieces import KNOB, Spot
from nxtableau.tableau.room import distance_to
from nxtableau.training.box import Box

HALF_FLASH = 400  # ms; 75 flashes a minute
BRIGHTNESS = {"hoog": 1.0, "midden": 0.76, "laag": 0.52}

_FRAME = 16  # ms
_NEAR_ENOUGH = 5  # panel units
_UNDERNEATH = {"kruising": 1, "wissel": 2, "spoor": 3}


def _precedence(point: QPointF, found: tuple[float, PieceItem]) -> tuple[int, float, float]:
    gap, item = found
    return _UNDERNEATH.get(item.piece.kind, 0), gap, (item.pos() - point).manhattanLength()


class PanelScene(QGraphicsScene):
    def __init__(self, box: Box, part: str, parent: QObject | None = None, *, still: bool = False) -> None:
        super().__init__(parent)
        self.box = box
        self.tableau = build_tableau(box.plan, box.panel, box.interlocking, part)
        self.look = Look(finish_of(self.tableau), still=still, brightness=self._brightness())
        self.outline = plate.outline(self.tableau)
        self.pieces = [KINDS[piece.kind](piece, box, self.look) for piece in self.tableau.pieces]
        self.places = [KINDS[piece.kind](piece, box, self.look) for piece in self.tableau.places]
        self.live = [item for item in self.pieces if item.piece.control or item.piece.lamp]
        self.others_flashing: list[QGraphicsItem] = []
        self._moving: list[PieceItem] = []
        self._watched = False
        self._flash_timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._flash_timer.timeout.connect(self._flash)
        self._swing_timer = QTimer(self, interval=_FRAME)
        self._swing_timer.timeout.connect(self._swing)
        for item in self.places:
            item.setFlag(QGraphicsItem.GraphicsItemFlag.ItemHasNoContents)
        for item in (*self.pieces, *self.places):
            self.addItem(item)

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        painter.fillRect(rect, self.backgroundBrush())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        plate.paint_plate(painter, self.tableau, self.look.finish, QRectF(rect))

    def set_watched(self, watched: bool) -> None:
        """Nothing flashes or swings on a plate that nobody can see."""
        self._watched = watched
        self._swing()
        self.keep_flashing()

    def refresh(self) -> list[PieceItem]:
        """Repaints what the box has changed, and returns those items."""
        changed = []
        for item in self.live:
            if (reading := item.read()) != item.reading:
                item.reading = reading
                item.update()
                changed.append(item)
        if self._brightness() != self.look.brightness:
            self.look.brightness = self._brightness()
            for item in self.live:
                item.update()
        if changed:
            self._moving = [
                item for item in dict.fromkeys((*self._moving, *changed)) if item.pose != item.wanted_pose()
            ]
            self._swing()
            self.keep_flashing()
        return changed

    def piece_at(self, point: QPointF) -> PieceItem | None:
        """The nearest piece that has an explanation, if the point is on it or only just off it."""
        probe = Spot(point.x(), point.y(), 0)
        gaps = (
            (min(probe.gap(spot) for spot in item.piece.footprint), item)
            for item in self.items(point, Qt.ItemSelectionMode.IntersectsItemBoundingRect)
            if isinstance(item, PieceItem) and item.title()
        )
        near = [(gap, item) for gap, item in gaps if gap <= _NEAR_ENOUGH]
        return min(near, key=partial(_precedence, point), default=(0, None))[1]

    def named(self, name: str) -> list[PieceItem]:
        """The items of a control, a lamp (or this plate's copy of it), or a piece of equipment."""
        wanted = (key(name), key(DESK + name))
        return [item for item in self.pieces if any(key(own) in wanted for own in item.piece.names)]

    def things_at(self, point: QPointF) -> list[str]:
        """The piece at a point with its equipment, the section there, and the trains on that track."""
        item = self.piece_at(point)
        things = list(item.piece.names) if item else []
        distance, track = min(
            (distance_to(line.points, (point.x(), point.y())), line.track) for line in self.tableau.lines
        )
        if distance <= KNOB:
            section = self.box.plan.tracks[track].circuit
            tracks = self.box.plan.sections[section] if section else [track]
            vehicles = (vehicle for index in tracks for vehicle in self.box.outside.on_track[index])
            things += [f"sectie {section}"] if section else []
            things += [vehicle.name for vehicle in vehicles if isinstance(vehicle, Train)]
        return things

    def in_reading_order(self) -> list[PieceItem]:
        """The top rows, the track diagram from left to right, and the bottom rows."""
        diagram = self.tableau.diagram
        return sorted(
            self.live, key=lambda i: ((i.y() > diagram.top) + (i.y() > diagram.bottom), i.x(), i.y())
        )

    def keep_flashing(self) -> None:
        if not (self._watched and self._flashing()):
            self._flash_timer.stop()
            self.look.flash_on = True
        elif not self._flash_timer.isActive():
            self._wait_for_flash()

    def _flashing(self) -> list[QGraphicsItem]:
        return [*(item for item in self.live if item.flashing), *self.others_flashing]

    def _wait_for_flash(self) -> int:
        # By the wall clock, so that the rate is true at any speed and all plates keep in step.
        halves, into = divmod(int(time.monotonic() * 1000), HALF_FLASH)
        self._flash_timer.start(HALF_FLASH - into + 1)
        return halves

    def _flash(self) -> None:
        self.look.flash_on = self._wait_for_flash() % 2 == 0
        for item in self._flashing():
            item.update()

    def _swing(self) -> None:
        self._moving = [item for item in self._moving if item.swing(at_once=not self._watched)]
        if not self._moving:
            self._swing_timer.stop()
        elif not self._swing_timer.isActive():
            self._swing_timer.start()

    def _brightness(self) -> float:
        return BRIGHTNESS[self.box.engine.outputs["tableauverlichting"]]
