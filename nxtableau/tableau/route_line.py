"""The contacts that keep the dotted line to one path, in a section that has several (NX book 2.5).

Such a section has one bezetspoorlampje, and a route or a train locks all its wissels, also those beside it.
"""

from collections.abc import Callable, Mapping

from msgspec import Struct

from nxtableau.circuits.wiring import steered
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Lie, Step, Turn, WisselKind

IsUp = Callable[[str], bool]


class RouteLine:
    """`locks` has the ESR or WSR of each way into a section."""

    def __init__(self, plan: Plan, section: str, locks: Mapping[Step, str]) -> None:
        self._plan = plan
        self._tracks = set(plan.sections[section])
        steps = (Step(index, forward) for index in plan.sections[section] for forward in (True, False))
        self._ways_in = {
            step: locks.get(step)
            for step in steps
            if not any(earlier.track in self._tracks for earlier, _ in plan.before(step))
        }

    def lit_tracks(self, is_up: IsUp) -> set[int]:
        """The paths of the locked routes; without any, all that the wissels lie for."""
        locked = [step for step, lock in self._ways_in.items() if lock and not is_up(lock)]
        for ways_in in (locked, self._ways_in):
            if tracks := {index for step in ways_in for index in self._path(step, is_up)}:
                return tracks
        return self._tracks  # an occupied section must never look clear

    def _path(self, step: Step, is_up: IsUp) -> list[int]:
        """Nothing if a wissel on the way lies against it."""
        path: list[int] = []
        while step.track in self._tracks and step.track not in path:
            path.append(step.track)
            if not (turns := self._plan.onward(step)):
                break
            turn = next((turn for turn in turns if _lies_for(turn, is_up)), None)
            if turn is None:
                return []
            step = turn.step
        return path


def _lies_for(turn: Turn, is_up: IsUp) -> bool:
    if turn.wissel is None or turn.wissel.kind is WisselKind.HAND:
        return turn.lie is Lie.NORMAL
    return is_up(steered(turn.wissel.wissel, Lie.NORMAL).source) == (turn.lie is Lie.NORMAL)


class Gate(Struct, frozen=True):
    """In series with some dots: closed while their track is in the path, or their wissel is commanded."""

    line: RouteLine
    track: int
    command: str = ""

    def is_closed(self, is_up: IsUp) -> bool:
        return bool(self.command and is_up(self.command)) or self.track in self.line.lit_tracks(is_up)
