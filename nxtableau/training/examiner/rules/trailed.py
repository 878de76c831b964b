"""A wissel that has been run through: III (7) C."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE

RUN_THROUGH = Rule(
    "wissel run through",
    "II (24)",
    Severity.DANGEROUS,
    Text("Wissel opengereden", "Wissel run through"),
    Text("{train} heeft {wissel} opengereden.", "{train} ran through {wissel}."),
    Text(
        "Zorg dat ook de wissels die van achteren worden bereden goed liggen voordat u een beweging toelaat.",
        "See that trailing wissels lie right too, before you allow a movement.",
    ),
)
UNINSPECTED = Rule(
    "trailed wissel not inspected",
    "III (7)",
    Severity.FAULT,
    Text("Opengereden wissel niet gecontroleerd", "Trailed wissel not inspected"),
    Text(
        "{wissel} raakte buiten een rijweginstelling uit de controle en werd niet onderzocht.",
        "{wissel} lost its detection while no route was being set, and was not inspected.",
    ),
    Text(
        "Het kan opengereden zijn: laat het ter plaatse controleren.",
        "It may have been run through: have it inspected on the spot.",
    ),
)
UNREPORTED = Rule(
    "trailed wissel not reported",
    "III (7)",
    Severity.FAULT,
    Text("Opengereden wissel niet gemeld", "Trailed wissel not reported"),
    Text(
        "{wissel} was opengereden, en dat werd niet als zodanig gemeld.",
        "{wissel} had been run through, and was not reported as such.",
    ),
    Text(
        "Meld een opengereden wissel altijd, ook als er geen schade te zien is.",
        "Always report a trailed wissel, even if no damage can be seen.",
    ),
)
_TO_ACT = 10 * MINUTE


class Trailed(Judge):
    rules = (RUN_THROUGH, UNINSPECTED, UNREPORTED)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._reported: set[str] = set()

    def handlers(self) -> Mapping[str, Handler]:
        looks = ("calls: wissel onderzoeken", "calls: stoppen voor wissel", "calls: lastgeving STS")
        return {
            "wissel run through": self._run_through,
            "fault": self._fault,
            "report": self._told,
            "calls: wissel opengereden": self._report,
            **dict.fromkeys(looks, self._inspected),
            "mended": self._mended,
        }

    def _thing(self, name: str) -> str:
        return f"wissel {self.sight.wissel_of(name)}"

    def _run_through(self, event: Event) -> Breaches:
        wissel = event.details["wissel"]
        self._trailed(wissel)
        yield RUN_THROUGH.broken(wissel, event.thing, train=event.thing, wissel=wissel)

    def _fault(self, event: Event) -> None:
        if event.details["value"] == "trailed":
            self._trailed(event.thing)

    def _trailed(self, end: str) -> None:
        if self.sight.wissel_of(end):
            thing = self._thing(end)
            self._reported.discard(thing)
            self.owe(UNINSPECTED.broken(thing, wissel=thing), _TO_ACT)

    def _told(self, event: Event) -> None:
        if event.details["form"] == "wissel opengereden" or event.details.get("gebrek") == "opengereden":
            thing = self._thing(event.details["wissel"])
            if self.sight.wissel_of(thing) and thing not in self._reported:
                self.owe(UNREPORTED.broken(thing, wissel=thing), _TO_ACT)

    def _report(self, event: Event) -> None:
        thing = self._thing(event.details["wissel"])
        self._reported.add(thing)
        self.settle(UNREPORTED, thing)
        if not self.box.people.functionaris.present:
            self.settle(UNINSPECTED, thing)  # only the technician is left to do it

    def _inspected(self, event: Event) -> None:
        self.settle(UNINSPECTED, self._thing(event.details.get("wissel", "")))

    def _mended(self, event: Event) -> None:
        self.settle(UNINSPECTED, self._thing(event.thing))
