import re

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QColor, QImage, QTextDocument
from PySide6.QtWidgets import QWidget

from nxtableau import bundled
from nxtableau.gui.help.viewer import Manual
from nxtableau.gui.language import set_language

FILLER = "Text.\n\n" * 80
PAGES = {
    "trainee.md": "# Trainee\n\nEnglish.",
    "instructor.md": "# Instructor\n\nEnglish only.",
    "nl/trainee.md": "# Cursist\n\n![Beeld](../images/a.png) [Verder](../panels.md#the-panels-keys)",
    "panels.md": f"# Panels\n\n{FILLER}## The panel's keys\n\nA beginknop.\n\n{FILLER}",
}


@pytest.fixture
def manual(qtbot):
    parent = QWidget()
    qtbot.addWidget(parent)
    made = Manual(parent)
    yield made
    made.close()


@pytest.fixture
def dutch_pages(tmp_path, monkeypatch):
    for folder in ("nl", "images"):
        (tmp_path / folder).mkdir()
    for name, text in PAGES.items():
        (tmp_path / name).write_text(text)
    picture = QImage(2000, 100, QImage.Format.Format_RGB32)
    picture.fill(QColor("red"))
    picture.save(str(tmp_path / "images" / "a.png"))
    monkeypatch.setattr(bundled, "MANUAL", tmp_path)
    set_language("nl")


def top_line(manual):
    browser = manual.browser
    return browser.cursorForPosition(browser.viewport().rect().topLeft()).block().text()


def test_help_opens_the_guide_in_the_interface_language_or_else_in_english(dutch_pages, open_window):
    window = open_window()
    for entry, heading in (("&cursist", "Cursist"), ("&instructeur", "Instructor")):
        next(each for each in window.findChildren(QAction) if each.text().endswith(entry)).trigger()
        (manual,) = window.findChildren(Manual)
        assert manual.browser.toPlainText().startswith(heading)
    manual.close()


def test_links_and_pictures_work_from_a_translated_page(dutch_pages, manual):
    manual.open_page("trainee.md")
    picture = manual.browser.loadResource(
        QTextDocument.ResourceType.ImageResource.value, QUrl("../images/a.png")
    )
    assert picture.pixelColor(0, 0) == QColor("red")
    assert manual.browser.document().size().width() <= manual.browser.viewport().width()
    manual.browser.anchorClicked.emit(QUrl("../panels.md#the-panels-keys"))
    assert top_line(manual) == "The panel's keys"
    assert manual.contents.currentItem().text(0) == "Panels"
    manual.back.click()
    assert manual.contents.currentItem().text(0) == "Cursist"


def test_search_goes_on_through_other_pages(dutch_pages, manual):
    manual.open_page("trainee.md")
    manual.words.setText("BEGINKNOP")
    manual.words.returnPressed.emit()
    assert manual.browser.textCursor().selectedText() == "beginknop"
    manual.words.setText("stoomfluit")
    manual.words.returnPressed.emit()
    assert manual.outcome.text() == "Niet gevonden"


def test_no_word_of_the_real_manual_is_lost(manual):
    """Qt takes <this> for HTML, and drops the cells of a table's row that has too many."""
    for page in bundled.MANUAL.rglob("*.md"):
        manual.browser.follow(QUrl.fromLocalFile(page))
        source = re.sub(r"!\[[^]]*\]|(?<=\])\([^)]*\)|```\w*|<!--.*?-->", " ", page.read_text("utf-8"))
        written, shown = (
            set(re.findall("[a-z]{3,}", text)) for text in (source, manual.browser.toPlainText())
        )
        assert written - shown == set(), page.name


def test_a_page_keeps_its_typesetting_when_it_is_opened_again(dutch_pages, manual):
    manual.open_page("panels.md")
    typeset = manual.browser.toHtml()
    manual.open_page("panels.md")
    assert manual.browser.toHtml() == typeset
