"""One shift of the soak. Each round has ordinary traffic, mayhem with faults, and then mending."""

import random
from contextlib import suppress
from functools import cache

from msgspec.structs import replace

from nxtableau.cli.common import open_scenario
from nxtableau.files import library
from nxtableau.names import Refused
from nxtableau.plan.panels import FRAME, PANEL_TYPES
from nxtableau.training.actions import Action
from nxtableau.training.shift import Shift
from nxtableau.units import HOUR, MINUTE
from tests.soak.frame import Wachter
from tests.soak.memory import objects_apart_from_the_log
from tests.soak.panel import Treindienstleider

SPREAD = 0.2
MOST_GROWTH = 0.05
_scenario = cache(open_scenario)


def boxes():
    frames = [layout for layout in library.layouts() if _scenario(layout).panel == FRAME.name]
    on_relays = [(layout, panel) for panel in PANEL_TYPES for layout in library.layouts()]
    return [*((layout, FRAME.name) for layout in (*frames, "waalwijk")), *on_relays]


class Soak:
    def __init__(self, layout, panel, seed):
        self.shift = Shift(replace(_scenario(layout), panel=panel, seed=seed))
        self.box = box = self.shift.box
        self.chance = random.Random(seed)
        box.engine.vary_times(SPREAD, self.chance)
        self.complaints, self.faults, self.growth = [], 0, 0
        self._worker = (Wachter if box.frame else Treindienstleider)(box, self.chance)
        contacts = [] if box.frame else box.faults.catalogue.contacts()
        self._by_family = {"contact": [(name, "open") for name in contacts]} if contacts else {}
        for thing, kinds in box.faults.catalogue.fixed.items():
            self._by_family.setdefault(thing.split()[0], []).extend((thing, kind) for kind in kinds)

    @property
    def hours(self):
        return self.box.now / HOUR

    @property
    def trains(self):
        return len(self.box.log.of_kind("train enters"))

    def complain(self, text):
        self.complaints.append(f"\n    at {self.box.now} ms: {text}")

    def run(self, hours):
        halfway = None
        while self.hours < hours and not self.complaints:
            self.round()
            if halfway is None and self.hours >= hours / 2:
                halfway = objects_apart_from_the_log(self.shift)
        if not self.complaints:
            self.growth = objects_apart_from_the_log(self.shift) / halfway - 1
            if self.growth > MOST_GROWTH:
                self.complain(f"memory grew by {self.growth:.0%}")

    def round(self):
        box, worker = self.box, self._worker
        known, struck = len(box.monitor.violations), []
        box.faults.wrong_side.clear()
        worker.work_until(box.now + 20 * MINUTE)
        for _ in range(4):
            struck.append(self._break_something())
            worker.work_until(box.now + MINUTE)
            worker.work_at_random(15)
            box.act(Action("repair", struck[-1][0]))
        for text in worker.problems():
            self.complain(f"{text}, after {struck}")
        if not box.faults.wrong_side:
            for time, text in box.monitor.violations[known:]:
                self.complain(f"unsafe at {time} ms: {text}, with {struck}")

    def _break_something(self):
        """By family, or nearly every fault would be a contact."""
        chance = self.chance
        thing, kind = chance.choice(chance.choice(list(self._by_family.values())))
        options = chance.choice([{}, {}, {"for": "40 s"}, {"intermittent": chance.choice(["2 s", "20 s"])}])
        with suppress(Refused):
            self.box.act(Action("fault", thing, kind, options))
            self.faults += 1
        return thing, kind, options
