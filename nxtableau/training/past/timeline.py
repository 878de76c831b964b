"""Takes a shift to any moment of its past: from the checkpoint before it, by doing the deeds again."""

from bisect import bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from types import FunctionType, MethodType

from msgspec import Struct

from nxtableau.field.events import Event
from nxtableau.names import Directory
from nxtableau.relays.engine import Engine
from nxtableau.relays.gates import Gates
from nxtableau.relays.trace import Trace
from nxtableau.training.actions import Action
from nxtableau.training.fault_catalogue import Catalogue
from nxtableau.training.past.snapshots import Snapshot, Snapshots
from nxtableau.training.scenario import Scenario
from nxtableau.training.shift import Deed, Shift
from nxtableau.units import MINUTE

SPACING = 4 * MINUTE  # at 60x one frame in 250, so that the rest stay quick
MOST_CHECKPOINTS = 256  # beyond that every other one goes, so memory stays flat

# Wiring and records, which never change. Naming them only saves time: a new part needs no entry.
_FIXED_MODULES = ("nxtableau.plan.", "nxtableau.relays.contacts", "nxtableau.relays.network")
_FIXED_CLASSES = (Scenario, Event, Action, Deed, Directory)
_FIXED_ATTRIBUTES: dict[type, tuple[str, ...]] = {
    Gates: ("_places", "_feeds", "_is_end", "_wires", "_readers"),
    Engine: ("_coils", "_circuits", "_relay_at", "_output_at", "_times"),
    Catalogue: ("fixed",),
}
_ONLOOKERS = ("nxtableau.gui.", "PySide6.", "nxtableau.cvl.recorder")


def just_before(time: int) -> int:
    """The last moment at which something of this time has not happened yet."""
    return max(0, time - 1)


def _is_constant(kind: type) -> bool:
    return kind in _FIXED_CLASSES or kind.__module__.startswith(_FIXED_MODULES)


def _is_onlooker(thing: object) -> bool:
    """The window and the measuring instruments are no part of a shift; nor are their callbacks."""
    if isinstance(thing, partial):
        return _is_onlooker(thing.func)
    if isinstance(thing, MethodType):
        return _is_onlooker(thing.__self__)
    module = thing.__module__ if isinstance(thing, FunctionType) else type(thing).__module__
    return isinstance(thing, Trace) or str(module).startswith(_ONLOOKERS)


class _Checkpoint(Struct, frozen=True):
    time: int
    snapshot: Snapshot


class Timeline:
    """Begin it with its shift, and call `keep_up` now and then as that runs, but never from within the box.

    While `looking_back`, nothing may be done in the box: only `run_until` moves it on.
    """

    def __init__(self, shift: Shift) -> None:
        self.shift = shift
        self._snapshots = Snapshots(shift, _is_constant, _is_onlooker, _FIXED_ATTRIBUTES)
        self._checkpoints = [self._checkpoint()]
        self._spacing = SPACING
        self._present: _Checkpoint | None = None
        self._deeds: list[Deed] = []  # up to the present

    @property
    def looking_back(self) -> bool:
        return self._present is not None

    @property
    def end(self) -> int:
        return self._present.time if self._present else self.shift.box.now

    @property
    def deeds_done(self) -> int:
        return len(self._deeds if self._present else self.shift.deeds)

    @property
    def next_stop(self) -> int:
        """While looking back: the time of the next deed, or else the end."""
        done = len(self.shift.deeds)
        return self._deeds[done].time if done < len(self._deeds) else self.end

    @property
    def opaque(self) -> set[type]:
        """What the box holds that cannot be put back. With any of these, rewinding would be untrue."""
        return self._snapshots.opaque

    def keep_up(self) -> None:
        if self._present or self.shift.box.now - self._checkpoints[-1].time < self._spacing:
            return
        self._checkpoints.append(self._checkpoint())
        if len(self._checkpoints) > MOST_CHECKPOINTS:
            self._checkpoints = self._checkpoints[::2]
            self._spacing *= 2

    def run_until(self, time: int) -> None:
        """In the present it leaves checkpoints; in the past it does what was done, and stops at the end."""
        shift, clock = self.shift, self.shift.box.clock
        if self._present is None:
            while (due := self._checkpoints[-1].time + self._spacing) < time:
                clock.run_until(due)
                self.keep_up()
        else:
            time = min(time, self.end)
            while len(shift.deeds) < len(self._deeds) and self._deeds[len(shift.deeds)].time <= time:
                shift.repeat(self._deeds[len(shift.deeds)])
        clock.run_until(time)

    def seek(self, time: int) -> None:
        """To the moment when all of that millisecond has happened; -1 is before anything has."""
        if self._present is None:
            self._present, self._deeds = self._checkpoint(), list(self.shift.deeds)
        time = min(time, self.end)
        known = [*self._checkpoints, self._present]
        with self._unheard(known[max(0, bisect_right(known, time, key=lambda each: each.time) - 1)]):
            self.run_until(time)

    def to_present(self) -> None:
        if self._present:
            with self._unheard(self._present):
                self._present, self._deeds = None, []

    @contextmanager
    def at_present(self) -> Iterator[None]:
        moment = self.shift.box.now if self._present else None
        self.to_present()
        try:
            yield
        finally:
            if moment is not None:
                self.seek(moment)

    def take_over(self) -> None:
        """This moment becomes the present, and what came after it is forgotten."""
        self._checkpoints[1:] = [each for each in self._checkpoints[1:] if each.time <= self.shift.box.now]
        self._present, self._deeds = None, []

    def _checkpoint(self) -> _Checkpoint:
        return _Checkpoint(self.shift.box.now, self._snapshots.take())

    @contextmanager
    def _unheard(self, checkpoint: _Checkpoint) -> Iterator[None]:
        detached = self._snapshots.restore(checkpoint.snapshot)
        try:
            yield
        finally:
            for listeners, onlookers in detached:
                listeners += onlookers
