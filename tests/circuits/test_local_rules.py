""" "Bij sommige beveiligingen": the options of a layout."""

from nxtableau.training.box import Box
from tests.support import cancel, do, set_route, waalwijk_with


def states(box, *things):
    return tuple(box.state(thing) for thing in things)


def test_the_older_seinknop_circuit_keeps_aut_under_norm():
    box = Box(waalwijk_with("norm over aut: yes", "norm over aut: no"), "integra")
    set_route(box, "4", "14", "AUT")
    do(box, "press", "keuzeknop NORM")
    do(box, "press", "seinknop 4")
    assert box.state("relais 4 LUPR") == "up"
    cancel(box, "4")
    assert states(box, "relais 4 LUPR", "sein 4") == ("down", "red")


def test_on_sight_that_stays_until_the_knob_is_turned_back():
    box = Box(waalwijk_with("norm over aut: yes", "on sight stays: yes"))
    set_route(box, "8", "A4", "BS")
    do(box, "occupy", "5AT")
    assert box.state("sein 8") == "yellow flashing"
    do(box, "clear", "5AT")
    cancel(box, "8")
    box.advance(110_000)
    assert states(box, "sein 8", "vergrendelingslampje 1B") == ("red", "red")
    box.advance(12_000)
    assert box.state("vergrendelingslampje 1B") == "dark"


def test_the_modern_supply_lamps_buzz_at_failure_and_at_repair():
    box = Box(waalwijk_with("norm over aut: yes", "modern supply lamps: yes"))
    watched = ("lampje stroomvoorziening", "lampje stroomvoorziening normaal", "zoemer stroomvoorziening")
    assert states(box, *watched) == ("dark", "green", "silent")
    do(box, "fault", "gelijkrichter 28V", "failed")
    assert states(box, *watched) == ("red", "dark", "sounding")
    do(box, "set", "schakelaar zoemer", "down")
    assert states(box, *watched) == ("red", "dark", "silent")
    do(box, "repair", "gelijkrichter 28V")
    assert states(box, *watched) == ("dark", "green", "sounding")
    do(box, "set", "schakelaar zoemer", "up")
    assert states(box, *watched) == ("dark", "green", "silent")


def test_the_vooraankondiging_strikes_the_gong_once():
    box = Box(waalwijk_with("approach: [A4T, B4T]", "approach: [A4T, B4T], vooraankondiging: B4T"))
    watched = ("vooraankondigingslampje 4", "gong", "aankondigingslampje 4")
    do(box, "occupy", "B4T")
    assert states(box, *watched) == ("yellow", "sounding", "dark")
    box.advance(1000)
    do(box, "occupy", "A4T")
    assert states(box, *watched) == ("yellow", "silent", "yellow")
