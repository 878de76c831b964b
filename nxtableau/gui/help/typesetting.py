"""Gives Qt's bare rendering of Markdown some air, the theme's colours, and anchors at its headings."""

from collections.abc import Iterator

from PySide6.QtGui import (
    QColor,
    QFont,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextLength,
    QTextTable,
    QTextTableFormat,
)

from nxtableau.gui.help.pages import anchor
from nxtableau.gui.window import theme

_CODE_FONTS = ["DejaVu Sans Mono", "Consolas", "monospace"]
_LINE_HEIGHT = 4  # px more than the font's own
_FULL_WIDTH = QTextLength(QTextLength.Type.PercentageLength, 100)


def typeset(document: QTextDocument) -> None:
    edit = QTextCursor(document)
    edit.beginEditBlock()  # one layout, after all changes
    for block in _blocks(document):
        _set_block(block)
        for run in block.textFormats():
            _set_run(block, run.start, run.length, run.format)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _set_table(frame)
    edit.endEditBlock()


def headings(document: QTextDocument, level: int) -> list[str]:
    return [block.text() for block in _blocks(document) if block.blockFormat().headingLevel() == level]


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    return map(document.findBlockByNumber, range(document.blockCount()))


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage)


def _set_block(block: QTextBlock) -> None:
    cursor, form = QTextCursor(block), block.blockFormat()
    if cursor.currentTable():
        return
    above, below = (3, 3) if block.textList() else (8, 8)
    if level := form.headingLevel():
        above = 0 if level == 1 else 22
    if _is_code(block):
        above, below = 0 if _is_code(block.previous()) else 8, 0 if _is_code(block.next()) else 8
        form.setBackground(QColor(theme.RAISED))
        form.setNonBreakableLines(False)
    else:
        form.setLineHeight(_LINE_HEIGHT, QTextBlockFormat.LineHeightTypes.LineDistanceHeight.value)
    form.setTopMargin(above)
    form.setBottomMargin(below)
    cursor.setBlockFormat(form)


def _set_run(block: QTextBlock, start: int, length: int, old: QTextCharFormat) -> None:
    form = QTextCharFormat()
    if old.isImageFormat():
        form.setProperty(QTextFormat.Property.ImageMaxWidth, _FULL_WIDTH)
    if old.fontFixedPitch() or _is_code(block):
        form.setFontFamilies(_CODE_FONTS)
        if not block.blockFormat().headingLevel():
            form.setFontPointSize(block.document().defaultFont().pointSizeF() - 1)
    if old.anchorHref():
        form.setForeground(QColor(theme.ACCENT))
        form.setFontUnderline(True)
    if block.blockFormat().headingLevel() and not start:
        form.setAnchor(True)
        form.setAnchorNames([anchor(block.text())])
    cursor = QTextCursor(block)
    cursor.setPosition(block.position() + start)
    cursor.setPosition(block.position() + start + length, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(form)


def _set_table(table: QTextTable) -> None:
    first = table.cellAt(0, 0).firstCursorPosition()
    if not first.block().text() and first.position() < table.cellAt(0, 0).lastPosition():
        first.deleteChar()  # Qt begins a table with an empty line if it follows code
    form = table.format()
    form.setBorder(1)
    form.setBorderCollapse(True)
    form.setBorderStyle(QTextTableFormat.BorderStyle.BorderStyle_Solid)
    form.setBorderBrush(QColor(theme.LINE))
    form.setCellPadding(6)
    form.setTopMargin(8)
    form.setBottomMargin(8)
    table.setFormat(form)
    for row in range(table.rows()):
        for column in range(table.columns()):
            cell = table.cellAt(row, column)
            look = cell.format().toTableCellFormat()
            look.setBorder(1)
            look.setBorderStyle(form.borderStyle())
            look.setBorderBrush(form.borderBrush())
            if not row:
                look.setBackground(QColor(theme.RAISED))
                look.setFontWeight(QFont.Weight.Bold)
            cell.setFormat(look)
