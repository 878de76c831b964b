import json
import subprocess
import sys

import pytest

from nxtableau.cli.main import main

SCENARIO = """\
format: 1
title: Geklemd
layout: waalwijk
steps:
  - fault: {wissel 5A: obstructed}
  - press: beginknop 4
  - press: eindknop 12
  - expect: {why sein 4: wissel running}
  - expect: {why sein 4: not detected}
    within: 10 s
  - expect: {why sein 10 to A2: tegensein}
"""


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "geklemd.yaml"
    path.write_text(SCENARIO)
    return str(path)


def test_the_sentence_comes_first_and_the_chain_beneath(file, capsys):
    assert main(["why", file, "sein", "4"]) == 0
    first, *chain = capsys.readouterr().out.splitlines()
    assert first.startswith("Sein 4 stays red because wissel 5A is not detected reverse (fault on wissel 5A")
    assert {"    4 AGZR down", "    5 RWCR down"} < set(chain)


@pytest.mark.parametrize(
    ("options", "first"),
    [
        (
            ["--practice", "--language", "nl"],
            "Sein 4 blijft rood, want wissel 5A heeft geen controle in de omgelegde stand.",
        ),
        (["sein 4", "--at", "0.2 s"], "Sein 4 stays red because no route has been asked from it."),
        (["sein 4", "--at", "8:00:02"], "Sein 4 stays red because wissel 5A is still running (6 s to go)."),
        (["sein 10", "--to", "a2"], "Sein 10 stays red because a route from sein 4 is set against it."),
    ],
)
def test_options(file, capsys, options, first):
    assert main(["why", file, *options]) == 0
    assert capsys.readouterr().out.splitlines()[0] == first


def test_json(file, capsys):
    main(["why", file, "sein 4", "--json"])
    answer = json.loads(capsys.readouterr().out)
    assert answer["route"] == {"begin": "4", "end": "12"}
    (cause,) = answer["causes"]
    assert cause["kind"] == "not detected"
    assert cause["chain"][-1] == {
        "name": "controle 5A R",
        "relay": False,
        "up": False,
        "contact": {"circuit": "5 RWPR", "front": True, "closed": False},
    }


@pytest.mark.parametrize(
    ("words", "remedy"),
    [
        (["sein 44"], "Did you mean 'sein 4'"),
        (["sein 4", "--to", "A16"], "Choose from: 12, 14"),
        (["wissel 5", "--to", "14"], "such as sein 4 to 14"),
        (["sein 4", "--to", "14", "--way", "fast"], "NORM"),
        (["sein 4", "--at", "7:59"], "from 08:00:00 on"),
        (["sein 4", "--at", "soon"], "10 s"),
        ([], "Name a thing"),
    ],
)
def test_a_wrong_question_gets_a_remedy(capsys, words, remedy):
    assert main(["why", "waalwijk", *words]) == 2
    assert remedy in capsys.readouterr().err


def test_a_scenario_fails_on_the_wrong_cause(file, tmp_path, capsys):
    assert main(["run", file]) == 0
    (tmp_path / "geklemd.yaml").write_text(SCENARIO.replace("not detected", "occupied"))
    assert main(["run", file]) == 1
    assert "saw why sein 4: not detected" in capsys.readouterr().out


def test_nothing_of_it_is_loaded_before_the_first_question():
    start = "import sys, nxtableau.cli.main, nxtableau.gui.window.main_window"
    code = f"{start}; print(*(m for m in sys.modules if 'training.why' in m or 'why.sheet' in m), end='')"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout == b""
