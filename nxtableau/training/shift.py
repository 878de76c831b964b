"""A scenario under way: its box, its events, and its steps if they are being played."""

from collections.abc import Callable

from msgspec import Struct

from nxtableau.field.events import Event
from nxtableau.relays.trace import History
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.examiner.examiner import Examiner
from nxtableau.training.examiner.hints import Hint
from nxtableau.training.player import Failure, Player, Watch, matches
from nxtableau.training.scenario import Scenario, Trigger

HINT = Action("hint", "")


class Deed(Struct, frozen=True):
    """Something done by hand. It comes after all that was due at its time, unless it came `at_once`."""

    time: int
    action: Action
    at_once: bool = False


class Shift:
    """Without `play_steps` the work is left to the trainee; the events fire either way.

    `deeds` is all that the scenario did not do by itself, so with the scenario it gives this shift again.
    """

    def __init__(self, scenario: Scenario, *, play_steps: bool = False) -> None:
        self.scenario = scenario
        self.box = Box(scenario.plan, scenario.panel, scenario.timetable, scenario.seed)
        self.history = History(self.box.engine, self.box.clock)
        self.box.traffic.numbers |= scenario.added_trains
        self.deeds: list[Deed] = []
        self._actions_known = 0
        self.box.log.listeners.insert(0, self._note_deed)  # before another can put anything in the queue
        self.examiner = Examiner(self.box, scenario)
        self._events = [
            _Event(self.box, f"event {place}", event, self._play)
            for place, event in enumerate(scenario.events)
        ]
        self.player = Player(self.box, "steps", scenario.steps if play_steps else (), act=self._play)

    def hint(self, language: str) -> Hint:
        self._add_deed(HINT)
        by_hand = [(deed.time, deed.action) for deed in self.deeds if deed.action != HINT]
        return self.examiner.hint(language, by_hand)

    def repeat(self, deed: Deed) -> None:
        """Runs up to it, and does it. Raises Refused if it cannot be done."""
        if not deed.at_once or deed.time > self.box.now:
            self.box.clock.run_until(deed.time)
        if deed.action == HINT:
            self.hint("")
        else:
            self.box.act(deed.action)

    def run(self) -> list[Failure]:
        """Runs as fast as it can until the steps are done, and returns what went wrong."""
        clock = self.box.clock
        while not self.player.done and (time := clock.next_time) is not None:
            clock.run_until(time)
        return self.failures()

    def failures(self) -> list[Failure]:
        players = (self.player, *(event.player for event in self._events))
        failures = [player.failure for player in players if player and player.failure]
        if not self.box.faults.wrong_side:
            failures += [Failure(1, time, "a safe state", text) for time, text in self.box.monitor.violations]
        return sorted(failures, key=lambda failure: failure.time)

    def _play(self, action: Action) -> None:
        self._actions_known += 1
        try:
            self.box.act(action)
        finally:
            self._actions_known = len(self.box.actions)

    def _note_deed(self, _event: Event) -> None:
        if len(self.box.actions) > self._actions_known:
            self._actions_known = len(self.box.actions)
            self._add_deed(self.box.actions[-1][1])

    def _add_deed(self, action: Action) -> None:
        self.deeds.append(Deed(self.box.now, action, self.box.clock.next_time == self.box.now))


class _Event:
    """Waits for its trigger, and fires once."""

    def __init__(self, box: Box, name: str, trigger: Trigger, act: Callable[[Action], None]) -> None:
        self.player: Player | None = None
        self._act = act
        self._box = box
        self._name = name
        self._trigger = trigger
        if trigger.after_action:
            box.log.listeners.append(self._hear)
        elif trigger.when:
            self._watch = Watch(box, f"{name} trigger", trigger.when, self._look)
            self._watch.poke()
        else:
            self._fire()

    def _hear(self, event: Event) -> None:
        awaited = self._trigger.after_action
        if awaited and event.kind == awaited.verb and matches(awaited, self._box.actions[-1][1]):
            self._box.log.listeners.remove(self._hear)
            self._fire()

    def _look(self) -> None:
        if not self._watch.unmet():
            self._watch.stop()
            self._fire()

    def _fire(self) -> None:
        chance = self._box.chance(self._name)
        steps = chance.choice(self._trigger.choices)
        self.player = Player(self._box, self._name, steps, chance.randint(*self._trigger.delay), self._act)
