"""A barrier with its steller: an angle that changes with time, and the cam contacts that follow it."""

from collections.abc import Callable

from nxtableau.plan import terminals
from nxtableau.plan.overwegen import MOTOR_UP, MOTOR_UP_AGAIN, SHUT, UPRIGHT, Steller
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine
from nxtableau.units import SECOND

STATES = ("up", "falling", "down", "rising", "halfway", "broken")
_UNDRIVEN = 0.6  # of its speed, where its weight alone has to start it


class Barrier:
    """Set `stuck` or `broken`, then call `refresh`. The steller of a broken barrier works on."""

    def __init__(
        self, name: str, steller: Steller, engine: Engine, clock: Clock, changed: Callable[[], None]
    ) -> None:
        self.name = name
        self.stuck = False
        self.broken = False
        self.speed = 0.0  # degrees a second, upwards
        self._steller = steller
        self._angle = float(UPRIGHT)
        self._since = 0
        self._ticket = 0
        self._snapped = True  # the motor's cam has opened on the way up
        self._stops = sorted({MOTOR_UP_AGAIN, *(a for cam in steller.cams.values() for a in cam)})
        self._stops = sorted({*self._stops, *(angle for angle, _ in steller.falling)})
        self._engine = engine
        self._clock = clock
        self._changed = changed
        self._channel = terminals.steller(name)
        clock.listen(self._channel, self._arrive)
        engine.watch(self._channel, self._power)

    @property
    def angle(self) -> float:
        """Degrees above the horizontal."""
        return min(UPRIGHT, max(0, self._angle + self.speed * (self._clock.now - self._since) / SECOND))

    @property
    def closes_the_road(self) -> bool:
        return not self.broken and self.angle <= self._steller.cams[SHUT][1]

    @property
    def state(self) -> str:
        if self.broken:
            return "broken"
        if self.speed:
            return "rising" if self.speed > 0 else "falling"
        return {0: "down", UPRIGHT: "up"}.get(round(self._angle), "halfway")

    def refresh(self) -> None:
        self._clock.cancel(self._ticket)
        self._angle, self._since, self._ticket = self.angle, self._clock.now, 0
        self.speed = 0 if self.stuck else self._speed()
        if self.speed:
            ahead = [stop for stop in self._stops if (stop - self._angle) * self.speed > 0]
            stop = ahead[0 if self.speed > 0 else -1]
            self._ticket = self._clock.after(
                round((stop - self._angle) / self.speed * SECOND), self._channel, stop
            )
        self._changed()

    def _speed(self) -> float:
        power = self._engine.outputs[self._channel]
        if power == "up" or (
            power == "held" and self._snapped and self._angle >= self._steller.cams[MOTOR_UP][1]
        ):
            return UPRIGHT / self._steller.rising if self._angle < UPRIGHT else 0
        top = float(UPRIGHT)
        for bottom, seconds in self._steller.falling:
            if self._angle > bottom:
                return (bottom - top) / seconds * (_UNDRIVEN if top == UPRIGHT and power != "down" else 1)
            top = bottom
        return 0

    def _power(self, _output: str, _state: str) -> None:
        self.refresh()

    def _arrive(self, angle: float) -> None:
        just_past = min(UPRIGHT, max(0, angle + self.speed / SECOND))
        self._angle, self._since, self._ticket = angle, self._clock.now, 0
        self._snapped = just_past > (MOTOR_UP_AGAIN if self._snapped else self._steller.cams[MOTOR_UP][1])
        for purpose, (low, high) in self._steller.cams.items():
            closed = not self._snapped if purpose == MOTOR_UP else low <= just_past <= high
            self._engine.set_input(terminals.cam(self.name, purpose), closed)
        self.refresh()
