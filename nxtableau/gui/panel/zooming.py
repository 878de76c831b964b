"""A graphics view that keeps its scene fitted to the window until someone zooms in."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QFrame, QGraphicsView, QWidget

_MARGIN = 6  # panel units
_CLOSEST = 5.0
_WHEEL_STEP = 1.2


class ZoomingView(QGraphicsView):
    moved = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._fitted = True
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheBackground)
        self.setTransformationAnchor(QGraphicsView.ViewportAnchor.NoAnchor)
        self._show_scroll_bars()

    @property
    def magnification(self) -> float:
        return self.transform().m11()

    def set_area(self, area: QRectF) -> None:
        self.setSceneRect(area.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN))
        self.zoom(1)

    def scene_point(self, point: QPointF) -> QPointF:
        """Unlike mapToScene, this keeps the fractions of a pixel that a dense screen has."""
        return self.viewportTransform().inverted()[0].map(point)

    def fit(self) -> None:
        self._fitted = True
        self._magnify(self._whole())

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        """Keeps the viewport position `about` in place, or else the middle."""
        wanted = min(self.magnification * factor, max(_CLOSEST, self._whole()))
        if wanted <= self._whole() * 1.001 or (self._fitted and factor <= 1):
            self.fit()
            return
        about = QRectF(self.viewport().rect()).center() if about is None else about
        fixed = self.scene_point(about)
        self._fitted = False
        self._magnify(wanted)
        self.pan(about - self.viewportTransform().map(fixed))

    def pan(self, by: QPointF) -> None:
        for bar, way in ((self.horizontalScrollBar(), by.x()), (self.verticalScrollBar(), by.y())):
            bar.setValue(bar.value() - round(way))

    def _whole(self) -> float:
        room, area = self.contentsRect(), self.sceneRect()
        return max(min((room.width() - 2) / area.width(), (room.height() - 2) / area.height()), 1e-4)

    def _magnify(self, magnification: float) -> None:
        self._show_scroll_bars()
        self.setTransform(QTransform.fromScale(magnification, magnification))
        self.resetCachedContent()
        self.moved.emit()

    def _show_scroll_bars(self) -> None:
        policy = (
            Qt.ScrollBarPolicy.ScrollBarAlwaysOff if self._fitted else Qt.ScrollBarPolicy.ScrollBarAsNeeded
        )
        if policy != self.horizontalScrollBarPolicy():
            self.setHorizontalScrollBarPolicy(policy)
            self.setVerticalScrollBarPolicy(policy)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._fitted:
            self.fit()
        self.moved.emit()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.resetCachedContent()  # a shifted cache leaves seams at fractional screen scales
        self.viewport().update()
        self.moved.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The wheel never works a control, so zooming is safe wherever the pointer is."""
        turn = event.angleDelta()
        if abs(turn.x()) > abs(turn.y()):
            self.pan(QPointF(turn.x(), 0))
        elif not event.buttons():
            self.zoom(_WHEEL_STEP ** (turn.y() / 120), event.position())
