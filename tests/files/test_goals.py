import json

import pytest

from nxtableau.cli.main import main
from nxtableau.files.problems import BadFile
from tests.support import do
from tests.training.examiner.runs import REPORT_4, RUNS, debrief_of, on_sight, route, shift_of

OFF = "text: a, name: a, reach: {sein 4: yellow}"


@pytest.mark.parametrize(
    ("goals", "score"),
    [
        (f"{{{OFF}}}", 100),
        (f"{{{OFF}, within: 5 s}}", 0),
        (f"{{{OFF}, by: '8:01', weight: 3}}, {{text: b, reach: {{sein 2: yellow}}}}", 75),
        (f"{{{OFF}}}, {{text: b, after: a, done: {{press: eindknop 14}}}}", 50),
        (f"{{{OFF}}}, {{text: b, after: a, done: {{pull: beginknop 4}}}}", 100),
        (f"{{{OFF}, weight: 4}}, {{text: b, never done: {{pull: beginknop 4}}}}", 75),
        (f"{{{OFF}}}, {{text: b, until: a, never done: {{pull: beginknop 4}}}}", 100),
        ("{text: b, done: {pull: beginknop 4}, while: {sein 4: red}}", 0),
        (f"{{{OFF}}}, {{text: b, at the end: {{sein 4: yellow}}}}", 50),
        (f"{{{OFF}}}, {{text: b, only if: {{sein 2: yellow}}, done: {{call: csp}}}}", 100),
        (f"{{{OFF}}}, {{text: b, only if: {{sein 4: yellow}}, done: {{call: csp}}}}", 50),
    ],
)
def test_goals_are_scored(tmp_path, goals, score):
    steps = f"wait: 10 s | {route(4, 14)} | pull: beginknop 4"
    assert debrief_of(tmp_path, steps, f"goals: [{goals}]").score == score


@pytest.mark.parametrize(
    ("call", "met"),
    [
        ("csp", True),
        ("{csp: storing sein}", True),
        ("{csp: storing sein}, sein: 2", False),
        ("machinist", False),
    ],
)
def test_a_call_may_be_named_in_part(tmp_path, call, met):
    more = f"goals: [{{text: a, done: {{call: {call}}}}}]\n"
    more += f"events: [{{when done: {{call: {call}}}, do: [{{occupy: sectie 3T}}]}}]"
    shift = shift_of(tmp_path, REPORT_4, more)
    shift.run()
    assert shift.examiner.over == met == (shift.box.state("sectie 3T") == "occupied")


@pytest.mark.parametrize(
    ("weights", "score"), [("{}", 85), ("{needless on sight: 40}", 60), ("{needless on sight: 0}", 100)]
)
def test_findings_cost_their_weight(tmp_path, weights, score):
    debrief = debrief_of(tmp_path, on_sight(4, 14), f"weights: {weights}")
    assert (debrief.score, debrief.passed) == (score, score >= 70)


def test_an_accident_fails_whatever_its_weight(tmp_path):
    debrief = debrief_of(tmp_path, RUNS["collision"][0], "weights: {collision: 0}")
    assert (debrief.score, debrief.passed) == (100, False)


@pytest.mark.parametrize(
    ("test", "said"),
    [("", "nee"), (", within: 9 s", "ja"), (", within: 1 s", "nee")],
)
def test_if_chooses_a_branch(tmp_path, test, said):
    choice = f"if: {{sein 4: yellow}}{test}, then: [{{say: ja}}], else: [{{say: nee}}]"
    shift, heard = shift_of(tmp_path, f"press: beginknop 4 | press: eindknop 12 | {choice} | say: klaar"), []
    shift.player.listeners.append(heard.append)
    assert shift.run() == []
    assert [step.say.nl for step in heard if step.say] == [said, "klaar"]


def test_hints_follow_the_model_answer_and_keep_a_fault_secret(tmp_path):
    more = f"goals: [{{{OFF}, hint: {{nl: Kijk., en: Look.}}}}, {{text: geheim, hidden: yes, done: {{call: csp}}}}]"
    shift = shift_of(tmp_path, f"{route(4, 14)} | {REPORT_4}", more, play=False)
    assert shift.examiner.hint("en").text == "Look.\nPress beginknop 4."
    do(shift.box, "press", "beginknop 4")
    assert shift.examiner.hint("nl").controls == ("eindknop 14",)
    do(shift.box, "press", "eindknop 14")
    shift.box.advance(5000)
    assert shift.examiner.hint("en").text == "Tell the csp what you have found."
    assert shift.examiner.hand_in().hints == 3


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("goals: [{text: a}]", "exactly one of"),
        (f"goals: [{{{OFF}, after: b}}]", "earlier goal"),
        (f"goals: [{{{OFF}}}, {{{OFF}}}]", "another goal"),
        ("goals: [{text: a, done: {call: {csp: storing sien}}}]", "storing sein"),
        ("weights: {colision: 3}", "collision"),
        ("events: [{do: [{if: {sein 4: red}, then: [{wait: 1 s}]}]}]", "belongs in 'steps'"),
    ],
)
def test_mistakes_are_explained(tmp_path, more, message):
    with pytest.raises(BadFile, match=message):
        shift_of(tmp_path, "wait: 1 s", more)


def test_run_wants_full_marks_of_an_exercise_only(tmp_path, capsys):
    path = str(shift_of(tmp_path, on_sight(4, 14)).scenario.path)
    assert main(["run", path]) == 0
    more = "seed: random\ngoals: [{text: a, done: {press: eindknop 14}}]"
    assert shift_of(tmp_path, on_sight(4, 14), more).scenario.seed != 0
    assert main(["run", path]) == 1
    assert "score 85 of 100" in capsys.readouterr().out
    main(["run", path, "--json", "--seed", "7"])
    assert json.loads(capsys.readouterr().out)["results"][0]["debrief"]["seed"] == 7
