import copy

import pytest

from nxtableau.files.scenario import load
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.relays.trace import Trace
from nxtableau.training.box import Box
from nxtableau.training.examiner.rules import RULES
from nxtableau.training.player import Player
from nxtableau.training.shift import Shift
from tests.support import ROOT, cancel, set_route
from tests.training.examiner.runs import CRANKED_BACK, RUNS, TRAIN, debrief_of, route, shift_of
from tests.training.examiner.test_equipment_rules import EQUIPMENT_RULES

# These two show a symptom, and do not go by the book throughout.
EXPECTED = {"III-11-power-cut": {"needless on sight"}, "III-9-driver-warned": {"storing not reported"}}


def test_every_rule_has_its_runs_and_is_in_the_manual():
    assert set(RUNS) | EQUIPMENT_RULES == set(RULES)
    manual = (ROOT / "docs/examiner.md").read_text(encoding="utf-8")
    assert [name for name in RULES if f"`{name}`" not in manual] == []


@pytest.mark.parametrize("rule", RUNS)
def test_the_wrong_run_is_caught(tmp_path, rule):
    findings = debrief_of(tmp_path, RUNS[rule][0]).findings
    assert rule in [finding.rule for finding in findings]
    for text in (text for finding in findings for text in (finding.done, finding.should)):
        assert text.nl != text.en
        assert "{" not in text.nl + text.en


@pytest.mark.parametrize("rule", RUNS)
def test_the_right_run_has_no_finding_at_all(tmp_path, rule):
    assert [finding.done.en for finding in debrief_of(tmp_path, RUNS[rule][1]).findings] == []


@pytest.mark.parametrize(
    "path", sorted((ROOT / "tests/scenarios/storing").glob("*.yaml")), ids=lambda p: p.stem
)
def test_the_remedies_of_chapter_iii_pass(path):
    shift = Shift(load(path), play_steps=True)
    shift.run()
    assert {finding.rule for finding in shift.examiner.hand_in().findings} <= EXPECTED.get(path.stem, set())


@pytest.mark.parametrize("panel", PANEL_TYPES)
@pytest.mark.parametrize("broken", [False, True])
def test_routes_are_read_from_any_panel(tmp_path, panel, broken):
    shift = shift_of(tmp_path, "fault: {sein 4: on sight only}" if broken else "wait: 1 s", panel=panel)
    heard = []
    shift.examiner.listeners.append(heard.append)
    shift.run()
    set_route(shift.box, "4", "14")
    shift.box.advance(5000)
    cancel(shift.box, "4")
    shift.box.advance(5000)
    set_route(shift.box, "4", "14", "BS")
    shift.box.advance(5000)
    assert [finding.rule for finding in heard] == ([] if broken else ["needless on sight"])


def test_the_relays_do_not_notice_the_examiner(tmp_path):
    shift = shift_of(tmp_path, CRANKED_BACK, "goals: [{text: x, reach: {sein 2: green}, within: 1 min}]")
    watched = Trace(shift.box.engine, shift.box.clock)
    shift.run()
    scenario = shift.scenario
    box = Box(scenario.plan, scenario.panel, scenario.timetable)
    alone = Trace(box.engine, box.clock)
    Player(box, "steps", scenario.steps)
    box.advance(shift.box.now)
    assert watched.changes == alone.changes != []


def test_a_copy_of_a_shift_has_its_own_examiner(tmp_path):
    shift = shift_of(tmp_path, "wait: 1 s")
    twin = copy.deepcopy(shift)
    set_route(twin.box, "4", "14", "BS")
    twin.box.advance(5000)
    assert (len(shift.examiner.findings), len(twin.examiner.findings)) == (0, 1)


@pytest.mark.parametrize(
    ("fault", "found"), [("sein 2: dark", []), ("sectie 1BT: stays occupied", ["sectie 1BT"])]
)
def test_only_a_lamp_that_stays_on_behind_a_train_is_a_storing(tmp_path, fault, found):
    steps = f"fault: {{{fault}}} | {route(4, 14)} | {route(14, 'A16')} | {TRAIN} | wait: 3 min"
    assert [finding.things[0] for finding in debrief_of(tmp_path, steps).findings] == found
