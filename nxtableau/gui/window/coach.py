"""What speaks to the trainee above the panel during a shift."""

from PySide6.QtCore import Signal

from nxtableau.gui.session import Session
from nxtableau.gui.window import sentences
from nxtableau.gui.window.card import Card
from nxtableau.gui.window.panels import Panels
from nxtableau.training.scenario import Do, Expect, ScenarioStep, Wait
from nxtableau.units import duration_text

READING_TIME = 1.5  # s; a step itself takes only half a second


class Coach(Card):
    """It reads what to say from the shift, so a new one can take over at any moment."""

    finished = Signal()  # the trainee wants to work this scenario by himself now

    def __init__(self, session: Session, panels: Panels) -> None:
        super().__init__()
        self.session = session
        self.panels = panels

    def begin(self) -> None:
        """Called once it is in the window."""


class Briefing(Coach):
    """Shown until the clock first runs."""

    def begin(self) -> None:
        scenario = self.session.shift.scenario
        if scenario.briefing and self.session.paused and not self.session.box.now:
            start = self.tr("Start the shift"), lambda: self.session.set_paused(False)
            self.say(scenario.title, scenario.briefing.strip(), start)
            self.buttons[0].setFocus()
            self.session.pace_changed.connect(self._make_way)

    def _make_way(self) -> None:
        if not self.session.paused and not self.isHidden():
            self.panels.setFocus()
            self.hide()


class Demonstration(Coach):
    """Tells each of the scenario's steps as it is played, and points at its buttons."""

    def begin(self) -> None:
        self._shown: tuple[int, bool] | None = None
        self.session.ticked.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        player, place = self.session.shift.player, self.session.steps_begun
        state = place, player.done
        if state == self._shown:
            return
        self._shown = state
        step = player.steps[place - 1] if place and not player.done else None
        self.panels.highlight([action.thing for action in step.actions] if isinstance(step, Do) else [])
        if isinstance(step, Do) and self.session.speed == 1:
            self.session.linger(READING_TIME)
        myself = self.tr("Do it myself"), self.finished.emit
        if failure := player.failure:
            text = self.tr("Line {line} expects {expected}, but it is {seen}.")
            text = text.format(line=failure.line, expected=failure.expected, seen=failure.seen)
            self.say(self.tr("The demonstration has stopped"), text, myself)
        elif player.done:
            self.say(self.tr("The demonstration is over"), self.tr("Now try it yourself."), myself)
        else:
            heading = self.tr("Demonstration: step {step} of {steps}")
            heading = heading.format(step=max(place, 1), steps=len(player.steps))
            self.say(heading, self._tell(step), myself)

    def _tell(self, step: ScenarioStep | None) -> str:
        if isinstance(step, Do):
            return " ".join(map(sentences.action_sentence, step.actions))
        if isinstance(step, Wait):
            return self.tr("Wait {time}.").format(time=duration_text(step.time))
        if isinstance(step, Expect):
            states = "; ".join(f"{sentences.thing(n)}: {sentences.word(state)}" for n, state in step.states)
            return self.tr("Watch for {states}.").format(states=states)
        return ""
