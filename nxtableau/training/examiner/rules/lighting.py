"""The brightness of the signals: II (5)."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE

LIGHTING = Rule(
    "seinverlichting",
    "II (5)",
    Severity.MINOR,
    Text("Seinverlichting in de verkeerde stand", "Seinverlichting set wrong"),
    Text("De seinverlichting stond niet op {wanted}.", "The seinverlichting was not at {wanted}."),
    Text(
        "Overdag en bij mist branden de seinen hoog, in een heldere nacht laag.",
        "Signals burn at hoog by day and in fog, and at laag on a clear night.",
    ),
)
_SWITCH = "schakelaar seinverlichting"
_TO_SWITCH = 2 * MINUTE


class Lighting(Judge):
    rules = (LIGHTING,)

    def handlers(self) -> Mapping[str, Handler]:
        return {"visibility changes": self._check, CONTROL_MOVED: self._moved}

    def _moved(self, event: Event) -> None:
        if self.plan.short(event.thing) == _SWITCH:
            self._check(event)

    def _check(self, _: Event) -> None:
        wanted = "laag" if self.box.people.instructor.visibility == "night" else "hoog"
        for switch in (station.part(_SWITCH) for station in self.plan.stations):
            if self.box.desk.positions[switch] == wanted:
                self.settle(LIGHTING, switch)
            else:
                self.owe(LIGHTING.broken(switch, wanted=wanted), _TO_SWITCH)
