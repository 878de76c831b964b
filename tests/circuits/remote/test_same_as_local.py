"""Given time, a station does the same whether it is worked locally or over the line."""

import random
from pathlib import Path

import pytest

from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.training.box import Box
from tests.random_plans import random_layout
from tests.random_work import routes_of, sections_of, tidy_up, work_at_random
from tests.remote_work import ANSWERED, remote_waalwijk, veenlijn
from tests.support import ROOT, cancel, do, plan_from, set_route, waalwijk

RELEASED = 160_000  # ms after which every time relay has run
EQUIPMENT = sorted((ROOT / "tests/scenarios/equipment/plans").glob("*.yaml"))


def unhurried_moves(plan, chance, count):
    """Each is a function of a box."""
    routes = routes_of(plan)
    route = chance.choice(routes)
    for _ in range(count):
        roll = chance.random()
        if roll < 0.4:
            route = chance.choice(routes)
            choice = chance.choice(["NORM", "NORM", "BS", "AUT" if route.begin.automatic else "NORM"])
            yield lambda box, r=route, c=choice: set_route(box, r.begin.name, r.exit.name, c)
        elif roll < 0.6:
            signal = chance.choice([route.begin.name, *plan.worked_signals])
            yield lambda box, s=signal: cancel(box, s)
        elif roll < 0.75 and plan.wissels:
            key, to = chance.choice(list(plan.wissels)), chance.choice(["up", "down", "middle", "middle"])
            yield lambda box, k=key, p=to: work(box, "set", f"wisselsleutel {k}", p)
        elif roll < 0.9:
            yield lambda box, r=route: run_over(box, sections_of(plan, r))
        elif roll < 0.95:
            section = chance.choice(list(plan.sections))
            yield lambda box, s=section: do(box, "clear" if s in box.outside.wagons else "occupy", s)
        else:
            switch = chance.choice(["seinverlichting", "wisselverwarming"])
            to = chance.choice(["hoog", "laag"] if switch == "seinverlichting" else ["aan", "uit"])
            yield lambda box, s=switch, p=to: work(box, "set", f"schakelaar {s}", p)


def work(box, *action):
    do(box, *action)
    if box.plan.stations[0].startknoppen:
        do(box, "press", "startknop")


def run_over(box, sections):
    for behind, ahead in zip([None, *sections], [*sections, None], strict=True):
        for verb, section in (("occupy", ahead), ("clear", behind)):
            if section:
                do(box, verb, section)
                box.advance(15_000)


def assert_same(local, remote, panel, seed, moves):
    boxes = Box(local, panel), Box(remote, panel)
    things = [*boxes[0].network.outputs, *(f"wissel {name}" for name in local.blades)]
    things += [f"relais {name} LR" for name in local.wissel_ends]
    for count, move in enumerate(unhurried_moves(local, random.Random(seed), moves)):
        for box in boxes:
            move(box)
            box.advance(RELEASED)
        here, there = ({name: box.state(name) for name in things} for box in boxes)
        assert there == here, f"after move {count}: {boxes[0].actions[-3:]}"


@pytest.mark.parametrize("seed", range(10))
def test_waalwijk(seed):
    panel = list(PANEL_TYPES)[seed % 5]
    assert_same(waalwijk(), remote_waalwijk(startknoppen=seed >= 5), panel, seed, 40)


@pytest.mark.parametrize("path", EQUIPMENT, ids=lambda path: path.stem)
def test_each_kind_of_equipment(path: Path):
    text = path.read_text(encoding="utf-8")
    assert_same(plan_from(text), plan_from(f"onderpost: yes\n{text}"), "begin-eindknop", 1, 15)


@pytest.mark.parametrize("seed", range(4))
def test_generated_plans(seed):
    text = random_layout(seed)
    assert_same(plan_from(text), plan_from(f"onderpost: yes\n{text}"), "v-nx", seed, 15)


@pytest.mark.parametrize("seed", range(6))
def test_hurried_work_is_safe(seed):
    box = Box(veenlijn() if seed % 2 else remote_waalwijk(), list(PANEL_TYPES)[seed % 5])
    work_at_random(box, random.Random(seed), 80)
    tidy_up(box)
    box.advance(ANSWERED)
    assert box.monitor.violations == []
