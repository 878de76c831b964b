"""Mistakes that show only in the plan as a whole."""

import math
from graphlib import CycleError

from nxtableau.circuits.build import build_interlocking
from nxtableau.files.layout_equipment import Item
from nxtableau.files.layout_tracks import Drawing
from nxtableau.files.problems import Report
from nxtableau.names import key
from nxtableau.plan.geometry import point_text
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.plan.parts import Lie, Point, Step
from nxtableau.plan.routes import RouteMap
from nxtableau.relays.network import NetworkError

_MOST_HINTS = 50


def check_joints(report: Report, drawing: Drawing, wissels: list[Item], ends: list[Item]) -> None:
    wissel_at: dict[Point | None, Item] = {}
    for item in wissels:
        if item.at and wissel_at.setdefault(item.at, item) is not item:
            item.complain(f"is at the same point as wissel {wissel_at[item.at].name}. Remove one.")
    named = {item.at for item in (*wissels, *ends)}
    loose = [point for point, steps in drawing.leaving.items() if len(steps) == 1 and point not in named]
    for point in loose:
        others = [other for other in loose[:_MOST_HINTS] if other != point and math.dist(other, point) <= 2]
        hint = f" Should it meet the loose end at {point_text(others[0])}?" if others else ""
        report.add(
            drawing.tracks[drawing.leaving[point][0].track].line,
            f"this track has a loose end at {point_text(point)}. "
            f"Continue it, put a wissel there, or name it under 'ends'.{hint}",
        )
    for point, steps in drawing.leaving.items():
        if len(steps) > 2 and point not in wissel_at:
            report.add(
                drawing.tracks[steps[-1].track].line,
                f"{len(steps)} tracks meet at {point_text(point)} without a wissel. Add one under 'wissels'.",
            )


def check_names(signals: list[Item], ends: list[Item]) -> None:
    taken = {key(signal.name): signal for signal in signals}
    for end in ends:
        if clash := taken.get(key(end.name)):
            end.complain(f"repeats the name of the signal on line {clash.source.line}. Rename one.")


def check_plan(report: Report, plan: Plan) -> None:
    """For a plan whose parts all fit."""
    try:
        route_map = RouteMap(plan)
    except CycleError as cycle:
        line = min(plan.track(step).line for step in cycle.args[1])
        report.add(line, "this track is part of a loop with no signal in it. Put a signal in the loop.")
        return
    for section, tracks in plan.sections.items():
        apart = [index for index in tracks if Step(index, True) not in route_map.eastbound]
        if apart:
            report.add(
                plan.tracks[apart[0]].line,
                f"section {section} is repeated from line {plan.tracks[tracks[0]].line}, "
                "but the two tracks do not touch. Give this one a name of its own.",
            )
    _check_couplings(report, plan)
    for signal in plan.signals.values():
        if signal.warning and not plan.announced_by(signal):
            report.add(
                signal.line,
                f"warning signal {signal.name} leads to no main signal on plain track. Move or turn it.",
            )
        approach = [plan.track(step).section for step in route_map.announced.get(signal.name, [])]
        if signal.vooraankondiging and signal.vooraankondiging not in approach[:-1]:
            report.add(
                signal.line,
                f"signal {signal.name} cannot have its vooraankondiging on {signal.vooraankondiging}. "
                "Name a section on the line before an entry signal, further out than the nearest one.",
            )
    if not report.problems:
        try:
            build_interlocking(plan, PANEL_TYPES[plan.panel])
        except NetworkError as error:
            report.add(1, f"{error}. Rename the section, signal or wissel that this name comes from.")


def _check_couplings(report: Report, plan: Plan) -> None:
    for end in plan.wissel_ends.values():
        for turn in plan.onward(plan.plain_track(end.normal)[-1]):
            other = turn.wissel
            if (
                other
                and other is not end
                and other.wissel == end.wissel
                and not turn.facing
                and turn.lie is Lie.REVERSE
            ):
                report.add(
                    other.line,
                    f"wissel {other.name} lies away from {end.name} whenever that leads to it. "
                    "Give both the same 'normal', or numbers of their own.",
                )
