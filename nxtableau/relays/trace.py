"""A record of every relay change."""

from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine


class Trace:
    def __init__(self, engine: Engine, clock: Clock) -> None:
        self.changes: list[tuple[int, str, bool]] = []
        self._clock = clock
        engine.relay_listeners.append(self._record)

    def _record(self, relay: str, up: bool) -> None:
        self.changes.append((self._clock.now, relay, up))
