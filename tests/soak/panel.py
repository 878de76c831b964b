"""The treindienstleider of the soak. He puts a box right by the book, and tells what still does not work."""

from contextlib import suppress

from nxtableau.names import Refused
from nxtableau.plan.parts import EndKind, Lie, LineKind
from nxtableau.plan.routes import RouteMap
from nxtableau.units import MINUTE
from tests.benchmarks.dispatcher import Dispatcher
from tests.random_work import routes_of, work_at_random
from tests.remote_work import ANSWERED, controle_signalering, hold_for
from tests.support import cancel, do, set_route

_TIME_RELAYS = 3 * MINUTE  # the longest release, made a fifth slower


class Treindienstleider:
    def __init__(self, box, chance):
        self._box, self._chance = box, chance
        self._routes = [route for route in routes_of(box.plan) if route.preferred]
        self.work_until = Dispatcher(box).work_until
        self._map = RouteMap(box.plan)
        self._answered = ANSWERED if box.interlocking.cvl else 15_000

    def work_at_random(self, moves):
        work_at_random(self._box, self._chance, moves)

    def problems(self):
        box = self._box
        box.traffic.closed_ends |= set(box.plan.ends)
        box.traffic.wake()
        self._mend()
        yield from self._get_every_train_going()
        self._mend()
        yield from (
            f"{end} LR stays down" for end in box.plan.wissel_ends if not box.engine.is_up(f"{end} LR")
        )
        for route in self._chance.sample(self._routes, min(3, len(self._routes))):
            if not self._try(route, self._map.on_sight_only(route)):
                yield f"the route from {route.begin.name} to {route.exit.name} cannot be set"
            self._put_back()
        box.traffic.closed_ends.clear()
        for number in list(box.traffic.queued):
            do(box, "remove train", number)
        box.traffic.wake()

    def _mend(self):
        box = self._box
        for number in [n for n, driver in box.traffic.drivers.items() if driver.train.wrecked]:
            do(box, "remove train", number)
        for section in list(box.outside.wagons):
            do(box, "clear", section)
        for thing, _ in box.faults.present():
            do(box, "repair", thing)
        for name, control in box.desk.controls.items():
            if box.desk.positions[name] == "pressed":
                do(box, "release", name)
            elif box.desk.positions[name] != control.rest:
                do(box, "set", name, control.rest)
        if box.interlocking.cvl:
            box.advance(ANSWERED)
            hold_for(box, "schakelaar herstel commando", 2000)
            hold_for(box, "schakelaar herstel signalering", 1000)
            box.advance(ANSWERED)
        self._free_the_wissels()
        if any(thing.startswith("relais") for thing in box.faults.wrong_side):
            self._crank_what_ignores_its_key()
        for signal in box.plan.worked_signals:
            cancel(box, signal)
        box.advance(_TIME_RELAYS)
        for station in box.plan.onderposten:
            controle_signalering(box, station.name)
        box.advance(self._answered)
        self._cancel_what_the_line_lost()

    def _cancel_what_the_line_lost(self):
        """III (20): the route is asked for once more, and cancelled again."""
        box = self._box
        for route in self._routes:
            sent = (f"{route.begin.name} {side}GZR" for side in "LR")
            if any(name in box.network.relays and box.engine.is_up(name) for name in sent):
                set_route(box, route.begin.name, route.exit.name, "BS")
                box.advance(ANSWERED)
                cancel(box, route.begin.name)
                box.advance(_TIME_RELAYS)

    def _crank_what_ignores_its_key(self):
        """III (7). A WZR that stuck up while its wissel was locked leaves it steered away from its blades."""
        box = self._box
        for name, end in box.plan.wissel_ends.items():
            if not any(box.engine.is_up(f"{end.wissel} {relay}") for relay in ("NWPR", "RWPR", "LSR")):
                steered = Lie.REVERSE if box.engine.is_up(f"{end.wissel} RWZPR") else Lie.NORMAL
                box.outside.machines[name].crank(steered)

    def _free_the_wissels(self):
        box = self._box
        for station in box.plan.stations:
            do(box, "press", f"knop {station.own('wissels vrijmaken')}")
        box.advance(_TIME_RELAYS)

    def _put_back(self):
        box = self._box
        for signal in box.plan.worked_signals:
            if box.state(f"seinlampje {signal}") != "dark" or not box.outside.aspects[signal].is_stop:
                cancel(box, signal)
        for name, control in box.desk.controls.items():
            if box.desk.positions[name] != control.rest:
                do(box, "set", name, control.rest)
        box.advance(_TIME_RELAYS)

    def _try(self, route, on_sight):
        box, end = self._box, route.exit.line_to
        if end and end.protection is LineKind.LINKERSPOOR and end.kind is EndKind.ENTRY:
            do(box, "set", f"rijrichtingsschakelaar {end.name}", "links")
            box.advance(self._answered)
        set_route(box, route.begin.name, route.exit.name, "BS" if on_sight else "NORM")
        for _ in range(self._answered // 500 + 60):
            if not box.outside.aspects[route.begin.name].is_stop:
                return True
            box.advance(500)
        return False

    def _get_every_train_going(self):
        """One by one, since random work leaves trains facing each other. The last has the plan to itself."""
        box = self._box
        numbers = list(box.traffic.drivers)
        for number in self._chance.sample(numbers, len(numbers))[1:]:
            if number in box.traffic.drivers:
                do(box, "remove train", number)
        self._mend()
        for number, driver in list(box.traffic.drivers.items()):
            if not self._gets_going(number, driver):
                yield f"trein {number} is stuck, waiting for {driver.waiting_for}"
            if number in box.traffic.drivers:
                do(box, "remove train", number)

    def _gets_going(self, number, driver):
        box, before = self._box, driver.train.odometer

        def going():
            box.advance(max(0, driver.ready_at - box.now) + MINUTE)
            at_its_end = driver.waiting_for and driver.waiting_for[0] == "buffer stop"
            return driver.train.odometer > before or number not in box.traffic.drivers or at_its_end

        if going():
            return True
        with suppress(Refused):
            do(box, "call", f"machinist {number}", "verder rijden")
        if going():
            return True
        for route in (route for route in self._routes if route.begin is driver.signal_awaited):
            if self._try(route, on_sight=True) and going():
                return True
            self._put_back()
        return False
