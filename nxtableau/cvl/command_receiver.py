"""Commando in an onderpost: it counts along and decodes for itself (CVL book 2.4, 4.3)."""

from nxtableau.cvl.counter import Steps, receiver_step, wire_counter, wire_cpp
from nxtableau.cvl.faults import Parts
from nxtableau.cvl.rack import FAST, LINE, QUICK, Rack
from nxtableau.cvl.selection import wire_selection
from nxtableau.cvl.table import CLOSING, PLUS, SECOND_CYCLE, CodeTable, Command, Onderpost, width
from nxtableau.cvl.terminals import register
from nxtableau.relays.contacts import CLOSED, OPEN, Condition, front, parallel
from nxtableau.relays.network import Timing

_CO = Timing(pick=10, drop=150)  # outlasts a dead element
_LS = Timing(pick=15, drop=45)  # bridges the gap between two steps, but not a dead element
_C10 = Timing(pick=20, drop=55)  # outlasts the hoofdpost's, whose - ends the cycle
_PROMPT = Timing(pick=15, drop=20)
_UPR = Timing(pick=100, drop=120)


def wire_command_receiver(
    unit: Rack, table: CodeTable, post: Onderpost, polarity: tuple[Condition, Condition], parts: Parts
) -> None:
    """`polarity` is the + and the - of the line as it arrives here."""
    # The two armatures of the line relay are fed by the line itself.
    fp = unit.add(unit.name("FP"), LINE, polarity[0], OPEN)
    fn = unit.add(unit.name("FN"), LINE, polarity[1], CLOSED)
    f1 = unit.relay("F1", FAST, fp)
    unit.relay("F2", FAST, fn & unit.up("CY"))
    co = unit.relay("CO", _CO, fp | fn, up=True)
    cy = unit.relay("CY", QUICK, unit.down("C10") & (f1 | co & unit.up("CY")))
    steps = {number: unit.wire(f"{number}C", receiver_step(unit, number)) for number in range(1, CLOSING + 1)}

    # Start 2 is no longer than the CT's first swing, so it has to be remembered.
    start_2_has_come = unit.down("F1") | unit.stick("ST2R", QUICK, cy & unit.down("F1"), cy)
    free = parts.swinging(f"CVL-ontvanger {post.name}", "hangs", steps[10], unit.down("CO"))
    wire_counter(unit, cy & start_2_has_come & free, cy, co & (cy | unit.up("CPP")), sender=False, c10=_C10)
    wire_cpp(unit)

    commands = [command for command in table.commands if command.post is post]
    decoder = _Decoder(unit, steps, post, commands)
    decoder.wire_onderpostkeuze(table.code_of(post))
    decoder.wire_groepskeuze(len(table.code_of(post)) + 1)
    decoder.wire_uitvoering()


