"""The treindienstleider's hands: they move the controls, which open and close contacts."""

from collections import deque
from collections.abc import Callable, Mapping
from functools import partial

from msgspec.structs import replace

from nxtableau.circuits.controls import MIDDLE, PRESSED, PULLED, SPRUNG, Control
from nxtableau.names import Directory, Refused, choose, key
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine
from nxtableau.training.actions import Action, Verb

PRESS_TIME = 200  # ms
# A hand needs time to get to the next button, also while the clock is paused. Without this,
# begin- and eindknop would be pressed at once, which can set an unwanted route: II (12).
_BETWEEN_BUTTONS = 300
_THROUGH_MIDDLE = 200
_ENGLISH = {"on": "aan", "off": "uit", "high": "hoog", "low": "laag"}


class Desk:
    """`listeners` get the name of a control that has moved, or was marked or unmarked."""

    def __init__(
        self, controls: Mapping[str, Control], stations: tuple[str, ...], engine: Engine, clock: Clock
    ) -> None:
        self.controls = controls
        self.positions = {name: control.rest for name, control in controls.items()}
        self.marked: set[str] = set()
        self.listeners: list[Callable[[str], None]] = []
        self.directory = Directory("control on this panel called", controls.items(), stations)
        self._jammed: set[str] = set()
        self._waiting: deque[Action] = deque()
        self._busy = False
        self._engine = engine
        self._clock = clock
        clock.listen("desk move", self._move_later)
        clock.listen("desk next", self._next)

    def verbs(self) -> list[Verb]:
        sprung = {
            "press": PRESSED,
            "pull": PULLED,
            "hold": PRESSED,
            "hold pulled": PULLED,
            "release": PRESSED,
        }
        return [
            *(
                Verb(v, partial(self._check_sprung, p), self._take, by_trainee=True)
                for v, p in sprung.items()
            ),
            Verb("set", self._check_set, self._take, takes_value=True, by_trainee=True),
            Verb("mark", self._check_mark, self._mark, by_trainee=True),
            Verb("unmark", self._check_mark, self._mark, by_trainee=True),
        ]

    def _check_sprung(self, position: str, action: Action) -> Action:
        name, control = self.directory.find(action.thing)
        if position not in control.positions:
            remedy = "press" if PRESSED in control.positions else "set"
            raise Refused(f"{name} cannot be {position}. Use '{remedy}' for it.")
        return replace(action, thing=name)

    def _check_set(self, action: Action) -> Action:
        name, control = self.directory.find(action.thing)
        if len(control.latching) < 2:
            raise Refused(f"{name} springs back and cannot be set. Use 'press' for it.")
        typed = _ENGLISH.get(key(action.value), action.value)
        return replace(action, thing=name, value=choose(typed, control.latching, f"a position of {name}"))

    def _check_mark(self, action: Action) -> Action:
        name, control = self.directory.find(action.thing)
        if not control.takes_gevaarteken:
            raise Refused(
                f"no gevaarteken fits {name}. Mark a begin-, eind- or seinknop, or a wisselsleutel."
            )
        return replace(action, thing=name)

    def _mark(self, action: Action) -> None:
        (self.marked.add if action.verb == "mark" else self.marked.discard)(action.thing)
        self._tell(action.thing)

    def jam(self, name: str, position: str | None, jammed: bool) -> None:
        """Jams a control, in the given position or else where it is. A freed button springs back."""
        self._jammed.discard(name)
        if jammed:
            self._move(name, position or self.positions[name])
            self._jammed.add(name)
        elif self.positions[name] in SPRUNG:
            self._move(name, self.controls[name].rest)

    def _take(self, action: Action) -> None:
        self._waiting.append(action)
        if not self._busy:
            self._next(None)

    def _next(self, _: None) -> None:
        self._busy = False
        while self._waiting and not self._busy:
            if pause := self._work(self._waiting.popleft()):
                self._busy = True
                self._clock.after(pause, "desk next")

    def _work(self, action: Action) -> int:
        """Returns how long the hand is busy."""
        name, control = action.thing, self.controls[action.thing]
        now = self.positions[name]
        if action.verb == "set":
            if control.rest == MIDDLE and MIDDLE not in (now, action.value) and now != action.value:
                self._move(name, MIDDLE)
                self._clock.after(_THROUGH_MIDDLE, "desk move", (name, action.value))
                return _THROUGH_MIDDLE + _BETWEEN_BUTTONS
            self._move(name, action.value)
            return _BETWEEN_BUTTONS
        if action.verb == "release":
            self._move(name, control.rest if now in SPRUNG else now)
            return _BETWEEN_BUTTONS - PRESS_TIME
        if now in control.latching and now != control.rest:
            return 0  # a turned beginknop can be neither pressed nor pulled
        self._move(name, PULLED if action.verb in ("pull", "hold pulled") else PRESSED)
        if action.verb in ("press", "pull"):
            self._clock.after(PRESS_TIME, "desk move", (name, control.rest))
        return _BETWEEN_BUTTONS

    def _move_later(self, move: tuple[str, str]) -> None:
        self._move(*move)

    def _move(self, name: str, position: str) -> None:
        if name in self._jammed or position == self.positions[name]:
            return
        closes = self.controls[name].positions
        before, self.positions[name] = closes[self.positions[name]], position
        for contact in (*before, *closes[position]):
            self._engine.set_input(contact, contact in closes[position])
        self._tell(name)

    def _tell(self, name: str) -> None:
        for listener in self.listeners:
            listener(name)
