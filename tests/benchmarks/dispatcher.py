"""A treindienstleider who gives each train its next route, for long runs without a person."""

from nxtableau.plan.routes import RouteMap
from tests.support import cancel, set_route


class Dispatcher:
    def __init__(self, box):
        self.box = box
        self._map = RouteMap(box.plan)
        self.routes = [route for route in self._map.routes() if route.preferred]
        self._onward = {route.exit.step: set(box.plan.reachable(route.exit.step)) for route in self.routes}
        self._from = {name: [] for name in box.plan.signals}
        for route in self.routes:
            self._from[route.begin.name].append(route)
        self._chosen = {}

    def work_until(self, time):
        box = self.box
        while box.now < time:
            for driver in list(box.traffic.drivers.values()):
                signal = self._signal_for(driver)
                if signal and (route := self._route(signal, driver)) and self._is_free(route):
                    self.set(route)
                    if not self._prepared(route):
                        self.cancel(signal)
            box.advance(5000)

    def set(self, route):
        choice = "BS" if self._map.on_sight_only(route) else "NORM"
        set_route(self.box, route.begin.name, route.exit.name, choice)

    def cancel(self, signal):
        cancel(self.box, signal.name)

    def _signal_for(self, driver):
        """The next signal with a button, once the train is about to need it."""
        signal = driver.signal_awaited
        if signal is None or driver.parked or driver.ready_at - self.box.now >= 20_000:
            return None
        plan = self.box.plan
        return signal if signal.worked else self._beyond_blocks(signal, driver, plan)

    def _beyond_blocks(self, signal, driver, plan):
        line = plan.open_line(signal.step)
        others = (v for step in line for v in self.box.outside.on_track[step.track] if v is not driver.train)
        return None if any(others) else plan.signal_after(line[-1])

    def _route(self, signal, driver):
        service = driver.train.service
        platform = service.platform if driver.lookout.wants_platform else None
        key = signal.name, platform, service.destination
        if key not in self._chosen:
            self._chosen[key] = self._best(*key)
        return self._chosen[key]

    def _best(self, signal, platform, destination):
        plan = self.box.plan
        if platform:
            goal = {step for step in plan.steps if plan.track(step).platform == platform}
        else:
            goal = {plan.ends[end].step.reversed for end in ([destination] if destination else plan.ends)}
        routes = [r for r in self._from[signal] if not r.exit.wrong_line]
        routes = [r for r in routes if goal & ({turn.step for turn in r.turns} | self._onward[r.exit.step])]
        return min(routes, key=lambda route: list(route.wissels.values()).count("reverse"), default=None)

    def _is_free(self, route):
        box = self.box
        return box.state(f"seinlampje {route.begin.name}") == "dark" and not any(
            box.outside.on_track[turn.step.track] for turn in route.turns
        )

    def _prepared(self, route):
        relays = self.box.network.relays
        name = f"{route.exit.tegensein.name} AXR" if route.exit.tegensein else f"{route.exit.name} EAXR"
        return name in relays and self.box.engine.is_up(name)
