"""The examiner of one shift."""

from collections.abc import Callable
from datetime import datetime

from nxtableau.field.events import Event
from nxtableau.training.box import Box
from nxtableau.training.examiner import wording
from nxtableau.training.examiner.chart import Chart
from nxtableau.training.examiner.debrief import (
    FULL_MARKS,
    POINTS,
    Debrief,
    Finding,
    GoalResult,
    GoalState,
    Mode,
    Moment,
    Severity,
)
from nxtableau.training.examiner.goals import Goals
from nxtableau.training.examiner.hints import Done, Hint, Hints
from nxtableau.training.examiner.rule import OVERDUE, Breach, Handler
from nxtableau.training.examiner.rules import FRAME_JUDGES, JUDGES
from nxtableau.training.examiner.sight import Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.player import Watch
from nxtableau.training.scenario import Scenario
from nxtableau.units import MINUTE

_SAME_MISTAKE = MINUTE  # a breach that is repeated this soon counts once
_GOAL_TOLD = {
    GoalState.MET: Text("doel gehaald: {goal}", "goal met: {goal}"),
    GoalState.MISSED: Text("doel gemist: {goal}", "goal missed: {goal}"),
}


class Examiner:
    """`listeners` get each finding as it arises, and `goal_listeners` each goal that changes."""

    def __init__(self, box: Box, scenario: Scenario) -> None:
        self.findings: list[Finding] = []
        self.listeners: list[Callable[[Finding], None]] = []
        self.goal_listeners: list[Callable[[GoalResult], None]] = []
        self.hints_given = 0
        self._box = box
        self._scenario = scenario
        self._weights = dict(scenario.weights)
        self._chart = Chart(box)
        self._goals = Goals(box, scenario.goals, self._goal_changed)
        self._hints = Hints(box, scenario.steps, self._goals)
        if scenario.goals:
            Watch(box, "hints", (), self._hints.note).poke()
        sight = Sight(box, self._hear)
        self._judges = [judge(sight) for judge in (FRAME_JUDGES if box.frame else JUDGES)]
        self._handlers: dict[str, list[Handler]] = {}
        for judge in self._judges:
            for kind, handler in {**judge.handlers(), OVERDUE: judge.overdue}.items():
                self._handlers.setdefault(kind, []).append(handler)

    @property
    def goals(self) -> list[GoalResult]:
        """Those that the trainee may see, as they stand."""
        return [result for result in self._goals.results if not result.hidden]

    @property
    def must_stop(self) -> bool:
        """After an accident in an exercise, or at its time limit."""
        limit = self._scenario.time_limit
        wrecked = any(finding.severity is Severity.ACCIDENT for finding in self.findings)
        return self._scenario.is_exercise and (wrecked or (limit is not None and self._box.now >= limit))

    @property
    def over(self) -> bool:
        """Whether it is time to hand in: it must stop, or no goal is left to be achieved."""
        return self.must_stop or self._goals.settled

    def hint(self, language: str, by_hand: Done | None = None) -> Hint:
        self.hints_given += 1
        return self._hints.next(language, by_hand)

    def hand_in(self, trainee: str = "", mode: Mode | str = Mode.PRACTICE) -> Debrief:
        """Judges the shift as if it ended now. The shift may go on, and be handed in again."""
        scenario, goals = self._scenario, self._goals.final()
        owed = (self._finding(breach) for judge in self._judges for breach in judge.owed())
        findings = sorted([*self.findings, *filter(None, owed)], key=lambda finding: finding.time)
        score = max(0, self._earned(goals) - sum(finding.points for finding in findings))
        barred = any(finding.severity is Severity.ACCIDENT for finding in findings) or any(
            goal.required and result.state is GoalState.MISSED
            for goal, result in zip(scenario.goals, goals, strict=True)
        )
        return Debrief(
            trainee=trainee,
            exercise=scenario.title,
            name=scenario.name or scenario.path.stem,
            layout=scenario.plan.title,
            panel=scenario.panel,
            mode=Mode(mode),
            seed=scenario.seed,
            taken=datetime.now().isoformat(timespec="seconds"),
            start=scenario.timetable.start,
            duration=self._box.now,
            score=score,
            pass_mark=scenario.pass_mark,
            passed=score >= scenario.pass_mark and not barred,
            hints=self.hints_given,
            findings=tuple(findings),
            goals=tuple(result for result in goals if result.state is not GoalState.DORMANT),
            timeline=self._timeline(findings, goals),
            faults=self._chart.faults(),
            trains=self._chart.trains(),
            landmarks=self._chart.landmarks(),
        )

    def _earned(self, results: list[GoalResult]) -> int:
        """A `never` goal can only cost, so that doing nothing earns nothing."""
        pairs = list(zip(self._scenario.goals, results, strict=True))
        wanted = sum(r.weight for goal, r in pairs if not goal.never and r.state is not GoalState.DORMANT)
        wanted = wanted or sum(result.weight for result in results)
        missed = sum(result.weight for result in results if result.state is GoalState.MISSED)
        return FULL_MARKS * (wanted - missed) // wanted if wanted else FULL_MARKS

    def _timeline(self, findings: list[Finding], goals: list[GoalResult]) -> tuple[Moment, ...]:
        moments = [moment for event in self._box.log.events if (moment := wording.moment(event))]
        moments += [Moment(finding.time, "finding", finding.done) for finding in findings]
        moments += [
            Moment(goal.time, "goal", _GOAL_TOLD[goal.state].fill(goal=goal.text))
            for goal in goals
            if goal.time is not None
        ]
        return tuple(sorted(moments, key=lambda moment: moment.time))

    def _hear(self, event: Event) -> None:
        for handler in self._handlers.get(event.kind, ()):
            for breach in handler(event) or ():
                if (finding := self._finding(breach)) and not self._is_repeat(finding):
                    self.findings.append(finding)
                    for listener in tuple(self.listeners):
                        listener(finding)

    def _is_repeat(self, new: Finding) -> bool:
        return any(
            (old.rule, old.things) == (new.rule, new.things) and new.time - old.time < _SAME_MISTAKE
            for old in self.findings
        )

    def _finding(self, breach: Breach) -> Finding | None:
        rule = breach.rule
        points = self._weights.get(rule.name, POINTS[rule.severity])
        if not points and rule.severity is not Severity.ACCIDENT:
            return None
        time = self._box.now
        done, should = (_sentence(text.fill(**breach.values)) for text in (rule.done, rule.should))
        return Finding(
            time, rule.name, breach.article, rule.severity, rule.title, done, should, breach.things, points
        )

    def _goal_changed(self, result: GoalResult) -> None:
        for listener in () if result.hidden else tuple(self.goal_listeners):
            listener(result)


def _sentence(text: Text) -> Text:
    return Text(*(words[:1].upper() + words[1:] for words in (text.nl, text.en)))
