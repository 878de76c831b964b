"""Where the aankondiging of each overweg begins, found by going back from the road (overweg book 1 to 4)."""

import math
from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum

from attrs import frozen

from nxtableau.plan.graph import Plan
from nxtableau.plan.overwegen import BEFORE_BARRIERS, LEAST_OPENING, Overweg, OverwegKind, RoadTrack
from nxtableau.plan.parts import End, EndKind, LineKind, Signal, SignalKind, Step, Turn
from nxtableau.plan.routes import RouteMap, as_routed, is_routable

DELAY_RELAY, FIRST_RELAY = 2.1, 0.2  # s: 3.1
MOST_DELAY_RELAYS = 20
_RATE = 0.6  # m/s², at which a train brakes and gathers speed
_ALIKE = 2  # s; paths that differ by less share their contacts
_SLACK = 0.01  # s, so that a length rounded to the metre will do


class Working(StrEnum):
    """What tells a train that is coming from one that is going."""

    STATION = "station"
    ONE_WAY = "one way"
    LINKERSPOOR = "beveiligd linkerspoor"
    BALANS = "balansschakeling"


@frozen(eq=False)
class Stretch:
    """A step of an aankondiging. The fastest train takes `seconds` from its beginning to the road."""

    step: Step
    seconds: float
    metres: float
    guarded: bool  # a signal with a button stands between it and the road
    before: tuple[tuple[Turn, "Stretch"], ...]
    cut_short: bool  # the plan or its detection ends here too soon

    def all(self) -> list["Stretch"]:
        """This one and those behind it, each after all that lie before it."""
        found: dict[Stretch, None] = {}

        def visit(stretch: Stretch) -> None:
            for _, earlier in stretch.before:
                if earlier not in found:
                    visit(earlier)
            found[stretch] = None

        visit(self)
        return list(found)

    def beginnings(self) -> list["Stretch"]:
        return [stretch for stretch in self.all() if not stretch.before]


@frozen
class Approach:
    """One direction of one track. `long` is the verlengde aankondiging of a guaranteed opening."""

    compass: str
    last: Stretch
    long: Stretch | None
    delay_relays: int

    @property
    def delay(self) -> float:
        return FIRST_RELAY + DELAY_RELAY * self.delay_relays if self.delay_relays else 0


@frozen
class TrackApproaches:
    track: RoadTrack
    working: Working
    line: frozenset[int]  # the tracks of the open line that it lies on
    end: End | None  # of that line
    approaches: tuple[Approach, ...]


@frozen
class Wait:
    """What a signal waits for with a train before it: chapter 5. `seconds` count from the XR's drop."""

    barriers: bool
    seconds: int
    in_all: int  # from the setting of the route, about


@frozen
class Aankondiging:
    overweg: Overweg
    tracks: tuple[TrackApproaches, ...]
    waits: dict[str, Wait]  # by signal

    def sections(self, plan: Plan) -> set[str]:
        steps = (s.step for track in self.tracks for a in track.approaches for s in a.last.all())
        return {section for step in steps if (section := plan.track(step).section)}


def aankondigingen(routes: RouteMap) -> dict[str, Aankondiging]:
    """Of every overweg but a Haki, which has none."""
    found = {}
    for name, overweg in routes.plan.overwegen.items():
        if overweg.kind is not OverwegKind.HAKI:
            tracks = tuple(_track_approaches(routes, overweg, track) for track in overweg.tracks)
            found[name] = Aankondiging(overweg, tracks, _waits(routes.plan, overweg, tracks))
    return found


def reporting_minutes(plan: Plan, found: dict[str, Aankondiging]) -> dict[str, int]:
    """The time of each XKTER. Those on one line that share a section report in turn, Ahobs first: 6.3."""
    minutes = dict.fromkeys(found, 5)
    for melder in plan.melders.values():
        earlier: dict[str, set[str]] = {}
        for name in sorted(
            melder.overwegen.values(), key=lambda x: plan.overwegen[x].kind is not OverwegKind.AHOB
        ):
            own = found[name].sections(plan)
            minutes[name] = max((minutes[x] + 1 for x, other in earlier.items() if own & other), default=5)
            earlier[name] = own
    return minutes


