"""A wisselsteller with its blades, and all that can be wrong with it or done to it on the spot."""

from collections.abc import Callable

from nxtableau.plan import terminals
from nxtableau.plan.parts import Lie, WisselEnd, WisselKind
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine

OPEN = "open"
_STROKE = {Lie.NORMAL: 0.0, Lie.REVERSE: 1.0}
_GAP = 0.15  # of the stroke: how far an obstructed or trailed blade stays from the stock rail


class WisselMachine:
    """Set any of the public fields, then call `refresh`."""

    def __init__(self, end: WisselEnd, run_time: int, engine: Engine, clock: Clock) -> None:
        self.end = end
        self.listeners: list[Callable[[WisselMachine], None]] = []
        self.obstructed: Lie | None = None
        self.throws_to_clear: int | None = None
        self.motor_dead = False
        self.undetected: set[Lie] = set()
        self.clamped = False
        self.crank_inserted = False  # which cuts the motor current
        self.disconnected = False
        self.schakelkastje: Lie | None = None  # the lie that it imitates while disconnected
        self.trailed_from: Lie | None = None
        self.running: Lie | None = None
        self._stroke = 0.0
        self._since = 0
        self._ticket = 0
        self._powered: Lie | None = None
        self._run_time = run_time
        self._engine = engine
        self._clock = clock
        self._channel = terminals.motor(end.name)
        clock.listen(self._channel, self._arrive)
        engine.watch(self._channel, self._power)

    @property
    def stroke(self) -> float:
        """Where the blades are: 0 is normal and 1 is reverse."""
        if self.running is None:
            return self._stroke
        travelled = (self._clock.now - self._since) / self._run_time
        return min(1.0, max(0.0, self._stroke + (travelled if self.running is Lie.REVERSE else -travelled)))

    @property
    def lie(self) -> Lie | None:
        """None while the blades are open."""
        if self.running is None and self._stroke in (0.0, 1.0):
            return self.nearest_lie
        return None

    @property
    def nearest_lie(self) -> Lie:
        return Lie.REVERSE if self.stroke > 0.5 else Lie.NORMAL

    @property
    def state(self) -> str:
        return self.lie.value if self.lie else OPEN

    def crank(self, lie: Lie) -> None:
        """By hand, as far as the blades will go."""
        if not self.clamped:
            self.put(self._reach(lie))
            if self.lie is self.trailed_from:
                self.trailed_from = None

    def trail(self, to: Lie) -> None:
        """Wheels force the blades over, but do not close them."""
        self.trailed_from = self.trailed_from or to.other
        self.clamped = False
        self.put(abs(_STROKE[to] - _GAP))

    def put(self, stroke: float) -> None:
        self._halt()
        self._stroke = stroke
        self.refresh()

    def refresh(self) -> None:
        can_run = not (self.motor_dead or self.clamped or self.crank_inserted or self.disconnected)
        self._halt()
        if can_run and self._powered and (way := abs(self._reach(self._powered) - self._stroke)):
            self.running, self._since = self._powered, self._clock.now
            self._ticket = self._clock.after(
                round(way * self._run_time), self._channel, self._reach(self._powered)
            )
        for listener in self.listeners:
            listener(self)
        for lie in Lie:
            there = self.lie is lie
            detected = (
                self.schakelkastje is lie if self.disconnected else there and lie not in self.undetected
            )
            self._engine.set_input(terminals.detection(self.end.name, lie), detected)
        for lie in Lie if self.end.kind is not WisselKind.HAND else ():
            self._engine.set_input(terminals.motor_cutout(self.end.name, lie), self.lie is lie)

    def _reach(self, lie: Lie) -> float:
        if self.obstructed is not lie:
            return _STROKE[lie]
        blocked_at = abs(_STROKE[lie] - _GAP)
        return max(blocked_at, self.stroke) if lie is Lie.REVERSE else min(blocked_at, self.stroke)

    def _halt(self) -> None:
        self._clock.cancel(self._ticket)
        self._stroke, self.running, self._ticket = self.stroke, None, 0

    def _power(self, _output: str, state: str) -> None:
        self._powered = Lie(state) if state in _STROKE else None
        if self._powered and self._powered is self.obstructed and self.throws_to_clear is not None:
            self.throws_to_clear -= 1
            if self.throws_to_clear < 0:
                self.obstructed = self.throws_to_clear = None
        self.refresh()

    def _arrive(self, stroke: float) -> None:
        self._ticket, self.trailed_from = 0, None
        self.put(stroke)
