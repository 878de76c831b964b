import pytest

from nxtableau.files.problems import BadFile
from tests.support import plan_from, waalwijk

# 1 stands at [4, 0]; its siding runs to [8, 2].
SMALL = """\
format: 1
title: Klein
tracks:
  - {from: [0, 0], to: [2, 0], section: A2T, length: 600}
  - {from: [2, 0], to: [8, 0], section: 1T, length: 90}
  - {from: [4, 0], via: [6, 2], to: [8, 2], section: 1T, length: 60}
wissels:
  1: {at: [4, 0]}
signals:
  2: {at: [2, 0], facing: right}
ends:
  W: {at: [0, 0], kind: entry}
  O: {at: [8, 0], kind: exit}
  K: {at: [8, 2], kind: buffer stop}
"""


def problems(*changes):
    text = SMALL
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    with pytest.raises(BadFile) as caught:
        plan_from(text)
    return [(problem.line, problem.text) for problem in caught.value.problems]


def test_a_track_is_cut_at_its_wissel_and_keeps_its_length():
    plan = plan_from(SMALL)
    wissel = plan.wissel_ends["1"]
    assert [plan.track(step).length for step in (wissel.toe, wissel.normal, wissel.reverse)] == pytest.approx(
        [30, 60, 60]
    )
    assert (plan.track(wissel.reverse).speed, plan.wissels["1"].letter) == (40, "R")


def test_waalwijk_has_its_distances():
    plan = waalwijk()
    assert {
        name: sum(plan.tracks[i].length for i in plan.sections[name])
        for name in ("A14T", "A12T", "A4T", "B4T")
    } == {"A14T": 340, "A12T": 340, "A4T": 600, "B4T": 600}
    for end in plan.wissel_ends.values():
        assert end.section == f"{end.name}T"
        for leg in (end.normal, end.reverse):
            assert 40 <= plan.track(end.toe).length + plan.track(leg).length <= 70


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("  K: {at: [8, 2], kind: buffer stop}\n", "", 6, "loose end at [8, 2]"),
        ("from: [4, 0], via", "from: [4, 1], via", 8, "wissel 1 needs three legs, and 2 meet"),
        ("  O: {", "  w: {", 13, "'w' is repeated from line 12"),
        ("  O: {", "  2: {", 13, "repeats the name of the signal on line 10"),
        ("section: A2T", "secton: A2T", 4, "Did you mean 'section'?"),
        ("length: 600", "length: far", 4, "'far' is not a length"),
        ("length: 600", "length: 1.200", 4, "can be read in two ways"),
        (", length: 600", "", 4, "needs 'length'"),
        ("facing: right", "facing: rigth", 10, "Did you mean 'right'?"),
        ("facing: right", "facing: up", 10, "no single track leaves [2, 0] that way"),
        ("facing: right", "facing: right, approach: A4T", 10, "Did you mean 'A2T'?"),
        ("facing: right", "facing: right, kind: warning", 10, "leads to no main signal"),
        ("2: {at: [2, 0]", "2: {at: [1, 0]", 10, "inside section A2T"),
        ("2: {at: [2, 0]", "2: {at: [1, 1]", 10, "where there is no track"),
        ("[8, 2], section: 1T", "[8, 2], section: 3T", 8, "lies in: 1T, 3T"),
        ("at: [4, 0]", "at: 4", 8, "not a point on the grid"),
        ("format: 1\n", "", 1, "format version is missing"),
        ("format: 1", "format: 2", 1, "has format 2"),
        ("title: Klein", "title: Klein: west", 2, "has a colon in it"),
        ("  1: {", "\t1: {", 8, "has a tab"),
        ("facing: right}", "facing: right", 10, "not closed properly"),
        ("title: Klein", "title: !!python/object/apply:os.getcwd []", 2, "tags"),
    ],
)
def test_a_mistake_is_named_with_its_line(old, new, line, words):
    assert [text for at, text in problems(old, new) if at == line and words in text]


def test_mistakes_come_together():
    found = problems(
        "section: A2T",
        "secton: A2T",
        "from: [4, 0], via",
        "from: [4, 1], via",
        "  K: {",
        "  o: {at: [0, 0]}\n  K: {",
    )
    assert [line for line, _ in found] == [4, 6, 8, 14]


def test_one_section_name_in_two_places():
    extra = "  - {from: [0, 5], to: [2, 5], section: A2T, length: 50}\nwissels:"
    ends = "ends:\n  X: {at: [0, 5], kind: exit}\n  Y: {at: [2, 5], kind: exit}"
    [(line, text)] = problems("wissels:", extra, "ends:", ends)
    assert (line, "section A2T is repeated from line 4" in text) == (7, True)


def test_coupled_ends_that_never_lead_to_each_other():
    with pytest.raises(BadFile, match="wissel 1B lies away from 1A"):
        plan_from("""
            format: 1
            title: Scheef
            tracks:
              - {from: [0, 0], to: [6, 0], section: 1T, length: 90}
              - {from: [0, 2], to: [6, 2], section: 1T, length: 90}
              - {from: [2, 0], to: [4, 2], section: 1T, length: 60}
            wissels: {1A: {at: [2, 0], normal: curved}, 1B: {at: [4, 2]}}
            ends:
              A: {at: [0, 0], kind: exit}
              B: {at: [6, 0], kind: exit}
              C: {at: [0, 2], kind: exit}
              D: {at: [6, 2], kind: exit}
            """)
