"""A treindienstleider who gives each train its next route, for long runs without a person."""

from nxtableau.plan.routes import RouteMap
from tests.support import cancel, set_route


class Dispatcher:
    def __init__(self, box):
        self.box = box
        self.routes = [route for route in RouteMap(box.plan).routes() if route.preferred]
        self._onward = {route.exit.step: set(box.plan.reachable(route.exit.step)) for route in self.routes}

    def work_until(self, time):
        box = self.box
        while box.now < time:
            for driver in list(box.traffic.drivers.values()):
                signal = driver.signal_awaited
                leaving_soon = driver.ready_at - box.now < 20_000
                if (
                    signal
                    and leaving_soon
                    and (route := self._route(signal, driver))
                    and self._is_free(route)
                ):
                    set_route(box, signal.name, route.exit.name)
                    if box.state(f"relais {signal.name} GLPR") == "up" and not self._prepared(route):
                        cancel(box, signal.name)
            box.advance(5000)

    def _route(self, signal, driver):
        plan, service = self.box.plan, driver.train.service
        routes = [route for route in self.routes if route.begin is signal and not route.exit.wrong_line]
        if driver.lookout.wants_platform and service.platform:
            goal = {step for step in plan.steps if plan.track(step).platform == service.platform}
        else:
            goal = {plan.ends[service.destination].step.reversed}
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
