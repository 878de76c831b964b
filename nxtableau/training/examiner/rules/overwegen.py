"""An overweg that cannot be trusted: II (23), and one that is reported faulty (overweg book 6.1)."""

from collections.abc import Mapping

from msgspec import Struct

from nxtableau.circuits.overweg import storingsmelder
from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.field.lookout import WALKING_PACE
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.overwegen import Storingsmelder
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import STORING_SEEN, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.people import overweg_forms as forms
from nxtableau.training.people.fault_finding import along_melder, at_overweg
from nxtableau.units import MINUTE, SECOND

PILOTED = Rule(
    "STS without lastgeving Aki/Ahob",
    "II (23)",
    Severity.DANGEROUS,
    Text(
        "Voorbij stoptonend sein zonder lastgeving Aki/Ahob", "Past a stop signal with no lastgeving Aki/Ahob"
    ),
    Text(
        "{train} ging voorbij stoptonend sein {signal}, en kwam zonder lastgeving bij overweg {overweg}.",
        "{train} went past sein {signal} at stop, and came to overweg {overweg} without a lastgeving for it.",
    ),
    Text(
        "Geef ook een lastgeving Aki/Ahob, voor elke overweg tot het eerste hoofdsein dat geen stop toont.",
        "Give a lastgeving Aki/Ahob as well, for each overweg up to the first main signal that is not at"
        " stop.",
    ),
)
UNWARNED = Rule(
    "train over a reported overweg",
    "",
    Severity.DANGEROUS,
    Text("Trein zonder lastgeving over een gestoorde overweg", "Train not warned of a faulty overweg"),
    Text(
        "Overweg {overweg} was als gestoord gemeld, maar {train} kreeg niet op tijd een lastgeving Aki/Ahob.",
        "Overweg {overweg} had been reported as faulty, but {train} got no lastgeving Aki/Ahob in time.",
    ),
    Text(
        "Geef elke trein de lastgeving voordat u zijn sein bedient, tot de overweg is hersteld. Voor treinen"
        " naar u toe vraagt u dat aan de buurpost.",
        "Give each train the lastgeving before you clear its signal, until the overweg is mended. For trains"
        " towards you, ask the neighbouring post to.",
    ),
)
UNGUARDED = Rule(
    "overweg not guarded",
    "",
    Severity.FAULT,
    Text("Gestoorde overweg niet bewaakt", "Faulty overweg not guarded"),
    Text(
        "Overweg {overweg} was als gestoord gemeld, en bleef zonder politie.",
        "Overweg {overweg} had been reported as faulty, and was left without the police.",
    ),
    Text(
        "Vraag de politie meteen om bewaking, en hef die pas op als de overweg is hersteld.",
        "Ask the police at once to guard it, and send them away only when it is mended.",
    ),
)
OPEN_ROAD = Rule(
    "train over an open overweg",
    "",
    Severity.DANGEROUS,
    Text("Trein over een open overweg", "Train over an open overweg"),
    Text(
        "{train} werd niet aangekondigd, en reed zonder lastgeving over de open overweg {overweg}.",
        "{train} was not announced, and ran over overweg {overweg} while it was open, with no lastgeving.",
    ),
    Text(
        "Een trein op verkeerd spoor, of een die terugkeert, kondigt zich niet aan. Geef hem een lastgeving"
        " Aki/Ahob.",
        "A train on verkeerd spoor, or one that turns back, is not announced. Give it a lastgeving Aki/Ahob.",
    ),
)
_READ, _MENDED = "read storingsmelder", "look at overwegen"
_STEADY = 5 * SECOND
_TO_HOLD = 30 * SECOND  # to keep a train behind a signal
_TO_WARN = 2 * MINUTE  # to reach one that is under way
_TO_CALL = 5 * MINUTE


class _Report(Struct, frozen=True):
    since: int
    melder: str  # empty if a person told
    real: bool


