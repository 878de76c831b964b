"""The layouts that come with the program can be worked. The safety monitor watches; see conftest.py."""

import random
from functools import cache

import pytest
from msgspec.structs import replace

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.plan.parts import EndKind, Lie, LineKind, SignalKind, WisselKind
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from nxtableau.units import MINUTE
from tests.benchmarks.dispatcher import Dispatcher
from tests.random_work import tidy_up, work_at_random
from tests.support import do

NAMES = ("molenbroek", "kanaalhaven", "heidehoek")
MISHAPS = ("collision", "derailment", "wissel run through", "passed at stop", "no overhead wire", "unsafe")
MISHAPS += ("open overweg",)


@cache
def plan_of(name):
    return load_layout(library.layouts()[name])


def test_the_junction_is_large_and_has_all_the_equipment():
    plan = plan_of("molenbroek")
    ends, signals = plan.blades.values(), plan.signals.values()
    assert len(plan.wissels) >= 40
    assert len(plan.worked_signals) >= 40
    assert {end.kind for end in ends} == set(WisselKind)
    assert {signal.kind for signal in signals} == set(SignalKind)
    assert {end.protection for end in plan.ends.values()} == set(LineKind)
    assert {need.eis for need in plan.requirements} == {True, False}
    assert {grendel.bridge for grendel in plan.grendels.values()} == {True, False}
    assert {signal.keuzeknoppen for signal in plan.worked_signals.values()} == {"west", "oost"}
    for feature in ("doorkoppelen", "on_sight_until", "speed_numbers", "vooraankondiging"):
        assert any(getattr(signal, feature) for signal in signals), feature
    assert any(end.fouled_by for end in ends)
    assert any(end.preferred is Lie.REVERSE for end in ends)
    assert any(end.kind is WisselKind.PLAIN and plan.track(end.normal).curved for end in ends)
    assert any(track.indication for track in plan.tracks)
    assert {"K1", "K2"} <= set(plan.crossings)
    assert plan.shunting_areas


def test_akkerveld_has_every_kind_of_overweg_and_its_timetable_runs():
    plan = plan_of("akkerveld")
    assert {overweg.kind for overweg in plan.overwegen.values()} == {"aki", "ahob", "haki", "aob"}
    box = Box(plan, timetable=replace(plan.timetable, repeat=None))
    Dispatcher(box).work_until(plan.timetable.repeat)
    left = {event.thing: event.details["end"] for event in box.log.of_kind("train leaves")}
    assert left == {f"trein {s.number}": s.destination for s in plan.timetable.services}
    assert box.log.of_kind(*MISHAPS) == []


def make_line_ready(box, end):
    if end and end.protection is LineKind.LINKERSPOOR and end.kind is EndKind.ENTRY:
        do(box, "set", f"rijrichtingsschakelaar {end.name}", "links")
        box.advance(6000)


@pytest.mark.parametrize("name", NAMES)
def test_every_route_sets_and_clears_its_signal(name):
    plan = plan_of(name)
    box, route_map = Box(plan), RouteMap(plan)
    dispatcher, failed = Dispatcher(box), []
    for route in route_map.routes():
        keys = {} if route.preferred else {plan.blades[end].wissel: lie for end, lie in route.wissels.items()}
        for wissel, lie in keys.items():
            do(box, "set", f"wisselsleutel {wissel}", "down" if lie is Lie.NORMAL else "up")
        make_line_ready(box, route.exit.line_to)
        dispatcher.set(route)
        box.advance(10_000)
        lies = {end: box.state(f"wissel {end}") for end in route.wissels}
        if box.outside.aspects[route.begin.name].is_stop or lies != route.wissels:
            failed.append((route.begin.name, route.exit.name, route.preferred, route.wissels))
        dispatcher.cancel(route.begin)
        for wissel in keys:
            do(box, "set", f"wisselsleutel {wissel}", "middle")
        box.advance(125_000)
    assert failed == []


@pytest.mark.parametrize(
    ("name", "panel"),
    [
        ("molenbroek", "begin-eindknop"),
        ("molenbroek", "integra"),
        ("kanaalhaven", "v-nx"),
        ("heidehoek", None),
    ],
)
def test_every_train_of_the_timetable_gets_to_its_destination(name, panel):
    plan = plan_of(name)
    box = Box(plan, panel, replace(plan.timetable, repeat=None))
    Dispatcher(box).work_until(plan.timetable.repeat + 5 * MINUTE)
    left = {event.thing: event.details["end"] for event in box.log.of_kind("train leaves")}
    assert left == {f"trein {s.number}": s.destination for s in plan.timetable.services}
    stops = {event.thing: event.details["platform"] for event in box.log.of_kind("train arrives")}
    assert stops == {f"trein {s.number}": s.platform for s in plan.timetable.services if s.platform}
    assert box.log.of_kind(*MISHAPS) == []


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", NAMES)
def test_random_work_is_safe_and_leaves_nothing_locked(name, seed):
    plan = plan_of(name)
    box = Box(plan)
    work_at_random(box, random.Random(seed), 200)
    assert box.monitor.violations == []
    tidy_up(box)
    assert [end for end in plan.wissel_ends if not box.engine.is_up(f"{end} LR")] == []
