"""The answer, kept up to date for as long as it is in sight."""

from html import escape
from urllib.parse import quote, unquote

from PySide6.QtCore import Qt, QTimer, QUrl, Signal
from PySide6.QtGui import QCursor, QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QBoxLayout, QDockWidget, QHBoxLayout, QToolTip, QVBoxLayout, QWidget

from nxtableau.circuits import glossary
from nxtableau.gui.course.wording import sheet
from nxtableau.gui.language import current_language
from nxtableau.gui.panel.rings import CAUSE_COLOUR
from nxtableau.gui.panel.view import PanelView
from nxtableau.gui.session import Session
from nxtableau.gui.why.pieces import standing_for
from nxtableau.gui.window import theme
from nxtableau.gui.window.widgets import button
from nxtableau.training.why.answer import Answer, Link
from nxtableau.training.why.ask import Why

_SETTLE = 200  # ms of wall time between two answers: calm to read, and cheap at any speed
_RELAY = "relay:"
_BECAUSE = " \N{LEFTWARDS ARROW} "
_MARK = "\N{BLACK CIRCLE}"


class WhySheet(QWidget):
    """Without `docked` it has no buttons, and leaves a click on the panel to mean what it did."""

    relay_chosen = Signal(str)

    def __init__(
        self, session: Session, views: list[PanelView], *, discreet: bool, docked: bool = True
    ) -> None:
        super().__init__()
        self.subject = ""
        self.answer: Answer | None = None
        self._views, self._box, self._docked = views, session.box, docked
        self._why = Why(session.box, discreet=discreet)
        self._in_sight, self._html = True, ""
        self.text = sheet(self.tr("The answer, with its chain of relays"))
        self.text.setTabChangesFocus(False)  # Tab goes along the relays first
        self.text.anchorClicked.connect(self._follow_link)
        self.text.highlighted.connect(self._describe_link)
        self.point = button(self.tr("Point out..."), lambda: self._set_pointing(self.point.isChecked()))
        self.point.setCheckable(True)
        self.point.setToolTip(self.tr("Then click a signal, lamp, wissel or button on the panel."))
        self._lay_out()
        self._escapes = [self._escape_in(widget) for widget in (self, *views) if docked]
        self._timer = QTimer(self, singleShot=True, interval=_SETTLE)
        self._timer.timeout.connect(self._refresh)
        session.changed.connect(self._soon)
        session.ticked.connect(self._count_down)
        for view in views if docked else ():
            view.picked.connect(self.ask_about)

    def _lay_out(self) -> None:
        buttons = self._buttons = QVBoxLayout()
        buttons.addWidget(self.point)
        buttons.addWidget(button(self.tr("Close"), self._close))
        buttons.addStretch()
        layout = self._layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.text, 1)
        if self._docked:
            layout.addLayout(buttons)
        self.setFocusProxy(self.text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Beside a split panel it is narrow, and the buttons go underneath."""
        across, down = QBoxLayout.Direction.LeftToRight, QBoxLayout.Direction.TopToBottom
        tall = self.height() > self.width() / 2
        self._layout.setDirection(down if tall else across)
        self._buttons.setDirection(across if tall else down)

    def _escape_in(self, widget: QWidget) -> QShortcut:
        """On the panel only while pointing, since Escape has other uses there."""
        escape_key = QShortcut(QKeySequence(Qt.Key.Key_Escape), widget)
        escape_key.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        escape_key.setEnabled(widget is self)
        escape_key.activated.connect(self._escape)
        return escape_key

    def ask_about(self, names: list[str]) -> None:
        """`names` are those of one piece. A dark lamp in a wissel is the less likely question."""
        known = [name for name in names if name in self._why.subjects]
        if len(known) > 1 and self._box.engine.outputs.get(known[0]) == "dark":
            known.sort(key=lambda name: not name.startswith("wissel "))
        if known or not self.subject:
            self._ask(known[0] if known else "")

    def ask_last_worked(self) -> None:
        self._ask(self._why.last_worked() or "")

    def set_in_sight(self, in_sight: bool) -> None:
        self._in_sight = in_sight
        if not in_sight:
            self._set_pointing(False)
        self._refresh()

    def _ask(self, subject: str) -> None:
        if subject.startswith(("eindknop ", "seinknop ")) and (route := self._why.ask(subject).route):
            subject = self._why.begin_button(route[0])  # it stays with that route, whatever is pressed next
        self.subject, self._in_sight = subject, True
        self._set_pointing(not subject)
        self.text.verticalScrollBar().setValue(0)
        self._refresh(reveal=True)

    def _set_pointing(self, pointing: bool) -> None:
        if not self._docked:
            return
        self.point.setChecked(pointing)
        for view, escape_key in zip(self._views, self._escapes[1:], strict=True):
            view.set_picking(pointing)
            escape_key.setEnabled(pointing)

    def _escape(self) -> None:
        if self.point.isChecked():
            self._set_pointing(False)
        else:
            self._close()

    def _close(self) -> None:
        if isinstance(dock := self.parentWidget(), QDockWidget):
            dock.close()
        self.set_in_sight(False)
        self._views[-1].setFocus()

    def _soon(self) -> None:
        if self._in_sight and self.subject and not self._timer.isActive():
            self._timer.start()

    def _count_down(self) -> None:
        if self.answer and any(cause.time_left for cause in self.answer.causes):
            self._soon()

    def _refresh(self, *, reveal: bool = False) -> None:
        self._timer.stop()
        self.answer = self._why.ask(self.subject) if self.subject and self._in_sight else None
        causes = [name for cause in self.answer.causes for name in cause.shown] if self.answer else []
        for view in self._views:
            asked = standing_for(view.plate, [self.subject] if self.answer else [])
            view.show_causes(asked, standing_for(view.plate, causes), reveal=reveal)
        html = _html(self.answer) if self.answer else f"<p>{escape(self._invitation())}</p>"
        if self._in_sight and html != self._html:
            self._html, place = html, self.text.verticalScrollBar().value()
            self.text.setHtml(html)
            self.text.verticalScrollBar().setValue(place)

    def _invitation(self) -> str:
        if not self._docked:
            return self.tr("Point at a signal, lamp, wissel or button on the panel and press F3.")
        return self.tr(
            "Click a signal, lamp, wissel or button on the panel to hear why it is as it is. "
            "Pointing at it and pressing F3 does the same at any time."
        )

    def _follow_link(self, url: QUrl) -> None:
        self.relay_chosen.emit(_relay_of(url))

    def _describe_link(self, url: QUrl) -> None:
        if relay := self._box.network.relays.get(_relay_of(url)):
            entry, language = glossary.describe(relay), current_language()
            lines = (entry.purpose(language), self.tr("Click to see its circuit."))
            rest = "<br>".join(map(escape, filter(None, lines)))
            QToolTip.showText(QCursor.pos(), f"<p><b>{escape(entry.name(language))}</b><br>{rest}</p>", self)
        else:
            QToolTip.hideText()


def _relay_of(url: QUrl) -> str:
    return unquote(url.toString(QUrl.ComponentFormattingOption.FullyEncoded).removeprefix(_RELAY))


def _html(answer: Answer) -> str:
    language, parts = current_language(), []
    for place, (sentence, cause) in enumerate(answer.told(language)):
        style = "margin-top: 7px" if place else "margin-top: 1px; font-size: 11pt; font-weight: bold"
        mark = f'<span style="color: {CAUSE_COLOUR}">{_MARK}</span> ' if cause and cause.shown else ""
        parts.append(f'<p style="margin-bottom: 0; {style}">{mark}{escape(sentence)}</p>')
        if cause and cause.chain:
            chain = _BECAUSE.join(_link_html(link, language) for link in cause.chain)
            parts.append(f'<p style="margin: 2px 0 0 16px; color: {theme.QUIET}">{chain}</p>')
    return "".join(parts)


def _link_html(link: Link, language: str) -> str:
    name, state = (escape(text.get(language)).replace(" ", "&nbsp;") for text in (link.label, link.state))
    if link.is_relay:
        name = f'<a href="{_RELAY}{quote(link.name, safe="")}">{name}</a>'
    return f"{name}&nbsp;{state}"
