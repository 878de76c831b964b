"""Plays scenario steps on a box. It runs off the box's own queue, so the pace makes no difference."""

from collections.abc import Callable, Sequence

from msgspec import Struct

from nxtableau.names import Refused
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.people.forms import MACHINIST, role_of
from nxtableau.training.scenario import Do, Expect, If, ScenarioStep, States, Wait
from nxtableau.units import duration_text

STEP_TIME = 500  # ms


class Failure(Struct, frozen=True):
    line: int
    time: int
    expected: str
    seen: str


def matches(awaited: Action, done: Action) -> bool:
    """What `awaited` leaves out may be anything, and `machinist` stands for that of any train."""
    return (
        awaited.verb == done.verb
        and (awaited.thing == done.thing or awaited.thing == MACHINIST == role_of(done.thing))
        and awaited.value in ("", done.value)
        and awaited.options.items() <= done.options.items()
    )


class Watch:
    """Calls back, once the relays of that instant have moved, whenever the box has changed."""

    def __init__(self, box: Box, channel: str, states: States, callback: Callable[[], None]) -> None:
        self._box = box
        self._channel = channel
        self._callback = callback
        self._things = [(name, box.thing(name)[1], state) for name, state in states]
        self._ticket = 0
        box.clock.listen(channel, self._look)
        box.watchers.append(self.poke)

    def unmet(self) -> list[tuple[str, str, str]]:
        """Each thing that is not as wanted, with the state wanted and the state seen."""
        return [
            (name, state, ", ".join(thing.read()))
            for name, thing, state in self._things
            if state not in thing.read()
        ]

    def poke(self) -> None:
        if not self._ticket:
            self._ticket = self._box.clock.after(0, self._channel)

    def stop(self) -> None:
        self._box.clock.cancel(self._ticket)
        self._box.watchers.remove(self.poke)

    def _look(self, _: None) -> None:
        self._ticket = 0
        self._callback()


class Player:
    """Stops at the first failure. `listeners` get each step as it begins.

    The branch that an `if` chooses is put into `steps` straight after it. `act` is in place of the box's own.
    """

    def __init__(
        self,
        box: Box,
        name: str,
        steps: Sequence[ScenarioStep],
        delay: int = 0,
        act: Callable[[Action], None] | None = None,
    ) -> None:
        self.steps = list(steps)
        self.begun: list[int] = []  # when each step began
        self.done = False
        self.failure: Failure | None = None
        self.listeners: list[Callable[[ScenarioStep], None]] = []
        self._box = box
        self._act = act or box.act
        self._name = name
        self._place = -1
        self._watch: Watch | None = None
        box.clock.listen(name, self._time_is_up)
        self._ticket = box.clock.after(delay, name)

    def stop(self) -> None:
        self._end_step()
        self.done = True

    def refuse(self, action: Action, refusal: Refused) -> None:
        """Fails the step that is under way."""
        self._fail(self.steps[self._place], f"that '{action.verb}: {action.thing}' can be done", str(refusal))

    def _time_is_up(self, _: None) -> None:
        self._ticket = 0
        step = self.steps[self._place] if self._watch else None
        if isinstance(step, Expect):
            self._conclude(step)
        self._next()

    def _next(self) -> None:
        while not self.done:
            self._end_step()
            self._place += 1
            if self._place == len(self.steps):
                self.done = True
                return
            step = self.steps[self._place]
            self.begun.append(self._box.now)
            for listener in self.listeners:
                listener(step)
            if time := self._begin(step):
                self._ticket = self._box.clock.after(time, self._name)
                return

    def _end_step(self) -> None:
        self._box.clock.cancel(self._ticket)
        if self._watch:
            self._watch.stop()
        self._ticket, self._watch = 0, None

    def _begin(self, step: ScenarioStep) -> int:
        """Returns how long the step takes at the most."""
        if isinstance(step, Wait):
            return step.time
        if isinstance(step, Do):
            return self._do(step)
        self._watch = Watch(self._box, f"{self._name} watch", step.states, self._changed)
        if time := step.within if self._watch.unmet() else step.during:
            return time
        self._conclude(step)
        return 0

    def _do(self, step: Do) -> int:
        for action in step.actions:
            try:
                self._act(action)
            except Refused as refusal:
                self.refuse(action, refusal)
                return 0
        return STEP_TIME

    def _changed(self) -> None:
        step = self.steps[self._place]
        assert isinstance(step, Expect)
        assert self._watch
        if bool(self._watch.unmet()) == bool(step.during):
            self._conclude(step)
            self._next()

    def _conclude(self, step: Expect) -> None:
        unmet = self._watch.unmet() if self._watch else []
        if isinstance(step, If):
            self.steps[self._place + 1 : self._place + 1] = step.otherwise if unmet else step.then
        elif unmet:
            span = f" within {duration_text(step.within)}" if step.within else ""
            span += f" during {duration_text(step.during)}" if step.during else ""
            expected = "; ".join(f"{name}: {state}" for name, state, _ in unmet)
            self._fail(step, expected + span, "; ".join(f"{name}: {seen}" for name, _, seen in unmet))

    def _fail(self, step: ScenarioStep, expected: str, seen: str) -> None:
        self.stop()
        self.failure = Failure(step.line, self._box.now, expected, seen)
