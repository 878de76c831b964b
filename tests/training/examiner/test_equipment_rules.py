"""For each rule of II (18), (19), (22), (28) and (30): wrong runs that it catches, and right ones."""

import pytest

from nxtableau.files.scenario import load
from nxtableau.training.examiner.rules import doorkoppelen, open_line, released
from nxtableau.training.shift import Shift
from tests.training.examiner.runs import call, on_sight, route, until


def turn(control, position):
    return f"set: {{{control}: {position}}} | wait: 12 s"


HAVEN, HEIDE = "kanaalhaven", "heidehoek"
BRIDGE, BRIDGE_BACK = turn("brugknop B1", "down"), turn("brugknop B1", "middle")
AREA, AREA_BACK = (turn("schakelaar vrijgave rangeren R1", position) for position in ("aan", "uit"))
OPENED = f"{BRIDGE} | unlock: brug B1"
SHUNTED = f"{AREA} | work: {{kast R1: rangeren}} | wait: 5 s"
NORMAAL = "work: {kast R1: normaal}"
DEAD_2 = (
    f"timing: {{technician: 2 h}} | fault: {{sein 2: cannot clear}} | add train: 1, from: A2 | "
    f"{route(2, 6)} | pull: beginknop 2 | {on_sight(2, 6)} | set: {{beginknop 2: middle}} | "
    f"{call('csp', 'storing sein', 'sein: 2')} | {until('trein 1: at sein 2')}"
)
STS_2 = f"call: {{machinist 1: lastgeving STS}}, sein: 2 | {until('machinist 1: may pass 2')}"
AT_6 = f"add train: 1, from: A2 | {route(2, 6)} | {until('trein 1: at sein 6')}"
AT_8 = f"add train: 1, from: A16 | {route(16, 8)} | {until('trein 1: at sein 8')}"
AGREE = call("post Dennendal", "verkeerd spoor", "trein: 1, spoor: A4")
VS = call("machinist 1", "lastgeving VS", "spoor: A4")
AWAY = f"{on_sight(8, 'A4')} | {until('trein 1: in A4T')}"
AT_10 = f"add train: 1, from: A4 | {route(4, 10)} | {until('trein 1: at sein 10')}"
PILOT_LEFT = f"{call('machinist 1', 'lastgeving STS', 'sein: 10')} | {until('trein 1: in A16T')}"
LEFT, RIGHT = (turn("rijrichtingsschakelaar A16", position) for position in ("links", "rechts"))
OFF, ON = (turn("schakelaar UIT A16", position) for position in ("uit", "in"))
WORKS = f"{LEFT} | occupy: sectie C16T | wait: 2 s | {OFF}"

