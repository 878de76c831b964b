"""What anyone outside does at a grendel, a hand wissel or a shunting cabinet. Each deed goes into the log."""

from typing import TYPE_CHECKING

from nxtableau.names import Refused
from nxtableau.plan.parts import Lie
from nxtableau.training.actions import Action
from nxtableau.training.local_work import bolt_name
from nxtableau.training.people.hands import is_covered
from nxtableau.training.people.person import Cannot

if TYPE_CHECKING:
    from nxtableau.training.box import Box


class Site:
    """Its methods raise Cannot, with the reason as it is said."""

    def __init__(self, box: "Box", whose: str) -> None:
        self._box = box
        self._outside = box.outside
        self._whose = whose

    def do(self, action: Action, otherwise: str) -> None:
        """As the instructor would, but not recorded as an action: a replay has this person do it again."""
        verb = self._box.verbs[action.verb]
        try:
            verb.ready(action)
        except Refused:
            raise Cannot(otherwise) from None
        details = {**action.options, **({"value": action.value} if action.value else {})}
        self._box.log.add(action.verb, action.thing, hidden=True, by=self._whose, **details)
        verb.do(action)

    def unlock(self, grendel: str) -> None:
        bolt = self._outside.grendels[grendel]
        if not bolt.locked:
            return
        name = bolt_name(bolt)
        if not bolt.released:
            raise Cannot(f"{name} is niet vrijgegeven")
        reason = f"{name} zit vast" if bolt.jammed else f"er staat een voertuig bij {name}"
        self.do(Action("unlock", name), reason)

    def lock(self, grendel: str) -> None:
        """He puts its wissels back first."""
        bolt = self._outside.grendels[grendel]
        if bolt.locked:
            return
        for wissel in bolt.grendel.wissels:
            self.throw(wissel, Lie.NORMAL)
        self.do(Action("lock", bolt_name(bolt)), f"{bolt_name(bolt)} zit vast")

    def throw(self, wissel: str, lie: Lie) -> None:
        """A hand wissel is over at once. At a central one he presses the button, and the relays decide."""
        action = Action("throw", f"wissel {wissel}", lie.value)
        if wissel in self._box.plan.wissels:
            self.do(action, "")
            return
        machine = self._outside.machines[wissel]
        if machine.lie is lie:
            return
        if machine.clamped:
            raise Cannot(f"wissel {wissel} is geklemd")
        if is_covered(self._outside, machine, reach=0):
            raise Cannot(f"er staat een voertuig op wissel {wissel}")
        self.do(action, f"wissel {wissel} is gegrendeld")
        if machine.lie is not lie:
            raise Cannot(f"de tongen van wissel {wissel} sluiten niet aan, er zit iets tussen")

    def set_cabinet(self, area: str, position: str) -> None:
        if self._box.state(f"kast {area}") != position:
            self.do(Action("work", f"kast {area}", position), "")
