import errno
import json
import os
import shutil

import pytest

from nxtableau.cli.common import open_scenario
from nxtableau.files import library, limits
from nxtableau.files.autosave import Autosave, load_autosave
from nxtableau.files.problems import BadFile
from nxtableau.files.recording import save_recording
from nxtableau.files.shifts import load_shift, replay_of, save_shift
from nxtableau.names import Refused
from nxtableau.training import by_hand
from nxtableau.training.actions import Action
from nxtableau.training.examiner.debrief import Mode
from nxtableau.training.past.saved import record
from nxtableau.training.shift import Shift
from nxtableau.units import MINUTE
from tests.saving.states import seen_state
from tests.support import ROOT, do

SAMPLE = ROOT / "tests/samples/shift-1/examen.nxd"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "mijn dienst é.nxd"


def save(shift, path):
    save_shift(path, record(shift, Mode.PRACTICE, shift.examiner.hand_in()))


def resumed(path):
    return replay_of(load_shift(path), path).run()


def assert_it_resumes(shift, path):
    save(shift, path)
    replay = resumed(path)
    assert replay.parting is None
    assert seen_state(replay.shift) == seen_state(shift)
    for each in (shift, replay.shift):
        each.box.advance(MINUTE)
    assert seen_state(replay.shift) == seen_state(shift)


def routed(layout="waalwijk", begin="4", end="12"):
    shift = Shift(open_scenario(layout))
    do(shift.box, "press", f"beginknop {begin}")
    do(shift.box, "press", f"eindknop {end}")
    return shift


def test_in_the_middle_of_a_wissels_run(path):
    shift = routed()
    shift.box.advance(777)
    assert shift.box.outside.machines["5A"].running
    assert_it_resumes(shift, path)


def test_in_the_middle_of_a_cvl_cycle(path):
    shift = routed("veenlijn", "Ozd 12", "Ozd 4")
    shift.box.advance(333)
    assert shift.box.state("lampje zenden") != "dark"
    assert_it_resumes(shift, path)


def test_in_the_middle_of_a_call_with_a_score_and_hints_that_carry_on(path):
    shift = Shift(open_scenario("waalwijk/17-sein-blijft-rood"))
    shift.box.advance(3 * MINUTE)
    shift.hint("nl")
    do(shift.box, "call", "machinist 4401", "lastgeving STS", sein="4")
    shift.box.advance(MINUTE)
    do(shift.box, "call", "csp", "storing sein", sein="4")
    shift.box.advance(3000)
    assert shift.box.people.telephone.party
    assert shift.examiner.findings
    assert_it_resumes(shift, path)
    assert load_shift(path).debrief.hints == 1


def scenario_with_each_intervention():
    """A few of the tests' scenarios that between them use each of the instructor's verbs."""
    wanted = {
        name for name, verb in Shift(open_scenario("waalwijk")).box.verbs.items() if not verb.by_trainee
    }
    texts = {path: path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("tests/scenarios/*/*.yaml"))}
    steps = {path: text.partition("\nsteps:")[2] for path, text in texts.items() if "veenlijn" not in text}
    uses = {path: {verb for verb in wanted if f"- {verb}:" in text} for path, text in steps.items()}
    chosen = []
    while uses[best := max(uses, key=lambda path: len(uses[path] & wanted))] & wanted:
        chosen.append(best)
        wanted -= uses[best]
    return chosen


@pytest.mark.unsafe
@pytest.mark.parametrize("file", scenario_with_each_intervention(), ids=lambda path: path.stem)
def test_after_each_kind_of_intervention(file, path):
    shift = Shift(open_scenario(str(file)))
    by_hand.work(shift, shift.scenario.steps)
    assert any(not shift.box.verbs[deed.action.verb].by_trainee for deed in shift.deeds)
    assert_it_resumes(shift, path)


def test_deeds_in_one_instant_keep_their_place_among_what_was_due(path):
    shift = Shift(open_scenario("waalwijk/17-sein-blijft-rood"))
    shift.box.act(Action("repair", "sein 4"))  # before the event that breaks it
    shift.box.advance(0)
    shift.box.act(Action("occupy", "sectie 1BT"))
    assert_it_resumes(shift, path)


def test_it_needs_none_of_the_files_that_it_came_from(tmp_path, path):
    own = tmp_path / "own"
    own.mkdir()
    text = library.layouts()["waalwijk"].read_text(encoding="utf-8")
    (own / "station.yaml").write_text(text.replace("title: Waalwijk", "title: Één"), encoding="utf-8")
    (own / "les.yaml").write_text("format: 1\nlayout: station.yaml\nseed: random\ntimetable: layout\n")
    shift = Shift(open_scenario(str(own / "les.yaml"), "v-nx"))
    shutil.rmtree(own)
    assert_it_resumes(shift, path)
    again = resumed(path).shift
    save_recording(tmp_path / "opname.yaml", again.scenario, again.box)
    assert open_scenario(str(tmp_path / "opname.yaml")).plan.title == "Één"


def edit(path, change):
    data = json.loads(path.read_bytes())
    change(data)
    path.write_text(json.dumps(data))


