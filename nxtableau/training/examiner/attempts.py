"""Reads routes out of the buttons that are worked, on any panel type."""

from collections.abc import Callable, Iterator

from msgspec import Struct

from nxtableau.circuits.controls import DOWN, MIDDLE
from nxtableau.field.events import Event

ROUTE_ASKED, ROUTE_CANCELLED = "route asked", "route cancelled"


class Attempt(Struct):
    """One try at setting a route."""

    signal: str
    end: str
    on_sight: bool
    cleared: bool = False
    cancelled: bool = False
    cut_short: bool = False  # taken back while the signal was still waiting for an overweg


class Attempts:
    """A route that `needs_button` is not asked for until STOP or DOOR has been pressed: II (11)."""

    def __init__(self, needs_button: Callable[[str, str], bool], is_held: Callable[[str], bool]) -> None:
        self._needs_button = needs_button
        self._is_held = is_held
        self._has_button = False
        self.by_signal: dict[str, list[Attempt]] = {}
        self._choice = ""
        self._begun: tuple[str, bool] | None = None

    def last(self, signal: str) -> Attempt | None:
        return self.by_signal[signal][-1] if signal in self.by_signal else None

    def failed(self, signal: str, *, on_sight: bool) -> int:
        """How many of this kind have come to nothing since one last cleared the signal."""
        alike = [
            one for one in self.by_signal.get(signal, ()) if one.on_sight == on_sight and not one.cut_short
        ]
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
        elif kind == "knop" and name.startswith(("STOP ", "DOOR ")):
            self._has_button = True
        elif kind == "beginknop" or (kind == "seinknop" and self._choice):
            choice, self._choice = self._choice, ""
            if event.kind in ("pull", "hold pulled") or position == MIDDLE or choice == "HERR":
                self._begun = None
                if last := self.last(name):
                    last.cut_short |= self.is_pending(name) and self._is_held(name)
                    last.cancelled = True
                yield ROUTE_CANCELLED, name
            else:
                self._begun, self._has_button = (name, position == DOWN or choice == "BS"), False
        elif kind in ("eindknop", "seinknop") and self._begun:
            if not self._has_button and self._needs_button(self._begun[0], name):
                return
            (signal, on_sight), self._begun = self._begun, None
            self.by_signal.setdefault(signal, []).append(Attempt(signal, name, on_sight))
            yield ROUTE_ASKED, signal
