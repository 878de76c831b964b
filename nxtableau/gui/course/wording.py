"""The examiner's texts in the language of the window, plain and as Qt's rich text."""

from collections.abc import Iterable
from html import escape

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QTextBrowser

from nxtableau.gui.language import current_language
from nxtableau.gui.window import theme
from nxtableau.training.examiner.debrief import SEVERITY_NAMES, Finding, GoalResult, GoalState, Severity
from nxtableau.training.examiner.text import Text
from nxtableau.units import clock_text

translate = QCoreApplication.translate

_MARKS = {
    GoalState.MET: ("\N{CHECK MARK}", theme.GOOD),
    GoalState.MISSED: ("\N{BALLOT X}", theme.ALARM),
}


def said(text: Text) -> str:
    return text.get(current_language())


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def finding_heading(finding: Finding) -> str:
    heading = f"{capital(said(SEVERITY_NAMES[finding.severity]))}: {said(finding.title)}"
    return f"{heading} \N{MIDDLE DOT} B-voorschrift {finding.article}" if finding.article else heading


def sheet(name: str) -> QTextBrowser:
    made = QTextBrowser(openLinks=False)
    made.setTabChangesFocus(True)
    made.setAccessibleName(name)
    made.setProperty("role", "sheet")
    made.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
    return made


def coloured(text: str, colour: str) -> str:
    return f'<span style="color:{colour}">{escape(text)}</span>'


def goals_html(goals: Iterable[GoalResult], start: int) -> str:
    """`start` is the time of day at which the shift began."""
    rows = []
    for goal in goals:
        mark = coloured(*_MARKS.get(goal.state, ("\N{WHITE CIRCLE}", theme.QUIET)))
        time = "" if goal.time is None else coloured(clock_text(start + goal.time), theme.QUIET)
        rows.append(f'<tr><td width="18"><b>{mark}</b></td><td>{escape(said(goal.text))} {time}</td></tr>')
    return f'<table cellspacing="0" cellpadding="2">{"".join(rows)}</table>'


def findings_html(findings: Iterable[Finding], start: int, shown_until: int = -1) -> str:
    """Numbered, as on the chart. One that came before `shown_until` links to its number."""
    parts = []
    for number, finding in enumerate(findings, 1):
        colour = theme.ACCENT if finding.severity is Severity.MINOR else theme.ALARM
        cost = translate("Finding", "{time}, {points} points off")
        cost = cost.format(time=clock_text(start + finding.time), points=finding.points)
        lines = (
            (translate("Finding", "What happened"), finding.done),
            (translate("Finding", "What should be"), finding.should),
        )
        heading = coloured(f"{number}. {finding_heading(finding)}", colour)
        if 0 <= finding.time <= shown_until:
            see = translate("Finding", "See the panel").replace(" ", "&nbsp;")
            heading = f'<a href="#{number}" style="text-decoration:none">{heading}</a>'
            link = f' &nbsp;<a href="#{number}" style="color:{theme.ACCENT}">{see}</a>'
        else:
            link = ""
        parts.append(
            f'<p style="margin:10px 2px 2px 2px"><b>{heading}</b> &nbsp;{coloured(cost, theme.QUIET)}'
            f'{link}</p><table cellspacing="0" cellpadding="2">'
        )
        parts += [
            f'<tr><td width="125">{coloured(name, theme.QUIET)}</td><td>{escape(said(text))}</td></tr>'
            for name, text in lines
        ]
        parts.append("</table>")
    return "".join(parts)
