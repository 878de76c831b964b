"""The alw. He does as he is asked wherever that is possible, in the right order or not: chapter IV."""

from functools import partial
from typing import TYPE_CHECKING

from nxtableau.field.events import Event
from nxtableau.training.people import orders, reports
from nxtableau.training.people import revision as r
from nxtableau.training.people.fields import IN_SERVICE, LIES, ZERO
from nxtableau.training.people.forms import ALW, Message
from nxtableau.training.people.person import IDLE, Cannot, Task, Worker
from nxtableau.training.people.revision_work import RevisionWork
from nxtableau.units import clock_text

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_INITIALS = "paraaf trdl en alw"


class Alw(Worker):
    def __init__(self, box: "Box") -> None:
        super().__init__(box, ALW)
        self._works: dict[str, RevisionWork] = {}
        self._rusty: set[str] = set()
        self.handlers = {
            orders.CONTRACT.name: self._draw_up_contract,
            orders.CLAMP.name: self._clamp,
            orders.DISCONNECT.name: self._disconnect,
            orders.MODEL_5028.name: self._sign_5028,
            orders.SWITCH.name: self._switch,
            orders.CONSULT.name: self._consult,
            orders.THROW.name: self._throw,
            orders.UNCLAMP.name: self._unclamp,
            orders.RECONNECT.name: self._reconnect,
            orders.TEST.name: self._test,
            orders.SIGN_OFF.name: self._sign_off,
        }
        box.log.listeners.append(self._notice)

    @property
    def revisions(self) -> dict[str, r.Revision]:
        return {name: work.revision for name, work in self._works.items()}

    def start(self, tso: r.Tso) -> None:
        work = self._works[tso.wissel.name] = RevisionWork(self._box, r.Revision(tso))
        work.log(
            "TSO",
            hidden=False,
            schakelkastje=tso.kastje,
            traffic="yes" if tso.traffic else "no",
            clamp=tso.lie.value,
            protect=", ".join(f"{name} {lie}" for name, lie in tso.protect.items()),
            gevaartekens=", ".join(tso.gevaartekens),
            zero="yes" if tso.zero else "no",
        )
        work.ring(reports.ASKS_TO_START)

    def _notice(self, event: Event) -> None:
        section = event.thing.removeprefix("sectie ")
        if event.kind == "fault" and event.details["value"] == "rusty":
            self._rusty.add(section)
            self._ring(reports.RUSTY, sectie=section)
        elif event.kind in ("repair", "mended") or event.details.get("fault") == "rusty":
            if event.thing.startswith("sectie ") and section in self._rusty:
                self._rusty.remove(section)
                self._ring(reports.DERUSTED, sectie=section)
        elif event.kind == "leaves":
            for work in self._works.values():
                self._after_movement(work, event.details["section"])

    def _after_movement(self, work: RevisionWork, left: str) -> None:
        """IV (4) f."""
        sections = {
            machine.end.section: self._box.outside.sections[machine.end.section] for machine in work.machines
        }
        clear = left in sections and not any(section.vehicles for section in sections.values())
        if clear and work.revision.tso.zero and work.revision.switch not in ("", ZERO):
            work.ring(reports.ASKS_FOR_ZERO)

    def _work_of(self, order: Message) -> RevisionWork:
        name = order.fields["wissel"]
        if name not in self._works:
            raise Cannot(f"voor wissel {name} heb ik geen TSO")
        return self._works[name]

    def _write(self, work: RevisionWork, paper: str, entry: str, text: str) -> None:
        entries = work.revision.contract if paper == "werkcontract" else work.revision.model_5028
        entries.append((clock_text(self._box.time_of_day(), seconds=False), f"{text}; {_INITIALS}"))
        work.log("paper signed", hidden=False, paper=paper, entry=entry)

    def _draw_up_contract(self, order: Message) -> None:
        work = self._work_of(order)
        work.revision.contract_signed = True
        self._write(work, "werkcontract", "opgemaakt", "Opgemaakt voor de revisie volgens de TSO")

    def _sign_5028(self, order: Message) -> None:
        work, entry = self._work_of(order), order.fields["dienst"]
        work.revision.kastje_in_service = entry == IN_SERVICE
        self._write(work, "model 5028", entry, f"Schakelkastje {entry}")

    def _sign_off(self, order: Message) -> None:
        work = self._work_of(order)
        self._write(work, "werkcontract", "gereed", "Gereedmelding van de alw")
        work.enter(r.FINISHED)

    def _consult(self, order: Message) -> Message:
        work = self._work_of(order)
        if work.revision.put_back and order.fields["over"] == "berijden":
            raise Cannot(f"de tongen van wissel {work.revision.name} liggen los; laat het eerst klemmen")
        return work.message(reports.AGREED, over=order.fields["over"])

    def _each_end(self, work: RevisionWork) -> Task:
        return Task(partial(self._handwork, len(work.machines)))

    def _lay(self, work: RevisionWork, order: Message) -> list[Task]:
        lie = LIES.get(order.fields.get("stand", ""))
        return [Task(partial(work.begin_throw, lie)), Task(partial(work.finish_throw, lie))] if lie else []

    def _clamp(self, order: Message) -> None:
        work = self._work_of(order)
        self._take_on(
            order, *self._lay(work, order), self._each_end(work), Task(work.clamp), Task(work.report_clamped)
        )

    def _throw(self, order: Message) -> None:
        work = self._work_of(order)
        self._take_on(
            order,
            Task(partial(work.follow_with_switch, None)),
            self._each_end(work),
            *self._lay(work, order),
            Task(work.clamp),
            Task(partial(work.follow_with_switch, LIES[order.fields["stand"]])),
            Task(work.report_clamped),
        )

    def _unclamp(self, order: Message) -> Message | None:
        work = self._work_of(order)
        if work.revision.stage == r.UNCLAMPED:
            return work.message(reports.UNCLAMPED)
        self._take_on(
            order, self._each_end(work), Task(work.unclamp), Task(partial(work.ring, reports.UNCLAMPED))
        )
        return None

    def _disconnect(self, order: Message) -> None:
        work = self._work_of(order)
        has_kastje = work.revision.tso.kastje != r.NO_KASTJE
        asked = order.fields.get("kastje")
        if asked == "met" and not has_kastje:
            raise Cannot("de TSO kent geen schakelkastje, en ik heb er geen bij me")
        self._write(work, "werkcontract", "ontkoppeld", "Tijdstip van ontkoppelen")
        self._take_on(
            order, self._each_end(work), Task(partial(work.disconnect, has_kastje and asked != "zonder"))
        )

    def _reconnect(self, order: Message) -> None:
        work = self._work_of(order)
        self._take_on(order, self._each_end(work), Task(work.reconnect))

    def _switch(self, order: Message) -> Message | None:
        return self._now_or_later(
            order, partial(self._set_switch, self._work_of(order), order.fields["schakelaar"])
        )

    def _set_switch(self, work: RevisionWork, position: str) -> Message:
        work.set_switch(position)
        if position == ZERO:
            self._box.people.telephone.withdraw(ALW, reports.ASKS_FOR_ZERO, wissel=work.revision.name)
            if work.revision.stage == r.WANTS_UNCLAMPING:
                work.unclamp()  # IV (9) b: the nulstand is his leave to do so
        return work.message(reports.SWITCHED, schakelaar=position)

    def _test(self, order: Message) -> Message | None:
        return self._now_or_later(order, partial(self._begin_test, self._work_of(order)))

    def _begin_test(self, work: RevisionWork) -> Message:
        work.begin_test()
        return work.message(reports.WATCHING)

    def _now_or_later(self, order: Message, deed: "partial[Message]") -> Message | None:
        """A moment's work is done while the line is open, unless he has his hands full."""
        if self.state == IDLE:
            return deed()
        self._take_on(order, Task(partial(self._ring_with, deed)))
        return None

    def _ring_with(self, deed: "partial[Message]") -> None:
        self._box.people.telephone.ring(deed())
