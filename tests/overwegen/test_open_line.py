"""The aankondiging on the open line: overweg book 1 to 3."""

import pytest
from pytest import approx

from nxtableau.plan.overwegen import aankondiging_length
from nxtableau.training.box import Box
from tests.overwegen.bench import SINGLE, line, line_text, occupy, run_over, seconds_until, warnings
from tests.support import do, plan_from

UP, DOWN = "up", "down"


def test_double_track_at_130_takes_939_metres():
    assert round(aankondiging_length(130, 26)) == 939
    box = line(double=True)
    assert run_over(box, "0T", "1T", "2T", "3T") == [UP, DOWN, DOWN, UP, UP]
    assert run_over(box, "14T", "13T", "12T", "11T") == [UP, DOWN, DOWN, UP, UP]
    assert warnings(double=True) == []
    # Five metres less is outside an Ahob's tolerance, so the next section is taken in as well.
    short = (900, 919, 30, 924, 900)
    assert run_over(line(lengths=short, double=True), "0T") == [DOWN, UP]
    assert "It should be 939 m" in warnings(lengths=short, double=True)[0]


@pytest.mark.parametrize(
    ("overweg", "double", "least", "most"),
    [
        ("kind: aki", False, 21, 26),
        ("kind: aki", True, 24, 29),
        ("kind: ahob", False, 23, 28),
        ("kind: ahob", True, 26, 31),
        ("kind: ahob, width: 22 m", True, 33, 38),
        ("kind: ahob, vooraankondiging: yes", False, 28, 33),
    ],
)
def test_check_warns_outside_the_tolerances(overweg, double, least, most):
    def warned(seconds):
        length = round(130 / 3.6 * seconds - 15)
        return bool(warnings(overweg, (900, length, 30, length, 900), double=double))

    assert [warned(s) for s in (least - 0.2, least + 0.1, most - 0.1, most + 0.2)] == [
        True,
        False,
        False,
        True,
    ]


def test_check_warns_of_a_plan_that_is_too_short_and_of_a_long_middensectie():
    assert "Add track with detection" in warnings(lengths=(100, 200, 30, 900))[0]
    assert "stays closed for the 400 m of 2T" in warnings(lengths=(900, 440, 800, 900))[0]


def test_a_train_on_verkeerd_spoor_is_announced_by_the_middensectie_only():
    assert run_over(line(), "4T", "3T", "2T")[:3] == [UP, UP, DOWN]


def test_three_delay_relays_take_234_metres_off():
    box = line("kind: ahob, delay: yes", (900, 924 + 236, 30, 1160, 900), double=True)
    dropped = []
    box.engine.relay_listeners.append(lambda name, up: up or dropped.append(name))
    occupy(box, "1T")
    box.advance(60)  # the track relay
    assert seconds_until(box, "relais 7.3b EPATEP2R", DOWN) * 130 / 3.6 == approx(234, abs=1)
    box.advance(100)
    kinds = ["EPAR", "EPATER", "EPATEPR", "EPATEP2R"]
    assert dropped[:6] == ["1TPR", *(f"7.3b {kind}" for kind in kinds), "7.3 XR"]
    do(box, "clear", "1T")
    assert seconds_until(box, "relais 7.3 XR", UP) < 0.2


def test_the_road_opens_only_if_it_can_stay_open_for_15_seconds():
    box = line("kind: ahob, guaranteed opening: yes", (542, 924, 30, 924, 542, 900), double=True)
    assert run_over(box, "15T", "14T") == [UP, UP, UP]
    occupy(box, "15T")
    assert run_over(box, "1T", "2T", "3T") == [DOWN, DOWN, UP, UP]
    occupy(box, "14T")
    assert run_over(box, "1T", "2T", "3T") == [DOWN] * 4


def test_yellow_lights_come_5_seconds_before_red_and_go_when_the_barriers_are_up():
    box = line("kind: ahob, vooraankondiging: yes", (900, 1000, 30, 900))
    occupy(box, "1T")
    assert seconds_until(box, "voorlichten 7.3", "yellow flashing") < 0.3
    assert seconds_until(box, "overweglichten 7.3", "red flashing") == approx(5, abs=0.1)
    assert seconds_until(box, "boom 7.3 1", "falling") == approx(5, abs=0.1)
    box.advance(15_000)
    do(box, "clear", "1T")
    assert seconds_until(box, "boom 7.3 1", "rising") < 0.5
    seconds_until(box, "voorlichten 7.3", "dark")
    assert box.outside.overwegen["7.3"].barriers[0].angle > 85


