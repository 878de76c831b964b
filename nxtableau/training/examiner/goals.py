"""Follows an exercise's goals as the shift goes on."""

from collections.abc import Callable

from msgspec.structs import replace

from nxtableau.field.events import Event
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.examiner.debrief import GoalResult, GoalState
from nxtableau.training.player import Watch, matches
from nxtableau.training.scenario import Goal, States

_DEADLINE = "goal deadline"


class Goals:
    """`results` has an entry for each goal, in their order. `changed` gets each one that changes."""

    def __init__(self, box: Box, goals: tuple[Goal, ...], changed: Callable[[GoalResult], None]) -> None:
        self.goals = goals
        self.results = [
            GoalResult(
                goal.text,
                GoalState.DORMANT if goal.conditional else GoalState.OPEN,
                None,
                goal.weight,
                goal.hidden or goal.conditional,
            )
            for goal in goals
        ]
        self._box = box
        self._changed = changed
        self._places = {goal.name: place for place, goal in enumerate(goals) if goal.name}
        self._timed: set[int] = set()
        if goals:
            box.log.listeners.append(self._hear)
            box.clock.listen(_DEADLINE, self._too_late)
            Watch(box, "goals", (), self._look).poke()

    @property
    def settled(self) -> bool:
        """Whether nothing is left to be achieved."""
        wanted = [place for place, goal in enumerate(self.goals) if not goal.never]
        return bool(wanted) and not any(
            self.results[place].state is GoalState.OPEN
            and not (self.goals[place].at_end and self._holds(self.goals[place].states))
            and not self._is_blocked(self.goals[place])
            for place in wanted
        )

    def is_due(self, place: int) -> bool:
        """Open, and with the goals before it met."""
        return self.results[place].state is GoalState.OPEN and all(map(self._met, self.goals[place].after))

    def final(self) -> list[GoalResult]:
        """As they stand if the shift is handed in now."""
        self._look()
        results = list(self.results)
        for place, goal in enumerate(self.goals):
            if results[place].state is GoalState.OPEN:
                met = goal.never or (goal.at_end and self.is_due(place) and self._holds(goal.states))
                results[place] = replace(results[place], state=GoalState.MET if met else GoalState.MISSED)
        return results

    def _met(self, name: str) -> bool:
        return self.results[self._places[name]].state is GoalState.MET

    def _is_blocked(self, goal: Goal) -> bool:
        earlier = (self._places[name] for name in goal.after)
        return any(
            self.results[place].state in (GoalState.MISSED, GoalState.DORMANT)
            or self._is_blocked(self.goals[place])
            for place in earlier
        )

    def _holds(self, states: States) -> bool:
        return all(state in self._box.thing(name)[1].read() for name, state in states)

    def _hear(self, event: Event) -> None:
        if event.kind in self._box.verbs:
            self._look(done=self._box.actions[-1][1])

    def _look(self, done: Action | None = None) -> None:
        for place, goal in enumerate(self.goals):
            if self.results[place].state is GoalState.DORMANT and self._happens(
                goal.only_if, goal.only_if_done, done
            ):
                self._set(place, GoalState.OPEN)
            if not self.is_due(place):
                continue
            self._start_clock(place)
            if goal.until and self._met(goal.until):
                self._set(place, GoalState.MET if goal.never else GoalState.MISSED)
            elif not goal.at_end and self._happens(goal.states, goal.actions, done):
                self._set(place, GoalState.MISSED if goal.never else GoalState.MET)
                # One action does not serve for two goals in a row.
                done = None if goal.actions and self._is_awaited(goal) else done

    def _is_awaited(self, goal: Goal) -> bool:
        return any(goal.name in other.after for other in self.goals)

    def _happens(self, states: States, actions: tuple[Action, ...], done: Action | None) -> bool:
        if actions and not (done and any(matches(action, done) for action in actions)):
            return False
        return self._holds(states)

    def _start_clock(self, place: int) -> None:
        if place not in self._timed:
            self._timed.add(place)
            goal = self.goals[place]
            for delay in (goal.within, None if goal.by is None else goal.by - self._box.now):
                if delay is not None:
                    self._box.clock.after(max(0, delay + 1), _DEADLINE, place)

    def _too_late(self, place: int) -> None:
        if self.results[place].state is GoalState.OPEN:
            self._set(place, GoalState.MET if self.goals[place].never else GoalState.MISSED)
            self._look()

    def _set(self, place: int, state: GoalState) -> None:
        time = None if state is GoalState.OPEN else self._box.now
        self.results[place] = replace(self.results[place], state=state, time=time)
        self._changed(self.results[place])
