"""Files as each released format version wrote them must keep opening, whole."""

from nxtableau.files.scenario import load
from nxtableau.plan.routes import RouteMap
from nxtableau.training.shift import Shift
from tests.support import ROOT

FORMAT_1 = ROOT / "tests/samples/format-1"


def test_a_layout_of_format_1():
    plan = load(FORMAT_1 / "layout.yaml").plan
    assert (len(RouteMap(plan).routes()), len(plan.timetable.services)) == (22, 8)


def test_a_scenario_of_format_1():
    scenario = load(FORMAT_1 / "scenario.yaml")
    assert (len(scenario.events), len(scenario.steps)) == (4, 10)
    assert Shift(scenario, play_steps=True).run() == []
