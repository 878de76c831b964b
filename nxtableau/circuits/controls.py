"""Buttons, keys and switches as the wiring knows them."""

from collections.abc import Mapping

from msgspec import Struct

PRESSED, PULLED, UP, MIDDLE, DOWN = "pressed", "pulled", "up", "middle", "down"
SPRUNG = (PRESSED, PULLED)


class Control(Struct, frozen=True):
    """`positions` gives the inputs that each position closes."""

    kind: str
    element: str
    positions: Mapping[str, tuple[str, ...]]
    rest: str

    @property
    def name(self) -> str:
        return f"{self.kind} {self.element}"

    @property
    def latching(self) -> list[str]:
        """The positions in which it stays when let go."""
        return [position for position in self.positions if position not in SPRUNG]

    @property
    def takes_gevaarteken(self) -> bool:
        return self.kind in ("beginknop", "eindknop", "seinknop", "wisselsleutel")
