"""What a frame has to lock on a plan, and whether it can."""

from collections import Counter
from collections.abc import Iterator
from itertools import takewhile

from nxtableau.frame.parts import Vasthouding, Wisselstraat
from nxtableau.plan.frame import Holding
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import EndKind, LineKind, SignalKind, Step
from nxtableau.plan.routes import Route, RouteMap

MOST_STRATEN = 60
LONGEST_RAIL = 50  # m; a longer section is a track on which a train may come to a stand


def obstacles(plan: Plan) -> list[tuple[int, str]]:
    """Why a frame cannot work this plan, each reason with its line in the layout."""
    remedy = "Remove that, or choose an NX panel type."
    return [(line, f"a Siemens & Halske frame cannot work {what}. {remedy}") for line, what in _beyond(plan)]


def _beyond(plan: Plan) -> Iterator[tuple[int, str]]:
    if plan.onderposten or len(plan.stations) > 1:
        yield plan.stations[-1].line, "an onderpost or a second station"
    for name, grendel in plan.grendels.items():
        yield grendel.line, f"{'brug' if grendel.bridge else 'grendel'} {name}"
    for name, overweg in plan.overwegen.items():
        yield overweg.line, f"overweg {name}"
    for name, melder in plan.melders.items():
        yield melder.line, f"storingsmelder {name}"
    for name, area in plan.shunting_areas.items():
        yield area.line, f"shunting area {name}"
    for name, end in plan.ends.items():
        if end.protection is not LineKind.ONE_WAY:
            yield end.line, f"the {end.protection} at end {name}"
    for name, signal in plan.signals.items():
        if signal.kind is SignalKind.BLOCK:
            yield signal.line, f"block signal {name}"
    if len(RouteMap(plan).preferred_routes(MOST_STRATEN + 1)) > MOST_STRATEN:
        yield 1, f"more than {MOST_STRATEN} routes"


def wisselstraten(plan: Plan) -> list[Wisselstraat]:
    """One for each signal and exit. A frame has none to the wrong line."""
    routes = [route for route in RouteMap(plan).preferred_routes() if not route.exit.wrong_line]
    usual = Counter(_name(plan, route) for route in routes)
    taken: Counter[str] = Counter()
    found = []
    for route in routes:
        name = _name(plan, route)
        taken[name] += 1
        found.append(_straat(plan, route, f"{name}.{taken[name]}" if usual[name] > 1 else name))
    order = list(plan.signals)
    return sorted(found, key=lambda straat: (order.index(straat.signal), len(straat.name), straat.name))


def _name(plan: Plan, route: Route) -> str:
    tracks = [plan.track(turn.step) for turn in reversed(route.turns)]
    numbers = (t.platform or t.label.removeprefix("spoor ") * t.label.startswith("spoor ") for t in tracks)
    spoor = None if _leaves(route) else next(filter(None, numbers), None)
    return f"{route.begin.name}-{spoor or route.exit.name}"


def _leaves(route: Route) -> bool:
    return route.exit.line_to is not None and route.exit.line_to.kind is not EndKind.BUFFER


def _straat(plan: Plan, route: Route, name: str) -> Wisselstraat:
    lies = {}
    for turn in route.turns:
        if turn.wissel:
            lies[turn.wissel.wissel] = turn.lie
            lies |= {eis.other: eis.other_lie for eis in plan.eisen(turn)}
    steps = tuple(turn.step for turn in route.turns)
    last = max((place for place, turn in enumerate(route.turns) if turn.wissel), default=None)
    held = () if last is None else steps[:last] + _to_the_rail(plan, steps[last:])
    rail = plan.track(held[-1]).section if held else None
    line = route.exit.name if _leaves(route) else None
    return Wisselstraat(name, route.begin.name, lies, steps, rail, steps[: last or 0], held, line)


def _to_the_rail(plan: Plan, behind: tuple[Step, ...]) -> tuple[Step, ...]:
    """A short section straight behind the last wissel is the rail; else it ends that wissel's own section."""

    def run(steps: tuple[Step, ...]) -> tuple[Step, ...]:
        return tuple(takewhile(lambda s: plan.track(s).section == plan.track(steps[0]).section, steps))

    own = run(behind)
    following = run(behind[len(own) :])
    short = following and sum(plan.track(step).length for step in following) <= LONGEST_RAIL
    is_rail = short and plan.track(following[0]).section and len(own) + len(following) < len(behind)
    return own + following if is_rail else own


def in_conflict(plan: Plan, one: Wisselstraat, other: Wisselstraat) -> bool:
    """They share a track or a flat crossing, or the train of one would free the other."""
    if _runs_over(plan, one, other.rail) or _runs_over(plan, other, one.rail):
        return True
    return not _places(plan, one).isdisjoint(_places(plan, other))


def _runs_over(plan: Plan, straat: Wisselstraat, rail: str | None) -> bool:
    return rail is not None and any(plan.track(step).section == rail for step in straat.steps)


def _places(plan: Plan, straat: Wisselstraat) -> set[int | str]:
    tracks = {step.track for step in straat.steps}
    crossed = (
        name
        for name, crossing in plan.crossings.items()
        if any(leg.track in tracks for path in crossing.paths for leg in path)
    )
    return {*tracks, *crossed}


def vasthoudingen(plan: Plan, straten: list[Wisselstraat]) -> list[Vasthouding]:
    """One for each signal; signals that all lead to one line share theirs, which is named after it."""
    groups: dict[str, list[Wisselstraat]] = {}
    for straat in straten if plan.frame.holding is not Holding.NONE else ():
        alone = sum(other.signal == straat.signal for other in straten) == 1
        if straat.rail:
            groups.setdefault(straat.line if alone and straat.line else straat.signal, []).append(straat)
    return [Vasthouding(name, _method(plan, group), tuple(group)) for name, group in groups.items()]


def _method(plan: Plan, straten: list[Wisselstraat]) -> Holding:
    """A second post sees trains come in; those that leave free their own wisselstraat."""
    departs = any(straat.line for straat in straten)
    return Holding.KRUKJE if plan.frame.holding is Holding.SECOND_POST and departs else plan.frame.holding
