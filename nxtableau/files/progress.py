"""Each trainee's progress. Every attempt is a result file of its own, so a damaged one costs no other."""

from itertools import count
from pathlib import Path

from msgspec import Struct

from nxtableau.files.output import make_folder
from nxtableau.files.results import PATTERN, SUFFIX, load_result, result_name, save_result
from nxtableau.names import Refused, key
from nxtableau.training.examiner.debrief import Debrief, Mode


class Standing(Struct, frozen=True):
    """How far a trainee is with one exercise. Watching it does not count."""

    attempts: int
    best: int
    passed: bool
    exam_passed: bool
    last: str  # as Debrief.taken


class Progress:
    """Names are compared without letter case. `problems` tells which files could not be read last time."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.problems: list[str] = []
        self._read: dict[Path, Debrief] = {}

    def record(self, debrief: Debrief) -> Path:
        """Raises Refused."""
        make_folder(self.folder)
        stem = result_name(debrief).removesuffix(SUFFIX)
        paths = (self.folder / f"{stem}_{number:03}{SUFFIX}" for number in count(1))
        path = next(path for path in paths if not path.exists())
        save_result(path, debrief)
        return path

    def trainees(self) -> list[str]:
        """Whoever worked last comes first."""
        names: dict[str, str] = {}
        for debrief in reversed(self._all()):
            names.setdefault(key(debrief.trainee), debrief.trainee)
        return [name for name in names.values() if name]

    def results(self, trainee: str) -> list[Debrief]:
        """Oldest first."""
        return [debrief for debrief in self._all() if key(debrief.trainee) == key(trainee)]

    def standing(self, trainee: str) -> dict[str, Standing]:
        """By the name of the exercise."""
        attempts: dict[str, list[Debrief]] = {}
        for debrief in self.results(trainee):
            if debrief.mode is not Mode.WATCH:
                attempts.setdefault(debrief.name, []).append(debrief)
        return {
            name: Standing(
                attempts=len(tries),
                best=max(one.score for one in tries),
                passed=any(one.passed for one in tries),
                exam_passed=any(one.passed and one.mode is Mode.EXAM for one in tries),
                last=tries[-1].taken,
            )
            for name, tries in attempts.items()
        }

    def _all(self) -> list[Debrief]:
        known, self._read, self.problems = self._read, {}, []
        for path in sorted(self.folder.glob(PATTERN)):
            try:
                self._read[path] = known.get(path) or load_result(path)
            except Refused as refusal:
                self.problems.append(str(refusal))
        return sorted(self._read.values(), key=lambda debrief: debrief.taken)