# The rule, its article, the layout, a wrong run, and a right one.
RUNS = [
    (released.UNDER_RED, "II (18)", HAVEN, f"{route(2, 6)} | {BRIDGE}", f"{route(6, 12)} | {BRIDGE}"),
    (released.UNDER_RED, "II (28)", HAVEN, f"{route(6, 12)} | {AREA}", f"{route(4, 'A2')} | {AREA}"),
    (
        released.BACK_TOO_SOON,
        "II (18)",
        HAVEN,
        f"{OPENED} | {BRIDGE_BACK}",
        f"{SHUNTED} | {AREA_BACK} | {NORMAAL} | wait: 4 min",
    ),
    (
        released.LEFT_RELEASED,
        "II (18)",
        HAVEN,
        f"{OPENED} | lock: brug B1 | wait: 4 min",
        f"{OPENED} | wait: 4 min | lock: brug B1 | {BRIDGE_BACK} | wait: 4 min",
    ),
    (
        released.LEFT_RELEASED,
        "II (28)",
        HAVEN,
        f"{SHUNTED} | {NORMAAL} | wait: 4 min",
        f"{SHUNTED} | {NORMAAL} | {AREA_BACK} | wait: 4 min",
    ),
    (
        released.PILOTED,
        "II (18)",
        HAVEN,
        f"{DEAD_2} | {BRIDGE} | {STS_2}",
        f"{DEAD_2} | {BRIDGE} | {BRIDGE_BACK} | {STS_2}",
    ),
    (
        released.PILOTED,
        "II (18)",
        HAVEN,
        f"{DEAD_2} | {STS_2} | wait: 2 s | {BRIDGE}",
        f"{DEAD_2} | {STS_2} | {until('trein 1: at sein 6')} | {BRIDGE}",
    ),
    (
        released.PILOTED,
        "II (28)",
        HAVEN,
        f"{AT_6} | {SHUNTED} | {call('machinist 1', 'lastgeving STS', 'sein: 6')}",
        f"{AT_6} | {SHUNTED} | {call('machinist 1', 'rangeren', 'voorbij: wissel 1')} | wait: 1 min",
    ),
    (
        doorkoppelen.LEFT_OFF,
        "II (19)",
        HAVEN,
        f"{route(2, 12)} | pull: beginknop 2 | wait: 3 min",
        f"{route(2, 12)} | pull: beginknop 6 | pull: beginknop 2 | wait: 3 min",
    ),
    (
        doorkoppelen.LEFT_OFF,
        "II (19)",
        HAVEN,
        f"{route(8, 'A2')} | pull: beginknop 8 | wait: 20 s",
        f"{route(2, 6)} | {route(6, 12)} | pull: beginknop 2 | wait: 3 min",
    ),
    (open_line.NOT_AGREED, "II (22)", HEIDE, f"{AT_8} | {VS} | {AWAY}", f"{AT_8} | {VS} | {AGREE} | {AWAY}"),
    (
        open_line.NOT_AGREED,
        "II (22)",
        HEIDE,
        f"{AT_10} | {PILOT_LEFT}",
        f"{LEFT} | {AT_10} | {route(10, 'A16')} | {until('trein 1: gone')}",
    ),
    (
        open_line.NO_LASTGEVING,
        "II (22)",
        HEIDE,
        f"{AT_8} | {AGREE} | {AWAY}",
        f"{AT_8} | {AGREE} | {VS} | {AWAY}",
    ),
    (
        open_line.TURNED_UNDER_RED,
        "II (22)",
        HEIDE,
        f"add train: 1, from: A16 | wait: 5 s | {LEFT}",
        f"{AT_8} | {LEFT} | {RIGHT}",
    ),
    (open_line.NEEDLESS_OFF, "II (30)", HEIDE, f"{LEFT} | {OFF}", WORKS),
    (
        open_line.OUT_OF_ORDER,
        "II (30)",
        HEIDE,
        f"{WORKS} | {ON}",
        f"{WORKS} | clear: sectie C16T | wait: 2 s | {ON} | {RIGHT}",
    ),
    (
        open_line.OUT_OF_ORDER,
        "II (30)",
        HEIDE,
        f"{WORKS} | clear: sectie C16T | {RIGHT}",
        f"{WORKS} | clear: sectie C16T | wait: 2 s | {ON}",
    ),
]
EQUIPMENT_RULES = {run[0].name for run in RUNS}
each_run = pytest.mark.parametrize(
    ("rule", "article", "layout", "wrong", "right"), RUNS, ids=[run[0].name for run in RUNS]
)


def findings_of(folder, layout, steps):
    lines = ", ".join(f"{{{step.strip()}}}" for step in steps.split("|"))
    (folder / "run.yaml").write_text(f"format: 1\nlayout: {layout}\nsteps: [{lines}]\n", encoding="utf-8")
    shift = Shift(load(folder / "run.yaml"), play_steps=True)
    assert shift.run() == []
    return shift.examiner.hand_in().findings


def test_every_rule_has_a_run():
    judges = (released.Released, doorkoppelen.Doorkoppelen, open_line.OpenLine)
    assert {rule.name for judge in judges for rule in judge.rules} == EQUIPMENT_RULES


@each_run
def test_the_wrong_run_is_caught_and_the_right_one_is_not(tmp_path, rule, article, layout, wrong, right):
    found = [finding for finding in findings_of(tmp_path, layout, wrong) if finding.rule == rule.name]
    assert [finding.article for finding in found] == [article]
    assert "{" not in found[0].done.nl + found[0].done.en
    assert [finding.done.en for finding in findings_of(tmp_path, layout, right)] == []
