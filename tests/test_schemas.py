import json
import runpy

import pytest
import yaml
from jsonschema import Draft7Validator

from tests.support import ROOT

FOLDER = ROOT / "resources/schemas"


def validator(name):
    schema = json.loads((FOLDER / f"{name}.schema.json").read_text())
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


def as_json(text):
    return json.loads(json.dumps(yaml.safe_load(text)))


def test_the_schemas_are_up_to_date():
    for name, text in runpy.run_path(str(ROOT / "packaging/schemas.py"))["schemas"]().items():
        assert (FOLDER / name).read_text() == text, "run: python packaging/schemas.py"


def test_every_shipped_file_fits_its_schema():
    validators = {name: validator(name) for name in ("layout", "scenario")}
    paths = [
        path
        for folder in ("layouts", "tests/scenarios", "tests/acceptance")
        for path in (ROOT / folder).rglob("*.yaml")
    ]
    assert len(paths) > 100
    for path in paths:
        data = as_json(path.read_text(encoding="utf-8"))
        errors = validators["scenario" if "layout" in data else "layout"].iter_errors(data)
        assert [f"{path}: {error.message}" for error in errors] == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("scenario", "{format: 1, layout: waalwijk, steps: [{pres: beginknop 4}]}"),
        ("layout", "{format: 1, title: X, tracks: [{from: [0], to: [1, 0], length: 5}]}"),
    ],
)
def test_a_mistake_does_not_fit(name, text):
    assert not validator(name).is_valid(as_json(text))
