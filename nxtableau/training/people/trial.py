"""The test of a wissel after its revision: IV (10) f and (13). Its outcome is what the wissel really does."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.plan.parts import Lie, Wissel
from nxtableau.training.people.fields import LIE_WORDS
from nxtableau.units import SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_ASKS = {DOWN: Lie.NORMAL, UP: Lie.REVERSE}
_MARGIN = 4 * SECOND


class Trial:
    """The wissel has to follow its key to both lies. `done` gets what was wrong, or nothing."""

    def __init__(self, box: "Box", wissel: Wissel, done: Callable[[str], None]) -> None:
        self._box = box
        self._wissel = wissel
        self._done = done
        self._key = f"wisselsleutel {wissel.name}"
        self._channel = f"trial {wissel.name}"
        self._asked: Lie | None = None
        self._lay = box.outside.machines[wissel.ends[0].name].lie
        self._reached: set[Lie] = set()
        self._ticket = 0
        box.clock.listen(self._channel, self._judge)
        box.watchers.append(self._watch)

    def stop(self) -> None:
        self._box.clock.cancel(self._ticket)
        self._box.watchers.remove(self._watch)

    def _watch(self) -> None:
        asked = _ASKS.get(self._box.desk.positions.get(self._key, ""))
        if len(self._reached) == len(Lie):
            return
        if asked and asked is not self._asked:
            self._asked = asked
            self._judge_after(self._box.plan.rules.wissel_time * len(self._wissel.ends) + _MARGIN)
        if self._asked and self._asked is not self._lay and not self._wrong(self._asked):
            self._lay = self._asked
            self._reached.add(self._asked)
            if len(self._reached) == len(Lie):
                self._judge_after(SECOND)

    def _judge_after(self, time: int) -> None:
        self._box.clock.cancel(self._ticket)
        self._ticket = self._box.clock.after(time, self._channel)

    def _judge(self, _: None) -> None:
        self._ticket = 0
        if len(self._reached) == len(Lie):
            self._done("")
        elif self._asked and (wrong := self._wrong(self._asked)):
            self._done(wrong)

    def _wrong(self, lie: Lie) -> str:
        box = self._box
        for end in self._wissel.ends:
            if box.outside.machines[end.name].lie is not lie:
                return f"wissel {end.name} komt niet in de stand {LIE_WORDS[lie]}"
            if box.engine.outputs.get(f"wisselstandwijzer {end.name}", lie.value) != lie.value:
                return f"de wisselstandwijzer van {end.name} wijst verkeerd"
        if not box.engine.is_up(f"{self._wissel.name} {lie.letter}KR"):
            return f"in de stand {LIE_WORDS[lie]} komt er geen controle"
        return ""
