"""Result files, and a folder of them as one table."""

import csv
import io
import json
import math
import re
import types
from collections.abc import Iterable
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import Any, get_args, get_origin

import attrs

from nxtableau.files.output import cell, write_file
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import MODE_NAMES, Debrief, GoalState, Severity
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE

FORMAT = 1
SUFFIX = ".nxr"
_MOST_BYTES = 50_000_000
_COLUMNS = (
    *(Text("Cursist", "Trainee"), Text("Oefening", "Exercise"), Text("Datum", "Date"), Text("Wijze", "Mode")),
    *(
        Text("Tableau", "Panel"),
        Text("Seed"),
        Text("Score"),
        Text("Cesuur", "Pass mark"),
        Text("Geslaagd", "Passed"),
    ),
    *(
        Text("Minuten", "Minutes"),
        Text("Hints"),
        Text("Doelen gehaald", "Goals met"),
        Text("Doelen", "Goals"),
    ),
    *(Text("Opmerkingen", "Remarks"), Text("Fouten", "Faults"), Text("Gevaarlijk", "Dangerous")),
    *(Text("Ongevallen", "Accidents"), Text("Artikelen", "Articles")),
)


def result_name(debrief: Debrief) -> str:
    """A file name that every system takes, whatever was typed."""
    parts = (debrief.taken.replace(":", ""), debrief.trainee[:40], debrief.name[:40])
    return "_".join(re.sub(r"[^\w-]+", "-", part).strip("-") for part in parts if part) + SUFFIX


def save_result(path: Path, debrief: Debrief) -> None:
    write_file(path, json.dumps({"format": FORMAT, **attrs.asdict(debrief)}).encode())


def load_result(path: Path) -> Debrief:
    """Raises Refused."""
    try:
        with path.open("rb") as file:
            data = json.loads(file.read(_MOST_BYTES))
        version = _built(int, data["format"])
        if version <= FORMAT:
            debrief: Debrief = _built(Debrief, data)
            datetime.fromisoformat(debrief.taken)
            return debrief
    except OSError as error:
        raise Refused(f"cannot read '{path}' ({error.strerror}). Check the name and the folder.") from None
    except (ValueError, KeyError, TypeError, RecursionError, OverflowError):
        raise Refused(f"'{path}' is damaged, or is not a result. Save it again from the debrief.") from None
    raise Refused(f"'{path}' was written by a newer nxtableau. Update the program to read it.")


def _built(kind: Any, data: Any) -> Any:
    """Plain data as the type that is declared for it. Raises TypeError or ValueError if it does not fit."""
    inner = get_args(kind)
    if get_origin(kind) is types.UnionType:
        return None if data is None else _built(inner[0], data)
    if get_origin(kind) is tuple and isinstance(data, list):
        kinds = [inner[0]] * len(data) if inner[-1] is Ellipsis else inner
        return tuple(_built(one, item) for one, item in zip(kinds, data, strict=True))
    if attrs.has(kind):
        return kind(**{field.name: _built(field.type, data[field.name]) for field in attrs.fields(kind)})
    if kind is float and type(data) in (int, float) and math.isfinite(data):
        return float(data)
    if kind is not float and (type(data) is kind or issubclass(kind, StrEnum)):
        return kind(data)
    raise TypeError


def read_folder(folder: Path) -> tuple[list[Debrief], list[str]]:
    """The results in it and in its subfolders, oldest first, and what is wrong with the others."""
    debriefs, problems = [], []
    for path in sorted(folder.rglob(f"*{SUFFIX}")):
        try:
            debriefs.append(load_result(path))
        except Refused as refusal:
            problems.append(str(refusal))
    return sorted(debriefs, key=lambda debrief: debrief.taken), problems


def write_csv(path: Path, debriefs: Iterable[Debrief], language: str = "nl") -> None:
    """As Dutch Excel wants it: semicolons, a decimal comma, and a byte order mark."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";", lineterminator="\r\n")
    writer.writerow(column.get(language) for column in _COLUMNS)
    writer.writerows(_row(debrief, language) for debrief in debriefs)
    write_file(path, text.getvalue().encode("utf-8-sig", "replace"))


def _row(debrief: Debrief, language: str) -> tuple[str | int, ...]:
    articles = dict.fromkeys(finding.article for finding in debrief.findings if finding.article)
    return (
        cell(debrief.trainee),
        cell(debrief.exercise),
        f"{datetime.fromisoformat(debrief.taken):%d-%m-%Y %H:%M}",
        MODE_NAMES[debrief.mode].get(language),
        cell(debrief.panel),
        debrief.seed,
        debrief.score,
        debrief.pass_mark,
        (Text("ja", "yes") if debrief.passed else Text("nee", "no")).get(language),
        f"{debrief.duration / MINUTE:.1f}".replace(".", ","),
        debrief.hints,
        sum(goal.state is GoalState.MET for goal in debrief.goals),
        len(debrief.goals),
        *(sum(finding.severity is severity for finding in debrief.findings) for severity in Severity),
        cell(", ".join(articles)),
    )
