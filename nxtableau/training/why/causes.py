"""From trails to the few causes that matter. `discreet` keeps a fault that was put on to itself."""

from collections.abc import Container, Iterable

from msgspec.structs import replace

from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.wording import fault_words
from nxtableau.training.why import words
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Answer, Cause, Kind
from nxtableau.training.why.roots import root
from nxtableau.training.why.study import Study
from nxtableau.training.why.symptoms import symptoms
from nxtableau.training.why.trail import End, Trail

MOST_CAUSES = 4

UNEXPLAINED = Cause(
    Kind.UNEXPLAINED,
    Text(
        "er is iets wat het tableau niet laat zien; denk aan een storing",
        "of something that the panel does not show; think of a storing",
    ),
)
_WITH_FAULT = Text("{clause} (storing aan {thing}: {kind})", "{clause} (fault on {thing}: {kind})")
_FAULT = Text("er is een storing aan {thing}: {kind}", "there is a fault on {thing}: {kind}")
_BY = Text("{clause} ({who})")
# A symptom of these kinds says more than whatever lies behind it.
_TELLING = (Kind.VRIJMAKEN, Kind.GRENDEL, Kind.SHUNTING, Kind.DIRECTION, Kind.OVERWEG, Kind.CODEGEVER)
_BY_ITSELF = (Kind.SUPPLY, Kind.TEGENSEIN, Kind.TWEEDE_TEGENSEIN)
_OF_THE_LINE = (Kind.COMMAND_WAITS, Kind.COMMAND_ON_LINE, Kind.COMMAND_LOST, Kind.INDICATION)
_ORDER = {kind: place for place, kind in enumerate(Kind)}
_LAST_RESORT = (Kind.MOVING, Kind.RELAY)
_BEFORE_THE_BUTTON = ("GLPR", "CGLPR", "AXR", "EAXR", "NR", "RR")


class Teller:
    def __init__(self, study: Study, *, discreet: bool) -> None:
        self._study, self._discreet = study, discreet
        self._faults = [] if discreet else study.box.faults.present()

    def causes(self, aim: Aim, trails: Iterable[Trail]) -> tuple[Cause, ...]:
        found: dict[Text, Cause] = {}
        blocked = False
        for trail in trails:
            same, cause = self._cause(aim, trail)
            blocked = blocked or _stops_the_button(cause) or _jams_a_wissel(trail)
            found[same] = min(found.get(same, cause), cause, key=lambda c: (_ORDER[c.kind], len(c.chain)))
        return _those_that_matter(list(found.values()), blocked=blocked)

    def with_notes(self, answer: Answer, things: Container[str]) -> Answer:
        """Adds the faults on these things that are no cause of anything just now."""
        told = " ".join(cause.clause.en for cause in answer.causes)
        faults = [(thing, kind) for thing, kind in self._faults if thing in things and thing not in told]
        notes = tuple(_FAULT.fill(thing=thing, kind=fault_words(kind)) for thing, kind in faults)
        return replace(answer, notes=notes)

    def _cause(self, aim: Aim, trail: Trail) -> tuple[Text, Cause]:
        """Also what tells it from other causes: several symptoms can have one root."""
        seen, deepest = symptoms(self._study, aim, trail.chain), root(self._study, aim, trail)
        chain = trail.chain
        hidden = self._discreet and deepest.kind is Kind.FAULT
        if hidden or (seen and deepest.kind is Kind.RELAY):
            # As far as the panel shows it. A wissel that is merely locked explains nothing.
            if not seen or (hidden and seen[-1].kind is Kind.ROUTE):
                return UNEXPLAINED.clause, UNEXPLAINED
            deepest = seen.pop()
            if trail.end is End.NO_WAY and deepest.kind in (Kind.ROUTE, Kind.UNDETECTED):
                deepest = replace(deepest, kind=Kind.RELAY)  # mostly it waits for what another trail tells
            chain = deepest.chain if self._discreet else chain
        elif self._discreet and deepest.kind is Kind.SUPPLY:
            chain = chain[:-1]
        cause = replace(_together(seen, deepest), chain=chain)
        if not self._discreet:
            cause = self._with_the_truth(cause, deepest, trail)
        return _identity(trail, deepest), cause

    def _with_the_truth(self, cause: Cause, deepest: Cause, trail: Trail) -> Cause:
        """Adds what only the instructor knows: the fault, or the vehicle on a section."""
        if trail.end in (End.STUCK, End.BROKEN) or deepest.kind is Kind.FAULT:
            return cause
        for thing, kind in self._faults:
            told: dict[str, str | Text] = {"thing": thing, "kind": fault_words(kind)}
            if deepest.kind is Kind.PRESS and self._is_in_chain(thing, deepest, trail):
                return replace(cause, kind=Kind.FAULT, clause=_FAULT.fill(**told))
            if self._explains(thing, deepest, trail):
                return replace(cause, clause=_WITH_FAULT.fill(clause=cause.clause, **told))
        if deepest.kind is Kind.OCCUPIED:
            section = self._study.box.outside.sections[deepest.shown[0].removeprefix("sectie ")]
            if who := ", ".join(vehicle.name for vehicle in section.vehicles):
                return replace(cause, clause=_BY.fill(clause=cause.clause, who=who))
        return cause

    def _is_in_chain(self, thing: str, deepest: Cause, trail: Trail) -> bool:
        """A relay that cannot hold shows nothing of that once the button has been let go."""
        return thing in deepest.shown or any(link.name == _relay_of(thing) for link in trail.chain[-3:])

    def _explains(self, thing: str, deepest: Cause, trail: Trail) -> bool:
        if deepest.kind is Kind.SUPPLY:
            plan = self._study.plan
            here = plan.station_of(thing) is plan.station_of(trail.chain[-1].name)
            return here and thing in self._study.supplies
        if deepest.kind in _OF_THE_LINE:
            return thing.startswith("CVL-") or "draaggolf" in thing or thing in self._study.supplies
        if deepest.kind is Kind.STORINGSMELDER:
            return thing.startswith(("overweg ", "boom ", "storingsmelder "))
        relay = _relay_of(thing)
        if deepest.kind is Kind.UNDETECTED and relay in self._study.network.relays:
            wissel = relay.rpartition(" ")[0]
            if any(link.element == wissel and link.code.endswith("WPR") for link in trail.chain):
                return True
        own = thing in deepest.shown and deepest.kind is not Kind.RUNNING
        return own or any(link.name == relay for link in trail.chain)


