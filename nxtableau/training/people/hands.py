"""What anyone who stands at a wissel can see there and do to it. Each deed goes into the log."""

from nxtableau.field.outside import Outside, Wagon
from nxtableau.field.wissel_machine import WisselMachine
from nxtableau.plan.parts import Lie
from nxtableau.training.people.fields import LIE_WORDS, side
from nxtableau.training.people.person import Cannot

_BLADES = 8  # m from the point; less than the distance at which a driver stops short


def seen(outside: Outside, end: str) -> dict[str, str]:
    """The fields of a report on a wissel, as it really is."""
    machine = outside.machines[end]
    lie, wissel = machine.lie, outside.plan.wissels.get(machine.end.wissel)
    blocked = machine.obstructed and lie is None
    return {
        "wissel": end,
        "stand": LIE_WORDS[lie] if lie else "niet aangesloten",
        "richting": side(wissel, lie) if lie and wissel else "",
        "gebrek": "opengereden" if machine.trailed_from else "versperd" if blocked else "",
        "klem": "geklemd" if machine.clamped else "",
    }


def is_covered(outside: Outside, machine: WisselMachine, reach: float = _BLADES) -> bool:
    """Whether a vehicle stands on the blades. A wagon that was put on its section counts as there."""
    end = machine.end
    in_section = outside.sections[end.section].vehicles if end.section else []
    if outside.vehicles_across(end) or any(isinstance(vehicle, Wagon) for vehicle in in_section):
        return True
    for step in (end.toe, end.normal, end.reverse):
        length = outside.plan.track(step).length
        for vehicle in outside.on_track[step.track]:
            if any((lo if step.forward else length - hi) < reach for lo, hi in vehicle.spans_on(step.track)):
                return True
    return False


class Hands:
    def __init__(self, outside: Outside, whose: str) -> None:
        self._outside = outside
        self._whose = whose

    def log(self, kind: str, machine: WisselMachine, **details: str) -> None:
        thing = f"wissel {machine.end.name}"
        self._outside.log.add(kind, thing, hidden=True, by=self._whose, lie=machine.state, **details)

    def keep_clear(self, machine: WisselMachine) -> None:
        if is_covered(self._outside, machine):
            raise Cannot(f"er staat een voertuig op wissel {machine.end.name}")

    def begin_cranking(self, machine: WisselMachine, lie: Lie | None) -> None:
        """Opens the blades, unless they lie that way already."""
        self.keep_clear(machine)
        if machine.clamped:
            raise Cannot(f"wissel {machine.end.name} is geklemd")
        machine.crank_inserted = True
        self.log("cranking begins", machine, to=lie.value if lie else "")
        machine.put(0.5 if machine.lie and machine.lie is not lie else machine.stroke)

    def finish_cranking(self, machine: WisselMachine, lie: Lie, *, clamp: bool = False) -> None:
        """With the crank out the motor has its current back, and does what the relays tell it."""
        try:
            self.keep_clear(machine)
            machine.crank(lie)
            if (reached := machine.lie is lie) and clamp:
                self._set_clamped(machine, True)
        finally:
            self.log("cranking ends", machine, to=lie.value)
            machine.crank_inserted = False
            machine.refresh()
        if not reached:
            raise Cannot(f"de tongen van wissel {machine.end.name} sluiten niet aan, er zit iets tussen")

    def clamp(self, machine: WisselMachine) -> None:
        self.keep_clear(machine)
        if machine.lie is None:
            raise Cannot(f"de tongen van wissel {machine.end.name} sluiten niet aan")
        self._set_clamped(machine, True)

    def unclamp(self, machine: WisselMachine) -> None:
        self.keep_clear(machine)
        self._set_clamped(machine, False)

    def _set_clamped(self, machine: WisselMachine, clamped: bool) -> None:
        if machine.clamped != clamped:
            machine.clamped = clamped
            self.log("clamped" if clamped else "unclamped", machine)
            machine.refresh()
