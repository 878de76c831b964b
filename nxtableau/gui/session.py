"""A shift in the window: paces its box against the wall clock, and is the way in for every action."""

import time

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from nxtableau.field.events import Event
from nxtableau.names import Refused
from nxtableau.training.actions import Action
from nxtableau.training.relayroom.stepping import step_to_next_change
from nxtableau.training.shift import Shift
from nxtableau.units import MINUTE, SECOND

SPEEDS = (1, 2, 5, 10, 30, 60)
SLOW_SPEEDS = (1 / 3, 1 / 10, 1 / 30, 1 / 100)
LONGEST_STEP = 10 * MINUTE
IDLE_STEP = 15 * SECOND  # with no relay on its way: enough for a wissel to run, and little time is lost

_FRAME = 16  # ms of wall time: the box is brought up to date no more often than this
_MOVING_FRAME = 50
_SLOW_FRAME = 100  # in slow motion at least this often, for a clock that shows milliseconds
_LONGEST_GAP = 2.0  # s; a computer that slept or stalled does not have to catch up


class Session(QObject):
    """Views connect to these signals, not to the box, so that they are let go when they close."""

    changed = Signal()  # something in the box has changed; at most once a frame
    ticked = Signal()  # time has moved on: each simulated second, and while trains or relays move
    logged = Signal(object)  # each new Event, hidden ones too
    pace_changed = Signal()
    refused = Signal(str)
    trainee_refused = Signal(str)  # leaves out the instructor's attempts, which would give him away

    def __init__(self, shift: Shift, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.shift = shift
        self.box = shift.box
        self.speed: float = 1
        self.stepped = False  # it is paused at a relay change
        self.paused = True
        self.worked = False  # someone has done something by hand, so there is a shift to lose
        self.supervised = False  # the instructor's desk has been open
        self.haste = 1  # the least speed, for skipping a wait in a demonstration
        self.steps_begun: list[int] = []  # when each of the scenario's steps began, if those are played
        self._dirty = False
        self._frame_wanted = False
        self._told = 0
        self._wall = time.monotonic()
        self._timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._wake)
        self.box.watchers.append(self._note_change)
        shift.player.listeners.append(self._note_step)

    @property
    def told(self) -> list[Event]:
        """The events that `logged` has given, for a view that opens later."""
        return self.box.log.events[: self._told]

    def set_paused(self, paused: bool) -> None:
        self._catch_up()
        self.paused, self.stepped = paused, False
        self._publish()
        self.pace_changed.emit()

    def set_speed(self, speed: float) -> None:
        self._catch_up()
        if self.speed < 1:
            # What was left of a slow millisecond would be seconds at a high speed.
            self._wall = max(self._wall, time.monotonic())
        self.speed = speed
        self._publish()
        self.pace_changed.emit()

    def act(self, action: Action) -> bool:
        """Returns whether it was done; if not, `refused` says why."""
        self._catch_up()
        self.box.advance(0)  # also when paused, an action comes after all that was due at its instant
        try:
            self.box.act(action)
            self.worked = True
        except Refused as refusal:
            self.refused.emit(str(refusal))
            if action.verb in self.box.verbs and self.box.verbs[action.verb].by_trainee:
                self.trainee_refused.emit(str(refusal))
            return False
        finally:
            self._publish()
        return True

    def advance(self, ms: int) -> None:
        """Jumps ahead, paused or not."""
        self.box.advance(ms)
        self._publish()

    def step(self) -> list[tuple[str, bool]]:
        """Pauses at the next relay change. Returns the relays that moved then, with whether they picked."""
        self.set_paused(True)
        waiting = any(self.box.engine.moves_at(relay) is not None for relay in self.box.network.relays)
        moved = step_to_next_change(self.box, LONGEST_STEP if waiting else IDLE_STEP)
        self.stepped = True
        self._publish()
        self.pace_changed.emit()
        return moved

    def want_frame(self) -> None:
        """For a view to call on `ticked` while it shows something that moves between two events."""
        self._frame_wanted = True

    def linger(self, seconds: float) -> None:
        """Holds the box still for so much wall time, to give a viewer time to read."""
        self._wall = time.monotonic() + seconds

    def _note_change(self) -> None:
        self._dirty = True

    def _note_step(self, _step: object) -> None:
        self.steps_begun.append(self.box.now)

    def _wake(self) -> None:
        self._catch_up()
        self._publish()

    def _catch_up(self) -> None:
        now = time.monotonic()
        gap = now - self._wall
        if self.paused or gap > _LONGEST_GAP:
            self._wall, gap = now, 0
        ms = max(0, int(gap * SECOND * self._rate))
        self._wall += ms / SECOND / self._rate
        if not self.paused:
            self._run_until(self.box.now + ms)

    @property
    def _rate(self) -> float:
        return max(self.speed, self.haste) if self.haste > 1 else self.speed

    def _run_until(self, end: int) -> None:
        """Stops short when a step begins, so that a viewer sees every one at any speed."""
        clock, begun = self.box.clock, len(self.steps_begun)
        while not self.shift.player.done and (due := clock.next_time) is not None and due <= end:
            clock.run_until(due)
            if len(self.steps_begun) > begun:
                return
        clock.run_until(end)

    def _publish(self) -> None:
        events = self.box.log.events
        while self._told < len(events):
            self._told += 1
            self.logged.emit(events[self._told - 1])
        if self._dirty:
            self._dirty = False
            self.changed.emit()
        self._frame_wanted = False
        self.ticked.emit()
        self._timer.stop()
        if not self.paused:
            # Sleeps until something is due, so an idle box costs one wake-up a second.
            wait = SECOND - self.box.now % SECOND
            if (due := self.box.clock.next_time) is not None:
                wait = min(wait, due - self.box.now)
            sleep = int(wait / self._rate) + 1
            sleep = min(sleep, _MOVING_FRAME) if self._frame_wanted else sleep
            self._timer.start(max(_FRAME, min(sleep, _SLOW_FRAME) if self._rate < 1 else sleep))
