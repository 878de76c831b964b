"""What the wachter sees from his window: tracks, blades, arm signals and trains."""

from collections.abc import Hashable, Iterator
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from nxtableau.field.train import Train
from nxtableau.gui.frame import metal
from nxtableau.gui.frame.pose import Pose
from nxtableau.gui.panel import paint
from nxtableau.plan.parts import EndKind, Lie, Point, Signal, Step
from nxtableau.training.box import Box

_SKY, _FOOT, _SIDES = 76, 26, 44
_SHEAR = 1.3  # further tracks shift to the right, so that their signals stand clear of each other
_MAST, _BLADE, _CAR = 44, 34, 24
_RAIL, _DARK = "#2e2c2a", "#1d2420"


class Outlook:
    def __init__(self, box: Box, area: QRectF) -> None:
        self.area = area
        self._box, self._plan = box, box.plan
        xs, ys = zip(*(point for track in box.plan.tracks for point in track.shape), strict=True)
        self._left, self._near = min(xs), max(ys)
        self._up = (area.height() - _SKY - _FOOT) / max(max(ys) - min(ys), 2)
        shear = _SHEAR * (max(ys) - min(ys)) * self._up
        self._along = (area.width() - 2 * _SIDES - shear) / max(max(xs) - min(xs), 1)
        self._paths = [QPainterPath() for _ in box.plan.tracks]
        for path, track in zip(self._paths, box.plan.tracks, strict=True):
            path.addPolygon(paint.polygon(map(self.point, track.shape)))

    def point(self, on_grid: Point) -> Point:
        far = (self._near - on_grid[1]) * self._up
        x = self.area.left() + _SIDES + (on_grid[0] - self._left) * self._along + far * _SHEAR
        return x, self.area.bottom() - _FOOT - far

    def _on(self, step: Step, share: float) -> Point:
        share = min(1.0, max(0.0, share))
        point = self._paths[step.track].pointAtPercent(share if step.forward else 1 - share)
        return point.x(), point.y()

    def things_at(self, point: QPointF) -> list[str]:
        """By the names that a scenario gives them."""
        plan, found = self._plan, list[tuple[str, Point]]()
        for train in self._trains():
            found += [(train.name, spot) for spot in self._couplings(train)]
        for name, signal in plan.main_signals.items():
            x, y = self._foot(signal)
            found += [(f"sein {name}", (x, y - up)) for up in (12, _MAST)]
        found += [(f"wissel {name}", self.point(end.at)) for name, end in plan.blades.items()]
        for name, tracks in plan.sections.items():
            found += [(f"sectie {name}", self._on(Step(t, True), n / 24)) for t in tracks for n in range(25)]
        return list(dict.fromkeys(name for name, at in found if QLineF(point, QPointF(*at)).length() < 15))

    def draw_ground(self, painter: QPainter) -> None:
        area, plan = self.area, self._plan
        self._landscape(painter)
        lines = [list(map(self.point, track.shape)) for track in plan.tracks]
        for index in (index for index, track in enumerate(plan.tracks) if track.platform):
            (x1, y1), (x2, y2) = self._on(Step(index, True), 0.12), self._on(Step(index, True), 0.98)
            paint.stroke(painter, ((x1, y1 + 13), (x2, y2 + 13)), "#cdbfa4", 9)
        for colour, width in (("#a59c88", 14), (_RAIL, 7), ("#a59c88", 3.6)):
            for line in lines:
                paint.stroke(painter, line, colour, width, round_ends=width > 10)
        for straat in self._box.frame.straten if self._box.frame and self._box.frame.groups else ():
            for last in straat.held_steps[-1:]:
                share = 1 - min(1.0, 34 / max(self._paths[last.track].length(), 1))
                paint.stroke(painter, (self._on(last, share), self._on(last, 1)), "#ffd23e", 4.4)
        for index, track in enumerate(plan.tracks):
            x, y = self._on(Step(index, True), 0.55)
            paint.text(painter, track.label, 15, _DARK, (x, y + 14))
        for name, blades in plan.blades.items():
            x, y = self.point(blades.at)
            paint.text(painter, name, 17, "#173d78", (x, y + 16))
        for end in plan.ends.values():
            x, y = self.point(end.at)
            if end.kind is EndKind.BUFFER:
                metal.painted(painter, QRectF(x - 3, y - 11, 7, 18), metal.RED, 1)
            else:
                x = min(max(x, area.left() + 130), area.right() - 130)
                paint.text(painter, f"{end.name}  {end.label}", 15, _DARK, (x, y + 16), 130)

    def _landscape(self, painter: QPainter) -> None:
        area = self.area
        horizon = area.top() + _SKY - 30
        paint.slab(painter, area, 0, paint.graded((0, area.top()), (0, horizon), "#8fb6d4", "#f3e9cf"))
        for tree in range(int(area.width() / 13)):
            x, size = area.left() + 12 + tree * 13, 4 + tree * tree % 7
            if tree % 29 < 17 and x < area.right() - 12:
                paint.disc(painter, size, paint.mix("#5f8060", "#93ab8c", tree * 7 % 5 / 5), (x, horizon - 2))
        land = QRectF(area.left(), horizon, area.width(), area.bottom() - horizon)
        paint.slab(painter, land, 0, paint.graded((0, horizon), (0, area.bottom()), "#bccb92", "#96b06c"))

    def state(self) -> Hashable:
        """It differs whenever there is something new to draw, apart from the arms."""
        outside = self._box.outside
        trains = tuple((train.name, train.odometer, train.wrecked, train.axles) for train in self._trains())
        return trains, tuple(outside.wagons), tuple(machine.stroke for machine in outside.machines.values())

    def draw_moving(self, painter: QPainter, pose: Pose) -> None:
        painter.setClipRect(self.area)
        for machine in self._box.outside.machines.values():
            normal, reverse = (self._leg(machine.end.leg(lie)) for lie in Lie)
            tip = normal + (reverse - normal) * machine.stroke
            blade = (self.point(machine.end.at), (tip.x(), tip.y()))
            paint.stroke(painter, blade, _DARK, 8, round_ends=True)
            paint.stroke(painter, blade, "white" if machine.lie else "#ff5040", 4.4, round_ends=True)
        for wagon in self._box.outside.wagons.values():
            x, y = self._on(Step(wagon.track, True), 0.5)
            self._car(painter, (x - 13, y), (x + 13, y), "#8a5a3c")
        for train in self._trains():
            self._train(painter, train)
        for signal in sorted(self._plan.signals.values(), key=lambda signal: signal.at[1]):
            with paint.at(painter, self._foot(signal)):
                self._signal(painter, signal, pose[f"sein {signal.name}"])

    def _leg(self, step: Step) -> QPointF:
        return QPointF(*self._on(step, _BLADE / max(self._paths[step.track].length(), 1)))

    def _foot(self, signal: Signal) -> Point:
        x, y = self.point(signal.at)
        return x, y - 8

    def _signal(self, painter: QPainter, signal: Signal, off: float) -> None:
        """An arm points the way that its trains run. That of a voorsein hangs down at rest."""
        way = 1 if self._on(signal.step, 1)[0] >= self._on(signal.step, 0)[0] else -1
        paint.stroke(painter, ((0, 0), (0, -_MAST - 5)), _DARK, 4.4)
        paint.stroke(painter, ((0, -1), (0, -_MAST - 4)), metal.WHITE, 1.8)
        metal.enamel(painter, signal.name, (0, -13), 12 + 7 * len(signal.name), _DARK, 13)
        angle = 45 - 90 * off if signal.warning else -45 * off
        with paint.at(painter, (0, 4 - _MAST), angle if way > 0 else 180 - angle):
            colour = "#f2b705" if signal.warning else "#d81f14"
            paint.slab(painter, QRectF(-7, -3.5, 30, 7), 1, colour, _DARK, 0.8)
            if not signal.warning:
                paint.disc(painter, 6, colour, (24, 0), _DARK, 0.8)
                paint.disc(painter, 2.6, "white", (24, 0))
            paint.disc(painter, 2, _DARK)

    def _trains(self) -> Iterator[Train]:
        return (driver.train for driver in self._box.traffic.drivers.values() if driver.train.steps)

    def _couplings(self, train: Train) -> list[Point]:
        """From its head to its tail, about a carriage apart on the screen."""
        path = QPainterPath()
        spots = [
            self._on(step, (low + (high - low) * n / 8) / self._plan.track(step).length)
            for step, low, high in train.covered()
            for n in range(9)
        ]
        path.addPolygon(paint.polygon(reversed(spots)))
        cars = max(1, round(path.length() / _CAR))
        points = (path.pointAtPercent(n / cars) for n in range(cars + 1))
        return [(point.x(), point.y()) for point in points] if path.length() else [spots[0], spots[0]]

    def _train(self, painter: QPainter, train: Train) -> None:
        couplings = self._couplings(train)
        body = metal.RED if train.wrecked else "#2f5d3f" if train.service.platform else "#7a4a30"
        for place, (front, rear) in enumerate(pairwise(couplings)):
            self._car(painter, front, rear, body if place or train.wrecked else "#1b1e21")
        x, y = couplings[len(couplings) // 2]
        x = min(max(x, self.area.left() + 26), self.area.right() - 26)
        metal.plate(painter, train.service.number, (x, y - 8), 40, 13)
        paint.disc(painter, 2.8, "#ff3b2b", (couplings[-1][0], couplings[-1][1] - 7), "white", 0.8)

    def _car(self, painter: QPainter, one: Point, other: Point, colour: str) -> None:
        line = QLineF(QPointF(*min(one, other)), QPointF(*max(one, other)))
        with paint.at(painter, (line.x1(), line.y1()), -line.angle()):
            metal.painted(painter, QRectF(0.6, -13, max(line.length() - 1.2, 2), 13), colour, 2.5)
            for share in (0.22, 0.78):
                paint.disc(painter, 2.6, "#111", (line.length() * share, 1))
            paint.stroke(
                painter, ((3, -8.5), (max(line.length() - 3, 3), -8.5)), paint.clear("#ffeeb8", 0.5), 2
            )
