"""The panel as a still picture."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QColor, QImage, QImageWriter, QPageSize, QPaintDevice, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication

from nxtableau.gui.frame.scene import FrameScene
from nxtableau.gui.panel import light, paint
from nxtableau.gui.panel.look import SURROUND
from nxtableau.gui.panel.scene import PanelScene
from nxtableau.names import choose
from nxtableau.tableau import parts
from nxtableau.training.box import Box

_MARGIN = 14
_LEGEND = 48
_PIXELS_PER_UNIT = 1.25
_MOST_PIXELS = 12_000  # along a side
_MOST_AREA = 40_000_000  # pixels
_POINTS_PER_UNIT = 0.6
_MOST_POINTS = 14_000  # PDF readers refuse a longer page


def render_panel(box: Box, picture_format: str) -> bytes:
    """As "png", "svg" or "pdf", with the parts of a split panel one above the other."""
    write = _WRITERS[choose(picture_format, _WRITERS, "a picture format")]
    if QApplication.instance() is None:
        QApplication(["nxtableau", "-platform", "offscreen"])
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    write(_Picture(box), buffer)
    return bytes(buffer.data().data())


class _Picture:
    def __init__(self, box: Box) -> None:
        self.title = box.plan.title
        self._plates = [] if box.frame else [PanelScene(box, part, still=True) for part in parts(box.panel)]
        self._scenes: Sequence[PanelScene | FrameScene] = self._plates or [FrameScene(box, still=True)]
        self._legend = any(item.flashing for scene in self._plates for item in scene.live)
        self.size = QSizeF(
            max(scene.outline.width() for scene in self._scenes) + 2 * _MARGIN,
            sum(scene.outline.height() + _MARGIN for scene in self._scenes)
            + _MARGIN
            + _LEGEND * self._legend,
        )

    def scale_within(self, wanted: float, longest: float) -> float:
        return min(wanted, longest / max(self.size.width(), self.size.height()))

    def draw(self, device: QPaintDevice, scale: float) -> None:
        with QPainter(device) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(scale, scale)
            painter.fillRect(QRectF(0, 0, self.size.width(), self.size.height()), QColor(SURROUND))
            top = float(_MARGIN)
            for scene in self._scenes:
                source = scene.outline.adjusted(-2, -2, 2, 2)
                left = (self.size.width() - source.width()) / 2
                scene.render(painter, QRectF(left, top - 2, source.width(), source.height()), source)
                top += scene.outline.height() + _MARGIN
            if self._legend:
                with paint.at(painter, (_MARGIN + 30, top + _LEGEND / 2 - 6)):
                    look = self._plates[0].look
                    light.round_lamp(painter, light.Light("white", 1, flashing=True), look, 9)
                    paint.text(painter, "= knipperlicht", 20, "#e8e8e2", (92, 0))


def _png(picture: _Picture, buffer: QBuffer) -> None:
    fitting = (_MOST_AREA / (picture.size.width() * picture.size.height())) ** 0.5
    scale = picture.scale_within(min(_PIXELS_PER_UNIT, fitting), _MOST_PIXELS)
    image = QImage((picture.size * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill(QColor(SURROUND))
    picture.draw(image, scale)
    QImageWriter(buffer, b"png").write(image)


def _svg(picture: _Picture, buffer: QBuffer) -> None:
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setTitle(picture.title)
    generator.setDescription("NX-tableau")
    generator.setSize(picture.size.toSize())
    generator.setViewBox(QRectF(0, 0, picture.size.width(), picture.size.height()))
    picture.draw(generator, 1)


def _pdf(picture: _Picture, buffer: QBuffer) -> None:
    points = picture.size * picture.scale_within(_POINTS_PER_UNIT, _MOST_POINTS)
    writer = QPdfWriter(buffer)
    writer.setTitle(picture.title)
    writer.setPageSize(QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    picture.draw(writer, writer.width() / picture.size.width())


_WRITERS = {"png": _png, "svg": _svg, "pdf": _pdf}
