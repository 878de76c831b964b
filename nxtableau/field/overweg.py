"""An overweg on the spot: its supplies, what the road sees of it, and the trains that go over it."""

from collections.abc import Callable, Sequence

from nxtableau.field.barrier import Barrier
from nxtableau.field.events import Log
from nxtableau.field.track_circuit import Vehicle
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import BEFORE_BARRIERS, Overweg, OverwegKind
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine
from nxtableau.units import MINUTE, SECOND

STATES = ("open", "warning", "closed", "dark")
RED = "red flashing"
_SAGS_AFTER = 3 * MINUTE  # a battery without its rectifier is below 14.3 V: overweg book 13.2


class Installation:
    """Set any of the fields that end in `_failed`, then call `refresh`.

    `listeners` hear of every change in its lights, its bells and the way that its barriers move.
    """

    def __init__(self, overweg: Overweg, battery_time: int, engine: Engine, clock: Clock, log: Log) -> None:
        self.overweg = overweg
        self.name = name = overweg.name
        self.listeners: list[Callable[[], None]] = []
        self.mains_failed = self.rectifier_failed = self.fuse_failed = self.yellow_failed = False
        self.warning_since: int | None = None
        steller = overweg.steller
        self.barriers = [
            Barrier(b, steller, engine, clock, self._changed) for b in overweg.barriers if steller
        ]
        self._battery = {"sagged": _SAGS_AFTER, "flat": battery_time}
        self._draining: dict[str, int] = {}  # the ticket for each of those, or 0 once it is so
        self._on_road: dict[str, list[Vehicle]] = {track.name: [] for track in overweg.tracks}
        self._engine = engine
        self._clock = clock
        self._log = log
        clock.listen(terminals.overweg_battery(name), self._drained)
        clock.listen(terminals.overweg_lights(name), self._tell)
        for output in (terminals.overweg_lights, terminals.overweg_bells, terminals.yellow_lights):
            engine.watch(output(name), self._output_changed)

    @property
    def lights(self) -> str:
        """An Aki and an Ahob flash 45 times a minute, a Haki 90."""
        return self._engine.outputs.get(terminals.overweg_lights(self.name), "dark")

    @property
    def yellow_lights(self) -> str:
        return self._engine.outputs.get(terminals.yellow_lights(self.name), "dark")

    @property
    def ringing(self) -> bool:
        return self._engine.outputs.get(terminals.overweg_bells(self.name)) == "ringing"

    @property
    def state(self) -> str:
        """Closed is barriers down, or where there are none, red lights for long enough to clear the road."""
        if self.barriers and all(barrier.closes_the_road for barrier in self.barriers):
            return "closed"
        if self.warning_since is None:
            return "dark" if self.overweg.kind is OverwegKind.AKI and self.lights == "dark" else "open"
        return "closed" if not self.barriers and self.warned >= BEFORE_BARRIERS * SECOND else "warning"

    @property
    def warned(self) -> int:
        """For how many ms the road has been warned without a break."""
        return 0 if self.warning_since is None else self._clock.now - self.warning_since

    def refresh(self) -> None:
        name, channel = self.name, terminals.overweg_battery(self.name)
        if not (self.mains_failed or self.rectifier_failed):
            while self._draining:
                self._clock.cancel(self._draining.popitem()[1])
        elif not self._draining:
            self._draining = {
                how: self._clock.after(time, channel, how) for how, time in self._battery.items()
            }
        self._engine.set_input(terminals.overweg_mains(name), not self.mains_failed)
        self._engine.set_input(channel, self._draining.get("flat") != 0 and not self.fuse_failed)
        if self.overweg.kind is not OverwegKind.HAKI:
            self._engine.set_input(terminals.overweg_charged(name), self._draining.get("sagged") != 0)
        if self.overweg.vooraankondiging:
            self._engine.set_input(terminals.yellow_mains(name), not self.yellow_failed)

    def watch_road(self, on_track: Sequence[list[Vehicle]]) -> None:
        """Logs each vehicle that has come onto the road since the last call."""
        for track in self.overweg.tracks:
            one, other = (on_track[step.track] for step in track.steps)
            before, self._on_road[track.name] = self._on_road[track.name], [v for v in one if v in other]
            for vehicle in (v for v in self._on_road[track.name] if v not in before):
                overweg, warned = f"overweg {self.name}", f"{self.warned / SECOND:.1f} s"
                self._log.add("overweg passed", vehicle.name, hidden=True, overweg=overweg, warning=warned)
                if self.state != "closed":
                    self._log.add("open overweg", vehicle.name, overweg=overweg, warning=warned)

    def _drained(self, how: str) -> None:
        self._draining[how] = 0
        self.refresh()

    def _output_changed(self, _output: str, _state: str) -> None:
        self._changed()

    def _changed(self) -> None:
        lowered = any(barrier.state not in ("up", "broken") for barrier in self.barriers)
        if not (self.lights == RED or self.ringing or lowered):
            self.warning_since = None
        elif self.warning_since is None:
            self.warning_since = self._clock.now
        if not self.barriers and self.warning_since == self._clock.now:
            self._clock.after(BEFORE_BARRIERS * SECOND, terminals.overweg_lights(self.name))
        self._tell(None)

    def _tell(self, _: None) -> None:
        for listener in self.listeners:
            listener()
