"""What `check` says of a wrong step."""

import pytest

from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import load
from nxtableau.names import Refused
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from tests.support import waalwijk

HEAD = "format: 1\nlayout: waalwijk\ntimetable: layout\nsteps:\n  - "


@pytest.mark.parametrize(
    ("step", "remedy"),
    [
        ("call: {cps: storing codegever}", "csp"),
        ("call: {post noord: treinen sturen}", "post west"),
        ("call: {machinist: stoppen}", "machinist 4401"),
        ("call: {machinist abc: stoppen}", "there is no trein abc"),
        ("call: csp", "call: {csp: ...}"),
        ("call: {csp: lastgeving STS}", "storing wissel"),
        ("call: {machinist 4401: lastgeving SST}", "Did you mean 'lastgeving STS'"),
        ("call: {machinist 4401: lastgeving STS}", "needs 'sein'"),
        ("{call: {machinist 4401: lastgeving STS}, sein: V4}", "Choose from: 2, 4"),
        ("{call: {machinist 4401: lastgeving STS}, sein: 4, sectie: 3T}", "Its fields are: sein, wissel"),
        ("{call: {functionaris: krukken}, wissel: 5, stand: normaal}", "5A, 5B"),
        ("{call: {functionaris: krukken}, wissel: 5A, stand: half}", "normaal, omgelegd"),
        ("answer: telephone", "answer: telefoon"),
        ("speak: {alw: vrije tekst}", "needs 'tekst'"),
        ("start revision: wissel 7", "Choose from: 1, 3"),
        ("{start revision: wissel 3, protect: 1}", "1 normal, 9 reverse"),
        ("{start revision: wissel 3, gevaartekens: eindknop 99}", "no control"),
        ("{start revision: wissel 3, traffic: no, schakelkastje: links-rechts}", "Remove one"),
        ("close track: spoor 7", "Choose from"),
        ("visibility: rain", "daylight, night, fog"),
        ("timing: {repair: 5}", "with its unit"),
        ("expect: {csp: said storing verholpn}", "said storing verholpen"),
    ],
)
def test_a_mistake_comes_with_its_line_and_a_remedy(tmp_path, step, remedy):
    path = tmp_path / "wrong.yaml"
    path.write_text(HEAD + step, encoding="utf-8")
    with pytest.raises(BadFile) as bad:
        load(path)
    assert [(problem.line, remedy in problem.text) for problem in bad.value.problems] == [(5, True)]


def test_names_may_be_typed_loosely():
    typed = Action("call", " Functionaris", "KRUKKEN", {"Stand": "reverse", "wissel": "wissel Wwk 5a"})
    proper = Action("call", "functionaris", "krukken", {"wissel": "5A", "stand": "omgelegd"})
    assert Box(waalwijk()).check(typed) == proper


@pytest.mark.parametrize(
    "action",
    [Action("answer", "telefoon"), Action("call", "machinist 4401", "stoppen"), Action("open track", "2")],
)
def test_what_cannot_be_done_now_changes_nothing(action):
    box = Box(waalwijk(), timetable=waalwijk().timetable)
    with pytest.raises(Refused):
        box.act(action)
    assert box.actions == box.log.events == []
