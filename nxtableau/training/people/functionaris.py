"""The person on site, who walks to a section or a wissel and does what III (7) and (8) need there."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from nxtableau.field.wissel_machine import WisselMachine
from nxtableau.plan.parts import Lie, Point
from nxtableau.training.people import local_forms, orders, overweg_forms, reports, walking
from nxtableau.training.people.fields import LIES
from nxtableau.training.people.forms import FUNCTIONARIS, Form, Message
from nxtableau.training.people.hands import Hands, seen
from nxtableau.training.people.overweg_sight import findings
from nxtableau.training.people.person import IDLE, WORKING, Cannot, Task, Worker
from nxtableau.training.people.site import Site

if TYPE_CHECKING:
    from nxtableau.training.box import Box

WALKING = "walking"
HOME = "de post"


class Functionaris(Worker):
    """`place` is where he is, or is walking to."""

    def __init__(self, box: "Box") -> None:
        super().__init__(box, FUNCTIONARIS)
        self.present = True
        self.place = HOME
        self.point = walking.signal_box(box.plan)
        self._hands = Hands(box.outside, self.party)
        self._site = Site(box, self.party)
        self.handlers = {
            local_forms.UNLOCK.name: partial(self._at_grendel, self._site.unlock, local_forms.UNLOCKED),
            local_forms.LOCK.name: partial(self._at_grendel, self._site.lock, local_forms.LOCKED),
            local_forms.THROW_BY_HAND.name: self._throw,
            orders.INSPECT_SECTION.name: self._inspect_section,
            orders.INSPECT_WISSEL.name: self._inspect_wissel,
            overweg_forms.INSPECT.name: self._inspect_overweg,
            orders.CRANK.name: self._crank,
            orders.CLAMP_END.name: self._clamp,
            orders.UNCLAMP_END.name: self._unclamp,
            orders.WHERE.name: self._tell_place,
        }

    def hear(self, message: Message) -> Message | None:
        if not self.present:
            return self._refusal(message, Cannot("er is nu niemand die het emplacement op kan"))
        return super().hear(message)

    def _tell_place(self, _: Message) -> Message:
        doing = {IDLE: "bij", WALKING: "onderweg naar", WORKING: "aan het werk bij"}[self.state]
        return reports.WHEREABOUTS.message(self.party, bezig=doing, plaats=self.place)

    def _walk(self, place: str, goals: list[Point]) -> int | None:
        if place == self.place:
            return None
        metres, self.point = walking.way_to(self._box.plan, self.point, goals)
        self.place = place
        self._box.log.add("walks to", self.party, hidden=True, place=place, metres=f"{metres:.0f}")
        return self._box.people.times.get("walk", walking.walking_time(metres))

    def _inspect_section(self, order: Message) -> None:
        name, plan = order.fields["sectie"], self._box.plan
        tracks = [plan.tracks[index] for index in plan.sections[name]]
        joints = [track.shape[place] for track in tracks for place in (0, -1)]
        self._take_on(
            order,
            Task(partial(self._walk, f"sectie {name}", joints), WALKING),
            Task(partial(self._walk_through, sum(track.length for track in tracks))),
            Task(partial(self._report_section, name)),
        )

    def _walk_through(self, metres: float) -> int:
        return self._handwork() + (0 if "walk" in self._box.people.times else walking.walking_time(metres))

    def _report_section(self, name: str) -> None:
        outside = self._box.outside
        section = outside.sections[name]
        ajar = [
            n for n, machine in outside.machines.items() if machine.end.section == name and not machine.lie
        ]
        found = "occupied" if section.vehicles else "unsafe" if ajar else "clear"
        outside.log.add("inspected", f"sectie {name}", hidden=True, by=self.party, found=found)
        if section.vehicles:
            vehicles = " en ".join(vehicle.name for vehicle in section.vehicles)
            self._ring(
                reports.SECTION_OCCUPIED, sectie=name, voertuig=vehicles.replace(f"wagen {name}", "een wagen")
            )
        elif ajar:
            self._ring(reports.SECTION_UNSAFE, sectie=name, wissel=ajar[0])
        else:
            self._ring(reports.SECTION_CLEAR, sectie=name, staven="roestig" * section.rusty)

    def _inspect_overweg(self, order: Message) -> None:
        overweg = self._box.plan.overwegen[order.fields["overweg"]]
        self._take_on(
            order,
            Task(partial(self._walk, f"overweg {overweg.name}", [t.at for t in overweg.tracks]), WALKING),
            Task(self._handwork),
            Task(partial(self._report_overweg, overweg.name)),
        )

    def _report_overweg(self, name: str) -> None:
        self._box.people.telephone.ring(findings(self._box, self.party, name))

    def _machine(self, order: Message) -> WisselMachine:
        return self._box.outside.machines[order.fields["wissel"]]

    def _at_wissel(self, order: Message, report: Form, *tasks: Task) -> None:
        end = self._machine(order).end
        self._take_on(
            order,
            Task(partial(self._walk, f"wissel {end.name}", [end.at]), WALKING),
            *tasks,
            Task(partial(self._report_wissel, report, end.name)),
        )

    def _report_wissel(self, form: Form, end: str) -> None:
        found = seen(self._box.outside, end)
        self._ring(form, **{field.name: found.get(field.name, "") for field in form.fields})

    def _inspect_wissel(self, order: Message) -> None:
        look = Task(partial(self._hands.log, "inspected", self._machine(order)))
        self._at_wissel(order, reports.LIE, Task(self._handwork), look)

    def _crank(self, order: Message) -> None:
        machine, lie = self._machine(order), LIES[order.fields["stand"]]
        self._at_wissel(
            order,
            reports.CRANKED,
            Task(partial(self._hands.begin_cranking, machine, lie)),
            Task(self._handwork),
            Task(partial(self._hands.finish_cranking, machine, lie)),
            Task(partial(self._see_it_stay, machine, lie)),
        )

    def _see_it_stay(self, machine: WisselMachine, lie: Lie) -> None:
        if machine.lie is not lie:
            raise Cannot(f"wissel {machine.end.name} loopt terug zodra de kruk eruit is")

    def _throw(self, order: Message) -> None:
        throw = Task(partial(self._site.throw, order.fields["wissel"], LIES[order.fields["stand"]]))
        self._at_wissel(order, reports.LIE, Task(self._handwork), throw)

    def _at_grendel(self, work: Callable[[str], None], report: Form, order: Message) -> None:
        grendel = self._box.plan.grendels[order.fields["grendel"]]
        self._take_on(
            order,
            Task(partial(self._walk, f"wissel {grendel.wissels[0]}", [grendel.at]), WALKING),
            Task(self._handwork),
            Task(partial(work, grendel.name)),
            Task(partial(self._ring, report, grendel=grendel.name)),
        )

    def _clamp(self, order: Message) -> None:
        clamp = Task(partial(self._hands.clamp, self._machine(order)))
        self._at_wissel(order, reports.CLAMPED, Task(self._handwork), clamp)

    def _unclamp(self, order: Message) -> None:
        unclamp = Task(partial(self._hands.unclamp, self._machine(order)))
        self._at_wissel(order, reports.UNCLAMPED, Task(self._handwork), unclamp)
