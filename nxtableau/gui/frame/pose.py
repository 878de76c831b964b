"""How far each moving part has come on the screen, from 0 to 1. It trails the box by a moment."""

import math

from nxtableau.frame.parts import SEINHANDEL, SEINKRUKJE, WISSELHANDEL
from nxtableau.training.box import Box

_MOVED = ("red", "up", "energised")  # the states of outputs that count as 1
_HEAVY, _LIGHT, _RATTLE = 0.6, 0.3, 0.4  # s
_PLAY = 0.09  # how far a locked part gives


class Pose:
    def __init__(self, box: Box) -> None:
        self._box = box
        self.has_seinkrukjes = box.plan.frame.holding.has_seinkrukjes
        self._values = self._wanted()
        self._rattling: dict[str, float] = {}

    def __getitem__(self, name: str) -> float:
        value = self._values.get(name, 0)
        play = _PLAY * abs(math.sin(2 * math.pi * self._rattling.get(name, 0) / _RATTLE))
        return value * value * (3 - 2 * value) + (play if value < 0.5 else -play)

    @property
    def settled(self) -> bool:
        return not self._rattling and self._values == self._wanted()

    def rattle(self, name: str) -> None:
        self._rattling[name] = _RATTLE

    def advance(self, seconds: float) -> None:
        self._rattling = {name: left - seconds for name, left in self._rattling.items() if left > seconds}
        for name, wanted in self._wanted().items():
            most = seconds / (_HEAVY if name.startswith((WISSELHANDEL, SEINHANDEL, "sein ")) else _LIGHT)
            gap = wanted - self._values[name]
            self._values[name] = wanted if abs(gap) <= most else self._values[name] + math.copysign(most, gap)

    def _wanted(self) -> dict[str, float]:
        box = self._box
        assert box.frame
        wanted = {name: float(state in _MOVED) for name, state in box.engine.outputs.items()}
        wanted |= {f"sein {name}": float(aspect.is_green) for name, aspect in box.outside.aspects.items()}
        wanted |= {name: float(box.desk.positions[name] != c.rest) for name, c in box.desk.controls.items()}
        for straat in box.frame.straten:
            frees = wanted.get(f"{SEINKRUKJE} {straat.signal}", wanted[straat.krukje])
            wanted[f"schuif {straat.signal}"] = max(frees, wanted.get(f"schuif {straat.signal}", 0))
        for group in box.frame.groups:
            wanted[group.part("liniaal")] = max(wanted[straat.krukje] for straat in group.straten)
            wanted[group.part("seinliniaal")] = max(wanted.get(f"{SEINKRUKJE} {s}", 0) for s in group.signals)
        return wanted
