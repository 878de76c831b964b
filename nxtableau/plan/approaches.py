"""Where the aankondiging of each overweg begins, found by going back from the road (overweg book 1 to 4)."""

import math
from enum import StrEnum

from msgspec import Struct

from nxtableau.plan.graph import Plan
from nxtableau.plan.overwegen import BEFORE_BARRIERS, LEAST_OPENING, Overweg, OverwegKind, RoadTrack
from nxtableau.plan.parts import End, EndKind, LineKind, Signal, SignalKind, Step
from nxtableau.plan.routes import RouteMap
from nxtableau.plan.stretches import RATE, SLACK, Stretch, walk_back

DELAY_RELAY, FIRST_RELAY = 2.1, 0.2  # s: 3.1
MOST_DELAY_RELAYS = 20


class Working(StrEnum):
    """What tells a train that is coming from one that is going."""

    STATION = "station"
    ONE_WAY = "one way"
    LINKERSPOOR = "beveiligd linkerspoor"
    BALANS = "balansschakeling"


class Approach(Struct, frozen=True):
    """One direction of one track. `long` is the verlengde aankondiging of a guaranteed opening."""

    compass: str
    last: Stretch
    long: Stretch | None
    delay_relays: int

    @property
    def delay(self) -> float:
        return FIRST_RELAY + DELAY_RELAY * self.delay_relays if self.delay_relays else 0


class TrackApproaches(Struct, frozen=True):
    track: RoadTrack
    working: Working
    line: frozenset[int]  # the tracks of the open line that it lies on
    end: End | None  # of that line
    approaches: tuple[Approach, ...]


class Wait(Struct, frozen=True):
    """What a signal waits for with a train before it: chapter 5. `seconds` count from the XR's drop."""

    barriers: bool
    seconds: int
    in_all: int  # from the setting of the route, about


class Aankondiging(Struct, frozen=True):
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
    last = walk_back(plan, step, wanted - overweg.tolerance[0], line)
    delay_relays = 0
    if overweg.delay and any(plan.track(s.step).section != plan.track(step).section for s in last.all()):
        spare = min(stretch.seconds for stretch in last.beginnings()) - wanted - FIRST_RELAY
        delay_relays = min(MOST_DELAY_RELAYS, max(0, math.floor((spare + SLACK) / DELAY_RELAY)))
    long = None
    if overweg.guaranteed_opening:
        begins = max(wanted, min(s.seconds for s in last.beginnings()) - DELAY_RELAY * delay_relays)
        long = walk_back(plan, step, begins + LEAST_OPENING, line)
    return Approach(compass(plan, step), last, long, delay_relays)


def _waits(plan: Plan, overweg: Overweg, tracks: tuple[TrackApproaches, ...]) -> dict[str, Wait]:
    missing: dict[str, float] = {}
    first: dict[str, float] = {}
    for approach in (approach for track in tracks for approach in track.approaches):
        late = approach.delay + overweg.lead
        for stretch in approach.last.all():
            if signal := guard(plan, stretch):
                # The quickest is not a train at a stand, but one that is still rolling up as it clears.
                run = max(stretch.seconds, math.sqrt(stretch.metres / RATE))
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
