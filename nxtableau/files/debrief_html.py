"""The debrief as one page that needs nothing else. It is built of tables, which Qt can show as well."""

from collections.abc import Iterable
from datetime import datetime
from html import escape
from pathlib import Path

from nxtableau.files.debrief_chart import SEVERITY_COLOURS, chart_svg
from nxtableau.files.output import write_file
from nxtableau.training.examiner.debrief import MODE_NAMES, SEVERITY_NAMES, Debrief, Finding, GoalState
from nxtableau.training.examiner.text import Text
from nxtableau.units import clock_text

_PASSED, _FAILED = "#1b6b34", "#b3261e"
_STYLE = """
body { font-family: "Segoe UI", "DejaVu Sans", sans-serif; color: #1c2330; background: #fff; }
main { display: block; max-width: 60em; margin: 2em auto; padding: 0 1em; }
h1 { color: #003082; margin-top: 0; margin-bottom: 6px; }
h2 { color: #003082; margin-top: 26px; margin-bottom: 8px; }
table { border-collapse: collapse; }
td { vertical-align: top; }
td.row { border-bottom: 1px solid #dde1e7; }
tr { break-inside: avoid; }
svg { width: 100%; }
.soft { color: #5a6473; }
* { print-color-adjust: exact; }
"""
_KIND_COLOURS = {"fault": "#8a6d00", "finding": _FAILED, "goal": "#003082", "train": "#5a6473"}
_CHART_KEY = Text(
    "Lijnen zijn treinen, gele balken storingen, en de nummers verwijzen naar de bevindingen.",
    "Lines are trains, yellow bars are faults, and the numbers refer to the findings.",
)


def write_html(path: Path, debrief: Debrief, language: str) -> None:
    """Raises Refused."""
    write_file(path, debrief_html(debrief, language).encode("utf-8", "replace"))


def debrief_html(debrief: Debrief, language: str, chart_image: str | None = None) -> str:
    """`chart_image` is the source of a picture to show in place of the inline chart."""
    return _Page(debrief, language).html(chart_image)


def _table(rows: Iterable[Iterable[str]], *widths: int) -> str:
    """The last column takes the width that is left."""
    sizes = [*(f' width="{width}%"' for width in widths), ""]
    lines = (
        "".join(f'<td class="row"{size}>{cell}</td>' for size, cell in zip(sizes, row, strict=True))
        for row in rows
    )
    body = "\n".join(f"<tr>{line}</tr>" for line in lines)
    return f'<table width="100%" cellspacing="0" cellpadding="5">{body}</table>'


def _coloured(colour: str, html: str) -> str:
    return f'<span style="color: {colour}">{html}</span>'


class _Page:
    def __init__(self, debrief: Debrief, language: str) -> None:
        self._debrief = debrief
        self._language = "nl" if language.startswith("nl") else "en"

    def _say(self, text: Text) -> str:
        return escape(text.get(self._language))

    def _word(self, dutch: str, english: str) -> str:
        return self._say(Text(dutch, english))

    def _time(self, time: int | None) -> str:
        return "" if time is None else clock_text(self._debrief.start + time)

    def html(self, chart_image: str | None) -> str:
        debrief = self._debrief
        chart = f'<img src="{escape(chart_image)}">' if chart_image else chart_svg(debrief, self._language)
        sections = (
            (self._word("Doelen", "Goals"), self._goals()),
            (self._word("Bevindingen", "Findings"), self._findings()),
            (
                self._word("Tijd-wegdiagram", "Time-distance chart"),
                f'<p>{chart}</p><p class="soft">{self._say(_CHART_KEY)}</p>',
            ),
            (self._word("Verloop", "Timeline"), self._timeline()),
        )
        body = "\n".join(f"<h2>{heading}</h2>\n{content}" for heading, content in sections if content)
        return (
            f'<!DOCTYPE html>\n<html lang="{self._language}"><head><meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{escape(debrief.exercise)}</title><style>{_STYLE}</style></head>\n"
            f"<body><main>{self._head()}\n{body}</main></body></html>\n"
        )

    def _head(self) -> str:
        debrief = self._debrief
        facts = (
            f"{datetime.fromisoformat(debrief.taken):%d-%m-%Y %H:%M}",
            self._say(MODE_NAMES[debrief.mode]),
            f"{escape(debrief.layout)} ({escape(debrief.panel)})",
            f"{self._time(0)} - {self._time(debrief.duration)}",
            f"hints: {debrief.hints}",
            f"seed: {debrief.seed}",
        )
        verdict = (
            self._word("Geslaagd", "Passed") if debrief.passed else self._word("Niet geslaagd", "Not passed")
        )
        colour = _PASSED if debrief.passed else _FAILED
        trainee = f"<b>{escape(debrief.trainee)}</b><br>" if debrief.trainee else ""
        return (
            '<table width="100%" cellspacing="0" cellpadding="14"><tr><td bgcolor="#f2f4f8">'
            f'<span class="soft">{self._word("Nabespreking", "Debrief")}</span>'
            f'<h1>{escape(debrief.exercise)}</h1>{trainee}<span class="soft">{" · ".join(facts)}</span></td>'
            f'<td width="22%" align="center" bgcolor="{colour}" style="color: #fff">'
            f'<span style="font-size: 34pt"><b>{debrief.score}</b></span><br><b>{verdict}</b><br>'
            f"{self._word('nodig', 'needed')}: {debrief.pass_mark} / 100</td></tr></table>"
        )

    def _goals(self) -> str:
        met = _coloured(_PASSED, f"<b>{self._word('gehaald', 'met')}</b>")
        missed = _coloured(_FAILED, f"<b>{self._word('gemist', 'missed')}</b>")
        rows = [
            (met if goal.state is GoalState.MET else missed, self._time(goal.time), self._say(goal.text))
            for goal in self._debrief.goals
        ]
        return _table(rows, 14, 11) if rows else ""

    def _findings(self) -> str:
        rows = [self._finding(number, finding) for number, finding in enumerate(self._debrief.findings, 1)]
        return _table(rows, 14, 11) if rows else f"<p>{self._word('Geen.', 'None.')}</p>"

    def _finding(self, number: int, finding: Finding) -> tuple[str, ...]:
        severity = f"<b>{number}. {self._say(SEVERITY_NAMES[finding.severity])}</b>"
        article = (
            f' <span class="soft">B-voorschrift VI, {escape(finding.article)}</span>'
            if finding.article
            else ""
        )
        return (
            f"{_coloured(SEVERITY_COLOURS[finding.severity], severity)}<br>"
            f"-{finding.points} {self._word('punten', 'points')}",
            self._time(finding.time),
            f"<b>{self._say(finding.title)}</b>{article}<br>{self._say(finding.done)}<br>"
            f"<i>{self._word('Zo hoort het', 'What to do')}:</i> {self._say(finding.should)}",
        )

    def _timeline(self) -> str:
        rows = [
            (
                self._time(moment.time),
                _coloured(_KIND_COLOURS.get(moment.kind, "#1c2330"), self._say(moment.text)),
            )
            for moment in self._debrief.timeline
        ]
        return _table(rows, 14) if rows else ""
