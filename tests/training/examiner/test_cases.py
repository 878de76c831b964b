"""Work at remote stations and with the less common equipment, with the rules that it breaks."""

from pathlib import Path

import pytest

from nxtableau.files.scenario import load
from nxtableau.training.shift import Shift

CASES = Path(__file__).parent / "cases"
BROKEN = {
    **dict.fromkeys(
        ("block-unreported", "bridge-unreported", "channel-dead", "line-broken", "receiver-hangs"),
        "storing not reported",
    ),
    "nostart-other-group": "startknop not pressed",
    "sts-nostart": "STS without keys",
    "vrijmaken-late": "wissels freed unsafely",
    "wrong-end": "wrong track",
}


@pytest.mark.parametrize("name", sorted({*BROKEN, *(path.stem for path in CASES.glob("*.yaml"))}))
def test_the_case_breaks_its_rule_or_none(name):
    shift = Shift(load(CASES / f"{name}.yaml"), play_steps=True)
    assert shift.run() == []
    found = [finding.rule for finding in shift.examiner.hand_in().findings]
    assert found[:1] == ([BROKEN[name]] if name in BROKEN else [])
