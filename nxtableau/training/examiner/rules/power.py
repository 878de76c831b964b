"""After a power cut: III (11) and (12)."""

from collections.abc import Mapping

from nxtableau.circuits.controls import MIDDLE
from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.plan.stations import Station
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, ROUTES_LOST, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE

LEFT_TURNED = Rule(
    "beginknop left turned",
    "III (11)",
    Severity.FAULT,
    Text("Beginknop gedraaid gelaten", "Beginknop left turned"),
    Text(
        "{control} bleef na het uitvallen van de stroom gedraaid staan.",
        "{control} was left turned after the power had failed.",
    ),
    Text(
        "Reken erop dat de rijweg is herroepen, en draai gedraaide beginknoppen terug.",
        "Count on the route having been cancelled, and turn every turned beginknop back.",
    ),
)
FREED = Rule(
    "wissels freed unsafely",
    "III (12)",
    Severity.DANGEROUS,
    Text("Wissels vrijgemaakt zonder zekerheid", "Wissels freed without being sure"),
    Text(
        "De knop wissels vrijmaken werd gedrukt terwijl {danger}.",
        "Wissels vrijmaken was pressed while {danger}.",
    ),
    Text(
        "Wissels kunnen dan omlopen. Zorg eerst dat niets rijdt of kan gaan rijden, en dat niemand krukt.",
        "Wissels may then run. First make sure that nothing moves or can move, and that nobody is cranking.",
    ),
)
_MOVING = Text("{train} reed of mocht rijden", "{train} was moving or free to move")
_CRANKING = Text("wissel {wissel} werd gekrukt", "wissel {wissel} was being cranked")
_BUTTON = "knop wissels vrijmaken"
_TO_TURN_BACK = 5 * MINUTE


class Power(Judge):
    rules = (LEFT_TURNED, FREED)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._unsent: set[str] = set()  # stations where the button waits for the startknop

    def handlers(self) -> Mapping[str, Handler]:
        return {
            ROUTES_LOST: self._lost,
            CONTROL_MOVED: self._moved,
            "press": self._pressed,
            "hold": self._pressed,
        }

    def _lost(self, event: Event) -> None:
        for name, control in self.box.desk.controls.items():
            there = self.plan.station_of(name) is self.plan.station_of(event.thing)
            if there and control.kind == "beginknop" and self.box.desk.positions[name] in ("up", "down"):
                self.owe(LEFT_TURNED.broken(name, control=name), _TO_TURN_BACK)

    def _moved(self, event: Event) -> None:
        if event.details["position"] == MIDDLE:
            self.settle(LEFT_TURNED, event.thing)

    def _pressed(self, event: Event) -> Breaches:
        station = self.plan.station_of(event.thing)
        if self.sight.own_lamp(event.thing, "lampje wissels vrijmaken") == "dark":
            return
        if event.thing == station.part(_BUTTON):
            if station.startknoppen:
                self._unsent.add(station.name)
                return
        elif event.thing.startswith("startknop ") and station.name in self._unsent:
            self._unsent.remove(station.name)
        else:
            return
        yield from self.call_in()
        dangers = [
            _MOVING.fill(train=d.train.name)
            for d in self.box.traffic.drivers.values()
            if self._may_move(d, station)
        ]
        dangers += [
            _CRANKING.fill(wissel=name)
            for name, m in self.box.outside.machines.items()
            if m.crank_inserted and self.plan.station_of(name) is station
        ]
        if dangers:
            yield FREED.broken(event.thing, danger=dangers[0])

    def _may_move(self, driver: Driver, station: Station) -> bool:
        """One that has left the last wissel behind is no danger, and nor is one at another station."""
        if not (driver.train.speed or driver.orders.pass_signals):
            return False
        at, awaited = self.plan.station_of, driver.signal_awaited
        near = [self.plan.track(step).section or "" for step in driver.train.steps] + [
            awaited.name if awaited else ""
        ]
        turns = (
            turn for step in self.plan.reachable(driver.train.steps[0]) for turn in self.plan.onward(step)
        )
        return station in map(at, near) and any(t.wissel and at(t.wissel.name) is station for t in turns)
