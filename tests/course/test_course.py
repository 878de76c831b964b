"""Every bundled exercise can be passed by working as its model answer does, and not by doing nothing."""

import json
import re
from functools import cache
from itertools import count, repeat

import pytest
from msgspec.structs import replace

from nxtableau.cli.main import main
from nxtableau.files import library
from nxtableau.files.scenario import load
from nxtableau.training.scenario import Do, If, Wait
from nxtableau.training.shift import Shift
from nxtableau.units import MINUTE, SECOND
from tests.support import ROOT

EXERCISES = library.exercises()
COURSE = [name for name in EXERCISES if name.startswith("waalwijk/")]
EXAM = COURSE[-1]
ARTICLES = {
    "II": (12, 13, 14, 15, 16, 17, 20, 24, 25, 26, 27),
    "III": range(5, 15),
    "IV": (7, 8, 9, 10, 12, 13),
}

every_exercise = pytest.mark.parametrize("name", EXERCISES)


@cache
def exercise(name):
    """With a fixed seed, also where the file draws one."""
    scenario = load(EXERCISES[name])
    return replace(scenario, seed=0) if scenario.random_seed else scenario


def sit(scenario):
    shift = Shift(scenario, play_steps=True)
    assert shift.run() == []
    return shift


def assert_full_marks(shift):
    debrief = shift.examiner.hand_in()
    assert [finding.done.en for finding in debrief.findings] == []
    assert (debrief.score, debrief.passed) == (100, True)


def hesitating(steps, pauses):
    """With the next of `pauses` before each action."""
    slower = []
    for step in steps:
        if isinstance(step, If):
            step = replace(
                step, then=hesitating(step.then, pauses), otherwise=hesitating(step.otherwise, pauses)
            )
        slower += [Wait(next(pauses)), step] if isinstance(step, Do) else [step]
    return tuple(slower)


@every_exercise
def test_the_model_answer_scores_full_marks(name, capsys):
    status = main(["run", name, "--json"])
    (result,) = json.loads(capsys.readouterr().out)["results"]
    assert result["failures"] == result["debrief"]["findings"] == []
    assert (status, result["debrief"]["score"]) == (0, 100)
    if name in COURSE:
        assert 2.5 * MINUTE <= result["ms"] <= 15 * MINUTE


@every_exercise
def test_doing_nothing_fails(name):
    shift = Shift(exercise(name))
    assert not shift.examiner.hand_in().passed
    shift.box.advance(20 * MINUTE)
    assert not shift.examiner.hand_in().passed
    assert shift.failures() == []


@every_exercise
def test_a_slow_hand_passes(name):
    scenario = exercise(name)
    shift = sit(replace(scenario, steps=hesitating(scenario.steps, repeat(5 * SECOND))))
    assert shift.examiner.hand_in().passed


@pytest.mark.parametrize("name", COURSE)
def test_starting_a_minute_late_costs_nothing(name):
    scenario = exercise(name)
    pauses = (0 if place else MINUTE for place in count())
    assert_full_marks(sit(replace(scenario, steps=hesitating(scenario.steps, pauses))))


@pytest.mark.parametrize("name", COURSE)
def test_it_briefs_hints_and_explains(name):
    scenario = exercise(name)
    assert scenario.briefing
    assert scenario.rules
    assert all(goal.hint for goal in scenario.goals if not (goal.hidden or goal.conditional or goal.never))
    assert sum(bool(step.say) for step in scenario.steps) >= 3


def test_the_exam_is_passed_whatever_it_draws():
    exam = exercise(EXAM)
    assert exam.random_seed
    draws = set()
    for seed in range(24):
        shift = sit(replace(exam, seed=seed))
        assert_full_marks(shift)
        draws.add(tuple((done.thing, done.value) for _, done in shift.box.actions if done.verb == "fault"))
    pools = [event.choices for event in exam.events if len(event.choices) > 1]
    assert len(draws) >= 16
    assert len({fault for draw in draws for fault in draw}) == sum(map(len, pools))


def test_the_course_covers_its_articles_and_panels():
    lessons = [exercise(name) for name in COURSE if name != EXAM]
    assert len(lessons) >= 20
    wanted = {f"{chapter}-{number}" for chapter, numbers in ARTICLES.items() for number in numbers}
    assert wanted - {article for lesson in lessons for article in lesson.rules} == set()
    assert {lesson.panel for lesson in lessons} >= {"begin-eindknop", "v-nx", "integra", "integra-blind"}


def test_the_manual_lists_the_course():
    page = (ROOT / "docs" / "course.md").read_text("utf-8")
    listed = re.findall(r"^\| `(\d\d-[\w-]+)` \| (.*?) \| (.*?) \|", page, re.MULTILINE)
    assert listed == [
        (
            name.removeprefix("waalwijk/"),
            exercise(name).title,
            ", ".join("{} ({})".format(*article.split("-")) for article in exercise(name).rules),
        )
        for name in COURSE
    ]
