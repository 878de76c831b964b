"""Result files, and a folder of them as one table."""

import csv
import io
import json
import os
import re
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

from msgspec import to_builtins

from nxtableau.files.output import cell, write_file
from nxtableau.files.plain_json import read_json
from nxtableau.files.problems import BadFile, Report
from nxtableau.files.typed_data import MISFITS, built
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import MODE_NAMES, Debrief, GoalState, Severity
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE

FORMAT = 1
SUFFIX = ".nxr"
PATTERN = "*.[nN][xX][rR]"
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
    write_file(path, json.dumps({"format": FORMAT, **to_builtins(debrief)}).encode())


def load_result(path: Path) -> Debrief:
    """Raises Refused."""
    remedy = "Save it again from the debrief."
    try:
        data = read_json(Report(path), f"It is damaged, or is not a result. {remedy}")
        if (version := built(int, data["format"])) <= FORMAT:
            debrief = built(Debrief, data)
            datetime.fromisoformat(debrief.taken)
            return debrief
    except BadFile as bad:
        raise Refused(f"'{path}': {bad.problems[0].text}") from None
    except MISFITS:
        raise Refused(f"'{path}' is damaged, or is not a result. {remedy}") from None
    raise Refused(
        f"'{path}' has format {version}, and this nxtableau reads up to format {FORMAT}. "
        "Install a newer nxtableau."
    )


def read_folder(folder: Path) -> tuple[list[Debrief], list[str]]:
    """The results in it and in its subfolders, oldest first, and what is wrong with the others."""
    debriefs: list[Debrief] = []
    problems: list[str] = []

    def unread(error: OSError) -> None:
        problems.append(
            f"cannot read the folder '{error.filename}' ({error.strerror}). Name one that you can open."
        )

    paths = (Path(inside, name) for inside, _, names in os.walk(folder, onerror=unread) for name in names)
    for path in sorted(path for path in paths if path.match(PATTERN)):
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
