import pytest

from nxtableau.files.document import parse_document
from nxtableau.files.problems import Report
from nxtableau.files.timetable import read_timetable
from nxtableau.training.box import Box
from nxtableau.units import MINUTE, clock_text
from tests.support import ROOT, cancel, do, set_route, waalwijk

MISHAPS = ("collision", "derailment", "wissel run through", "passed at stop")


def box_with(*routes, timetable="{}", seed=0):
    plan = waalwijk()
    root = parse_document(f"format: 1\ntimetable: {timetable}", Report(ROOT))
    box = Box(
        plan,
        None,
        read_timetable(root.peek("timetable"), plan.ends, plan.platforms, 8 * 60 * MINUTE, ()),
        seed,
    )
    root.report.raise_if_any()
    for route in routes:
        set_route(box, *route.split())
    box.advance(8000)
    return box


def add(box, number, origin, **options):
    do(box, "add train", number, **{"from": origin}, **options)


def until(box, thing, state, most=10 * MINUTE):
    deadline, read = box.now + most, box.thing(thing)[1].read
    while state not in read():
        assert box.now < deadline, f"{thing} is {read()}"
        box.advance(250)


def kmh(box, number):
    return box.traffic.drivers[number].train.speed * 3.6


def kinds(box):
    return [event.kind for event in box.log.of_kind(*MISHAPS)]


def test_a_through_train_keeps_line_speed_and_holds_a_section_from_first_axle_to_last():
    box = box_with("4 14", "14 A16")
    add(box, "1", "A4", length="200")
    until(box, "trein 1", "in A14T")
    assert kmh(box, "1") == pytest.approx(130)
    until(box, "trein 1", "gone")
    entered, left = (e.time for e in box.log.of_kind("enters", "leaves") if e.details["section"] == "A14T")
    assert left - entered == pytest.approx((340 + 200) / (130 / 3.6) * 1000, abs=300)
    assert not box.log.of_kind(*MISHAPS)
    box.advance(2000)
    assert box.clock.next_time is None
    assert box.state("aankondigingslampje 4") == "dark"


@pytest.mark.parametrize(
    ("routes", "section", "most"),
    [
        (["4 14"], "1BT", 40),
        (["4 12", "12 A16"], "1BT", 40),
        (["4 14 BS"], "1BT", 30),
        (["4 14 BS"], "A14T", 30),
    ],
)
def test_speed_past_a_restrictive_aspect(routes, section, most):
    box = box_with(*routes)
    add(box, "1", "A4")
    until(box, "trein 1", f"in {section}")
    assert most - 3 < kmh(box, "1") <= most + 0.01


def test_forty_holds_until_the_last_axle_is_off_the_reversed_wissels():
    box = box_with("4 12", "12 A16")
    add(box, "1", "A4", length="300")
    until(box, "trein 1", "in A16T")
    box.advance(20_000)
    assert kmh(box, "1") == pytest.approx(40)
    box.advance(30_000)
    assert kmh(box, "1") > 60


def test_a_driver_stops_at_a_red_or_dark_signal():
    box = box_with()
    do(box, "fault", "sein 18", "dark")
    set_route(box, "18", "10")
    add(box, "1", "A4")
    add(box, "2", "A18")
    until(box, "trein 1", "at sein 4")
    until(box, "trein 2", "at sein 18")
    assert box.state("sectie 1BT") == box.state("sectie 11AT") == "clear"
    set_route(box, "4", "14")
    until(box, "trein 1", "at sein 14")


def test_a_driver_who_cannot_stop_passes_the_signal_and_the_route_stays_locked():
    box = box_with("4 14", "14 A16")
    add(box, "1", "A4")
    until(box, "trein 1", "in A4T")
    cancel(box, "4")
    until(box, "trein 1", "standing")
    assert kinds(box) == ["passed at stop"]
    assert box.state("vergrendelingslampje 5A") == "red"