def compass(plan: Plan, step: Step) -> str:
    """The direction of travel at the end of a step, with north at the top of the panel."""
    (x0, y0), (x1, y1) = plan.shape(step)[-2:]
    return "E" if x1 > x0 else "W" if x1 < x0 else "S" if y1 > y0 else "N"


def guard(plan: Plan, stretch: Stretch) -> Signal | None:
    """The signal at its beginning that can keep a train behind it from being announced."""
    signal = plan.main_signal_into(stretch.step)
    halts = (buttons.halt for buttons in plan.stop_buttons.values())
    return signal if signal and stretch.before and (signal.worked or signal.name in halts) else None


def _track_approaches(routes: RouteMap, overweg: Overweg, track: RoadTrack) -> TrackApproaches:
    plan = routes.plan
    sides = [_up_to_station(plan, step) for step in track.steps]
    ends = [end for side in sides if (end := plan.end_after(side[-1])) and end.kind is not EndKind.BUFFER]
    line = frozenset(step.track for side in sides for step in side)
    towards = [step.reversed for step in track.steps]
    end = max(ends, key=lambda each: each.protection is not LineKind.ONE_WAY, default=None)
    if not (ends or _block_signals(plan, line) or _joins_stations(plan, sides)):
        working, line = Working.STATION, frozenset()
    elif end and end.protection is LineKind.LINKERSPOOR:
        working = Working.LINKERSPOOR
    else:
        ways = zip(sides, sides[::-1], strict=True)
        towards = [behind[0].reversed for behind, ahead in ways if _is_run(routes, behind, ahead)]
        working = Working.BALANS if len(towards) == 2 else Working.ONE_WAY
    approaches = (_approach(plan, overweg, step, line) for step in towards)
    return TrackApproaches(track, working, line, end, tuple(sorted(approaches, key=lambda a: a.compass)))


def _up_to_station(plan: Plan, start: Step) -> list[Step]:
    """Away from the road, up to a wissel or a signal with a button, whichever way that faces."""
    steps = plan.open_line(start)
    return next((steps[: n + 1] for n, step in enumerate(steps) if _worked_signal_at(plan, step)), steps)


def _worked_signal_at(plan: Plan, step: Step) -> Signal | None:
    """At the end of this step, facing either way."""
    signals = (plan.signal_after(step), plan.main_signal_into(step.reversed))
    return next((signal for signal in signals if signal and signal.worked), None)


def _block_signals(plan: Plan, line: frozenset[int]) -> list[Signal]:
    return [s for s in plan.signals.values() if s.kind is SignalKind.BLOCK and s.step.track in line]


def _joins_stations(plan: Plan, sides: list[list[Step]]) -> bool:
    bounds = (
        _worked_signal_at(plan, side[-1]) or turn.wissel
        for side in sides
        for turn in plan.onward(side[-1])[:1]
    )
    return len({plan.station_of(bound.name) for bound in bounds if bound}) > 1


def _is_run(routes: RouteMap, behind: list[Step], ahead: list[Step]) -> bool:
    """Whether trains are signalled this way, as they are not on verkeerd spoor."""
    plan = routes.plan
    origin, goal = plan.end_after(behind[-1]), plan.end_after(ahead[-1])
    if origin or goal:
        return not ((origin and origin.kind is EndKind.EXIT) or (goal and goal.kind is EndKind.ENTRY))
    return routes.covers(ahead[0]) or any(plan.main_signal_into(step.reversed) for step in behind)


def _approach(plan: Plan, overweg: Overweg, step: Step, line: frozenset[int]) -> Approach:
    wanted = overweg.normtijd + overweg.lead
    last = _Walk(plan, wanted - overweg.tolerance[0], line).back(step)
    delay_relays = 0
    if overweg.delay and any(plan.track(s.step).section != plan.track(step).section for s in last.all()):
        spare = min(stretch.seconds for stretch in last.beginnings()) - wanted - FIRST_RELAY
        delay_relays = min(MOST_DELAY_RELAYS, max(0, math.floor((spare + _SLACK) / DELAY_RELAY)))
    long = None
    if overweg.guaranteed_opening:
        begins = max(wanted, min(s.seconds for s in last.beginnings()) - DELAY_RELAY * delay_relays)
        long = _Walk(plan, begins + LEAST_OPENING, line).back(step)
    return Approach(compass(plan, step), last, long, delay_relays)


