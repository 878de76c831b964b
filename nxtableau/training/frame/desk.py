"""The wachter's hands on a Siemens & Halske frame, and the wheels that work its rail contacts."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from nxtableau.circuits.controls import PRESSED, PULLED
from nxtableau.field.outside import Outside
from nxtableau.field.train import Train
from nxtableau.frame.build import Frame
from nxtableau.frame.holding import reports_in
from nxtableau.frame.parts import BROKEN, INTACT, NORMAL, REVERSE, WISSELHANDEL, ZEGEL, Move, pull, wheels
from nxtableau.names import key
from nxtableau.relays.engine import Engine
from nxtableau.training.actions import Action
from nxtableau.training.desk import Desk
from nxtableau.training.things import Thing

WORKED, RESISTS, SEAL_BROKEN = "worked", "resists", "seal broken"
COMES_FREE, REPORTED_IN = "comes free", "reported in"
_LATCHING = 100  # ms
_DUTCH = {"normaal": NORMAL, "omgelegd": REVERSE, "om": REVERSE, "verbroken": BROKEN}


class FrameDesk(Desk):
    """A move that is locked is an action like any other, and leaves the control where it is."""

    def __init__(self, frame: Frame, outside: Outside, engine: Engine) -> None:
        super().__init__(frame.interlocking.controls, outside.plan.abbreviations, engine, outside.clock)
        self.frame = frame
        self._outside = outside
        self._keepers = {group.keeper for group in frame.groups}
        self._posts = {reports_in(group): group for group in frame.groups}
        outside.clock.listen("handel latches", self._latch)
        outside.track_listeners.append(self._wheels_moved)
        engine.output_listeners.append(self._output_changed)
        engine.relay_listeners.append(self._relay_moved)

    def things(self) -> Iterator[tuple[str, Thing]]:
        """Besides its position, a control tells whether it is free, and if not what holds it."""
        for name, control in self.controls.items():
            locks = (lock for at in control.positions for lock in self.frame.locks.get(Move(name, at), ()))
            holders = dict.fromkeys(f"held by {lock.by}" for lock in locks)
            yield name, Thing((*control.positions, "free", "locked", *holders), partial(self._read, name))

    def _read(self, name: str) -> list[str]:
        locks = self.frame.holding(self.frame.other_way(name, self._engine), self._engine)
        holders = dict.fromkeys(f"held by {lock.by}" for lock in locks)
        return [self.positions[name], "locked" if locks else "free", *holders]

    def reseal(self, seal: str, broken: bool) -> None:
        """The monteur's pliers, or the instructor's."""
        self._move(seal, BROKEN if broken else INTACT)

    def _check_set(self, action: Action) -> Action:
        return super()._check_set(replace(action, value=_DUTCH.get(key(action.value), action.value)))

    def _work(self, action: Action) -> int:
        name, control = action.thing, self.controls[action.thing]
        wanted = {"set": action.value, "release": control.rest, "pull": PULLED}.get(action.verb, PRESSED)
        if wanted == self.positions[name]:
            return 0
        if locks := self.frame.holding(Move(name, wanted), self._engine):
            self._outside.log.add(RESISTS, name, by=locks[0].by, why=locks[0].why.name)
            return 0
        pause = super()._work(action)
        if self.positions[name] != wanted:
            self._outside.log.add(RESISTS, name, by="", why="")  # it is jammed
        elif control.kind == ZEGEL:
            self._outside.log.add(SEAL_BROKEN, name)
        else:
            self._outside.log.add(WORKED, name, position=wanted)
            return self._throw(control.element) if control.kind == WISSELHANDEL else pause
        return pause

    def _throw(self, wissel: str) -> int:
        outside = self._outside
        self._engine.set_input(pull(wissel), True)
        for end in outside.plan.wissels[wissel].ends:
            for vehicle in outside.vehicles_across(end) if outside.machines[end.name].running else ():
                if isinstance(vehicle, Train):
                    vehicle.wreck("derailment", wissel=f"wissel {end.name}")
        time = outside.plan.rules.wissel_time + _LATCHING
        self._clock.after(time, "handel latches", wissel)
        return time

    def _latch(self, wissel: str) -> None:
        self._engine.set_input(pull(wissel), False)

    def _wheels_moved(self, track: int) -> None:
        if section := self._outside.plan.tracks[track].circuit:
            self._engine.set_input(wheels(section), bool(self._outside.sections[section].vehicles))

    def _output_changed(self, name: str, state: str) -> None:
        if name in self._keepers and state in ("white", "energised"):
            self._outside.log.add(COMES_FREE, name)

    def _relay_moved(self, name: str, up: bool) -> None:
        if up and name in self._posts:
            straat = next(s for s in self._posts[name].straten if self._engine.is_up(s.krukje))
            self._outside.log.add(REPORTED_IN, "post II", wisselstraat=straat.name)
