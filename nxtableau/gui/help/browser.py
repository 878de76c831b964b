"""Shows one page of the manual, and follows its links."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QResizeEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QTextBrowser

from nxtableau.gui.help.typesetting import typeset
from nxtableau.gui.window import theme

_COLUMN = 840  # px; longer lines are hard to read
_MARGIN = 20


class Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.page: Path | None = None
        self._read_anew = False  # Qt also does that for the page that is shown already
        self.setProperty("role", "sheet")
        self.setStyleSheet(f"QTextBrowser {{ background: {theme.BASE}; }}")  # also beside the column
        font = self.font()
        font.setPointSizeF(max(font.pointSizeF(), 10.5))
        self.setFont(font)
        self.anchorClicked.connect(self.follow)
        self.sourceChanged.connect(self._dress)

    def follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.setSource(target)
            if not target.fragment():
                self.verticalScrollBar().setValue(0)
        else:
            QDesktopServices.openUrl(target)

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            self._read_anew = True
            return super().loadResource(kind, name)
        # Qt's own scaling makes the engravings in a picture unreadable.
        image = QImage(self.document().baseUrl().resolved(name).toLocalFile())
        sharpness = self.devicePixelRatioF()
        if not image.isNull():
            width = round(min(image.width(), _COLUMN - 2 * _MARGIN) * sharpness)
            image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(sharpness)
        return image

    def resizeEvent(self, event: QResizeEvent) -> None:
        spare = max(0, self.width() - _COLUMN - 2 * _MARGIN) // 2
        self.setViewportMargins(spare, 0, spare, 0)
        super().resizeEvent(event)

    def _dress(self, source: QUrl) -> None:
        page = Path(source.toLocalFile())
        if page != self.page or self._read_anew:
            self.page, self._read_anew = page, False
            self.document().setDocumentMargin(_MARGIN)
            typeset(self.document())
            self.moveCursor(QTextCursor.MoveOperation.Start)
        self.scrollToAnchor(source.fragment())
