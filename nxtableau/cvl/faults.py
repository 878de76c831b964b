"""The parts of the line that can break. Each fault moves an input; the symptoms are left to the relays."""

from msgspec import Struct, field

from nxtableau.cvl.rack import FAST, Rack
from nxtableau.relays.contacts import CLOSED, Condition, Contact
from nxtableau.relays.engine import Engine
from nxtableau.relays.network import Network, Timing

DISTURBANCE = "cvl storing"  # the circuit of the relays that only time a fault, and are no real parts
_AT_ONCE = Timing(pick=1, drop=0)
_HANG = Timing(pick=1, drop=200)  # however soon it is mended, a codegever that hangs loses a swing


class Breakable(Struct, frozen=True):
    """One kind of fault of one part, such as `CVL-lijn Wwk`: `broken`.

    A disturbance strikes once. Its relay `spent` is up when it has struck and, for a hanging
    codegever, has been cured from the panel. Mend it then, and it can be put on again.
    """

    thing: str
    kind: str
    input: str
    closed_when_broken: bool = False
    spent: str | None = None
    wrong_side: bool = False

    def apply(self, engine: Engine, broken: bool) -> None:
        engine.set_input(self.input, broken == self.closed_when_broken)


class Parts(Struct):
    """Puts breakable parts in the network, and lists them."""

    network: Network
    breakables: list[Breakable] = field(default_factory=list)

    def sound(self, thing: str, kind: str) -> Contact:
        """Closed until the part breaks."""
        contact = self.network.add_input(f"{thing} not {kind}", closed=True)
        self.breakables.append(Breakable(thing, kind, contact.source))
        return contact

    def disturbance(self, thing: str, kind: str, moment: Condition, *, wrong_side: bool = False) -> Contact:
        """Closed the next time that `moment` is, and as much later as a modulator relay moves."""
        rack = self._arm(thing, kind, wrong_side)
        striking = rack.relay("strikes", FAST, moment & (rack.down("struck") | rack.up("strikes")))
        rack.stick("struck", _AT_ONCE, striking, CLOSED)
        rack.relay("spent", _AT_ONCE, rack.up("struck") & rack.down("strikes"))
        return striking

    def swinging(self, thing: str, kind: str, step: Condition, cure: Condition) -> Condition:
        """Opens when a codegever next reaches this step, which is an even one, until `cure` frees it."""
        rack = self._arm(thing, kind, False)
        striking = rack.relay("strikes", _HANG, step & rack.down("struck"))
        struck = rack.stick("struck", _AT_ONCE, striking, CLOSED)
        spent = rack.stick("spent", _AT_ONCE, struck & cure, CLOSED)
        return rack.down("strikes") & (rack.down("struck") | spent)

    def _arm(self, thing: str, kind: str, wrong_side: bool) -> Rack:
        armed = self.network.add_input(f"{thing} {kind}")
        rack = Rack(self.network, armed.source, DISTURBANCE, armed)
        self.breakables.append(Breakable(thing, kind, armed.source, True, rack.name("spent"), wrong_side))
        return rack
