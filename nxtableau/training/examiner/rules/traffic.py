"""Good practice in running the trains."""

from collections.abc import Mapping

from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.plan.parts import LineKind
from nxtableau.plan.routes import Route
from nxtableau.training.examiner.attempts import ROUTE_CANCELLED
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE, SECOND

TAKEN_BACK = Rule(
    "signal taken back",
    "II (13)",
    Severity.FAULT,
    Text("Sein herroepen voor een trein", "Signal taken back in front of a train"),
    Text(
        "Sein {signal} werd zonder noodzaak herroepen terwijl {train} naderde.",
        "Sein {signal} was taken back without need while {train} was approaching.",
    ),
    Text(
        "De machinist rekent op wat hij heeft gezien. Herroep alleen bij gevaar, of laat de trein eerst "
        "stoppen.",
        "The driver counts on what he has seen. Take a signal back only for danger, or stop the train first.",
    ),
)
WRONG_TRACK = Rule(
    "wrong track",
    "",
    Severity.FAULT,
    Text("Trein naar het verkeerde spoor", "Train sent the wrong way"),
    Text(
        "{train} ging naar {actual} in plaats van naar {booked}.",
        "{train} went to {actual} in place of {booked}.",
    ),
    Text(
        "Kijk in de dienstregeling voordat u de rijweg instelt.",
        "Look at the timetable before you set the route.",
    ),
)
NO_WIRE = Rule(
    "no overhead wire",
    "",
    Severity.DANGEROUS,
    Text("Elektrische trein zonder bovenleiding", "Electric train under no wire"),
    Text(
        "{train} is elektrisch en werd naar een spoor zonder bovenleiding geleid.",
        "{train} is electric, and was sent to a track without overhead wire.",
    ),
    Text(
        "Een blauwe eindknop waarschuwt hiervoor: ga eerst de tractie na.",
        "A blue eindknop warns of this: check the traction first.",
    ),
)
DELAY = Rule(
    "needless delay",
    "II (7)",
    Severity.MINOR,
    Text("Onnodige vertraging", "Needless delay"),
    Text(
        "{train} stond {minutes} minuten voor sein {signal} terwijl zijn rijweg vrij was.",
        "{train} stood at sein {signal} for {minutes} minutes while its route was free.",
    ),
    Text(
        "Stel de rijweg in zodra een trein zich aankondigt of moet vertrekken.",
        "Set the route as soon as a train is announced or due to leave.",
    ),
)
_LOOK = "look at waiting train"
_EVERY = 30 * SECOND
_PATIENCE = 3 * MINUTE


