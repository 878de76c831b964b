import pytest

from nxtableau.files.scenario import load
from nxtableau.gui.session import Session
from nxtableau.gui.window import modes
from nxtableau.gui.window.demonstration import READING_TIME
from nxtableau.relays.trace import Trace
from nxtableau.training.actions import Action
from nxtableau.training.shift import Shift
from tests.gui.driving import click_action, scenario_file, station

BUSY = """
    seed: 7
    timetable: layout
    events:
      - between: [20 s, 40 s]
        do: [{fault: {sectie 9BT: shows occupied}, intermittent: 7 s}]
    steps:
      - press: beginknop 4
      - press: eindknop 12
      - {expect: {trein 4401: in A12T}, within: 4 min}
      - set: {wisselsleutel 1: up}
      - wait: 10 s
"""


@pytest.mark.parametrize("speed", [1, 60])
def test_the_window_gives_the_trace_of_a_run_without_it(open_window, wall, tmp_path, speed):
    scenario = load(scenario_file(tmp_path, BUSY))
    alone = Shift(scenario, play_steps=True)
    expected = Trace(alone.box.engine, alone.box.clock)
    assert alone.run() == []

    window = open_window()
    window.start(scenario, modes.DEMONSTRATION)
    session, began = window.session, wall.seconds
    trace = Trace(session.box.engine, session.box.clock)
    click_action(window.page.bar, window.page.bar.speeds[speed])
    wall.run(session, lambda: session.shift.player.done)

    assert len(expected.changes) > 100
    assert [change for change in trace.changes if change[0] <= alone.box.now] == expected.changes
    assert wall.seconds - began > 3 * READING_TIME / speed


@pytest.mark.parametrize("speed", [1, 60])
def test_the_clock_keeps_pace_with_the_wall(open_window, wall, speed):
    session, began = open_window(station()).session, wall.seconds
    session.set_speed(speed)
    wall.wait(session, 90)
    assert wall.seconds - began == pytest.approx(90 / speed, abs=0.1)


def test_a_pause_and_a_sleeping_computer_take_no_simulated_time(wall):
    session = Session(Shift(station()))
    wall.seconds += 1
    session.set_paused(False)
    wall.seconds += 3600
    session.set_paused(True)
    assert session.box.now == 0


def test_only_the_trainees_own_refusals_are_for_him():
    session = Session(Shift(station()))
    every, his = [], []
    session.refused.connect(every.append)
    session.trainee_refused.connect(his.append)
    assert not session.act(Action("hold train", "trein 1"))
    assert not session.act(Action("press", "beginknop 99"))
    assert len(every) == 2
    assert his == every[1:]
    assert not session.worked
