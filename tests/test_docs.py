"""The manual's examples work, and its links lead somewhere."""

import re
from xml.etree import ElementTree

import pytest

from nxtableau.files.scenario import load
from nxtableau.training.shift import Shift
from tests.support import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
GUIDES = ["trainee.md", "instructor.md"]


def name(page):
    return page.relative_to(ROOT).with_suffix("").as_posix()


def examples(page):
    return re.findall(r"```yaml\n(format: .*?)```", page.read_text("utf-8"), re.DOTALL)


EXAMPLES = [
    pytest.param(page, example, id=f"{name(page)}-{place}")
    for page in PAGES
    for place, example in enumerate(examples(page))
]


def test_the_examples_are_found():
    assert len(EXAMPLES) >= 6


@pytest.mark.parametrize(("page", "example"), EXAMPLES)
def test_example(page, example, tmp_path):
    # An example may use another on its page, which the reader has saved under its title.
    for other in examples(page):
        if title := re.search(r"^title: (\w+)$", other, re.MULTILINE):
            (tmp_path / f"{title[1].lower()}.yaml").write_text(other, encoding="utf-8")
    path = tmp_path / "voorbeeld.yaml"
    path.write_text(example, encoding="utf-8")
    assert Shift(load(path), play_steps=True).run() == []


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links(page):
    for target, heading in re.findall(r"\]\((?!http)([^)#]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists()
        if heading:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]


@pytest.mark.parametrize("guide", GUIDES)
def test_a_guide_has_the_same_sections_and_examples_in_dutch(guide):
    english, dutch = DOCS / guide, DOCS / "nl" / guide
    assert dutch.read_text("utf-8").count("\n## ") == english.read_text("utf-8").count("\n## ")
    assert examples(dutch) == examples(english)


@pytest.mark.parametrize("guide", GUIDES)
@pytest.mark.parametrize(("folder", "tag"), [("", "source"), ("nl", "translation")], ids=["en", "nl"])
def test_what_a_guide_has_in_bold_is_in_the_window(guide, folder, tag):
    shown = {"Taal / Language"}  # the same in both languages, so in no catalogue
    for catalogue in (ROOT / "resources" / "translations").glob("*_nl.ts"):
        texts = (each.text or "" for each in ElementTree.parse(catalogue).iter(tag))
        shown |= {text.replace("&", "").removesuffix("...") for text in texts}
    bold = re.findall(r"\*\*(.+?)\*\*", (DOCS / folder / guide).read_text("utf-8"))
    assert bold
    assert {part for path in bold for part in path.split(" > ")} - shown == set()