def _relay_of(thing: str) -> str:
    """The relay that a fault is in, or in whose circuit it is."""
    return thing.rpartition(" in ")[2] if thing.startswith("contact ") else thing.removeprefix("relais ")


def _identity(trail: Trail, deepest: Cause) -> Text:
    if trail.end is End.SIGNAL:
        return Text(trail.chain[-1].element)
    return Text(deepest.kind) if deepest.kind in _OF_THE_LINE else deepest.clause


def _together(seen: list[Cause], deepest: Cause) -> Cause:
    """The root, after the symptom that best ties it to the question."""
    telling = [symptom for symptom in seen if symptom.kind in _TELLING]
    holding = [symptom for symptom in seen if symptom.kind is Kind.ROUTE]
    symptom = next(iter(telling or holding or (seen if deepest.kind is Kind.FAULT else [])), None)
    if symptom is None or deepest.kind in _BY_ITSELF or symptom.clause == deepest.clause:
        return deepest
    kind = symptom.kind if telling and deepest.kind not in (Kind.FAULT, *_OF_THE_LINE) else deepest.kind
    clause, shown = words.joined(symptom.clause, deepest.clause), (*deepest.shown, *symptom.shown)
    return Cause(kind, clause, (), shown, deepest.time_left)


def _stops_the_button(cause: Cause) -> bool:
    gate = any(link.code in _BEFORE_THE_BUTTON and not link.up for link in cause.chain)
    return cause.kind is Kind.SUPPLY or (gate and cause.kind not in (Kind.PRESS, *_LAST_RESORT))


def _jams_a_wissel(trail: Trail) -> bool:
    """Then no button will help, also where the fault may not be named."""
    return trail.end is End.STUCK and any(link.code in ("NR", "RR") and link.up for link in trail.chain)


def _those_that_matter(causes: list[Cause], *, blocked: bool) -> tuple[Cause, ...]:
    """While the route is `blocked`, it goes without saying that no button or command has taken effect."""
    causes.sort(key=lambda cause: _ORDER[cause.kind])
    if blocked:
        causes = [cause for cause in causes if cause.kind not in (Kind.PRESS, Kind.COMMAND_LOST)]
    presses = [cause for cause in causes if cause.kind is Kind.PRESS]
    # A symptom by itself adds nothing to the same one with its root.
    causes = [c for c in causes if not any(other.clause.en.startswith(f"{c.clause.en}:") for other in causes)]
    plain = [cause for cause in causes if cause.kind not in _LAST_RESORT and cause not in presses[1:]]
    return tuple(plain[:MOST_CAUSES] or causes[:1])
