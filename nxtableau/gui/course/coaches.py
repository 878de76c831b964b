"""The card above the panel while an exercise is practised or sat."""

from functools import partial

from nxtableau.gui.course.wording import finding_heading, said
from nxtableau.gui.language import current_language
from nxtableau.gui.window.card import Choice
from nxtableau.gui.window.coach import Coach
from nxtableau.training.examiner.debrief import GoalState
from nxtableau.training.examiner.debrief import Mode as Way
from nxtableau.units import clock_text

_TELEPHONE = "telefoon"  # in a hint's controls


class _Sitting(Coach):
    """First the briefing, with the clock standing still; then whatever `show_work` says."""

    def begin(self) -> None:
        self.examiner = self.session.shift.examiner
        self.briefing = self.session.paused and not self.session.box.now
        if self.briefing:
            scenario = self.session.shift.scenario
            self.say(scenario.title, self.compact_briefing(), *self.ways_in())
            self.buttons[0].setFocus()
        self.session.ticked.connect(self._tick)
        self._tick()

    def ways_in(self) -> list[Choice]:
        return [(self.tr("Start"), partial(self.session.set_paused, False))]

    def show_work(self) -> None:
        raise NotImplementedError

    def until(self) -> str:
        """When the exercise ends by itself, to follow a heading."""
        limit = self.session.shift.scenario.time_limit
        if limit is None:
            return ""
        time = clock_text(self.session.box.time_of_day(limit)).removesuffix(":00")
        return " " + self.tr("(until {time})").format(time=time)

    def show_only(self, heading: str, text: str, *choices: Choice, urge: bool = False) -> None:
        """As `say`, but it costs nothing if that is there already."""
        if (heading, text) != (self.heading.text(), self.text.text()):
            self.say(heading, text, *choices, urge=urge)

    def _tick(self) -> None:
        if self.briefing and not self.session.paused:
            self.briefing = False
            self.panels.setFocus()
        if not self.briefing:
            self.show_work()
        if self.examiner.must_stop and not self.session.paused:
            self.must_stop.emit()


class Exam(_Sitting):
    """It tells nothing of how the work is going, not even that the goals are met."""

    def ways_in(self) -> list[Choice]:
        return [(self.tr("Start the exam"), partial(self.session.set_paused, False))]

    def show_work(self) -> None:
        heading = self.tr("Exam: {title}").format(title=self.session.shift.scenario.title)
        text = self.tr("Hand in when the task is done and the panel is in order.")
        self.show_only(heading + self.until(), text, (self.tr("Hand in"), self.hands_in.emit))


class Practice(_Sitting):
    """Shows the next goal. A hint or a remark takes its place until the trainee moves on."""

    lines = 2

    def begin(self) -> None:
        self._remarks = len(self.session.shift.examiner.findings)
        self._aside: tuple[str, str] | None = None
        self._aside_ends: object = None  # when `_progress` is no longer this
        self._is_remark = False
        super().begin()

    def give_hint(self) -> None:
        if self.briefing:
            self.session.set_paused(False)
        hint = self.session.shift.hint(current_language())
        # In one paragraph: a third line would move the panel under the pointer.
        goal, _, step = hint.text.rpartition("\n")
        text = self.tr("{goal} Now: {step}").format(goal=goal, step=step) if goal else step
        self._put_aside(self.tr("Hint"), text, is_remark=False)
        self.panels.highlight(hint.controls)
        if _TELEPHONE in hint.controls:
            self.points_at_telephone.emit()
        if hint.call:
            self.suggests_call.emit(hint.call)
        self.show_work()

    def show_work(self) -> None:
        findings = self.examiner.findings
        if new := findings[self._remarks :]:
            self._remarks = len(findings)
            worst = max(new, key=lambda finding: finding.points)
            self._put_aside(
                finding_heading(worst), f"{said(worst.done)} {said(worst.should)}", is_remark=True
            )
        elif self._aside and not self._is_remark and self._aside_ends != self._progress():
            self._drop_aside()
        choices = [(self.tr("Hint"), self.give_hint), (self.tr("Hand in"), self.hands_in.emit)]
        if self._aside:
            self.show_only(*self._aside, *([(self.tr("Noted"), self._noted)] * self._is_remark), *choices)
        elif self.examiner.over:
            text = self.tr("Nothing of the task is left. See that the panel is in order, and hand in.")
            self.show_only(self.tr("Ready to hand in"), text, *choices)
        else:
            self.show_only(*self._next_goal(), *choices)

    def _next_goal(self) -> tuple[str, str]:
        goals = self.examiner.goals
        bans = {goal.text for goal in self.session.shift.scenario.goals if goal.never}
        wanted = [goal for goal in goals if goal.text not in bans]
        for place, goal in enumerate(wanted, 1):
            if goal.state is GoalState.OPEN:
                heading = self.tr("Goal {place} of {goals}").format(place=place, goals=len(wanted))
                return heading + self.until(), said(goal.text)
        text = self.tr("There is more to do. Watch the panel and the telephone.")
        return self.session.shift.scenario.title + self.until(), text

    def _progress(self) -> object:
        box = self.session.box
        deeds = (box.verbs.get(deed.action.verb) for deed in self.session.shift.deeds)
        done = sum(verb.by_trainee for verb in deeds if verb)
        return done, self.examiner.goals, list(box.people.telephone.ringing)

    def _put_aside(self, heading: str, text: str, *, is_remark: bool) -> None:
        self.panels.highlight([])
        self._aside, self._aside_ends, self._is_remark = (heading, text), self._progress(), is_remark
        self.set_role("mistake" if is_remark else "card")

    def _drop_aside(self) -> None:
        self.panels.highlight([])
        self._aside, self._is_remark = None, False
        self.set_role("card")

    def _noted(self) -> None:
        self._drop_aside()
        self.show_work()
        self.panels.setFocus()


class Choosing(Practice):
    """For an exercise that was opened as a file: its briefing offers all three ways."""

    def ways_in(self) -> list[Choice]:
        watch = self.tr("Watch"), partial(self.way_chosen.emit, Way.WATCH)
        return [
            (self.tr("Practise"), partial(self.session.set_paused, False)),
            *([watch] if self.session.shift.scenario.steps else []),
            (self.tr("Exam"), partial(self.way_chosen.emit, Way.EXAM)),
        ]