class _Decoder:
    def __init__(self, unit: Rack, steps: Steps, post: Onderpost, commands: list[Command]) -> None:
        self._unit = unit
        self._steps = steps
        self._post = post
        self._commands = commands
        self._coupled = any(command.subgroup for command in commands)
        self._first_cycle = unit.down("BTN") if self._coupled else CLOSED
        self._groups = [f"{n}{'A' if g.subgroups else ''} STR" for n, g in enumerate(post.commands, 1)]

    def _plus_in(self, number: int) -> Condition:
        """This element, of either cycle, comes in as a + for this onderpost."""
        unit = self._unit
        cycle = unit.up("BTNP") if number > SECOND_CYCLE else self._first_cycle
        return self._steps[number % SECOND_CYCLE] & unit.up("F1") & unit.up("LSP") & cycle

    def wire_onderpostkeuze(self, code: str) -> None:
        unit = self._unit
        ls, lsp = unit.up("LS"), unit.up("LSP")
        matches = [
            self._first_cycle & self._steps[number] & unit.up("F1" if sign == PLUS else "F2")
            for number, sign in enumerate(code, 1)
        ]
        ls_hold = parallel(matches[1:]) | lsp & unit.any_up(("F1", "F2"))
        lsp_hold: Condition = unit.up("CY")
        if self._coupled:
            self._wire_transfer()
            ls_hold |= lsp & unit.up("BTN") & (unit.up("ATN") | unit.up("C1") & unit.down("CP"))
            # Only a dead element 21 keeps the onderpost on the line for a second cycle.
            stray = unit.up("BTN") & self._steps[1] & unit.any_up(("F1", "F2"))
            lsp_hold = (lsp_hold | unit.up("ATN") & unit.up("BTN")) & unit.network.opposite(stray)
        unit.stick("LS", _LS, matches[0], ls_hold)
        unit.stick("LSP", _PROMPT, ls & matches[-1], unit.up("CO") & ls & lsp_hold)

    def _wire_transfer(self) -> None:
        unit = self._unit
        co, cy, atn, btn, lsp = map(unit.up, ("CO", "CY", "ATN", "BTN", "LSP"))
        unit.stick("ATN", QUICK, co & cy & unit.up("LS") & unit.down("BTN"), co & btn & unit.down("C1"))
        first_of_two = unit.any_up(f"{c.label} STR" for c in self._commands if c.subnumber == 1)
        closing = self._steps[CLOSING] & unit.up("F1") & atn & lsp
        unit.stick("BTN", _PROMPT, closing & first_of_two, co & lsp & (atn | cy))
        unit.stick("BTNP", QUICK, btn & lsp & unit.down("ATN"), co & unit.up("C10"))

    def wire_groepskeuze(self, first: int) -> None:
        unit, groups = self._unit, self._groups
        if not groups:
            return
        held = unit.wire("ST-STK", unit.any_up(("LSP", "AR")))
        no_later_subgroup = unit.all_down(f"{c.label} STR" for c in self._commands if c.subnumber > 1)
        unit.relay(groups[0], QUICK, held & no_later_subgroup & unit.all_down(groups[1:]))
        ones = [self._plus_in(first + bit) for bit in range(width(len(groups)))]
        wire_selection(unit, groups, ones, held & no_later_subgroup)
        for number, group in enumerate(self._post.commands, 1):
            if subgroups := [f"{c.label} STR" for c in self._commands if c.subgroup and c.group is group]:
                unit.relay(subgroups[0], QUICK, unit.up(groups[number - 1]))
                ones = [self._plus_in(SECOND_CYCLE + 2 + bit) for bit in range(width(len(subgroups)))]
                wire_selection(unit, subgroups, ones, held)

    def wire_uitvoering(self) -> None:
        """Ours: the elements are kept until the cycle has ended as it should, with +, a dead moment and -.

        So a cycle that breaks off, or one that was counted from a false start, does nothing.
        """
        unit = self._unit
        closing = self._steps[CLOSING] & unit.up("F1") & unit.up("LS") & unit.up("LSP")
        ar = unit.stick("AR", _PROMPT, closing, unit.up("C10"))
        apr = unit.stick("APR", QUICK, ar & unit.all_down(("CT", "FP", "FN")), ar)
        at_work = [unit.up("LSP"), ar]
        for command in self._commands:
            label = command.label
            whole = (
                apr
                & unit.up("FN")
                & unit.up(f"{label} STR")
                & (unit.up("BTNP") if command.subgroup else CLOSED)
            )
            ur = unit.stick(f"{label} UR", QUICK, whole, unit.down(f"{label} UPR"))
            at_work += [ur, unit.relay(f"{label} UPR", _UPR, ur)]
        held = unit.wire("E-STK", parallel(at_work))
        for number in sorted({number for command in self._commands for number in command.elements}):
            name = register(self._post.name, number)
            unit.add(name, QUICK, unit.supply & (self._plus_in(number) | front(name) & held), OPEN)
