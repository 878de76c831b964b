"""What speaks to the trainee above the panel during a shift."""

from PySide6.QtCore import Signal

from nxtableau.gui.language import current_language
from nxtableau.gui.session import Session
from nxtableau.gui.window.card import Card
from nxtableau.gui.window.panels import Panels


class Coach(Card):
    """It reads what to say from the shift, so a new one can take over at any moment."""

    finished = Signal()  # the trainee wants to work this scenario by himself now
    way_chosen = Signal(object)  # or to take it in this way, one of the debrief's modes
    has_taught = Signal()  # the guide has come to its end
    hands_in = Signal()
    must_stop = Signal()
    points_at_telephone = Signal()
    suggests_call = Signal(object)  # an Action

    def __init__(self, session: Session, panels: Panels) -> None:
        super().__init__()
        self.session = session
        self.panels = panels

    def begin(self) -> None:
        """Called once it is in the window."""

    def compact_briefing(self) -> str:
        """Without empty lines, as the panel needs the height."""
        lines = self.session.shift.scenario.briefing_in(current_language()).splitlines()
        return "\n".join(filter(str.strip, lines))


class Briefing(Coach):
    """Shown until the clock first runs."""

    def begin(self) -> None:
        scenario = self.session.shift.scenario
        if scenario.briefing and self.session.paused and not self.session.box.now:
            start = self.tr("Start the shift"), lambda: self.session.set_paused(False)
            self.say(scenario.title, self.compact_briefing(), start)
            self.buttons[0].setFocus()
            self.session.pace_changed.connect(self._make_way)

    def _make_way(self) -> None:
        if not self.session.paused and not self.isHidden():
            self.panels.setFocus()
            self.hide()
