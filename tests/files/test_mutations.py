"""The short run of the fuzzer."""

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
