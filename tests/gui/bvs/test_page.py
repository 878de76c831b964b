import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QFileDialog

from nxtableau.cli.main import main
from nxtableau.gui.bvs.page import BvsPage
from nxtableau.gui.language import set_language
from tests.support import waalwijk


@pytest.fixture
def page(qtbot):
    page = BvsPage(waalwijk())
    qtbot.addWidget(page)
    with qtbot.waitExposed(page):
        page.show()
    return page


def pages(path):
    return len(re.findall(rb"/Type /Page\b", path.read_bytes()))


def test_the_contents_lead_to_a_chapter(page):
    page.contents.setCurrentRow(3)
    top = page.text.cursorForPosition(page.text.rect().topLeft() + page.text.rect().center() / 12)
    assert top.block().blockNumber() - page.text.document().find("4. Tracks").blockNumber() in (0, 1)


def test_it_follows_the_language_of_the_window(qtbot):
    set_language("nl")
    page = BvsPage(waalwijk())
    qtbot.addWidget(page)
    assert "Sporen voor doorrijden" in page.text.toPlainText()
    assert "Afdrukken" in page.print_button.text()


def test_saving_writes_a_pdf_and_a_failure_is_told(page, qtbot, questions, monkeypatch, tmp_path):
    for path in (tmp_path / "bvs.pdf", tmp_path / "absent" / "bvs.pdf"):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, path=path: (str(path), ""))
        monkeypatch.setattr(
            "PySide6.QtWidgets.QMessageBox.exec", lambda box: questions.asked.append(box.text())
        )
        qtbot.mouseClick(page.save_button, Qt.MouseButton.LeftButton)
    assert pages(tmp_path / "bvs.pdf") > 1
    assert ["absent" in text for text in questions.asked] == [True]


def test_printing_keeps_to_the_chosen_pages(page, qtbot, monkeypatch, tmp_path):
    def choose(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.printer().setFromTo(2, 2)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", choose)
    qtbot.mouseClick(page.print_button, Qt.MouseButton.LeftButton)
    assert pages(tmp_path / "printed.pdf") == 1


def test_the_html_holds_its_own_picture(tmp_path):
    assert main(["bvs", "waalwijk", "-o", str(tmp_path / "bvs.html")]) == 0
    assert 'src="data:image/png;base64,iVBOR' in (tmp_path / "bvs.html").read_text(encoding="utf-8")
