"""A BVS with the picture of its plan, laid out on pages."""

import base64
import math
from html import escape

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QFont,
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)

from nxtableau.files.bvs.content import Bvs
from nxtableau.files.bvs.formats import as_html
from nxtableau.gui.render import render_panel
from nxtableau.plan.graph import Plan
from nxtableau.training.box import Box

PAGE_WIDTH = 720  # in the document's pixels, whatever the paper
MARGINS = QMarginsF(18, 16, 18, 12)  # mm
_FOOTER = 30
_TALLEST_PICTURE = 720
_STRIP = 2400  # pixels of the panel that are still legible across a page
_OVERLAP = 120
_KEEP_WITH_HEADING = 110


class Booklet:
    def __init__(self, bvs: Bvs, plan: Plan) -> None:
        self.bvs = bvs
        self._strips = _strips(QImage.fromData(render_panel(Box(plan), "png")))

    def html(self) -> str:
        """One file that needs no other."""
        alt = escape(self.bvs.chapters[0].title)
        tags = (f'<p><img alt="{alt}" src="data:image/png;base64,{_encoded(s)}"></p>' for s in self._strips)
        return as_html(self.bvs, "\n".join(tags))

    def document(self, screen_ratio: float | None = None) -> QTextDocument:
        """For a screen the pictures are scaled beforehand, which a text view does coarsely."""
        document, tags = QTextDocument(), []
        font = QFont()
        font.setPixelSize(12)
        document.setDefaultFont(font)
        for number, strip in enumerate(self._strips):
            width = int(min(PAGE_WIDTH - 10, _TALLEST_PICTURE * strip.width() / strip.height()))
            tags.append(f'<p><img src="plan-{number}" width="{width}"></p>')
            if screen_ratio:
                smooth = Qt.TransformationMode.SmoothTransformation
                strip = strip.scaledToWidth(round(width * screen_ratio), smooth)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(f"plan-{number}"), strip)
        document.setHtml(as_html(self.bvs, "".join(tags), for_browser=False))
        return document

    def pdf(self) -> bytes:
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(self.bvs.title)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(MARGINS, QPageLayout.Unit.Millimeter)
        self.print_on(writer)
        return bytes(buffer.data().data())

    def print_on(self, device: QPagedPaintDevice, first: int = 0, last: int = 0) -> bool:
        """Pages count from 1, and 0 is no bound. False if the device cannot be written to."""
        scale = device.width() / PAGE_WIDTH
        height = device.height() / scale - _FOOTER
        document = self.document()
        document.setUseDesignMetrics(True)
        document.setPageSize(QSizeF(PAGE_WIDTH, height))
        _keep_headings_with_their_text(document, height)
        count, painter = document.pageCount(), QPainter()
        if not painter.begin(device):
            return False
        painter.scale(scale, scale)
        for n, page in enumerate(range(max(first - 1, 0), min(last or count, count))):
            if n:
                device.newPage()
            painter.save()
            painter.translate(0, -page * height)
            document.drawContents(painter, QRectF(0, page * height, PAGE_WIDTH, height))
            painter.restore()
            painter.setFont(document.defaultFont())
            painter.setPen(QColor("#5a6570"))
            footer, flag = QRectF(4, height, PAGE_WIDTH - 8, _FOOTER), Qt.AlignmentFlag
            painter.drawText(footer.adjusted(0, 0, -80, 0), flag.AlignLeft | flag.AlignBottom, self.bvs.title)
            painter.drawText(footer, flag.AlignRight | flag.AlignBottom, f"{page + 1} / {count}")
        return painter.end()


def _lay_out(document: QTextDocument) -> None:
    """All of it at once: when Qt does it in parts, it loses the text between tables."""
    document.markContentsDirty(0, document.characterCount())
    document.pageCount()


def _keep_headings_with_their_text(document: QTextDocument, page_height: float) -> None:
    _lay_out(document)
    block = document.begin()
    while block.isValid():
        style = block.blockFormat()
        if style.headingLevel():
            top = document.documentLayout().blockBoundingRect(block).top()
            if top % page_height > page_height - _KEEP_WITH_HEADING:
                style.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
                QTextCursor(block).setBlockFormat(style)
                _lay_out(document)
        block = block.next()


def _strips(picture: QImage) -> list[QImage]:
    """A wide panel comes whole and small, and then from left to right in parts that overlap a little."""
    count = math.ceil(picture.width() / _STRIP)
    step = (picture.width() - _OVERLAP) // count
    parts = [picture.copy(n * step, 0, step + _OVERLAP, picture.height()) for n in range(count)]
    overview = picture.scaledToWidth(_STRIP, Qt.TransformationMode.SmoothTransformation)
    return [overview, *parts] if count > 1 else parts


def _encoded(image: QImage) -> str:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image)
    return base64.b64encode(buffer.data().data()).decode()
