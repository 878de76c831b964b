"""A scenario under way: its box, its events, and its steps if they are being played."""

from nxtableau.field.events import Event
from nxtableau.training.box import Box
from nxtableau.training.examiner.examiner import Examiner
from nxtableau.training.player import Failure, Player, Watch, matches
from nxtableau.training.scenario import Scenario, Trigger


class Shift:
    """Without `play_steps` the work is left to the trainee; the events fire either way."""

    def __init__(self, scenario: Scenario, *, play_steps: bool = False) -> None:
        self.scenario = scenario
        self.box = Box(scenario.plan, scenario.panel, scenario.timetable, scenario.seed)
        self.box.traffic.numbers |= scenario.added_trains
        self.examiner = Examiner(self.box, scenario)
        self._events = [
            _Event(self.box, f"event {place}", event) for place, event in enumerate(scenario.events)
        ]
        self.player = Player(self.box, "steps", scenario.steps if play_steps else ())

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


class _Event:
    """Waits for its trigger, and fires once."""

    def __init__(self, box: Box, name: str, trigger: Trigger) -> None:
        self.player: Player | None = None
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
        self.player = Player(self._box, self._name, steps, chance.randint(*self._trigger.delay))
