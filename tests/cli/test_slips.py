"""What an instructor gets wrong at first, and what he is then told."""

import json
import os
from pathlib import Path

import pytest

from nxtableau.cli.main import main

LAYOUT = """\
format: 1
title: Sint-Odiliënberg
abbreviation: Soë
onderpost: yes
tracks:
  - {from: [30, 3], to: [25, 3], section: no, length: 1200 m}
  - {from: [25, 3], to: [18, 3], section: 010T, length: 70 m}
  - {from: [23, 3], via: [20, 6], to: [18, 6], section: 010T, length: 50 m}
  - {from: [18, 3], to: [8, 3], section: Één, length: 300 m}
wissels:
  010: {at: [23, 3]}
signals:
  9.30: {at: [25, 3], facing: left}
ends:
  Liège: {at: [30, 3], kind: both ways}
  off: {at: [8, 3], kind: buffer stop}
  10: {at: [18, 6], kind: buffer stop}
"""


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.yaml").write_text(LAYOUT, encoding="utf-8")

    def ran(line, status=2):
        assert main(line.split()) == status
        return "".join(capsys.readouterr())

    return ran


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("Één", "CT", 9, "section CT"),
        ("Één", "010", 9, "section 010"),
        ("Soë", "HP", 4, "station HP"),
        ("70 m}", "70 m},", 7, "Remove the comma"),
        ("- {from: [25", "{from: [25", 7, "dash and a space"),
        ("- {from: [25", "-{from: [25", 7, "dash and a space"),
        ("{at: [23, 3]}", "{at: [23; 3]}", 11, "not a point"),
    ],
)
def test_one_slip_gives_one_message_at_its_own_line(run, old, new, line, words):
    Path("b.yaml").write_text(LAYOUT.replace(old, new), encoding="utf-8")
    (said,) = run("check b.yaml").splitlines()
    assert said.startswith(f"b.yaml:{line}: ")
    assert words in said


def test_an_element_that_lost_its_indentation(run):
    Path("b.yaml").write_text(LAYOUT.replace("  9.30:", "9.30:"), encoding="utf-8")
    assert "indent it" in run("check b.yaml")


def test_the_ending_that_windows_hides(run):
    assert run("check a", 0) == "a: ok\n"
    Path("a.yaml").rename("a.yaml.txt")
    assert "'a.yaml.txt'" in run("check a.yaml")


@pytest.mark.parametrize(
    "command", ["why a.yaml 9.30 --json --at", "shift write a.yaml -o a.nxd --json --until"]
)
def test_every_command_reads_a_moment_alike(run, command):
    assert json.loads(run(f"{command} 8u05", 0))["ms"] == 300_000
    assert "before this shift begins" in run(f"{command} 7:00")
    assert "8:05:30) or a time since the start (90 s" in run(f"{command} 90")


def test_a_file_that_is_no_whole_shift(run):
    run("shift write a.yaml -o a.nxd", 0)
    whole = Path("a.nxd").read_text()
    for text, words in (
        ("", "is empty"),
        (whole[:300], "cut short"),
        (LAYOUT, "not a saved shift"),
        (whole.replace('"format": 1', '"format": 1.1'), "has format 1.1"),
        (whole.replace("facing: left", "facing: lft"), "'nxtableau shift show'"),
    ):
        Path("b.nxd").write_text(text, encoding="utf-8")
        assert words in run("shift replay b.nxd")


def test_a_free_shift_says_that_it_is_not_handed_in(run):
    assert "not handed in" in run("shift write a.yaml -o a.nxd --hand-in", 0)


def test_a_folder_that_is_not_there(run):
    assert "Make the folder" in run("shift write a.yaml -o weg/a.nxd")
    assert "cannot read the folder 'weg'" in run("results weg -o a.csv")


def test_results_says_that_it_leaves_out_saved_shifts(run):
    run("shift write a.yaml -o a.nxd", 0)
    assert "saved shifts" in run("results . -o a.csv")


def test_a_read_only_file_is_not_replaced(run, monkeypatch):
    Path("a.nxd").write_text("eerste")
    Path("a.nxd").chmod(0o444)
    monkeypatch.setattr(os, "access", lambda path, _: path.stat().st_mode & 0o200)  # root may do anything
    assert "read-only" in run("shift write a.yaml -o a.nxd")
    assert Path("a.nxd").read_text() == "eerste"


@pytest.mark.parametrize("command", ["check dicht/a.yaml", "shift show dicht/a.nxd"])
def test_a_file_in_a_folder_that_may_not_be_entered(run, monkeypatch, command):
    def shut(real):
        def tried(path, *more, **options):
            if "dicht" in path.parts[:-1]:
                raise PermissionError(13, "Permission denied")
            return real(path, *more, **options)

        return tried

    for name in ("open", "stat"):
        monkeypatch.setattr(Path, name, shut(getattr(Path, name)))
    assert "cannot read this (Permission denied)" in run(command)
