"""The power supplies: the 3 kV main, what hangs on it, and the batteries behind the rectifiers."""

from nxtableau.plan import terminals
from nxtableau.plan.graph import Plan
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine

MAIN = "voeding 3kV"
PARTS = (MAIN, *terminals.FEEDS, *terminals.RECTIFIERS)


class Supplies:
    """Each station has its own, and so has the hoofdpost of a CVL."""

    def __init__(self, plan: Plan, engine: Engine, clock: Clock) -> None:
        self.parts = [station.part(name) for station in plan.stations for name in PARTS]
        self._rectifiers: dict[str, tuple[str, str]] = {}  # each with its main and its feed
        self._without_battery: dict[str, str] = {}  # feed: its main
        for station in plan.stations:
            main = station.part(MAIN)
            for rectifier, feed in terminals.RECTIFIERS.items():
                self._rectifiers[station.part(rectifier)] = main, station.part(feed)
            for feed in (terminals.TRACK_FEED, terminals.SIGNAL_FEED):
                self._without_battery[station.part(feed)] = main
        if plan.onderposten:
            self.parts += [terminals.HOOFDPOST_FEED, terminals.HOOFDPOST_RECTIFIER]
            self._rectifiers[terminals.HOOFDPOST_RECTIFIER] = "", terminals.HOOFDPOST_FEED
        self._feeds = [
            name for name in self.parts if plan.short(name) in (*terminals.FEEDS, terminals.HOOFDPOST_FEED)
        ]
        self._failed: set[str] = set()
        self._draining: dict[str, int] = {}  # feed: the ticket for its battery running out
        self._flat: set[str] = set()
        self._battery_time = plan.rules.battery_time
        self._engine = engine
        self._clock = clock
        clock.listen("battery", self._run_flat)

    def set_failed(self, part: str, failed: bool) -> None:
        (self._failed.add if failed else self._failed.discard)(part)
        self._refresh()

    def _run_flat(self, feed: str) -> None:
        self._flat.add(feed)
        self._draining[feed] = 0
        self._refresh()

    def _refresh(self) -> None:
        for rectifier, (main, feed) in self._rectifiers.items():
            charging = self._failed.isdisjoint((main, rectifier))
            if charging:
                self._clock.cancel(self._draining.pop(feed, 0))
                self._flat.discard(feed)
            elif feed not in self._draining:
                self._draining[feed] = self._clock.after(self._battery_time, "battery", feed)
            self._engine.set_input(rectifier, charging)
        for feed in self._feeds:
            source = feed not in self._flat and self._without_battery.get(feed) not in self._failed
            self._engine.set_input(feed, source and feed not in self._failed)
