"""What the trainee can see and has been told. It turns the log and the lamps into events for the rules."""

from collections.abc import Callable

from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.frame.parts import NORMAL, SEINHANDEL
from nxtableau.plan.aspects import Aspect
from nxtableau.training.box import Box
from nxtableau.training.examiner.attempts import ROUTE_CANCELLED, Attempts
from nxtableau.training.examiner.roads import Roads
from nxtableau.training.examiner.ways import Ways
from nxtableau.training.people.fields import named_tracks
from nxtableau.training.people.revision import Revision
from nxtableau.units import DAY

SIGNAL_CLEARS, CONTROL_MOVED, LAMP_CHANGED = "signal clears", "control moved", "lamp changed"
ROUTES_LOST, CVL_STORING, STORING_SEEN = "routes lost", "cvl storing", "storing seen"
_LAMPS = ("bezetspoorlampje", "wisselcontrolelampje", "wissellampje", "lampje")
_LAMP_LAG = 1000  # ms that a lamp may burn on behind a train
_LATER = "examiner"


class Sight:
    """Besides the log's events it tells those named above, and those of `Attempts`.

    A call is told again as `calls: FORM`, an order as `understood: FORM`, a report as `report: FORM`.
    """

    def __init__(self, box: Box, tell: Callable[[Event], None]) -> None:
        self.box = box
        self.ways = Ways(box)
        self.roads = Roads(box)
        self.attempts = Attempts(self.roads.needs_button, self.roads.holds)
        self.rusty: dict[str, int] = {}  # section: since when he knows
        self.closed: dict[str, int] = {}  # the same, for those out of service
        self.cleared_at: dict[str, int] = {}  # the signals that are off
        self.unreliable: list[str] = []  # trains
        self.faults_seen = 0
        self._tell = tell
        self._ridden: dict[str, int] = {}
        self._positions = dict(box.desk.positions)
        self._moved_at: dict[str, int] = {}
        box.log.listeners.append(self._hear)
        box.desk.listeners.append(self._control_moved)
        box.engine.output_listeners.append(self._output_changed)
        box.engine.relay_listeners.append(self._relay_moved)
        box.clock.listen(_LATER, self._time_has_come)

    def later(self, delay: int, kind: str, thing: str, **details: str) -> None:
        self.box.clock.after(delay, _LATER, (kind, thing, details))

    def lamp(self, name: str) -> str:
        return self.box.engine.outputs.get(name, "dark")

    def own_lamp(self, element: str, name: str) -> str:
        """A lamp of which this element's station has one."""
        return self.lamp(self.box.plan.station_of(element).part(name))

    def shows_off(self, signal: str) -> bool:
        return self.lamp(f"seinlampje {signal}").startswith("yellow")

    def is_set_remotely(self, signal: str) -> bool:
        """The hoofdpost has a route standing from this signal of an onderpost."""
        return self.box.plan.station_of(signal).onderpost and self.box.engine.is_up(f"{signal} VTR")

    def shows_occupied(self, section: str) -> bool:
        if self.box.frame:  # he looks out of the window
            return bool(self.box.outside.sections[section].vehicles)
        return self.lamp(f"bezetspoorlampje {section}") in ("white", "yellow")

    def is_falsely_occupied(self, section: str) -> bool:
        just_left = self.box.now - self._ridden.get(section, -_LAMP_LAG) < _LAMP_LAG
        on_the_line = self.box.plan.station_of(section).onderpost and self.box.engine.is_up(f"{section}PR")
        vehicles = self.box.outside.sections[section].vehicles
        return self.shows_occupied(section) and not (vehicles or just_left or on_the_line)

    def is_unridden(self, section: str) -> bool:
        """For a day or more: II (27)."""
        return self.box.now - self._ridden.get(section, 0) >= DAY

    def shows_locked(self, wissel: str) -> bool:
        if self.box.frame:
            return not self.box.frame.is_free(wissel, self.box.engine)
        ends = (f"vergrendelingslampje {end.name}" for end in self.box.plan.wissels[wissel].ends)
        return any(
            state in ("red", "green", "yellow") for state in (*map(self.lamp, ends), *self._legs(wissel))
        )

    def shows_undetected(self, wissel: str) -> bool:
        return any(
            "flashing" in state
            for state in (self.lamp(f"wisselcontrolelampje {wissel}"), *self._legs(wissel))
        )

    def _legs(self, wissel: str) -> list[str]:
        ends = self.box.plan.wissels[wissel].ends
        return [self.lamp(f"wissellampje {end.name} {letter}") for end in ends for letter in "NR"]

    @property
    def power_trouble(self) -> bool:
        lamps = ("lampje stroomvoorziening", "lampje wissels vrijmaken")
        return any(self.lamp(s.part(lamp)) != "dark" for s in self.box.plan.stations for lamp in lamps)

    @property
    def out_of_the_ordinary(self) -> bool:
        """A storing or works. Where this excuses the trainee, he has the benefit of the doubt."""
        box = self.box
        works = self.closed or any(not revision.finished for revision in box.people.alw.revisions.values())
        wrecked = any(driver.train.wrecked for driver in box.traffic.drivers.values())
        return bool(works or wrecked or self.power_trouble or box.faults.present())

    def revision(self, wissel: str) -> Revision | None:
        revision = self.box.people.alw.revisions.get(wissel)
        return revision if revision and not revision.finished else None

    def is_clamped(self, wissel: str) -> bool:
        return any(self.box.outside.machines[end.name].clamped for end in self.box.plan.wissels[wissel].ends)

    def is_marked(self, wissel: str) -> bool:
        return f"wisselsleutel {wissel}" in self.box.desk.marked

    def wissel_of(self, name: str) -> str:
        """The wissel for its own name or that of an end; empty for one without a key."""
        plan, name = self.box.plan, name.removeprefix("wissel ")
        return plan.wissel_ends[name].wissel if name in plan.wissel_ends else name * (name in plan.wissels)

    def driver(self, event: Event) -> Driver | None:
        """Of the train or the machinist that an event is about."""
        kind, _, number = event.thing.partition(" ")
        return self.box.traffic.drivers.get(number) if kind in ("trein", "machinist") else None

    def _emit(self, kind: str, thing: str, **details: str) -> None:
        self._tell(Event(self.box.now, kind, thing, details))

    def _time_has_come(self, payload: tuple[str, str, dict[str, str]]) -> None:
        self._emit(payload[0], payload[1], **payload[2])

    def _hear(self, event: Event) -> None:
        self.faults_seen += event.kind in ("fault", "wissel run through")
        if event.kind == "report":
            self._learn(event)
        elif event.kind == "leaves":
            self._ridden[event.details["section"]] = event.time
        self._tell(event)
        if event.kind in ("understood", "report"):
            self._emit(f"{event.kind}: {event.details['form']}", event.thing, **event.details)
        elif event.kind == "call":
            self._emit(f"calls: {event.details['value']}", event.thing, **event.details)
        elif event.kind == "set" and event.thing.startswith(SEINHANDEL) and event.details["value"] == NORMAL:
            self._emit(ROUTE_CANCELLED, event.thing.partition(" ")[2])
        elif event.kind in ("press", "hold", "pull", "hold pulled", "set"):
            for kind, signal in self.attempts.hear(event):
                self._emit(kind, signal)

    def _learn(self, event: Event) -> None:
        form, details = event.details["form"], event.details
        if form == "roest" or "staven" in details:
            self.rusty.setdefault(details["sectie"], event.time)
        elif form == "ontroest":
            self.rusty.pop(details["sectie"], None)
        elif form == "detectie onbetrouwbaar":
            self.unreliable.append(event.thing.partition(" ")[2])
        elif form in ("spoor buiten dienst", "spoor in dienst"):
            for section in named_tracks(self.box.plan)[details["spoor"]]:
                self.closed[section] = event.time
                if form == "spoor in dienst":
                    del self.closed[section]

    def _control_moved(self, name: str) -> None:
        was, position = self._positions[name], self.box.desk.positions[name]
        rested = self.box.now - self._moved_at.get(name, -(10**9))
        if was != position:
            self._positions[name], self._moved_at[name] = position, self.box.now
        self._emit(CONTROL_MOVED, name, was=was, position=position, rested=str(rested))

    def _relay_moved(self, name: str, up: bool) -> None:
        if not up and name.endswith("POSR"):
            self._emit(ROUTES_LOST, name)

    def _output_changed(self, output: str, state: str) -> None:
        kind, _, name = output.partition(" ")
        if kind in _LAMPS:
            self._emit(LAMP_CHANGED, output, state=state)
        elif kind == "sein" and name in self.box.plan.worked_signals:
            if Aspect(state).is_stop:
                self.cleared_at.pop(name, None)
            elif name not in self.cleared_at:
                self.cleared_at[name] = self.box.now
                attempt = self.attempts.last(name)
                first = attempt is not None and not (attempt.cleared or attempt.cancelled)
                if attempt and first:
                    attempt.cleared = True
                on_sight = not self.box.frame and self.box.engine.is_up(f"{name} CGLPR")
                self._emit(SIGNAL_CLEARS, name, on_sight="yes" * on_sight, first="yes" * first)