class Overwegen(Judge):
    rules = (PILOTED, UNWARNED, UNGUARDED, OPEN_ROAD)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._reported: dict[str, _Report] = {}
        self._police: set[str] = set()
        self._piloted: dict[str, str] = {}  # train: the signal
        self._turned: set[str] = set()  # trains, until their next signal
        self._let_go: dict[str, int] = {}  # train: when it last passed a signal that he works
        self._melder_of = {
            output: name
            for name, melder in self.plan.melders.items()
            for output in sight.roads.outputs(melder)
        }
        for output in self._melder_of:
            self.box.engine.watch(output, self._melder_changed)

    def handlers(self) -> Mapping[str, Handler]:
        if not self.plan.overwegen:
            return {}
        return {
            _READ: self._read,
            f"report: {forms.FAULTY.name}": self._told,
            f"report: {forms.IN_ORDER.name}": self._told_in_order,
            **dict.fromkeys(("report: storing verholpen", "report: niets gevonden"), self._signed_off),
            **dict.fromkeys(("mended", "repair", "fault ends"), self._mended),
            _MENDED: self._forget_what_is_mended,
            f"calls: {forms.GUARD.name}": self._guarded,
            f"calls: {forms.STAND_DOWN.name}": self._stood_down,
            **dict.fromkeys(("understood: keren", "understood: rangeren"), self._turns),
            "signal passed": self._passes_signal,
            "train enters": self._new_train,
            "overweg passed": self._passes_road,
        }

    def _learn(self, name: str, melder: str = "") -> None:
        known = self._reported.get(name)
        if not (known and melder):
            since = known.since if known else self.box.now
            self._reported[name] = _Report(since, melder, bool(at_overweg(self.box, name)))
        self.sight.later(0, STORING_SEEN, f"overweg {name}")
        if name not in self._police:
            self.owe(UNGUARDED.broken(f"overweg {name}", overweg=name), _TO_CALL)

    def _forget(self, name: str) -> None:
        self._reported.pop(name, None)
        self.settle(UNGUARDED, f"overweg {name}")

    def _melder_changed(self, output: str, _state: str) -> None:
        self.sight.later(_STEADY, _READ, self._melder_of[output])

    def _read(self, event: Event) -> None:
        """Without a fault it tells of a train that stands too long, and he knows of that."""
        melder, roads = self.plan.melders[event.thing], self.sight.roads
        shown = roads.reading(melder)
        if shown == storingsmelder.NORMAL:
            for name in [name for name, report in self._reported.items() if report.melder == melder.name]:
                self._forget(name)
        elif self._has_a_fault(melder):
            name = melder.overwegen.get(int(shown), "") if shown.isdigit() else ""
            # A number that changes while one is reported means a second fault, and no more: 6.3.
            first = self._reported.keys().isdisjoint(melder.overwegen.values())
            if name and (first or roads.is_in_the_line(name)):
                self._learn(name, melder.name)
            elif first:
                self.sight.later(0, STORING_SEEN, f"storingsmelder {melder.name}")

    def _has_a_fault(self, melder: Storingsmelder) -> bool:
        if self.sight.power_trouble:
            return False
        return bool(self.box.faults.present()) and bool(along_melder(self.box, melder.name))

    def _told(self, event: Event) -> None:
        name = event.details["overweg"]
        if event.details["gebrek"] != forms.WAS_OPEN or at_overweg(self.box, name):
            self._learn(name)

    def _told_in_order(self, event: Event) -> None:
        if not at_overweg(self.box, event.details["overweg"]):
            self._forget(event.details["overweg"])

    def _signed_off(self, event: Event) -> None:
        kind, _, name = event.details["onderdeel"].partition(" ")
        if kind == "overweg":
            self._forget(name)

    def _mended(self, _: Event) -> None:
        self.sight.later(0, _MENDED, "")

    def _forget_what_is_mended(self, _: Event) -> None:
        for name, report in list(self._reported.items()):
            if report.real and not at_overweg(self.box, name):
                self._forget(name)

    def _guarded(self, event: Event) -> None:
        self._police.add(event.details["overweg"])
        self.settle(UNGUARDED, f"overweg {event.details['overweg']}")

    def _stood_down(self, event: Event) -> Breaches:
        name = event.details["overweg"]
        if name in self._police and name in self._reported:
            yield UNGUARDED.broken(f"overweg {name}", overweg=name)
        self._police.discard(name)

    def _turns(self, event: Event) -> None:
        if driver := self.sight.driver(event):
            self._turned.add(driver.train.name)

    def _new_train(self, event: Event) -> None:
        self._piloted.pop(event.thing, None)
        self._let_go.pop(event.thing, None)
        self._turned.discard(event.thing)

    def _passes_signal(self, event: Event) -> None:
        signal, train = event.details["signal"], event.thing
        worked = signal in self.plan.worked_signals
        if not Aspect(event.details["aspect"]).is_stop:
            self._piloted.pop(train, None)
            self._turned.discard(train)
        elif event.details["order"] and (worked or self.sight.roads.awaited_by(signal)):
            self._piloted[train] = signal
        if worked:
            self._let_go[train] = event.time

    def _passes_road(self, event: Event) -> Breaches:
        driver, train, name = (
            self.sight.driver(event),
            event.thing,
            event.details["overweg"].partition(" ")[2],
        )
        if driver is None or name not in self.box.interlocking.aankondigingen:
            return  # the crew work a Haki themselves
        if name in driver.orders.overwegen and driver.train.speed <= 2 * WALKING_PACE:
            return
        things = event.details["overweg"], train
        if train in self._piloted:
            yield PILOTED.broken(*things, train=train, overweg=name, signal=self._piloted[train])
        elif self._had_time(train, name):
            yield UNWARNED.broken(*things, train=train, overweg=name)
        elif self.box.outside.overwegen[name].state != "closed" and self._is_unannounced(driver, name):
            yield OPEN_ROAD.broken(*things, train=train, overweg=name)

    def _had_time(self, train: str, name: str) -> bool:
        report = self._reported.get(name)
        return report is not None and (
            self.box.now - report.since >= _TO_WARN or self._let_go.get(train, 0) - report.since >= _TO_HOLD
        )

    def _is_unannounced(self, driver: Driver, name: str) -> bool:
        """By the way that he has sent it, and not by a fault."""
        tracks = self.box.interlocking.aankondigingen[name].tracks
        expected = any(a.last.step in driver.train.steps for track in tracks for a in track.approaches)
        sent = driver.train.name in self._turned or (not expected and driver.train.name in self._let_go)
        return sent and not at_overweg(self.box, name)
