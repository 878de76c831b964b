"""Runs a box from one relay change to the next."""

from nxtableau.training.box import Box
from nxtableau.units import SECOND, duration_text


def interval_text(ms: int, language: str) -> str:
    text = f"{ms} ms" if ms < 10 * SECOND else duration_text(ms)
    return text.replace(".", ",") if language == "nl" else text


def step_to_next_change(box: Box, longest: int) -> list[tuple[str, bool]]:
    """The relays that moved at that moment, with whether they picked; none if it takes over `longest`."""
    from nxtableau.cvl.faults import DISTURBANCE  # a plan without a line starts without its code

    moved: list[tuple[str, bool]] = []

    def note(relay: str, up: bool) -> None:
        if box.network.relays[relay].circuit != DISTURBANCE:
            moved.append((relay, up))

    end = box.now + longest
    box.engine.relay_listeners.append(note)
    while not moved and (due := box.clock.next_time) is not None and due <= end:
        box.clock.run_until(due)
    box.engine.relay_listeners.remove(note)
    return moved
