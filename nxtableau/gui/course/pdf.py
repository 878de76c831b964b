"""The debrief on paper: the same page as its HTML, set by Qt."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QUrl
from PySide6.QtGui import QPageLayout, QPageSize, QPdfWriter, QTextDocument

from nxtableau.files.debrief_html import debrief_html
from nxtableau.files.output import write_file
from nxtableau.gui.course.chart import picture
from nxtableau.training.examiner.debrief import Debrief

_CHART = "chart.png"


def write_pdf(path: Path, debrief: Debrief, language: str) -> None:
    """Raises Refused if it cannot be written."""
    document = QTextDocument()
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(_CHART), picture(debrief))
    document.setHtml(debrief_html(debrief, language, _CHART))
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(debrief.exercise)
    writer.setCreator("nxtableau")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(), QPageLayout.Unit.Millimeter)  # Qt adds 2 cm, and the page numbers
    document.print_(writer)
    write_file(path, bytes(buffer.data().data()))
