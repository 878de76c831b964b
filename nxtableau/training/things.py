"""The things whose state a scenario can expect or wait for."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from msgspec import Struct

from nxtableau.field.wissel_machine import OPEN
from nxtableau.plan.parts import Lie

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_COLOURS = ("red", "yellow", "white", "green")
LAMP_STATES = ("dark", *_COLOURS, *(f"{colour} flashing" for colour in _COLOURS))


class Thing(Struct, frozen=True):
    """`read` gives every state that holds now, the most telling one first."""

    states: tuple[str, ...]
    read: Callable[[], list[str]]


def box_things(box: "Box") -> Iterator[tuple[str, Thing]]:
    for name, output in box.network.outputs.items():
        states = LAMP_STATES if name in box.interlocking.bulbs else (output.rest, *output.states)
        yield name, Thing(states, partial(_output, box, name))
    for name in box.plan.blades:
        yield f"wissel {name}", Thing((*(lie.value for lie in Lie), OPEN), partial(_blades, box, name))
    for name in box.plan.sections:
        yield f"sectie {name}", Thing(("occupied", "clear"), partial(_section, box, name))
    for name, control in box.desk.controls.items():
        yield name, Thing((*control.positions, "marked", "unmarked"), partial(_control, box, name))
    for name in box.network.relays:
        yield f"relais {name}", Thing(("up", "down"), partial(_relay, box, name))


def _output(box: "Box", name: str) -> list[str]:
    return [box.engine.outputs[name]]


def _blades(box: "Box", name: str) -> list[str]:
    return [box.outside.machines[name].state]


def _section(box: "Box", name: str) -> list[str]:
    return ["occupied" if box.outside.sections[name].vehicles else "clear"]


def _control(box: "Box", name: str) -> list[str]:
    return [box.desk.positions[name], "marked" if name in box.desk.marked else "unmarked"]


def _relay(box: "Box", name: str) -> list[str]:
    return ["up" if box.engine.is_up(name) else "down"]
