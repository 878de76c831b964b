"""The five movements of the overweg book's 4.3, its chapter 5, and B-voorschrift VI, II (11) and (29)."""

from functools import cache

import pytest
from pytest import approx

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.training.box import Box
from tests.overwegen.bench import occupy, run_over, seconds_until
from tests.support import cancel, do, plan_from, set_route

UP, DOWN, XAR = "up", "down", "relais 9.3 XAR"
STATION = """
format: 1
title: Tussen Haarlem en Amsterdam
tracks:
  - {from: [0, 3], to: [4, 3], section: 820AT, length: 1200}
  - {from: [4, 3], to: [8, 3], section: 820BT, length: 500}
  - {from: [8, 3], to: [10, 3], section: 24AT, length: 60}
  - {from: [10, 3], to: [16, 3], section: 11BT, length: 80}
  - {from: [16, 3], to: [22, 3], section: A10T, length: 400}
  - {from: [22, 3], to: [28, 3], section: 5T, length: 80}
  - {from: [28, 3], to: [30, 3], section: 10AT, length: 30}
  - {from: [30, 3], to: [36, 3], section: 1AT, length: 60}
  - {from: [36, 3], to: [39, 3], section: 10BT, length: 280, speed: 40}
  - {from: [39, 3], to: [46, 3], section: 818T, length: 1500}
  - {from: [11, 3], via: [14, 6], to: [16, 6], section: 11BT, length: 70}
  - {from: [16, 6], to: [22, 6], section: A12T, length: 450}
  - {from: [22, 6], via: [23, 6], to: [26, 3], section: 5T, length: 70}
  - {from: [0, 0], to: [16, 0], section: 819T, length: 1500}
  - {from: [16, 0], to: [28, 0], section: A6T, length: 480}
  - {from: [28, 0], to: [30, 0], section: 6AT, length: 30}
  - {from: [30, 0], to: [36, 0], section: 1BT, length: 60}
  - {from: [36, 0], to: [39, 0], section: 4AT, length: 280}
  - {from: [39, 0], to: [43, 0], section: 817BT, length: 800}
  - {from: [43, 0], to: [46, 0], section: 817AT, length: 1200}
  - {from: [31, 0], to: [32.5, 1.5], section: 1BT, length: 35}
  - {from: [32.5, 1.5], to: [34, 3], section: 1AT, length: 35}
wissels:
  1A: {at: [34, 3]}
  1B: {at: [31, 0]}
  5: {at: [26, 3]}
  11: {at: [11, 3]}
signals:
  24: {at: [8, 3], facing: right}
  10: {at: [22, 3], facing: right, automatic: yes}
  12: {at: [22, 6], facing: right}
  2: {at: [39, 3], facing: left}
  4: {at: [39, 0], facing: left, approach: 817BT}
  20: {at: [16, 0], facing: left}
ends:
  A24: {at: [0, 3], kind: entry}
  A2: {at: [46, 3], kind: exit}
  A20: {at: [0, 0], kind: exit}
  A4: {at: [46, 0], kind: entry}
overwegen:
  9.3: {kind: ahob, at: [[29, 0], [29, 3]], vooraankondiging: yes}
"""
BUTTONS = "stop buttons:\n  oost: {overweg: 9.3, signals: [10, 12], time: 60 s}\n"


@cache
def plan_of(text):
    return plan_from(text)


def station(*routes, text=STATION, panel=None):
    box = Box(plan_of(text), panel)
    for route in routes:
        set_route(box, *route)
    box.advance(12_000)
    return box


def test_a_through_train_is_announced_from_820bt_until_it_has_left_10at():
    box = station(("24", "10"), ("10", "A2"))
    way = ("820AT", "820BT", "24AT", "11BT", "A10T", "5T", "10AT", "1AT", "10BT")
    assert run_over(box, *way, watching=XAR) == [UP] + [DOWN] * 6 + [UP] * 3


