"""Records of the relay changes."""

import struct
from collections.abc import Iterable, Sequence

from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine

Change = tuple[int, str, bool]  # the time, the relay, and whether it picked

_TIME = struct.Struct("q")
_PAGE = 64 * _TIME.size
_MOST_PAGES = 4096  # of one relay


class Trace:
    """Every change from now on, in the exact order."""

    def __init__(self, engine: Engine, clock: Clock) -> None:
        self.changes: list[Change] = []
        self._clock = clock
        engine.relay_listeners.append(self._record)

    def _record(self, relay: str, up: bool) -> None:
        self.changes.append((self._clock.now, relay, up))


class History:
    """When each relay has moved. At eight bytes a change it can always run, so one can look back.

    The times are in immutable pages, which the snapshots of a shift can share.
    """

    def __init__(self, engine: Engine, clock: Clock) -> None:
        self._engine = engine
        self._clock = clock
        self._last_page: dict[str, bytes] = {}
        self._full_pages: dict[str, tuple[bytes, ...]] = {}
        self._forgotten: dict[str, int] = {}
        engine.relay_listeners.append(self._record)

    def _record(self, relay: str, _up: bool) -> None:
        page = self._last_page.get(relay, b"")
        if len(page) == _PAGE:
            self._put_away(relay, page)
            page = b""
        self._last_page[relay] = page + _TIME.pack(self._clock.now)

    def _put_away(self, relay: str, page: bytes) -> None:
        pages = (*self._full_pages.get(relay, ()), page)
        if len(pages) > _MOST_PAGES:
            (self._forgotten[relay],) = _TIME.unpack(pages[0][-_TIME.size :])
            pages = pages[1:]
        self._full_pages[relay] = pages

    def times(self, relay: str) -> Sequence[int]:
        """It picked and dropped in turn."""
        pages = (*self._full_pages.get(relay, ()), self._last_page.get(relay, b""))
        return memoryview(b"".join(pages)).cast("q")

    def last_moved(self, relay: str) -> int | None:
        page = self._last_page.get(relay)
        return _TIME.unpack(page[-_TIME.size :])[0] if page else None

    def known_since(self, relay: str) -> int:
        return self._forgotten.get(relay, 0)

    def began_up(self, relay: str) -> bool:
        return self._engine.is_up(relay) != len(self._last_page.get(relay, b"")) // _TIME.size % 2

    def changes(self, relays: Iterable[str]) -> list[Change]:
        """By time; within one millisecond in the order of `relays`."""
        found: list[Change] = []
        for relay in relays:
            began_up = self.began_up(relay)
            found += ((time, relay, began_up == count % 2) for count, time in enumerate(self.times(relay)))
        return sorted(found, key=lambda change: change[0])
