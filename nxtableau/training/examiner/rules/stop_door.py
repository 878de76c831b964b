"""Keeping a road closed no longer than it must be: STOP and DOOR, II (11), and setting late, II (21)."""

from collections.abc import Mapping

from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.plan.overwegen import StopButtons
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import SIGNAL_CLEARS, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import SECOND

NO_STOP = Rule(
    "DOOR for a stopping train",
    "II (11)",
    Severity.FAULT,
    Text("DOOR voor een stoppende trein", "DOOR for a train that calls"),
    Text(
        "{train} stopte vóór overweg {overweg}, maar zijn rijweg vanaf sein {signal} was met DOOR ingesteld.",
        "{train} called before overweg {overweg}, but its route from sein {signal} was set with DOOR.",
    ),
    Text(
        "Druk STOP voor een reizigerstrein die van het station vertrekt of op de halte stopt. De weg blijft"
        " dan open zolang hij stilstaat.",
        "Press STOP for a passenger train that leaves the station or calls at the halt. The road then stays"
        " open while it stands.",
    ),
)
NO_DOOR = Rule(
    "STOP for a through train",
    "II (11)",
    Severity.FAULT,
    Text("STOP voor een doorgaande trein", "STOP for a train that does not call"),
    Text(
        "{train} hoefde vóór overweg {overweg} niet te stoppen, maar zijn rijweg vanaf sein {signal} was met"
        " STOP ingesteld.",
        "{train} had no call before overweg {overweg}, but its route from sein {signal} was set with STOP.",
    ),
    Text(
        "Druk DOOR voor alle andere treinen. Met STOP komen zij voor een stoptonend sein te staan.",
        "Press DOOR for all other trains. With STOP they are brought up at a signal.",
    ),
)
TOO_EARLY = Rule(
    "road closed too early",
    "II (21)",
    Severity.MINOR,
    Text("Overweg te vroeg gesloten", "Road closed too early"),
    Text(
        "Overweg {overweg} lag meer dan een minuut dicht voor {train}, die bij sein {signal} nog niet kon"
        " vertrekken.",
        "Overweg {overweg} was closed for over a minute for {train}, which was not yet due to leave sein"
        " {signal}.",
    ),
    Text(
        "Stel de rijweg zo kort mogelijk voor het vertrek in. Wie lang voor niets wacht, rijdt om de bomen"
        " heen.",
        "Set the route as shortly before the departure as you can. People who wait long for nothing drive"
        " round the barriers.",
    ),
)
_LOOK = "look at closed road"
_EVERY = 15 * SECOND
_TOO_MANY = 5  # looks in a row


class StopAndDoor(Judge):
    """The button is judged as the train passes the signal, so a choice that is put right costs nothing."""

    rules = (NO_STOP, NO_DOOR, TOO_EARLY)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._called: dict[str, bool] = {}  # train: whether it has, since its last signal

    def handlers(self) -> Mapping[str, Handler]:
        if not self.plan.overwegen:
            return {}
        return {
            "train arrives": self._arrives,
            "signal passed": self._passed,
            "train leaves": self._gone,
            SIGNAL_CLEARS: self._clears,
            _LOOK: self._look,
        }

    def _arrives(self, event: Event) -> None:
        self._called[event.thing] = True

    def _gone(self, event: Event) -> None:
        self._called.pop(event.thing, None)

    def _passed(self, event: Event) -> Breaches:
        driver, signal, up = self.sight.driver(event), event.details["signal"], self.box.engine.is_up
        called, self._called[event.thing] = self._called.get(event.thing), False
        for buttons in self.plan.stop_buttons.values():
            if driver and signal in buttons.signals:
                calls = self._calls_at_halt(driver, buttons) if buttons.halt else called
                rule, wrong = (NO_STOP, "DOPR") if calls else (NO_DOOR, "STPR")
                if calls is not None and up(f"{signal} {wrong}"):
                    things = event.thing, f"sein {signal}"
                    yield rule.broken(*things, train=event.thing, signal=signal, overweg=buttons.overweg)

    def _calls_at_halt(self, driver: Driver, buttons: StopButtons) -> bool | None:
        """None if the plan has no platform there."""
        plan, lookout = self.plan, driver.lookout
        behind = plan.plain_track(plan.before(plan.signals[buttons.held[0]].step)[0][0].reversed)
        platform = next(filter(None, (plan.track(step).platform for step in behind)), None)
        if platform is None:
            return None
        booked = driver.train.service.every_station or (
            lookout.wants_platform and lookout.is_timed_at(platform)
        )
        return booked and not driver.orders.shunting

    def _clears(self, event: Event) -> None:
        if self.sight.roads.awaited_by(event.thing):
            since = str(self.sight.cleared_at[event.thing])
            self.sight.later(0, _LOOK, event.thing, since=since, count="0")

    def _look(self, event: Event) -> Breaches:
        signal, since = event.thing, event.details["since"]
        if str(self.sight.cleared_at.get(signal)) != since:
            return
        idle = next((d.train.name for d in self.box.traffic.drivers.values() if self._idles(d, signal)), "")
        closed = [road for road in self.sight.roads.awaited_by(signal) if road.warning_since is not None]
        on_its_way = {self.plan.track(turn.step).section for turn in self.ways.behind(signal)}
        closed = [road for road in closed if on_its_way & self.sight.roads.sections(road.name)]
        count = int(event.details["count"]) + 1 if idle and closed else 0
        if count < _TOO_MANY:
            self.sight.later(_EVERY, _LOOK, signal, since=since, count=str(count))
        else:
            yield TOO_EARLY.broken(f"sein {signal}", idle, train=idle, signal=signal, overweg=closed[0].name)

    def _idles(self, driver: Driver, signal: str) -> bool:
        waits = not driver.train.speed and self.box.now < driver.ready_at
        return waits and driver.signal_awaited is self.plan.signals[signal]
