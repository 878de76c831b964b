"""The world outside, on a strip under the plate: true aspects, blades and trains, in line with the panel."""

from collections.abc import Callable, Hashable
from functools import partial
from typing import Any

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsItem

from nxtableau.field.train import Train
from nxtableau.gui.panel import outside_equipment as equipment
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.outside_item import Drawn
from nxtableau.gui.panel.outside_overweg import BEAT, OverwegPicture, beat
from nxtableau.gui.panel.scene import PanelScene
from nxtableau.plan.parts import EndKind, Lie, Point, Signal, SignalKind, Step, WisselEnd
from nxtableau.tableau.pieces import Spot, extent, text_width
from nxtableau.tableau.room import Run, distance_to, right_of, shifted

translate = QCoreApplication.translate

_SQUASH = 0.6  # the strip is this much less high than the track diagram
_EDGE = 46
_BARRIER = 8  # more at the edges, for one that stands upright
_GAP = 12
_CABINETS = 20
_BLADE = 30
GRASS, _BALLAST, _RAIL, _INK = "#cfdcc0", "#aca99b", "#34373a", "#1d2420"
_TRAIN, _WAGON, _WRECK = "#ffc917", "#8a5a3c", "#d3261c"
_NEAR = 14


def _with_look(draw: Callable[..., None], scene: PanelScene, painter: QPainter, state: Hashable) -> None:
    draw(painter, scene.look, state)


