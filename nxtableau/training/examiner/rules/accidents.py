"""What must never happen, whoever is to blame."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import Sight
from nxtableau.training.examiner.text import Text

COLLISION = Rule(
    "collision",
    "",
    Severity.ACCIDENT,
    Text("Botsing", "Collision"),
    Text("{train} is in botsing gekomen met {other}.", "{train} collided with {other}."),
    Text(
        "Laat een beweging alleen toe als vaststaat dat zij niets kan raken.",
        "Allow a movement only when it is certain that it can hit nothing.",
    ),
)
DERAILMENT = Rule(
    "derailment",
    "",
    Severity.ACCIDENT,
    Text("Ontsporing", "Derailment"),
    Text("{train} is ontspoord op {wissel}.", "{train} was derailed at {wissel}."),
    Text(
        "Laat een wissel alleen berijden als het aansluit en niet kan omlopen.",
        "Send a movement over a wissel only when its blades are home and cannot move.",
    ),
)


class Accidents(Judge):
    rules = (COLLISION, DERAILMENT)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._hit: set[str] = set()

    def handlers(self) -> Mapping[str, Handler]:
        return {"collision": self._collision, "derailment": self._derailment}

    def _collision(self, event: Event) -> Breaches:
        other = event.details["other"]
        if event.thing not in self._hit:  # both trains log it
            self._hit.add(other)
            yield COLLISION.broken(event.thing, other, train=event.thing, other=other)

    def _derailment(self, event: Event) -> Breaches:
        wissel = event.details["wissel"]
        yield DERAILMENT.broken(event.thing, wissel, train=event.thing, wissel=wissel)
