"""Where movements go: the way behind a signal, and whose ways meet."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.field.driver import Driver
from nxtableau.plan.parts import Lie, Step, Turn, WisselKind
from nxtableau.plan.routes import Route, RouteMap
from nxtableau.training.box import Box

KEY_FOR = {Lie.NORMAL: DOWN, Lie.REVERSE: UP}
Way = Sequence[Turn]


class Ways:
    def __init__(self, box: Box) -> None:
        self._box = box
        self._plan = box.plan

    @cached_property
    def routes(self) -> dict[str, list[Route]]:
        """By their signal. Listed only when a rule first needs them."""
        routes: dict[str, list[Route]] = {name: [] for name in self._plan.main_signals}
        for route in RouteMap(self._plan).routes():
            routes[route.begin.name].append(route)
        return routes

    def key(self, wissel: str) -> str:
        return self._box.desk.positions.get(f"wisselsleutel {wissel}", "")

    def behind(self, signal: str, *, by_keys: bool = False) -> Way:
        return self.onward(self._plan.main_signals[signal].step, by_keys=by_keys)

    def onward(self, step: Step, *, by_keys: bool = False) -> Way:
        """Up to the next main signal, as the blades lie or as the keys ask."""
        way, seen = [Turn(step)], {step}
        while (turn := self._box.outside.turn_after(way[-1].step)) and turn.step not in seen:
            for other in self._plan.onward(way[-1].step) if by_keys and turn.facing else ():
                if other.wissel and self.key(other.wissel.wissel) == KEY_FOR[other.lie]:
                    turn = other
            if self._plan.main_signal_into(turn.step):
                break
            way.append(turn)
            seen.add(turn.step)
        return way

    def lies(self, way: Way) -> dict[str, Lie]:
        """The worked wissels in a way, and those required beside it."""
        lies = {}
        for turn in way:
            if turn.wissel and turn.wissel.name in self._plan.wissel_ends:
                derails = turn.wissel.kind is WisselKind.ONTSPOORTONG
                lies[turn.wissel.wissel] = Lie.REVERSE if derails else turn.lie
                lies |= {eis.other: eis.other_lie for eis in self._plan.eisen(turn)}
        return lies

    def wissels(self, way: Way) -> list[str]:
        """The worked wissels that are run over."""
        ends = (turn.wissel for turn in way if turn.wissel)
        return list(dict.fromkeys(end.wissel for end in ends if end.name in self._plan.wissel_ends))

    def sections(self, way: Way) -> list[str]:
        return list(dict.fromkeys(filter(None, (self._plan.track(turn.step).section for turn in way))))

    def ahead(self, driver: Driver) -> list[Step]:
        """What a movement that is under way may still run over."""
        under_way = driver.train.speed or driver.orders.pass_signals
        steps = [step for _, step in driver.lookout.steps] if under_way and not driver.train.wrecked else []
        return steps[steps.index(driver.train.steps[-1]) :] if driver.train.steps[-1] in steps else steps

    def is_against(self, way: Way, steps: Iterable[Step]) -> bool:
        return not {turn.step.reversed for turn in way}.isdisjoint(steps)

    def meets(self, way: Way, steps: Sequence[Step]) -> bool:
        """Head on, from the side or across; following one another does not count."""
        own = [turn.step for turn in way]
        if not steps or self.is_against(way, steps):
            return bool(steps)
        if steps[0] in own or own[0] in steps:
            return False
        return not self._places(own).isdisjoint(self._places(steps))

    def _places(self, steps: Iterable[Step]) -> set[int | str]:
        tracks = {step.track for step in steps}
        crossed = (
            name
            for name, crossing in self._plan.crossings.items()
            if any(leg.track in tracks for path in crossing.paths for leg in path)
        )
        return {*tracks, *crossed}

    def suits(self, driver: Driver, way: Way) -> bool:
        """Whether it takes this train where it is booked to go."""
        service, plan = driver.train.service, self._plan
        tracks = [plan.track(turn.step) for turn in way]
        if service.electric and not all(track.overhead_wire for track in tracks):
            return False
        onward = [*(turn.step for turn in way), *plan.reachable(way[-1].step)]
        if service.platform and driver.lookout.wants_platform:
            return any(plan.track(step).platform == service.platform for step in onward)
        return service.destination is None or plan.ends[service.destination].step.reversed in onward