@pytest.mark.parametrize(("way", "stick"), [(("1T", "2T", "3T"), "ESR"), (("3T", "2T", "1T"), "WSR")])
def test_the_balansschakeling_opens_the_road_behind_the_train(way, stick):
    box = line("kind: aki", ends=SINGLE)
    assert run_over(box, *way) == [DOWN, DOWN, UP, UP]
    assert run_over(box, *way, watching=f"relais 7.3 {stick}") == [UP, UP, UP, DOWN]
    assert run_over(box, *way, watching="relais 7.3 TSR") == [DOWN, UP, UP, DOWN]


def test_a_section_that_comes_right_as_a_train_enters_bridges_nothing():
    box = line("kind: aki", ends=SINGLE)
    do(box, "fault", "sectie 3T", "shows occupied")
    do(box, "repair", "sectie 3T")
    occupy(box, "1T")
    box.advance(3000)
    assert (box.state("relais 7.3 WSR"), box.state("relais 7.3 XR")) == (DOWN, DOWN)


@pytest.mark.parametrize(("section", "after"), [("1T", DOWN), ("2T", DOWN), ("3T", UP)])
def test_a_section_that_stays_down_behind_the_train(section, after):
    box = line("kind: aki", ends=SINGLE)
    do(box, "fault", f"sectie {section}", "stays occupied")
    assert run_over(box, "1T", "2T", "3T")[-1] == after
    assert run_over(box, "1T", "2T", "3T") == [DOWN] * 4


def test_the_far_section_staying_down_holds_the_opposing_signal_and_closes_the_road_after_5_minutes():
    signals = "signals:\n  4: {at: [16, 3], facing: left}\n"
    box = line("kind: aki", ends=SINGLE, more=signals)
    do(box, "fault", "sectie 3T", "stays occupied")
    start = box.now
    run_over(box, "1T", "2T", "3T")
    do(box, "set", "beginknop 4", "down")
    do(box, "press", "eindknop W")
    box.advance(5000)
    assert [box.state(t) for t in ("relais 4 AGZR", "sein 4", "overweg 7.3")] == [UP, "red", "open"]
    seconds_until(box, "relais 7.3 XR", DOWN)
    assert (box.now - start) / 1000 == approx(300, abs=1)


@pytest.mark.parametrize(("ends", "middle"), [(SINGLE, DOWN), (("entry", "exit"), UP)])
def test_the_sleutelschakelaar_bridges_the_middensectie_on_double_track_only(ends, middle):
    box = line("kind: aki, sleutelschakelaar: yes", ends=ends)
    do(box, "operate", "sleutelschakelaar 7.3", "omgelegd")
    assert run_over(box, "1T", "2T", "3T") == [UP, middle, UP, UP]
    occupy(box, "1T")
    box.advance(400_000)
    assert box.state("overweg 7.3") == "open"
    do(box, "operate", "sleutelschakelaar 7.3", "normaal")
    assert box.state("overweg 7.3") == "warning"


def test_on_beveiligd_linkerspoor_the_direction_decides_which_side_announces():
    ends = ("entry, line: beveiligd linkerspoor", "buffer stop")
    signals = "signals:\n  2: {at: [20, 3], facing: right}\n  4: {at: [24, 3], facing: left}\n"
    box = line(lengths=(900, 924, 30, 924, 900, 100, 300), ends=ends, more=signals)
    assert run_over(box, "1T", "2T", "3T") == [DOWN, DOWN, UP, UP]
    do(box, "set", "rijrichtingsschakelaar W", "links")
    box.advance(6000)
    assert run_over(box, "3T", "2T", "1T") == [DOWN, DOWN, UP, UP]


def test_a_middensectie_may_have_the_name_of_its_overweg():

    text = line_text("kind: aki", ends=SINGLE, more="signals:\n  2: {at: [4, 3], facing: right}\n")
    box = Box(plan_from(text.replace("section: 2T", "section: 7.3T")))
    assert run_over(box, "1T", "7.3T", "3T", watching="relais 7.3 XESR") == [UP, UP, UP, DOWN]
