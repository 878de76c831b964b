"""Lights, bells, barriers and storingsmelders: overweg book 6, 7 and 12 to 19."""

import pytest
from pytest import approx

from tests.overwegen.bench import line, occupy, run_over, seconds_until
from tests.support import do

BOOM, LIGHTS, BELLS = "boom 7.3 1", "overweglichten 7.3", "overwegschel 7.3"


def angle(box):
    return box.outside.overwegen["7.3"].barriers[0].angle


def closed(overweg="kind: ahob", **more):
    box = line(overweg, **more)
    occupy(box, "1T")
    box.advance(20_000)
    return box


def test_an_aki_flashes_white_then_red_and_its_bells_stop_after_5_minutes():
    box = line("kind: aki")
    assert (box.state(LIGHTS), box.state(BELLS)) == ("white flashing", "silent")
    do(box, "occupy", "1T")
    assert (box.state(LIGHTS), box.state(BELLS)) == ("red flashing", "ringing")
    assert seconds_until(box, BELLS, "silent") == approx(300, abs=1)
    assert box.state(LIGHTS) == "red flashing"


@pytest.mark.parametrize(
    ("steller", "closing", "opening", "bells", "lights"),
    [("D", (12, 12), (7, 10), 6, 85), ("B2", (10, 12), (10, 12), 30, 75)],
)
def test_an_ahob_keeps_the_books_times_and_angles(steller, closing, opening, bells, lights):
    box = line(f"kind: ahob, steller: {steller}")
    assert box.state(LIGHTS) == "dark"
    occupy(box, "1T")
    assert seconds_until(box, BELLS, "ringing") < 0.3
    assert seconds_until(box, BOOM, "falling") == approx(5, abs=0.1)
    falling = seconds_until(box, BELLS, "silent")
    assert angle(box) == approx(bells, abs=0.3)
    assert closing[0] - 0.05 < falling + seconds_until(box, BOOM, "down") < closing[1] + 0.05
    do(box, "clear", "1T")
    seconds_until(box, BOOM, "rising")
    rising = seconds_until(box, LIGHTS, "dark")
    assert lights < angle(box) < lights + 1.5
    assert opening[0] < rising + seconds_until(box, BOOM, "up") < opening[1]


@pytest.mark.parametrize(("steller", "at", "wait"), [("D", 25, 5), ("B2", 25, 0), ("B2", 47, 5)])
def test_a_second_train_while_the_barriers_rise(steller, at, wait):
    box = closed(f"kind: ahob, steller: {steller}")
    do(box, "clear", "1T")
    while angle(box) < at:
        box.advance(50)
    occupy(box, "1T")
    assert seconds_until(box, BOOM, "falling") == approx(wait + 0.25, abs=0.15)
    assert box.state(LIGHTS) == "red flashing"
    seconds_until(box, "overweg 7.3", "closed", 13)


def test_an_aob_has_bells_and_barriers_but_no_lights():
    box = line("kind: aob")
    do(box, "occupy", "1T")
    assert box.state(BELLS) == "ringing"
    assert seconds_until(box, BOOM, "falling") == approx(4.7, abs=0.2)
    assert not {LIGHTS, "7.3 XGNR", "7.3 POR"} & {*box.network.outputs, *box.network.relays}


def test_without_mains_the_road_closes_on_the_battery_until_that_is_flat():
    box = line()
    do(box, "fault", "overweg 7.3", "supply lost")
    assert seconds_until(box, BOOM, "down") == approx(17, abs=0.6)
    assert (box.state(LIGHTS), box.state("relais 7.3 POR")) == ("red flashing", "down")
    box.advance(30 * 60_000)
    assert (box.state(LIGHTS), box.state(BOOM)) == ("dark", "down")
    do(box, "repair", "overweg 7.3")
    seconds_until(box, "overweg 7.3", "open", 12)


def test_dead_barriers_fall_under_their_own_weight():
    box = line()
    do(box, "fault", "overweg 7.3", "fuse blown")
    assert box.state("steller 7.3 1") == "free"
    assert 12 < seconds_until(box, BOOM, "down") < 20


@pytest.mark.parametrize("fault", ["stuck", "broken"])
def test_a_train_past_a_barrier_that_is_not_down_is_reported(fault):
    box = line()
    do(box, "add train", "1", **{"from": "W"})
    box.advance(120_000)
    do(box, "fault", "boom 7.3 2", fault)
    do(box, "add train", "2", **{"from": "W"})
    box.advance(120_000)
    assert [event.thing for event in box.log.of_kind("overweg passed")] == ["trein 1", "trein 2"]
    assert [(event.thing, event.hidden) for event in box.log.of_kind("open overweg")] == [("trein 2", False)]


