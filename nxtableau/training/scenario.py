"""A scenario as data: a box to start, steps to take, and events that fire by themselves."""

from pathlib import Path

from attrs import frozen

from nxtableau.plan.graph import Plan
from nxtableau.plan.timetable import Timetable
from nxtableau.training.actions import Action

States = tuple[tuple[str, str], ...]  # thing and state, by their proper names


@frozen
class Do:
    actions: tuple[Action, ...]
    line: int = 0


@frozen
class Wait:
    time: int
    line: int = 0


@frozen
class Expect:
    states: States
    within: int = 0
    during: int = 0
    line: int = 0


ScenarioStep = Do | Wait | Expect


@frozen
class Trigger:
    """An event. Once `when` holds or `after_action` is done, it waits a time within `delay`.

    Then it plays one of its `choices`, drawn by the seed.
    """

    choices: tuple[tuple[ScenarioStep, ...], ...]
    delay: tuple[int, int] = (0, 0)
    when: States = ()
    after_action: Action | None = None
    line: int = 0


@frozen
class Scenario:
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
