import codecs

import pytest

from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import load
from nxtableau.training.actions import Action
from nxtableau.training.scenario import Do, Expect, Wait
from tests.support import waalwijk_text

HEAD = "format: 1\ntitle: Eén trein\nlayout: waalwijk\nsteps:\n"


@pytest.fixture
def read(tmp_path):
    def read(data):
        path = tmp_path / "oefening één.yaml"
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
        return load(path)

    return read


def test_names_ignore_case_spaces_and_the_station(read):
    scenario = read(HEAD + "- Press: BEGINKNOP   wwk 4\n- wait: 1,5s\n- expect: {Sein 4: Yellow  flashing}\n")
    assert scenario.steps == (
        Do((Action("press", "beginknop 4"),), 5),
        Wait(1500, 6),
        Expect((("sein 4", "yellow flashing"),), line=7),
    )


@pytest.mark.parametrize("number", ["010", "9.30", "12:30", "no", "off", "null", "1e3"])
def test_values_stay_the_text_that_was_typed(read, number):
    scenario = read(f"{HEAD}- add train: {number}\n  from: A4\n")
    assert scenario.steps[0].actions[0].thing == f"trein {number}"


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("Eén trein", "\u201cEén trein\u201d").encode(),
    ],
)
def test_files_as_editors_save_them(read, save):
    scenario = read(save(HEAD + "- wait: 2 min\n"))
    assert (scenario.title, scenario.steps) == ("Eén trein", (Wait(120_000, 5),))


def test_a_layout_is_found_beside_the_scenario(read, tmp_path):
    (tmp_path / "plan").mkdir()
    (tmp_path / "plan/eigen.yaml").write_text(waalwijk_text("title: Waalwijk", "title: Eigen"))
    assert read("format: 1\nlayout: plan\\eigen.yaml\n").plan.title == "Eigen"


def test_all_mistakes_in_the_steps_come_together(read):
    mistakes = {
        "- pres: beginknop 4": "Did you mean 'press'?",
        "- press: beginknop 5": "no control on this panel called 'beginknop 5'",
        "- press: seinknop 4": "no control on this panel",
        "- pull: eindknop 12": "cannot be pulled",
        "- set: {beginknop 2: up}": "not a position of beginknop 2",
        "- set: wisselsleutel 5": "Write 'set: {wisselsleutel 5: ...}'",
        "- fault: {wissel 7: obstructed}": "no part that can break called 'wissel 7'",
        "- fault: {wissel 3: obstucted}": "Did you mean 'obstructed'?",
        "- fault: {contact 3 NWCR in 4 BGZR: open}": "no contact in the circuit of 4 BGZR",
        "- wait: 10": "with its unit",
        "- expect: {sein 4: blue}": "not a state of sein 4",
        "- expect: {}": "nothing is named",
        "- expect: {trein 12: gone}": "there is no trein 12",
        "- within: 3 s": "needs an 'expect'",
        "- {press: eindknop 8, wait: 1 s}": "a step of its own",
        "- press beginknop 4": "a verb, a colon",
    }
    with pytest.raises(BadFile) as caught:
        read(HEAD + "\n".join(mistakes))
    assert [problem.line for problem in caught.value.problems] == list(range(5, 5 + len(mistakes)))
    for problem, words in zip(caught.value.problems, mistakes.values(), strict=True):
        assert words in problem.text


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "empty"),
        (b"```yaml\nformat: 1\n```", "backticks"),
        ("format: 1\ntitle: Eén\nbriefing: caf".encode() + b"\xe9", ":3: this line has a damaged letter"),
        (b"\x89PNG\r\n\x1a\n\x81\x00", "not a text file"),
        (b"format: 1\nlayout: waalwyk\n", "Did you mean 'waalwijk'?"),
        (b"format: 1\nsteps: " + b"[" * 500 + b"]" * 500, "nested"),
        (
            b"a0: &a0 [x, x, x, x]\n"
            + b"".join(b"a%d: &a%d [*a%d, *a%d, *a%d]\n" % (n + 1, n + 1, n, n, n) for n in range(30)),
            "more than 150000 values",
        ),
    ],
)
def test_a_file_that_is_no_scenario(read, data, words):
    with pytest.raises(BadFile) as caught:
        read(data)
    assert words in str(caught.value)
