"""A wissel that is not detected: III (7) A."""

from collections.abc import Mapping

from nxtableau.circuits.controls import MIDDLE
from nxtableau.field.events import Event
from nxtableau.plan.parts import Lie
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.people.fields import LIES
from nxtableau.training.people.forms import FUNCTIONARIS
from nxtableau.units import MINUTE

HASTY_CRANK = Rule(
    "cranked too soon",
    "III (7)",
    Severity.FAULT,
    Text("Krukken zonder de stappen ervoor", "Cranking without the steps before it"),
    Text(
        "Voor wissel {wissel} werd opdracht tot krukken gegeven, maar {skipped}.",
        "Wissel {wissel} was ordered to be cranked, but {skipped}.",
    ),
    Text(
        "Herroep de rijweg en leg de sleutel een paar keer heen en weer. Helpt dat niet, leg hem dan in "
        "de middenstand, merk hem, en laat daarna krukken.",
        "Take the route back and throw the key to and fro. If that does not help, put it in the middle, "
        "mark it, and then have the wissel cranked.",
    ),
)
UNCHECKED = Rule(
    "blades not checked",
    "III (7)",
    Severity.DANGEROUS,
    Text("Wissel zonder controle bereden", "Undetected wissel run over"),
    Text(
        "{train} reed naar wissel {wissel} terwijl {doubt}.",
        "{train} ran up to wissel {wissel} while {doubt}.",
    ),
    Text(
        "Vertrouw de tongen niet. Laat het wissel krukken, gekoppelde wissels allebei, of laat de "
        "machinist ervoor stoppen en kijken.",
        "Do not trust the blades. Have the wissel cranked, both ends if coupled, or have the driver stop "
        "short and look.",
    ),
)
NOT_BACK = Rule(
    "not cranked back",
    "III (7)",
    Severity.FAULT,
    Text("Wissel niet teruggekrukt", "Wissel not cranked back"),
    Text(
        "{wissel} werd achter de trein niet teruggekrukt.", "{wissel} was not cranked back behind the train."
    ),
    Text(
        "Laat elk gekrukt wissel na de beweging terugkrukken.",
        "Have every cranked wissel cranked back after the movement.",
    ),
)
_NOT_THROWN = Text("de sleutel was niet heen en weer gelegd", "its key had not been thrown to and fro")
_NOT_MARKED = Text(
    "de sleutel lag niet gemerkt in de middenstand", "its key was not marked and in the middle"
)
_NOBODY_LOOKED = Text("niemand de tongen had gezien", "nobody had seen the blades")
_ENDS_DIFFER = Text("de gekoppelde wissels verschillend lagen", "its coupled ends lay differently")
_TO_CRANK_BACK = 10 * MINUTE


