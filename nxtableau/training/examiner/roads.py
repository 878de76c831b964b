"""What the trainee can know of the overwegen, from the BVS and the storingsmelders."""

from functools import cached_property

from nxtableau.circuits.overweg.storingsmelder import FAILED, IN, NORMAL, lamp, meter
from nxtableau.field.overweg import Installation
from nxtableau.plan import terminals
from nxtableau.plan.halts import exits_needing_buttons
from nxtableau.plan.overwegen import MelderKind, Storingsmelder
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from nxtableau.training.people.overweg_sight import sections_of
from nxtableau.units import SECOND


class Roads:
    def __init__(self, box: Box) -> None:
        self._box = box
        self._aankondigingen = box.interlocking.aankondigingen

    def sections(self, overweg: str) -> set[str]:
        return sections_of(self._box, overweg)

    def awaited_by(self, signal: str) -> list[Installation]:
        """Those for which this signal may be slow to clear: II (21)."""
        return [
            self._box.outside.overwegen[x] for x, each in self._aankondigingen.items() if signal in each.waits
        ]

    def holds(self, signal: str) -> bool:
        """The signal has yet to clear because STOP holds it, or a road has not had its time."""
        box, up = self._box, self._box.engine.is_up
        held = any(signal in one.signals and not one.halt for one in box.plan.stop_buttons.values())
        if held and up(f"{signal} STPR") and not up(f"{signal} STEPR"):
            return True
        return any(
            (road.warning_since is not None or road.yellow_lights != "dark")
            and road.warned < self._aankondigingen[road.name].waits[signal].in_all * SECOND
            for road in self.awaited_by(signal)
        )

    def needs_button(self, signal: str, end: str) -> bool:
        """STOP or DOOR, for this route: II (11)."""
        return bool(self._box.plan.stop_buttons) and (signal, end) in self._with_buttons

    @cached_property
    def _with_buttons(self) -> set[tuple[str, str]]:
        routes = RouteMap(self._box.plan)
        return {
            (signal, exit.name)
            for buttons in self._box.plan.stop_buttons.values()
            for signal in buttons.signals
            for exit in exits_needing_buttons(routes, buttons, signal)
        }

    def outputs(self, melder: Storingsmelder) -> list[str]:
        if melder.kind is MelderKind.PHILIPS:
            return [meter(melder.name)]
        return [lamp(melder.name, which) for which in (NORMAL, *range(1, melder.kind.places + 1), FAILED)]

    def reading(self, melder: Storingsmelder) -> str:
        """`normaal`, a number, or something else if it is out of order."""
        outputs = self._box.engine.outputs
        if melder.kind is MelderKind.PHILIPS:
            return NORMAL if outputs[meter(melder.name)] == IN else outputs[meter(melder.name)]
        lit = (name.rpartition(" ")[2] for name in self.outputs(melder) if outputs[name] != "dark")
        return next(lit, FAILED)

    def is_in_the_line(self, overweg: str) -> bool:
        return self._box.engine.outputs[terminals.melder_resistor(overweg)] != "bridged"

    def same_storing(self, thing: str) -> list[str]:
        """What else the technician is sent to by a report of this thing."""
        plan, (kind, _, name) = self._box.plan, thing.partition(" ")
        if kind == "overweg":
            waits = self._aankondigingen[name].waits if name in self._aankondigingen else ()
            return [*(f"sectie {section}" for section in self.sections(name)), *(f"sein {s}" for s in waits)]
        if kind == "storingsmelder":
            return [f"overweg {x}" for x in plan.melders[name].overwegen.values() if self.is_in_the_line(x)]
        return [f"overweg {x}" for x in plan.overwegen if kind == "sectie" and name in self.sections(x)]
