"""Which routes need STOP or DOOR, and the blocks through which STOP follows its train to a halt."""

from nxtableau.plan.overwegen import StopButtons
from nxtableau.plan.parts import Signal, Step
from nxtableau.plan.routes import Exit, RouteMap


def blocks_to_halt(routes: RouteMap, halt: str) -> tuple[Exit | None, list[Signal]]:
    """The end of the routes onto the halt's line, and the block signals from there up to the halt's own."""
    plan = routes.plan
    for exit in routes.exits.values():
        if isinstance(exit.target, Signal) and not exit.target.worked:
            signals = list(filter(None, map(plan.main_signal_into, plan.open_line(exit.target.step))))
            if plan.signals[halt] in signals:
                return exit, signals[: signals.index(plan.signals[halt])]
    return None, []


def exits_needing_buttons(routes: RouteMap, buttons: StopButtons, signal: str) -> list[Exit]:
    """Those beyond the overweg, or at a signal before it; for a halt, the one on its line."""
    plan = routes.plan
    reached = _ahead(routes, [plan.signals[signal].step])
    if buttons.halt:
        exit = blocks_to_halt(routes, buttons.halt)[0]
        return [exit] if exit and exit.step in reached else []
    road = {step for track in plan.overwegen[buttons.overweg].tracks for step in track.steps}
    beyond = _ahead(routes, [step for step in reached if step in road])
    exits = [routes.exits[step] for step in reached if step in routes.exits]
    return [exit for exit in exits if exit.step in beyond or road.intersection(plan.open_line(exit.step))]


def _ahead(routes: RouteMap, steps: list[Step]) -> dict[Step, None]:
    found = dict.fromkeys(steps)
    for step in steps:
        fresh = [turn.step for turn in routes.onward(step) if turn.step not in found]
        found |= dict.fromkeys(fresh)
        steps += fresh
    return found
