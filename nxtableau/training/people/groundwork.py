"""How the rangeerder asks for a shunting area or a grendel, works it and hands it back: II (18) and (28)."""

from functools import partial
from typing import TYPE_CHECKING

from nxtableau.plan.parts import Lie
from nxtableau.training.people import local_forms as forms
from nxtableau.training.people import reports
from nxtableau.training.people.fields import LIES
from nxtableau.training.people.forms import RANGEERDER, Form, Message
from nxtableau.training.people.hands import seen
from nxtableau.training.people.person import Cannot, Task, Worker
from nxtableau.training.people.site import Site
from nxtableau.units import SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

WAITING = "waiting"
GLANCE = 2 * SECOND
_THROW_GRACE = 4 * SECOND


class Groundwork(Worker):
    """What he takes for a job he gives back after it."""

    def __init__(self, box: "Box") -> None:
        super().__init__(box, RANGEERDER)
        self._site = Site(box, self.party)
        self._told_to_keep: list[str] = []  # areas and grendels
        self._unlocked: list[str] = []
        self._ending = False
        self.handlers = {
            forms.MAY_SHUNT.name: self._take_area,
            forms.END_SHUNTING.name: self._end,
            forms.UNLOCK.name: self._unlock,
            forms.LOCK.name: self._lock,
            forms.THROW_LOCALLY.name: self._throw,
        }

    def _take_area(self, order: Message) -> None:
        area = order.fields["gebied"]
        if not self._box.engine.is_up(f"{area} VRR"):
            raise Cannot(f"het groene lampje in de kast van gebied {area} brandt niet")
        if self.state != WAITING:
            self._told_to_keep.append(area)
        self._site.set_cabinet(area, "rangeren")

    def _end(self, order: Message) -> None:
        self._ending = True
        self._told_to_keep.clear()
        self._take_on(order, Task(self._ended), Task(self._hand_back))

    def _ended(self) -> None:
        self._ending = False

    def _unlock(self, order: Message) -> None:
        name = order.fields["grendel"]
        self._draw_bolt(name)
        if self.state != WAITING:
            self._told_to_keep.append(name)

    def _draw_bolt(self, name: str) -> None:
        self._site.unlock(name)
        self._unlocked += [] if name in self._unlocked else [name]

    def _lock(self, order: Message) -> None:
        self._take_on(order, Task(self._handwork), Task(partial(self._shoot_bolt, order.fields["grendel"])))

    def _shoot_bolt(self, name: str) -> None:
        self._site.lock(name)
        self._unlocked = [other for other in self._unlocked if other != name]
        self._told_to_keep = [other for other in self._told_to_keep if other != name]
        self._ring(forms.LOCKED, grendel=name)

    def _throw(self, order: Message) -> None:
        name, plan = order.fields["wissel"], self._box.plan
        end = plan.wissels[name].ends[0].name if name in plan.wissels else name
        self._take_on(
            order, *self._laying(end, LIES[order.fields["stand"]]), Task(partial(self._tell_lie, end))
        )

    def _tell_lie(self, end: str) -> None:
        self._ring(reports.LIE, **seen(self._box.outside, end))

    def _laying(self, end: str, lie: Lie) -> tuple[Task, Task]:
        return Task(partial(self._lay, end, lie)), Task(partial(self._see_it_lie, end, lie))

    def _lay(self, end: str, lie: Lie) -> int | None:
        plan, machine = self._box.plan, self._box.outside.machines[end]
        wissel = plan.wissels.get(machine.end.wissel)
        if machine.lie is lie:
            return None
        if not wissel or any(wissel.name in area.wissels for area in plan.shunting_areas.values()):
            self._site.throw(machine.end.wissel, lie)
        return _THROW_GRACE + (plan.rules.wissel_time * len(wissel.ends) if wissel else 0)

    def _see_it_lie(self, end: str, lie: Lie) -> None:
        if self._box.outside.machines[end].lie is not lie:
            raise Cannot(f"wissel {end} loopt niet om")

    def _go_on_unless_ending(self) -> None:
        if self._ending:
            raise Cannot("het rangeren is beëindigd voordat het werk af was")

    def _ask(self, form: Form, asked: bool, **fields: str) -> None:
        self._go_on_unless_ending()
        if not asked:
            self._ring(form, **fields)

    def _get_area(self, area: str, asked: bool = False) -> int | None:
        """When the green lamp has gone out he gives the area back, and asks for it again."""
        box = self._box
        if not box.engine.is_up(f"{area} VRR"):
            self._give_back(area)
            self._ask(forms.ASKS_TO_SHUNT, asked, gebied=area)
            return self._again(partial(self._get_area, area, True), GLANCE, WAITING)
        box.people.telephone.withdraw(self.party, forms.ASKS_TO_SHUNT, gebied=area)
        self._site.set_cabinet(area, "rangeren")
        if box.engine.is_up(f"{area} RGR"):
            return None
        self._go_on_unless_ending()
        return self._again(partial(self._get_area, area, asked), GLANCE, WAITING)

    def _get_grendel(self, name: str, asked: bool = False) -> int | None:
        box, bolt = self._box, self._box.outside.grendels[name]
        if not bolt.locked:
            return None
        if not bolt.released:
            with_area = any(name in area.grendels for area in box.plan.shunting_areas.values())
            self._ask(forms.ASKS_TO_UNLOCK, asked or with_area, grendel=name)
            return self._again(partial(self._get_grendel, name, True), GLANCE, WAITING)
        box.people.telephone.withdraw(self.party, forms.ASKS_TO_UNLOCK, grendel=name)
        self._draw_bolt(name)
        return self._handwork()

    def _hand_back(self) -> None:
        """Unless another job is waiting."""
        self._box.people.telephone.withdraw(self.party, forms.ASKS_TO_SHUNT, forms.ASKS_TO_UNLOCK)
        if len(self._jobs) > 1:
            return
        for area in self._box.plan.shunting_areas:
            if area not in self._told_to_keep:
                self._give_back(area)
        for name in list(self._unlocked):
            if name not in self._told_to_keep:
                self._shoot_bolt(name)

    def _give_back(self, area: str) -> None:
        if self._box.state(f"kast {area}") == "normaal":
            return
        grendels = self._box.plan.shunting_areas[area].grendels
        for name in grendels:
            self._site.lock(name)
        self._unlocked = [name for name in self._unlocked if name not in grendels]
        self._site.set_cabinet(area, "normaal")
        self._ring(forms.HANDED_BACK, gebied=area)
