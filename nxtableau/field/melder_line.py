"""The line of a storingsmelder: a resistor for each overweg, all in series (overweg book 6.2)."""

from nxtableau.plan import terminals
from nxtableau.plan.overwegen import BCD, MelderKind, Storingsmelder
from nxtableau.relays.engine import Engine

_OPEN_LINE = 1000


class MelderLine:
    """Set any of the public fields, then call `refresh`. Resistance counts in steps of the scale."""

    def __init__(self, melder: Storingsmelder, engine: Engine) -> None:
        self.melder = melder
        self.broken = self.supply_failed = self.decoder_failed = False
        self._engine = engine
        for overweg in melder.overwegen.values():
            engine.watch(terminals.melder_resistor(overweg), self._resistor_changed)

    def _resistor_changed(self, _output: str, _state: str) -> None:
        self.refresh()

    def refresh(self) -> None:
        melder, engine = self.melder, self._engine
        failed = [
            n
            for n, x in melder.overwegen.items()
            if engine.outputs[terminals.melder_resistor(x)] != "bridged"
        ]
        total = _OPEN_LINE if self.broken or self.supply_failed else 0
        if melder.kind is MelderKind.PHILIPS:
            # The scale runs from Uit by 1 to 15 and then In, so number 1 has the largest resistor.
            full = melder.kind.places + 1
            mark = full - total - sum(full - number for number in failed)
            for each in range(1, full + 1):
                engine.set_input(
                    terminals.melder_reading(melder.name, "in" if each == full else each), each == mark
                )
            return
        number = min(total + sum(failed), sum(BCD))
        for digit in BCD:
            engine.set_input(terminals.melder_reading(melder.name, digit), not number & digit)
        engine.set_input(terminals.decoder_feed(melder.name), not self.decoder_failed)
