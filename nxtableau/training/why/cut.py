"""Within one circuit: the fewest and likeliest contacts that must move to close it, or to open it."""

from collections.abc import Container
from typing import NamedTuple

from nxtableau.relays.contacts import Condition, Contact, Series
from nxtableau.training.why import overwegen
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Link
from nxtableau.training.why.study import Study

# Where one of several contacts will do, that nearest to a button or a track makes the shortest chain.
_NEARNESS = (("GLPR", 1), ("GZR", 1), ("TPR", 1), ("AXR", 2))
_ASKING = ("GLPR", "AXR", "LUPR", " DKR")
_FURTHER = 3
_OUT_OF_THE_WAY = 1000


class _Moves(NamedTuple):
    cost: int
    links: tuple[Link, ...]


_NOTHING = _Moves(0, ())


class Cut:
    """A move back to rest is a likely remedy, and so is one that the aim calls for if `aimed`.

    Breaking something is none, nor is moving one of the relays in `above`, which wait for this circuit.
    """

    def __init__(self, study: Study, aim: Aim, above: Container[str], *, close: bool, aimed: bool) -> None:
        self._study, self._aim, self._above = study, aim, above
        self._close, self._aimed = close, aimed
        self._wires: dict[str, _Moves | None] = {}

    def through(self, owner: str, circuit: Condition) -> list[Link] | None:
        """Empty if it already is as wanted, and None if it cannot become so."""
        moves = self._part(owner, circuit)
        return None if moves is None else list(moves.links)

    def _part(self, owner: str, part: Condition) -> _Moves | None:
        if isinstance(part, Contact):
            wire = part.source in self._study.network.wires
            return self._wire(part) if wire else self._contact(owner, part)
        if isinstance(part, Series) != self._close:
            ways = (self._part(owner, each) for each in part.parts)
            return min(filter(None, ways), key=lambda moves: moves.cost, default=None)
        found: list[_Moves] = []
        for each in part.parts:
            if (moves := self._part(owner, each)) is None:
                return None
            found.append(moves)
        links: dict[str, Link] = {}
        for link in (link for moves in found for link in moves.links):
            if link.broken or link.name not in links:
                links[link.name] = link
        return _Moves(sum(moves.cost for moves in found), tuple(links.values()))

    def _wire(self, contact: Contact) -> _Moves | None:
        name = contact.source
        as_wanted = self._study.engine.conducts(contact) == self._close
        # A wire that follows the wissels may conduct now, by a way that the route will not take.
        if as_wanted and not (self._aimed and self._close and self._aim.route):
            return _NOTHING
        if name not in self._wires:
            self._wires[name] = self._part(name, self._study.network.wires[name])
        return self._wires[name] or (_NOTHING if as_wanted else None)

    def _contact(self, owner: str, contact: Contact) -> _Moves | None:
        study, name, wanted = self._study, contact.source, contact.is_front == self._close
        against_aim = self._aim.fixed.get(name, wanted) != wanted
        broken = study.is_broken(owner, name)
        if against_aim and self._aimed:
            return None
        if broken:
            return _Moves(1, (study.link(name, owner, contact.is_front),)) if self._close else _NOTHING
        if study.engine.is_up(name) == wanted:
            return _NOTHING
        cost = None if against_aim or name in self._above else self._cost(name, wanted)
        return None if cost is None else _Moves(cost, (study.link(name, owner, contact.is_front),))

    def _cost(self, name: str, wanted: bool) -> int | None:
        study = self._study
        is_relay = name in study.network.relays
        asks = wanted and (name.endswith(_ASKING) if is_relay else name.startswith("wisselsleutel "))
        if (asks or name in study.lie_relays) and (name, wanted) not in self._aim.helps:
            return None  # nobody sets another route or throws another wissel to get this one
        if is_relay and study.engine.moves_at(name) is not None and not name.endswith("OOCR"):
            return 0
        if is_relay and self._aimed and self._aim.signal and overwegen.is_warning(study, name, wanted):
            return 0
        to_rest = study.at_rest[name] == wanted and name not in study.lie_relays
        if to_rest or (self._aimed and (name, wanted) in self._aim.helps):
            return next((cost for end, cost in _NEARNESS if name.endswith(end)), _FURTHER) if is_relay else 1
        if is_relay and self._aim.fixed.get(name) and not self._close:
            return None  # what is asked for cannot be what clears the way for it
        if is_relay or name in study.controls or name in study.blades:
            return _OUT_OF_THE_WAY
        return None
