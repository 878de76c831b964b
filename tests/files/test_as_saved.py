"""However a layout or scenario is saved or typed, it reads the same, or the message names the cause."""

import codecs
import json
import os
import re
import subprocess
import sys
import unicodedata

import pytest
from msgspec import Struct, structs

from nxtableau.files import library
from nxtableau.files.problems import BadFile
from nxtableau.files.results import load_result, read_folder
from nxtableau.files.scenario import load
from nxtableau.names import Refused
from nxtableau.training.shift import Shift
from tests.files import large
from tests.files.test_layout import SMALL
from tests.support import ROOT

LAYOUT = SMALL.replace("Klein", "Café \u2013 één") + (
    "rules: {wissel time: 1.5 s}\ntimetable:\n  trains:\n  - {number: 1, from: W, at: 8:05, speed: 80.5}\n"
)
SCENARIO = """\
format: 1
title: Café \u2013 één
layout: plan.yaml
timetable: layout
events:
  - {at: 8:05, do: [wait: 1.5 s]}
  - between: [1.5 s, 2 min]
    do: {fault: {sectie 1T: shows occupied}, for: 1 s}
goals:
  - {text: Rijden, reach: {sein 2: red}, by: 8:05}
steps:
  - wait: 1.5 s
  - {within: 1.5 s, expect: {sein 2: red}}
"""


def facts(thing):
    """What was read, without where it came from."""
    if isinstance(thing, Struct):
        left_out = ("path", "layout_path", "layout_text") + ("text",) * hasattr(thing, "layout_path")
        return {name: facts(value) for name, value in structs.asdict(thing).items() if name not in left_out}
    if hasattr(thing, "wissel_ends"):
        parts = ("title", "rules", "tracks", "wissels", "signals", "ends", "timetable")
        return [getattr(thing, part) for part in parts]
    return thing


@pytest.fixture
def read(tmp_path):
    folder = tmp_path / "Mijn oefeningen (privé)"
    folder.mkdir()

    def read(scenario=SCENARIO, layout=LAYOUT, save=str.encode):
        (folder / "plan.yaml").write_bytes(save(layout))
        (folder / "les één.yaml").write_bytes(save(scenario))
        return load(folder / "les één.yaml")

    read.folder = folder
    return read


def test_the_reference(read):
    scenario = read()
    (train,) = scenario.timetable.services
    assert (scenario.title, scenario.plan.title) == ("Café \u2013 één",) * 2
    assert (scenario.plan.rules.wissel_time, train.enters, train.speed) == (1500, 300_000, 80.5)
    assert [event.delay for event in scenario.events] == [(300_000, 300_000), (1500, 120_000)]


WAYS = {
    "BOM": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 without BOM": lambda text: text.encode("utf-16-le"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CR LF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "CR CR LF": lambda text: text.replace("\n", "\r\r\n").encode(),
    "mixed line ends": lambda text: text.replace("\n", "\r\n", 3).rstrip().encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "zero-width spaces": lambda text: text.replace(": ", ": \u200b").encode(),
    "1,5 s": lambda text: text.replace(".5", ",5").encode(),
    "1,5s": lambda text: text.replace(".5 s", ",5s").encode(),
    "1.5s": lambda text: text.replace(".5 s", ".5s").encode(),
    "08:05": lambda text: text.replace("8:05", "08:05").encode(),
    "08.05": lambda text: text.replace("8:05", "08.05").encode(),
    "8.05 uur": lambda text: text.replace("8:05", "8.05 uur").encode(),
    "format 1.0": lambda text: text.replace("format: 1", "format: 1.0").encode(),
    "curly quotes": lambda text: re.sub(r"(Café.*|8:05|sein 2)", "\u201c\\1\u201d", text).encode("cp1252"),
    "single curly quotes": lambda text: re.sub(r"(Café.*|8:05|sein 2)", "\u2018\\1\u2019", text).encode(),
}


@pytest.mark.parametrize("way", WAYS)
def test_the_same_however_it_is_saved(read, way):
    assert facts(read(save=WAYS[way])) == facts(read())


@pytest.mark.parametrize("case", [str.upper, str.title])
def test_the_same_in_other_letter_case(read, case):
    changed = read(save=lambda text: case(text).encode())
    assert repr(facts(changed)).lower() == repr(facts(read())).lower()
    assert Shift(changed, play_steps=True).run() == []


@pytest.mark.parametrize("name", library.layouts())
def test_bundled_layouts_with_every_other_line_in_capitals(name, tmp_path):
    lines = library.layouts()[name].read_text("utf-8").splitlines()
    (tmp_path / "a.yaml").write_text(
        "\n".join(x.upper() if n % 2 else x for n, x in enumerate(lines)), "utf-8"
    )
    changed, usual = (facts(load(path).plan) for path in (tmp_path / "a.yaml", library.layouts()[name]))
    assert repr(changed).lower() == repr(usual).lower()


