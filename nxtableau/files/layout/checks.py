"""Mistakes that show only in the plan as a whole."""

import math
import re
from graphlib import CycleError

from nxtableau.circuits.build import build_interlocking
from nxtableau.files.layout.items import Item
from nxtableau.files.layout.overweg_checks import overweg_mistakes
from nxtableau.files.layout.stations import Mistakes, mixed_stations, unplaced_names
from nxtableau.files.layout.tracks import Drawing
from nxtableau.files.problems import Report
from nxtableau.names import Refused, key
from nxtableau.plan.geometry import point_text
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.plan.parts import EndKind, Lie, LineKind, Point, SignalKind, Step
from nxtableau.plan.routes import RouteMap
from nxtableau.relays.network import NetworkError

_MOST_HINTS = 50


def check_joints(report: Report, drawing: Drawing, junctions: list[Item], ends: set[Point | None]) -> None:
    junction_at: dict[Point | None, Item] = {}
    for item in junctions:
        if item.at and (first := junction_at.setdefault(item.at, item)) is not item:
            item.complain(
                f"is at the same point as {first.kind} {first.name}. Remove one, or use 'kind: engels'."
            )
    unnamed = {
        point: steps
        for point, steps in drawing.leaving.items()
        if point not in ends and point not in junction_at
    }
    loose = [point for point, steps in unnamed.items() if len(steps) == 1]
    for point in loose:
        others = [other for other in loose[:_MOST_HINTS] if other != point and math.dist(other, point) <= 2]
        hint = f" Should it meet the loose end at {point_text(others[0])}?" if others else ""
        report.add(
            drawing.tracks[unnamed[point][0].track].line,
            f"this track has a loose end at {point_text(point)}. "
            f"Continue it, put a wissel there, or name it under 'ends'.{hint}",
        )
    for point, steps in unnamed.items():
        if len(steps) > 2:
            report.add(
                drawing.tracks[steps[-1].track].line,
                f"{len(steps)} tracks meet at {point_text(point)} with nothing to join them. "
                f"Name that point under '{'wissels' if len(steps) == 3 else 'crossings'}'.",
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
        report.add(line, "this track is in a loop that no signal ends. Put one in, without 'doorkoppelen'.")
        return
    unplaced = list(unplaced_names(plan))
    for line, text in unplaced or mixed_stations(plan, route_map):
        report.add(line, text)
    for check in (_sections, _wissels, _signals, _blocks, overweg_mistakes):
        for line, text in check(plan, route_map):
            report.add(line, text)
    if not report.problems:
        try:
            build_interlocking(plan, PANEL_TYPES.get(plan.panel, PANEL_TYPES["begin-eindknop"]))
        except NetworkError as error:
            report.add(*_clash(plan, str(error)))
        except Refused as refusal:
            blamed = (s for s in plan.onderposten if str(refusal).startswith(f"onderpost {s.name}:"))
            report.add(next(blamed, plan.onderposten[-1]).line, str(refusal))


def _clash(plan: Plan, error: str) -> tuple[int, str]:
    """A relay's name is that of its element and a code. Sections come first: their names are the freest."""
    relay = error.partition("'")[2].removesuffix("'")
    kinds: dict[str, dict[str, int]] = {
        "section": {name: plan.tracks[indices[0]].line for name, indices in plan.sections.items()},
        "station": {station.name: station.line for station in plan.stations},
        "overweg": {name: each.line for name, each in plan.overwegen.items()},
        "grendel": {name: each.line for name, each in plan.grendels.items()},
        "crossing": {name: each.line for name, each in plan.crossings.items()},
        "shunting area": {name: each.line for name, each in plan.shunting_areas.items()},
        "end": {name: each.line for name, each in plan.ends.items()},
        "signal": {name: each.line for name, each in plan.signals.items()},
        "wissel": {name: each.ends[0].line for name, each in plan.wissels.items()},
    }
    owners = [
        (kind, name, line)
        for kind, lines in kinds.items()
        for name, line in lines.items()
        if relay.startswith(name) and re.fullmatch(r" .+|[PK]R", relay.removeprefix(name))
    ]
    if not owners:
        return 1, f"{error}. Rename the section, signal or wissel that this name comes from."
    kind, name, line = max(owners, key=lambda owner: len(owner[1]))
    return line, f"{kind} {name} needs a relay called '{relay}', but another has that name. Rename it."


def _sections(plan: Plan, route_map: RouteMap) -> Mistakes:
    for section, indices in plan.sections.items():
        first = plan.tracks[indices[0]]
        if apart := [index for index in indices if Step(index, True) not in route_map.eastbound]:
            remedy = "but the two tracks do not touch. Give this one a name of its own."
            yield (
                plan.tracks[apart[0]].line,
                f"section {section} is repeated from line {first.line}, {remedy}",
            )
        if mixed := [index for index in indices if plan.tracks[index].section != first.section]:
            yield (
                plan.tracks[mixed[0]].line,
                f"section {section} is 'indication only' in part. Say it on all or none.",
            )


def _wissels(plan: Plan, route_map: RouteMap) -> Mistakes:
    locked = {name for grendel in plan.grendels.values() for name in grendel.wissels}
    for name, end in plan.blades.items():
        for turn in plan.onward(plan.plain_track(end.normal)[-1]):
            other = turn.wissel
            if (
                other
                and other is not end
                and other.wissel == end.wissel
                and turn.lie is Lie.REVERSE
                and not turn.facing
            ):
                remedy = "Give both the same 'normal', or numbers of their own."
                yield (
                    other.line,
                    f"wissel {other.name} lies away from {name} whenever that leads to it. {remedy}",
                )
        for section in end.fouled_by:
            if section == end.section or plan.leg_towards(end, section) is None:
                yield (
                    end.line,
                    f"wissel {name} cannot be fouled by {section}. Name the next section along a leg.",
                )
        if end.section and name not in plan.wissel_ends and name not in locked:
            yield end.line, f"hand wissel {name} lies in track with detection. Lock it, under 'grendels'."


def _signals(plan: Plan, route_map: RouteMap) -> Mistakes:
    for name, signal in plan.signals.items():
        if signal.warning and not plan.announced_by(signal):
            yield (
                signal.line,
                f"warning signal {name} leads to no main signal on plain track. Move or turn it.",
            )
        line = [plan.track(step).section for step in route_map.announced.get(name, [])]
        if signal.vooraankondiging and (
            signal.vooraankondiging not in line or signal.vooraankondiging == line[-1]
        ):
            remedy = "Name a section on the line before an entry signal, further out than the nearest one."
            yield (
                signal.line,
                f"signal {name} cannot have its vooraankondiging on {signal.vooraankondiging}. {remedy}",
            )


def _blocks(plan: Plan, _route_map: RouteMap) -> Mistakes:
    protected: set[int] = set()
    for edge in plan.ends.values():
        if edge.protection is not LineKind.ONE_WAY:
            steps = plan.open_line(edge.step)
            protected |= {step.track for step in steps}
            if not plan.signal_after(steps[-1]) or not all(plan.track(step).section for step in steps):
                yield (
                    edge.line,
                    f"{edge.protection} needs sections all the way from end {edge.name} to an entry signal.",
                )
    claimed: dict[Step, str] = {}
    for name, signal in plan.main_signals.items():
        block = plan.block(signal) if signal.kind is SignalKind.BLOCK else []
        end = plan.end_after(block[-1]) if block else None
        against = [claimed[s.reversed] for s in block if s.reversed in claimed and s.track not in protected]
        claimed |= dict.fromkeys(block, name)
        if block and not (end or plan.signal_after(block[-1])):
            yield signal.line, f"block signal {name} has a wissel in its block. Make it 'kind: main'."
        elif not all(plan.track(step).section for step in block):
            yield (
                signal.line,
                f"block signal {name} has track without detection in its block. Give that a section.",
            )
        elif against or (end and end.kind is EndKind.ENTRY and end.protection is LineKind.ONE_WAY):
            remedy = "Turn it, or give the end of this line a 'line' that is protected both ways."
            yield signal.line, f"block signal {name} faces against the traffic on its line. {remedy}"
