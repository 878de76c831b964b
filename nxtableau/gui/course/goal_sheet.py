"""The goals as they stand and the remarks so far, for a trainee who practises."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from nxtableau.gui.course.wording import findings_html, goals_html, sheet
from nxtableau.gui.session import Session


class GoalSheet(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._examiner = session.shift.examiner
        self._start = session.box.timetable.start
        self._shown: object = None
        self.sheet = sheet(self.tr("Goals and remarks"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.sheet)
        self.setFocusProxy(self.sheet)
        session.ticked.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        goals, findings = self._examiner.goals, self._examiner.findings
        if (goals, len(findings)) != self._shown:
            self._shown = goals, len(findings)
            place = self.sheet.verticalScrollBar().value()
            self.sheet.setHtml(goals_html(goals, self._start) + findings_html(findings, self._start))
            self.sheet.verticalScrollBar().setValue(place)
