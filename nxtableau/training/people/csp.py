"""The csp, who takes the report of a storing, and the technician whom he sends: III (2)."""

from functools import partial
from typing import TYPE_CHECKING

from nxtableau.training.people import orders, reports
from nxtableau.training.people.fault_finding import CVL, causes
from nxtableau.training.people.forms import CSP, Message
from nxtableau.training.people.hands import is_covered
from nxtableau.training.people.person import IDLE, WORKING, Task, Worker
from nxtableau.units import MINUTE, SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

MONTEUR = "monteur"
TRAVELLING = "travelling"
_TRY_AGAIN = 20 * SECOND
_KINDS = {"spoor": "rijrichting", "gebied": "vrijgave rangeren"}
_WITHOUT_FIELD = {
    "storing stroomvoorziening": "stroomvoorziening",
    "storing aarde": "lampje aarde",
    "storing codegever": "lampje codegever",
    "storing CVL": CVL,
}


def reported_thing(report: Message) -> str:
    if report.form in _WITHOUT_FIELD:
        return _WITHOUT_FIELD[report.form]
    field, name = next(iter(report.fields.items()))
    return name if field in ("lampje", "knop") else f"{_KINDS.get(field, field)} {name}"


class Csp(Worker):
    """His state is that of his technician, who leaves again when no report is open."""

    def __init__(self, box: "Box") -> None:
        super().__init__(box, CSP, MONTEUR)
        self.open_reports: list[str] = []
        self.handlers = {form.name: self._take_report for form in orders.STORINGEN}
        self.handlers[orders.PROGRESS.name] = self._tell_progress

    def _take_report(self, report: Message) -> Message:
        thing = reported_thing(report)
        if thing not in self.open_reports:
            journey = [] if self.open_reports else [Task(partial(self._time, "technician"), TRAVELLING)]
            self.open_reports.append(thing)
            self._take_on(
                report, *journey, Task(partial(self._time, "repair")), Task(partial(self._mend, thing))
            )
        return self._tell_progress(report)

    def _tell_progress(self, _: Message) -> Message:
        doing = {IDLE: "niet opgeroepen", TRAVELLING: "onderweg", WORKING: "aan het werk"}[self.state]
        minutes = max(1, round((self.busy_until - self._box.now) / MINUTE))
        return reports.TECHNICIAN.message(
            CSP, monteur=doing, minuten=str(minutes) * (self.state == TRAVELLING)
        )

    def _mend(self, reported: str) -> int | None:
        box = self._box
        found = causes(box, reported)
        if any(self._must_wait(thing) for thing in found):
            return self._again(partial(self._mend, reported), _TRY_AGAIN)
        self.open_reports.remove(reported)
        for thing in found:
            kinds = ", ".join(kind for broken, kind in box.faults.present() if broken == thing)
            box.faults.mend(thing)
            box.log.add("mended", thing, hidden=True, by=MONTEUR, fault=kinds, reported=reported)
        if found:
            cause = " en ".join(found) if found != [reported] else ""
            self._ring(reports.MENDED, onderdeel=reported, oorzaak=cause)
        else:
            box.log.add("nothing found", reported, hidden=True, by=MONTEUR)
            self._ring(reports.NOTHING_FOUND, onderdeel=reported)
        return None

    def _must_wait(self, thing: str) -> bool:
        """He keeps his hands out of a wissel that is being run over or cranked."""
        outside = self._box.outside
        machine = outside.machines.get(thing.removeprefix("wissel ")) if thing.startswith("wissel ") else None
        return bool(machine and (machine.crank_inserted or is_covered(outside, machine)))
