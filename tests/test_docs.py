"""The manual's examples work, and its links lead somewhere."""

import re

import pytest

from nxtableau.files.scenario import load
from nxtableau.training.shift import Shift
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = [
    pytest.param(example, id=f"{page.stem}-{place}")
    for page in PAGES
    for place, example in enumerate(
        re.findall(r"```yaml\n(format: .*?)```", page.read_text("utf-8"), re.DOTALL)
    )
]


def test_the_examples_are_found():
    assert len(EXAMPLES) >= 6


@pytest.mark.parametrize("example", EXAMPLES)
def test_example(example, tmp_path):
    path = tmp_path / "voorbeeld.yaml"
    path.write_text(example, encoding="utf-8")
    assert Shift(load(path), play_steps=True).run() == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    for target, heading in re.findall(r"\]\((?!http)([^)#]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists()
        if heading:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]