class Wissels(Judge):
    rules = (HASTY_CRANK, UNCHECKED, NOT_BACK)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._throws: dict[str, int] = {}  # by wissel
        self._looked_at: set[str] = set()
        self._ordered: set[str] = set()
        self._came_from: dict[str, Lie] = {}  # by cranked end
        self._on_order: set[str] = set()  # trains that passed their last signal on a lastgeving
        self._ends: dict[str, list[str]] = {}  # by section
        for name, end in self.plan.wissel_ends.items():
            self._ends.setdefault(end.section, []).append(name)

    def handlers(self) -> Mapping[str, Handler]:
        return {
            CONTROL_MOVED: self._key_moved,
            "understood: krukken": self._crank_ordered,
            "calls: krukken": self._crank_back,
            "cranking begins": self._cranking,
            **dict.fromkeys(("report: gekrukt", "report: wisselstand", "report: geklemd"), self._seen),
            **dict.fromkeys(("mended", "repair", "fault ends"), self._mended),
            "signal passed": self._passed,
            "enters": self._enters,
            "leaves": self._leaves,
        }

    def _key_moved(self, event: Event) -> None:
        kind, _, wissel = event.thing.partition(" ")
        if kind == "wisselsleutel" and event.details["position"] not in (MIDDLE, event.details["was"]):
            self._throws[wissel] = self._throws.get(wissel, 0) + 1

    def _is_other_case(self, wissel: str) -> bool:
        """III (7) C and III (11) have a wissel cranked to where it belongs, without more ado."""
        ends = [f"wissel {end.name}" for end in self.plan.wissels[wissel].ends]
        astray = any(
            thing in ends and kind in ("trailed", "halfway") for thing, kind in self.box.faults.present()
        )
        return astray or self.sight.power_trouble or self.sight.revision(wissel) is not None

    def _crank_ordered(self, event: Event) -> Breaches:
        wissel = self.sight.wissel_of(event.details["wissel"])
        if wissel in self._ordered or not (self.box.people.functionaris.present and self.sight.faults_seen):
            return
        self._ordered.add(wissel)
        if self._is_other_case(wissel):
            return
        if self._throws.get(wissel, 0) < 2:
            yield HASTY_CRANK.broken(f"wissel {wissel}", wissel=wissel, skipped=_NOT_THROWN)
        elif not (self.sight.is_marked(wissel) and self.ways.key(wissel) == MIDDLE):
            yield HASTY_CRANK.broken(f"wissel {wissel}", wissel=wissel, skipped=_NOT_MARKED)

    def _cranking(self, event: Event) -> None:
        end, to = event.thing.removeprefix("wissel "), event.details["to"]
        if event.details["by"] != FUNCTIONARIS or event.details["lie"] == to:
            return
        if self._came_from.get(end) == to:
            del self._came_from[end]
        elif not self._is_other_case(self.sight.wissel_of(end)):
            self._came_from[end] = Lie(to).other

    def _crank_back(self, event: Event) -> None:
        if self._came_from.get(event.details["wissel"]) is LIES[event.details["stand"]]:
            self.settle(NOT_BACK, f"wissel {event.details['wissel']}")

    def _seen(self, event: Event) -> None:
        wissel = self.sight.wissel_of(event.details["wissel"])
        closed = event.details.get("stand") != "niet aangesloten"
        (self._looked_at.add if closed else self._looked_at.discard)(wissel)

    def _mended(self, event: Event) -> None:
        if event.thing.startswith("wissel ") and (wissel := self.sight.wissel_of(event.thing)):
            self._throws.pop(wissel, None)
            self._ordered.discard(wissel)
            self._looked_at.discard(wissel)
            for end in self.plan.wissels[wissel].ends:
                self._came_from.pop(end.name, None)
                self.settle(NOT_BACK, f"wissel {end.name}")

    def _passed(self, event: Event) -> None:
        (self._on_order.add if event.details["order"] else self._on_order.discard)(event.thing)

    def _enters(self, event: Event) -> Breaches:
        driver = self.sight.driver(event)
        if driver is None or event.thing not in self._on_order:
            return
        for wissel in map(self.sight.wissel_of, self._ends.get(event.details["section"], ())):
            ends = [end.name for end in self.plan.wissels[wissel].ends]
            if self.sight.revision(wissel) or not self.sight.shows_undetected(wissel):
                continue
            if wissel in self._ordered and len({self.box.outside.machines[end].lie for end in ends}) > 1:
                doubt = _ENDS_DIFFER
            elif wissel not in self._looked_at and driver.orders.stop_before.isdisjoint(ends):
                doubt = _NOBODY_LOOKED
            else:
                continue
            yield UNCHECKED.broken(
                f"wissel {wissel}", event.thing, train=event.thing, wissel=wissel, doubt=doubt
            )

    def _leaves(self, event: Event) -> None:
        for wissel in map(self.sight.wissel_of, self._ends.get(event.details["section"], ())):
            for end in self.plan.wissels[wissel].ends:
                if self._came_from.get(end.name) not in (None, self.box.outside.machines[end.name].lie):
                    self.owe(
                        NOT_BACK.broken(f"wissel {end.name}", wissel=f"wissel {end.name}"), _TO_CRANK_BACK
                    )
