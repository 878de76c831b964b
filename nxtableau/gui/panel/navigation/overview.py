"""The whole plate in small, with its lit lamps and a frame round the part that is in view."""

from itertools import combinations
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap, QTransform
from PySide6.QtWidgets import QSizePolicy, QWidget

from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.navigation.stations import yards
from nxtableau.gui.panel.outside import GRASS
from nxtableau.gui.panel.rings import FOCUS_COLOUR
from nxtableau.gui.panel.scene import PanelScene

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

_NAME = 12  # pixels


class Overview(QWidget):
    def __init__(self, view: "PanelView", plate: PanelScene) -> None:
        super().__init__()
        self._view, self._plate = view, plate
        self._lines = [paint.polygon(line.points) for line in plate.tableau.lines]
        self._yards = yards(plate)
        self._drawn = QPixmap()
        self._drawn_for: object = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def from_scene(self) -> QTransform:
        whole = self._view.sceneRect()
        scale = QTransform.fromScale(self.width() / whole.width(), self.height() / whole.height())
        return scale.translate(-whole.left(), -whole.top())

    def names(self) -> dict[str, QRectF]:
        """The stations in full, or else in short, or not at all if even those would touch."""
        small = self.from_scene()
        for attribute in ("title", "abbreviation"):
            places = {}
            for station, yard in self._yards.items():
                name = getattr(station, attribute).upper()
                width = paint.lettering(name, _NAME).boundingRect().width() + 6
                left = min(max(small.map(yard.center()).x() - width / 2, 0), self.width() - width)
                places[name] = QRectF(left, 2, width, _NAME + 2)
            if not any(one.intersects(other) for one, other in combinations(places.values(), 2)):
                return places
        return {}

    def _background(self) -> QPixmap:
        """All but the lamps, kept until the view moves: lamps change in nearly every frame."""
        view, density = self._view, self.devicePixelRatioF()
        state = (self.size(), density, view.sceneRect(), view.uncovered(), view.outside, view.scrolls)
        if state != self._drawn_for:
            self._drawn_for, self._drawn = state, QPixmap(self.size() * density)
            self._drawn.setDevicePixelRatio(density)
            self._drawn.fill(Qt.GlobalColor.transparent)
            self._draw_background()
        return self._drawn

    def _draw_background(self) -> None:
        small, finish = self.from_scene(), self._plate.look.finish
        with QPainter(self._drawn) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint.slab(painter, small.mapRect(self._plate.outline), 3, finish.plate, finish.frame[0])
            if (outside := self._view.outside) and not self._view.scrolls:
                paint.slab(painter, small.mapRect(outside.area), 3, GRASS)
            painter.setPen(QPen(QColor(finish.line), 1))
            for line in self._lines:
                painter.drawPolyline(small.map(line))
            seen = small.mapRect(self._view.uncovered()) & QRectF(self.rect()).adjusted(1, 1, -1, -1)
            paint.slab(painter, seen, 2, paint.clear(FOCUS_COLOUR, 0.16), FOCUS_COLOUR, 2)
            for name, place in self.names().items():
                paint.slab(painter, place, 2, finish.plate)
                paint.text(painter, name, _NAME, finish.ink, (place.center().x(), place.center().y()))

    def paintEvent(self, event: QPaintEvent) -> None:
        small, background = self.from_scene(), self._background()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, background)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for item in self._plate.live:
                if colour := light.COLOURS.get(item.reading.lamp.partition(" ")[0]):
                    at = small.map(item.pos())
                    paint.disc(painter, 4 if item.calling else 2.4, colour, (at.x(), at.y()), "black", 0.6)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        named = zip(self.names().values(), self._yards.values(), strict=False)
        if yard := next((yard for place, yard in named if place.contains(event.position())), None):
            self._view.go_to(yard.center())
        else:
            self._go(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons():
            self._go(event.position())

    def _go(self, point: QPointF) -> None:
        self._view.go_to(self.from_scene().inverted()[0].map(point))