class _Walk:
    """Takes in whole sections until a train needs `wanted` seconds, so a slow path ends sooner: 4.3 c."""

    def __init__(self, plan: Plan, wanted: float, line: frozenset[int]) -> None:
        self._plan = plan
        self._wanted = wanted - _SLACK
        self._line = line
        self._done: defaultdict[tuple[Step, bool], list[tuple[float, float, Stretch]]] = defaultdict(list)

    def back(
        self, step: Step, after: float = 0, metres: float = 0, speed: float = math.inf, guarded: bool = False
    ) -> Stretch:
        """`after` and `metres` are left at the end of the step, which is passed at `speed` at most."""
        plan, track = self._plan, self._plan.track(step)
        speed = min(speed, track.speed / 3.6)
        for other_after, other_speed, stretch in self._done[step, guarded]:
            if 0 <= after - other_after < _ALIKE and speed <= other_speed:
                return stretch
        seconds, entry_speed = _fastest(track.length, track.speed / 3.6, speed)
        seconds, metres = after + seconds, metres + track.length
        signal = plan.main_signal_into(step)
        behind_guard = guarded or bool(signal and signal.worked)
        end = plan.end_after(step.reversed)
        before, short = [], seconds < self._wanted
        cut_short = short and end is not None and end.kind is not EndKind.BUFFER
        for earlier, turn in self._ways(step):
            section = plan.track(earlier).section
            if short and not section and not signal and (guarded or earlier.track in self._line):
                cut_short |= not guarded
            elif short or (section and section == track.section):
                before.append((turn, self.back(earlier, seconds, metres, entry_speed, behind_guard)))
        stretch = Stretch(step, seconds, metres, guarded, tuple(before), cut_short)
        self._done[step, guarded].append((after, speed, stretch))
        return stretch

    def _ways(self, step: Step) -> Iterator[tuple[Step, Turn]]:
        return ((earlier, as_routed(turn)) for earlier, turn in self._plan.before(step) if is_routable(turn))


def _fastest(length: float, limit: float, at_the_end: float) -> tuple[float, float]:
    """The least time over a track for a train that has to brake to this speed, and its speed on entering."""
    entry = min(limit, math.sqrt(at_the_end**2 + 2 * _RATE * length))
    braking = (entry**2 - at_the_end**2) / (2 * _RATE)
    return (entry - at_the_end) / _RATE + (length - braking) / entry, entry


def _waits(plan: Plan, overweg: Overweg, tracks: tuple[TrackApproaches, ...]) -> dict[str, Wait]:
    missing: dict[str, float] = {}
    first: dict[str, float] = {}
    for approach in (approach for track in tracks for approach in track.approaches):
        late = approach.delay + overweg.lead
        for stretch in approach.last.all():
            if signal := guard(plan, stretch):
                # The quickest is not a train at a stand, but one that is still rolling up as it clears.
                run = max(stretch.seconds, math.sqrt(stretch.metres / _RATE))
                if run < overweg.normtijd + late or not stretch.guarded:
                    missing[signal.name] = max(missing.get(signal.name, 0), overweg.normtijd - run)
                    first[signal.name] = max(first.get(signal.name, 0), late)
    return {name: _wait(overweg, seconds, first[name]) for name, seconds in missing.items()}


def _wait(overweg: Overweg, missing: float, late: float) -> Wait:
    seconds = max(BEFORE_BARRIERS, math.ceil(missing))
    if not (overweg.steller and overweg.signals_wait_for_barriers):
        return Wait(False, seconds, math.ceil(late + seconds))
    down = BEFORE_BARRIERS + overweg.steller.closing
    # The XCR picks a little before the barriers lie still.
    return Wait(True, seconds if seconds > down - 2 else 0, math.ceil(late + max(down, seconds)))
