"""The bench on which a frame is put together. Its moving parts are contacts in a network, as relays are."""

from collections import defaultdict
from collections.abc import Iterable

from nxtableau.circuits.controls import MIDDLE, PRESSED, Control
from nxtableau.frame.parts import NORMAL, REVERSE, Lock, Move, Why, Wisselstraat
from nxtableau.relays.contacts import Condition, Contact, back, front, parallel
from nxtableau.relays.network import Network, Relay, Timing

ELECTRIC, MECHANICAL = "spoorstaaf", "mechaniek"  # the circuits that a relay can be of


class Bench:
    """A control's one contact bears its own name, and is closed while it is out of its rest."""

    def __init__(self) -> None:
        self.network = Network()
        self.controls: dict[str, Control] = {}
        self.locks: defaultdict[Move, list[Lock]] = defaultdict(list)

    def control(self, kind: str, element: str, rest: str = NORMAL, worked: str = REVERSE) -> Contact:
        name = f"{kind} {element}"
        self.controls[name] = Control(kind, element, {rest: (), worked: (name,)}, rest)
        return self.network.add_input(name)

    def button(self, kind: str, element: str) -> Contact:
        return self.control(kind, element, MIDDLE, PRESSED)

    def relay(self, name: str, coil: Condition, timing: Timing, circuit: str, *, up: bool = False) -> Contact:
        element = name.rpartition(" ")[0] or name.removesuffix("PR")
        return self.network.add_relay(Relay(name, coil, timing, up, circuit, element, vital=True))

    def lock(self, control: str, position: str, engaged: Condition, by: str, why: Why) -> None:
        self.locks[Move(control, position)].append(Lock(engaged, by, why))

    def needs(self, control: str, position: str, other: str, there: str, why: Why) -> None:
        """This move can be made only while another control is in a position."""
        engaged = front(other) if there == self.controls[other].rest else back(other)
        self.locks[Move(control, position)].append(Lock(engaged, other, why, Move(other, there)))


def any_set(straten: Iterable[Wisselstraat]) -> Condition:
    """Their common liniaal has moved to the left."""
    return parallel(front(straat.krukje) for straat in straten)