def test_b_a_train_before_a_stop_signal_leaves_the_road_open_and_the_signal_waits_for_the_barriers():
    box = station(("24", "10"))
    assert run_over(box, "820BT", "24AT", "11BT", watching=XAR) == [UP] * 4
    do(box, "occupy", "A10T")
    assert (box.state("relais 10 EAR"), box.state(XAR)) == (DOWN, UP)
    set_route(box, "10", "A2")
    assert box.state(XAR) == DOWN
    seconds_until(box, "relais 9.3 XCR", UP)
    assert box.state("sein 10") == "red"
    assert seconds_until(box, "sein 10", "green flashing") < 0.5
    box.engine.stick("9.3 XCR", False)  # as when a barrier is lifted
    box.advance(2000)
    assert box.state("sein 10") == "green flashing"


def test_c_over_reversed_wissels_the_aankondiging_begins_at_a12t():
    box = station(("24", "12"), ("12", "A2"))
    way = ("820BT", "24AT", "11BT", "A12T", "5T", "10AT", "1AT")
    assert run_over(box, *way, watching=XAR) == [UP] * 3 + [DOWN] * 3 + [UP] * 2
    occupy(box, "A12T")
    set_route(box, "10", "A2")
    box.advance(9000)
    assert (box.state("sein 10"), box.state(XAR)) == ("green flashing", UP)


def test_c_a_train_that_turns_off_at_wissel_11_is_not_announced_for_signal_10():
    box = station(("24", "12"), ("10", "A2"))
    assert run_over(box, "820BT", "24AT", "11BT", "A12T", watching="relais 10 EAR") == [UP] * 5
    assert box.state("overweg 9.3") == "open"


def test_d_from_the_left_track_it_begins_at_10bt():
    way = ("818T", "10BT", "1AT", "1BT", "6AT", "A6T")
    assert run_over(station(("2", "20")), *way, watching=XAR) == [UP] + [DOWN] * 4 + [UP] * 2


def test_e_after_cancelling_the_road_stays_closed_until_the_route_is_free():
    box = station(("4", "20"))
    do(box, "occupy", "817BT")
    cancel(box, "4")
    assert (box.state("sein 4"), box.state(XAR)) == ("red", DOWN)
    assert seconds_until(box, XAR, UP) == approx(120, abs=1.5)


def test_a_train_piloted_past_red_announces_nothing_until_the_middensectie():
    way = ("A10T", "5T", "10AT", "1AT")
    assert run_over(station(), *way, watching="relais 9.3 XR") == [UP, UP, DOWN, UP, UP]


def test_at_an_aki_the_signal_waits_for_a_time_and_a_time_relay_that_hangs_keeps_the_road_closed():
    box = station(text=STATION.replace("kind: ahob", "kind: aki"))
    occupy(box, "A10T")
    set_route(box, "10", "A2")
    seconds_until(box, "relais 9.3 XR", DOWN)
    # 95 m to the road takes a train 12.6 s at the least, of the 26.
    assert seconds_until(box, "sein 10", "green flashing") == approx(14, abs=0.5)
    do(box, "fault", "relais 9.3 XTER", "stuck up")
    box.advance(30_000)
    do(box, "clear", "A10T")
    box.advance(2000)
    assert (box.state("relais 9.3 XR"), box.state("overweg 9.3")) == (UP, "closed")


REMOTE = ["", "onderpost: yes\n", "onderpost: yes\nstartknoppen: yes\n"]


@pytest.mark.parametrize("panel", ["begin-eindknop", "v-nx"])
def test_a_route_needs_stop_or_door_whose_light_goes_out_behind_the_train(panel):
    box = station(("10", "A2", "NORM", None), text=STATION + BUTTONS, panel=panel)
    assert (box.state("relais 5 ESR"), box.state("seinlampje 10")) == (UP, "red")
    do(box, "press", "knop STOP oost")
    do(box, "press", "knop DOOR oost")
    do(box, "press", "eindknop A2")
    seconds_until(box, "seinlampje 10", "yellow", 2)
    assert box.state("lampje STOP oost") == "dark"
    assert run_over(box, "A10T", "5T", watching="lampje DOOR oost") == ["white", "dark", "dark"]


def test_door_stays_lit_for_an_automatic_signal_which_takes_no_stop():
    box = station(("10", "A2", "AUT", "STOP"), text=STATION + BUTTONS)
    assert (box.state("lampje STOP oost"), box.state("sein 10")) == ("dark", "red")
    do(box, "press", "knop DOOR oost")
    do(box, "press", "eindknop A2")
    assert run_over(box, "5T", "10AT", watching="lampje DOOR oost") == ["white"] * 3
    cancel(box, "10")
    assert box.state("lampje DOOR oost") == "dark"


