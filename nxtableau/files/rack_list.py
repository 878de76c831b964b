"""The racks as text."""

from nxtableau.circuits.glossary import describe
from nxtableau.names import Refused
from nxtableau.training.box import Box
from nxtableau.training.relayroom import racks


def racks_as_text(box: Box, typed: str, language: str) -> str:
    """Raises Refused if no relay fits what was typed."""
    units = racks.search(racks.units(box.plan, box.network), box.network, typed, language)
    if not units:
        raise Refused(f"no relay fits '{typed}'. Try a unit, such as 'sein 4', or a kind, such as BGZR.")
    states = ("af", "op") if language == "nl" else ("down", "up")
    lines = []
    for unit in units:
        width = max(map(len, unit.relays))
        lines.append(unit.title)
        for name in unit.relays:
            full_name = describe(box.network.relays[name]).name(language)
            lines.append(f"  {name:{width}}  {states[box.engine.is_up(name)]:4}  {full_name}")
    return "\n".join([*lines, ""])
