import csv
import json
import re
from xml.etree import ElementTree

import pytest
from msgspec.structs import replace

from nxtableau.cli.main import main
from nxtableau.files.debrief_html import debrief_html
from nxtableau.files.progress import Progress
from nxtableau.files.results import load_result, save_result
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Mode
from tests.support import ROOT
from tests.training.examiner.runs import BY_THE_BOOK, debrief_of

SAMPLE = ROOT / "tests/samples/results-1/result.nxr"
NAME = '=1+1;"<b>José</b>"/..'


@pytest.fixture
def debrief():
    return replace(load_result(SAMPLE), trainee=NAME, exercise="<script>x</script>", duration=90_000)


def test_a_result_comes_back_as_it_was_saved(tmp_path):
    debrief = debrief_of(tmp_path, BY_THE_BOOK)
    save_result(tmp_path / "a.nxr", debrief)
    assert load_result(tmp_path / "a.nxr") == debrief
    places = [metres for _, metres in debrief.trains[0].points]
    assert places == sorted(places)
    assert 1540 < places[-1] < 1900  # two sections of 600 m, the throat, and a platform of 340 m
    assert [(fault.thing, fault.start) for fault in debrief.faults] == [("sein 4", 0)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "newer"),
        ({"score": "9"}, "damaged"),
        ({"findings": [3]}, "damaged"),
        ({"taken": ""}, "damaged"),
    ],
)
def test_a_wrong_file_is_refused(tmp_path, change, message):
    (tmp_path / "a.nxr").write_text(json.dumps(json.loads(SAMPLE.read_bytes()) | change))
    with pytest.raises(Refused, match=message):
        load_result(tmp_path / "a.nxr")


@pytest.mark.parametrize(("language", "heading"), [("nl", "Bevindingen"), ("en", "Findings")])
def test_the_page_stands_alone_and_text_stays_text(debrief, language, heading):
    page = debrief_html(debrief, language)
    assert f"<h2>{heading}</h2>" in page
    assert "II (24)" in page
    assert not re.search(r"<script|<b>José|src=|href=|url\(", page)
    chart = ElementTree.fromstring(page[page.index("<svg") : page.index("</svg>") + 6])
    assert len(chart.findall("{*}polyline")) == len(debrief.trains) > 0
    assert len(chart.findall("{*}circle")) == len(debrief.findings) > 0


def test_a_folder_becomes_a_table_for_dutch_excel(tmp_path, debrief, capsys):
    Progress(tmp_path).record(debrief)
    (tmp_path / "broken.nxr").write_text("{")
    assert main(["results", str(tmp_path), "-o", str(tmp_path / "all.csv")]) == 2
    assert "broken.nxr" in capsys.readouterr().err
    data = (tmp_path / "all.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbfCursist;")
    (row,) = csv.DictReader(data.decode("utf-8-sig").splitlines(), delimiter=";")
    assert (row["Cursist"], row["Minuten"]) == (f"'{NAME}", "1,5")


def test_progress_survives_a_damaged_file(tmp_path, debrief):
    progress = Progress(tmp_path / "new")
    assert progress.trainees() == []
    tries = [(Mode.EXAM, 40), (Mode.PRACTICE, 80), (Mode.WATCH, 100), (Mode.EXAM, 90)]
    paths = [progress.record(replace(debrief, mode=m, score=s, passed=s >= 70)) for m, s in tries]
    paths[-1].write_bytes(b"\xff")
    standing = progress.standing(NAME.upper())[debrief.name]
    assert (standing.attempts, standing.best, standing.passed, standing.exam_passed) == (2, 80, True, False)
    assert (progress.trainees(), len(progress.problems)) == ([NAME], 1)
    assert {path.parent for path in paths} == {tmp_path / "new"}
