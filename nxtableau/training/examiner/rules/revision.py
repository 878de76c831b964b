"""Wisselrevisie: chapter IV."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, SIGNAL_CLEARS, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.ways import KEY_FOR
from nxtableau.training.people.forms import ALW
from nxtableau.training.people.revision import (
    ANNOUNCED,
    NO_KASTJE,
    TEST_PASSED,
    UNCLAMPED,
    UNDER_WAY,
    WANTS_UNCLAMPING,
    Revision,
)

BARRED = Rule(
    "movement during revision",
    "IV (7)",
    Severity.DANGEROUS,
    Text("Beweging over een wissel in revisie", "Movement over a wissel under revision"),
    Text(
        "Over wissel {wissel} werd een beweging toegelaten terwijl {why}.",
        "A movement was allowed over wissel {wissel} while {why}.",
    ),
    Text(
        "Laat pas rijden als het wissel geklemd is, het schakelkastje in dienst is en goed staat en het "
        "lampje gedoofd is; of na de gereedmelding.",
        "Allow one only when the wissel is clamped, the schakelkastje is in service and set right, and "
        "the lamp is out; or after the gereedmelding.",
    ),
)
STEP = Rule(
    "revision step skipped",
    "IV (7)",
    Severity.FAULT,
    Text("Stap van de revisie overgeslagen", "Step of the revision skipped"),
    Text("Bij de revisie van wissel {wissel} {what}.", "In the revision of wissel {wissel}, {what}."),
    Text(
        "Volg de TSO, en de stappen van hoofdstuk IV in hun volgorde.",
        "Follow the TSO, and the steps of chapter IV in their order.",
    ),
)
_NO_TRAFFIC = "IV (12)", Text("de TSO dat verbiedt", "the TSO forbids it")
_NOT_GIVEN_BACK = (
    "IV (10)",
    Text("het nog niet beproefd en gereedgemeld was", "it was not yet tested and signed off"),
)
_NOT_IN_SERVICE = (
    "IV (7)",
    Text("het schakelkastje niet in dienst was", "the schakelkastje was not in service"),
)
_NOT_SET = (
    "IV (9)",
    Text(
        "het niet geklemd was, of de schakelaar niet goed stond",
        "it was unclamped, or the switch was not set to match",
    ),
)
_NOT_CONFIRMED = Text(
    "het doven van het lampje niet aan de alw was gemeld", "the alw had not been told that the lamp was out"
)

_NO_CONTRACT = "IV (5)", Text("begon het werk zonder werkcontract", "work began without a werkcontract")
_NO_KEY = (
    "IV (7)",
    Text(
        "werd geklemd voordat de sleutel gemerkt in zijn stand lag",
        "it was clamped before its key was laid and marked",
    ),
)
_NOT_CLAMPED = (
    "IV (7)",
    Text("werd ontkoppeld voordat het geklemd was", "it was disconnected before it was clamped"),
)
_UNPROTECTED = (
    "IV (12)",
    Text("ontbraken sleutels of gevaartekens van de TSO", "keys or gevaartekens of the TSO were missing"),
)
_KEY_MOVED = (
    "IV (9)",
    Text("werd de sleutel bewogen terwijl het ontklemd was", "the key was moved while it was unclamped"),
)
_UNTESTED = (
    "IV (10)",
    Text("werd gereedgemeld zonder geslaagde beproeving", "it was signed off without a good test"),
)


class Revisions(Judge):
    rules = (BARRED, STEP)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._unconfirmed: dict[str, str] = {}  # wissel: the article that wants the dark lamp reported
        self._begun: set[str] = set()
        self._agreed: set[str] = set()
        self._found: set[str] = set()  # one finding for each state of the work

    def handlers(self) -> Mapping[str, Handler]:
        return {
            "TSO": self._issued,
            "understood": self._ordered,
            "calls: lampje gedoofd": self._confirmed,
            "report: akkoord": self._agrees,
            "understood: lastgeving STS": self._lastgeving,
            SIGNAL_CLEARS: self._clears,
            "enters": self._enters,
            CONTROL_MOVED: self._key_moved,
        }

    def _issued(self, event: Event) -> None:
        for names in (self._begun, self._agreed, self._found):
            names.discard(self.sight.wissel_of(event.thing))

    def _ordered(self, event: Event) -> Breaches:
        revision = self.sight.revision(event.details.get("wissel", "")) if event.thing == ALW else None
        if revision is None:
            return
        name, form = revision.name, event.details["form"]
        self._found.discard(name)
        if skipped := self._skipped(revision, form):
            yield STEP.broken(f"wissel {name}", article=skipped[0], wissel=name, what=skipped[1])
        if form in ("ontkoppelen", "omleggen"):
            self._begun.add(name)
            self._unconfirmed[name] = "IV (7)" if form == "ontkoppelen" else "IV (8)"

    def _skipped(self, revision: Revision, form: str) -> tuple[str, Text] | None:
        name, tso = revision.name, revision.tso
        if form == "gereedmelding":
            return None if revision.stage == TEST_PASSED else _UNTESTED
        if form == "klemmen" and revision.stage == ANNOUNCED and tso.kastje != NO_KASTJE:
            return None if self.ways.key(name) == KEY_FOR[tso.lie] and self.sight.is_marked(name) else _NO_KEY
        if form != "ontkoppelen":
            return None
        if not revision.contract_signed:
            return _NO_CONTRACT
        if tso.traffic and not self.sight.is_clamped(name):
            return _NOT_CLAMPED
        laid = all(self.ways.key(wissel) == KEY_FOR[lie] for wissel, lie in tso.protect.items())
        marked = self.box.desk.marked.issuperset(tso.gevaartekens)
        return None if revision.stage != ANNOUNCED or (laid and marked) else _UNPROTECTED

    def _confirmed(self, event: Event) -> None:
        if not self.sight.shows_undetected(event.details["wissel"]):
            self._unconfirmed.pop(event.details["wissel"], None)

    def _agrees(self, event: Event) -> None:
        if event.details.get("over") == "berijden":
            self._agreed.add(event.details["wissel"])

    def _key_moved(self, event: Event) -> Breaches:
        kind, _, name = event.thing.partition(" ")
        revision = self.sight.revision(name) if kind == "wisselsleutel" else None
        if revision and revision.stage == UNCLAMPED and event.details["was"] != event.details["position"]:
            yield STEP.broken(f"wissel {name}", article=_KEY_MOVED[0], wissel=name, what=_KEY_MOVED[1])

    def _bar(self, revision: Revision) -> tuple[str, Text] | None:
        """The article that forbids a movement now, and why."""
        name, tso = revision.name, revision.tso
        machines = [self.box.outside.machines[end.name] for end in tso.wissel.ends]
        clamped = all(machine.clamped for machine in machines)
        if name not in self._begun:
            return None
        if not tso.traffic:
            return _NO_TRAFFIC
        at_work = revision.stage in (ANNOUNCED, UNDER_WAY, WANTS_UNCLAMPING, UNCLAMPED)
        if not revision.switch:
            if clamped and machines[0].disconnected and (tso.kastje == NO_KASTJE or name in self._agreed):
                return None
            return _NOT_IN_SERVICE if at_work else _NOT_GIVEN_BACK
        if not revision.kastje_in_service:
            return _NOT_IN_SERVICE if at_work else _NOT_GIVEN_BACK
        if not clamped or any(machine.lie is not machine.schakelkastje for machine in machines):
            return _NOT_SET
        return (self._unconfirmed[name], _NOT_CONFIRMED) if name in self._unconfirmed else None

    def _movement(self, wissels: list[str]) -> Breaches:
        for name in wissels:
            revision = self.sight.revision(name)
            if revision and name not in self._found and (bar := self._bar(revision)):
                self._found.add(name)
                yield BARRED.broken(f"wissel {name}", article=bar[0], wissel=name, why=bar[1])

    def _clears(self, event: Event) -> Breaches:
        return self._movement(self.ways.wissels(self.ways.behind(event.thing))) if self._begun else ()

    def _lastgeving(self, event: Event) -> Breaches:
        return self._movement(self.ways.wissels(self.ways.behind(event.details["sein"], by_keys=True)))

    def _enters(self, event: Event) -> Breaches:
        if not (self._begun and self.sight.driver(event)):
            return ()
        ends = self.plan.wissel_ends.values()
        return self._movement([end.wissel for end in ends if end.section == event.details["section"]])
