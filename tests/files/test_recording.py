from textwrap import dedent

import pytest
from msgspec.structs import replace

from nxtableau.cli.main import main
from nxtableau.files import library
from nxtableau.files.recording import save_recording
from nxtableau.files.scenario import load
from nxtableau.names import Refused
from nxtableau.relays.trace import Trace
from nxtableau.training.actions import Action
from nxtableau.training.shift import Shift
from tests.support import ROOT, do, set_route

EXERCISE = """
    format: 1
    title: "Les 3: storing #1"
    layout: waalwijk
    seed: 12
    rules: [III-7]
    briefing: |
      Eén trein.
      Let op: wissel 9.
    timetable:
      start: 23:59
      delays: 20 s
      repeat: 20 min
      trains:
        - {number: 010, from: A4, at: 23:59:10, platform: 1, depart: 0:02, to: A16, length: "54,5 m"}
        - {number: 2, from: A18, at: 0:01, speed: 60 km/h, axles: 4, electric: no, reliable detection: yes}
    events:
      - between: [5 s, 50 s]
        one of:
          - {fault: {wissel 9A: motor dead}}
          - [{wait: 1 s}, {fault: {wissel 11A: motor dead, wissel 3: stiff}, for: 1 h}]
      - when: {trein 010: in A14T}
        do: [{occupy: sectie A12T}, {expect: {bezetspoorlampje A12T: white}, within: 5 s}]
      - when done: {press: eindknop 14}
        after: 2 s
        do: [{add train: 77, from: A6, length: 30 m}]
    steps:
      - press: beginknop 2
"""


@pytest.fixture
def scenario(tmp_path):
    (tmp_path / "les.yaml").write_text(dedent(EXERCISE), encoding="utf-8")
    return load(tmp_path / "les.yaml")


def replayed(scenario, box, path):
    save_recording(path, scenario, box)
    assert main(["check", str(path)]) == 0
    shift = Shift(load(path), play_steps=True)
    trace = Trace(shift.box.engine, shift.box.clock)
    assert shift.run() == []
    return shift, trace


def end_state(box):
    trains = {number: box.thing(f"trein {number}")[1].read() for number in box.traffic.numbers}
    relays = {name: box.engine.is_up(name) for name in box.network.relays}
    return box.engine.outputs, relays, box.desk.positions, box.faults.present(), trains


def test_a_saved_shift_plays_again_exactly(scenario, tmp_path):
    box = Shift(scenario).box
    trace = Trace(box.engine, box.clock)
    box.advance(1234)
    set_route(box, "4", "14")
    do(box, "fault", "sectie 3T", "shows occupied", intermittent="9 s")
    box.advance(150_000)
    do(box, "clear", "sectie A12T")
    do(box, "occupy", "sectie A12T")  # as an event has done too
    do(box, "set", "wisselsleutel 1", "up")
    do(box, "hold train", "trein 010")
    box.advance(60_000)

    again, trace_again = replayed(scenario, box, tmp_path / "opname.yaml")
    assert again.box.actions == box.actions
    assert trace_again.changes == trace.changes
    assert (again.box.now, end_state(again.box)) == (box.now, end_state(box))
    saved = again.scenario
    assert len(saved.events) == 3 + 4
    differing = "plan", "path", "name", "text", "layout_text", "events", "steps"
    assert replace(saved, **{name: getattr(scenario, name) for name in differing}) == scenario


def test_what_was_done_during_a_pause_keeps_its_order(tmp_path):
    scenario = load(library.layouts()["waalwijk"], "v-nx")
    box = Shift(scenario).box
    for action in (
        Action("add train", "5", options={"from": "A18"}),
        Action("hold train", "5"),
        *(Action("press", name) for name in ("keuzeknop NORM", "seinknop 4", "seinknop 12")),
    ):
        box.advance(0)
        box.act(action)
    box.advance(200_000)
    again, _ = replayed(scenario, box, tmp_path / "opname.yaml")
    assert "at platform 2" in end_state(box)[-1]["4401"]
    assert end_state(again.box) == end_state(box)


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/scenarios/people/*.yaml"))[:4], ids=lambda p: p.stem)
def test_telephone_calls_are_recorded_too(path, tmp_path):
    shift = Shift(load(path), play_steps=True)
    assert shift.run() == []
    again, _ = replayed(shift.scenario, shift.box, tmp_path / "opname.yaml")
    assert [action for _, action in again.box.actions] == [action for _, action in shift.box.actions]
    assert end_state(again.box) == end_state(shift.box)


def test_a_quick_hand_does_not_answer_before_it_rings(tmp_path):
    scenario = load(library.layouts()["waalwijk"])
    box = Shift(scenario).box
    for name in "135":
        box.act(Action("mark", f"wisselsleutel {name}"))
    do(box, "call", "functionaris", "klemmen", wissel="3")
    while "functionaris" not in box.people.telephone.ringing:
        box.advance(500)
    do(box, "answer", "functionaris")
    again, _ = replayed(scenario, box, tmp_path / "opname.yaml")
    assert [action for _, action in again.box.actions] == [action for _, action in box.actions]


def test_a_users_own_layout_is_found_from_the_saved_file(tmp_path):
    (tmp_path / "lessen").mkdir()
    (tmp_path / "plan.yaml").write_bytes(library.layouts()["waalwijk"].read_bytes())
    scenario = load(tmp_path / "plan.yaml")
    again, _ = replayed(scenario, Shift(scenario).box, tmp_path / "lessen" / "opname.yaml")
    assert again.scenario.layout == "../plan.yaml"


def test_the_file_that_was_opened_is_never_replaced(scenario):
    with pytest.raises(Refused, match="Choose another name"):
        save_recording(scenario.path, scenario, Shift(scenario).box)
    assert scenario.path.read_text(encoding="utf-8") == dedent(EXERCISE)


GOALS = """
    format: 1
    layout: waalwijk
    seed: random
    pass mark: 55
    time limit: 12 min
    weights: {collision: 90}
    briefing: {nl: Neem hem binnen., en: Bring it in.}
    events: [{do: [{add train: 1, from: A4, say: Daar komt hij.}]}]
    goals:
      - {text: {nl: Binnen, en: In}, name: in, reach: {trein 1: at sein 14}, by: "8:10", weight: 3}
      - {text: Gemeld, done: [{call: csp}, {call: {csp: storing sein}, sein: 4}], after: in, within: 2 min}
      - {text: Geen STS, never done: {call: {machinist: lastgeving STS}}, while: {sein 4: red}, until: in}
      - {text: Nooit, never: {sein 2: green}, required: yes, hidden: yes, only if: {sein 4: yellow}}
      - {text: Netjes, hint: Kijk, at the end: {sein 4: red}, only if done: {fault: {sein 4: on sight only}}}
"""


def test_a_recording_is_still_the_exercise_that_it_came_from(tmp_path):
    (tmp_path / "les.yaml").write_text(dedent(GOALS), encoding="utf-8")
    before = load(tmp_path / "les.yaml")
    save_recording(tmp_path / "opname.yaml", before, Shift(before).box)
    after = load(tmp_path / "opname.yaml")
    assert [replace(goal, line=0) for goal in after.goals] == [replace(goal, line=0) for goal in before.goals]
    assert (after.pass_mark, after.time_limit, after.weights) == (55, 720_000, (("collision", 90),))
    assert (after.briefing, after.english_briefing) == ("Neem hem binnen.", "Bring it in.")
    assert after.events[0].choices[0][0].say.nl == "Daar komt hij."
    assert (after.seed, after.random_seed) == (before.seed, False)
