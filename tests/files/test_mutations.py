"""The short run of the fuzzer."""

import itertools
import signal

import pytest

from tests.files import fuzz

ROUNDS = {"layout": 60, "scenario": 20, "exercise": 12, "json": 30, "ts2": 40, "nxr": 60}


@pytest.mark.parametrize("kind", fuzz.sources())
def test_a_damaged_file_opens_or_is_refused(kind, tmp_path):
    opened = [fuzz.attempt(kind, seed, tmp_path) for seed in range(ROUNDS.get(kind, 30))]
    assert not all(opened)


@pytest.mark.parametrize("sample", fuzz.SAMPLES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_the_fuzzer_has_a_reader_for_every_sample(sample):
    assert sample.suffix in fuzz.READERS, "add its reader to tests/files/fuzz.py"


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="Windows has no such timer")
def test_the_fuzzer_notices_a_hang(tmp_path, monkeypatch):
    monkeypatch.setattr(fuzz, "HANG", 0.05)
    monkeypatch.setitem(fuzz.READERS, ".nxr", lambda path: sum(1 for _ in itertools.count()))
    with pytest.raises(fuzz.Hang):
        fuzz.attempt("nxr", 0, tmp_path)
