"""A running signal box: the relays, the field and the desk, on one clock."""

import random
from collections.abc import Callable
from functools import partial

from msgspec.structs import replace

from nxtableau.circuits.build import build_interlocking
from nxtableau.collector import uncollected
from nxtableau.field.events import Log
from nxtableau.field.outside import Outside
from nxtableau.field.traffic import Traffic
from nxtableau.frame.build import Frame, build_frame
from nxtableau.names import Directory, Refused, choose, key
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import EVERY_PANEL
from nxtableau.plan.timetable import Timetable
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine
from nxtableau.training.actions import Action
from nxtableau.training.desk import Desk
from nxtableau.training.faults import Faults
from nxtableau.training.frame.desk import FrameDesk
from nxtableau.training.local_work import LocalWork
from nxtableau.training.monitor import SafetyMonitor
from nxtableau.training.overweg_work import OverwegWork
from nxtableau.training.people.everyone import People
from nxtableau.training.people.things import caller_thing, people_things
from nxtableau.training.rolling_stock import TRAIN, RollingStock
from nxtableau.training.shunting import Shunting
from nxtableau.training.things import Thing, box_things
from nxtableau.units import DAY


class Box:
    """Everything that anyone does goes in through `act`, so a shift is its `actions` with their times.

    `watchers` are called, without arguments, after anything that a Thing can tell has changed.
    """

    @uncollected()
    def __init__(
        self, plan: Plan, panel: str | None = None, timetable: Timetable | None = None, seed: int = 0
    ) -> None:
        self.plan: Plan = plan
        self.panel = EVERY_PANEL[choose(panel or plan.panel, EVERY_PANEL, "a panel type")]
        self.timetable = timetable or Timetable(start=plan.timetable.start)
        self.seed = seed
        self.actions: list[tuple[int, Action]] = []
        self.watchers: list[Callable[[], None]] = []
        self.clock = Clock()
        self.log = Log(self.clock)
        frame = build_frame(plan) if self.panel.frame else None
        self.frame: Frame | None = frame
        self.interlocking = frame.interlocking if frame else build_interlocking(plan, self.panel)
        self.network = self.interlocking.network
        self.engine = Engine(self.network, self.clock)
        self.outside = Outside(plan, self.engine, self.clock, self.log)
        handel_free = partial(frame.is_free, engine=self.engine) if frame else None
        self.monitor = SafetyMonitor(self.outside, self.engine, handel_free)
        self.traffic = Traffic(self.timetable, self.outside, self.chance("traffic"))
        self.desk = (
            FrameDesk(frame, self.outside, self.engine)
            if frame
            else Desk(self.interlocking.controls, plan.abbreviations, self.engine, self.clock)
        )
        self.rolling_stock = RollingStock(self.outside, self.traffic)
        self.shunting = Shunting(plan, self.traffic, self.rolling_stock)
        self.local_work = LocalWork(self.outside, self.engine)
        self.overweg_work = OverwegWork(self.outside, self.traffic, self.engine)
        self.faults = Faults(self, self.chance("faults"))
        if frame and not frame.groups:  # nothing keeps a wissel from being thrown under a train
            self.faults.wrong_side.add("no holding")
        self.people: People = People(self)
        parts = (self.desk, self.rolling_stock, self.shunting, self.local_work, self.faults, self.people)
        self.verbs = {verb.name: verb for part in (*parts, self.overweg_work) for verb in part.verbs()}
        things = (
            *box_things(self),
            *self.local_work.things(),
            *self.overweg_work.things(),
            *people_things(self),
        )
        things += tuple(self.desk.things()) if isinstance(self.desk, FrameDesk) else ()
        self._things = Directory("thing on this panel called", things, plan.abbreviations)

        self.engine.relay_listeners.append(self._changed)
        self.engine.output_listeners.append(self._changed)
        self.engine.restless_listeners.append(self._restless)
        self.outside.listeners.append(self._changed)
        self.desk.listeners.append(self._changed)
        self.log.listeners.append(self._changed)

    def chance(self, purpose: str) -> random.Random:
        """Each purpose draws from its own stream, so that an extra fault leaves the delays alone."""
        return random.Random(f"{self.seed} {purpose}")

    @property
    def now(self) -> int:
        """Milliseconds since the start of the shift."""
        return self.clock.now

    def time_of_day(self, time: int | None = None) -> int:
        return (self.timetable.start + (self.now if time is None else time)) % DAY

    def advance(self, ms: int) -> None:
        self.clock.run_until(self.clock.now + ms)

    def check(self, action: Action) -> Action:
        """The action with its proper names. Raises Refused if it makes no sense for this box."""
        verb = self.verbs[choose(action.verb, self.verbs, "something that can be done")]
        if verb.takes_value != bool(action.value):
            shape = f"{{{action.thing}: ...}}" if verb.takes_value else action.thing
            raise Refused(f"this is not how '{verb.name}' is written. Write '{verb.name}: {shape}'.")
        options = {
            choose(name, verb.options, f"a key of '{verb.name}'"): text
            for name, text in action.options.items()
        }
        return verb.check(replace(action, verb=verb.name, options=options))

    def act(self, action: Action) -> None:
        """Raises Refused, having changed nothing, for an action that cannot be done."""
        action = self.check(action)
        verb = self.verbs[action.verb]
        verb.ready(action)
        self.actions.append((self.now, action))
        details = {**action.options, **({"value": action.value} if action.value else {})}
        only_tried = bool(self.frame) and action.thing in self.desk.controls  # the desk logs what comes of it
        self.log.add(action.verb, action.thing, hidden=only_tried or not verb.by_trainee, **details)
        verb.do(action)

    def thing(self, typed: str) -> tuple[str, Thing]:
        """A thing and its proper name. Raises Refused if there is none."""
        if key(typed).startswith(TRAIN):
            return self.rolling_stock.thing(typed)
        if key(typed).startswith("why "):
            from nxtableau.training.why.ask import scripted  # few scenarios pay for it

            return scripted(self, typed)
        return caller_thing(self, typed) or self._things.find(typed)

    def state(self, typed: str) -> str:
        return self.thing(typed)[1].read()[0]

    def _changed(self, *_: object) -> None:
        for watcher in self.watchers:
            watcher()

    def _restless(self, relays: list[str]) -> None:
        self.log.add("relays restless", ", ".join(relays), hidden=True)
