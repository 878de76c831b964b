"""The relaiskast beside an overweg, with its own supplies."""

from msgspec.structs import replace

from nxtableau.circuits.relay_types import B, RelayType
from nxtableau.circuits.wiring import Wiring
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import Overweg
from nxtableau.relays.contacts import Condition, Contact
from nxtableau.relays.network import Timing
from nxtableau.units import MINUTE, SECOND

FIVE_MINUTES = 5 * MINUTE


def slow_to_drop(drop: int, pick: int = B.timing.pick) -> RelayType:
    return replace(B, timing=Timing(pick, drop))


def delay_relay(seconds: float) -> RelayType:
    """It is slow to pick as well: 3.1."""
    return slow_to_drop(round(seconds * SECOND), pick=750)


class Cabinet:
    """The aankondiging hangs on the mains and not on the battery, so losing it closes the road: 2.2."""

    def __init__(self, w: Wiring, overweg: Overweg) -> None:
        self.w = w
        self.overweg = overweg
        self.name = overweg.name
        self._numbered: dict[str, int] = {}
        self.mains = w.network.add_input(terminals.overweg_mains(self.name), closed=True)
        self.battery = w.network.add_input(terminals.overweg_battery(self.name), closed=True)

    def relay(
        self, name: str, coil: Condition, kind: RelayType = B, *, up: bool = True, battery: bool = False
    ) -> Contact:
        feed = self.battery if battery else self.mains
        return self.w.relay(name, replace(kind, feed=None), feed & coil, up=up, element=self.name)

    def unused(self, name: str) -> str:
        """The name itself, or numbered as the second of its kind."""
        network, count = self.w.network, self._numbered.get(name, 1)
        found = name if count == 1 else f"{name}{count}"
        while found in network.relays or found in network.wires:
            count += 1
            found = f"{name}{count}"
        self._numbered[name] = count
        return found
