"""Commando in the hoofdpost: from a start to the modulator relays S1 and S2 (CVL book 2.2, 4.2)."""

from collections import defaultdict
from collections.abc import Mapping

from msgspec import Struct, field

from nxtableau.cvl.counter import Steps, sender_steps, wire_counter, wire_cpp
from nxtableau.cvl.faults import Parts
from nxtableau.cvl.rack import FAST, QUICK, J, Rack
from nxtableau.cvl.table import CLOSING, LAST_FREE, PLUS, SECOND_CYCLE, CodeTable, Command, Onderpost, width
from nxtableau.cvl.terminals import HP, Terminals, alcr_of, bchr_of, chr_of, control_name, lcr_of, taken
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, back, front, parallel, series
from nxtableau.relays.network import Network, Timing

_T = Timing(pick=20, drop=40)
_CY = Timing(pick=110, drop=20)  # slow to pick, which gives start 1 its length
_BCHBPR = Timing(pick=20, drop=5)
_HERSTEL = Timing(pick=1000, drop=20)  # by then every CO has dropped


def wire_command_sender(network: Network, table: CodeTable, terminals: Terminals, parts: Parts) -> Steps:
    """Returns the steps 1C to 19C."""
    post = Rack(network, HP, "cvl commando hoofdpost", terminals.supply)
    not_reset = network.opposite(terminals.herstel_commando)
    unit = Rack(network, HP, post.circuit, post.wire("BL28", terminals.supply & not_reset))
    steps = sender_steps(unit, "C")
    coder = _Coder(unit, table, terminals)
    coder.wire()
    _wire_modulator(unit, steps, coder)

    # Without power the codegever is no longer locked in its A position, and only Herstel brings it back.
    reset = post.relay("HCTR", _HERSTEL, terminals.herstel_commando)
    locked = post.stick("CTSR", QUICK, reset, CLOSED, up=True)
    cycle = unit.up("S1") & unit.down("CY") | unit.up("CY") & unit.up("T")
    post.relay("T", _T, cycle | reset | post.down("CTSR") & not_reset)
    cy = unit.relay("CY", _CY, unit.down("C10") & (unit.up("S1") & unit.up("T") | unit.up("CY")))
    free = series(
        parts.swinging("CVL-zender", kind, steps[number], reset)
        for kind, number in (("hangs", 10), ("hangs at the end", LAST_FREE))
    )
    wire_counter(unit, cy & locked & free, cy, cy | unit.up("CPP"), sender=True)
    wire_cpp(unit)

    nothing_sent = unit.all_down(("S1", "S2")) & unit.up("T") & unit.up("CPP") & cy
    asking = unit.any_up(f"{number} CSPR" for number in range(1, len(table.posts) + 1))
    unit.stick("BZR", QUICK, nothing_sent, asking)
    post.relay("POR", J, terminals.mains, up=True)
    return steps


def _wire_modulator(unit: Rack, steps: Steps, coder: "_Coder") -> None:
    pc, nc = (
        unit.wire(name, parallel(steps[number] & parallel(ways) for number, ways in ring.items()))
        for name, ring in (("PC", coder.plus), ("NC", coder.minus))
    )
    start_1 = unit.up("LCS") & unit.all_down(("CY", "C10"))
    start_2 = unit.up("CY") & unit.all_down(("CT", "C1", "CPP"))
    # In step 20 both are up for a moment, so the line is dead between two cycles.
    step_20 = unit.down("CT") & unit.up("C10")
    unit.stick("S1", FAST, start_1 | pc | steps[CLOSING], step_20)
    unit.relay("S2", FAST, start_2 | nc | step_20 | unit.all_down(("LCS", "C10")), up=True)


