import json
import subprocess
import sys

import pytest

from nxtableau.cli.main import main
from tests.support import ROOT

ROUTE = ROOT / "tests/acceptance/route"


@pytest.fixture
def scenario(tmp_path):
    def write(*steps):
        path = tmp_path / "proef.yaml"
        path.write_text("format: 1\nlayout: waalwijk\nsteps:\n" + "".join(f"- {step}\n" for step in steps))
        return str(path)

    return write


def test_run_counts_the_files_and_expands_a_pattern(capsys):
    assert main(["run", str(ROUTE / "*.yaml")]) == 0
    assert capsys.readouterr().out.splitlines()[-1] == "10 passed, 0 failed"


@pytest.mark.parametrize(
    ("step", "moment"),
    [
        ("expect: {seinlampje 4: dark}", "0.500"),
        ("{within: 2 s, expect: {seinlampje 4: dark}}", "2.500"),
        ("{during: 2 s, expect: {seinlampje 4: dark}}", "0.500"),
    ],
)
def test_a_failure_gives_file_line_time_expected_and_seen(scenario, capsys, step, moment):
    path = scenario("press: beginknop 4", step)
    assert main(["run", path]) == 1
    *_, failure, total = capsys.readouterr().out.splitlines()
    assert failure.startswith(f"{path}:5: at {moment} s expected seinlampje 4: dark")
    assert failure.endswith("but saw seinlampje 4: red")
    assert total == "0 passed, 1 failed"


def test_during_notices_a_change_that_does_not_last(scenario):
    steps = ("set: {wisselsleutel 3: up}", "{during: 20 s, expect: {relais 3 RWPR: down}}")
    assert main(["run", scenario(*steps)]) == 1


def test_run_as_json(scenario, capsys):
    assert main(["run", "--json", scenario("expect: {sein 4: green}"), "missing.yaml"]) == 2
    report = json.loads(capsys.readouterr().out)
    assert (report["passed"], report["failed"]) == (0, 2)
    assert report["results"][0]["failures"] == [
        {"line": 4, "ms": 0, "expected": "sein 4: green", "seen": "sein 4: red"}
    ]
    assert "no file" in report["results"][1]["errors"][0]["message"]


def test_trace(scenario, tmp_path):
    trace = tmp_path / "uit.csv"
    assert (
        main(
            ["run", scenario("wait: 1 s", "press: beginknop 4", "press: eindknop 12"), "--trace", str(trace)]
        )
        == 0
    )
    lines = trace.read_text().splitlines()
    assert lines[:2] == ["ms,relay,state", "1035,4 GLPR,up"]
    assert "1535,10 AXR,up" in lines


def test_a_trace_that_cannot_be_written_harms_nothing(scenario, tmp_path, capsys):
    path = scenario("wait: 1 s")
    assert main(["run", path, "--trace", str(tmp_path / "no/such.csv")]) == 2
    assert main(["run", path, "--trace", path]) == 2
    assert "cannot write" in capsys.readouterr().err
    assert main(["check", path]) == 0


def test_check(scenario, capsys):
    path = scenario("press: knop 4", "wait: soon")
    assert main(["check", "waalwijk", path]) == 2
    lines = capsys.readouterr().out.splitlines()
    assert [line.split(": ")[0] for line in lines] == ["waalwijk", f"{path}:4", f"{path}:5"]


def test_routes_as_json(capsys):
    assert main(["routes", "waalwijk", "--json"]) == 0
    routes = json.loads(capsys.readouterr().out)
    assert len(routes) == 22
    assert {
        "begin": "4",
        "end": "12",
        "wissels": {"1B": "N", "5A": "R", "5B": "R"},
        "preferred": True,
    } in routes


def test_list_as_json(capsys):
    assert main(["list", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    path = str(ROOT / "layouts/waalwijk/layout.yaml")
    assert {"name": "waalwijk", "title": "Waalwijk", "path": path, "panel": "begin-eindknop"} in found[
        "layouts"
    ]
    assert all({"name", "title", "path", "panel", "layout", "rules"} <= set(e) for e in found["exercises"])


@pytest.mark.parametrize(("suffix", "mark"), [("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")])
def test_render(qapp, tmp_path, suffix, mark):
    before, after = tmp_path / f"before.{suffix}", tmp_path / f"after.{suffix}"
    assert main(["render", "waalwijk", "-o", str(before)]) == 0
    assert main(["render", str(ROUTE / "green.yaml"), "-o", str(after)]) == 0
    assert after.read_bytes().startswith(mark)
    assert after.read_bytes() != before.read_bytes()


def test_run_needs_no_qt(tmp_path):
    blocked = (
        "import sys; sys.modules['PySide6'] = None; from nxtableau.cli.main import main; sys.exit(main())"
    )
    command = [sys.executable, "-c", blocked]
    assert (
        subprocess.run([*command, "run", ROUTE / "green.yaml"], cwd=ROOT, capture_output=True).returncode == 0
    )
    window = subprocess.run([*command, "waalwijk"], cwd=ROOT, capture_output=True, text=True)
    assert (window.returncode, "Qt cannot be loaded" in window.stderr) == (2, True)
