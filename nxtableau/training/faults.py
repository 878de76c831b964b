"""Puts faults on and takes them off: for good, for a time, or coming and going."""

import random
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from nxtableau import units
from nxtableau.names import Refused, choose, key
from nxtableau.training.actions import Action, Verb
from nxtableau.training.examiner.wording import fault_words
from nxtableau.training.fault_catalogue import Catalogue, Fault
from nxtableau.training.frame.faults import FrameCatalogue
from nxtableau.training.rolling_stock import TRAIN

if TYPE_CHECKING:
    from nxtableau.training.box import Box


class _Active(Struct):
    fault: Fault
    broken: bool = True
    rhythm: int = 0  # the mean time between coming and going, or 0
    next_change: int = 0  # tickets
    end: int = 0


class Faults:
    def __init__(self, box: "Box", chance: random.Random) -> None:
        self.catalogue = FrameCatalogue(box) if box.frame else Catalogue(box)
        # The things that have had a fault against which no interlocking can guard.
        self.wrong_side = {TRAIN + s.number for s in box.timetable.services if not s.reliable_detection}
        self._active: dict[tuple[str, str], _Active] = {}
        self._clock = box.clock
        self._log = box.log
        self._chance = chance
        box.clock.listen("fault ends", self._end)
        box.clock.listen("fault changes", self._change)
        if box.interlocking.cvl:
            box.engine.relay_listeners.append(self._relay_moved)

    def verbs(self) -> list[Verb]:
        return [
            Verb("fault", self._check_fault, self._break, takes_value=True, options=("for", "intermittent")),
            Verb("repair", self._check_repair, self._repair),
        ]

    def present(self) -> list[tuple[str, str]]:
        """Each thing that is broken, with the kind of fault; also a wissel that a train has run through."""
        put_on = [name for name, active in self._active.items() if active.rhythm or not active.fault.probe]
        found = [(thing, kind) for thing, kind, probe in self.catalogue.probes if probe()]
        return list(dict.fromkeys(put_on + found))

    def _check_fault(self, action: Action) -> Action:
        thing, kinds = self.catalogue.find(action.thing)
        for option, text in action.options.items():
            if units.duration(text) < units.SECOND // 10:
                raise Refused(f"'{option}: {text}' is too short for a fault. Write 0.1 s or more.")
        kind = next((k for k in kinds if key(fault_words(k).nl) == key(action.value)), action.value)
        return replace(action, thing=thing, value=choose(kind, kinds, f"a fault of {thing}"))

    def _check_repair(self, action: Action) -> Action:
        return replace(action, thing=self.catalogue.find(action.thing)[0])

    def _break(self, action: Action) -> None:
        name = action.thing, action.value
        fault = self.catalogue.find(action.thing)[1][action.value]
        fault.set(True)
        self._forget(name)
        active = self._active[name] = _Active(fault)
        if fault.wrong_side:
            self.wrong_side.add(action.thing)
        if "for" in action.options:
            active.end = self._clock.after(units.duration(action.options["for"]), "fault ends", name)
        if "intermittent" in action.options:
            active.rhythm = units.duration(action.options["intermittent"])
            self._plan_change(name)

    def _plan_change(self, name: tuple[str, str]) -> None:
        active = self._active[name]
        active.next_change = self._clock.after(
            round(active.rhythm * self._chance.uniform(0.5, 1.5)), "fault changes", name
        )

    def _change(self, name: tuple[str, str]) -> None:
        active = self._active[name]
        active.broken = not active.broken
        active.fault.set(active.broken)
        self._plan_change(name)

    def _end(self, name: tuple[str, str]) -> None:
        active = self._active[name]
        active.end = 0
        self._forget(name)
        active.fault.set(False)
        self._log.add("fault ends", name[0], hidden=True, fault=name[1])

    def _relay_moved(self, relay: str, up: bool) -> None:
        for name, active in self._active.items() if up else ():
            if active.fault.spent == relay and not active.rhythm:
                self._clock.cancel(active.end)
                active.end = self._clock.after(0, "fault ends", name)

    def _forget(self, name: tuple[str, str]) -> None:
        if active := self._active.pop(name, None):
            self._clock.cancel(active.next_change)
            self._clock.cancel(active.end)

    def _repair(self, action: Action) -> None:
        self.mend(action.thing)

    def mend(self, thing: str) -> None:
        """Takes every fault off a thing, by its proper name."""
        for kind, fault in self.catalogue.find(thing)[1].items():
            if (thing, kind) in self._active or (fault.probe and fault.probe()):
                self._forget((thing, kind))
                fault.set(False)