def test_a_stopping_train_waits_for_its_time_also_across_midnight():
    box = box_with(
        "4 14", "14 A16", timetable="{start: 23:55, trains: [{number: 9, from: A4, at: 23:58, depart: 0:03}]}"
    )
    until(box, "trein 9", "at platform 1")
    until(box, "trein 9", "moving")
    assert clock_text(box.time_of_day()) == "00:03:00"


def test_a_train_turns_back_when_its_destination_lies_behind_it():
    box = box_with("4 14")
    add(box, "1", "A4", to="A2", platform="1")
    until(box, "trein 1", "at sein 8")
    set_route(box, "8", "A2")
    until(box, "trein 1", "gone")
    assert [event.details["end"] for event in box.log.of_kind("train leaves")] == ["A2"]
    assert not box.log.of_kind(*MISHAPS)


def test_a_train_that_stands_beyond_its_signal_waits_for_that_signal():
    box = box_with("4 14")
    add(box, "1", "A4", to="A2", platform="1", length="360")
    until(box, "trein 1", "at platform 1")
    box.advance(5 * MINUTE)
    assert box.state("sectie 1BT") == "clear"
    assert box.state("trein 1") == "standing"


def test_on_sight_a_train_draws_up_behind_another():
    box = box_with("4 14")
    add(box, "1", "A4")
    until(box, "trein 1", "at sein 14")
    add(box, "2", "A4")
    set_route(box, "4", "14", "BS")
    until(box, "trein 2", "in A14T")
    until(box, "trein 2", "standing")
    first, second = (box.traffic.drivers[number].train for number in "12")
    assert 0 < first.tail - second.head < 20
    assert not box.log.of_kind(*MISHAPS)


def test_a_train_at_speed_runs_into_a_vehicle_that_does_not_show():
    box = box_with("4 14", "14 A16")
    do(box, "fault", "sectie A14T", "shows clear")
    do(box, "occupy", "A14T")
    add(box, "1", "A4")
    until(box, "trein 1", "wrecked")
    assert kinds(box) == ["collision"]


@pytest.mark.parametrize(
    ("verb", "thing", "value", "mishap"),
    [("set", "wisselsleutel 1", "up", "wissel run through"), ("fault", "wissel 5A", "halfway", "derailment")],
)
def test_past_a_stop_signal_a_train_meets_the_blades_as_they_lie(verb, thing, value, mishap):
    box = box_with()
    do(box, verb, thing, value)
    add(box, "1", "A4")
    box.traffic.drivers["1"].orders.pass_signals.add("4")
    box.advance(4 * MINUTE)
    assert kinds(box) == [mishap]
    assert ("wissel 1B", "trailed") in box.faults.present() or mishap == "derailment"


def test_trains_queue_outside_while_the_entry_is_full():
    box = box_with()
    add(box, "1", "A4")
    add(box, "2", "A4")
    until(box, "trein 1", "at sein 4")
    assert box.state("trein 2") == "queued"
    set_route(box, "4", "14")
    until(box, "trein 2", "at sein 4")


def test_a_train_leaves_the_siding_and_another_is_put_away_there():
    box = box_with("18 10", "10 A6 BS")
    add(box, "1", "A18", to="A6", length="60")
    until(box, "trein 1", "gone")
    assert [event.thing for event in box.log.of_kind("no overhead wire")] == ["trein 1"]
    cancel(box, "10")
    add(box, "2", "A6", electric="no")
    until(box, "trein 2", "at sein 6")
    set_route(box, "6", "12")
    until(box, "trein 2", "at sein 12")
    assert not box.log.of_kind(*MISHAPS)


def test_delays_come_from_the_seed_and_rounds_get_new_numbers():
    def delays(seed):
        box = box_with(
            timetable="{delays: 5 min, repeat: 20 min, trains: [{number: 1, from: A4, at: 8:10}]}", seed=seed
        )
        box.advance(36 * MINUTE)
        return {event.thing: event.time for event in box.log.of_kind("train enters", "train queues")}

    assert delays(1) == delays(1) != delays(2)
    assert 10 * MINUTE <= delays(1)["trein 1"] <= 15 * MINUTE
    assert 30 * MINUTE <= delays(1)["trein 3"] <= 35 * MINUTE
