"""The window that shows a station's BVS."""

import re
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtGui import QKeySequence, QPageLayout, QShortcut
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QListWidget,
    QMessageBox,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from nxtableau.files.bvs.book import compile_bvs
from nxtableau.files.output import write_file
from nxtableau.gui.bvs.printing import MARGINS, PAGE_WIDTH, Booklet
from nxtableau.gui.language import current_language
from nxtableau.names import Refused
from nxtableau.plan.graph import Plan

_CONTENTS_WIDTH = 300


class BvsPage(QWidget):
    """A window of its own, also with a parent, in the language of the interface."""

    def __init__(self, plan: Plan, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.booklet = Booklet(compile_bvs(plan, current_language()), plan)
        self.setWindowTitle(self.booklet.bvs.title)
        self.text = QTextBrowser()
        self.text.setAccessibleName(self.booklet.bvs.title)
        self.text.setStyleSheet("QTextBrowser { background: white; color: black; padding-left: 16px; }")
        self.text.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.text.setMinimumWidth(PAGE_WIDTH + 40)
        document = self.booklet.document(self.devicePixelRatioF())
        document.setParent(self.text)
        self.text.setFont(document.defaultFont())
        self.text.setDocument(document)
        self.contents = QListWidget()
        self.contents.setAccessibleName(self.tr("Contents"))
        self.contents.setFixedWidth(_CONTENTS_WIDTH)
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        self.contents.addItems([f"{n}. {c.title}" for n, c in enumerate(self.booklet.bvs.chapters, 1)])
        self.contents.currentRowChanged.connect(self._show_chapter)
        self.print_button = QPushButton(self.tr("&Print…"))
        self.print_button.clicked.connect(self._print)
        self.save_button = QPushButton(self.tr("&Save as PDF…"))
        self.save_button.clicked.connect(self._save)
        QShortcut(QKeySequence.StandardKey.Print, self, self._print)
        QShortcut(QKeySequence.StandardKey.Save, self, self._save)
        QShortcut(QKeySequence.StandardKey.Cancel, self, self.close)
        side = QVBoxLayout()
        for widget in (self.contents, self.print_button, self.save_button):
            side.addWidget(widget)
        whole = QHBoxLayout(self)
        whole.addLayout(side)
        whole.addWidget(self.text, 1)
        self.resize(_CONTENTS_WIDTH + PAGE_WIDTH + 80, min(900, self.screen().availableSize().height() - 60))

    def _show_chapter(self, row: int) -> None:
        document = self.text.document()
        block = document.begin()
        while block.isValid():
            if block.blockFormat().headingLevel() == 2 and block.text().startswith(f"{row + 1}. "):
                top = document.documentLayout().blockBoundingRect(block).top()
                self.text.verticalScrollBar().setValue(round(top) - 8)
                return
            block = block.next()

    def _print(self) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(self.booklet.bvs.title)
        printer.setPageMargins(MARGINS, QPageLayout.Unit.Millimeter)
        if QPrintDialog(printer, self).exec() and not self.booklet.print_on(
            printer, printer.fromPage(), printer.toPage()
        ):
            self._complain(self.tr("The printer cannot be reached. Choose another, or save a PDF."))

    def _save(self) -> None:
        folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
        name = re.sub(r"[^\w() -]", "", self.booklet.bvs.title)[:100]
        chosen, _ = QFileDialog.getSaveFileName(
            self, self.tr("Save as PDF"), str(folder / f"{name}.pdf"), "PDF (*.pdf)"
        )
        try:
            if chosen:
                write_file(Path(chosen), self.booklet.pdf())
        except Refused:
            self._complain(self.tr("{file} cannot be written. Choose another folder.").format(file=chosen))

    def _complain(self, text: str) -> None:
        message = QMessageBox(QMessageBox.Icon.Warning, self.windowTitle(), text, parent=self)
        message.setTextFormat(Qt.TextFormat.PlainText)
        message.exec()
