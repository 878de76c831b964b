"""A section's rails: what stands on them, and whether that shunts the track current."""

from typing import Protocol

from nxtableau.plan import terminals
from nxtableau.relays.engine import Engine

AXLES_FOR_RUST = 10  # II (26)


class Vehicle(Protocol):
    name: str
    axles: int
    reliable_detection: bool

    def spans_on(self, track: int) -> list[tuple[float, float]]:
        """The metres that it covers, counted from the track's first point."""


class TrackCircuit:
    """Set any of the public fields, then call `refresh`."""

    def __init__(self, name: str, engine: Engine) -> None:
        self.name = name
        self.vehicles: list[Vehicle] = []
        self.broken = False
        self.breaks_under_train = False
        self.blind = False
        self.rusty = False
        self._left_broken = False
        self._engine = engine

    def refresh(self) -> None:
        self._left_broken = self.breaks_under_train and (self._left_broken or bool(self.vehicles))
        shunted = not self.blind and any(self._shunts(vehicle) for vehicle in self.vehicles)
        self._engine.set_input(terminals.rails(self.name), not (shunted or self.broken or self._left_broken))

    def _shunts(self, vehicle: Vehicle) -> bool:
        return vehicle.reliable_detection and not (self.rusty and vehicle.axles < AXLES_FOR_RUST)
