"""The debrief on paper: the same page as its HTML, set by Qt."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QUrl
from PySide6.QtGui import (
    QFont,
    QGuiApplication,
    QPageLayout,
    QPageSize,
    QPdfWriter,
    QTextBlockFormat,
    QTextCursor,
    QTextDocument,
)

from nxtableau.files.debrief_html import debrief_html
from nxtableau.files.output import write_file
from nxtableau.gui.course.chart import picture
from nxtableau.training.examiner.debrief import Debrief

_CHART = "chart.png"
_TEXT_WIDTH = 6.6  # inches: A4 less its margins


def printable(debrief: Debrief, language: str) -> QTextDocument:
    document = QTextDocument()
    document.setDefaultFont(QFont(document.defaultFont().family(), 9))
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(_CHART), picture(debrief))
    document.setHtml(debrief_html(debrief, language, _CHART))
    _fit_chart(document)
    return document


def _fit_chart(document: QTextDocument) -> None:
    """As wide as the text, and on a new page so that its heading stays with it."""
    block = document.begin()
    while block.isValid() and not any(part.format.isImageFormat() for part in block.textFormats()):
        block = block.next()
    cursor = QTextCursor(block)
    cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
    image = cursor.charFormat().toImageFormat()
    image.setWidth(_TEXT_WIDTH * QGuiApplication.primaryScreen().logicalDotsPerInchX())
    cursor.setCharFormat(image)
    new_page = QTextBlockFormat()
    new_page.setPageBreakPolicy(QTextBlockFormat.PageBreakFlag.PageBreak_AlwaysBefore)
    QTextCursor(block.previous()).mergeBlockFormat(new_page)


def write_pdf(path: Path, debrief: Debrief, language: str) -> None:
    """Raises Refused if it cannot be written."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(debrief.exercise)
    writer.setCreator("nxtableau")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(), QPageLayout.Unit.Millimeter)  # Qt adds 2 cm, and the page numbers
    printable(debrief, language).print_(writer)
    write_file(path, bytes(buffer.data().data()))
