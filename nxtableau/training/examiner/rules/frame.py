"""Work on a mechanical frame. B-voorschrift VI does not cover it, so these rules have no article."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.frame.parts import (
    HAAKKRUKJE,
    NORMAL,
    SEINHANDEL,
    WISSELHANDEL,
    ZEGEL,
    Move,
    Vasthouding,
    Why,
)
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.frame.desk import SEAL_BROKEN
from nxtableau.training.people.forms import CSP
from nxtableau.units import MINUTE

TOO_SOON = Rule(
    "released before the train",
    "",
    Severity.DANGEROUS,
    Text("Vasthouding te vroeg opgeheven", "Holding lifted too soon"),
    Text(
        "U greep naar {control} terwijl de wisselstraat nog nodig was voor {user}.",
        "You went for {control} while the wisselstraat was still needed for {user}.",
    ),
    Text(
        "Verbreek het zegel pas als het sein terugligt en de hele trein de wissels voorbij is.",
        "Break the seal only when the signal is back and the whole train is past the wissels.",
    ),
)
NEEDLESS = Rule(
    "seal broken without need",
    "",
    Severity.FAULT,
    Text("Zegel onnodig verbroken", "Seal broken without need"),
    Text(
        "{seal} werd verbroken terwijl er geen wisselstraat werd vastgehouden.",
        "{seal} was broken while no wisselstraat was being held.",
    ),
    Text(
        "Het zegel is er alleen voor een wisselstraat die niet meer door een trein vrij kan komen.",
        "The seal is only for a wisselstraat that no train can free any more.",
    ),
)
UNREPORTED = Rule(
    "broken seal not reported",
    "",
    Severity.FAULT,
    Text("Verbroken zegel niet gemeld", "Broken seal not reported"),
    Text("Het verbreken van {seal} werd niet op tijd gemeld.", "Breaking {seal} was not reported in time."),
    Text(
        "Meld het aan de csp, zodat de monteur de oorzaak zoekt en opnieuw verzegelt.",
        "Tell the csp, so that the technician finds the cause and seals it again.",
    ),
)
LEFT_OFF = Rule(
    "signal left off",
    "",
    Severity.FAULT,
    Text("Sein niet teruggelegd", "Signal not put back"),
    Text("Sein {signal} bleef veilig staan achter {train}.", "Sein {signal} stayed off behind {train}."),
    Text(
        "Een armsein valt niet vanzelf. Leg het seinhandel terug zodra de trein het sein voorbij is.",
        "An arm does not fall by itself. Put the seinhandel back once the train is past the signal.",
    ),
)
THROWN = Rule(
    "wissel thrown before the train",
    "",
    Severity.DANGEROUS,
    Text("Wissel ontijdig omgelegd", "Wissel thrown too soon"),
    Text(
        "Wissel {wissel} werd omgelegd voordat {train} er voorbij was.",
        "Wissel {wissel} was thrown before {train} was past it.",
    ),
    Text(
        "Laat de wisselstraat liggen tot de laatste as over het laatste wissel is.",
        "Leave the wisselstraat until the last axle is over the last wissel.",
    ),
)
UNLOCKED = Rule(
    "STS without a wisselstraat",
    "",
    Severity.DANGEROUS,
    Text("Lastgeving over losse wissels", "Lastgeving over free wissels"),
    Text(
        "{train} kreeg een lastgeving voor sein {signal} zonder dat een wisselstraatkrukje om lag.",
        "{train} was ordered past sein {signal} without a wisselstraatkrukje being over.",
    ),
    Text(
        "Leg de wisselstraat vast, ook als het sein niet veilig kan komen.",
        "Lock the wisselstraat, also when the signal cannot be cleared.",
    ),
)
_TO_REPORT, _TO_PUT_BACK = 5 * MINUTE, 3 * MINUTE
_HOLDING = (Why.HAAK, Why.VENSTER, Why.MAGNET, Why.POST)


class FrameWork(Judge):
    rules = (TOO_SOON, NEEDLESS, UNREPORTED, LEFT_OFF, THROWN, UNLOCKED)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        assert sight.box.frame
        self._frame = sight.box.frame

    def handlers(self) -> Mapping[str, Handler]:
        return {
            SEAL_BROKEN: self._seal_broken,
            CONTROL_MOVED: self._moved,
            "signal passed": self._passed,
            "understood: lastgeving STS": self._ordered,
            "call": self._called,
        }

    def _seal_broken(self, event: Event) -> Breaches:
        group = self._frame.group_of(event.thing)
        assert group
        self.owe(UNREPORTED.broken(event.thing, seal=event.thing), _TO_REPORT)
        if not self._is_held(group):
            yield NEEDLESS.broken(event.thing, seal=event.thing)
        yield from self._too_soon(group, event.thing)

    def _is_held(self, group: Vasthouding) -> bool:
        krukjes = (*(straat.krukje for straat in group.straten), group.part(HAAKKRUKJE))
        return any(
            lock.why in _HOLDING
            for krukje in krukjes
            if self.box.desk.positions.get(krukje, NORMAL) != NORMAL
            for lock in self._frame.holding(Move(krukje, NORMAL), self.box.engine)
        )

    def _too_soon(self, group: Vasthouding, control: str) -> Breaches:
        for straat in group.straten:
            if self.box.desk.positions[straat.krukje] == NORMAL:
                continue
            users = [
                driver.train.name
                for driver in self.box.traffic.drivers.values()
                if straat.signal in driver.orders.pass_signals
                or any(step in straat.wissel_steps for step in driver.train.steps)
            ]
            users += [f"sein {straat.signal}"] if straat.signal in self.sight.cleared_at else []
            if users:
                yield TOO_SOON.broken(group.part(ZEGEL), control=control, user=users[0])

    def _moved(self, event: Event) -> Breaches:
        control, position = self.box.desk.controls[event.thing], event.details["position"]
        if position == event.details["was"]:
            return
        group = self._frame.group_of(event.thing)
        if control.kind == SEINHANDEL and position == NORMAL:
            self.settle(LEFT_OFF, f"sein {control.element}")
        elif control.kind == WISSELHANDEL:
            yield from self._thrown(control.element)
        elif group and event.thing == group.release and position != control.rest:
            yield from self._too_soon(group, event.thing)

    def _thrown(self, wissel: str) -> Breaches:
        ends = self.plan.wissels[wissel].ends
        for driver in self.box.traffic.drivers.values():
            train = driver.train
            under = any(train in self.box.outside.vehicles_across(end) for end in ends)
            running = train.speed and train.steps and not driver.orders.shunting
            if under or (running and wissel in self.ways.wissels(self.ways.onward(train.steps[-1]))):
                yield THROWN.broken(f"wissel {wissel}", train.name, wissel=wissel, train=train.name)

    def _passed(self, event: Event) -> None:
        signal = event.details["signal"]
        if signal in self.sight.cleared_at:
            self.owe(LEFT_OFF.broken(f"sein {signal}", signal=signal, train=event.thing), _TO_PUT_BACK)

    def _ordered(self, event: Event) -> Breaches:
        driver, signal = self.sight.driver(event), event.details["sein"]
        krukjes = [straat.krukje for straat in self._frame.straten if straat.signal == signal]
        if driver and krukjes and all(self.box.desk.positions[krukje] == NORMAL for krukje in krukjes):
            train = driver.train.name
            yield UNLOCKED.broken(train, f"sein {signal}", train=train, signal=signal)

    def _called(self, event: Event) -> None:
        if event.thing != CSP:
            return
        about = self._frame.group_of(event.details.get("knop", ""))
        for group in self._frame.groups:
            named = group is about or event.details.get("vasthouding") == group.name
            if named or event.details["value"] == "vrije tekst":
                self.settle(UNREPORTED, group.part(ZEGEL))
