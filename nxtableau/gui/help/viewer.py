"""The manual's window: the contents beside the page."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QKeySequence, QTextCursor
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from nxtableau.gui.help import pages
from nxtableau.gui.help.browser import Browser
from nxtableau.gui.help.typesetting import headings
from nxtableau.gui.language import current_language
from nxtableau.gui.window.widgets import button, command, label, row

_LINK = Qt.ItemDataRole.UserRole


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.language = current_language()
        self.setWindowTitle(self.tr("Manual - nxtableau"))
        self.browser = Browser()
        self.browser.setAccessibleName(self.tr("Page"))
        self.contents = QTreeWidget()
        self.contents.setAccessibleName(self.tr("Contents"))
        self.contents.setHeaderHidden(True)
        self.contents.setRootIsDecorated(False)
        self.contents.setProperty("role", "choice")
        self.contents.setFixedWidth(260)
        self._items = {page: _item(self.contents, pages.title(page), page) for page in pages.every()}
        self.contents.currentItemChanged.connect(self._go)
        self.contents.itemClicked.connect(self._go)
        self.browser.sourceChanged.connect(self._mark_page)
        body = QHBoxLayout()
        body.addWidget(self.contents)
        body.addWidget(self.browser, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(self._bar())
        layout.addLayout(body, 1)
        self.addAction(command(self, self.tr("Close"), self.close, "Esc"))
        self.resize(QSize(1160, 720).boundedTo(self.screen().availableSize() * 0.94))

    def open_page(self, name: str) -> None:
        self.browser.follow(QUrl.fromLocalFile(pages.find(name)))
        self.browser.setFocus()
        self.show()
        self.raise_()
        self.activateWindow()

    def _bar(self) -> QHBoxLayout:
        self.back = button(self.tr("Back"), self.browser.backward)
        self.forward = button(self.tr("Forward"), self.browser.forward)
        for each, keys, available in (
            (self.back, QKeySequence.StandardKey.Back, self.browser.backwardAvailable),
            (self.forward, QKeySequence.StandardKey.Forward, self.browser.forwardAvailable),
        ):
            each.setShortcut(keys)
            each.setEnabled(False)
            available.connect(each.setEnabled)
        self.words = QLineEdit(placeholderText=self.tr("Search the manual (Ctrl+F)"))
        self.words.setMaximumWidth(300)
        self.words.setAccessibleName(self.words.placeholderText())
        self.words.returnPressed.connect(self._search)
        self.addAction(command(self, self.words.placeholderText(), self.words.setFocus, "Ctrl+F"))
        self.outcome = label(role="quiet")
        self.outcome.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.words.textChanged.connect(self.outcome.clear)
        bar = row(self.back, self.forward)
        bar.addWidget(self.outcome, 1)
        bar.addWidget(self.words, 1)
        return bar

    def _search(self) -> None:
        """On from the last find, through the following pages and round again."""
        words, order = self.words.text().strip(), list(self._items)
        after = order.index(self.browser.page) + 1 if self.browser.page in order else 0
        found = not words or self.browser.find(words)
        for page in order[after:] + order[:after]:
            if not found and words.casefold() in " ".join(page.read_text("utf-8").casefold().split()):
                self.browser.follow(QUrl.fromLocalFile(page))
                self.browser.moveCursor(QTextCursor.MoveOperation.Start)
                found = self.browser.find(words)
        self.outcome.setText(self.tr("Enter finds the next") if found else self.tr("Not found"))

    def _go(self, item: QTreeWidgetItem | None) -> None:
        if item:
            self.browser.follow(item.data(0, _LINK))

    def _mark_page(self, source: QUrl) -> None:
        """Only the page that is shown has its sections listed."""
        page, current = self.browser.page, self.contents.currentItem()
        item = self._items.get(page) if page else None
        self.contents.blockSignals(True)
        for each in self._items.values():
            each.setExpanded(each is item)
        if page and item and not item.childCount():
            for heading in headings(self.browser.document(), 2):
                _item(item, heading, page, pages.anchor(heading))
            item.setExpanded(True)
        if not (current and current.data(0, _LINK) == source):
            self.contents.setCurrentIndex(self.contents.indexFromItem(item or QTreeWidgetItem()))
        self.contents.blockSignals(False)


def _item(parent: QTreeWidget | QTreeWidgetItem, text: str, page: Path, anchor: str = "") -> QTreeWidgetItem:
    link = QUrl.fromLocalFile(page)
    if anchor:
        link.setFragment(anchor)
    item = QTreeWidgetItem(parent, [text])
    item.setData(0, _LINK, link)
    item.setToolTip(0, text)
    return item
