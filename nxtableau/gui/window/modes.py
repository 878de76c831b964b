"""The ways of taking a scenario."""

from collections.abc import Callable

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.gui.course.coaches import Choosing, Exam, Practice
from nxtableau.gui.window.coach import Briefing, Coach
from nxtableau.gui.window.demonstration import Demonstration
from nxtableau.gui.window.guide import Guide, with_first_train
from nxtableau.training.examiner.debrief import Mode as Way
from nxtableau.training.scenario import Scenario


def _as_it_is(scenario: Scenario) -> Scenario:
    return scenario


class Mode(Struct, frozen=True):
    coach: type[Coach]
    prepare: Callable[[Scenario], Scenario] = _as_it_is  # may raise Refused
    play_steps: bool = False
    worth_keeping: bool = False  # so the window asks before throwing it away
    way: Way = Way.FREE

    @property
    def is_exam(self) -> bool:
        return self.way is Way.EXAM

    @property
    def shows_goals(self) -> bool:
        return self.way is Way.PRACTICE

    @property
    def is_marked(self) -> bool:
        """Handing in ends it, and the result is kept."""
        return self.way in (Way.PRACTICE, Way.EXAM)


WORK = Mode(Briefing, worth_keeping=True)
DEMONSTRATION = Mode(Demonstration, play_steps=True, way=Way.WATCH)
GUIDE = Mode(Guide, prepare=with_first_train)
PRACTICE = Mode(Practice, Scenario.redrawn, worth_keeping=True, way=Way.PRACTICE)
CHOOSING = replace(PRACTICE, coach=Choosing)
EXAM = Mode(Exam, Scenario.redrawn, worth_keeping=True, way=Way.EXAM)
LOOKING_BACK = Mode(Coach)  # only for the page; the window keeps the shift's own mode
WAYS = {mode.way: mode for mode in (WORK, DEMONSTRATION, PRACTICE, EXAM)}


def fitting(scenario: Scenario, mode: Mode) -> Mode:
    """Watching needs steps, and marking needs goals. An exercise that is just opened offers the choice."""
    if mode is WORK or (mode.play_steps and not scenario.steps) or (mode.is_marked and not scenario.goals):
        return CHOOSING if scenario.is_exercise else WORK
    return mode
