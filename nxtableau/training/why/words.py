"""Words that the sentences share."""

from nxtableau.plan.parts import Lie
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE, SECOND

LIES = {Lie.NORMAL: Text("normaal", "normal"), Lie.REVERSE: Text("omgelegd", "reverse")}
IN_LIE = {
    Lie.NORMAL: Text("in de normale stand", "normal"),
    Lie.REVERSE: Text("in de omgelegde stand", "reverse"),
}
POSITIONS = {
    "up": Text("omhoog", "up"),
    "down": Text("omlaag", "down"),
    "middle": Text("in de middenstand", "in the middle"),
    "pressed": Text("ingedrukt", "pressed in"),
    "pulled": Text("uitgetrokken", "pulled out"),
}
_COLOURS = {"red": "rood", "yellow": "geel", "green": "groen", "white": "wit"}


def position(name: str) -> Text:
    return POSITIONS.get(name, Text(f"op '{name}'", f"at '{name}'"))


def is_light(state: str) -> bool:
    return state.partition(" ")[0] in _COLOURS


def light(state: str) -> Text:
    """Such as `yellow flashing`."""
    colour, _, flashing = state.partition(" ")
    dutch = _COLOURS.get(colour, colour)
    return Text(f"{dutch} knipperlicht", f"flashing {colour}") if flashing else Text(dutch, colour)


def time_left(ms: int) -> Text:
    seconds = max(1, -(-ms // SECOND))
    amount = f"{seconds} s" if ms <= 5 * MINUTE else f"{-(-ms // MINUTE)} min"
    return Text(f"nog {amount}", f"{amount} to go")


def joined(first: Text, then: Text) -> Text:
    return Text("{first}: {then}").fill(first=first, then=then)
