"""The finer points of the rules at an overweg, and how the older rules judge there."""

import pytest

from tests.training.examiner.overweg_runs import (
    AT_10,
    BEYOND,
    CALLS,
    DOOR,
    HANDLED,
    IN,
    REPORTED,
    STOP,
    THROUGH,
    call,
    csp,
    keys,
    police,
    route,
    until,
)
from tests.training.examiner.runs import debrief_of

REPORT_10 = call("csp", "storing sein", "sein: 10")
NO_BUTTON = f"{route(10, 'A18')} | pull: beginknop 10"
IMPATIENT = f"{DOOR} | pull: beginknop 10 | wait: 125 s"
WEST = f"{route(16, 4)} | add train: 1, from: A16, to: A4"
AT_THE_HALT = until("trein 1: in 202T")
SHARED = f"fault: {{sectie 103T: shows occupied}} | {until('meter storingsmelder west: 13')}"
BLOCK_AT_STOP = (
    f"fault: {{sein P401: cannot clear}} | {THROUGH} | {AT_10} | {keys(5, 7, 9)} | "
    f"{call('machinist 1', 'lastgeving STS', 'sein: 10')} | "
    f"{call('machinist 1', 'lastgeving Aki/Ahob', 'overweg: 13.2')} | {until('trein 1: at sein P401')} | "
    f"call: {{machinist 1: verder rijden}} | {BEYOND}"
)
CASES = {
    "a route without its button is no try": (
        f"{NO_BUTTON} | {NO_BUTTON} | {REPORT_10} | expect: {{overweg 13.2: open}}",
        ["storing assumed too soon"],
    ),
    "nor is one taken back before the barriers are down": (
        f"{THROUGH.replace(', to: A18', '')} | {AT_10} | {IMPATIENT} | {IMPATIENT} | {REPORT_10}",
        ["storing assumed too soon"],
    ),
    "the eindknop again after the button": (
        f"{CALLS} | {IN} | {route(10, 'A18')} | press: knop STOP 13.2 | press: eindknop A18 | {BEYOND}",
        [],
    ),
    "a train left at the signal": (
        f"{THROUGH} | {AT_10} | wait: 4 min | expect: {{overweg 13.2: open}}",
        ["needless delay"],
    ),
    "DOOR for the halt": (
        f"{WEST}, platform: halte, stop: 30 s | {route(4, 'A4', 'DOOR halte')} | {AT_THE_HALT}",
        ["DOOR for a stopping train"],
    ),
    "STOP for the halt": (
        f"{WEST} | {route(4, 'A4', 'STOP halte')} | {AT_THE_HALT}",
        ["STOP for a through train"],
    ),
    "a train booked at the station does not call at the halt": (
        f"{WEST}, platform: 1, stop: 30 s | {route(4, 'A4', 'DOOR halte')} | {until('trein 1: in 206T')}",
        [],
    ),
    "the csp is not told": (f"{REPORTED} | {police('15.0')} | wait: 11 min", ["storing not reported"]),
    "the police are sent away too soon": (
        f"{HANDLED} | {police('15.0', 'bewaking opheffen')}",
        ["overweg not guarded"],
    ),
    "no lastgeving once it is mended": (
        f"{HANDLED} | repair: overweg 15.0 | {CALLS} | {STOP} | {BEYOND}",
        [],
    ),
    "a fault that he cannot know of": (f"fault: {{boom 15.0 1: broken}} | {THROUGH} | {DOOR} | {BEYOND}", []),
    "a number that jumps asks nothing for the wrong overweg": (
        f"{SHARED} | {csp('11.4')} | {police('11.4')} | "
        f"{until('meter storingsmelder west: 11')} | wait: 11 min",
        [],
    ),
    "a dead line is a storing": (
        "fault: {storingsmelder oost: line broken} | wait: 11 min",
        ["storing not reported"],
    ),
    "and is reported as such": (
        f"fault: {{storingsmelder west: line broken}} | "
        f"{call('csp', 'storing storingsmelder', 'storingsmelder: west')} | wait: 11 min",
        [],
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_the_findings(tmp_path, name):
    steps, expected = CASES[name]
    assert [finding.rule for finding in debrief_of(tmp_path, steps, layout="akkerveld").findings] == expected


def test_a_lastgeving_is_owed_up_to_the_first_signal_that_is_not_at_stop(tmp_path):
    findings = debrief_of(tmp_path, BLOCK_AT_STOP, layout="akkerveld").findings
    piloted = [finding.done.en for finding in findings if finding.rule == "STS without lastgeving Aki/Ahob"]
    assert len(piloted) == 1
    assert "overweg 15.0" in piloted[0]
