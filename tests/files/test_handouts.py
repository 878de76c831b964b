import json
import os
import zipfile
from pathlib import Path

import pytest

from nxtableau.cli.main import main
from nxtableau.files import handouts, library, unpacking
from nxtableau.files.places import data_folder, handouts_folder
from nxtableau.files.scenario import load
from nxtableau.names import Refused

EXERCISE = "format: 1\ntitle: Oefening\nlayout: waalwijk\n"
STATION = library.layouts()["waalwijk"].read_text("utf-8").replace("title: Waalwijk", "title: Elders")


@pytest.fixture(autouse=True)
def own_data(tmp_path, monkeypatch):
    for variable in ("XDG_DATA_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "user"))


@pytest.fixture
def zipped(tmp_path):
    def make(files, method=zipfile.ZIP_DEFLATED):
        with zipfile.ZipFile(tmp_path / "les 3.zip", "w", method) as archive:
            for name, text in files.items():
                archive.writestr(name, text)
        return tmp_path / "les 3.zip"

    return make


def kept_files():
    return sorted(path.relative_to(handouts_folder()).as_posix() for path in handouts_folder().rglob("*.*"))


@pytest.mark.parametrize("layout", ["../layout.yaml", "elders"])
def test_an_exercise_finds_the_station_that_came_with_it(zipped, layout):
    source = zipped(
        {"elders/layout.yaml": STATION, "elders\\exercises\\1.yaml": EXERCISE.replace("waalwijk", layout)}
    )
    handout = handouts.read(source).keep()
    source.unlink()
    assert handouts.kept() == [handout]
    assert [path.name for path in handout.layouts] == ["layout.yaml"]
    assert [load(path).plan.title for path in handout.exercises] == ["Elders"]


def test_only_plain_yaml_files_are_kept_and_come_in_the_order_of_their_numbers(zipped):
    link = zipfile.ZipInfo("link.yaml")
    link.external_attr = 0o120777 << 16
    names = ("10.yaml", "2.YML", "setup.exe", "__MACOSX/._2.yaml", ".git/x.yaml", link)
    handout = handouts.read(zipped(dict.fromkeys(names, EXERCISE))).keep()
    assert kept_files() == ["les 3/10.yaml", "les 3/2.YML"]
    assert [path.stem for path in handout.exercises] == ["2", "10"]


@pytest.mark.skipif(os.name == "nt", reason="making links takes an administrator")
def test_links_in_a_folder_are_not_followed(tmp_path):
    (folder := tmp_path / "les").mkdir()
    (tmp_path / "private.yaml").write_text(EXERCISE)
    (folder / "own.yaml").write_text(EXERCISE)
    (folder / "link.yaml").symlink_to(tmp_path / "private.yaml")
    (folder / "up").symlink_to(tmp_path)
    handouts.read(folder).keep()
    assert kept_files() == ["les/own.yaml"]


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        ({"../out.yaml": ""}, "outside the folder"),
        ({"a\\..\\..\\out.yaml": ""}, "outside the folder"),
        ({"/out.yaml": ""}, "outside the folder"),
        ({"C:/out.yaml": ""}, "Rename it"),
        ({"nul.yaml": ""}, "Rename it"),
        ({"A.yaml": "", "a.yaml": ""}, "twice"),
        ({"a/" * 75 + "b.yaml": ""}, "150 characters"),
        ({"big.yaml": " " * 4_000_001}, "larger than 4 MB"),
        ({f"{n}.yaml": " " * 3_400_000 for n in range(3)}, "10 MB"),
        ({f"{n}.yaml": "" for n in range(301)}, "300 files"),
        ({f"{n}.txt": "" for n in range(5001)}, "5000 files"),
        ({"notes.txt": ""}, "no layouts or exercises"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(zipped, files, complaint):
    with pytest.raises(Refused, match=complaint):
        handouts.read(zipped(files))
    assert not data_folder().exists()


def test_a_method_that_cannot_be_held_to_the_limit_is_refused(zipped):
    with pytest.raises(Refused, match="unusual way"):
        handouts.read(zipped({"a.yaml": EXERCISE}, zipfile.ZIP_BZIP2))


def test_any_damaged_byte_is_refused_or_harmless(zipped):
    source = zipped({"a.yaml": EXERCISE})
    whole, refused = source.read_bytes(), 0
    for place in range(len(whole)):
        source.write_bytes(whole[:place] + bytes([whole[place] ^ 0xFF]) + whole[place + 1 :])
        try:
            assert set(unpacking.read_all(source).values()) <= {EXERCISE.encode()}
        except Refused:
            refused += 1
    assert refused > len(EXERCISE)


def test_a_new_version_replaces_the_old_whole_or_not_at_all(zipped):
    handouts.read(zipped({"old.yaml": EXERCISE})).keep()
    assert not handouts.read(zipped({"old.yaml": EXERCISE})).replaces_another
    with pytest.raises(Refused, match="cannot write"):
        handouts.read(zipped({"a.yaml": EXERCISE, "a.yaml/b.yaml": EXERCISE})).keep()
    assert kept_files() == ["les 3/old.yaml"]
    parcel = handouts.read(zipped({"new.yaml": EXERCISE}))
    assert parcel.replaces_another
    parcel.keep()
    assert kept_files() == ["les 3/new.yaml"]


def test_the_command_line_knows_a_handout_by_name(zipped, capsys, monkeypatch):
    waalwijk = {"waalwijk": library.layouts()["waalwijk"]}
    monkeypatch.setattr(library, "layouts", lambda: waalwijk)  # listing all that is bundled takes long
    monkeypatch.setattr(library, "exercises", dict)
    handouts.read(zipped({"goed.yaml": EXERCISE, "fout.yaml": "format: 1\nlayout: nergens\n"})).keep()
    assert main(["list", "--json"]) == 0
    printed = capsys.readouterr()
    assert json.loads(printed.out)["exercises"][-1]["name"] == "les 3/goed"
    assert "fout.yaml:2" in printed.err
    assert main(["check", "les 3/goed"]) == 0


def test_a_station_is_still_opened_by_its_name_or_its_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("waalwijk/a.yaml", "station/layout.yaml", "les/a.yaml"):
        Path(name).parent.mkdir()
        Path(name).touch()
    typed = ("waalwijk", "station", "les", "les.zip", "les/a.yaml")
    assert list(filter(handouts.is_typed_handout, typed)) == ["les", "les.zip"]
