"""Every scenario file under tests/ is a test."""

import pytest

from nxtableau.files.scenario import load
from nxtableau.training.shift import Shift
from tests.support import ROOT

TESTS = ROOT / "tests"
FILES = sorted([*TESTS.glob("acceptance/*/*.yaml"), *TESTS.glob("scenarios/*/*.yaml")])


def test_the_files_are_found():
    assert len(FILES) >= 14


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_scenario_passes(path):
    scenario = load(path)
    assert scenario.steps
    assert Shift(scenario, play_steps=True).run() == []
