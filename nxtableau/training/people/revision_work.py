"""The alw's work at one wissel under revision. Coupled ends are treated together: IV (2)."""

from typing import TYPE_CHECKING

from nxtableau.plan.parts import Lie
from nxtableau.training.people import reports
from nxtableau.training.people import revision as r
from nxtableau.training.people.fields import LIE_WORDS, ZERO, side
from nxtableau.training.people.forms import ALW, Form, Message
from nxtableau.training.people.hands import Hands, is_covered
from nxtableau.training.people.person import Cannot
from nxtableau.training.people.trial import Trial
from nxtableau.units import SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_TRY_AGAIN = 10 * SECOND


class RevisionWork:
    def __init__(self, box: "Box", revision: r.Revision) -> None:
        self.revision = revision
        self.machines = [box.outside.machines[end.name] for end in revision.tso.wissel.ends]
        self._box = box
        self._hands = Hands(box.outside, ALW)
        self._trial: Trial | None = None
        self._channel = f"revision {revision.name}"
        box.clock.listen(self._channel, self._work_on)

    @property
    def lie(self) -> Lie | None:
        """None unless all ends are closed, and the same way."""
        lie = self.machines[0].lie
        return lie if all(machine.lie is lie for machine in self.machines) else None

    @property
    def clamped(self) -> bool:
        return all(machine.clamped for machine in self.machines)

    def message(self, form: Form, **fields: str) -> Message:
        return form.message(ALW, wissel=self.revision.name, **fields)

    def ring(self, form: Form, **fields: str) -> None:
        self._box.people.telephone.ring(self.message(form, **fields))

    def log(self, kind: str, *, hidden: bool = True, **details: str) -> None:
        self._box.log.add(kind, f"wissel {self.revision.name}", hidden=hidden, **details)

    def enter(self, stage: str, time: int | None = None) -> None:
        """With a `time`, the work goes on by itself after it."""
        revision, clock = self.revision, self._box.clock
        clock.cancel(revision.ticket)
        revision.ticket = 0 if time is None else clock.after(time, self._channel)
        if self._trial:
            self._trial.stop()
            self._trial = None
        if stage != revision.stage:
            revision.stage = stage
            self.log("revision stage", stage=stage)

    def _work_on(self, _: None) -> None:
        revision = self.revision
        revision.ticket = 0
        if revision.put_back and any(is_covered(self._box.outside, machine) for machine in self.machines):
            self.enter(revision.stage, _TRY_AGAIN)
        elif revision.stage == r.UNCLAMPED:
            self._clamp_again()
        elif revision.unclamping_to_come and self.clamped:
            self.enter(r.WANTS_UNCLAMPING)
            self.ring(reports.ASKS_TO_UNCLAMP)
        else:
            self._close_blades()
            self.enter(r.WORK_DONE)
            self.ring(reports.ASKS_TO_TEST)

    def _clamp_again(self) -> None:
        self._close_blades()
        try:
            self.clamp()
            self.report_clamped()
        except Cannot as reason:
            self.enter(r.UNDER_WAY, self.revision.tso.work // 3)
            self._box.people.telephone.ring(reports.CANNOT.message(ALW, reden=str(reason)))

    def _open_blades(self) -> None:
        if not any(m.clamped or is_covered(self._box.outside, m) for m in self.machines):
            self.revision.put_back = self.machines[0].nearest_lie
            for machine in self.machines:
                machine.put(0.5)
                self._hands.log("blades opened", machine)

    def _close_blades(self) -> None:
        lie, self.revision.put_back = self.revision.put_back, None
        if lie:
            for machine in self.machines:
                machine.crank(lie)
                self._hands.log("blades closed", machine)

    def keep_clear(self) -> None:
        for machine in self.machines:
            self._hands.keep_clear(machine)

    def begin_throw(self, lie: Lie) -> int | None:
        """Returns how long it takes, if the blades have to move at all."""
        if self.lie is lie:
            return None
        self.keep_clear()
        self.revision.put_back = None
        for machine in self.machines:
            self._hands.unclamp(machine)
            self._hands.begin_cranking(machine, lie)
        return self._box.people.times["handwork"] * len(self.machines)

    def finish_throw(self, lie: Lie) -> None:
        """He clamps at once, so that a motor that is still connected cannot run it back."""
        trouble = None
        for machine in (machine for machine in self.machines if machine.crank_inserted):
            try:
                self._hands.finish_cranking(machine, lie, clamp=True)
            except Cannot as reason:
                trouble = reason
        if trouble:
            raise trouble

    def clamp(self) -> None:
        self.keep_clear()
        self._close_blades()
        if self.lie is None:
            raise Cannot(
                f"wissel {self.revision.name} ligt niet met alle tongen in één stand; noem een stand"
            )
        for machine in self.machines:
            self._hands.clamp(machine)
        if self.revision.stage == r.UNCLAMPED:
            self.enter(r.UNDER_WAY, self.revision.tso.work // 3)

    def report_clamped(self) -> None:
        assert self.lie
        wissel, switch = self.revision.tso.wissel, self.revision.switch
        self.ring(
            reports.CLAMPED, stand=LIE_WORDS[self.lie], richting=side(wissel, self.lie), schakelaar=switch
        )

    def unclamp(self) -> None:
        self.keep_clear()
        for machine in self.machines:
            self._hands.unclamp(machine)
        if self.revision.stage == r.WANTS_UNCLAMPING:
            self.revision.unclamping_to_come = False
            self._open_blades()
            self.enter(r.UNCLAMPED, self.revision.tso.work // 3)

    def disconnect(self, with_kastje: bool) -> None:
        revision, tso = self.revision, self.revision.tso
        self._wire(disconnected=True, switch=ZERO if with_kastje else "")
        self.log("disconnected", by=ALW, schakelkastje=tso.kastje if with_kastje else r.NO_KASTJE)
        if revision.stage == r.ANNOUNCED:
            revision.unclamping_to_come = tso.unclamp
            self.enter(r.UNDER_WAY, tso.work // 3 if tso.unclamp else tso.work)
            if not tso.traffic:
                self._open_blades()
        elif revision.stage == r.TESTING:
            self.enter(r.WORK_DONE)
        passable = self.lie if self.clamped and not with_kastje else None
        self.ring(
            reports.DISCONNECTED,
            kastje=tso.kastje * with_kastje,
            stand=LIE_WORDS[passable] if passable else "",
        )

    def reconnect(self) -> None:
        if self.revision.put_back:
            self.keep_clear()
            self._close_blades()
        self._wire(disconnected=False, switch="")
        self.log("reconnected", by=ALW)
        if self.revision.stage in (r.UNDER_WAY, r.WANTS_UNCLAMPING, r.UNCLAMPED):
            self.enter(r.WORK_DONE)
        self.ring(reports.RECONNECTED)

    def set_switch(self, position: str) -> None:
        revision = self.revision
        positions = revision.positions()
        if not revision.switch:
            raise Cannot(f"bij wissel {revision.name} is geen schakelkastje aangesloten")
        if position not in positions:
            raise Cannot("dit schakelkastje heeft de standen {}, {} en {}".format(*positions))
        self._wire(disconnected=True, switch=position)
        lie = positions[position]
        self.log("schakelkastje", by=ALW, position=position, imitates=lie.value if lie else "")

    def follow_with_switch(self, lie: Lie | None) -> None:
        if self.revision.switch:
            self.set_switch(
                next(word for word, imitated in self.revision.positions().items() if imitated is lie)
            )

    def _wire(self, *, disconnected: bool, switch: str) -> None:
        self.revision.switch = switch
        for machine in self.machines:
            machine.disconnected, machine.schakelkastje = disconnected, self.revision.positions().get(switch)
            machine.refresh()

    def begin_test(self) -> None:
        self.enter(r.TESTING)
        self._trial = Trial(self._box, self.revision.tso.wissel, self._tested)

    def _tested(self, wrong: str) -> None:
        self.enter(r.TEST_FAILED if wrong else r.TEST_PASSED)
        self.ring(reports.TEST_FAILED if wrong else reports.TEST_PASSED, reden=wrong)