@pytest.mark.parametrize("name", ["010", "9.30", "12:30", "no", "off", "null", "1e3"])
def test_names_stay_as_they_were_typed(read, name):
    layout = LAYOUT.replace("  2: {", f"  {name}: {{").replace("section: 1T", f"section: {name}")
    scenario = SCENARIO.replace("sein 2", f"sein {name}").replace("1T", name)
    found = read(scenario, layout.replace("number: 1", f"number: {name}"))
    assert (list(found.plan.signals), found.timetable.services[0].number) == ([name], name)
    assert name in found.plan.sections
    assert Shift(found, play_steps=True).run() == []


@pytest.mark.parametrize("written", ["Eén map\\plan.yaml", "EÉN MAP/Plan.YAML", "eén map/plan.yaml"])
def test_a_layout_in_a_folder_as_another_system_names_it(read, written):
    (folder := read.folder / unicodedata.normalize("NFD", "Eén map")).mkdir()
    (folder / "plan.yaml").write_text(SMALL)
    assert read(SCENARIO.replace("plan.yaml", written)).plan.title == "Klein"


def test_the_same_under_any_locale(read):
    """Where a locale is not installed, Python falls back on plain ASCII, which is harder still."""
    read(save=lambda text: text.replace(".5", ",5").encode("cp1252"))
    code = (
        "import contextlib, locale, sys; from nxtableau.cli.main import main\n"
        "with contextlib.suppress(locale.Error): locale.setlocale(locale.LC_ALL, '')\n"
        "sys.exit(main(['run', '--json', sys.argv[1]]))"
    )
    for name in ("nl_NL.UTF-8", "en_US.UTF-8"):
        environment = os.environ | {"LC_ALL": name, "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        words = [sys.executable, "-c", code, read.folder / "les één.yaml"]
        done = subprocess.run(words, env=environment, cwd=ROOT, capture_output=True, check=True)
        (result,) = json.loads(done.stdout)["results"]
        assert (result["title"], result["ms"]) == ("Café \u2013 één", 1500)


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("\u201cLes 1: storing, #2\u201d", "Les 1: storing, #2"),
        ("\u201eLes 1\u201d", "Les 1"),
        ("\u2018z\u2019n trein\u2019", "z\u2019n trein"),
        ("\u201ca\u201d en \u201cb\u201d", "\u201ca\u201d en \u201cb\u201d"),
        ("Om 8:05, na 1,5 s", "Om 8:05, na 1,5 s"),
        ("Les 1 # 2 volgt", "Les 1"),
    ],
)
def test_a_title_as_it_was_meant(read, typed, title):
    assert read(SCENARIO.replace("Café \u2013 één", typed)).title == title


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("  - wait", "\t- wait", 12, "has a tab"),
        ("    do: {f", "\tdo: {f", 8, "has a tab"),
        ("Café", "Les 1: café", 2, "has a colon"),
        ("Café", "Les 1: \u201ccafé\u201d", 2, "has a colon"),
        ("één", "één:", 2, "has a colon"),
        ("één", "één\n  let op: twee", 3, "has a colon"),
        ("Café", "\u201cLes: 1", 2, "curly quotes"),
        ("steps:", "Title: twee\nsteps:", 11, "'Title' is repeated from line 2"),
        ("for: 1 s", "for: 1 s, for: 2 s", 8, "'for' is repeated"),
        ("  - wait", "  \u2013 wait", 12, "dash or bullet"),
        ("Café", "'s Nachts", 2, "apostrophe"),
        ("Café", "[Les 1] café", 2, "the [ that begins"),
        ("format: 1", "format: 2\n\tnew: !", 1, "has format 2, and"),
        ("format: 1", "format: 1.1", 1, "has format 1.1, and"),
        # Each of these would otherwise lose something without a word.
        ("één", "één #2", 2, "from the # on"),
        ("Café", "&Co", 2, "leave '&Co' out"),
        ("Café", "!Let op", 2, "tags"),
        ("Rijden", "Rijden, dan stoppen", 10, "text with a comma needs quotes"),
        ("steps:", "stappen: []\nsteps:", 11, "'stappen' is not a key"),
        ("steps:", "---\nsteps:", 12, "second document"),
        ("wait: 1.5 s\n", "wait: 1.500 ms\n", 12, "two ways"),
    ],
)
def test_the_message_names_the_cause(read, old, new, line, words):
    assert old in SCENARIO
    with pytest.raises(BadFile) as caught:
        read(SCENARIO.replace(old, new))
    assert [(problem.line, words in problem.text) for problem in caught.value.problems] == [(line, True)]


def test_aliases_and_merged_keys(read):
    layout = LAYOUT.replace("  O: {", "  O: &O {").replace("kind: buffer stop", "<<: *O")
    end = read(layout=layout).plan.ends["K"]
    assert (end.at, end.kind) == ((8, 2), "exit")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_result_that_went_through_an_editor(tmp_path, encoding):
    text = json.dumps(json.loads(large.result(trainee="José")), indent=1, ensure_ascii=False)
    (tmp_path / "A.NXR").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    debriefs, problems = read_folder(tmp_path)
    assert ([debrief.trainee for debrief in debriefs], problems) == (["José"], [])


def test_a_newer_result_is_refused_by_its_format(tmp_path):
    (tmp_path / "a.nxr").write_text('{"format": 7}')
    with pytest.raises(Refused, match="has format 7"):
        load_result(tmp_path / "a.nxr")
