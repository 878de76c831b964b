"""What lies beyond a limit is refused by that limit's name. tests/benchmarks/files.py measures how fast."""

import json
import tracemalloc
import zipfile

import pytest

from nxtableau.cli.main import main
from nxtableau.files import library, limits
from nxtableau.files.document import read_document
from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import load
from nxtableau.files.ts2.convert import import_ts2
from nxtableau.names import suggestion
from tests.files import large
from tests.support import ROOT

# These take a second each, and meet the same checks as others; the benchmark has them.
SLOW = (
    "many keys",
    "many documents",
    "many curly quotes",
    "many misspelt names",
    "an import that unpacks to 100 MB",
)


@pytest.mark.parametrize("name", [name for name in large.BEYOND if name not in SLOW])
def test_beyond_a_limit(name, tmp_path, capsys):
    suffix, make, words = large.BEYOND[name]
    assert main(large.command(tmp_path, suffix, make())) == 2
    said = "".join(capsys.readouterr())
    assert words in said
    assert f"large{suffix}" in said
    assert len(said) < 2000


def test_reading_stops_after_a_hundred_mistakes(tmp_path):
    (tmp_path / "a.yaml").write_text(large.HEAD + "steps:\n" + "- wait: x\n" * 500)
    with pytest.raises(BadFile) as caught:
        load(tmp_path / "a.yaml")
    assert len(caught.value.problems) == 101
    assert "stopped after 100" in caught.value.problems[-1].text


@pytest.mark.parametrize("name", library.layouts())
def test_there_is_room_for_twenty_times_a_bundled_layout(name):
    def count(value):
        inner = [part for pair in value.pairs() for part in pair] if value.is_mapping else value.data
        return 1 + (0 if isinstance(inner, str) else sum(map(count, inner)))

    root = read_document(library.layouts()[name])
    assert 20 * count(root) < limits.MOST_VALUES
    for listed, most in limits.MOST_LISTED.items():
        assert not root.peek(listed) or 20 * len(root.peek(listed).data) <= most


@pytest.mark.parametrize("ending", ["  for: 1 min\n", "- wait: 1 min\n- repair: sectie 5AT\n"])
def test_a_flicker_that_ends_may_precede_a_long_wait(ending, tmp_path):
    fault = "steps:\n- fault: {sectie 5AT: shows occupied}\n  intermittent: 0.1 s\n"
    (tmp_path / "a.yaml").write_text(f"{large.HEAD}{fault}{ending}- wait: 160 h\n")
    assert load(tmp_path / "a.yaml").steps[-1].time == 160 * 3_600_000


def test_a_flicker_in_an_event_counts_too(tmp_path):
    event = "events:\n- do: {fault: {sectie 5AT: shows occupied}, intermittent: 0.1 s}\n"
    (tmp_path / "a.yaml").write_text(f"{large.HEAD}{event}steps: [wait: 8 h]\n")
    with pytest.raises(BadFile, match=":4: faults would come and go"):
        load(tmp_path / "a.yaml")


def test_an_archive_as_the_ts2_editor_packs_it(tmp_path):
    (tmp_path / "a.ts2").write_bytes(large.zipped(large.ts2_line(1), zipfile.ZIP_BZIP2))
    assert len(import_ts2(tmp_path / "a.ts2").wissels) == 2


def test_an_archive_is_not_unpacked_past_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("nxtableau.files.ts2.archive.MOST_JSON_BYTES", 1000)
    monkeypatch.setattr(limits, "MOST_JSON_BYTES", 1000)
    (tmp_path / "a.ts2").write_bytes(large.zipped(" " * 5_000_000, zipfile.ZIP_BZIP2))
    tracemalloc.start()
    with pytest.raises(BadFile, match="holds more than"):
        import_ts2(tmp_path / "a.ts2")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 4_900_000


def test_an_import_takes_numbers_as_text_and_types_in_any_case(tmp_path):
    simulation = json.loads(large.ts2_line(1))
    for item in simulation["trackItems"].values():
        item.update(maxSpeed="25", __type__=item["__type__"].upper())
    (tmp_path / "a.json").write_bytes(json.dumps(simulation).encode("utf-16"))
    assert max(track.speed for track in import_ts2(tmp_path / "a.json").plan.tracks) == 90


@pytest.mark.parametrize("typed", ["relias 1234 AXR", "relais 1234 AXT"])
def test_a_slip_is_recognised_among_many_names(typed):
    names = [f"relais {number} {kind}" for number in range(3000) for kind in ("AXR", "BGZR")]
    assert suggestion(typed, names) == "Did you mean 'relais 1234 AXR'?"


def test_the_manual_states_each_limit():
    page = (ROOT / "docs/files.md").read_text("utf-8")
    figures = [
        value for name, value in vars(limits).items() if name.startswith("MOST") and "BYTES" not in name
    ]
    for figure in (*limits.MOST_LISTED.values(), *(each for each in figures if isinstance(each, int))):
        assert f"{figure:,}" in page
