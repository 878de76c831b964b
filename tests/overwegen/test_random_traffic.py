"""Without a fault every train that obeys its signals gets its warning, and the road stays closed under it."""

import random
from functools import cache

import pytest

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.plan.parts import EndKind, LineKind
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from tests.random_plans import random_layout_with_overwegen, random_line_with_overwegen
from tests.support import cancel, do, plan_from, set_route

RELAYS = 0.6  # s from the first axle to the first flash, with a train's step of a quarter second


def least_warning(overweg):
    """Overweg book 1.2."""
    time, usual = (23, 8) if len(overweg.tracks) == 1 else (26, 12)
    width = overweg.width or 4 * len(overweg.tracks) + 4
    return time + 0.7 * max(0, width - usual) - 2 * (overweg.kind == "aki")


class Road:
    """Watches from the road, and knows nothing of how the aankondiging was derived."""

    def __init__(self, box):
        self.box, self.passages, self.wrong = box, 0, []
        self._entered, self._on_road = {}, {}
        box.log.listeners.append(self._note)
        box.outside.listeners.append(self._look)

    def _note(self, event):
        if event.kind == "train enters":
            self._entered[event.thing] = event.time
        elif event.kind == "overweg passed":
            overweg = self.box.plan.overwegen[event.details["overweg"].removeprefix("overweg ")]
            least = least_warning(overweg)
            # The plan must be long enough to see the train coming.
            if overweg.kind != "haki" and event.time - self._entered[event.thing] > (least + 6) * 1000:
                self.passages += 1
                self._on_road[overweg.name, event.thing] = {track.section for track in overweg.tracks}
                if float(event.details["warning"].removesuffix(" s")) < least - RELAYS:
                    self.wrong.append(f"{event.time} {event}")

    def _look(self):
        for (name, train), sections in list(self._on_road.items()):
            if not any(v.name == train for s in sections for v in self.box.outside.sections[s].vehicles):
                del self._on_road[name, train]
            elif self.box.outside.overwegen[name].state != "closed":
                self.wrong.append(f"{self.box.now} overweg {name} is not closed under {train}")


def set_a_route_from(box, routes, signal, chance):
    """Early or late, and often on through the next signal, in either order."""
    if not (ways := [route for route in routes if route.begin is signal]):
        return
    route = chance.choice(ways)
    further = route.exit.at_worked_signal and chance.random()
    if further and further < 0.3:
        set_a_route_from(box, routes, route.exit.target, chance)
    if box.state(f"seinlampje {signal.name}") == "dark":
        if box.desk.positions.get(f"beginknop {signal.name}", "middle") != "middle":
            cancel(box, signal.name)
        end = route.exit.line_to
        if end and f"rijrichtingsschakelaar {end.name}" in box.desk.controls:
            do(box, "set", f"rijrichtingsschakelaar {end.name}", "links")
        choice = "BS" if signal.on_sight and chance.random() < 0.1 else "NORM"
        set_route(box, signal.name, route.exit.name, choice, chance.choice(["STOP", "DOOR"]))
    elif chance.random() < 0.1:  # also in the face of a train, which may then run past: 4.3 e
        cancel(box, signal.name)
    if further > 0.7:
        set_a_route_from(box, routes, route.exit.target, chance)


def run_traffic(box, chance, minutes):
    plan, road = box.plan, Road(box)
    routes = [route for route in RouteMap(plan).preferred_routes() if not route.exit.wrong_line]
    ends = [
        name
        for name, end in plan.ends.items()
        if end.kind in (EndKind.ENTRY, EndKind.BOTH) or end.protection is LineKind.LINKERSPOOR
    ]
    standing = {}
    while ends and box.now < minutes * 60_000:
        if len(box.traffic.drivers) + len(box.traffic.queued) < 3 and chance.random() < 0.3:
            options = {"length": chance.choice(["15", "110", "400"]), "speed": chance.choice(["60", "160"])}
            do(
                box,
                "add train",
                str(len(box.traffic.numbers) + 1),
                **options,
                **{"from": chance.choice(ends)},
            )
        for number, driver in list(box.traffic.drivers.items()):
            signal = driver.signal_awaited
            if signal and not signal.worked:
                signal = plan.signal_after(plan.open_line(signal.step)[-1])
            if signal and chance.random() < 0.4:
                set_a_route_from(box, routes, signal, chance)
            if driver.train.speed or number not in standing:
                standing[number] = box.now
            elif box.now - standing[number] > 150_000 and number in box.traffic.drivers:
                do(box, "remove train", number)
        for end in ends:
            if f"rijrichtingsschakelaar {end}" in box.desk.controls and chance.random() < 0.1:
                do(box, "set", f"rijrichtingsschakelaar {end}", "rechts")
        box.advance(chance.choice([300, 3000, 9000]))
    return road


@cache
def bundled(name):
    return load_layout(library.layouts()[name])


def test_on_akkerveld():
    road = run_traffic(Box(bundled("akkerveld")), random.Random(1), 60)
    assert road.wrong == []
    assert road.passages > 30


@pytest.mark.parametrize(
    ("name", "panel", "end", "way"),
    [
        ("veenlijn", "v-nx", "Ozd A12", ["Ozd 12", "Ozd 4", "Kvd 12"]),
        ("molenbroek", "begin-eindknop", "A6", ["6"]),
    ],
)
def test_where_random_traffic_seldom_finds_the_road(name, panel, end, way):
    """One train at a time. The first signals of its way are worked at random until it is over the road."""
    plan, chance, passages = bundled(name), random.Random(name), 0
    routes = [route for route in RouteMap(plan).preferred_routes() if not route.exit.wrong_line]
    onward = [route for route in routes if route.exit.name in way or route.begin.name == way[-1]]
    for length in ("15", "110", "400"):
        box = Box(plan, panel)
        road = Road(box)
        do(box, "add train", "1", length=length, speed="160", **{"from": end})
        while box.now < 900_000 and not road.passages:
            set_a_route_from(box, onward, plan.signals[chance.choice(way)], chance)
            box.advance(chance.choice([3000, 9000, 30_000]))
        box.advance(60_000)
        assert road.wrong == []
        passages += road.passages
    assert passages == 3


@pytest.mark.parametrize("make", [random_layout_with_overwegen, random_line_with_overwegen])
def test_on_generated_plans(make):
    roads = {seed: run_traffic(Box(plan_from(make(seed))), random.Random(seed), 20) for seed in range(8)}
    assert {seed: road.wrong for seed, road in roads.items() if road.wrong} == {}
    assert sum(road.passages for road in roads.values()) > 40
