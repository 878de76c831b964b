import json

import pytest

from nxtableau.cli.main import main

EXERCISE = "waalwijk/17-sein-blijft-rood"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def ran(line, status=0):
        assert main(line.split()) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in line else out + err

    return ran


def test_the_model_answer_by_hand_is_written_checked_and_replayed(run):
    assert run(f"shift write {EXERCISE} -o a.nxd --hand-in --json")["debrief"]["score"] == 100
    assert run("check a.nxd") == "a.nxd: ok\n"
    assert "08:00:00 press: beginknop 4" in run("shift show a.nxd --log")
    assert "handed in" in run("shift resume a.nxd -o b.nxd", 2)
    assert "nxtableau shift" in run("run a.nxd", 2)


def test_the_state_of_a_thing_at_a_moment(run, capsys):
    run(f"shift write {EXERCISE} -o a.nxd --until 30s")
    for moment, state in (("5 s", "red"), ("8:00:00", "dark")):
        assert main(["shift", "replay", "a.nxd", "--at", moment, "--state", "seinlampje 4"]) == 0
        assert f"seinlampje 4: {state}\n" in capsys.readouterr().out


def test_an_exam_tells_nothing_and_cannot_be_rewound_until_it_is_handed_in(run, tmp_path):
    told = run(f"shift write {EXERCISE} -o a.nxd --mode exam --until 8:01 --log --json")
    assert (told["debrief"], told["ms"]) == (None, 60_000)
    assert {event["kind"] for event in told["log"]} & {"press", "fault"} == {"press"}
    for line in ("shift replay a.nxd --at 5s", "shift resume a.nxd --at 5s -o b.nxd"):
        assert "until it is handed in" in run(line, 2)
    assert run("shift resume a.nxd --hand-in -o a.nxd --json")["mode"] == "exam"

    first = (tmp_path / "a.nxd").read_bytes()
    (tmp_path / "s.yaml").write_text(
        "format: 1\nsteps:\n- press: beginknop 2\n- expect: {seinlampje 2: dark}"
    )
    assert "destroy" in run("shift resume a.nxd --at 5s -o a.nxd", 2)
    again = run("shift resume a.nxd --at 5s --steps s.yaml -o b.nxd --log --json", 1)
    assert (again["mode"], again["log"][-1]["time"], again["log"][-1]["thing"]) == (
        "practice",
        5000,
        "beginknop 2",
    )
    assert again["failures"][0].startswith("s.yaml:4:")
    assert (tmp_path / "a.nxd").read_bytes() == first


def test_a_shift_that_goes_differently_says_where(run, tmp_path):
    run(f"shift write {EXERCISE} -o a.nxd --until 30s")
    path = tmp_path / "a.nxd"
    path.write_text(path.read_text().replace('[500, "press", "eindknop 14"', '[500, "press", "eindknop 12"'))
    for line, status in (("check a.nxd", 1), ("shift replay a.nxd", 1), ("shift resume a.nxd -o b.nxd", 2)):
        assert "(0.5 s). Recorded: press: eindknop 12. Now: press: eindknop 14." in run(line, status)
    assert "press: eindknop 12" in run("shift show a.nxd --log")
    path.write_text("{")
    assert "damaged" in run("a.nxd", 2)
