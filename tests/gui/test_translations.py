import re
import runpy
import shutil
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QLocale, QTranslator

from nxtableau.gui import language
from tests.support import ROOT

TOOL = runpy.run_path(str(ROOT / "packaging" / "translate.py"))


def entries(path):
    return {
        (context.findtext("name"), message.findtext("source"), message.findtext("comment")): message
        for context in ElementTree.parse(path).iter("context")
        for message in context.iter("message")
    }


@pytest.mark.parametrize("area", TOOL["areas"]())
def test_the_catalogue_is_complete_and_up_to_date(area, tmp_path):
    kept = TOOL["CATALOGUES"] / f"{area}_nl.ts"
    shutil.copy(kept, tmp_path)
    TOOL["update"](area, tmp_path)
    remedy = f"run 'python packaging/translate.py {area}'"
    assert entries(tmp_path / kept.name).keys() == entries(kept).keys(), remedy

    compiled = QTranslator()
    assert compiled.load(str(kept.with_suffix(".qm")))
    for (context, source, comment), message in entries(kept).items():
        assert message.find("translation").get("type") is None, f"unfinished: {source}"
        dutch = message.findtext("translation/numerusform") or message.findtext("translation")
        assert dutch.strip(), source
        assert set(re.findall(r"{\w*}", dutch)) == set(re.findall(r"{\w*}", source)), source
        assert compiled.translate(context, source, comment, 1 if message.get("numerus") else -1) == dutch, (
            remedy
        )


@pytest.mark.parametrize(
    ("system", "expected"), [("nl_NL", "nl"), ("de_DE", "nl"), ("C", "nl"), ("en_GB", "en")]
)
def test_dutch_unless_the_system_is_english(monkeypatch, system, expected):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    assert language.usual_language() == expected
