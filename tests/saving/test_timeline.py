import random
from array import array
from collections import deque
from contextlib import suppress
from itertools import count, islice

import pytest
from msgspec import Struct

from nxtableau.cli.common import open_scenario
from nxtableau.files import library
from nxtableau.names import Refused
from nxtableau.relays.trace import Trace
from nxtableau.training.past import timeline as timeline_module
from nxtableau.training.past.timeline import Timeline
from nxtableau.training.shift import Shift
from nxtableau.units import HOUR, MINUTE
from tests.random_work import work_at_random
from tests.saving.states import seen_state, whole_state
from tests.support import do


def work(box, chance, moves):
    if not box.frame:
        work_at_random(box, chance, moves)
    for _ in range(10 * moves if box.frame else 0):  # most moves are locked
        control = chance.choice(list(box.desk.controls.values()))
        with suppress(Refused):
            do(box, "set", control.name, chance.choice(list(control.positions)))


def a_contact(network):
    found = network.contacts_feeding(*network.relays)
    names = (f"contact {each.source} in {owner}" for owner, each in found if each.source not in network.wires)
    return islice(names, 1)


def straight_to(shift, deeds, time):
    for deed in deeds[len(shift.deeds) :]:
        if deed.time <= time:
            shift.repeat(deed)
    shift.box.clock.run_until(time)


@pytest.mark.unsafe
@pytest.mark.parametrize("layout", library.layouts())
def test_a_rewound_shift_has_the_state_and_the_future_of_a_straight_run(layout, monkeypatch):
    monkeypatch.setattr(timeline_module, "SPACING", MINUTE)
    scenario, chance = open_scenario(layout), random.Random(layout)
    shift, straight = Shift(scenario), Shift(scenario)
    timeline, faults = Timeline(shift), shift.box.faults.catalogue
    for thing in (*chance.sample(list(faults.fixed), 3), *a_contact(shift.box.network)):
        do(shift.box, "fault", thing, chance.choice(list(faults.find(thing)[1])), intermittent="20 s")
        work(shift.box, chance, 4)
        timeline.run_until(shift.box.now + 20_000)
        timeline.keep_up()
    deeds, end = list(shift.deeds), shift.box.now
    moment = deeds[len(deeds) // 2].time + 700
    for time in (end - 1, 0, moment):
        timeline.seek(time)
    straight_to(straight, deeds, moment)
    assert timeline.opaque == set(), "keep state in plain attributes; see docs/architecture.md"
    assert seen_state(shift) == seen_state(straight)

    timeline.take_over()
    for each in (shift, straight):
        work(each.box, random.Random(1), 4)
        each.box.advance(MINUTE)
    assert shift.deeds != deeds
    assert whole_state(shift) == whole_state(straight)


class Slotted(Struct):
    value: int


class NewPart:
    """As someone might write it who has never heard of rewinding."""

    def __init__(self, box):
        self.ticks, self.recent, self.times, self.order = (
            Slotted(0),
            deque(maxlen=2),
            array("q"),
            {0: 0, 1: 1},
        )
        self.chance, self.seen, self.clock, calls = box.chance("new"), set(), box.clock, 0

        def call():
            nonlocal calls
            calls += 1
            return calls

        self.call = call
        box.clock.listen("new", self.tick)
        box.clock.after(MINUTE, "new")

    def tick(self, _):
        self.ticks.value += 1
        self.recent.append([self.call(), self.chance.random()])
        self.recent[0].append("changed later")
        self.times.append(self.clock.now)
        self.order[self.ticks.value % 2] = self.order.pop(self.ticks.value % 2)
        self.seen ^= {self.ticks.value % 3}
        setattr(self, f"after_{self.ticks.value}", True)
        self.clock.after(MINUTE, "new")

    def told(self):
        return repr([self.ticks, self.recent, self.times, self.order, sorted(self.seen), list(vars(self))])


def test_a_new_part_is_rewound_without_any_code_of_its_own():
    shift = Shift(open_scenario("waalwijk"))
    part, timeline, told = NewPart(shift.box), Timeline(shift), []
    for minute in range(14):
        timeline.run_until(minute * MINUTE)
        timeline.keep_up()
        told.append(part.told())
    for minute in (4, 0, 13, 7, 3, 12):
        timeline.seek(minute * MINUTE)
        assert part.told() == told[minute]


def test_what_cannot_be_rewound_is_named():
    shift = Shift(open_scenario("waalwijk"))
    shift.box.numbers = count()
    assert Timeline(shift).opaque == {count}


def test_an_onlooker_hears_nothing_of_a_jump_and_goes_on_hearing_after_it():
    shift = Shift(open_scenario("waalwijk"))
    timeline = Timeline(shift)
    do(shift.box, "press", "beginknop 4")
    trace = Trace(shift.box.engine, shift.box.clock)
    timeline.seek(400)
    timeline.to_present()
    assert trace.changes == []
    do(shift.box, "pull", "beginknop 4")
    assert [up for _, relay, up in trace.changes if relay == "4 GLPR"] == [False]


def test_a_long_shift_keeps_few_checkpoints_and_can_still_go_anywhere(monkeypatch):
    monkeypatch.setattr(timeline_module, "MOST_CHECKPOINTS", 4)
    shift = Shift(open_scenario("waalwijk"))
    timeline = Timeline(shift)
    timeline.run_until(HOUR)
    log = list(shift.box.log.events)
    assert len(timeline._checkpoints) <= 4
    timeline.seek(25 * MINUTE)
    assert [] != shift.box.log.events == [event for event in log if event.time <= 25 * MINUTE] != log
