"""However a file is damaged, it either opens or is refused with its mistakes."""

import random
import re

import pytest

from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import load
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from tests.support import ROOT

LAYOUTS = [
    ROOT / "layouts/waalwijk/layout.yaml",
    *sorted(ROOT.glob("tests/scenarios/equipment/plans/*.yaml")),
]
SCENARIOS = sorted(ROOT.glob("tests/scenarios/[fpr]*/*.yaml"))
ODD = [
    "",
    "[]",
    "{}",
    "[1, 2]",
    "{a: b}",
    "0",
    "-1",
    "1e9",
    "9" * 30,
    "yes",
    "²",
    "hand",
    "engels",
    "block",
    "warning",
]


def mutate(text, chance):
    lines = text.split("\n")
    words = re.findall(r"[\w.]+", text)
    for _ in range(chance.choice([1, 1, 2])):
        place, roll = chance.randrange(len(lines)), chance.random()
        spots = list(re.finditer(r"\[[^][]*]|[\w.]+" if roll < 0.6 else r"\d+", lines[place]))
        if roll < 0.1 or not spots:
            lines[place] = chance.choice(["", chance.choice(lines)])
        else:
            start, end = chance.choice(spots).span()
            new = chance.choice(ODD if roll < 0.3 else words) if roll < 0.6 else str(chance.randrange(41))
            lines[place] = lines[place][:start] + new + lines[place][end:]
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("sources", "rounds"), [(LAYOUTS, 250), (SCENARIOS, 30)], ids=["layouts", "scenarios"]
)
def test_damaged_files(tmp_path, sources, rounds):
    chance, path, refused = random.Random(1), tmp_path / "damaged.yaml", 0
    for _ in range(rounds):
        path.write_text(mutate(chance.choice(sources).read_text("utf-8"), chance), "utf-8")
        try:
            scenario = load(path)
        except BadFile as bad:
            assert bad.problems
            refused += 1
        else:
            RouteMap(scenario.plan).routes()
            Box(scenario.plan, "integra-split", scenario.timetable).advance(60_000)
    assert rounds / 3 < refused < rounds
