"""The safety monitor. It reads only the field and the LRs, and shares no logic with the circuits."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from nxtableau.field.outside import Outside
from nxtableau.field.wissel_machine import WisselMachine
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.parts import Signal, Turn
from nxtableau.relays.engine import Engine

REACTION_TIME = 500  # ms that the relays are allowed

Place = int | str  # a track, or the section or crossing that it is part of


class SafetyMonitor:
    """Each violation goes into `violations`, and into the log as an "unsafe" event.

    After a change it looks again only at the signals whose road touches that place. A mechanical frame
    has no LRs, and gives `handel_free` for a wissel; nor does a train put its signals back.
    """

    def __init__(
        self, outside: Outside, engine: Engine, handel_free: Callable[[str], bool] | None = None
    ) -> None:
        self._handel_free = handel_free
        self.violations: list[tuple[int, str]] = []
        self._outside = outside
        self._plan = plan = outside.plan
        self._clock = outside.clock
        self._engine = engine
        self._lr_tracks = {f"{name} LR": end.toe.track for name, end in plan.wissel_ends.items()}
        self._crossing_at = {s.track: name for name, c in plan.crossings.items() for p in c.paths for s in p}
        self._watchers: defaultdict[Place, dict[str, None]] = defaultdict(dict)  # signals, in order
        self._claims: defaultdict[Place, list[str]] = defaultdict(list)
        self._claimed_by: dict[str, list[Place]] = {}
        self._findings: dict[tuple[str, Place], list[str]] = {}
        self._touched: dict[Place, None] = {}
        self._wrong_since: dict[str, int] = {}
        self._reported: set[str] = set()
        self._occupied_since: dict[str, int] = {}
        self._running: set[str] = set()
        for name, signal in plan.main_signals.items():
            self._watchers[self._place(signal.step.track)][name] = None
            self._examine(signal)
        self._clock.listen("monitor", self._look)
        outside.track_listeners.append(self._touch)
        engine.relay_listeners.append(self._relay_moved)
        for machine in outside.machines.values():
            machine.listeners.append(self._blades_changed)

    def _place(self, track: int) -> Place:
        return self._plan.tracks[track].section or track

    def _relay_moved(self, relay: str, _up: bool) -> None:
        if relay in self._lr_tracks:
            self._touch(self._lr_tracks[relay])

    def _touch(self, track: int) -> None:
        if not self._touched:
            self._clock.after(0, "monitor")
        self._touched[self._place(track)] = None

    def _look(self, _: None) -> None:
        now, touched, self._touched = self._clock.now, self._touched, {}
        for section in (place for place in touched if isinstance(place, str)):
            if self._outside.sections[section].vehicles:
                self._occupied_since.setdefault(section, now)
            else:
                self._occupied_since.pop(section, None)
        for name in dict.fromkeys(name for place in touched for name in self._watchers[place]):
            self._examine(self._plan.signals[name])
        wrong = [text for texts in self._findings.values() for text in texts]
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

    def _note(self, subject: tuple[str, Place], texts: list[str]) -> None:
        self._findings.pop(subject, None)
        if texts:
            self._findings[subject] = texts

    def _road(self, signal: Signal, aspect: Aspect) -> Iterator[Turn]:
        if aspect is Aspect.WHITE or not aspect.is_stop:
            yield Turn(signal.step)
        for turn in () if aspect.is_stop else self._outside.road(signal.step):
            if self._plan.main_signal_into(turn.step):
                return
            yield turn

    def _examine(self, signal: Signal) -> None:
        name, plan = signal.name, self._plan
        aspect = self._outside.aspects[name]
        road = list(self._road(signal, aspect))
        beside = [
            end.toe for turn in road for eis in plan.eisen(turn) for end in plan.wissels[eis.other].ends
        ]
        for step in (*(turn.step for turn in road), *beside):
            self._watchers[self._place(step.track)][name] = None
        texts = (
            [] if aspect.is_stop else [text for turn in road for text in self._wrong_in_route(turn, aspect)]
        )
        self._note(("signal", name), [f"sein {name} {text}" for text in texts])
        # Two signals into one wissel share its toe track, so one test covers that and opposing signals.
        self._claim(
            name, list(dict.fromkeys(self._crossing_at.get(t.step.track, t.step.track) for t in road))
        )

    def _claim(self, name: str, places: list[Place]) -> None:
        before, self._claimed_by[name] = self._claimed_by.get(name, []), places
        for place in before:
            self._claims[place].remove(name)
        for place in places:
            self._claims[place].append(name)
        for place in (*before, *places):
            names = sorted(self._claims[place], key=lambda each: (len(each), each))
            clash = len(names) > 1 and any(self._outside.aspects[each] is not Aspect.WHITE for each in names)
            text = f"sein {' and sein '.join(names)} are both off onto the same track"
            self._note(("place", place), [text] if clash else [])

    def _wrong_in_route(self, turn: Turn, aspect: Aspect) -> Iterator[str]:
        plan, outside = self._plan, self._outside
        wissels = [(turn.wissel.name, turn.lie)] if turn.wissel and turn.wissel.section else []
        wissels += [
            (end.name, eis.other_lie) for eis in plan.eisen(turn) for end in plan.wissels[eis.other].ends
        ]
        for name, lie in wissels:
            if outside.machines[name].lie is not lie:
                yield f"is off over wissel {name}, which is open or lies wrong"
            if name in plan.wissel_ends and self._is_free(name):
                yield f"is off over wissel {name}, which is not locked"
        for name, bolt in outside.grendels.items():
            if not bolt.locked and turn.step.track in bolt.grendel.tracks:
                yield f"is off over grendel {name}, which is not locked"
        section = plan.track(turn.step).section
        if not (aspect is Aspect.ON_SIGHT or self._handel_free) and (
            section in self._occupied_since or outside.on_track[turn.step.track]
        ):
            yield f"shows yellow or green into occupied {section or 'track'}"

    def _is_free(self, end: str) -> bool:
        if self._handel_free:
            return self._handel_free(self._plan.wissel_ends[end].wissel)
        return self._engine.is_up(f"{end} LR")

    def _blades_changed(self, machine: WisselMachine) -> None:
        name, now = machine.end.name, self._clock.now
        if not machine.running:
            self._running.discard(name)
        elif name not in self._running:
            self._running.add(name)
            if now - self._occupied_since.get(machine.end.section, now) > REACTION_TIME:
                self._report(f"wissel {name} starts to move under a vehicle")
