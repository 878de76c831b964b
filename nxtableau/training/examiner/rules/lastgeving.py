"""A movement past a signal at stop: II (24), and what must have been tried first: II (2), III (5)."""

from collections.abc import Mapping

from msgspec import Struct

from nxtableau.circuits.controls import DOWN
from nxtableau.circuits.remote import names
from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.parts import Step
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, SIGNAL_CLEARS, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.ways import KEY_FOR, Way

KEYS = Rule(
    "STS without keys",
    "II (24)",
    Severity.DANGEROUS,
    Text("Lastgeving zonder wisselsleutels", "Lastgeving without the keys"),
    Text(
        "{train} kreeg een lastgeving voor sein {signal} terwijl wisselsleutel {keys} niet in de vereiste"
        " stand lag.",
        "{train} was ordered past sein {signal} while wisselsleutel {keys} was not in position.",
    ),
    Text(
        "Leg eerst de sleutels van alle wissels in de rijweg, en van de wissels die daarbuiten een "
        "bepaalde stand moeten hebben. Druk daarna zo nodig de startknop.",
        "First lay the keys of every wissel in the route, and of those that must lie a certain way beside"
        " it. Then press the startknop, if keys need one there.",
    ),
)
CONFLICT = Rule(
    "STS against a movement",
    "II (24)",
    Severity.DANGEROUS,
    Text("Lastgeving en strijdige beweging", "Lastgeving and a conflicting movement"),
    Text(
        "De lastgeving voor {train} was strijdig met de beweging van {other}.",
        "The lastgeving for {train} conflicted with the movement of {other}.",
    ),
    Text(
        "Laat bewegingen alleen tegelijk toe als zeker is dat zij elkaar niet kunnen raken.",
        "Allow movements together only when it is certain that they cannot touch.",
    ),
)
TOO_EARLY = Rule(
    "key back too early",
    "II (24)",
    Severity.DANGEROUS,
    Text("Wisselsleutel te vroeg teruggelegd", "Key put back too early"),
    Text(
        "{key} werd verlegd voordat {train} alle wissels voorbij was.",
        "{key} was moved before {train} was past all the wissels.",
    ),
    Text(
        "Laat de sleutels liggen tot de hele trein over het laatste wissel van de rijweg is.",
        "Leave the keys until the whole train is over the last wissel of the route.",
    ),
)
UNTRIED = Rule(
    "STS without trying the signal",
    "III (5)",
    Severity.FAULT,
    Text("Lastgeving zonder het sein te proberen", "Lastgeving without trying the signal"),
    Text(
        "{train} kreeg een lastgeving voor sein {signal}, maar {skipped}.",
        "{train} was ordered past sein {signal}, but {skipped}.",
    ),
    Text(
        "Herroep, probeer zo mogelijk een andere rijweg en daarna rijden op zicht. Een lastgeving komt "
        "pas als dat niet lukt.",
        "Take the route back, try another if there is one, and then on sight. A lastgeving comes only "
        "when those fail.",
    ),
)
BEYOND = Rule(
    "start beyond the signal",
    "II (2)",
    Severity.DANGEROUS,
    Text("Vertrek voorbij een onbediend sein", "Start from beyond a signal that is not worked"),
    Text(
        "{train} stond voorbij sein {signal} en mocht gaan rijden zonder dat dit sein was bediend.",
        "{train} stood beyond sein {signal} and was told to go without that signal being worked.",
    ),
    Text(
        "Stel eerst de rijweg in met dat sein, zodat de wissels voor de trein vastliggen.",
        "First set the route from that signal, so that the wissels ahead are locked.",
    ),
)
_NOT_ON_SIGHT = Text("rijden op zicht was niet geprobeerd", "on sight had not been tried")
_NO_ROUTE = Text("er was geen rijweg geprobeerd", "no route had been tried")
_NOT_CANCELLED = Text("de rijweg was niet herroepen", "the route had not been taken back")


class _Order(Struct):
    signal: str
    keys: dict[str, str]
    steps: list[Step]  # as far as its last wissel
    entered: bool


