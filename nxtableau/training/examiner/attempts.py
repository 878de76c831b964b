"""Reads routes out of the buttons that are worked, on any panel type."""

from collections.abc import Iterator

from attrs import define

from nxtableau.circuits.controls import DOWN, MIDDLE
from nxtableau.field.events import Event

ROUTE_ASKED, ROUTE_CANCELLED = "route asked", "route cancelled"


@define
class Attempt:
    """One try at setting a route."""

    signal: str
    end: str
    on_sight: bool
    cleared: bool = False
    cancelled: bool = False


class Attempts:
    def __init__(self) -> None:
        self.by_signal: dict[str, list[Attempt]] = {}
        self._choice = ""
        self._begun: tuple[str, bool] | None = None

    def last(self, signal: str) -> Attempt | None:
        return self.by_signal[signal][-1] if signal in self.by_signal else None

    def failed(self, signal: str, *, on_sight: bool) -> int:
        """How many of this kind have come to nothing since one last cleared the signal."""
        alike = [attempt for attempt in self.by_signal.get(signal, ()) if attempt.on_sight == on_sight]
        return next((n for n, attempt in enumerate(reversed(alike)) if attempt.cleared), len(alike))

    def is_pending(self, signal: str) -> bool:
        last = self.last(signal)
        return last is not None and not (last.cleared or last.cancelled)

    def hear(self, event: Event) -> Iterator[tuple[str, str]]:
        """What this action amounts to, and at which signal."""
        kind, _, name = event.thing.partition(" ")
        position = event.details.get("value", "")
        if kind == "keuzeknop":
            self._choice = name.rpartition(" ")[2]
        elif kind == "beginknop" or (kind == "seinknop" and self._choice):
            choice, self._choice = self._choice, ""
            if event.kind in ("pull", "hold pulled") or position == MIDDLE or choice == "HERR":
                self._begun = None
                if last := self.last(name):
                    last.cancelled = True
                yield ROUTE_CANCELLED, name
            else:
                self._begun = name, position == DOWN or choice == "BS"
        elif kind in ("eindknop", "seinknop") and self._begun:
            (signal, on_sight), self._begun = self._begun, None
            self.by_signal.setdefault(signal, []).append(Attempt(signal, name, on_sight))
            yield ROUTE_ASKED, signal
