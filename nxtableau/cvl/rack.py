"""The rack on which a unit of the line is wired, and the times of its relays in milliseconds.

Both ends count for themselves, so these times are part of the design: a receiver runs 25 to 30 ms behind
its sender, and reads the last 60 ms of each element.
"""

from collections.abc import Iterable

from msgspec import Struct

from nxtableau.relays.contacts import CLOSED, OPEN, Condition, Contact, back, front, parallel, series
from nxtableau.relays.network import Network, Relay, Timing

ELEMENT = 80  # half a swing of the codegever

LINE = Timing(pick=5, drop=5)  # the armatures of the polarised line relay
FAST = Timing(pick=10, drop=10)  # modulator relays and their repeaters
QUICK = Timing(pick=20, drop=20)  # counting and decoding
J = Timing(pick=35, drop=19)


class Rack(Struct, frozen=True):
    """Relays are called by the book's short names, and get `prefix` before them in the network."""

    network: Network
    prefix: str
    circuit: str
    supply: Condition

    def name(self, short: str) -> str:
        return f"{self.prefix} {short}"

    def up(self, short: str) -> Contact:
        return front(self.name(short))

    def down(self, short: str) -> Contact:
        return back(self.name(short))

    def any_up(self, shorts: Iterable[str]) -> Condition:
        return parallel(map(self.up, shorts))

    def all_down(self, shorts: Iterable[str]) -> Condition:
        return series(map(self.down, shorts))

    def relay(self, short: str, timing: Timing, coil: Condition, *, up: bool = False) -> Contact:
        return self.add(self.name(short), timing, self.supply & coil, CLOSED if up else OPEN)

    def stick(
        self, short: str, timing: Timing, pick: Condition, hold: Condition, *, up: bool = False
    ) -> Contact:
        return self.relay(short, timing, pick | self.up(short) & hold, up=up)

    def add(self, name: str, timing: Timing, coil: Condition, at_start: Condition) -> Contact:
        """A relay under its full name, without the supply."""
        element = name.rpartition(" ")[0]
        return self.network.add_relay(
            Relay(name, coil, timing, at_start == CLOSED, self.circuit, element, at_start=at_start)
        )

    def wire(self, short: str, condition: Condition) -> Condition:
        return self.network.add_wire(self.name(short), condition)
