"""Doorkoppelen: II (19). One pair of buttons clears several signals, and each is taken back by itself."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.training.examiner.attempts import ROUTE_CANCELLED
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Handler, Judge, Rule
from nxtableau.training.examiner.sight import SIGNAL_CLEARS, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.ways import Way
from nxtableau.units import MINUTE

LEFT_OFF = Rule(
    "coupled signal left off",
    "II (19)",
    Severity.FAULT,
    Text("Doorgekoppeld sein vergeten", "Coupled signal forgotten"),
    Text(
        "Sein {first} werd herroepen, maar het doorgekoppelde sein {signal} bleef uit de stand stop.",
        "Sein {first} was taken back, but sein {signal}, which was coupled to it, stayed off.",
    ),
    Text(
        "Elk deel van een doorgekoppelde rijweg wordt apart herroepen. Kijk waar nog geel licht brandt.",
        "Each part of a coupled route is taken back by itself. Look which buttons still show yellow.",
    ),
)
_TO_NOTICE = 2 * MINUTE


class Doorkoppelen(Judge):
    rules = (LEFT_OFF,)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._coupled: set[str] = set()  # signals that came off without their own button

    def handlers(self) -> Mapping[str, Handler]:
        return {SIGNAL_CLEARS: self._clears, ROUTE_CANCELLED: self._cancelled, "signal passed": self._passed}

    def _next(self, way: Way) -> str:
        signal = self.plan.signal_after(way[-1].step)
        return signal.name if signal else ""

    def _clears(self, event: Event) -> None:
        signal = self.plan.signals[event.thing]
        automatic = signal.automatic and self.box.engine.is_up(f"{signal.name} LUPR")
        if signal.doorkoppelen and not (event.details["first"] or automatic):
            self._coupled.add(signal.name)
        else:
            self._coupled.discard(signal.name)
        self.settle(LEFT_OFF, f"sein {self._next(self.ways.behind(signal.name))}")

    def _cancelled(self, event: Event) -> None:
        self._done_with(event.thing)
        if event.thing not in self.sight.cleared_at:
            return
        signal = self._next(self.ways.behind(event.thing))
        if signal in self._coupled and signal in self.sight.cleared_at:
            self.owe(LEFT_OFF.broken(f"sein {signal}", first=event.thing, signal=signal), _TO_NOTICE)

    def _passed(self, event: Event) -> None:
        self._done_with(event.details["signal"])

    def _done_with(self, signal: str) -> None:
        self._coupled.discard(signal)
        self.settle(LEFT_OFF, f"sein {signal}")
