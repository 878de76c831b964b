import pytest

from nxtableau.cli.main import main
from nxtableau.frame.survey import obstacles
from tests.frame.station import eikendonk_text
from tests.support import plan_from

LINE = """\
format: 1
title: Aansluiting
panel: siemens-halske
frame: {{post: [0, 1], {keys}}}
tracks:
  - {{from: [0, 0], to: [2, 0], section: AT, length: 200 m}}
  - {{from: [2, 0], to: [4, 0], section: 1T, length: {rest} m}}
  - {{from: [4, 0], to: [8, 0], section: 1T, length: 50 m}}
  - {{from: [4, 0], via: [6, 2], to: [8, 2], section: 1T, length: 50 m}}
wissels:
  1: {{at: [4, 0]}}
signals:
  A: {{at: [2, 0], facing: right}}
ends:
  W: {{at: [0, 0], kind: entry}}
  O: {{at: [8, 0], kind: exit}}
  Z: {{at: [8, 2], kind: exit}}
"""
ONE_OF, HOLDING, GUARD = "a druklat, insulation or holding", "needs holding", "under any vehicle"


def check(tmp_path, capsys, text):
    path = tmp_path / "plan.yaml"
    path.write_text(text, encoding="utf-8")
    status = main(["check", str(path)])
    return status, capsys.readouterr().out.replace(str(path), "").splitlines()


@pytest.mark.parametrize(
    ("metres", "keys", "needs"),
    [
        (249, "holding: none", []),
        (250, "holding: none", [ONE_OF]),
        (350, "holding: none", [ONE_OF]),
        (350, "holding: none, druklat: [1]", []),
        (350, "holding: none, insulated: [1]", []),
        (350, "holding: nok 31A", []),
        (351, "holding: none", [HOLDING, GUARD]),
        (351, "holding: none, insulated: [1]", [HOLDING]),
        (351, "holding: nok 31A", [GUARD]),
        (351, "holding: nok 31A, insulated: [1]", []),
    ],
)
def test_the_distance_rules(tmp_path, capsys, metres, keys, needs):
    status, (*warnings, last) = check(tmp_path, capsys, LINE.format(rest=metres - 200, keys=keys))
    assert (status, last) == (0, ": ok")
    for warning, need in zip(warnings, needs, strict=True):
        assert warning.startswith(f":11: warning: wissel 1 lies {metres} m from the post")
        assert need in warning


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("nokken 104/105", "nokken 104", "Did you mean 'nokken 104/105'?"),
        ("  post:", "  druklat: [7]\n  post:", "'7' is not a wissel with a handel"),
        ("kind: both ways,", "kind: both ways, line: enkelspoor,", "cannot work the enkelspoor at end W"),
    ],
)
def test_mistakes_are_told_with_their_line(tmp_path, capsys, old, new, complaint):
    text = eikendonk_text().replace(old, new)
    status, (said,) = check(tmp_path, capsys, text)
    assert status == 2
    assert complaint in said
    assert new.split("\n")[0] in text.splitlines()[int(said.split(":")[1]) - 1]


def test_an_overweg_is_refused_once():
    text = LINE.format(rest=30, keys="holding: none").replace("panel: siemens-halske\n", "")
    assert len(obstacles(plan_from(text + "overwegen:\n  7.3: {kind: aki, at: [1, 0]}\n"))) == 1


@pytest.mark.parametrize("layout", ["kanaalhaven", "veenlijn"])
def test_a_scenario_cannot_put_a_frame_where_none_fits(tmp_path, capsys, layout):
    status, (said,) = check(tmp_path, capsys, f"format: 1\nlayout: {layout}\npanel: siemens-halske\n")
    assert status == 2
    assert said.startswith(":3: a Siemens & Halske frame cannot work")
