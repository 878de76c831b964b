"""Watching a scenario's steps, or an exercise's model answer, play on the panel."""

from collections.abc import Sequence
from functools import partial

from nxtableau.gui.language import current_language
from nxtableau.gui.window import sentences
from nxtableau.gui.window.coach import Coach
from nxtableau.training.examiner.debrief import Mode as Way
from nxtableau.training.scenario import Do, Expect, ScenarioStep, Wait
from nxtableau.units import SECOND, duration_text

READING_TIME = 1.5  # s; a step itself takes only half a second
_LETTERS_A_SECOND = 18
_SHORT_WAIT = 4 * SECOND  # long enough to see the wissels run and the signal clear
_HASTE, _HASTE_ON_THE_TELEPHONE = 30, 3


def _count(steps: Sequence[ScenarioStep]) -> int:
    """A wait without commentary belongs to the step before it."""
    return max(1, sum(bool(step.say) or not isinstance(step, Wait) for step in steps))


class Demonstration(Coach):
    """Tells each step as it is played, rings its buttons, and hurries through long waits."""

    lines = 3

    def begin(self) -> None:
        self._shown: tuple[int, bool] | None = None
        self._commentary = ""
        self._hurried = False
        self.session.ticked.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        session = self.session
        player, place = session.shift.player, len(session.steps_begun)
        step = player.steps[place - 1] if place and not player.done else None
        session.haste = self._haste(step)
        if (place, player.done) != self._shown:
            self._shown = place, player.done
            self._dwell_on(step)
        elif self._hurried == (session.haste > 1):
            return
        self._hurried = session.haste > 1
        if player.done:
            self._say_the_end()
            return
        heading = self.tr("Demonstration: step {step} of {steps}")
        heading = heading.format(step=_count(player.steps[:place]), steps=_count(player.steps))
        self.say(
            heading + (self.tr(" (fast forward)") if self._hurried else ""),
            "\n".join(filter(None, (self._commentary, self._tell(step)))),
            (self.tr("Do it myself"), partial(self.way_chosen.emit, Way.PRACTICE)),
            (self.tr("Next"), partial(session.linger, 0)),
            urge=False,
        )

    def _haste(self, step: ScenarioStep | None) -> int:
        box = self.session.box
        if step is None or box.now - self.session.steps_begun[-1] < _SHORT_WAIT:
            return 1
        return _HASTE_ON_THE_TELEPHONE if box.people.telephone.party else _HASTE

    def _dwell_on(self, step: ScenarioStep | None) -> None:
        actions = step.actions if isinstance(step, Do) else ()
        self.panels.highlight([action.thing for action in actions])
        if any(action.verb in ("call", "answer") for action in actions):
            self.points_at_telephone.emit()
        before, self._commentary = self._commentary, self._last_said()
        new = self._commentary if self._commentary != before else ""
        if step and (actions or new):
            self.session.linger((READING_TIME + len(new) / _LETTERS_A_SECOND) / max(1, self.session.speed))

    def _last_said(self, since: int = 0) -> str:
        """Steps that take no time begin together, so their commentary is read together."""
        begun = zip(self.session.steps_begun, self.session.shift.player.steps, strict=False)
        said = [(time, step.say) for time, step in begun if step.say and time >= since]
        return " ".join(say.get(current_language()) for time, say in said if time == said[-1][0])

    def _say_the_end(self) -> None:
        myself = self.tr("Do it myself"), partial(self.way_chosen.emit, Way.PRACTICE)
        if failure := self.session.shift.player.failure:
            text = self.tr("Line {line} expects {expected}, but it is {seen}.")
            text = text.format(line=failure.line, expected=failure.expected, seen=failure.seen)
            self.say(self.tr("The demonstration has stopped"), text, myself)
            return
        last_words = self._last_said(since=max(self.session.steps_begun, default=0))
        text = "\n".join(filter(None, (last_words, self.tr("Now try it yourself."))))
        self.say(self.tr("The demonstration is over"), text, myself, (self.tr("Debrief"), self.hands_in.emit))

    def _tell(self, step: ScenarioStep | None) -> str:
        if isinstance(step, Do):
            return " ".join(map(sentences.action_sentence, step.actions))
        if isinstance(step, Wait):
            return self.tr("Wait {time}.").format(
                time=duration_text(max(1, round(step.time / SECOND)) * SECOND)
            )
        if isinstance(step, Expect):
            states = "; ".join(f"{sentences.thing(n)}: {sentences.word(state)}" for n, state in step.states)
            return self.tr("Watch for {states}.").format(states=states)
        return ""
