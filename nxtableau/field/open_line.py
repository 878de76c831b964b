"""The neighbouring post's side of a line that is protected both ways. He works it as his trains need."""

from collections.abc import Callable

from nxtableau.plan import terminals
from nxtableau.plan.parts import End
from nxtableau.relays.engine import Engine


class OpenLine:
    def __init__(self, end: End, engine: Engine, changed: Callable[[], None]) -> None:
        self.end = end
        self.kept = False  # he keeps the line towards us, train or no train
        self.piloted = False  # with the direction switched off, he sends his trains with a lastgeving
        self._engine = engine
        self._changed = changed
        engine.watch(terminals.direction(end.name), self._turned)

    @property
    def inwards(self) -> bool:
        return self._engine.outputs[terminals.direction(self.end.name)] == "in"

    @property
    def admits(self) -> bool:
        """Whether he may send a train."""
        switched_off = self._engine.outputs[terminals.direction(self.end.name)] == "geen"
        return self.inwards or (self.piloted and switched_off)

    def ask(self, train_waiting: bool) -> None:
        self._engine.set_input(terminals.neighbour_sends(self.end.name), train_waiting or self.kept)

    def switch_off(self, off: bool) -> None:
        self._engine.set_input(terminals.neighbour_switches_off(self.end.name), off)

    def _turned(self, _output: str, state: str) -> None:
        self.piloted = self.piloted and state == "geen"
        self._changed()
