"""Works a shift from a list of steps as a person would, so that what is done counts among its deeds."""

from collections.abc import Sequence

from nxtableau.names import Refused
from nxtableau.training.actions import Action
from nxtableau.training.player import Failure, Player
from nxtableau.training.scenario import ScenarioStep
from nxtableau.training.shift import Shift


def work(shift: Shift, steps: Sequence[ScenarioStep], until: int | None = None) -> Failure | None:
    """Runs until that time, or else until the steps are done. It stops at the first step that fails."""
    box, clock = shift.box, shift.box.clock
    wanted: list[Action] = []
    player = Player(box, "by hand", steps, act=wanted.append)
    while not player.done and (time := clock.next_time) is not None and (until is None or time <= until):
        clock.run_until(time)
        while wanted:
            action = wanted.pop(0)
            try:
                box.act(action)
            except Refused as refusal:
                player.refuse(action, refusal)
                wanted.clear()
    player.stop()
    if until is not None and not player.failure:
        clock.run_until(until)
    return player.failure
