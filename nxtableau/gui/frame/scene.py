"""The inside of the post: the window, the frame, and the linialenkast cut open beside it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QGraphicsItem,
    QGraphicsRectItem,
    QGraphicsScene,
    QStyleOptionGraphicsItem,
    QWidget,
)

from nxtableau.frame.parts import Vasthouding
from nxtableau.gui.frame import cabinet, linialen, mechanism, metal
from nxtableau.gui.frame.controls import LOOKS
from nxtableau.gui.frame.outlook import Outlook
from nxtableau.gui.frame.pose import Pose
from nxtableau.gui.panel import paint
from nxtableau.plan.parts import Point
from nxtableau.training.box import Box

_EDGE, _WINDOW, _GAP = 20, 172, 26
_FLOOR = 8
_TOP = 16 + _WINDOW + 22  # of the frame
_CASE = mechanism.WIDTH + 24


class Picture(QGraphicsRectItem):
    def __init__(self, area: QRectF, draw: Callable[[QPainter], None]) -> None:
        super().__init__(area)
        self.setPen(Qt.PenStyle.NoPen)
        self._draw = draw

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        self._draw(painter)


class FrameScene(QGraphicsScene):
    """`controls` has each control's picture by its name. A `still` one is for a file, and is not cached."""

    def __init__(self, box: Box, parent: QObject | None = None, *, still: bool = False) -> None:
        super().__init__(parent)
        assert box.frame
        self.box, self.frame = box, box.frame
        self.pose = Pose(box)
        self._still = still
        self.cabinet = cabinet.Cabinet(self.frame, box.plan.frame.holding)
        width = 2 * _EDGE + self.cabinet.width + _GAP + _CASE
        self.outline = QRectF(0, 0, width, _TOP + cabinet.HEIGHT + _FLOOR)
        self.outlook = Outlook(box, QRectF(_EDGE, 16, width - 2 * _EDGE, _WINDOW))
        self._case = QRectF(width - _EDGE - _CASE, _TOP, _CASE, cabinet.HEIGHT - 6)
        in_use = (g for g in self.frame.groups if self.pose[g.part("liniaal")])
        self.group = next(in_use, next(iter(self.frame.groups), None))
        self._add(self.outline, self._draw_room)
        self._outside = self._add(self.outlook.area, partial(self.outlook.draw_moving, pose=self.pose))
        self._cut_away = self._add(self._case, self._draw_cut_away)
        self.keepers = {
            g.keeper: self._add(
                paint.centred(90, 90), partial(self._draw_keeper, g), self.cabinet.keeper_at(g)
            )
            for g in self.frame.groups
        }
        self.controls: dict[str, Picture] = {}
        for name, at in self.cabinet.places.items():
            draw, area = LOOKS[box.desk.controls[name].kind]
            self.controls[name] = self._add(area, partial(self._draw_control, draw, name), at)
        self._seen = self.outlook.state()

    def _add(self, area: QRectF, draw: Callable[[QPainter], None], at: Point | None = None) -> Picture:
        picture = Picture(area, draw)
        picture.setPos(QPointF(*at) + QPointF(_EDGE, _TOP) if at else QPointF())
        if not self._still:
            picture.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.addItem(picture)
        return picture

    def control_at(self, point: QPointF) -> str | None:
        return next(
            (name for name, p in self.controls.items() if p.sceneBoundingRect().contains(point)), None
        )

    def things_at(self, point: QPointF) -> list[str]:
        """By the names that a scenario gives them."""
        if self.outlook.area.contains(point):
            return self.outlook.things_at(point)
        if self._case.contains(point):
            return [self.group.keeper, self.group.part("asveer")] if self.group else []
        near = [name for name, p in self.keepers.items() if QPointF.manhattanLength(p.pos() - point) < 36]
        return near or list(filter(None, [self.control_at(point)]))

    def cut_open(self, name: str) -> None:
        """Shows the holding that this part belongs with."""
        if (group := self.frame.group_of(name)) and group is not self.group:
            self.group = group
            self._cut_away.update()

    def repaint_parts(self) -> None:
        for picture in (self._outside, self._cut_away, *self.keepers.values(), *self.controls.values()):
            picture.update()

    def repaint_cut_away(self) -> None:
        self._cut_away.update()

    def follow_trains(self) -> None:
        if (state := self.outlook.state()) != self._seen:
            self._seen = state
            self._outside.update()

    def _draw_room(self, painter: QPainter) -> None:
        room, window = self.outline, self.outlook.area
        paint.slab(
            painter, room, 0, paint.graded((0, 0), (0, room.height()), "#6b4a2e", "#4d3420", "#2c1d12")
        )
        for x in range(0, int(room.width()), 38):
            paint.stroke(painter, ((x, 0), (x, room.height())), paint.clear("black", 0.3), 1.6)
            paint.stroke(painter, ((x + 2, 0), (x + 2, room.height())), paint.clear("white", 0.05), 1.4)
        metal.painted(painter, QRectF(0, room.bottom() - _FLOOR - 2, room.width(), _FLOOR + 2), "#3a2816", 0)
        metal.painted(painter, window.adjusted(-8, -8, 8, 8), "#d9d0b8", 3)
        self.outlook.draw_ground(painter)
        paint.slab(painter, window, 0, None, paint.clear("black", 0.55), 2)
        metal.painted(painter, QRectF(6, window.bottom() + 4, room.width() - 12, 9), "#d9d0b8", 2)
        metal.enamel(painter, self.box.plan.title.upper(), (room.center().x() - 60, 34), 190, "#16305e", 19)
        with paint.at(painter, (_EDGE, _TOP)):
            self.cabinet.draw(painter)
        metal.casting(painter, self._case, "#191c1f")
        paint.slab(painter, self._case, 5, None, "#b4862f", 2.5)

    def _draw_control(self, draw: Callable[[QPainter, float], None], name: str, painter: QPainter) -> None:
        draw(painter, self.pose[name])

    def _draw_keeper(self, group: Vasthouding, painter: QPainter) -> None:
        (metal.magnet if group.method.has_magnet else metal.venster)(painter, self.pose[group.keeper])

    def _draw_cut_away(self, painter: QPainter) -> None:
        case, group = self._case.adjusted(12, 12, -12, -10), self.group
        straten = self.frame.straten
        if group and len(straten) > linialen.MOST_ROWS:
            straten = group.straten
        divide = case.bottom() - mechanism.HEIGHT - 4 if group else case.bottom() - 30
        upper = QRectF(case.topLeft(), QPointF(case.right(), divide))
        linialen.Linialen(painter, upper, straten, self.pose).draw()
        paint.stroke(
            painter, ((case.left(), divide), (case.right(), divide)), paint.clear(metal.GOLD, 0.4), 1
        )
        title = f"Vasthouding {group.name}, opengewerkt" if group else "Geen wisselstraatvasthouding"
        metal.plate(painter, title, (case.left() + 122, divide + 18), 232)
        if group:
            with paint.at(painter, (case.left(), divide + 4)):
                mechanism.Mechanism(painter, group, self.pose, self.box.engine).draw()
