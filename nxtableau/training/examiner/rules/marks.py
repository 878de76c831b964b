"""Gevaartekens, wissels that must not move, and tracks out of service: II (25)."""

from collections.abc import Mapping

from nxtableau.circuits.controls import MIDDLE
from nxtableau.field.events import Event
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.parts import Lie
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.ways import KEY_FOR
from nxtableau.training.people.fields import LIES
from nxtableau.units import MINUTE, SECOND

UNSECURED = Rule(
    "wissel not secured",
    "II (25)",
    Severity.FAULT,
    Text("Wissel zonder sleutel en gevaarteken", "Wissel without key and gevaarteken"),
    Text(
        "Wissel {wissel} mocht niet omlopen, maar de sleutel lag niet met een gevaarteken in de "
        "bijbehorende stand.",
        "Wissel {wissel} was not to move, but its key was not in the matching position with a gevaarteken.",
    ),
    Text(
        "Leg de sleutel in de stand van het wissel en plaats er daarna het gevaarteken op.",
        "Lay the key as the wissel lies, and then put the gevaarteken on it.",
    ),
)
MARKED = Rule(
    "marked control worked",
    "II (25)",
    Severity.FAULT,
    Text("Gemerkt bedieningsorgaan bediend", "Marked control worked"),
    Text(
        "{control} werd bediend terwijl er een gevaarteken op zat.",
        "{control} was worked while it carried a gevaarteken.",
    ),
    Text(
        "Blijf van een gemerkte knop of sleutel af. Neem het teken pas weg als de reden ervoor is vervallen.",
        "Leave a marked button or key alone. Take the mark off only when its reason has gone.",
    ),
)
CLOSED = Rule(
    "track out of service",
    "",
    Severity.DANGEROUS,
    Text("Trein naar buitendienstgesteld spoor", "Train into a track out of service"),
    Text(
        "{train} werd toegelaten tot sectie {section}, die buiten dienst was.",
        "{train} was let into sectie {section}, which was out of service.",
    ),
    Text(
        "Merk de knoppen naar dat spoor, en leid treinen eromheen tot de alw het teruggeeft.",
        "Mark the buttons for that track, and keep trains off it until the alw gives it back.",
    ),
)
_TO_SECURE = 2 * MINUTE
_TO_REACT = 30 * SECOND


class Marks(Judge):
    rules = (UNSECURED, MARKED, CLOSED)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._clamped: dict[str, Lie | None] = {}  # by what was reported: an end, or a whole wissel

    def handlers(self) -> Mapping[str, Handler]:
        return {
            **dict.fromkeys(("press", "hold", "pull", "hold pulled", "set"), self._worked),
            "report": self._reported,
            "understood: ontklemmen": self._unclamped,
            "understood: gereedmelding": self._unclamped,
            CONTROL_MOVED: self._moved,
            "signal passed": self._passed,
        }

    def _worked(self, event: Event) -> Breaches:
        desk = self.box.desk
        if event.thing in desk.marked and event.details.get("value") != desk.positions[event.thing]:
            yield MARKED.broken(event.thing, control=event.thing)

    def _reported(self, event: Event) -> None:
        details = event.details
        if details["form"] == "geklemd" or "klem" in details:
            self._clamped[details["wissel"]] = LIES.get(details.get("stand", ""))
        elif details["form"] == "ontklemd":
            self._clamped.pop(details["wissel"], None)
        for wissel in self.plan.wissels:
            self._check(wissel)

    def _unclamped(self, event: Event) -> None:
        self._clamped.pop(event.details["wissel"], None)
        self._check(self.sight.wissel_of(event.details["wissel"]))

    def _moved(self, event: Event) -> None:
        if event.thing.startswith("wisselsleutel "):
            self._check(event.thing.partition(" ")[2])

    def _check(self, wissel: str) -> None:
        sight, key = self.sight, self.ways.key(wissel)
        lies = [lie for name, lie in self._clamped.items() if sight.wissel_of(name) == wissel]
        closed = any(end.section in sight.closed for end in self.plan.wissels[wissel].ends)
        # In a revision the key goes over before the blades do: IV (8).
        agrees = sight.revision(wissel) or all(lie is None or KEY_FOR[lie] == key for lie in lies)
        if (lies or closed) and not (agrees and key != MIDDLE and sight.is_marked(wissel)):
            self.owe(UNSECURED.broken(f"wisselsleutel {wissel}", wissel=wissel), _TO_SECURE)
        else:
            self.settle(UNSECURED, f"wisselsleutel {wissel}")

    def _passed(self, event: Event) -> Breaches:
        signal, closed = event.details["signal"], self.sight.closed
        allowed = event.details["order"] or not Aspect(event.details["aspect"]).is_stop
        for section in self.ways.sections(self.ways.behind(signal)) if closed and allowed else ():
            if closed.get(section, event.time) < max(
                event.time - _TO_REACT, self.sight.cleared_at.get(signal, 0)
            ):
                yield CLOSED.broken(event.thing, f"sectie {section}", train=event.thing, section=section)
                return