@pytest.mark.parametrize("working", REMOTE)
def test_after_stop_the_road_stays_open_and_the_signal_clears_at_its_time(working):
    box = station(text=STATION + BUTTONS + working)
    occupy(box, "A10T")
    set_route(box, "10", "A2", button="STOP")
    seconds_until(box, "relais 10 AGZR", UP, 10)
    open_for = seconds_until(box, XAR, DOWN)
    assert open_for > 35
    assert open_for + seconds_until(box, "sein 10", "green flashing") == approx(60, abs=1)
    assert (box.state("overweg 9.3"), box.state("lampje STOP oost")) == ("closed", "white")


@pytest.mark.parametrize("working", REMOTE[:2])
def test_the_medewerkingskastje_starts_the_time_but_not_with_a_key_that_was_left_turned(working):
    box = station(text=STATION + BUTTONS.replace("60 s", "30 s, kastje: yes") + working)
    do(box, "operate", "medewerkingskastje oost", "omgelegd")
    occupy(box, "A10T")
    set_route(box, "10", "A2", button="STOP")
    box.advance(200_000)
    assert [box.state(t) for t in ("medewerkingslampje oost", "sein 10", XAR)] == ["white", "red", UP]
    do(box, "operate", "medewerkingskastje oost", "normaal")
    do(box, "operate", "medewerkingskastje oost", "omgelegd")
    assert box.state("medewerkingslampje oost") == "dark"
    assert seconds_until(box, "sein 10", "green flashing") == approx(30, abs=0.6)


def akkerveld(*trains):
    text = library.layouts()["akkerveld"].read_text(encoding="utf-8").partition("timetable:")[0]
    plan = plan_from(f"{text}timetable:\n  start: 9:00\n  trains: [{', '.join(trains)}]")
    return Box(plan, timetable=plan.timetable)


def test_the_conductor_turns_the_key_when_his_train_is_due_to_leave():
    box = akkerveld("{number: 1, from: A2, at: 9:00, platform: 2, depart: 9:06}")
    set_route(box, "2", "10")
    set_route(box, "10", "A18", button="STOP")
    box.advance(330_000 - box.now)
    assert (box.state("trein 1"), box.state("overweg 13.2")) == ("standing", "open")
    seconds_until(box, "sein 10", "green", 65)
    assert box.now >= 360_000


def test_stop_follows_its_own_train_to_the_halt_and_not_the_one_before_it():
    box = akkerveld(
        "{number: 1, from: A16, at: 9:00, speed: 60}",
        "{number: 2, from: A16, at: 9:01, platform: 1, every station: yes}",
    )
    set_route(box, "16", "4", "AUT")
    set_route(box, "4", "A4")
    seconds_until(box, "trein 1", "in B4T", 600)
    set_route(box, "4", "A4", button="STOP")
    seconds_until(box, "trein 2", "in 202T", 600)
    start = box.now
    seconds_until(box, "trein 2", "at platform halte")
    assert [box.state(t) for t in ("sein P203", "overweg 11.4", "overweg 11.0")] == ["red", "open", "open"]
    seconds_until(box, "sein P203", "green")
    assert (box.now - start) / 1000 == approx(100, abs=1.5)
    seconds_until(box, "trein 2", "gone")
    box.advance(2000)
    waits = [e.thing for e in box.log.of_kind("train waits") if e.details["at"] == "P203"]
    assert ("trein 1" in waits, box.state("sein P203"), box.log.of_kind("open overweg")) == (
        False,
        "green",
        [],
    )


def test_a_dateq_reports_over_the_cvl():
    box = Box(load_layout(library.layouts()["veenlijn"]))
    do(box, "fault", "overweg 21.4", "supply lost")
    seconds_until(box, "relais Kvd 1 1XKR", DOWN)
    assert box.state("meldlampje Kvd 1 1") == "dark"
    seconds_until(box, "lampje ontvangen Kvd", "white", 2)
    seconds_until(box, "meldlampje Kvd 1 1", "white", 5)
    assert box.state("zoemer storingsmelder Kvd 1") == "sounding"
