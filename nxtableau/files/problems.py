"""Mistakes in users' files."""

from collections.abc import Iterable
from pathlib import Path

from attrs import frozen


@frozen
class Problem:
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

    def add(self, line: int, text: str) -> None:
        self.problems.append(Problem(self.path, line, text))

    def fatal(self, line: int, text: str) -> BadFile:
        self.add(line, text)
        return BadFile(self.problems)

    def raise_if_any(self) -> None:
        if self.problems:
            raise BadFile(self.problems)
