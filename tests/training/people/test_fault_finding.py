import pytest

from nxtableau.training.box import Box
from nxtableau.training.people.fault_finding import causes
from nxtableau.units import MINUTE
from tests.support import cancel, do, set_route, waalwijk


@pytest.mark.parametrize("panel", ["begin-eindknop", "v-nx"])
@pytest.mark.parametrize(
    ("thing", "kind"),
    [
        ("relais 4 AGZR", "stuck down"),
        ("relais 5 RR", "stuck down"),
        ("relais 10 AXR", "stuck down"),
        ("contact 5 RWCR in 4 BGZR", "open"),
        ("wissel 5B", "motor dead"),
        ("sectie A12T", "shows occupied"),
        ("voeding 136V", "failed"),
    ],
)
def test_the_cause_of_a_signal_that_stays_red_is_found_after_the_route_is_cancelled(panel, thing, kind):
    box = Box(waalwijk(), panel)
    do(box, "fault", thing, kind)
    set_route(box, "4", "12")
    box.advance(10_000)
    assert box.state("sein 4") == "red"
    cancel(box, "4")
    box.advance(3000)
    assert causes(box, "sein 4") == [thing]


@pytest.mark.parametrize(
    ("reported", "thing", "kind"),
    [
        ("wissel 5", "relais 5 LSR", "stuck down"),
        ("wissel 5", "wisselsleutel 5", "stuck"),
        ("wissel 5A", "wissel 5B", "detection lost"),
        ("wissel 5", "wisselstandwijzer 5A", "stuck"),
        ("sectie 3T", "bezetspoorlampje 3T", "burnt out"),
        ("bezetspoorlampje 3T", "relais 3TPR", "stuck down"),
        ("eindknop 12", "eindknop 12", "stuck in"),
        ("stroomvoorziening", "gelijkrichter 12V", "failed"),
        ("lampje codegever", "relais CTPR", "stuck down"),
    ],
)
def test_the_part_behind_a_symptom_is_found(reported, thing, kind):
    box = Box(waalwijk())
    do(box, "fault", thing, kind)
    assert causes(box, reported) == [thing]


@pytest.mark.parametrize("reported", ["sein 4", "wissel 5", "sectie 1AT", "lampje codegever"])
def test_faults_elsewhere_are_not(reported):
    box = Box(waalwijk())
    do(box, "fault", "wissel 9A", "motor dead")
    do(box, "fault", "sectie 11AT", "shows occupied")
    do(box, "fault", "bezetspoorlampje 1BT", "burnt out")
    do(box, "fault", "kabel", "earth fault")
    assert causes(box, reported) == []


def test_the_technician_waits_until_the_wissel_is_free():
    box = Box(waalwijk())
    do(box, "fault", "wissel 3", "trailed")
    do(box, "occupy", "sectie 3T")
    do(box, "call", "csp", "wissel opengereden", wissel="3")
    box.advance(30 * MINUTE)
    assert box.state("wissel 3") == "open"
    do(box, "clear", "sectie 3T")
    box.advance(MINUTE)
    assert box.state("wissel 3") == "normal"
