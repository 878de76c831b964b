"""A treindienstleider who gives each train its next route, for long runs without a person."""

from nxtableau.plan.routes import RouteMap
from tests.support import do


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
        box, signal, end = self.box, route.begin, route.exit.name
        on_sight = self._map.on_sight_only(route)
        if box.panel.keuzeknoppen:
            self._choose(signal, "BS" if on_sight else "NORM")
        elif on_sight:
            do(box, "set", f"beginknop {signal.name}", "down")
        else:
            do(box, "press", f"beginknop {signal.name}")
        do(box, "press", f"eindknop {end}" if f"eindknop {end}" in box.desk.controls else f"seinknop {end}")

    def cancel(self, signal):
        box, knob = self.box, f"beginknop {signal.name}"
        if box.panel.keuzeknoppen:
            self._choose(signal, "HERR")
        elif box.desk.positions[knob] == "middle":
            do(box, "pull", knob)
        else:
            do(box, "set", knob, "middle")

    def _choose(self, signal, choice):
        do(self.box, "press", " ".join(filter(None, ["keuzeknop", signal.keuzeknoppen, choice])))
        do(self.box, "press", f"seinknop {signal.name}")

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
            goal = {plan.ends[destination].step.reversed}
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
