"""The next thing to do, from the goals and the model answer. A hint never tells what is broken."""

from collections.abc import Iterator, Sequence

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.frame.parts import BROKEN, NORMAL, REVERSE
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.examiner.goals import Goals
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.wording import position_words
from nxtableau.training.frame.desk import RESISTS
from nxtableau.training.people.forms import CSP
from nxtableau.training.player import matches
from nxtableau.training.scenario import Do, Expect, If, ScenarioStep, States

_TO_DO = {
    "press": Text("Druk {thing}.", "Press {thing}."),
    "pull": Text("Trek {thing} uit.", "Pull {thing}."),
    "hold": Text("Houd {thing} vast.", "Hold {thing}."),
    "release": Text("Laat {thing} los.", "Let go of {thing}."),
    "set": Text("Zet {thing} {position}.", "Set {thing} {position}."),
    "mark": Text("Plaats een gevaarteken op {thing}.", "Put a gevaarteken on {thing}."),
    "unmark": Text("Neem het gevaarteken van {thing}.", "Take the gevaarteken off {thing}."),
}
_ON_A_FRAME = {
    REVERSE: Text("Leg {thing} om.", "Put {thing} over."),
    NORMAL: Text("Leg {thing} terug.", "Put {thing} back."),
    BROKEN: Text("Verbreek {thing}.", "Break {thing}."),
}
_CALL = Text("Bel {thing}: {message}.", "Call {thing}: {message}.")
_ANSWER = Text("Neem de telefoon op.", "Answer the telephone.")
_REPORT = Text("Meld aan de csp wat u hebt vastgesteld.", "Tell the csp what you have found.")
_WAIT = Text(
    "Wacht af, en let op het tableau en de telefoon.", "Wait, and watch the panel and the telephone."
)
_GOAL = Text("Doel: {goal}", "Goal: {goal}")
_NOTHING = Text("Er is nu niets meer te doen.", "There is nothing more to do now.")

Done = list[tuple[int, Action]]  # with their times
_Step = tuple[Text | None, tuple[str, ...], Action | None]  # as in a Hint


class Hint(Struct, frozen=True):
    text: str
    controls: tuple[str, ...] = ()  # to highlight; "telefoon" stands for the telephone
    call: Action | None = None  # for the telephone to get ready


class Hints:
    def __init__(self, box: Box, steps: Sequence[ScenarioStep], goals: Goals) -> None:
        self._box = box
        self._steps = steps
        self._goals = goals
        self._last_held: dict[States, int] = {}
        awaited = dict.fromkeys(step.states for step in _every(steps) if isinstance(step, Expect))
        self._awaited = [
            (states, [(box.thing(name)[1], state) for name, state in states])
            for states in (awaited if goals.goals else ())
        ]

    def note(self) -> None:
        """Remembers when each state that the model answer waits for was last seen."""
        for states, things in self._awaited:
            if all(state in thing.read() for thing, state in things):
                self._last_held[states] = self._box.now

    def next(self, language: str, by_hand: Done | None = None) -> Hint:
        """`by_hand` leaves out what the scenario's events did, such as a route that a colleague had set."""
        goal, (step, controls, call) = (
            self._goal(),
            self._step(self._box.actions if by_hand is None else by_hand),
        )
        texts = [text.get(language) for text in (goal, step) if text]
        return Hint("\n".join(texts) or _NOTHING.get(language), controls, call)

    def _goal(self) -> Text | None:
        for place, goal in enumerate(self._goals.goals):
            if self._goals.is_due(place) and not goal.never and not self._goals.results[place].hidden:
                return goal.hint or _GOAL.fill(goal=goal.text)
        return None

    def _step(self, actions: Done) -> _Step:
        box = self._box
        if box.people.telephone.ringing:
            return _ANSWER, ("telefoon",), None
        self.note()
        done = [(time, action) for time, action in actions if box.verbs[action.verb].by_trainee]
        done = _without_resisted(done, box)
        since, waiting, steps = 0, False, list(self._steps)
        while steps:
            step = steps.pop(0)
            if isinstance(step, If):
                steps[:0] = step.then if self._takes_then(step, done, since) else step.otherwise
            elif isinstance(step, Expect):
                waiting |= bool(self._awaited) and self._last_held.get(step.states, -1) < since
            for action in self._own_actions(step):
                if found := next((one for one in done if _serves(action, one[1])), None):
                    done.remove(found)
                    since, waiting = found[0], False
                else:
                    return (_WAIT, (), None) if waiting else self._tell(action)
        return None, (), None

    def _own_actions(self, step: ScenarioStep) -> list[Action]:
        actions = step.actions if isinstance(step, Do) else ()
        return [a for a in actions if self._box.verbs[a.verb].by_trainee and a.verb != "answer"]

    def _takes_then(self, step: If, done: Done, since: int) -> bool:
        then, otherwise = (
            sum(any(_serves(a, d) for _, d in done) for s in branch for a in self._own_actions(s))
            for branch in (step.then, step.otherwise)
        )
        if then != otherwise:
            return then > otherwise
        return self._last_held.get(step.states, -1) >= (self._box.now if step.during else since)

    def _tell(self, action: Action) -> _Step:
        controls = (action.thing,) if action.thing in self._box.desk.controls else ("telefoon",)
        if action.thing == CSP:
            return _REPORT, controls, Action("call", CSP)
        if action.verb == "call":
            fields = ", ".join(f"{name} {value}" for name, value in action.options.items())
            message = f"{action.value} ({fields})" if fields else action.value
            return _CALL.fill(thing=action.thing, message=message), controls, action
        text = _TO_DO.get(action.verb, Text("{verb}: {thing}"))
        if self._box.frame and action.verb == "set":
            text = _ON_A_FRAME.get(action.value, text)
        position = position_words(action.value)
        return text.fill(verb=action.verb, thing=action.thing, position=position), controls, None


def _without_resisted(done: Done, box: Box) -> Done:
    """A pull at a locked handel has done nothing."""
    for event in box.log.of_kind(RESISTS):
        tries = [one for one in done if one[1].thing == event.thing and one[0] <= event.time]
        done = [one for one in done if not tries or one is not tries[-1]]
    return done


def _serves(model: Action, done: Action) -> bool:
    return matches(replace(model, options={}), done)


def _every(steps: Sequence[ScenarioStep]) -> Iterator[ScenarioStep]:
    for step in steps:
        yield step
        if isinstance(step, If):
            yield from _every((*step.then, *step.otherwise))
