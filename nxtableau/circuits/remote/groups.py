"""Derives an onderpost's part of the code table from the plan (CVL book 1.4, 2.1 and 4.1)."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct

from nxtableau.circuits.overweg import storingsmelder
from nxtableau.circuits.remote import names
from nxtableau.circuits.remote.split import Function
from nxtableau.circuits.wiring import Wiring
from nxtableau.cvl.table import (
    MOST_COMMAND_GROUPS,
    CommandGroup,
    Element,
    Kind,
    Onderpost,
    command_room,
    pack_indications,
)
from nxtableau.plan.parts import Lie, Signal
from nxtableau.plan.routes import MOST_ROUTES, Route
from nxtableau.plan.stations import Station


class Group(Struct, frozen=True):
    """What one seinteken commands."""

    name: str
    signals: tuple[Signal, ...] = ()
    wissels: tuple[str, ...] = ()
    functions: tuple[Function, ...] = ()


class _Claim(NamedTuple):
    """What a route takes, so that no other can have it."""

    tracks: frozenset[int]
    lies: frozenset[tuple[str, Lie]]

    def shuts_out(self, other: "_Claim") -> bool:
        return bool(self.tracks & other.tracks) or any((n, lie.other) in other.lies for n, lie in self.lies)


class Grouping:
    def __init__(self, w: Wiring) -> None:
        self._w = w

    @cached_property
    def _claims(self) -> dict[str, list[_Claim]]:
        """By signal. None at all for a plan with too many paths to list."""
        routes, claims = self._w.map.routes(), defaultdict(list)
        for route in routes if len(routes) < MOST_ROUTES else ():
            claims[route.begin.name].append(self._claim(route))
        return claims

    def groups(self, station: Station, functions: list[Function]) -> list[Group]:
        """More groups take more elements to choose from, which leaves less room in each."""
        most = 2
        while len(found := list(self._fill(station, functions, self._room(most)))) > most:
            if most >= MOST_COMMAND_GROUPS:
                break
            most *= 2
        return found

    def onderpost(self, station: Station, groups: list[Group]) -> Onderpost:
        commands = tuple(self._command_group(group, self._room(len(groups))) for group in groups)
        return Onderpost(station.name, commands, pack_indications(self._bundles(station)))

    def _room(self, groups: int) -> int:
        return command_room(len(self._w.plan.onderposten), groups)

    def _claim(self, route: Route) -> _Claim:
        lies = {(turn.wissel.wissel, turn.lie) for turn in route.turns if turn.wissel}
        lies |= {(eis.other, eis.other_lie) for turn in route.turns for eis in self._w.plan.eisen(turn)}
        return _Claim(frozenset(turn.step.track for turn in route.turns), frozenset(lies))

    def _never_together(self, one: Signal, other: Signal) -> bool:
        pairs = ((a, b) for a in self._claims[one.name] for b in self._claims[other.name])
        return any(self._claims.values()) and all(a.shuts_out(b) for a, b in pairs)

    def _wissels_behind(self, signal: Signal) -> set[str]:
        """Those in any of its routes, and those that these require."""
        steps, passed = [signal.step], set()
        for step in steps:
            turns = self._w.map.onward(step)
            steps += [turn.step for turn in turns if turn.step not in steps]
            passed |= {(turn.wissel.name, turn.lie) for turn in turns if turn.wissel}
        plan = self._w.plan
        required = {need.other for need in plan.requirements if (need.end, need.lie) in passed}
        return {plan.wissel_ends[end].wissel for end, _ in passed} | required

    def _joined(self, group: Group, signal: Signal) -> Group:
        plan, signals = self._w.plan, (*group.signals, signal)
        wissels = self._wissels_behind(signal).union(group.wissels)
        name = f"sein{'en' * (len(signals) > 1)} {', '.join(plan.short(s.name) for s in signals)}"
        return Group(name, signals, tuple(n for n in plan.wissels if n in wissels))

    def _fill(self, station: Station, functions: list[Function], room: int) -> Iterator[Group]:
        plan = self._w.plan
        groups: list[Group] = []
        for signal in (s for s in plan.worked_signals.values() if plan.station_of(s.name) is station):
            for place, group in enumerate(groups):
                joined = self._joined(group, signal)
                if len(self._elements(joined)) <= room and all(
                    self._never_together(signal, other) for other in group.signals
                ):
                    groups[place] = joined
                    break
            else:
                groups.append(self._joined(Group(""), signal))
        yield from groups

        routed = {n for group in groups for n in group.wissels}
        rest: list[str | Function] = [
            *(n for n in plan.wissels if plan.station_of(n) is station and n not in routed),
            *(f for f in functions if plan.station_of(f.relay) is station),
        ]
        for count, first in enumerate(range(0, len(rest), room), 1):
            part = rest[first : first + room]
            yield Group(
                f"diversen {count}" if len(rest) > room else "diversen",
                wissels=tuple(n for n in part if isinstance(n, str)),
                functions=tuple(f for f in part if isinstance(f, Function)),
            )

    def _elements(self, group: Group) -> tuple[Element, ...]:
        aspects = [names.GZXR] * bool(group.signals) + [names.LUZR] * any(s.automatic for s in group.signals)
        aspects += [names.STZR] * any(names.has_stop_button(self._w.plan, s) for s in group.signals)
        return (
            *(Element(names.wzr(n), Kind.WISSEL) for n in group.wissels),
            *(Element(function.relay) for function in group.functions),
            *(Element(name, Kind.ASPECT) for name in aspects),
            *(Element(names.gzr(self._w.plan, signal), Kind.SIGNAL) for signal in group.signals),
        )

    def _command_group(self, group: Group, room: int) -> CommandGroup:
        elements = self._elements(group)
        if len(elements) <= room:
            return CommandGroup(group.name, elements)
        first = min(room, len(group.wissels))
        second = CommandGroup(group.name, elements[first:])
        return CommandGroup(f"wissels bij {group.name}", elements[:first], (second,))

    def _bundles(self, station: Station) -> list[list[str]]:
        """The locking goes first: until that is known, the hoofdpost takes a wissel for free."""
        plan = self._w.plan
        wanted = [
            *([f"{n} NKR", f"{n} RKR", *(f"{e.name} LKR" for e in x.ends)] for n, x in plan.wissels.items()),
            *([f"{s} GKR", f"{s} DSTKR", f"{s} AAKR"] for s in plan.worked_signals),
            *([f"{section}KR"] for section in plan.sections),
            *map(storingsmelder.indications, plan.melders),
            *([name] for name in self._w.indications),
        ]
        left = {name for name in self._w.indications if plan.station_of(name) is station}
        bundles = []
        for bundle in wanted:
            bundles.append([name for name in bundle if name in left])
            left.difference_update(bundle)
        return bundles