class Lastgeving(Judge):
    rules = (KEYS, CONFLICT, TOO_EARLY, UNTRIED, BEYOND)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._orders: dict[str, _Order] = {}  # by train
        self._unsent: set[str] = set()  # wissels whose key waits for the startknop

    def handlers(self) -> Mapping[str, Handler]:
        return {
            "understood: lastgeving STS": self._given,
            "understood: verder rijden": self._told_to_go,
            "understood: stoppen": self._stopped,
            "train reverses": self._lapses,
            "signal passed": self._passed,
            CONTROL_MOVED: self._key_moved,
            **dict.fromkeys(("press", "hold"), self._started),
            SIGNAL_CLEARS: self._signal_clears,
        }

    def _given(self, event: Event) -> Breaches:
        driver, signal = self.sight.driver(event), event.details["sein"]
        if driver is None or driver.train.wrecked or signal in self.sight.cleared_at:
            return
        head, first = driver.train.steps[-1], self.plan.main_signals[signal].step
        beyond = first in driver.train.steps or first not in self.plan.reachable(head)
        if beyond and not driver.needs_permission:
            return  # he refuses it
        way, train = self.ways.onward(head if beyond else first, by_keys=True), driver.train.name
        keys = {wissel: KEY_FOR[lie] for wissel, lie in self.ways.lies(way).items()}
        if wrong := [wissel for wissel, position in keys.items() if not self._is_laid(wissel, position)]:
            things = (f"wisselsleutel {wissel}" for wissel in wrong)
            yield KEYS.broken(train, *things, train=train, signal=signal, keys=", ".join(wrong))
        if other := self._in_conflict(driver, way):
            yield CONFLICT.broken(train, other, train=train, other=other)
        if not beyond and (skipped := self._skipped(signal, way)):
            yield UNTRIED.broken(f"sein {signal}", train, train=train, signal=signal, skipped=skipped)
        last = max((place for place, turn in enumerate(way) if turn.wissel), default=0)
        steps = [turn.step for turn in way[:last]]
        self._orders[driver.train.service.number] = _Order(signal, keys, steps, entered=beyond)

    def _is_laid(self, wissel: str, position: str) -> bool:
        """A key that must move its wissel counts only once the startknop has sent it: II (24) b."""
        unsent = wissel in self._unsent and self.box.engine.is_up(names.wzr(wissel)) != (position == DOWN)
        return self.ways.key(wissel) == position and not unsent

    def _started(self, event: Event) -> None:
        if event.thing.startswith("startknop "):
            at = self.plan.station_of
            self._unsent = {wissel for wissel in self._unsent if at(wissel) is not at(event.thing)}

    def _in_conflict(self, driver: Driver, way: Way) -> str:
        for other in self.box.traffic.drivers.values():
            if other is not driver and self.ways.meets(way, self.ways.ahead(other)):
                return other.train.name
        for signal in self.sight.cleared_at:
            if self.ways.meets(way, [turn.step for turn in self.ways.behind(signal)]):
                return f"sein {signal}"
        return ""

    def _skipped(self, signal: str, way: Way) -> Text | None:
        sight, wissels = self.sight, self.ways.lies(way)
        if signal not in self.plan.worked_signals or sight.power_trouble or any(map(sight.revision, wissels)):
            return None
        if sight.attempts.is_pending(signal):
            return _NOT_CANCELLED
        hopeless = (
            any(map(sight.shows_undetected, wissels))
            or any(map(sight.is_clamped, wissels))
            or any(map(sight.is_marked, wissels))
            or any(map(sight.is_falsely_occupied, self.ways.sections(way)))
            or self.box.outside.aspects[signal] is Aspect.DARK
        )
        if hopeless or sight.attempts.failed(signal, on_sight=True):
            return None
        if self.plan.signals[signal].on_sight and sight.own_lamp(signal, "lampje codegever") == "dark":
            return _NOT_ON_SIGHT
        occupied = any(map(sight.shows_occupied, self.ways.sections(way)))
        undetected = not all(self.plan.track(turn.step).section for turn in way)
        return None if occupied or undetected or sight.attempts.failed(signal, on_sight=False) else _NO_ROUTE

    def _told_to_go(self, event: Event) -> Breaches:
        driver = self.sight.driver(event)
        if not (driver and driver.needs_permission) or driver.train.service.number in self._orders:
            return
        signal = driver.signal_awaited
        if (
            signal
            and signal.worked
            and signal.step in driver.train.steps
            and signal.name not in self.sight.cleared_at
        ):
            train = driver.train.name
            yield BEYOND.broken(train, f"sein {signal.name}", train=train, signal=signal.name)

    def _stopped(self, event: Event) -> None:
        order = self._orders.get(event.thing.partition(" ")[2])
        if order and not order.entered:
            self._lapses(event)

    def _lapses(self, event: Event) -> None:
        self._orders.pop(event.thing.partition(" ")[2], None)

    def _passed(self, event: Event) -> None:
        order = self._orders.get(event.thing.partition(" ")[2])
        if order and order.signal == event.details["signal"]:
            order.entered = True
            if not Aspect(event.details["aspect"]).is_stop:
                self._lapses(event)  # the signal came off after all

    def _under_way(self) -> list[tuple[Driver, _Order]]:
        drivers = self.box.traffic.drivers
        return [(drivers[number], order) for number, order in self._orders.items() if number in drivers]

    def _key_moved(self, event: Event) -> Breaches:
        kind, _, wissel = event.thing.partition(" ")
        if kind != "wisselsleutel" or event.details["was"] == event.details["position"]:
            return
        if self.plan.station_of(wissel).startknoppen:
            self._unsent.add(wissel)
        for driver, order in self._under_way():
            past = order.entered and not any(step in order.steps for step in driver.train.steps)
            if past:
                del self._orders[driver.train.service.number]
            elif order.keys.get(wissel) == event.details["was"] and not self._may_correct(driver, wissel):
                yield TOO_EARLY.broken(
                    event.thing, driver.train.name, key=event.thing, train=driver.train.name
                )

    def _may_correct(self, driver: Driver, wissel: str) -> bool:
        """The train stands short of this wissel until it is told to go on."""
        reason, end = driver.waiting_for or ("", "")
        return reason == "wissel" and self.sight.wissel_of(end) == wissel

    def _signal_clears(self, event: Event) -> Breaches:
        for driver, order in self._under_way():
            still = not order.entered or any(step in order.steps for step in driver.train.steps)
            if still and self.ways.meets(self.ways.behind(event.thing), self.ways.ahead(driver)):
                train, other = driver.train.name, f"sein {event.thing}"
                yield CONFLICT.broken(train, other, train=train, other=other)
