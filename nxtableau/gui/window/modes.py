"""The ways of taking a scenario."""

from collections.abc import Callable

from attrs import frozen

from nxtableau.gui.window.coach import Briefing, Coach, Demonstration
from nxtableau.gui.window.guide import Guide, with_first_train
from nxtableau.training.scenario import Scenario


def _as_it_is(scenario: Scenario) -> Scenario:
    return scenario


@frozen
class Mode:
    coach: type[Coach]
    prepare: Callable[[Scenario], Scenario] = _as_it_is  # may raise Refused
    play_steps: bool = False
    worth_keeping: bool = False  # so the window asks before throwing it away


WORK = Mode(Briefing, worth_keeping=True)
DEMONSTRATION = Mode(Demonstration, play_steps=True)
GUIDE = Mode(Guide, prepare=with_first_train)
