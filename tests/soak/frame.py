"""The wachter of the soak: works a mechanical frame by its order, at random, and puts it right again."""

from nxtableau.frame.parts import BROKEN, REVERSE, Move
from nxtableau.units import MINUTE
from tests.support import do


class Wachter:
    def __init__(self, box, chance):
        self._box, self._frame, self._chance = box, box.frame, chance

    def work_until(self, time):
        """One train at a time, since the frame has no block."""
        box = self._box
        while box.now < time:
            if (driver := next(iter(box.traffic.drivers.values()), None)) and self._let_go(driver):
                box.advance(MINUTE)
            self._put_back()
            box.advance(20_000)

    def work_at_random(self, moves):
        """The seal is left alone: breaking it before a train is the wachter's own wrong-side failure."""
        box, chance = self._box, self._chance
        sealed = {part for group in self._frame.groups for part in (group.release, group.part("zegel"))}
        for _ in range(moves):
            name = chance.choice([name for name in box.desk.controls if name not in sealed])
            self._do(self._frame.other_way(name, box.engine))
            box.advance(chance.choice([0, 700, 8000, 40_000]))

    def problems(self):
        box = self._box
        box.traffic.closed_ends |= set(box.plan.ends)
        for thing, _ in box.faults.present():
            do(box, "repair", thing)
        for number, driver in list(box.traffic.drivers.items()):
            if driver.train.wrecked or len(box.traffic.drivers) > 1:
                do(box, "remove train", number)
        for number, driver in list(box.traffic.drivers.items()):
            box.advance(5 * MINUTE)
            if driver.waiting_for and driver.waiting_for[0] == "signal" and number in box.traffic.drivers:
                self._release()
                if not self._let_go(driver):
                    yield f"trein {number} is stuck, waiting for {driver.waiting_for}"
        for number in [*box.traffic.queued, *box.traffic.drivers]:
            do(box, "remove train", number)
        self._release()
        for wissel in box.plan.wissels:
            if "free" not in box.thing(f"wisselhandel {wissel}")[1].read():
                yield f"wisselhandel {wissel} stays locked"
        box.traffic.closed_ends.clear()
        box.traffic.wake()

    def _let_go(self, driver):
        box, signal, before = self._box, driver.signal_awaited, driver.train.odometer
        straten = [straat for straat in self._frame.straten if signal and straat.signal == signal.name]
        free = [s for s in straten if not any(box.outside.on_track[step.track] for step in s.steps)]
        if not free:
            return False
        straat = self._chance.choice(free)
        if self._achieve(Move(straat.krukje, REVERSE)) and self._achieve(
            Move(f"seinhandel {signal.name}", REVERSE)
        ):
            box.advance(max(0, driver.ready_at - box.now) + MINUTE)
        return driver.train.odometer > before

    def _put_back(self):
        for name, control in self._box.desk.controls.items():
            if control.kind not in ("wisselhandel", "zegel"):
                self._achieve(Move(name, control.rest))

    def _release(self):
        self._put_back()
        for group in self._frame.groups:
            self._do(Move(group.part("zegel"), BROKEN))
            self._do(self._frame.other_way(group.release, self._box.engine))
            self._put_back()
            do(self._box, "repair", group.part("zegel"))

    def _achieve(self, move):
        for _ in range(len(self._box.desk.controls)):
            if self._box.desk.positions[move.control] == move.position:
                return True
            if not (first := self._frame.first_of(move, self._box.engine)):
                break
            self._do(first)
        return False

    def _do(self, move):
        kind, _, name = move.control.partition(" ")
        ends = self._box.plan.wissels[name].ends if kind == "wisselhandel" else ()
        if any(self._box.outside.sections[end.section].vehicles for end in ends):
            return  # he looks first: nothing holds a wissel under a train that has no wisselstraat
        if move.position == "pressed":
            do(self._box, "press", move.control)
        elif self._box.desk.positions[move.control] != "pressed":
            do(self._box, "set", *move)
        self._box.advance(5000)
