"""A grendel on the spot: its bolt can be drawn only while the box has energised its magnet."""

from nxtableau.plan import terminals
from nxtableau.plan.equipment import Grendel
from nxtableau.relays.engine import Engine


class GrendelBolt:
    """Set any of the public fields, then call `refresh`. A bridge counts as open while it is unlocked."""

    def __init__(self, grendel: Grendel, engine: Engine) -> None:
        self.grendel = grendel
        self.locked = True
        self.jammed = False
        self.undetected = False
        self._engine = engine

    @property
    def released(self) -> bool:
        return self._engine.outputs[terminals.grendel_magnet(self.grendel.name)] == "free"

    def refresh(self) -> None:
        self._engine.set_input(
            terminals.grendel_locked(self.grendel.name), self.locked and not self.undetected
        )