class _Coder(Struct):
    """The CHR and LCR of each group, and what each LCR connects to the PC and NC rings, by step."""

    unit: Rack
    table: CodeTable
    terminals: Terminals
    plus: defaultdict[int, list[Condition]] = field(default_factory=lambda: defaultdict(list))
    minus: defaultdict[int, list[Condition]] = field(default_factory=lambda: defaultdict(list))
    _lcrs: list[Condition] = field(default_factory=list)
    _turn: Condition = CLOSED  # the LC-PU chain, as far as it has been wired

    def wire(self) -> None:
        unit = self.unit
        second_cycles = [back(bchr_of(command)) for command in self.table.commands if command.subgroup]
        self._turn = self._at_rest()
        if second_cycles:
            self._turn &= unit.relay("BCHBPR", _BCHBPR, series(second_cycles), up=True)
        for number, post in enumerate(self.table.posts, 1):
            commands = [command for command in self.table.commands if command.post is post]
            for group in post.commands:
                sharing = [command for command in commands if command.group is group]
                if group.subgroups:
                    self._coupled(sharing)
                else:
                    self._single(sharing[0])
            self._controle(number, post)
        unit.relay("LCS", QUICK, parallel(self._lcrs))

    def _at_rest(self) -> Condition:
        return self.unit.all_down(("LCS", "C10")) & self.unit.up("CTSR")

    def _single(self, command: Command) -> None:
        self._chr(chr_of(command), self._start(command), taken(command))
        lcr = self._lcr_in_turn(lcr_of(command), front(chr_of(command)))
        self._connect(lcr, command.post_code + command.code, self._elements(command, 0))

    def _coupled(self, commands: list[Command]) -> None:
        unit, first = self.unit, commands[0]
        alcr = self._lcr_in_turn(alcr_of(first), parallel(front(chr_of(command)) for command in commands))
        self._connect(alcr, first.post_code + first.code, self._elements(first, 0))
        turn = alcr & unit.up("T") & unit.all_down(("CY", "C10")) & unit.up("BCHBPR")
        for command in commands:
            achr, bchr = chr_of(command), bchr_of(command)
            self._chr(achr, self._start(command), taken(command))
            not_begun = back(lcr_of(command)) | unit.down("CY")
            unit.add(bchr, FAST, unit.supply & (turn & front(achr) | front(bchr) & not_begun), OPEN)
            turn &= back(achr)
            blcr = self._lcr(lcr_of(command), self._at_rest() & front(bchr))
            self._connect(blcr, command.subcode, self._elements(command, SECOND_CYCLE), first=2)

    def _controle(self, number: int, post: Onderpost) -> None:
        """Calls the onderpost and leaves element 18 dead, at which it sends all its indications (2.3.1)."""
        unit, name = self.unit, control_name(number)
        asked = self.terminals.controle_signalering & self.terminals.posts[post.name].startknop
        cspr = unit.relay(f"{number} CSPR", J, asked)
        self._chr(f"{name} CHR", cspr & unit.down("BZR") & back(f"{name} LCR"), front(f"{name} LCR"))
        lcr = self._lcr_in_turn(f"{name} LCR", front(f"{name} CHR"))
        code = self.table.code_of(post) + "-" * width(len(post.commands))
        self._connect(lcr, code, {}, last=LAST_FREE - 1)

    def _start(self, command: Command) -> Condition:
        return self.terminals.posts[command.post.name].starts[command.name]

    def _elements(self, command: Command, offset: int) -> dict[int, Condition]:
        given = self.terminals.posts[command.post.name].elements
        group = command.name if offset else command.group.name
        return {
            number - offset: given[(group, e.name) if (group, e.name) in given else e.name]
            for number, e in command.elements.items()
            if 0 < number - offset < CLOSING
        }

    def _chr(self, name: str, start: Condition, served: Condition) -> None:
        opposite = self.unit.network.opposite
        can_b28 = self.terminals.supply & opposite(self.terminals.herroepen)
        self.unit.add(name, J, can_b28 & (start | front(name) & opposite(served)), OPEN)

    def _lcr_in_turn(self, name: str, waiting: Condition) -> Condition:
        """A group that waits shuts out all those after it."""
        network = self.unit.network
        turn = network.add_wire(f"{name}-PU", self._turn)
        self._turn = turn & network.opposite(waiting)
        return self._lcr(name, turn & waiting)

    def _lcr(self, name: str, pick: Condition) -> Condition:
        unit = self.unit
        hold = front(name) & (unit.up("CY") | unit.down("C10"))
        self._lcrs.append(unit.add(name, J, unit.supply & (pick | hold), OPEN))
        return self._lcrs[-1]

    def _connect(
        self,
        lcr: Condition,
        code: str,
        elements: Mapping[int, Condition],
        first: int = 1,
        last: int = LAST_FREE,
    ) -> None:
        fixed = {number: CLOSED for number, sign in enumerate(code, first) if sign == PLUS}
        for number in range(first, last + 1):
            plus = elements.get(number, fixed.get(number, OPEN))
            self.plus[number].append(lcr & plus)
            self.minus[number].append(lcr & self.unit.network.opposite(plus))
