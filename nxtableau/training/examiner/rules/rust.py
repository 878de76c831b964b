"""Rails on which a light vehicle may not be detected: II (26) and (27)."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.field.track_circuit import AXLES_FOR_RUST
from nxtableau.plan.aspects import Aspect
from nxtableau.training.examiner.attempts import ROUTE_CANCELLED
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.text import Text
from nxtableau.units import SECOND

RUSTY = Rule(
    "short train over rust",
    "II (26)",
    Severity.DANGEROUS,
    Text("Korte trein met gewone rijweg over roest", "Normal route for a short train over rust"),
    Text(
        "{train} ({axles} assen) reed met een gewone rijweg naar sectie {section}, waar de detectie niet "
        "te vertrouwen was.",
        "{train} ({axles} axles) had a normal route to sectie {section}, where detection was not to be "
        "trusted.",
    ),
    Text(
        "Stel voor minder dan 10 assen een rijweg met rijden op zicht in, en let op de bezetspoorlampjes.",
        "For fewer than 10 axles, set the route on sight and watch the bezetspoorlampjes.",
    ),
)
TAKEN_BACK = Rule(
    "route taken back on rust",
    "II (26)",
    Severity.DANGEROUS,
    Text("Rijweg herroepen onder een ongedetecteerde trein", "Route taken back under an undetected train"),
    Text(
        "De rijweg van sein {signal} werd herroepen terwijl {train} er nog in reed.",
        "The route from sein {signal} was taken back while {train} was still running in it.",
    ),
    Text(
        "Brengt de trein het sein niet in de stand stop, herroep dan pas als hij stilstaat of het "
        "volgende sein voorbij is.",
        "If the train does not put the signal to stop, take the route back only when it stands or is past"
        " the next signal.",
    ),
)
_TO_REACT = 30 * SECOND


class Rust(Judge):
    rules = (RUSTY, TAKEN_BACK)

    def handlers(self) -> Mapping[str, Handler]:
        return {"signal passed": self._passed, ROUTE_CANCELLED: self._cancelled}

    def _passed(self, event: Event) -> Breaches:
        sight, signal, aspect = self.sight, event.details["signal"], Aspect(event.details["aspect"])
        driver = sight.driver(event)
        if aspect.is_stop or aspect is Aspect.ON_SIGHT or signal not in self.plan.worked_signals:
            return
        if driver is None or driver.train.axles >= AXLES_FOR_RUST:
            return
        in_time = max(event.time - _TO_REACT, sight.cleared_at.get(signal, 0))
        for section in self.ways.sections(self.ways.behind(signal)):
            told = section in sight.rusty and sight.rusty[section] <= in_time
            if told or sight.is_unridden(section):
                yield RUSTY.broken(
                    event.thing,
                    f"sectie {section}",
                    article="" if told else "II (27)",
                    train=event.thing,
                    axles=driver.train.axles,
                    section=section,
                )
                return

    def _cancelled(self, event: Event) -> Breaches:
        signal = event.thing
        if not (self.sight.rusty and signal in self.sight.cleared_at):
            return
        way = self.ways.behind(signal)
        if any(section in self.sight.rusty for section in self.ways.sections(way)):
            for train in (driver.train for driver in self.box.traffic.drivers.values()):
                if train.speed and any(turn.step == train.steps[-1] for turn in way):
                    yield TAKEN_BACK.broken(f"sein {signal}", train.name, signal=signal, train=train.name)
