"""The drivers on the telephone: when they ring, and what they make of an order."""

from typing import TYPE_CHECKING

from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.parts import SignalKind
from nxtableau.training.people import local_forms, orders, overweg_forms, reports
from nxtableau.training.people.forms import MACHINIST, Form, Message
from nxtableau.training.people.hands import seen
from nxtableau.training.people.person import Cannot, Person
from nxtableau.training.people.wrong_line import WrongLine
from nxtableau.training.rolling_stock import TRAIN
from nxtableau.units import SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_LOOKING = 5 * SECOND
_WHILE_STANDING = (reports.AT_SIGNAL, reports.WAITING, reports.BLOCKED)
_STOP_ASPECTS = {Aspect.DARK: "gedoofd", Aspect.WHITE: "wit"}
_ACCIDENTS = {"derailment": "ontspoord", "collision": "in botsing gekomen"}


def party_of(number: str) -> str:
    return f"{MACHINIST} {number}"


def number_of(party: str) -> str:
    return party.partition(" ")[2]


class Machinists(Person):
    """Speaks for every driver."""

    def __init__(self, box: "Box") -> None:
        super().__init__(box, MACHINIST)
        self._patience: dict[str, int] = {}  # train: the ticket for its driver's call
        self._overran: dict[str, str] = {}  # train: the signal
        self._stopping: dict[str, bool] = {}  # a train told to stop: whether it has yet to report standing
        self._declared: set[str] = set()
        self._wrong_line = WrongLine(box)
        self.handlers = {
            local_forms.WRONG_LINE_ORDER.name: self._run_wrong_line,
            local_forms.SHUNT.name: self._shunt,
            local_forms.COUPLE.name: self._shunt,
            local_forms.AS_TRAIN.name: self._start_as_train,
            overweg_forms.LASTGEVING.name: self._heed_overweg,
            orders.STS.name: self._pass_signal,
            orders.STOP_SHORT.name: self._stop_short,
            orders.GO_ON.name: self._go_on,
            orders.STOP.name: self._stop,
            orders.WAIT.name: self._wait,
            orders.TURN_BACK.name: self._turn_back,
            orders.OCCUPIED.name: self._expect_occupied,
            orders.WHERE.name: self._tell_position,
        }
        box.clock.listen("machinist rings", self._ring_in)
        box.log.listeners.append(self._notice)

    def hear(self, message: Message) -> Message | None:
        reply = super().hear(message)
        self._box.traffic.wake()
        return reply

    def declare_unreliable(self, number: str) -> None:
        """Once for each vehicle: I (3)."""
        if number not in self._declared:
            self._declared.add(number)
            self._rings(number, reports.UNRELIABLE)

    def _rings(self, number: str, form: Form, **fields: str) -> None:
        self._box.people.telephone.ring(form.message(party_of(number), **fields))

    def _notice(self, event: Event) -> None:
        if not event.thing.startswith(TRAIN):
            return
        number, details = event.thing.removeprefix(TRAIN), event.details
        kind, _, name = details.get("wissel", "").partition(" ")
        where = {kind: name} if kind else {}
        match event.kind:
            case "train waits":
                self._begin_waiting(number, details["reason"])
            case "train starts" | "train reverses" | "split train" | "shunt train" | "join train":
                self.end_waiting(number)
            case "train leaves" | "remove train":
                self._forget(number)
            case "trains joined":
                self._forget(details["other"].removeprefix(TRAIN))
            case "enters" if line := self._wrong_line.strays_onto(number):
                self._halt(number)
                self._rings(number, local_forms.NO_WRONG_LINE_ORDER, spoor=line)
            case "passed at stop":
                self._overran[number] = details["signal"]
                self._rings(number, reports.OVERRUN, sein=details["signal"])
            case "wissel run through":
                self._halt(number)
                self._rings(number, reports.RAN_THROUGH, **where)
            case "derailment" | "collision":
                self.end_waiting(number)
                self._rings(number, reports.ACCIDENT, aard=_ACCIDENTS[event.kind], **where)
            case "no overhead wire":
                self._rings(number, reports.NO_WIRE)
            case "fault":
                self.declare_unreliable(number)

    def _halt(self, number: str) -> None:
        """By himself, for a reason that he is ringing about."""
        self._box.traffic.drivers[number].halt()
        self._stopping[number] = False

    def _begin_waiting(self, number: str, reason: str) -> None:
        driver, clock = self._box.traffic.drivers[number], self._box.clock
        clock.cancel(self._patience.pop(number, 0))
        if reason == "permission" and number in self._stopping:
            if self._stopping[number]:
                self._stopping[number] = False
                self._box.people.telephone.ring(self._position(number))
        elif number == self._box.people.rangeerder.train:
            return
        elif reason == "buffer stop" and driver.orders.shunting:
            driver.park()
        elif driver.waiting_for != ("buffer stop", driver.train.service.destination):
            wait = _LOOKING if reason == "wissel" else self._time("driver waits")
            self._patience[number] = clock.after(
                max(0, driver.ready_at - clock.now) + wait, "machinist rings", number
            )

    def end_waiting(self, number: str) -> None:
        self._box.clock.cancel(self._patience.pop(number, 0))
        self._box.people.telephone.withdraw(party_of(number), *_WHILE_STANDING)

    def _forget(self, number: str) -> None:
        self.end_waiting(number)
        self._box.people.telephone.withdraw(
            party_of(number), reports.UNRELIABLE, reports.POSITION, reports.LIE
        )
        self._overran.pop(number, None)
        self._stopping.pop(number, None)
        self._declared.discard(number)
        self._wrong_line.forget(number)

    def _ring_in(self, number: str) -> None:
        del self._patience[number]
        driver, outside = self._box.traffic.drivers[number], self._box.outside
        match None if driver.parked else driver.waiting_for:
            case ("signal", name):
                shown = _STOP_ASPECTS.get(outside.aspects[name], "stoptonend")
                self._rings(number, reports.AT_SIGNAL, sein=name, beeld=shown)
            case ("wissel", name):
                self._rings(number, reports.LIE, **seen(outside, name))
            case ("permission", _):
                signal = driver.signal_awaited
                alongside = signal.name if signal and signal is not driver.lookout.next_signal else ""
                self._rings(number, reports.WAITING, sein=alongside)
            case ("vehicle", name):
                self._rings(number, reports.BLOCKED, obstakel=name if name.startswith(TRAIN) else "een wagen")
            case ("buffer stop", name):
                self._rings(number, reports.BLOCKED, obstakel=f"stootjuk {name}")

    def _driver(self, order: Message, *, to_move: bool = False) -> Driver:
        driver = self._box.traffic.drivers.get(number_of(order.party))
        if driver is None:
            raise Cannot("ik ben niet meer op uw emplacement")
        if to_move and driver.train.wrecked:
            raise Cannot("mijn trein kan niet meer rijden")
        return driver

    def _position(self, number: str) -> Message:
        driver = self._box.traffic.drivers[number]
        signal = driver.lookout.next_signal
        return reports.POSITION.message(
            party_of(number),
            beweging="rijdt" if driver.train.speed else "staat stil",
            sectie=self._box.plan.track(driver.train.steps[-1]).circuit or "",
            sein=signal.name if signal else "",
        )

    def _tell_position(self, order: Message) -> Message:
        return self._position(self._driver(order).train.service.number)

    def _release(self, driver: Driver) -> None:
        self._stopping.pop(driver.train.service.number, None)
        self._overran.pop(driver.train.service.number, None)
        driver.proceed()

    def _pass_signal(self, order: Message) -> None:
        driver, plan = self._driver(order, to_move=True), self._box.plan
        signal, steps = plan.main_signals[order.fields["sein"]], driver.train.steps
        beyond = signal.step in steps or self._overran.get(number_of(order.party)) == signal.name
        if driver.needs_permission and beyond:
            self._release(driver)
        elif signal.step != steps[-1] and signal.step in plan.reachable(steps[-1]):
            driver.orders.pass_signals.add(signal.name)
            if driver.needs_permission and driver.signal_awaited is signal:
                self._release(driver)
        else:
            raise Cannot(f"sein {signal.name} ligt niet vóór mij")
        if "wissel" in order.fields:
            driver.orders.stop_before.add(order.fields["wissel"])

    def _heed_overweg(self, order: Message) -> None:
        self._box.people.crews.give(self._driver(order), order)

    def _stop_short(self, order: Message) -> None:
        driver, plan, name = self._driver(order), self._box.plan, order.fields["wissel"]
        ahead = (turn.wissel for step in plan.reachable(driver.train.steps[-1]) for turn in plan.onward(step))
        if plan.blades[name] not in ahead:
            raise Cannot(f"wissel {name} ligt niet vóór mij")
        driver.orders.stop_before.add(name)
        if driver.waiting_for == ("wissel", name):
            self._begin_waiting(number_of(order.party), "wissel")

    def _go_on(self, order: Message) -> None:
        driver = self._driver(order, to_move=True)
        reason, name = driver.waiting_for or ("", "")
        if driver.parked:
            raise Cannot("ik sta als rangeerdeel stil; laat mij rangeren, of verder gaan als trein")
        if reason == "signal":
            if self._box.plan.signals[name].kind is not SignalKind.BLOCK:
                raise Cannot(f"ik sta voor sein {name} en mag daar alleen met een lastgeving voorbij")
            driver.orders.pass_signals.add(name)
        self._release(driver)

    def _run_wrong_line(self, order: Message) -> None:
        driver = self._driver(order, to_move=True)
        if self._wrong_line.allow(driver, order.fields["spoor"]):
            self._release(driver)

    def _standing(self, order: Message) -> Driver:
        driver = self._driver(order, to_move=True)
        if driver.train.speed:
            raise Cannot("ik rijd nog")
        self._stopping.pop(number_of(order.party), None)
        self._overran.pop(number_of(order.party), None)
        return driver

    def _shunt(self, order: Message) -> None:
        past = order.fields.get("voorbij")
        tracks = self._box.shunting.places.find(past)[1] if past else ()
        self._standing(order).shunt(clear_of=tracks, couple=order.form == local_forms.COUPLE.name)

    def _start_as_train(self, order: Message) -> None:
        self._standing(order).start_as_train(order.fields.get("naar"))

    def _stop(self, order: Message) -> Message | None:
        driver, number = self._driver(order), number_of(order.party)
        driver.halt()
        self.end_waiting(number)
        self._stopping[number] = bool(driver.train.speed)
        return None if driver.train.speed else self._position(number)

    def _wait(self, order: Message) -> None:
        driver = self._driver(order)
        if driver.waiting_for and driver.waiting_for[0] != "wissel":
            self.end_waiting(number_of(order.party))

    def _turn_back(self, order: Message) -> None:
        self._standing(order).reverse()

    def _expect_occupied(self, order: Message) -> None:
        self._driver(order).orders.occupied_ahead = True
