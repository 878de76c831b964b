"""The power supplies: the 3 kV main, what hangs on it, and the batteries behind the rectifiers."""

from nxtableau.plan import terminals
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine

MAIN = "voeding 3kV"
PARTS = (MAIN, *terminals.FEEDS, *terminals.RECTIFIERS)


class Supplies:
    def __init__(self, battery_time: int, engine: Engine, clock: Clock) -> None:
        self._failed: set[str] = set()
        self._draining: dict[str, int] = {}  # feed: the ticket for its battery running out
        self._flat: set[str] = set()
        self._battery_time = battery_time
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
        main = MAIN not in self._failed
        for rectifier, feed in terminals.RECTIFIERS.items():
            charging = main and rectifier not in self._failed
            if charging:
                self._clock.cancel(self._draining.pop(feed, 0))
                self._flat.discard(feed)
            elif feed not in self._draining:
                self._draining[feed] = self._clock.after(self._battery_time, "battery", feed)
            self._engine.set_input(rectifier, charging)
        for feed in terminals.FEEDS:
            source = feed not in self._flat if feed in terminals.RECTIFIERS.values() else main
            self._engine.set_input(feed, source and feed not in self._failed)