class OutsideStrip:
    def __init__(self, scene: PanelScene) -> None:
        self._scene, self._box, self._plan = scene, scene.box, scene.box.plan
        ys = [y for line in scene.tableau.lines for _, y in line.points]
        top = scene.outline.bottom() + _GAP
        edge = _EDGE + _BARRIER * bool(self._plan.overwegen)
        self._offset = top + edge - min(ys) * _SQUASH
        height = (max(ys) - min(ys)) * _SQUASH + 2 * edge + _CABINETS * bool(self._plan.shunting_areas)
        self.area = QRectF(scene.outline.left(), top, scene.outline.width(), height)
        self.ground = Drawn(self._draw_ground)
        self.ground.setRect(self.area)
        self.ground.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self._blades = {
            name: self._add(self._draw_blades, self.point(end.at), _BLADE + 12)
            for name, end in self._plan.blades.items()
        }
        self._signals = {
            name: self._add(partial(_with_look, equipment.signal, scene), self._head(signal), 34)
            for name, signal in self._plan.signals.items()
        }
        self._builds = {
            name: (signal.kind is SignalKind.DWARF, self._run(signal.step).heading)
            for name, signal in self._plan.signals.items()
        }
        self.overwegen = {name: self._picture(name) for name in self._plan.overwegen}
        self._beats = QTimer(scene, interval=BEAT, timerType=Qt.TimerType.PreciseTimer)
        self._beats.timeout.connect(self._flash)
        self._others: dict[str, Drawn] = {}
        self._readers: list[tuple[Drawn, Callable[[], Hashable]]] = []
        self._add_equipment()
        self._vehicles: dict[str, Drawn] = {}
        scene.addItem(self.ground)

    def _add(self, draw: Callable[[QPainter, Any], None], at: Point = (0, 0), reach: float = 0) -> Drawn:
        item = Drawn(draw, self.ground)
        item.setPos(*at)
        item.setRect(paint.centred(2 * reach, 2 * reach))
        return item

    def _picture(self, name: str) -> OverwegPicture:
        tracks = self._plan.overwegen[name].tracks
        angle = paint.degrees(self._run(tracks[0].steps[0]).heading)
        points = [self.point(track.at) for track in tracks]
        return OverwegPicture(self._box.outside.overwegen[name], points, angle, self.ground)

    def _add_equipment(self) -> None:
        plan, box = self._plan, self._box
        for name, bolt in box.outside.grendels.items():
            x, y = at = self.point(bolt.grendel.at)
            thing = f"{'brug' if bolt.grendel.bridge else 'grendel'} {name}"
            if bolt.grendel.bridge:
                angle = paint.degrees(self._run(Step(bolt.grendel.tracks[0], True)).heading)
                self._follow(thing, equipment.bridge, at, partial(equipment.bolt_state, angle, bolt))
            else:
                self._follow(thing, equipment.grendel, (x, y - 22), partial(equipment.bolt_state, name, bolt))
        for name, area in plan.shunting_areas.items():
            xs = [self.point(plan.signals[signal].at)[0] for signal in area.signals] or [
                self.area.center().x()
            ]
            draw = partial(_with_look, equipment.cabinet, self._scene)
            at = (sum(xs) / len(xs), self.area.bottom() - 16)
            self._follow(f"kast {name}", draw, at, partial(equipment.cabinet_state, name, box.engine))
        for name in box.outside.lines:
            inwards = self._run(plan.ends[name].step).heading
            at = shifted(self.point(plan.ends[name].at), inwards, -26)
            read = partial(equipment.direction_state, paint.degrees(inwards), name, box.engine)
            self._follow(f"lijn {name}", equipment.direction, at, read)

    def _follow(
        self, name: str, draw: Callable[[QPainter, Any], None], at: Point, read: Callable[[], Hashable]
    ) -> None:
        self._others[name] = self._add(draw, at, 60)
        self._readers.append((self._others[name], read))

    def point(self, on_grid: Point) -> Point:
        scale = self._scene.tableau.scale
        return on_grid[0] * scale, on_grid[1] * scale * _SQUASH + self._offset

    def _run(self, step: Step) -> Run:
        return Run(map(self.point, self._plan.shape(step)))

    def _head(self, signal: Signal) -> Point:
        way = self._run(signal.step).heading
        return shifted(shifted(self.point(signal.at), right_of(way), 21), way, 22 if signal.warning else -2)

    def refresh(self) -> None:
        outside = self._box.outside
        for name, item in self._blades.items():
            item.show_state((self._plan.blades[name], outside.machines[name].stroke))
        for name, item in self._signals.items():
            item.show_state((outside.aspects[name].value, outside.speed_number(name), *self._builds[name]))
        for item, read in self._readers:
            item.show_state(read())
        flashing = [
            item for name, item in self._signals.items() if outside.aspects[name].endswith("flashing")
        ]
        if flashing != self._scene.others_flashing:
            self._scene.others_flashing = list(flashing)
            self._scene.keep_flashing()
        self._move_vehicles()
        self._show_overwegen()
        if not self._beats.isActive() and any(picture.flashes for picture in self.overwegen.values()):
            self._beats.start()

    def _show_overwegen(self) -> None:
        beats, guarding = 0 if self._scene.look.still else beat(), self._box.people.politie.guarding
        for name, picture in self.overwegen.items():
            picture.refresh(beats, guarded=name in guarding)

    def _flash(self) -> None:
        self._show_overwegen()
        if not any(picture.flashes for picture in self.overwegen.values()):
            self._beats.stop()

    def remove(self) -> None:
        self._beats.stop()
        self._beats.deleteLater()
        self._scene.others_flashing = []
        self._scene.keep_flashing()
        self._scene.removeItem(self.ground)

    def _move_vehicles(self) -> None:
        present = {
            driver.train.name: self._train(driver.train) for driver in self._box.traffic.drivers.values()
        }
        for wagon in self._box.outside.wagons.values():
            present[wagon.name] = (self._stretch(Step(wagon.track, True), *wagon.span), "", _WAGON)
        for name in self._vehicles.keys() - present.keys():
            self._scene.removeItem(self._vehicles.pop(name))
        for name, state in present.items():
            if state[0]:
                if name not in self._vehicles:
                    self._vehicles[name] = self._add(self._draw_vehicle)
                reach = text_width(state[1], 17) / 2 + 24
                self._vehicles[name].show_state(state, paint.rect(extent(Spot(*p, reach) for p in state[0])))

    def _train(self, train: Train) -> tuple[tuple[Point, ...], str, str]:
        stretches = (self._stretch(step, low, high) for step, low, high in train.covered())
        points = tuple(dict.fromkeys((round(x, 1), round(y, 1)) for part in stretches for x, y in part))
        return points, train.service.number, _WRECK if train.wrecked else _TRAIN

    def _stretch(self, step: Step, low: float, high: float) -> tuple[Point, ...]:
        """The line from so many metres into a track to so many."""
        run = self._run(step)
        per_metre = run.length / self._plan.track(step).length
        return run.between(min(low, high) * per_metre, high * per_metre)

    def things_at(self, point: QPointF) -> list[str]:
        at = (point.x(), point.y())
        things = [
            name
            for name, item in self._vehicles.items()
            if name.startswith("trein")
            and isinstance(item.state, tuple)
            and distance_to(item.state[0], at) < _NEAR
        ]
        for kind, items in (("sein", self._signals), ("wissel", self._blades)):
            things += [
                f"{kind} {n}" for n, i in items.items() if (i.pos() - point).manhattanLength() < 1.5 * _NEAR
            ]
        things += [n for n, i in self._others.items() if (i.pos() - point).manhattanLength() < 3 * _NEAR]
        for name, picture in self.overwegen.items():
            if there := picture.things_at(point):
                melders = (m.name for m in self._plan.melders.values() if name in m.overwegen.values())
                things += [*there, *(f"storingsmelder {melder}" for melder in melders)]
        for index, track in enumerate(self._plan.tracks):
            if track.circuit and distance_to(self._run(Step(index, True)).points, at) < _NEAR:
                things.append(f"sectie {track.circuit}")
        return things

    def _draw_ground(self, painter: QPainter, _: None) -> None:
        paint.slab(painter, self.area, 9, GRASS)
        runs = [self._run(Step(index, True)) for index in range(len(self._plan.tracks))]
        for run, track in zip(runs, self._plan.tracks, strict=True):
            paint.stroke(painter, run.points, _BALLAST, 13, round_ends=True)
            if track.label:
                at, way = run.site(run.length / 2)
                paint.text(painter, track.label, 15, "#55614f", shifted(at, right_of(way or run.heading), 20))
        for picture in self.overwegen.values():
            picture.draw_road(painter)
        for run in runs:
            paint.stroke(painter, run.points, _RAIL, 3.5, round_ends=True)
        for end in self._plan.ends.values():
            if end.kind is EndKind.BUFFER:
                with paint.at(painter, self.point(end.at), paint.degrees(self._run(end.step).heading)):
                    paint.stroke(painter, ((0, -9), (0, 9)), _WRECK, 5)
        for signal in self._plan.signals.values():
            way, head = self._run(signal.step).heading, self._head(signal)
            with paint.at(painter, head, paint.degrees(way)):
                foot = -13 if signal.kind is SignalKind.DWARF else -20
                paint.stroke(painter, ((foot, 0), (0, 0)), _INK, 2.5)
                paint.stroke(painter, ((foot, -6), (foot, 6)), _INK, 2.5)
            number = self._plan.short(signal.name)
            gap = text_width(number, 16) / 2 * abs(way[0]) + 8 * abs(way[1])
            paint.text(
                painter, number, 16, _INK, shifted(head, way, gap + 15 if signal.warning else -gap - 26)
            )
        caption = translate("Panel", "Outside: what the treindienstleider cannot see")
        width = paint.lettering(caption, 17).boundingRect().width()
        paint.text(
            painter, caption, 17, "#44513f", (self.area.right() - 16 - width / 2, self.area.top() + 17)
        )

    def _draw_blades(self, painter: QPainter, state: tuple[WisselEnd, float]) -> None:
        end, stroke = state
        normal, reverse = (paint.degrees(self._run(end.leg(lie)).heading) for lie in Lie)
        sweep = (reverse - normal + 180) % 360 - 180
        for angle in (normal, reverse):
            with paint.at(painter, angle=angle):
                paint.stroke(painter, ((2, 0), (_BLADE + 8, 0)), _BALLAST, 7)
        with paint.at(painter, angle=normal + sweep * stroke):
            colour = _RAIL if stroke in (0, 1) else _WRECK
            paint.stroke(painter, ((0, 0), (_BLADE + 7, 0)), colour, 5.5, round_ends=True)

    def _draw_vehicle(self, painter: QPainter, state: tuple[tuple[Point, ...], str, str]) -> None:
        points, number, colour = state
        line = points if len(points) > 1 else (points[0], (points[0][0] + 0.1, points[0][1]))
        paint.stroke(painter, line, "#10203f", 15, round_ends=True)
        paint.stroke(painter, line, colour, 11, round_ends=True)
        if number:
            run = Run(line)
            head, way = run.site(run.length)
            way = way or run.heading
            with paint.at(painter, head, paint.degrees(way)):
                paint.shape(painter, ((-3, -8), (9, 0), (-3, 8)), "#10203f")
            width = text_width(number, 17) + 10
            with paint.at(
                painter, shifted(run.site(run.length / 2).at, right_of(way), -19 if abs(way[0]) > 0.5 else 0)
            ):
                paint.slab(painter, paint.centred(width, 19), 4, "#10203f")
                paint.text(painter, number, 17, "white")
