"""Puts a frame together for a plan."""

from collections.abc import Mapping, Sequence

from msgspec import Struct

from nxtableau.circuits.build import Interlocking
from nxtableau.frame import holding, locking, survey
from nxtableau.frame.bench import Bench
from nxtableau.frame.parts import (
    REVERSE,
    SEINHANDEL,
    WISSELHANDEL,
    WISSELSTRAATKRUKJE,
    Lock,
    Move,
    Vasthouding,
    Wisselstraat,
)
from nxtableau.names import Refused
from nxtableau.plan.graph import Plan
from nxtableau.relays.engine import Engine


class Frame(Struct, frozen=True):
    """Never changed once made: how its parts stand is in the engine."""

    interlocking: Interlocking
    straten: tuple[Wisselstraat, ...]
    groups: tuple[Vasthouding, ...]
    locks: Mapping[Move, Sequence[Lock]]

    def holding(self, move: Move, engine: Engine) -> list[Lock]:
        """All that stands in the way of a move."""
        return [lock for lock in self.locks.get(move, ()) if engine.conducts(lock.engaged)]

    def other_way(self, control: str, engine: Engine) -> Move:
        """The one move that a control can make from where it is."""
        rest, worked = self.interlocking.controls[control].positions
        return Move(control, rest if engine.is_up(control) else worked)

    def first_of(self, move: Move, engine: Engine) -> Move | None:
        """The move itself, or what has to come before it. None if only time or a train can free it."""
        tried = {move}
        while locks := self.holding(move, engine):
            if (remedy := locks[0].remedy) is None or remedy in tried:
                return None
            tried.add(move := remedy)
        return move

    def next_towards(self, straat: Wisselstraat, engine: Engine) -> Move | None:
        """What to work next to get its signal off."""
        control = f"{SEINHANDEL} {straat.signal}" if engine.is_up(straat.krukje) else straat.krukje
        return None if engine.is_up(control) else self.first_of(Move(control, REVERSE), engine)

    def group_of(self, name: str) -> Vasthouding | None:
        """The vasthouding that a control or part belongs with."""
        kind, _, element = name.partition(" ")
        if kind.startswith("sein"):
            return next((group for group in self.groups if element in group.signals), None)
        if kind == WISSELSTRAATKRUKJE:
            return next((g for g in self.groups if any(s.name == element for s in g.straten)), None)
        outside = kind.startswith(("wissel", "sectie", "druklat"))
        return next((group for group in self.groups if group.name == element and not outside), None)

    def is_free(self, wissel: str, engine: Engine) -> bool:
        return not self.holding(self.other_way(f"{WISSELHANDEL} {wissel}", engine), engine)


def build_frame(plan: Plan) -> Frame:
    """Raises Refused for a plan with equipment that a frame cannot work."""
    if found := survey.obstacles(plan):
        raise Refused(found[0][1])
    bench, straten = Bench(), survey.wisselstraten(plan)
    groups = survey.vasthoudingen(plan, straten)
    locking.fit(bench, plan, straten)
    for group in groups:
        holding.fit(bench, group)
    interlocking = Interlocking(bench.network, bench.controls, bulbs={}, at_panel=frozenset(), cvl=None)
    return Frame(interlocking, tuple(straten), tuple(groups), dict(bench.locks))
