"""The manual's examples work, and its links lead somewhere."""

import json
import re
import shlex
import shutil
from xml.etree import ElementTree

import pytest

from nxtableau.cli.main import COMMANDS, main
from nxtableau.files import library
from nxtableau.files.scenario import load
from nxtableau.training.shift import Shift
from tests.files.test_ts2 import passing_loop
from tests.support import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
GUIDES = ["trainee.md", "instructor.md"]
COMMAND_LINE = DOCS / "command-line.md"


def name(page):
    return page.relative_to(ROOT).with_suffix("").as_posix()


def examples(page):
    return re.findall(r"```yaml\n(format: .*?)```", page.read_text("utf-8"), re.DOTALL)


EXAMPLES = [
    pytest.param(page, example, id=f"{name(page)}-{place}")
    for page in PAGES
    for place, example in enumerate(examples(page))
]


def test_the_examples_are_found():
    assert len(EXAMPLES) >= 6


@pytest.mark.parametrize(("page", "example"), EXAMPLES)
def test_example(page, example, tmp_path):
    # An example may use another on its page, which the reader has saved under its title.
    for other in examples(page):
        if title := re.search(r"^title: (\w+)$", other, re.MULTILINE):
            (tmp_path / f"{title[1].lower()}.yaml").write_text(other, encoding="utf-8")
    path = tmp_path / "voorbeeld.yaml"
    path.write_text(example, encoding="utf-8")
    assert Shift(load(path), play_steps=True).run() == []


def section(heading):
    return COMMAND_LINE.read_text("utf-8").split(f"\n## {heading}\n")[1].split("\n## ")[0]


def typed(command):
    """Each example in that command's section: its arguments, and the lines shown under it."""
    (block,) = re.findall(r"```console\n(.*?)```", section(command), re.DOTALL)
    for example in block.split("$ nxtableau ")[1:]:
        line, *shown = example.splitlines()
        yield shlex.split(line), shown


def keys(data):
    """Those of the format itself; the others are names from the layout or the log."""
    if isinstance(data, list):
        return {key for each in data for key in keys(each)}
    if not isinstance(data, dict):
        return set()
    free = ("wissels", "signals", "states", "details")
    return set(data) | keys([value for key, value in data.items() if key not in free])


def help_of(words, capsys):
    with pytest.raises(SystemExit):
        main([*words, "--help"])
    return capsys.readouterr().out


@pytest.fixture
def readers_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for variable in ("XDG_DATA_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "data"))
    (tmp_path / "rijweg.yaml").write_text(examples(COMMAND_LINE)[0], encoding="utf-8")
    passing_loop().save(tmp_path).rename("simulation.json")
    shutil.copytree(ROOT / "tests" / "samples" / "results-1", "klas")
    return tmp_path


@pytest.mark.parametrize("command", COMMANDS)
def test_the_examples_of_a_command(command, readers_folder, capsys, qapp):
    for words, shown in typed(command):
        assert main(words) == 0
        printed = capsys.readouterr().out.splitlines()
        assert [line for line in shown if line not in printed] == []
        if "-o" in words:
            assert (readers_folder / words[words.index("-o") + 1]).stat().st_size


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_has_its_options_and_json_keys_in_the_manual(command, readers_folder, capsys):
    words, _ = next(typed(command))
    parts = [[command, part] for part in ("write", "show", "replay", "resume")] if command == "shift" else []
    offered = {
        option for each in parts or [[command]] for option in re.findall(r"--[a-z-]+", help_of(each, capsys))
    }
    text = section(command)
    named = set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", text))
    assert offered - {"--help", "--panel", "--language", "--json", "--output"} <= named <= offered
    assert ("--json" in offered) == ("\nJSON: " in text)
    if "--json" in offered:
        main([*words, "--json"])
        described = re.findall(r"`(\w+)`", text + section("A debrief in JSON") * ("`debrief`" in text))
        assert keys(json.loads(capsys.readouterr().out)) <= set(described)


def test_the_course_names_every_exercise():
    page = (DOCS / "course.md").read_text("utf-8")
    listed = re.findall(r"^\| `([\w/-]+)` \|", page, re.MULTILINE)
    assert sorted(listed) == sorted(each.removeprefix("waalwijk/") for each in library.exercises())


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links(page):
    for target, heading in re.findall(r"\]\((?!http)([^)#]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists()
        if heading:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]


@pytest.mark.parametrize("guide", GUIDES)
def test_a_guide_has_the_same_sections_and_examples_in_dutch(guide):
    english, dutch = DOCS / guide, DOCS / "nl" / guide
    assert dutch.read_text("utf-8").count("\n## ") == english.read_text("utf-8").count("\n## ")
    assert examples(dutch) == examples(english)


@pytest.mark.parametrize("guide", GUIDES)
@pytest.mark.parametrize(("folder", "tag"), [("", "source"), ("nl", "translation")], ids=["en", "nl"])
def test_what_a_guide_has_in_bold_is_in_the_window(guide, folder, tag):
    shown = {"Taal / Language"}  # the same in both languages, so in no catalogue
    for catalogue in (ROOT / "resources" / "translations").glob("*_nl.ts"):
        texts = (each.text or "" for each in ElementTree.parse(catalogue).iter(tag))
        shown |= {text.replace("&", "").removesuffix("...") for text in texts}
    bold = re.findall(r"\*\*(.+?)\*\*", (DOCS / folder / guide).read_text("utf-8"))
    assert bold
    assert {part for path in bold for part in path.split(" > ")} - shown == set()
