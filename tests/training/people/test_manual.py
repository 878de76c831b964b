"""docs/telephone.md names every message, and its examples run."""

import re

import pytest

from nxtableau.files.scenario import load
from nxtableau.training.people.everyone import FORMS
from nxtableau.training.people.instructor import INSTRUCTIONS
from nxtableau.training.shift import Shift
from tests.support import ROOT

MANUAL = (ROOT / "docs" / "telephone.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)


@pytest.mark.parametrize("place", range(3))
def test_an_example_runs(tmp_path, place):
    assert len(EXAMPLES) == 3
    path = tmp_path / "example.yaml"
    path.write_text(EXAMPLES[place], encoding="utf-8")
    assert Shift(load(path), play_steps=True).run() == []


def test_every_message_has_a_row_with_its_fields():
    rows = [row for row in MANUAL.splitlines() if row.startswith("| `")]
    forms = [form for by_role in FORMS.values() for forms in by_role.values() for form in forms]
    missing = [
        form.name
        for form in forms
        if not any(all(f"`{part.name}`" in row for part in (form, *form.fields)) for row in rows)
    ]
    assert missing == []


def test_every_instruction_is_there():
    assert [shape.verb for shape in INSTRUCTIONS if f"`{shape.verb}:" not in MANUAL] == []
    assert [
        one.name for shape in INSTRUCTIONS for one in shape.options if f"`{one.name}`" not in MANUAL
    ] == []
