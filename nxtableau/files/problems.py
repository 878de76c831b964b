"""Mistakes in users' files."""

from collections.abc import Iterable
from pathlib import Path

from msgspec import Struct

from nxtableau.files.limits import MOST_MISTAKES

_LONGEST = 600  # characters, for a message that quotes a long text


class Problem(Struct, frozen=True):
    path: Path
    line: int
    text: str

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.text}"


class BadFile(Exception):
    """All the mistakes that were found, in the order of their lines."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda p: (str(p.path), p.line))
        super().__init__("\n".join(map(str, self.problems)))


class Report:
    """Gathers one file's mistakes, so that the user sees them together."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.problems: list[Problem] = []
        self.stations: dict[str, str] = {}  # their abbreviations as this file spells them, by key

    def add(self, line: int, text: str) -> None:
        """Raises BadFile once there are more mistakes than anyone would read."""
        if len(text) > _LONGEST:
            text = f"{text[: _LONGEST // 3]} ... {text[-_LONGEST // 2 :]}"
        self.problems.append(Problem(self.path, line, text))
        if len(self.problems) >= MOST_MISTAKES:
            last = max(problem.line for problem in self.problems)
            enough = f"reading stopped after {MOST_MISTAKES} mistakes. Mend these, and check again."
            raise BadFile([*self.problems, Problem(self.path, last, enough)])

    def fatal(self, line: int, text: str) -> BadFile:
        self.add(line, text)
        return BadFile(self.problems)

    def raise_if_any(self) -> None:
        if self.problems:
            raise BadFile(self.problems)