class Traffic(Judge):
    rules = (TAKEN_BACK, WRONG_TRACK, NO_WIRE, DELAY)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._waiting: dict[str, tuple[int, int]] = {}  # train: since when, and since when needlessly
        self._excused: set[str] = set()  # trains that ran while things were not as usual

    def handlers(self) -> Mapping[str, Handler]:
        return {
            ROUTE_CANCELLED: self._cancelled,
            "signal passed": self._passed,
            "train arrives": self._arrives,
            "train leaves": self._leaves,
            "no overhead wire": self._no_wire,
            "train waits": self._waits,
            _LOOK: self._look,
        }

    def _cancelled(self, event: Event) -> Breaches:
        signal, drivers = event.thing, self.box.traffic.drivers.values()
        if signal not in self.sight.cleared_at:
            return
        coming = [d for d in drivers if d.train.speed and d.lookout.next_signal is self.plan.signals[signal]]
        if not coming or self.sight.out_of_the_ordinary:
            return
        way = self.ways.behind(signal)
        if any(d.needs_permission and d.train.speed for d in drivers) or any(
            self.ways.meets(way, self.ways.ahead(d)) or d.train.steps[-1] in (t.step for t in way)
            for d in drivers
        ):
            return
        for driver in coming:
            if not self._stops_first(driver) and self.ways.suits(driver, way):
                yield TAKEN_BACK.broken(
                    f"sein {signal}", driver.train.name, signal=signal, train=driver.train.name
                )

    def _stops_first(self, driver: Driver) -> bool:
        """At a platform before the signal."""
        platforms = [mark.at for mark in driver.lookout.marks if mark.reason == "platform"]
        signal = driver.lookout.next_signal
        signals = [at for at, step in driver.lookout.steps if signal and step == signal.step]
        return bool(platforms and signals) and platforms[0] <= signals[0]

    def _passed(self, event: Event) -> None:
        driver = self.sight.driver(event)
        if driver and event.details["signal"] in self.plan.worked_signals:
            booked = driver.train.service.platform if driver.lookout.wants_platform else None
            taken = booked is not None and any(
                vehicle is not driver.train
                for index, track in enumerate(self.plan.tracks)
                if track.platform == booked
                for vehicle in self.box.outside.on_track[index]
            )
            if taken or self.sight.out_of_the_ordinary:
                self._excused.add(event.thing)

    def _arrives(self, event: Event) -> Breaches:
        driver = self.sight.driver(event)
        timed = driver and driver.lookout.is_timed_at(event.details["platform"])
        booked = driver.train.service.platform if driver and timed else None
        return self._wrong(event.thing, f"spoor {event.details['platform']}", booked and f"spoor {booked}")

    def _leaves(self, event: Event) -> Breaches:
        driver = self.sight.driver(event)
        booked, actual = driver.train.service.destination if driver else None, event.details["end"]
        agreed = {"form": "verkeerd spoor", "trein": event.thing.partition(" ")[2], "spoor": actual}.items()
        warned = booked != actual and any(
            agreed <= e.details.items() for e in self.box.log.of_kind("understood")
        )
        return () if warned else self._wrong(event.thing, actual, booked)

    def _wrong(self, train: str, actual: str, booked: str | None) -> Breaches:
        if booked and actual != booked and train not in self._excused:
            yield WRONG_TRACK.broken(train, train=train, actual=actual, booked=booked)

    def _no_wire(self, event: Event) -> Breaches:
        yield NO_WIRE.broken(event.thing, train=event.thing)

    def _waits(self, event: Event) -> None:
        if event.details["reason"] == "signal" and event.details["at"] in self.plan.worked_signals:
            self._waiting[event.thing] = event.time, event.time
            self.sight.later(_EVERY, _LOOK, event.thing, signal=event.details["at"], since=str(event.time))

    def _look(self, event: Event) -> Breaches:
        driver, signal = self.sight.driver(event), event.details["signal"]
        since, needless = self._waiting[event.thing]
        if driver is None or driver.waiting_for != ("signal", signal) or str(since) != event.details["since"]:
            return
        if not self._could_go(driver, signal):
            self._waiting[event.thing] = since, event.time
        elif event.time - needless >= _PATIENCE:
            yield DELAY.broken(
                event.thing, f"sein {signal}", train=event.thing, signal=signal, minutes=_PATIENCE // MINUTE
            )
            return
        self.sight.later(_EVERY, _LOOK, event.thing, **event.details)

    def _may_wait_to_cross(self, driver: Driver, route: Route) -> bool:
        """On single track between two stations, for a train from the other side."""
        at, last = self.plan.station_of, route.exit.step.reversed
        return at(route.begin.name) is not at(route.exit.name) and any(
            other is not driver and other.train.steps and last in self.plan.reachable(other.train.steps[-1])
            for other in self.box.traffic.drivers.values()
        )

    def _is_barred(self, route: Route) -> bool:
        """By a grendel, a bridge or a shunting area that is given away, or by the direction of the line."""
        up, plan, end = self.box.engine.is_up, self.plan, route.exit.line_to
        tracks, ends = {turn.step.track for turn in route.turns}, {route.begin.name, route.exit.name}
        if any(tracks & set(one.tracks) and not up(f"{name} GCR") for name, one in plan.grendels.items()):
            return True
        for name, area in plan.shunting_areas.items():
            touched = ends & set(area.signals) or set(self.ways.wissels(route.turns)) & set(area.wissels)
            if touched and not up(f"{name} VNR"):
                return True
        if end is None or end.protection is LineKind.ONE_WAY:
            return False
        return not up(f"{end.name} {'XHR' if end.protection is LineKind.ENKELSPOOR else 'OFR'}")

    def _could_go(self, driver: Driver, signal: str) -> bool:
        sight, service = self.sight, driver.train.service
        has_somewhere_to_go = service.destination or driver.lookout.last_aspect is None
        if not has_somewhere_to_go or driver.held or driver.orders.shunting or self.box.now < driver.ready_at:
            return False
        if sight.attempts.is_pending(signal) and sight.roads.holds(signal):
            return False
        return not sight.out_of_the_ordinary and any(
            self.ways.suits(driver, route.turns)
            and not self._may_wait_to_cross(driver, route)
            and not self._is_barred(route)
            and not any(map(sight.shows_occupied, self.ways.sections(route.turns)))
            and not any(map(sight.shows_locked, self.ways.lies(route.turns)))
            and not any(
                self.ways.is_against(route.turns, [t.step for t in self.ways.behind(s)])
                for s in sight.cleared_at
            )
            for route in self.ways.routes[signal]
        )