def test_a_haki_is_started_by_its_button_and_stopped_by_the_train_or_the_other_button():
    box = line("kind: haki")
    assert run_over(box, "1T", "2T", watching=LIGHTS) == ["dark"] * 3
    do(box, "operate", "haki 7.3", "sluiten")
    assert box.state("hakilampje 7.3") == "white"
    assert run_over(box, "1T", "2T", "3T", watching=LIGHTS) == ["red flashing"] * 2 + ["dark"] * 2
    do(box, "operate", "haki 7.3", "sluiten")
    do(box, "operate", "haki 7.3", "openen")
    assert (box.state(LIGHTS), box.state("hakilampje 7.3")) == ("dark", "dark")


def test_a_haki_whose_section_stays_down_goes_dark_5_minutes_after_each_press():
    box = line("kind: haki")
    do(box, "fault", "sectie 2T", "stays occupied")
    do(box, "operate", "haki 7.3", "sluiten")
    run_over(box, "2T", watching=LIGHTS)
    box.advance(200_000)
    for _ in range(2):
        do(box, "operate", "haki 7.3", "sluiten")
        assert seconds_until(box, LIGHTS, "dark") == approx(300, abs=1)


def with_melder(kind, numbers, first="kind: aki"):
    """7.3 and 8.0 share section 1T; 9.0 is far enough to share none."""
    more = "  8.0: {kind: ahob, at: [14, 3]}\n  9.0: {kind: ahob, at: [22, 3]}\n"
    places = dict(zip(numbers, (7.3, 8.0, 9.0), strict=True))
    more += f"storingsmelders:\n  M: {{kind: {kind}, overwegen: {places}}}\n"
    return line(first, (900, 800, 30, 30, 900, 30, 900), more=more)


def test_the_philips_meter_points_at_the_ahob_first_and_then_at_the_wrong_overweg():
    box, meter, buzzer = (
        with_melder("philips", (14, 13, 11)),
        "meter storingsmelder M",
        "zoemer storingsmelder M",
    )
    do(box, "fault", "sectie 1T", "shows occupied")
    assert seconds_until(box, meter, "13") == approx(305, abs=2)
    seconds_until(box, buzzer, "sounding", 2)
    assert box.state("meldlampje M storing") == "red"
    do(box, "set", "schakelaar storingsmelder M", "down")
    assert seconds_until(box, meter, "11") == approx(55, abs=5)
    assert (box.state(buzzer), box.state("overweg 9.0")) == ("silent", "open")
    do(box, "repair", "sectie 1T")
    seconds_until(box, buzzer, "sounding", 12)
    assert (box.state(meter), box.state("meldlampje M storing")) == ("in", "dark")
    do(box, "set", "schakelaar storingsmelder M", "up")
    assert box.state(buzzer) == "silent"
    do(box, "fault", "storingsmelder M", "line broken")
    seconds_until(box, buzzer, "sounding", 2)
    assert box.state(meter) == "uit"


def lit(box):
    return [
        name.split()[-1]
        for name, state in box.engine.outputs.items()
        if name.startswith("meldlampje") and state != "dark"
    ]


def test_the_dateq_lamps():
    box, buzzer = with_melder("dateq", (1, 2, 3)), "zoemer storingsmelder M"
    do(box, "fault", "sectie 1T", "shows occupied")
    box.advance(295_000)
    assert (lit(box), box.state(buzzer)) == (["normaal"], "silent")
    box.advance(15_000)
    assert (lit(box), box.state(buzzer)) == (["2"], "sounding")
    do(box, "press", "knop storingsmelder M")
    box.advance(60_000)
    assert (lit(box), box.state(buzzer)) == (["3"], "silent")
    do(box, "repair", "sectie 1T")
    box.advance(12_000)
    assert lit(box) == ["normaal"]
    do(box, "fault", "storingsmelder M", "line broken")
    assert (lit(box), box.state(buzzer)) == (["storing"], "sounding")
    do(box, "repair", "storingsmelder M")
    do(box, "fault", "storingsmelder M", "decoder dead")
    assert (lit(box), box.state(buzzer)) == ([], "silent")


def test_an_aki_reports_its_rectifier_before_it_goes_dark_and_yellow_lights_report_at_once():
    box = with_melder("dateq", (1, 2, 3), "kind: aki, vooraankondiging: yes")
    do(box, "fault", "overweg 7.3", "yellow lights dark")
    assert lit(box) == ["1"]
    do(box, "repair", "overweg 7.3")
    do(box, "fault", "overweg 7.3", "rectifier failed")
    assert seconds_until(box, "meldlampje M 1", "white", 900) > 300
    assert box.state(LIGHTS) == "white flashing"
    box.advance(30 * 60_000)
    assert box.state("overweg 7.3") == "dark"
