"""The log of a shift: what was done and what happened, as plain data."""

from collections.abc import Callable, Mapping

from msgspec import Struct

from nxtableau.relays.clock import Clock


class Event(Struct, frozen=True):
    """`hidden` marks what the trainee has no way of knowing; it is for the instructor and the debrief."""

    time: int
    kind: str
    thing: str
    details: Mapping[str, str]
    hidden: bool = False

    def __str__(self) -> str:
        details = ", ".join(f"{name} {value}" for name, value in self.details.items() if value)
        return f"{self.kind}: {self.thing}" + (f" ({details})" if details else "")


class Log:
    def __init__(self, clock: Clock) -> None:
        self.events: list[Event] = []
        self.listeners: list[Callable[[Event], None]] = []
        self._clock = clock

    def add(self, kind: str, thing: str, /, *, hidden: bool = False, **details: str) -> None:
        event = Event(self._clock.now, kind, thing, details, hidden)
        self.events.append(event)
        for listener in tuple(self.listeners):
            listener(event)

    def of_kind(self, *kinds: str) -> list[Event]:
        return [event for event in self.events if event.kind in kinds]
