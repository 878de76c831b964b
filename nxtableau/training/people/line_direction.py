"""The neighbour's part in the direction of a line that is protected both ways: II (22) and (30)."""

from typing import TYPE_CHECKING

from nxtableau.field.open_line import OpenLine
from nxtableau.plan import terminals
from nxtableau.plan.parts import End, EndKind, LineKind
from nxtableau.training.people import local_forms as forms
from nxtableau.training.people.forms import Message
from nxtableau.training.people.person import Cannot, Person

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_WORDS = {"in": "naar u", "uit": "naar mij", "geen": "niet ingesteld"}


class LineKeeper(Person):
    def __init__(self, box: "Box", party: str, ends: list[End]) -> None:
        super().__init__(box, party)
        self.ends = ends
        self._names = [end.name for end in ends]
        self.handlers = {
            forms.WHICH_DIRECTION.name: self._tell_direction,
            forms.TURN_LINE.name: self._turn,
            forms.SWITCH_OFF.name: self._switch_off,
            forms.PILOT.name: self._pilot,
        }

    def _own(self, order: Message) -> str:
        name = order.fields["spoor"]
        if name not in self._names:
            raise Cannot(f"spoor {name} loopt niet naar mij")
        return name

    def _line(self, order: Message) -> OpenLine:
        return self._box.outside.lines[self._own(order)]

    def _direction(self, name: str) -> str:
        return self._box.engine.outputs[terminals.direction(name)]

    def _tell_direction(self, order: Message) -> Message:
        name = self._own(order)
        return forms.DIRECTION.message(
            self.party,
            spoor=name,
            richting=_WORDS[self._direction(name)],
            baan="vrij" if self._box.engine.is_up(f"{name} BTPR") else "bezet",
        )

    def _turn(self, order: Message) -> None:
        line = self._line(order)
        if line.end.kind is EndKind.ENTRY:
            raise Cannot(f"de rijrichtingsschakelaar van spoor {line.end.name} is bij u")
        line.kept = True
        self._box.outside.changed()

    def _let_go(self, line: OpenLine) -> None:
        line.kept = line.piloted = False
        if _has_switch(line.end):
            line.switch_off(False)

    def _switch_off(self, order: Message) -> None:
        line = self._line(order)
        if not _has_switch(line.end):
            raise Cannot(f"ik heb voor spoor {line.end.name} geen schakelaar UIT")
        if not line.inwards:
            raise Cannot(f"spoor {line.end.name} is niet voor links rijden ingesteld")
        line.switch_off(True)

    def _pilot(self, order: Message) -> None:
        line = self._line(order)
        if line.end.protection is not LineKind.LINKERSPOOR or self._direction(line.end.name) != "geen":
            raise Cannot(f"de rijrichting op spoor {line.end.name} is niet uitgeschakeld")
        line.piloted = True
        self._box.outside.changed()

    def _ask_for_line(self, number: str, name: str) -> None:
        """For a train that waits because our switch has its right track set the other way."""
        line = self._box.outside.lines.get(name)
        if name in self._names and line and line.end.kind is EndKind.ENTRY and not line.admits:
            self._ring(forms.ASKS_FOR_LINE, trein=number, spoor=name)


def _has_switch(end: End) -> bool:
    return end.kind is EndKind.EXIT
