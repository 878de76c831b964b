"""What somebody at an overweg can see to be wrong with it."""

from typing import TYPE_CHECKING

from nxtableau.field.overweg import Installation
from nxtableau.plan.overwegen import OverwegKind
from nxtableau.training.people import overweg_forms as forms
from nxtableau.training.people.forms import Message

if TYPE_CHECKING:
    from nxtableau.training.box import Box


def damage(road: Installation) -> str:
    """What shows at a glance, also from a train. Empty if nothing does."""
    kind, working = road.overweg.kind, road.warning_since is not None
    if any(barrier.broken for barrier in road.barriers):
        return forms.BROKEN
    if road.lights == "dark" and (kind is OverwegKind.AKI or (kind is OverwegKind.AHOB and working)):
        return forms.DARK
    if working and any(barrier.stuck and not barrier.closes_the_road for barrier in road.barriers):
        return forms.STUCK
    return forms.NO_YELLOW if working and road.yellow_failed else ""


def sections_of(box: "Box", name: str) -> set[str]:
    """Its middensecties and its aankondiging."""
    aankondiging = box.interlocking.aankondigingen.get(name)
    sections = {track.section for track in box.plan.overwegen[name].tracks}
    return sections | (aankondiging.sections(box.plan) if aankondiging else set())


def findings(box: "Box", party: str, name: str) -> Message:
    """Of one who stands there, and so also sees that it warns with no train about."""
    road = box.outside.overwegen[name]
    opening = any(barrier.speed > 0 for barrier in road.barriers)
    train_near = any(box.outside.sections[section].vehicles for section in sections_of(box, name))
    for_nothing = road.warning_since is not None and not (opening or train_near)
    if gebrek := damage(road) or forms.STAYS_SHUT * for_nothing:
        return forms.FAULTY.message(party, overweg=name, gebrek=gebrek)
    return forms.IN_ORDER.message(party, overweg=name)
