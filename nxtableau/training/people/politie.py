"""The police, who guard an overweg that has failed: overweg book 6.1."""

from typing import TYPE_CHECKING

from nxtableau.training.people import overweg_forms as forms
from nxtableau.training.people.forms import POLITIE, Message
from nxtableau.training.people.overweg_sight import findings
from nxtableau.training.people.person import Cannot, Person

if TYPE_CHECKING:
    from nxtableau.training.box import Box


class Politie(Person):
    """Each overweg gets a car of its own, which stays until it is sent away."""

    def __init__(self, box: "Box") -> None:
        super().__init__(box, POLITIE)
        self.guarding: list[str] = []
        self.under_way: dict[str, int] = {}  # overweg: a ticket
        self.handlers = {forms.GUARD.name: self._set_out, forms.STAND_DOWN.name: self._stand_down}
        box.clock.listen("police arrive", self._arrive)

    def _set_out(self, order: Message) -> Message | None:
        name = order.fields["overweg"]
        if name in self.guarding:
            return findings(self._box, self.party, name)
        if name not in self.under_way:
            self.under_way[name] = self._box.clock.after(self._time("police"), "police arrive", name)
        return None

    def _arrive(self, name: str) -> None:
        del self.under_way[name]
        self.guarding.append(name)
        self._box.log.add("guard begins", f"overweg {name}", hidden=True)
        self._ring(forms.ON_GUARD, overweg=name)
        self._box.people.telephone.ring(findings(self._box, self.party, name))

    def _stand_down(self, order: Message) -> None:
        name = order.fields["overweg"]
        if name in self.under_way:
            self._box.clock.cancel(self.under_way.pop(name))
        elif name in self.guarding:
            self.guarding.remove(name)
            self._box.log.add("guard ends", f"overweg {name}", hidden=True)
            self._box.people.telephone.withdraw(
                self.party, forms.ON_GUARD, forms.FAULTY, forms.IN_ORDER, overweg=name
            )
        else:
            raise Cannot(f"wij staan niet bij overweg {name}")
