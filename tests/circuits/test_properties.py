"""What must hold on any plan. The safety monitor watches every box here; see conftest.py."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from tests.random_plans import ladder_layout, random_plan
from tests.random_work import tidy_up, work_at_random
from tests.support import cancel, do, plan_from, set_route, waalwijk

seeds = st.integers(0, 10**6)
panels = st.sampled_from(list(PANEL_TYPES))


def assert_random_work_is_safe_and_leaves_nothing(plan, panel, seed):
    box = Box(plan, panel)
    work_at_random(box, random.Random(seed), 150)
    assert box.monitor.violations == []
    tidy_up(box)
    assert [name for name in plan.wissel_ends if not box.engine.is_up(f"{name} LR")] == []
    assert {box.state(f"sein {name}") for name in plan.main_signals} == {"red"}


@settings(max_examples=40)
@given(panels, seeds)
def test_random_work_on_waalwijk(panel, seed):
    assert_random_work_is_safe_and_leaves_nothing(waalwijk(), panel, seed)


@settings(max_examples=60)
@given(seeds, panels, seeds)
def test_random_work_on_generated_plans(plan_seed, panel, seed):
    assert_random_work_is_safe_and_leaves_nothing(random_plan(plan_seed), panel, seed)


@pytest.mark.parametrize("panel", PANEL_TYPES)
@pytest.mark.parametrize("seed", [None, *range(4)])
def test_a_new_box_is_at_rest(panel, seed):
    assert Box(waalwijk() if seed is None else random_plan(seed), panel).clock.next_time is None


@pytest.mark.parametrize("seed", [None, *range(25)])
def test_every_listed_route_sets_over_its_own_wissels(seed):
    """The list comes from a search of the plan, and the lies from the relays: they must agree."""
    plan = waalwijk() if seed is None else random_plan(seed)
    route_map = RouteMap(plan)
    box = Box(plan, "v-nx" if seed and seed % 2 else "begin-eindknop")
    for route in route_map.routes():
        # Doorkoppelen may offer a straighter way to the same eindknop, by another signal.
        if not route.preferred or any(signal.doorkoppelen for signal in plan.signals.values()):
            for end, lie in route.wissels.items():
                do(
                    box,
                    "set",
                    f"wisselsleutel {plan.wissel_ends[end].wissel}",
                    "down" if lie == "normal" else "up",
                )
        on_sight = route_map.on_sight_only(route)
        set_route(box, route.begin.name, route.exit.name, "BS" if on_sight else "NORM")
        box.advance(10_000)
        assert box.state(f"seinlampje {route.begin.name}") == ("yellow flashing" if on_sight else "yellow")
        assert {end: box.state(f"wissel {end}") for end in route.wissels} == route.wissels
        cancel(box, route.begin.name)
        for wissel in plan.wissels:
            do(box, "set", f"wisselsleutel {wissel}", "middle")
        box.advance(125_000)


@pytest.mark.parametrize("seed", range(25))
def test_trains_that_get_their_signals_in_peace_come_to_no_harm(seed):
    plan, chance = random_plan(seed), random.Random(seed)
    box, routes = Box(plan), RouteMap(plan).routes()
    for number, end in enumerate(plan.ends, 1):
        do(box, "add train", str(number), **{"from": end, "electric": "no"})
    for _ in range(80):
        route = chance.choice(routes)
        set_route(box, route.begin.name, route.exit.name)
        box.advance(15_000)
        if box.state(f"seinlampje {route.begin.name}") == "red":
            cancel(box, route.begin.name)
    assert box.log.of_kind("collision", "derailment", "wissel run through", "passed at stop") == []


def test_the_network_grows_with_the_plan_and_not_with_its_paths():
    small, large = (Box(plan_from(ladder_layout(n))).network for n in (10, 40))
    assert len(large.relays) < 4 * len(small.relays)
    assert len(large.wires) < 5 * len(small.wires)


def test_a_long_route_keeps_to_the_straight():
    box = Box(plan_from(ladder_layout(40)))
    set_route(box, "2", "A6")
    box.advance(10_000)
    assert box.state("sein 2") == "green"
    assert {machine.state for machine in box.outside.machines.values()} == {"normal"}
