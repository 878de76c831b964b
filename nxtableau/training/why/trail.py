"""Follows contacts from circuit to circuit, until each trail ends at something that can be named."""

from collections import deque
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from nxtableau.plan import terminals
from nxtableau.plan.parts import Lie
from nxtableau.relays.contacts import Condition
from nxtableau.training.why import line, overwegen
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Cause, Chain, Link
from nxtableau.training.why.cut import Cut
from nxtableau.training.why.study import Study


class End(Enum):
    INPUT = auto()
    SIGNAL = auto()  # another signal, which has reasons of its own
    MOVING = auto()
    STUCK = auto()
    BROKEN = auto()
    TOLD = auto()  # by the CVL line or an overweg
    NO_WAY = auto()  # nothing that anyone would do moves the last relay


class Trail(NamedTuple):
    chain: Chain
    end: End
    told: Cause | None = None


class Walk:
    """Each relay is gone through once, so contacts that are open for the same reason give one trail."""

    def __init__(self, study: Study, aim: Aim) -> None:
        self._study, self._aim = study, aim
        self._seen: set[str] = set()

    def from_relay(self, name: str) -> list[Trail]:
        """Why it does not move."""
        return list(self._follow((self._study.link(name),)))

    def from_circuit(self, owner: str, circuit: Condition, *, close: bool) -> list[Trail]:
        links = Cut(self._study, self._aim, (), close=close, aimed=True).through(owner, circuit) or []
        return [trail for link in self._supply(links) or links for trail in self._follow((link,))]

    def _follow(self, chain: Chain) -> Iterator[Trail]:
        study, link = self._study, chain[-1]
        if link.broken or not link.is_relay:
            yield Trail(chain, End.BROKEN if link.broken else End.INPUT)
        elif self._aim.signal and overwegen.holds(study, link) and not study.engine.is_stuck(link.name):
            if cause := overwegen.holding(study, link, self._aim.signal):
                yield Trail((*chain, *cause.chain), End.TOLD, cause)
        elif study.time_left(link.name) is not None:
            yield Trail(chain, End.MOVING)
        elif cause := overwegen.by_button(study, link):
            yield Trail(chain, End.TOLD, cause)
        elif self._is_other_signal(link):
            yield Trail(chain, End.STUCK if self._coil(chain) == [] else End.SIGNAL)
        elif link.name not in self._seen:
            self._seen.add(link.name)
            yield from self._go_through(chain)

    def _go_through(self, chain: Chain) -> Iterator[Trail]:
        links = self._coil(chain)
        if links == []:
            yield Trail(chain, End.STUCK)
            return
        if supply := self._supply(links or []):
            links = supply
        elif line.works(self._study, chain[-1]):
            beyond = line.across(self._study, chain[-1], self._cut(chain), self._aim.signal)
            if isinstance(beyond, Cause):
                yield Trail((*chain, *beyond.chain), End.TOLD, beyond)
                return
            links = beyond
        elif links:
            links = self._in_turn(chain[-1], links)
        if links is None:
            yield self._out_of_turn(chain) or Trail(chain, End.NO_WAY)
        for link in links or ():
            yield from self._follow((*chain, link))

    def _out_of_turn(self, chain: Chain) -> Trail | None:
        """A route is in its own way if one of its relays has moved without its coil: NX book 4.2.12."""
        study, helps = self._study, self._aim.helps
        waiting, seen = deque([chain]), {link.name for link in chain}
        while waiting and self._aim.route:
            last = (path := waiting.popleft())[-1]
            if not last.is_relay or (last.name, last.up) not in helps:
                continue
            if study.engine.is_stuck(last.name) and self._coil(path) == []:
                return Trail(path, End.STUCK)
            for owner, contact in study.network.contacts_feeding(last.name):
                if contact.source not in study.network.relays:
                    continue
                link = study.link(contact.source, owner, contact.is_front)
                if link.closed == last.up and link.name not in seen:
                    seen.add(link.name)
                    waiting.append((*path, link))
        return None

    def _cut(self, chain: Chain) -> Cut:
        link = chain[-1]
        aimed = (link.name, not link.up) in self._aim.helps
        return Cut(self._study, self._aim, {each.name for each in chain}, close=not link.up, aimed=aimed)

    def _coil(self, chain: Chain) -> list[Link] | None:
        name = chain[-1].name
        return self._cut(chain).through(name, self._study.network.relays[name].coil)

    def _supply(self, links: list[Link]) -> list[Link]:
        """Without that, the other contacts say nothing."""
        return [link for link in links if link.name in self._study.supplies and not link.up][:1]

    def _is_other_signal(self, link: Link) -> bool:
        study, s = self._study, link.element
        if s == self._aim.signal or s not in study.plan.signals:
            return False
        if link.name in study.gzrs:
            return link.up and study.up(f"{s} VTR")
        return link.code in (("GLPR", "CGLPR") if link.up else ("HR", "DR"))

    def _in_turn(self, link: Link, links: list[Link]) -> list[Link]:
        """Where things go one after another, only the step that is due is a cause.

        A route comes free once its signal is at stop. A wissel is steered, then runs, then is detected.
        """
        if link.code == "ASR":
            return [each for each in links if each.code in ("HR", "GR")] or links
        if link.up or self._study.circuit_of(link) != "wisselsturing":
            return links
        if link.code.endswith("WCR"):
            return sorted(links, key=lambda each: not each.code.endswith("WZPR"))[:1]
        if link.code.endswith("WPR"):
            return self._motor(links[0]) or links[:1]
        if link.code.endswith("WZR"):
            # It can be steered only from a lie in which it is detected, and that is the other one.
            other = f"{link.element} {'R' if link.code[0] == 'N' else 'N'}WPR"
            return [self._study.link(other, link.name) if e.code.endswith("WPR") else e for e in links]
        return links

    def _motor(self, detection: Link) -> list[Link]:
        """What keeps the current from a machine that should be running."""
        study = self._study
        end, lie = study.blades.get(detection.name, (None, Lie.NORMAL))
        if end is None or not study.up(f"{end.wissel} LSR"):
            return []
        motor = terminals.motor(end.name)
        feed = study.network.outputs[motor].states[lie.value]
        links = Cut(study, Aim(), (), close=True, aimed=False).through(motor, feed) or []
        return self._supply(links) or [link for link in links if link.code == "LR" or link.broken]
