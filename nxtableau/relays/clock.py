"""Simulated time in whole milliseconds, and the one queue that holds all that will happen."""

from collections.abc import Callable
from heapq import heappop, heappush
from typing import Any


class Clock:
    """Entries are plain data (a channel's name and a payload), so the whole state can be copied."""

    def __init__(self) -> None:
        self.now = 0
        self._queue: list[tuple[int, int, str, Any]] = []
        self._cancelled: set[int] = set()
        self._tickets = 0
        self._channels: dict[str, Callable[[Any], None]] = {}

    def listen(self, channel: str, handler: Callable[[Any], None]) -> None:
        self._channels[channel] = handler

    def after(self, delay: int, channel: str, payload: Any = None) -> int:
        """Queues an entry and returns its ticket, which is never 0. Ties go by insertion order."""
        self._tickets += 1
        heappush(self._queue, (self.now + delay if delay > 0 else self.now, self._tickets, channel, payload))
        return self._tickets

    def cancel(self, ticket: int) -> None:
        """Withdraws an entry that has not run yet; ticket 0 stands for none."""
        if ticket:
            self._cancelled.add(ticket)

    def time_of(self, ticket: int) -> int | None:
        return next((entry[0] for entry in self._queue if entry[1] == ticket), None)

    @property
    def next_time(self) -> int | None:
        queue = self._queue
        while queue and queue[0][1] in self._cancelled:
            self._cancelled.remove(heappop(queue)[1])
        return queue[0][0] if queue else None

    def run_until(self, time: int) -> None:
        queue, cancelled, channels = self._queue, self._cancelled, self._channels
        while queue and queue[0][0] <= time:
            due, ticket, channel, payload = heappop(queue)
            if ticket in cancelled:
                cancelled.remove(ticket)
            else:
                self.now = due
                channels[channel](payload)
        self.now = max(self.now, time)