@pytest.mark.parametrize(
    ("change", "time", "recorded", "replayed"),
    [
        (lambda d: d["log"].append([1500, "bell", "x", {}, False]), 1500, "bell: x", ""),
        (lambda d: d["log"].pop(), 500, "", "press: eindknop 12"),
        (lambda d: d["deeds"][1][1].__setitem__(0, "poke"), 500, "poke: eindknop 12", "refused ('poke'"),
    ],
)
def test_a_replay_that_goes_differently_stops_before_they_part(path, change, time, recorded, replayed):
    shift = routed()
    shift.box.advance(1000)
    save(shift, path)
    edit(path, change)
    replay = resumed(path)
    assert (replay.parting.time, replay.parting.recorded) == (time, recorded)
    assert replay.parting.replayed.startswith(replayed)
    assert (replay.shift.box.now, replay.saved.debrief.duration) == (time - 1, 2000)


def test_an_error_in_the_very_first_instant_is_a_parting_too(path, monkeypatch):
    save(routed(), path)
    monkeypatch.setattr(Shift, "repeat", lambda *_: 1 / 0)
    replay = resumed(path)
    assert (replay.parting.time, replay.shift.deeds) == (0, [])
    assert "ZeroDivisionError" in replay.parting.replayed


def test_a_shift_too_long_to_be_read_leaves_the_last_autosave(tmp_path, monkeypatch):
    shift = routed()
    autosave = Autosave(tmp_path / "a.nxa", shift, Mode.FREE)
    autosave.update()
    monkeypatch.setattr(limits, "LONGEST", 1000)
    shift.box.advance(1)
    for _ in ("adding", "beginning anew"):
        with pytest.raises(Refused, match="too long"):
            autosave.update()
    assert load_autosave(autosave.path).time == 1000


def test_a_changed_examiner_is_a_parting_but_other_words_are_not(path):
    shutil.copy(SAMPLE, path)
    saved = load_shift(path)
    shift = Shift(open_scenario("waalwijk/17-sein-blijft-rood"))
    for deed in saved.deeds:
        shift.repeat(deed)
    shift.box.advance(MINUTE)
    save(shift, path)
    edit(path, lambda data: data["findings"][0]["done"].update(nl="Anders gezegd."))
    assert resumed(path).parting is None
    edit(path, lambda data: data["findings"][0].update(points=1))
    assert resumed(path).parting.time == shift.examiner.findings[0].time


def test_the_sample_of_format_1_keeps_its_record():
    saved = load_shift(SAMPLE)
    assert (saved.origin.mode, saved.handed_in, saved.time, len(saved.deeds)) == (Mode.EXAM, True, 431_500, 3)
    assert saved.debrief.findings[0].article == "II (24)"
    assert "press: beginknop 4" in map(str, saved.log)
    assert resumed(SAMPLE).shift.scenario.title == "De beginknop blijft rood"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda d: d.update(format=2), "has format 2"),
        (lambda d: d.pop("kind"), "not a saved shift"),
        (lambda d: d.update(time=limits.LONGEST + 1), "lasts over 168 h"),
        (lambda d: d.update(time=5), "'deeds' makes no sense"),
        (lambda d: d["deeds"].reverse(), "'deeds' makes no sense"),
        (lambda d: d["log"].append(7), "'log' is missing or wrong"),
        (lambda d: d["origin"].update(title="\ud800"), "'origin' is missing or wrong"),
        (lambda d: d["origin"].update(layout="#" * (limits.MOST_BYTES + 1)), "larger than 4 MB"),
        (lambda d: d["origin"].update(panel="abacus"), "no panel type 'abacus'"),
        (lambda d: d["debrief"].update(taken="today"), "'debrief' makes no sense"),
        (lambda d: d.update(more=[0] * limits.MOST_JSON_VALUES), "values"),
    ],
)
def test_a_wrong_file_is_refused_with_the_reason(path, change, message):
    shutil.copy(SAMPLE, path)
    edit(path, change)
    with pytest.raises(BadFile, match=message):
        resumed(path)


def test_a_file_that_was_cut_short_is_called_damaged(path):
    path.write_bytes(SAMPLE.read_bytes()[:9000])
    with pytest.raises(BadFile, match=r"é\.nxd:\d+: .*damaged"):
        load_shift(path)


def test_a_full_disk_leaves_the_earlier_file_whole(path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    shutil.copy(SAMPLE, path)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(Refused, match=r"No space left.*Make room"):
        save(routed(), path)
    assert [each.read_bytes() for each in path.parent.iterdir()] == [SAMPLE.read_bytes()]


def test_an_autosave_that_was_cut_in_a_line_gives_the_moment_before(tmp_path):
    shift = routed()
    autosave = Autosave(tmp_path / "new" / "a.nxa", shift, Mode.EXAM)
    autosave.update()
    do(shift.box, "pull", "beginknop 4")
    autosave.update()
    whole = record(shift, Mode.EXAM, None)
    do(shift.box, "press", "beginknop 2")
    autosave.update()
    assert len(load_autosave(autosave.path).deeds) == 4
    autosave.path.write_bytes(autosave.path.read_bytes()[:-9])
    assert load_autosave(autosave.path) == whole
