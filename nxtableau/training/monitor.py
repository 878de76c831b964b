"""The safety monitor. It reads only the field and the LRs, and shares no logic with the circuits."""

from collections.abc import Iterator

from nxtableau.field.outside import Outside
from nxtableau.field.wissel_machine import WisselMachine
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.parts import Signal, Turn
from nxtableau.relays.engine import Engine

REACTION_TIME = 500  # ms that the relays are allowed


class SafetyMonitor:
    """Each violation goes into `violations`, and into the log as an "unsafe" event."""

    def __init__(self, outside: Outside, engine: Engine) -> None:
        self.violations: list[tuple[int, str]] = []
        self._outside = outside
        self._plan = outside.plan
        self._clock = outside.clock
        self._engine = engine
        self._lrs = {f"{name} LR" for name in self._plan.wissel_ends}
        crossings = self._plan.crossings.items()
        self._crossing_at = {step.track: name for name, c in crossings for path in c.paths for step in path}
        self._wrong_since: dict[str, int] = {}
        self._reported: set[str] = set()
        self._occupied_since: dict[str, int] = {}
        self._running: set[str] = set()
        self._look_queued = False
        self._clock.listen("monitor", self._look)
        outside.listeners.append(self._queue_look)
        engine.relay_listeners.append(self._relay_moved)
        for machine in outside.machines.values():
            machine.listeners.append(self._blades_changed)

    def _relay_moved(self, relay: str, _up: bool) -> None:
        if relay in self._lrs:
            self._queue_look()

    def _queue_look(self) -> None:
        if not self._look_queued:
            self._look_queued = True
            self._clock.after(0, "monitor")

    def _look(self, _: None) -> None:
        self._look_queued = False
        now = self._clock.now
        occupied = (name for name, section in self._outside.sections.items() if section.vehicles)
        self._occupied_since = {name: self._occupied_since.get(name, now) for name in occupied}
        wrong = list(self._wrong())
        if any(text not in self._wrong_since for text in wrong):
            self._clock.after(REACTION_TIME + 1, "monitor")
        self._wrong_since = {text: self._wrong_since.get(text, now) for text in wrong}
        self._reported &= set(wrong)
        for text, since in self._wrong_since.items():
            if now - since > REACTION_TIME and text not in self._reported:
                self._reported.add(text)
                self._report(text)

    def _report(self, text: str) -> None:
        self.violations.append((self._clock.now, text))
        self._outside.log.add("unsafe", text, hidden=True)

    def _road(self, signal: Signal) -> Iterator[Turn]:
        yield Turn(signal.step)
        for turn in self._outside.road(signal.step):
            if self._plan.main_signal_into(turn.step):
                return
            yield turn

    def _wrong(self) -> Iterator[str]:
        claimed: dict[int | str, str] = {}
        for name, signal in self._plan.main_signals.items():
            aspect = self._outside.aspects[name]
            road = (
                [Turn(signal.step)]
                if aspect is Aspect.WHITE
                else ()
                if aspect.is_stop
                else self._road(signal)
            )
            for turn in road:
                # Two signals into one wissel share its toe track, so one test covers both cases.
                other = claimed.setdefault(self._crossing_at.get(turn.step.track, turn.step.track), name)
                if other != name and not (aspect is self._outside.aspects[other] is Aspect.WHITE):
                    yield f"sein {other} and sein {name} are both off onto the same track"
                if not aspect.is_stop:
                    yield from (f"sein {name} {text}" for text in self._wrong_in_route(turn, aspect))

    def _wrong_in_route(self, turn: Turn, aspect: Aspect) -> Iterator[str]:
        plan, outside = self._plan, self._outside
        wissels = [(turn.wissel.name, turn.lie)] if turn.wissel and turn.wissel.section else []
        wissels += [
            (end.name, eis.other_lie) for eis in plan.eisen(turn) for end in plan.wissels[eis.other].ends
        ]
        for name, lie in wissels:
            if outside.machines[name].lie is not lie:
                yield f"is off over wissel {name}, which is open or lies wrong"
            if name in plan.wissel_ends and self._engine.is_up(f"{name} LR"):
                yield f"is off over wissel {name}, which is not locked"
        for name, bolt in outside.grendels.items():
            if not bolt.locked and turn.step.track in bolt.grendel.tracks:
                yield f"is off over grendel {name}, which is not locked"
        section = plan.track(turn.step).section
        if aspect is not Aspect.ON_SIGHT and (
            section in self._occupied_since or outside.on_track[turn.step.track]
        ):
            yield f"shows yellow or green into occupied {section or 'track'}"

    def _blades_changed(self, machine: WisselMachine) -> None:
        name, now = machine.end.name, self._clock.now
        if not machine.running:
            self._running.discard(name)
        elif name not in self._running:
            self._running.add(name)
            if now - self._occupied_since.get(machine.end.section, now) > REACTION_TIME:
                self._report(f"wissel {name} starts to move under a vehicle")
