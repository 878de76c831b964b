import pytest

from tests.training.fault_sweep import every_fault, violations_with


def is_outside(thing):
    return thing.startswith(("wissel ", "sectie", "voeding", "gelijkrichter", "codegever"))


@pytest.mark.parametrize("panel", ["begin-eindknop", "integra"])
def test_no_right_side_fault_trips_the_monitor(panel):
    faults = [(thing, kind) for thing, kind, wrong_side in every_fault(panel) if not wrong_side]
    share = [fault for place, fault in enumerate(faults) if place % (5 if is_outside(fault[0]) else 80) == 0]
    assert len(share) > 50
    assert [fault for fault in share if violations_with(*fault, panel)] == []


@pytest.mark.parametrize("fault", [("sectie 5AT", "shows clear"), ("relais 4 HR", "stuck up")])
def test_the_sweep_finds_a_wrong_side_fault(fault):
    assert violations_with(*fault, "begin-eindknop")
