"""A flat crossing. It has no machine, but is commanded and locked for one of its two paths like a wissel."""

from nxtableau.circuits.relay_types import B, J
from nxtableau.circuits.wiring import Wiring
from nxtableau.relays.contacts import OPEN, back, front, parallel

_PATHS = (("N", "R"), ("R", "N"))


def prepare(w: Wiring) -> None:
    for k, crossing in w.plan.crossings.items():
        for path, (this, other) in zip(crossing.paths, _PATHS, strict=True):
            for step in path:
                w.checks[step].prepare &= back(f"{k} {other}R") & front(f"{k} {other}LR")
                w.checks[step].detect &= front(f"{k} {this}R")
                w.checks[step].safety &= back(f"{k} {this}LR") & front(f"{k} {other}LR")


def wire(w: Wiring) -> None:
    for k, crossing in w.plan.crossings.items():
        for path, (this, other) in zip(crossing.paths, _PATHS, strict=True):
            asked = parallel(w.first_voltooiing.get(step, OPEN) for step in path)
            w.relay(f"{k} {this}R", J, asked & back(f"{k} {other}R"))
            w.relay(f"{k} {this}LR", B, w.unlocked(step.track for step in path), up=True)
