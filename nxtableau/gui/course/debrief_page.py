"""The debrief on the screen."""

from collections.abc import Sequence
from functools import partial
from html import escape

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from nxtableau.gui.course.wording import capital, coloured, findings_html, goals_html, said, sheet
from nxtableau.gui.window import theme
from nxtableau.gui.window.card import Choice
from nxtableau.gui.window.widgets import Table, button, label, row, spring
from nxtableau.training.examiner.debrief import FULL_MARKS, MODE_NAMES, Debrief, GoalState
from nxtableau.training.past.timeline import just_before
from nxtableau.units import MINUTE, SECOND, clock_text

_COLOURS = {"finding": theme.ALARM, "fault": theme.ACCENT, "goal": theme.GOOD, "train": theme.QUIET}


class DebriefPage(QWidget):
    """`onward` is where the trainee can go from here; the first stands out.

    The panel can be seen for what happened up to `shown_until`.
    """

    export = Signal(str)  # the suffix of the kind of file
    moment_chosen = Signal(int)

    def __init__(
        self, debrief: Debrief, onward: Sequence[Choice], shown_until: int = -1, *, has_shift: bool = False
    ) -> None:
        super().__init__()
        self._shown_until = shown_until
        self.debrief = debrief
        self.chart: QWidget | None = None
        self.findings, self.goals = sheet(self.tr("Findings")), sheet(self.tr("Goals"))
        self.timeline = self._timeline()
        self.findings.anchorClicked.connect(self._choose_finding)
        self.timeline.itemActivated.connect(self._choose_moment)
        self._chart_tab = QWidget()
        QVBoxLayout(self._chart_tab).setContentsMargins(0, 0, 0, 0)
        self.tabs = QTabWidget()
        self.tabs.addTab(self._assessment(), self.tr("Assessment"))
        self.tabs.addTab(self.timeline, self.tr("Timeline"))
        self.tabs.addTab(self._chart_tab, self.tr("Time-distance chart"))
        self.tabs.currentChanged.connect(self._open_chart)
        texts = {
            "html": self.tr("Save as HTML..."),
            "pdf": self.tr("Save as PDF..."),
            "nxr": self.tr("Save the result..."),
            **({"nxd": self.tr("Save the shift...")} if has_shift else {}),
        }
        self.exports = {kind: button(text, partial(self.export.emit, kind)) for kind, text in texts.items()}
        self.exports["nxr"].setStatusTip(self.tr("A small file to give to your instructor."))
        self.onward = [button(text, do, "" if place else "main") for place, (text, do) in enumerate(onward)]
        layout = QVBoxLayout(self)
        layout.setContentsMargins(24, 14, 24, 6)
        layout.setSpacing(10)
        layout.addLayout(self._heading())
        layout.addWidget(self.tabs, 1)
        layout.addLayout(row(*self.exports.values(), spring(), *reversed(self.onward)))
        self.setFocusProxy(self.findings)

    def _heading(self) -> QHBoxLayout:
        debrief = self.debrief
        minutes, rest = divmod(debrief.duration, MINUTE)
        facts = (
            debrief.trainee,
            capital(said(MODE_NAMES[debrief.mode])),
            debrief.layout,
            debrief.taken.replace("T", " ")[:16],
            f"{minutes} min {rest // SECOND} s",
            self.tr("hints: {count}").format(count=debrief.hints) if debrief.hints else "",
            self.tr("seed {seed}").format(seed=debrief.seed) if debrief.seed else "",
        )
        self.facts = label("  \N{MIDDLE DOT}  ".join(filter(None, facts)), "quiet", wrap=True)
        words = QVBoxLayout()
        words.setSpacing(2)
        words.addWidget(label(debrief.exercise, "subject", wrap=True))
        words.addWidget(self.facts)
        self.score = label(str(debrief.score), "title")
        scale = self.tr("out of {most}\npass mark {mark}").format(most=FULL_MARKS, mark=debrief.pass_mark)
        self.verdict = (
            label(self.tr("Passed"), "passed") if debrief.passed else label(self.tr("Not passed"), "failed")
        )
        heading = QHBoxLayout()
        heading.setSpacing(12)
        heading.addLayout(words, 1)
        for widget in (self.score, label(scale, "quiet"), self.verdict):
            heading.addWidget(widget, alignment=Qt.AlignmentFlag.AlignVCenter)
        return heading

    def _assessment(self) -> QWidget:
        debrief = self.debrief
        met = sum(goal.state is GoalState.MET for goal in debrief.goals)
        goals = self.tr("Goals: {met} of {all} met").format(met=met, all=len(debrief.goals))
        self.goals.setHtml(goals_html(debrief.goals, debrief.start))
        nothing = coloured(self.tr("The examiner has found nothing against the B-voorschrift."), theme.QUIET)
        barred = self.tr(
            "An accident, or a required goal that is missed, fails the exercise whatever the score."
        )
        note = f"<p>{escape(barred)}</p>" if not debrief.passed and debrief.score >= debrief.pass_mark else ""
        found = findings_html(debrief.findings, debrief.start, self._shown_until)
        self.findings.setHtml(note + (found or nothing))
        page = QWidget()
        both = QHBoxLayout(page)
        both.setContentsMargins(0, 10, 0, 0)
        both.setSpacing(18)
        columns = [(goals, self.goals, 2)] if debrief.goals else []
        for heading, view, share in (*columns, (self.tr("Findings"), self.findings, 3)):
            view.document().setDocumentMargin(10)
            column = QVBoxLayout()
            column.setSpacing(6)
            column.addWidget(label(heading, "heading"))
            column.addWidget(view)
            both.addLayout(column, share)
        return page

    def _timeline(self) -> Table:
        kinds = {
            "action": self.tr("panel"),
            "telephone": self.tr("telephone"),
            "train": self.tr("train"),
            "fault": self.tr("fault"),
            "goal": self.tr("goal"),
            "finding": self.tr("finding"),
        }
        table = Table(self.tr("Timeline"), (self.tr("Time"), self.tr("Kind"), self.tr("What happened")))
        moments = self.debrief.timeline
        table.show_rows(
            (clock_text(self.debrief.start + m.time), kinds.get(m.kind, m.kind), capital(said(m.text)))
            for m in moments
        )
        for place, moment in enumerate(moments):
            if item := table.topLevelItem(place):
                item.setForeground(0, QColor(theme.QUIET))
                item.setForeground(1, QColor(_COLOURS.get(moment.kind, theme.TEXT)))
                if moment.kind in ("finding", "fault"):
                    item.setForeground(2, QColor(_COLOURS[moment.kind]))
        return table

    def _choose_finding(self, link: QUrl) -> None:
        self.moment_chosen.emit(just_before(self.debrief.findings[int(link.fragment()) - 1].time))

    def _choose_moment(self, item: QTreeWidgetItem) -> None:
        moment = self.debrief.timeline[self.timeline.indexOfTopLevelItem(item)]
        if 0 <= moment.time <= self._shown_until:
            self.moment_chosen.emit(just_before(moment.time) if moment.kind == "finding" else moment.time)

    def _open_chart(self) -> None:
        if (
            self.tabs.currentWidget() is self._chart_tab
            and not self.chart
            and (layout := self._chart_tab.layout())
        ):
            from nxtableau.gui.course.chart import Chart  # pyqtgraph would double the time to start

            self.chart = Chart(self.debrief)
            layout.addWidget(self.chart)
