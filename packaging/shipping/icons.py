"""The program's icon in the sizes and formats that desktops want, from its one drawing."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

from shipping.tools import ROOT

_SIZES = (16, 24, 32, 48, 64, 128, 256)


def write(folder: Path) -> Path:
    """Writes the installer's picture, 16.png and so on, and the Windows icon, which it returns."""
    folder.mkdir(exist_ok=True)
    _draw(_side_picture(), QRectF(64, 80, 200, 200)).save(str(folder / "installer.bmp"))
    pictures = {size: _png(size) for size in _SIZES}
    index, offset = struct.pack("<3H", 0, 1, len(pictures)), 6 + 16 * len(pictures)
    for size, picture in pictures.items():
        (folder / f"{size}.png").write_bytes(picture)
        index += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    icon = folder / "nxtableau.ico"
    icon.write_bytes(index + b"".join(pictures.values()))  # Qt's own writer takes one size only
    return icon


def _draw(image: QImage, place: QRectF) -> QImage:
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icons" / "nxtableau.svg")).render(painter, place)
    return image


def _side_picture() -> QImage:
    image = QImage(328, 628, QImage.Format.Format_RGB32)  # twice the size that NSIS asks, for fine screens
    image.fill(QColor("#20262c"))
    return image


def _png(size: int) -> bytes:
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(_draw(image, QRectF(image.rect())))
    return bytes(buffer.data().data())
