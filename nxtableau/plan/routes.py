"""What follows from the plan for routes: where they run and end, and their tegenseinen."""

from collections.abc import Iterator
from functools import cached_property
from graphlib import TopologicalSorter
from itertools import islice

from msgspec import Struct

from nxtableau.plan.geometry import dot, heading
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import End, EndKind, Lie, LineKind, Signal, Step, Turn, WisselKind

MOST_ROUTES = 20_000


class Exit(Struct, frozen=True):
    """Where routes end: at the next main signal, or at an end of the plan."""

    target: Signal | End
    step: Step  # the last one of those routes
    tegensein: Signal | None  # the first opposing signal after their last wissel
    beyond_tegensein: frozenset[Step]
    line_to: End | None  # the end of the plan that lies ahead, past any block signals

    @property
    def at_worked_signal(self) -> bool:
        return isinstance(self.target, Signal) and self.target.worked

    @property
    def name(self) -> str:
        """That of its eindknop."""
        return self.line_to.name if self.line_to else self.target.name

    @property
    def wrong_line(self) -> bool:
        end = self.line_to
        return end is not None and end.kind is EndKind.ENTRY and end.protection is LineKind.ONE_WAY


class Route(Struct, frozen=True):
    begin: Signal
    exit: Exit
    turns: tuple[Turn, ...]
    preferred: bool

    @property
    def wissels(self) -> dict[str, Lie]:
        """The lie of each wissel end, in the order of travel."""
        return {turn.wissel.name: turn.lie for turn in self.turns if turn.wissel}


def is_routable(turn: Turn) -> bool:
    kind = turn.wissel.kind if turn.wissel else None
    return (kind, turn.lie) not in ((WisselKind.HAND, Lie.REVERSE), (WisselKind.ONTSPOORTONG, Lie.NORMAL))


def as_routed(turn: Turn) -> Turn:
    """To a route a hand wissel is plain track; its grendel sees to that."""
    return Turn(turn.step) if turn.wissel and turn.wissel.kind is WisselKind.HAND else turn


def _is_preferred(way: tuple[Step, Turn]) -> bool:
    return way[1].wissel is not None and way[1].lie is way[1].wissel.preferred


