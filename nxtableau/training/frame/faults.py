"""What can break on a Siemens & Halske frame, and where the monteur looks for it."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from msgspec.structs import replace

from nxtableau.circuits.wiring import tpr
from nxtableau.frame.bench import ELECTRIC
from nxtableau.frame.parts import BROKEN, REVERSE, SEINHANDEL, WISSELHANDEL, ZEGEL, Vasthouding, signal_wire
from nxtableau.training.fault_catalogue import Catalogue, Fault, Kinds, section_faults
from nxtableau.training.frame.desk import FrameDesk

if TYPE_CHECKING:
    from nxtableau.training.box import Box

# No arm falls when the blades open behind it.
_WRONG_SIDE = ("trailed", "halfway")


class FrameCatalogue(Catalogue):
    def contacts(self) -> list[str]:
        """Most of them stand for a nok or a pal."""
        return []

    def _fixed(self) -> Iterator[tuple[str, Kinds]]:
        box, desk = self._box, self._box.desk
        assert isinstance(desk, FrameDesk)
        for group in desk.frame.groups:
            yield group.keeper, {"does not come free": Fault(partial(self._cut, (group.keeper,)))}
            if (spring := group.part("asveer")) in box.network.inputs:
                yield spring, {"broken": Fault(partial(self._cut, (spring,)))}
            seal = group.part(ZEGEL)
            yield seal, {"broken": Fault(partial(desk.reseal, seal), probe=partial(self._is_broken, seal))}
        for name, machine in box.outside.machines.items():
            kinds = self._wissel(machine)
            unsafe = {kind: replace(kinds[kind], wrong_side=True) for kind in _WRONG_SIDE}
            yield f"wissel {name}", {kind: kinds[kind] for kind in ("obstructed", "stiff")} | unsafe
        for name in box.plan.main_signals:
            yield f"sein {name}", {"cannot clear": Fault(partial(self._cut, (signal_wire(name),)))}
        for name, section in box.outside.sections.items():
            yield f"sectie {name}", section_faults(section)
        for name, control in desk.controls.items():
            if control.kind not in (SEINHANDEL, ZEGEL):
                yield name, {"stuck": Fault(partial(desk.jam, name, None))}
        for name, relay in box.network.relays.items():
            if relay.circuit == ELECTRIC:
                up, down = (partial(self._stick, name, position) for position in (True, False))
                yield f"relais {name}", {"stuck up": Fault(up, wrong_side=True), "stuck down": Fault(down)}

    def _is_steered_reverse(self, wissel: str) -> bool:
        return self._box.desk.positions.get(f"{WISSELHANDEL} {wissel}") == REVERSE

    def _is_broken(self, seal: str) -> bool:
        return self._box.desk.positions[seal] == BROKEN


def causes_on_frame(box: "Box", reported: str) -> list[str]:
    """He goes over all that belongs with the reported thing, and seals what he finds open."""
    assert box.frame
    kind, _, name = reported.partition(" ")
    parts = {reported}
    if kind.startswith("wissel") and (wissel := box.plan.wissels.get(name)):
        for end in wissel.ends:
            parts |= {f"wissel {end.name}", f"wisselhandel {name}", *_of_section(end.section)}
    elif kind == "sectie":
        parts |= _of_section(name)
    elif kind.startswith("sein"):
        parts |= {f"sein {name}", f"seinkrukje {name}"}
    if group := box.frame.group_of(reported):
        parts |= _of_group(box, group)
    return list(dict.fromkeys(thing for thing, _ in box.faults.present() if thing in parts))


def _of_section(section: str) -> set[str]:
    return {f"sectie {section}", f"relais {tpr(section)}"}


def _of_group(box: "Box", group: Vasthouding) -> set[str]:
    assert box.frame
    parts = {name for name in box.faults.catalogue.fixed if box.frame.group_of(name) is group}
    parts |= {f"relais {name}" for name, relay in box.network.relays.items() if relay.element == group.name}
    return parts.union(*(_of_section(straat.rail or "") for straat in group.straten))
