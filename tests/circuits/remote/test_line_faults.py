"""What a disturbed line, or a hurried hand, can and cannot do."""

import random

import pytest

from nxtableau.training.box import Box
from tests.random_work import routes_of, work_at_random
from tests.remote_work import ANSWERED, controle_signalering, hold_for, remote_waalwijk, veenlijn
from tests.support import cancel, do, set_route, waalwijk_with

LINE_FAULTS = [(part.thing, part.kind) for part in Box(remote_waalwijk()).interlocking.cvl.breakables]
LINE_FAULTS = [(thing, kind) for thing, kind in LINE_FAULTS if kind != "lost" or thing[-1] in "158"]
LINE_FAULTS += [("voeding CVL-post", "failed"), ("voeding 28V", "failed")]


def element_of(box, group, name):
    command = box.interlocking.cvl.table.command("Wwk", group)
    return next(number for number, element in command.elements.items() if element.name == name)


@pytest.mark.parametrize(("thing", "kind"), LINE_FAULTS)
def test_no_fault_is_unsafe_while_routes_are_set_and_cancelled(thing, kind):
    box = Box(remote_waalwijk())
    set_route(box, "18", "10")
    do(box, "occupy", "A14T")
    for move in (
        lambda: set_route(box, "4", "12", "BS"),
        lambda: cancel(box, "18"),
        lambda: set_route(box, "2", "14"),
    ):
        box.advance(5000)
        do(box, "fault", thing, kind)
        move()
        box.advance(8000)
        do(box, "repair", thing)
    box.advance(ANSWERED)
    assert box.monitor.violations == []


def garble_a_cancellation(box):
    set_route(box, "14", "A16", "BS")
    box.advance(ANSWERED)
    do(box, "fault", f"CVL-element {element_of(box, 'seinen 14, 16', '16 LGZR')}", "inverted")
    cancel(box, "14")


def lose_a_cancellation(box):
    do(box, "fault", "CVL-element 7", "lost")
    cancel(box, "4")
    box.advance(ANSWERED)
    set_route(box, "16", "8", "BS")


@pytest.mark.unsafe
@pytest.mark.parametrize("mishap", [garble_a_cancellation, lose_a_cancellation])
@pytest.mark.parametrize(("checked", "aspect"), [("yes", "red"), ("no", "yellow flashing")])
def test_opposing_signals_on_sight_unless_the_onderpost_checks_the_tegensein(mishap, checked, aspect):
    box = Box(waalwijk_with("rules:", f"onderpost: yes\nrules:\n  onderpost checks tegensein: {checked}"))
    set_route(box, "4", "14", "BS")
    box.advance(ANSWERED)
    mishap(box)
    box.advance(ANSWERED + 120_000)
    assert (box.state("sein 4"), box.state("sein 16")) == ("yellow flashing", aspect)
    assert bool(box.monitor.violations) == (checked == "no")


def panel_lies(box):
    """The K relays that do not say what is outside."""
    found = [
        s for s in box.plan.sections if (box.state(f"relais {s}KR") == "up") == box.engine.is_up(f"{s}PR")
    ]
    for s in box.plan.worked_signals:
        found += [s] * (box.engine.is_up(f"{s} GKR") == (box.state(f"sein {s}") == "red"))
    for name, end in box.plan.wissel_ends.items():
        found += [name] * (box.engine.is_up(f"{name} LKR") == box.engine.is_up(f"{name} LR"))
        found += [name] * (box.engine.is_up(f"{end.wissel} RKR") != box.engine.is_up(f"{end.wissel} RWCR"))
    return found


@pytest.mark.parametrize("seed", range(6))
def test_controle_signalering_brings_the_panel_back_to_the_truth(seed):
    box, chance = Box(veenlijn() if seed % 4 == 0 else remote_waalwijk()), random.Random(seed)
    parts = [part for part in box.interlocking.cvl.breakables if "element" not in part.thing]
    for part in chance.sample(parts, 3):
        do(box, "fault", part.thing, part.kind)
        work_at_random(box, chance, 8)
    for thing, _ in box.faults.present():
        do(box, "repair", thing)
    for name, position in box.desk.positions.items():
        if position == "pressed":
            do(box, "release", name)
    for number in [*box.traffic.queued, *box.traffic.drivers]:
        do(box, "remove train", number)
    hold_for(box, "schakelaar herstel commando", 1500)
    hold_for(box, "schakelaar herstel signalering", 500)
    box.advance(ANSWERED + 140_000)
    for station in box.plan.onderposten:
        controle_signalering(box, station.name)
    box.advance(ANSWERED)
    assert panel_lies(box) == []
    assert box.monitor.violations == []


def comes_back(plan, first, second, cancel_after, pause):
    """Whether the signal is off over other wissels than those of the route that the panel shows."""
    box = Box(plan)
    for section in first.begin.approach:
        do(box, "occupy", section)
    box.advance(ANSWERED)
    set_route(box, first.begin.name, first.exit.name, "BS")
    box.advance(cancel_after)
    cancel(box, first.begin.name)
    box.advance(pause - 500)
    set_route(box, second.begin.name, second.exit.name, "BS")
    box.advance(ANSWERED)
    wrong = any(box.state(f"wissel {end}") != lie for end, lie in second.wissels.items())
    return box.state(f"sein {second.begin.name}") != "red" and wrong


@pytest.mark.parametrize(
    ("plan", "begin", "one", "other"),
    [
        (remote_waalwijk, "4", "14", "12"),
        (remote_waalwijk, "16", "10", "8"),
        (veenlijn, "Ozd 2", "Ozd A22", "Ozd 10"),
    ],
)
def test_the_first_route_comes_back_only_within_15_seconds(plan, begin, one, other):
    routes = {r.exit.name: r for r in routes_of(plan()) if r.begin.name == begin and r.preferred}
    moments = (1500, 4000, 8000, 11_000)
    assert any(comes_back(plan(), routes[one], routes[other], moment, 500) for moment in moments)
    assert not any(comes_back(plan(), routes[one], routes[other], moment, 15_000) for moment in moments)
