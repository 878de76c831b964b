"""A graphics view that keeps its scene fitted to the window until someone zooms in.

A large scene is not shrunk beyond reading: it opens in part.
"""

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QFrame, QGraphicsView, QWidget

_MARGIN = 6  # panel units
_CLOSEST = 5.0
_WHEEL_STEP = 1.2
LEGIBLE, COMFORTABLE = 0.5, 0.75  # pixels to a panel unit


class ZoomingView(QGraphicsView):
    moved = Signal()
    panned = Signal()  # by someone, not by a change of size

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.is_large = False
        self.given_up = 0  # pixels of height that go to something else while it scrolls
        self.covered = 0.0  # panel units at the top that lie under something else while it scrolls
        self.aim: QPointF | None = None  # kept in the middle of the rest, until someone pans
        self._area = self._scrolled = QRectF(0, 0, 1, 1)
        self._fitted = True
        self._automatic = True  # nobody has chosen a scale yet
        self._middle: QPointF | None = None  # kept in place while the view is resized
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheBackground)
        self.setTransformationAnchor(QGraphicsView.ViewportAnchor.NoAnchor)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    @property
    def is_whole(self) -> bool:
        return self._fitted

    @property
    def scrolls(self) -> bool:
        return self.is_large and not self._fitted

    def in_view(self) -> QRectF:
        return self.viewportTransform().inverted()[0].mapRect(QRectF(self.viewport().rect()))

    @property
    def magnification(self) -> float:
        return self.transform().m11()

    def set_area(self, area: QRectF, scrolled: QRectF) -> None:
        """A large scene that is not whole keeps to `scrolled`."""
        margins = QMarginsF(_MARGIN, _MARGIN, _MARGIN, _MARGIN)
        self._area, self._scrolled = area.marginsAdded(margins), scrolled.marginsAdded(margins)
        self._rescale()

    def fit(self) -> None:
        self._fitted, self._automatic = True, False
        self._magnify(self._whole())

    def go_to(self, point: QPointF) -> None:
        """Brings a point of the scene to the middle, at a scale that can be read."""
        self.aim = point
        if self.is_large and self._fitted:
            self._automatic = True
        self._rescale()
        self.panned.emit()

    def _rescale(self) -> None:
        if self._automatic:
            self._fitted = not self.is_large or self._whole() >= LEGIBLE
        if self._fitted:
            self._magnify(self._whole())
            return
        full_height = (self.viewport().height() - 2) / self._area.height()
        self._magnify(min(max(full_height, LEGIBLE), COMFORTABLE) if self._automatic else self.magnification)
        if self.aim is not None:
            self.centerOn(self.aim - QPointF(0, self.covered / 2 if self.scrolls else 0))
        else:
            self.centerOn(self.sceneRect().center() if self._middle is None else self._middle)

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        """Keeps the viewport position `about` in place, or else the middle."""
        wanted = min(self.magnification * factor, max(_CLOSEST, self._whole()))
        if self._fitted and factor <= 1:
            return
        if wanted <= self._whole() * 1.001:
            self.fit()
            return
        about = QRectF(self.viewport().rect()).center() if about is None else about
        fixed = self.viewportTransform().inverted()[0].map(about)
        self._fitted = self._automatic = False
        self._magnify(wanted)
        self.pan(about - self.viewportTransform().map(fixed))

    def reveal(self, area: QRectF) -> None:
        """Scrolls no further than it must."""
        if not self.in_view().contains(area):
            self.ensureVisible(area)
            self.pan(QPointF())

    def pan(self, by: QPointF) -> None:
        for bar, way in ((self.horizontalScrollBar(), by.x()), (self.verticalScrollBar(), by.y())):
            bar.setValue(bar.value() - round(way))
        self.aim, self._middle = None, self.in_view().center()
        self.panned.emit()

    def _whole(self) -> float:
        room, area = self.viewport().rect().adjusted(0, 0, 0, self.given_up), self._area
        return max(min((room.width() - 2) / area.width(), (room.height() - 2) / area.height()), 1e-4)

    def _magnify(self, magnification: float) -> None:
        self.setSceneRect(self._scrolled if self.scrolls else self._area)
        if magnification != self.magnification:
            self.setTransform(QTransform.fromScale(magnification, magnification))
        self.resetCachedContent()
        self.moved.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._rescale()
        self.moved.emit()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.resetCachedContent()  # a shifted cache leaves seams at fractional screen scales
        self.viewport().update()
        self.moved.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The wheel never works a control, so zooming is safe wherever the pointer is."""
        turn = event.angleDelta()
        if abs(turn.x()) > abs(turn.y()) or event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.pan(QPointF(max(turn.x(), turn.y(), key=abs), 0))
        elif not event.buttons():
            self.zoom(_WHEEL_STEP ** (turn.y() / 120), event.position())