class RouteMap:
    """Grows in step with the plan. Only `routes` lists paths, and the circuits never need that.

    Raises graphlib.CycleError for a loop of track without a signal in it.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._covered = {signal.step for signal in plan.worked_signals.values()}
        waiting = list(self._covered)
        while waiting:
            fresh = {turn.step for turn in self.onward(waiting.pop())} - self._covered
            self._covered |= fresh
            waiting += fresh
        earlier = {step: [s for s, _ in self.before(step)] for step in sorted(self._covered)}
        for signal in plan.worked_signals.values():
            if signal.doorkoppelen:
                earlier[signal.step] += [s for s, _ in plan.before(signal.step) if s in self._covered]
        self.steps = tuple(TopologicalSorter(earlier).static_order())
        self.exits = {step: self._exit(step) for step in sorted(self._covered) if self._is_last(step)}

    def covers(self, step: Step) -> bool:
        return step in self._covered

    def onward(self, step: Step) -> list[Turn]:
        """The ways in which a route goes on; none at its exit."""
        turns = (turn for turn in self.plan.onward(step) if not self.plan.main_signal_into(turn.step))
        return [as_routed(turn) for turn in turns if is_routable(turn)]

    def before(self, step: Step) -> list[tuple[Step, Turn]]:
        """The ways in which a route gets here; none straight behind its signal."""
        if self.plan.main_signal_into(step):
            return []
        ways = ((earlier, turn) for earlier, turn in self.plan.before(step) if earlier in self._covered)
        return [(earlier, as_routed(turn)) for earlier, turn in ways if is_routable(turn)]

    def opposing_signal(self, step: Step) -> Signal | None:
        """The worked signal for the other direction that stands where this step begins."""
        behind = self.plan.before(step)
        signal = self.plan.main_signal_into(behind[0][0].reversed) if len(behind) == 1 else None
        return signal if signal and signal.worked else None

    def _is_last(self, step: Step) -> bool:
        return bool(self.plan.signal_after(step) or self.plan.end_after(step))

    def _exit(self, last: Step) -> Exit:
        target = self.plan.signal_after(last) or self.plan.end_after(last)
        assert target is not None, "the layout reader refuses loose ends"
        plain: list[Step] = []
        tegensein, beyond = None, frozenset[Step]()
        step = last
        while (behind := self.before(step)) and not behind[0][1].wissel:
            plain.append(step)
            if opposing := self.opposing_signal(step):
                tegensein, beyond = opposing, frozenset(plain)
            step = behind[0][0]
        return Exit(target, last, tegensein, beyond, self.plan.end_after(self.plan.open_line(last)[-1]))

    @cached_property
    def eastbound(self) -> dict[Step, bool]:
        """Which of a section's two directions each of its steps belongs to."""
        east: dict[Step, bool] = {}
        alongside = self._alongside_at_crossings()
        for section, tracks in self.plan.sections.items():
            same_way = [Step(tracks[0], True)]
            for step in same_way:
                joined = [turn.step for turn in self.plan.onward(step)]
                joined += [earlier for earlier, _ in self.plan.before(step)]
                joined += alongside.get(step, [])
                taken = {s.track for s in same_way}
                same_way += [
                    s for s in joined if self.plan.track(s).circuit == section and s.track not in taken
                ]
            rightwards = sum(self.plan.shape(s)[-1][0] - self.plan.shape(s)[0][0] for s in same_way) >= 0
            for step in same_way:
                east[step], east[step.reversed] = rightwards, not rightwards
        return east

    def _alongside_at_crossings(self) -> dict[Step, list[Step]]:
        """For each step at a crossing, the step of the other path that runs most nearly the same way."""
        alongside = {}
        for crossing in self.plan.crossings.values():
            for path, other in (crossing.paths, crossing.paths[::-1]):
                for step in path:
                    way = heading(self.plan.shape(step))
                    nearest = max((dot(way, heading(self.plan.shape(leg))), leg) for leg in other)[1]
                    alongside[step], alongside[step.reversed] = [nearest], [nearest.reversed]
        return alongside

    @cached_property
    def announced(self) -> dict[str, list[Step]]:
        """The signals that have an aankondigingsknop, each with its detected approach, outermost first."""
        found = {}
        for end in self.plan.ends.values():
            steps = self.plan.open_line(end.step)
            signal = self.plan.signal_after(steps[-1])
            detected = [step for step in steps if self.plan.track(step).section]
            comes_in = end.kind in (EndKind.ENTRY, EndKind.BOTH) or end.protection is not LineKind.ONE_WAY
            if signal and detected and comes_in:
                found[signal.name] = detected
        return found

    def routes(self, limit: int = MOST_ROUTES) -> list[Route]:
        """Every path from a signal to an exit, but no more than `limit`; alternatives are cut first."""
        order = {name: place for place, name in enumerate(self.plan.worked_signals)}
        found = self.preferred_routes(limit)
        paths = (route for exit in self.exits.values() for route in self._routes_to(exit))
        found += islice((route for route in paths if not route.preferred), limit - len(found))
        return sorted(found, key=lambda r: (order[r.begin.name], len(r.exit.name), r.exit.name))

    def preferred_routes(self, limit: int = MOST_ROUTES) -> list[Route]:
        """One for each signal and exit, found without going through their alternatives."""
        place = {step: n for n, step in enumerate(self.steps)}
        signals = self.plan.worked_signals.values()
        return list(islice((route for s in signals for route in self._preferred_from(s, place)), limit))

    def _preferred_from(self, begin: Signal, place: dict[Step, int]) -> Iterator[Route]:
        ahead, reached = [begin.step], {begin.step}
        first_need: dict[str, int] = {}  # before that place, a wissel's lie no longer matters
        for step in ahead:
            for turn in self.onward(step):
                for wissel in self._needs(turn):
                    first_need[wissel] = min(place[turn.step], first_need.get(wissel, len(place)))
                if turn.step not in reached:
                    reached.add(turn.step)
                    ahead.append(turn.step)
        for exit in (self.exits[step] for step in ahead if step in self.exits):
            tried = set()
            waiting: list[tuple[Step, tuple[Turn, ...], dict[str, Lie]]] = [(exit.step, (), {})]
            while waiting:
                step, turns, lies = waiting.pop()
                if step == begin.step:
                    yield Route(begin, exit, (Turn(step), *turns), preferred=True)
                    break
                lies = {wissel: lie for wissel, lie in lies.items() if first_need[wissel] <= place[step]}
                if (state := (step, frozenset(lies.items()))) not in tried:
                    tried.add(state)
                    waiting += [way for way in self._ways_back(step, turns, lies) if way[0] in reached]

    def _routes_to(self, exit: Exit) -> Iterator[Route]:
        # Backwards and preferred leg first, as the YRs choose: a signal's first path is its preferred one.
        served: set[str] = set()
        waiting: list[tuple[Step, tuple[Turn, ...], dict[str, Lie]]] = [(exit.step, (), {})]
        while waiting:
            step, turns, lies = waiting.pop()
            if begin := self.plan.main_signal_into(step):
                yield Route(begin, exit, (Turn(step), *turns), begin.name not in served)
                served.add(begin.name)
            waiting += self._ways_back(step, turns, lies)

    def _ways_back(
        self, step: Step, turns: tuple[Turn, ...], lies: dict[str, Lie]
    ) -> Iterator[tuple[Step, tuple[Turn, ...], dict[str, Lie]]]:
        """A path made one step longer at its beginning, by the preferred leg last."""
        for earlier, turn in sorted(self.before(step), key=_is_preferred):
            needed = self._needs(turn)
            if all(lies.get(wissel, lie) is lie for wissel, lie in needed.items()):
                yield earlier, (turn, *turns), lies | needed

    def _needs(self, turn: Turn) -> dict[str, Lie]:
        needed = {eis.other: eis.other_lie for eis in self.plan.eisen(turn)}
        return needed | ({turn.wissel.wissel: turn.lie} if turn.wissel else {})

    def on_sight_only(self, route: Route) -> bool:
        return route.exit.wrong_line or any(not self.plan.track(turn.step).section for turn in route.turns)
