"""Damages files at random and reads them: python -m tests.files.fuzz [--minutes N] [--seed N] [KIND...]

However a file is damaged, it must either be refused with a message, or open and work.
"""

import argparse
import random
import re
import shutil
import signal
import sys
import tempfile
import time
import traceback
import zipfile
from collections import Counter
from contextlib import contextmanager
from functools import cache
from itertools import count
from pathlib import Path

from nxtableau.files import library, results, shifts
from nxtableau.files.debrief_html import debrief_html
from nxtableau.files.problems import BadFile
from nxtableau.files.progress import Progress
from nxtableau.files.scenario import load
from nxtableau.files.ts2.convert import import_ts2
from nxtableau.names import Refused
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from nxtableau.training.shift import Shift
from nxtableau.units import MINUTE
from tests.files import large
from tests.files.mutations import damage, damage_archive
from tests.support import ROOT

HANG = 30  # s of processor time for one file
SAMPLES = sorted(path for path in (ROOT / "tests/samples").rglob("*") if path.is_file())


def _read_yaml(path):
    scenario = load(path)
    RouteMap(scenario.plan).routes(500)
    shift = Shift(scenario, play_steps=True)
    shift.box.advance(3 * MINUTE)
    debrief_html(shift.examiner.hand_in(), "nl")


def _read_ts2(path):
    Box(import_ts2(path).plan).advance(MINUTE)


def _read_result(path):
    progress = Progress(path.parent)
    for trainee in progress.trainees():
        progress.standing(trainee)
    debrief = results.load_result(path)
    debrief_html(debrief, "nl").encode()
    results.write_csv(path.with_suffix(".csv"), [debrief])


def _read_shift(path):
    saved = shifts.load_shift(path)
    if saved.debrief:
        debrief_html(saved.debrief, "nl").encode()
    shifts.replay_of(saved, path).run()


READERS = {
    ".yaml": _read_yaml,
    ".json": _read_ts2,
    ".ts2": _read_ts2,
    ".nxr": _read_result,
    ".nxd": _read_shift,
}


@cache
def sources():
    """For each kind of file, its suffix and the sound ones to start from."""
    paths = [*SAMPLES, *library.layouts().values(), *library.exercises().values()]
    paths += sorted(ROOT.glob("tests/scenarios/**/*.yaml"))
    found = {}
    for path in paths:
        kind, data = path.suffix[1:], path.read_bytes()
        if kind == "yaml":
            kind = "exercise" if b"\ngoals:" in data else "scenario" if b"\nlayout:" in data else "layout"
            data = _with_full_path(data, path.parent)
        found.setdefault(kind, (path.suffix, []))[1].append(data)
    simulations = [large.ts2_line(loops).encode() for loops in (1, 3)]
    methods = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2)
    archives = [large.zipped(simulations[0], method) for method in methods]
    return found | {"json": (".json", simulations), "ts2": (".ts2", archives)}


def _with_full_path(data, folder):
    return re.sub(rb"(?<=\nlayout: )\S+\.yaml", lambda name: bytes(folder / name[0].decode()), data)


def attempt(kind, seed, folder):
    """Whether the file of this seed opens. It stays in the folder; a crash or a hang is raised."""
    chance = random.Random(f"{kind} {seed}")
    suffix, files = sources()[kind]
    # Small files come more often, as they take less time.
    (data,) = chance.choices(files, [1 / max(len(file), 2000) for file in files])
    path = folder / f"damaged{suffix}"
    path.write_bytes((damage_archive if kind == "ts2" else damage)(data, chance))
    try:
        with _watchdog():
            READERS[suffix](path)
    except (BadFile, Refused) as refusal:
        assert str(folder) in str(refusal) or str(ROOT) in str(refusal), "a refusal names its file"
        return False
    return True


class Hang(BaseException):
    """No reader can catch it by mistake."""


@contextmanager
def _watchdog():
    def bark(*_):
        raise Hang

    if not hasattr(signal, "setitimer"):  # Windows
        yield
        return
    usual = signal.signal(signal.SIGVTALRM, bark)
    signal.setitimer(signal.ITIMER_VIRTUAL, HANG)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, usual)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kinds", nargs="*", metavar="KIND", help=f"of: {', '.join(sources())}")
    parser.add_argument("--minutes", type=float, default=5)
    parser.add_argument("--seed", type=int, default=random.randrange(10**9), help="of the first file")
    arguments = parser.parse_args()
    if unknown := set(arguments.kinds) - set(sources()):
        parser.error(f"there is no kind {', '.join(unknown)}")
    folder, end = Path(tempfile.mkdtemp(prefix="fuzz-")), time.monotonic() + 60 * arguments.minutes
    spent = dict.fromkeys(arguments.kinds or sources(), 0.0)
    outcomes, places = {kind: Counter() for kind in spent}, set()
    (work := folder / "work").mkdir()
    for seed in count(arguments.seed):
        kind, started = min(spent, key=spent.get), time.process_time()
        try:
            outcomes[kind]["opened" if attempt(kind, seed, work) else "refused"] += 1
        except (Exception, Hang) as error:
            outcomes[kind]["FAILED"] += 1
            if (place := str(traceback.extract_tb(error.__traceback__)[-1])) not in places:
                places.add(place)
                suffix = sources()[kind][0]
                kept = shutil.copy(work / f"damaged{suffix}", folder / f"{kind}-{seed}{suffix}")
                print(f"{kept}; again with: {kind} --seed {seed} --minutes 0", flush=True)
                traceback.print_exception(error, limit=-4)
        spent[kind] += time.process_time() - started
        if time.monotonic() > end:
            break
    for kind, counts in outcomes.items():
        print(f"{kind}: {', '.join(f'{n} {outcome}' for outcome, n in sorted(counts.items()))}")
    shutil.rmtree(work if places else folder)
    return bool(places)


if __name__ == "__main__":
    sys.exit(main())
