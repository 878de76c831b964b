"""Plans that are much harder on the aankondiging than a real one."""

import pytest

from nxtableau.files.layout.overweg_checks import overweg_warnings
from nxtableau.files.problems import BadFile
from nxtableau.plan.approaches import aankondigingen
from nxtableau.plan.routes import RouteMap
from tests.overwegen.bench import line_text
from tests.random_plans import CELL, SPACING, ladder_layout
from tests.support import ROOT, plan_from

PLATFORM = """
format: 1
title: Overpad
tracks:
  - {from: [0, 0], to: [4, 0], section: 1T, length: 830}
  - {from: [4, 0], to: [8, 0], section: 2T, length: 30}
  - {from: [8, 0], to: [12, 0], section: 3T, length: 200, platform: 1}
  - {from: [12, 0], to: [16, 0], section: 4T, length: 630}
signals:
  2: {at: [4, 0], facing: right}
  4: {at: [12, 0], facing: left}
ends:
  W: {at: [0, 0], kind: both ways}
  E: {at: [16, 0], kind: both ways}
overwegen:
  7.3: {kind: aob, at: [6, 0]}
"""


def approaches(plan):
    return [a for each in aankondigingen(RouteMap(plan)).values() for t in each.tracks for a in t.approaches]


def test_the_aankondiging_of_a_ladder_grows_with_its_tracks_and_not_with_its_paths():
    text = ladder_layout(16).replace("length: 30", "length: 20").replace("length: 80", "length: 30")
    x = 17 * CELL - 0.5
    plan = plan_from(f"{text}overwegen:\n  7.3: {{kind: ahob, at: [[{x}, 0], [{x}, {SPACING}]]}}\n")
    for approach in approaches(plan):
        stretches = approach.last.all()
        assert len(stretches) <= 5 * len({stretch.step for stretch in stretches})
        assert all(first.seconds > 25.9 or first.cut_short for first in approach.last.beginnings())


def test_an_aankondiging_of_more_than_a_thousand_tracks():
    text = line_text("kind: ahob, width: 30", (30, 30, 30, *[1] * 1500), ("exit", "entry"))
    (approach,) = approaches(plan_from(text))
    assert approach.last.beginnings()[0].metres == 1387  # 5/18 x 130 x (23 + 0.7 x 22)


def test_an_aankondiging_goes_round_a_short_loop():
    plan = plan_from("""
        format: 1
        title: Lus
        tracks:
          - {from: [0, 0], to: [4, 0], section: 1T, length: 10}
          - {from: [4, 0], via: [[6, 2], [4, 4]], to: [0, 4], section: 2T, length: 10}
          - {from: [0, 4], via: [-2, 2], to: [0, 0], section: 3T, length: 10}
        signals:
          2: {at: [0, 0], facing: right}
        overwegen:
          7.3: {kind: aki, at: [2, 0]}
    """)
    assert all(first.seconds >= 21 for a in approaches(plan) for first in a.last.beginnings())
    assert all(a.last.beginnings() for a in approaches(plan))


def test_there_is_a_limit_to_the_overwegen():
    with pytest.raises(BadFile, match="more than 200 overwegen"):
        plan_from(line_text(more="".join(f"  {n}: {{kind: aki, at: [{n}, 3]}}\n" for n in range(200))))


@pytest.mark.parametrize(("at", "warned"), [("[12, 0]", True), ("[8, 0]", False)])
def test_check_warns_of_a_platform_with_no_signal_before_the_road(at, warned):
    text = PLATFORM.replace("[12, 0], facing", f"{at}, facing")
    text = text.replace("signals:\n", "signals:\n  6: {at: [4, 0], facing: left}\n")
    said = [warning.text for warning in overweg_warnings(plan_from(text), ROOT)]
    assert any("turns back at platform 1" in text for text in said) == warned
