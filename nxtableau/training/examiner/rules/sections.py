"""A bezetspoorlampje that is wrong: III (8) and (9)."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.plan.aspects import Aspect
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import SIGNAL_CLEARS, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import SECOND

UNINSPECTED = Rule(
    "occupied section not inspected",
    "III (8)",
    Severity.FAULT,
    Text("Onverklaarde bezetting niet onderzocht", "Unexplained occupation not looked into"),
    Text(
        "{train} werd toegelaten tot sectie {section}, die zonder bekende reden bezet toonde en niet was "
        "onderzocht.",
        "{train} was let into sectie {section}, which showed occupied for no known reason and had not "
        "been inspected.",
    ),
    Text(
        "Laat een functionaris eerst ter plaatse kijken. Is er niemand, laat de trein dan voor het sein "
        "stoppen en draag de machinist op om op zicht te rijden.",
        "First have a functionaris look. If there is nobody, stop the train at the signal and order the "
        "driver to run on sight.",
    ),
)
UNDETECTED = Rule(
    "normal route to an occupied track",
    "III (9)",
    Severity.DANGEROUS,
    Text("Gewone rijweg naar bezet spoor", "Normal route to an occupied track"),
    Text(
        "Sein {signal} kwam met een gewone rijweg veilig naar sectie {section}, die bezet was hoewel het "
        "lampje niet brandde.",
        "Sein {signal} was cleared with a normal route to sectie {section}, which was occupied although "
        "its lamp was dark.",
    ),
    Text(
        "Laat een trein daar alleen op zicht toe. Kan dat niet, licht de machinist dan in voordat u de "
        "rijweg instelt.",
        "Let a train in there only on sight. If that cannot be done, warn the driver before you set the "
        "route.",
    ),
)
_TO_NOTICE = 30 * SECOND
_WARNINGS = ("bezet spoor", "lastgeving STS", "vrije tekst")


class Sections(Judge):
    rules = (UNINSPECTED, UNDETECTED)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._inspected: set[str] = set()
        self._known_from: dict[str, int] = {}  # section: from when he can know that a vehicle is in it
        self._warned: set[str] = set()  # machinists, until their next signal

    def handlers(self) -> Mapping[str, Handler]:
        return {
            "report: sectie vrij": self._found_clear,
            **dict.fromkeys(
                ("report: sectie bezet", "report: positie", "calls: storing sectie"), self._knows
            ),
            **dict.fromkeys((f"understood: {form}" for form in _WARNINGS), self._warns),
            **dict.fromkeys(("mended", "repair", "fault ends"), self._mended),
            "enters": self._enters,
            "leaves": self._leaves,
            "fault": self._fault,
            "signal passed": self._passed,
            SIGNAL_CLEARS: self._clears,
        }

    def _found_clear(self, event: Event) -> None:
        self._inspected.add(event.details["sectie"])

    def _mended(self, event: Event) -> None:
        self._inspected.discard(event.thing.removeprefix("sectie "))

    def _knows(self, event: Event) -> None:
        if section := event.details.get("sectie"):
            self._known_from[section] = event.time

    def _enters(self, event: Event) -> None:
        """He knows where he has sent a train."""
        if self.sight.driver(event):
            self._known_from.setdefault(event.details["section"], event.time + _TO_NOTICE)

    def _fault(self, event: Event) -> None:
        """And he has seen the lamp burn for a vehicle that has not left."""
        section = event.thing.removeprefix("sectie ")
        if event.details["value"] == "shows clear" and self.sight.shows_occupied(section):
            self._known_from[section] = event.time + _TO_NOTICE

    def _leaves(self, event: Event) -> None:
        if not self.box.outside.sections[event.details["section"]].vehicles:
            self._known_from.pop(event.details["section"], None)

    def _warns(self, event: Event) -> None:
        self._warned.add(event.thing.partition(" ")[2])

    def _passed(self, event: Event) -> Breaches:
        number, signal = event.thing.partition(" ")[2], event.details["signal"]
        warned = number in self._warned
        self._warned.discard(number)
        allowed = event.details["order"] or event.details["aspect"] == Aspect.ON_SIGHT
        if not (allowed and self.sight.faults_seen) or self.sight.power_trouble:
            return
        if warned and not self.box.people.functionaris.present:
            return
        for section in self.ways.sections(self.ways.behind(signal)):
            if self.sight.is_falsely_occupied(section) and section not in self._inspected:
                yield UNINSPECTED.broken(f"sectie {section}", event.thing, train=event.thing, section=section)
                return

    def _clears(self, event: Event) -> Breaches:
        signal = event.thing
        if event.details["on_sight"] or self._driver_was_warned(signal):
            return
        for section in self.ways.sections(self.ways.behind(signal)):
            known = self._known_from.get(section, event.time + 1) <= event.time
            if known and self.box.outside.sections[section].vehicles:
                yield UNDETECTED.broken(f"sein {signal}", f"sectie {section}", signal=signal, section=section)
                return

    def _driver_was_warned(self, signal: str) -> bool:
        """That will do only where on sight cannot be had."""
        sight, first = self.sight, self.plan.signals[signal].step
        no_on_sight = (
            not self.plan.signals[signal].on_sight
            or sight.attempts.failed(signal, on_sight=True) > 0
            or sight.own_lamp(signal, "lampje codegever") != "dark"
        )
        return no_on_sight and any(
            driver.orders.occupied_ahead and first in self.plan.reachable(driver.train.steps[-1])
            for driver in self.box.traffic.drivers.values()
        )
