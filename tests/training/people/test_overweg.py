"""The driver, the police, the csp and the functionaris at an overweg."""

import pytest

from nxtableau.training.people.fault_finding import causes
from nxtableau.units import MINUTE, SECOND
from tests.support import do, set_route
from tests.training.people.test_everywhere import box_of


@pytest.fixture
def box():
    return box_of("akkerveld")


def run_until(box, kind):
    """Returns the event."""
    before = len(box.log.of_kind(kind))
    while len(box.log.of_kind(kind)) == before:
        assert box.now < 20 * MINUTE
        box.advance(250)
    return box.log.of_kind(kind)[before]


def said(box, party):
    do(box, "answer", party)
    box.advance(30 * SECOND)
    return [(message.form, dict(message.fields)) for message in box.people.telephone.last_said(party)]


def test_with_a_lastgeving_he_whistles_from_the_board_and_crosses_at_walking_pace(box):
    set_route(box, "2", "10")
    do(box, "add train", "1", **{"from": "A2"})
    box.advance(SECOND)
    do(box, "call", "machinist 1", "lastgeving Aki/Ahob", overweg="11.0")
    train = box.traffic.drivers["1"].train
    run_until(box, "whistles")
    # The road is 1840 m in, and the aankondiging is 939 m long: overweg book 1.2 and 1.3.
    assert train.odometer == pytest.approx(1840 - 939, abs=12)
    run_until(box, "overweg passed")
    assert train.speed * 3.6 == pytest.approx(10, abs=0.6)
    assert run_until(box, "overweg passed").details["overweg"] == "overweg 11.4"
    assert train.speed * 3.6 > 50
    assert box.traffic.drivers["1"].orders.overwegen == set()


def test_he_refuses_one_for_an_overweg_behind_him(box):
    do(box, "add train", "1", **{"from": "A2"})
    run_until(box, "overweg passed")
    do(box, "call", "machinist 1", "lastgeving Aki/Ahob", overweg="11.0")
    assert run_until(box, "not carried out").details["reason"] == "overweg 11.0 ligt niet vóór mij"


def test_a_post_gives_lastgevingen_until_he_is_told_to_stop(box):
    do(box, "call", "post Oostmeer", "lastgeving Aki/Ahob", overweg="15.0", ook="13.2")
    do(box, "call", "post Oostmeer", "lastgevingen staken", overweg="13.2")
    box.advance(MINUTE)
    do(box, "add train", "1", **{"from": "A16"})
    do(box, "add train", "2", **{"from": "A2"})
    box.advance(10 * SECOND)
    assert [box.traffic.drivers[number].orders.overwegen for number in "12"] == [{"15.0"}, set()]


@pytest.mark.unsafe
@pytest.mark.parametrize(
    ("faults", "gebrek"),
    [
        ({"boom 11.4 1": "broken"}, "een boom is afgebroken"),
        ({"boom 11.4 2": "stuck"}, "een boom blijft steken"),
        ({"overweg 11.0": "fuse blown"}, "de lichten zijn gedoofd"),
    ],
)
def test_a_driver_tells_what_he_sees(box, faults, gebrek):
    for thing, kind in faults.items():
        do(box, "fault", thing, kind)
    do(box, "add train", "1", **{"from": "A2"})
    run_until(box, "rings")
    assert said(box, "machinist 1") == [("overweg gestoord", {"overweg": thing.split()[1], "gebrek": gebrek})]


@pytest.mark.parametrize("dead", [False, True])
def test_the_crew_start_a_haki_before_they_go_over_it(box, dead):
    if dead:
        do(box, "fault", "overweg 12.6", "supply lost")
    do(box, "add train", "1", **{"from": "A22", "length": "20 m", "electric": "no"})
    assert run_until(box, "operate").thing == "haki 12.6"
    run_until(box, "overweg passed")
    assert box.state("overweg 12.6") == ("open" if dead else "closed")
    assert ("machinist 1" in box.people.telephone.ringing) == dead


def test_the_police_and_the_functionaris_say_what_they_find(box):
    do(box, "fault", "overweg 13.2", "supply lost")
    do(box, "call", "politie", "overweg bewaken", overweg="15.0")
    do(box, "call", "functionaris", "overweg onderzoeken", overweg="13.2")
    box.advance(6 * MINUTE)
    assert [form for form, _ in said(box, "politie")] == ["ter plaatse", "overweg in orde"]
    assert said(box, "functionaris") == [
        ("overweg gestoord", {"overweg": "13.2", "gebrek": "hij blijft gesloten"})
    ]


@pytest.mark.parametrize(
    ("reported", "faults"),
    [
        ("overweg 15.0", {"overweg 15.0": "supply lost", "boom 15.0 2": "stuck"}),
        ("overweg 15.0", {"relais 15.0 XR": "stuck down"}),
        ("overweg 1.6", {"sectie 501T": "shows occupied"}),
        ("overweg 1.6", {"sectie 502T": "shows clear"}),
        ("overweg 15.0", {"overweg 1.6": "supply lost", "overweg 2.1": "supply lost"}),  # 1 and 2 show as 3
        ("storingsmelder oost", {"storingsmelder oost": "line broken"}),
        ("sein 10", {"boom 13.2 1": "stuck"}),
    ],
)
def test_the_technician_finds_the_real_fault_and_no_other(box, reported, faults):
    for thing, kind in {**faults, "boom 11.4 1": "broken"}.items():
        do(box, "fault", thing, kind)
    box.advance(7 * MINUTE)
    assert sorted(causes(box, reported)) == sorted(faults)
