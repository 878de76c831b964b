"""The trainee's telephone."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QTabWidget, QVBoxLayout, QWidget

from nxtableau.gui.session import Session
from nxtableau.gui.telephone.composer import Composer
from nxtableau.gui.telephone.sheets import Sheet
from nxtableau.gui.window.widgets import button, command, unmarked
from nxtableau.training.actions import Action
from nxtableau.training.people.revision import Paper

_ANSWER_KEY = "F9"
_SIDE_BY_SIDE = 760  # px wide


class TelephonePanel(QWidget):
    """`ringing` tells of each change; `is_ringing` is for whoever connects to it later."""

    ringing = Signal(bool)

    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.is_ringing = False
        self._session = session
        self._people = session.box.people
        self._logged = 0
        self._shown: object = None
        self._papers: list[Paper] = []
        self.answer = button("", self.take_call, "main")
        self.answer.setToolTip(self.tr("Answer the telephone ({keys})").format(keys=_ANSWER_KEY))
        self.addAction(command(self, "", self.take_call, _ANSWER_KEY))
        self.composer = Composer(session, "call", self.tr("Call"))
        self.conversation = Sheet(self.tr("Conversation"), session.box)
        self.conversation.setPlaceholderText(self.tr("Choose a person and a message, and press Call."))
        self.logbook = Sheet(self.tr("Logbook"), session.box)
        self.logbook.setPlaceholderText(self.tr("Nothing has been said yet."))
        self.papers = Sheet(self.tr("Papers"), session.box, follows=False)
        self._lay_out()
        self.setFocusProxy(self.composer)
        session.changed.connect(self._refresh)
        self._refresh()

    def sizeHint(self) -> QSize:
        return QSize(420, 230)

    def resizeEvent(self, event: QResizeEvent) -> None:
        wide = event.size().width() >= _SIDE_BY_SIDE
        direction = QBoxLayout.Direction
        self._talk.setDirection(direction.LeftToRight if wide else direction.TopToBottom)
        self._talk.setStretch(0, int(wide))
        self._name_caller()

    def take_call(self) -> None:
        """Answers whoever has rung longest, and gets ready to call him back."""
        party = next(iter(self._people.telephone.ringing), "")
        if party and self._session.act(Action("answer", party)):
            self.tabs.setCurrentIndex(0)
            self.composer.party.pick(party)

    def prepare(self, call: Action) -> None:
        self.tabs.setCurrentIndex(0)
        self.composer.prepare(call)

    def _lay_out(self) -> None:
        page, top = QWidget(), QVBoxLayout()
        top.addWidget(self.composer)
        top.addStretch()
        self._talk = QBoxLayout(QBoxLayout.Direction.TopToBottom, page)
        self._talk.setContentsMargins(2, 4, 2, 0)
        self._talk.setSpacing(4)
        self._talk.addLayout(top)
        self._talk.addWidget(self.conversation, 1)
        self.tabs = QTabWidget()
        self.tabs.addTab(page, self.tr("Conversation"))
        self.tabs.addTab(self.logbook, self.tr("Logbook"))
        self.tabs.addTab(self.papers, self.tr("Papers"))
        self.tabs.setTabVisible(self.tabs.indexOf(self.papers), False)
        self.tabs.setCornerWidget(self.answer)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 2, 4, 0)
        layout.addWidget(self.tabs)

    def _refresh(self) -> None:
        telephone = self._people.telephone
        for line in telephone.logbook[self._logged :]:
            self.logbook.add_line(line, timed=True)
        self._logged = len(telephone.logbook)
        state = (self._logged, telephone.party, telephone.queued, list(telephone.ringing))
        if state != self._shown:
            self._shown = state
            self._show_conversation()
            self._show_callers()
        self._show_papers()

    def _show_conversation(self) -> None:
        telephone = self._people.telephone
        lines = telephone.logbook[telephone.conversation_start :]
        self.conversation.clear()
        for line in lines:
            self.conversation.add_line(line)
        if telephone.party and not lines:
            self.conversation.add_remark(self.tr("Connecting with {party}...").format(party=telephone.party))
        if telephone.queued:
            waiting = ", ".join(telephone.queued)
            self.conversation.add_remark(self.tr("Next on the line: {parties}").format(parties=waiting))

    def _show_callers(self) -> None:
        callers = list(self._people.telephone.ringing)
        if not callers and self.answer.hasFocus():
            self.composer.setFocus()
        self._name_caller()
        self.answer.setEnabled(bool(callers))
        if self.is_ringing != bool(callers):
            self.is_ringing = bool(callers)
            self.ringing.emit(self.is_ringing)

    def _name_caller(self) -> None:
        """As fully as the room beside the tabs allows."""
        first, *others = list(self._people.telephone.ringing) or [""]
        more = f" +{len(others)}" if others else ""
        for party in (first, first.partition(" ")[2] or first, "") if first else ("",):
            text = self.tr("Answer: {party}").format(party=unmarked(party)) if party else self.tr("Answer")
            self.answer.setText(text + more)
            if self.answer.sizeHint().width() + self.tabs.tabBar().sizeHint().width() <= self.width():
                break

    def _show_papers(self) -> None:
        papers = self._people.papers()
        if papers != self._papers:
            self._papers = papers
            place = self.papers.verticalScrollBar().value()
            self.papers.clear()
            for paper in papers:
                self.papers.add_paper(paper)
            self.papers.verticalScrollBar().setValue(place)
            self.tabs.setTabVisible(self.tabs.indexOf(self.papers), bool(papers))
            self._name_caller()
