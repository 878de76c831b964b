"""Files that are small, and yet would keep the program busy for hours."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from nxtableau import units
from nxtableau.files import limits
from nxtableau.files.problems import Report
from nxtableau.plan.parts import Point, Track
from nxtableau.training.scenario import Do, If, Scenario, ScenarioStep, Wait


def check_drawing(report: Report, tracks: Sequence[Track], cuts: Sequence[Point | None]) -> None:
    """Raises BadFile before the tracks are cut, since each is tried against the points in its columns."""
    in_order = sorted(set(filter(None, cuts)))
    passed = met = 0
    for track in tracks:
        for a, b in pairwise(track.shape):
            nearby = in_order[bisect_left(in_order, min(a, b)) : bisect_right(in_order, max(a, b))]
            top, bottom = sorted((a[1], b[1]))
            passed += len(nearby)
            met += sum(top <= y <= bottom for _, y in nearby)
            if passed > limits.MOST_POINTS_PASSED or met > limits.MOST_POINTS_MET:
                raise report.fatal(
                    track.line,
                    "by here the tracks run past too many signals and wissels. "
                    "Draw them shorter and apart, or split the layout.",
                )


def longest(step: ScenarioStep) -> int:
    """The simulated time that it may wait."""
    if isinstance(step, Do):
        return 0
    if isinstance(step, Wait):
        return step.time
    branches = (step.then, step.otherwise) if isinstance(step, If) else ((),)
    return step.within + step.during + max(sum(map(longest, branch)) for branch in branches)


def check_run(report: Report, scenario: Scenario) -> None:
    """Reports what would happen too often while the steps are played."""
    if not scenario.steps:
        return
    span, timetable = sum(map(longest, scenario.steps)), scenario.timetable
    if timetable.repeat and len(timetable.services) * (span // timetable.repeat) > limits.MOST_TRAINS:
        report.add(
            max(scenario.steps, key=longest).line,
            f"more than {limits.MOST_TRAINS} trains would come during these steps. "
            "Wait less long, or repeat the timetable less often.",
        )
    runs = (scenario.steps, *(choice for event in scenario.events for choice in event.choices))
    total = 0
    for line, changes in (flicker for steps in runs for flicker in _flickers(steps, span)):
        total += changes
        if total > limits.MOST_FAULT_CHANGES:
            report.add(
                line,
                f"faults would come and go more than {limits.MOST_FAULT_CHANGES} times during the steps. "
                "Make 'intermittent' longer, or end this one with 'for'.",
            )
            return


def _flickers(steps: Sequence[ScenarioStep], span: int) -> Iterator[tuple[int, int]]:
    """The line of each intermittent fault, and how often it changes until it ends or is repaired."""
    left, repaired = 0, dict[str, int]()
    before = span - sum(map(longest, steps))
    for step in reversed(steps):
        left += longest(step)
        if isinstance(step, If):
            for branch in (step.then, step.otherwise):
                yield from _flickers(branch, left + before)
        for action in step.actions if isinstance(step, Do) else ():
            if action.verb == "repair":
                repaired[action.thing] = left
            elif action.verb == "fault" and "intermittent" in action.options:
                lasts = left - repaired[action.thing] if action.thing in repaired else left + before
                if "for" in action.options:
                    lasts = min(lasts, units.duration(action.options["for"]))
                yield step.line, max(0, lasts) // units.duration(action.options["intermittent"])
