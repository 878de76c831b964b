"""Records of the relay changes."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Sequence

from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine

Change = tuple[int, str, bool]  # the time, the relay, and whether it picked

MOST_KEPT = 200_000  # changes of one relay


class Trace:
    """Every change from now on, in the exact order."""

    def __init__(self, engine: Engine, clock: Clock) -> None:
        self.changes: list[Change] = []
        self._clock = clock
        engine.relay_listeners.append(self._record)

    def _record(self, relay: str, up: bool) -> None:
        self.changes.append((self._clock.now, relay, up))


class History:
    """When each relay has moved. At eight bytes a change it can always run, so one can look back."""

    def __init__(self, engine: Engine, clock: Clock) -> None:
        self._engine = engine
        self._clock = clock
        self._times: dict[str, array[int]] = {}
        self._forgotten: dict[str, int] = {}
        engine.relay_listeners.append(self._record)

    def _record(self, relay: str, _up: bool) -> None:
        times = self._times.get(relay)
        if times is None:
            times = self._times[relay] = array("q")
        times.append(self._clock.now)
        if len(times) > MOST_KEPT:
            self._forgotten[relay] = times[MOST_KEPT // 2 - 1]
            del times[: MOST_KEPT // 2]

    def times(self, relay: str) -> Sequence[int]:
        """It picked and dropped in turn."""
        return self._times.get(relay, ())

    def known_since(self, relay: str) -> int:
        return self._forgotten.get(relay, 0)

    def began_up(self, relay: str) -> bool:
        return self._engine.is_up(relay) != len(self.times(relay)) % 2

    def was_up(self, relay: str, time: int) -> bool:
        return self.began_up(relay) != bisect_right(self.times(relay), time) % 2

    def changes(self, relays: Iterable[str]) -> list[Change]:
        """By time; within one millisecond in the order of `relays`."""
        found: list[Change] = []
        for relay in relays:
            began_up = self.began_up(relay)
            found += ((time, relay, began_up == count % 2) for count, time in enumerate(self.times(relay)))
        return sorted(found, key=lambda change: change[0])
