"""A scenario as data: a box to start, steps to take, and events that fire by themselves."""

import random
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.plan.graph import Plan
from nxtableau.plan.timetable import Timetable
from nxtableau.training.actions import Action
from nxtableau.training.examiner.text import Text

States = tuple[tuple[str, str], ...]  # thing and state, by their proper names
PASS_MARK = 70


class Do(Struct, frozen=True):
    actions: tuple[Action, ...]
    line: int = 0
    say: Text | None = None  # commentary for whoever watches


class Wait(Struct, frozen=True):
    time: int
    line: int = 0
    say: Text | None = None


class Expect(Struct, frozen=True):
    states: States
    within: int = 0
    during: int = 0
    line: int = 0
    say: Text | None = None


class If(Expect, frozen=True):
    """An expectation that cannot fail: it chooses which steps come next."""

    then: tuple["ScenarioStep", ...] = ()
    otherwise: tuple["ScenarioStep", ...] = ()


ScenarioStep = Do | Wait | Expect


class Trigger(Struct, frozen=True):
    """An event. Once `when` holds or `after_action` is done, it waits a time within `delay`.

    Then it plays one of its `choices`, drawn by the seed.
    """

    choices: tuple[tuple[ScenarioStep, ...], ...]
    delay: tuple[int, int] = (0, 0)
    when: States = ()
    after_action: Action | None = None
    line: int = 0


class Goal(Struct, frozen=True):
    """It happens when its `states` hold; if it has `actions`, at a moment when one of those is done."""

    text: Text
    states: States = ()
    actions: tuple[Action, ...] = ()
    never: bool = False
    at_end: bool = False
    name: str = ""
    after: tuple[str, ...] = ()  # it counts once these goals are met
    until: str = ""  # and no longer once this one is
    by: int | None = None  # since the start of the shift
    within: int | None = None  # since it began to count
    only_if: States = ()
    only_if_done: tuple[Action, ...] = ()
    weight: int = 1
    required: bool = False
    hidden: bool = False
    hint: Text | None = None
    line: int = 0

    @property
    def conditional(self) -> bool:
        return bool(self.only_if or self.only_if_done)


class Scenario(Struct, frozen=True):
    """A layout opened by itself is a scenario with that layout's timetable and nothing else."""

    title: str
    plan: Plan
    panel: str
    timetable: Timetable
    path: Path
    layout: str  # as a scenario file names it: a bundled layout's name, or a path
    layout_path: Path
    seed: int = 0
    briefing: str = ""
    rules: tuple[str, ...] = ()
    events: tuple[Trigger, ...] = ()
    steps: tuple[ScenarioStep, ...] = ()
    added_trains: frozenset[str] = frozenset()  # numbers that steps and events bring in
    english_briefing: str = ""
    goals: tuple[Goal, ...] = ()
    weights: tuple[tuple[str, int], ...] = ()  # a rule, and the points that a finding costs
    pass_mark: int = PASS_MARK
    time_limit: int | None = None
    random_seed: bool = False
    name: str = ""  # under which results are kept, if not the file's own
    text: str = ""  # as it was read; empty for a layout by itself
    layout_text: str = ""

    @property
    def is_exercise(self) -> bool:
        return bool(self.goals)

    def briefing_in(self, language: str) -> str:
        return Text(self.briefing, self.english_briefing).get(language)

    def redrawn(self) -> "Scenario":
        """For another sitting: with a new seed if the file leaves that to chance."""
        return replace(self, seed=random.SystemRandom().randrange(1, 10**6)) if self.random_seed else self
