"""The messages about an overweg, both ways: overweg book 1.3, 6.1 and 16.9."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from nxtableau.training.people.forms import Field, Form

if TYPE_CHECKING:
    from nxtableau.training.box import Box

BROKEN, STUCK, DARK = "een boom is afgebroken", "een boom blijft steken", "de lichten zijn gedoofd"
NO_YELLOW, STAYS_SHUT, WAS_OPEN = "de gele lichten zijn gedoofd", "hij blijft gesloten", "hij lag open"


def _ahead(box: "Box", party: str) -> list[str]:
    """The nearest first; of those that the driver has no lastgeving for."""
    driver = box.traffic.drivers.get(party.partition(" ")[2])
    if driver is None:
        return []
    roads = driver.lookout.roads
    ahead = (roads.get(turn.step) for turn in box.outside.road(driver.train.steps[-1]))
    return [road.name for road in ahead if road and road.name not in driver.orders.overwegen]


def named(fields: Mapping[str, str]) -> list[str]:
    """The overwegen of a lastgeving."""
    return [fields[name] for name in ("overweg", "ook") if name in fields]


OVERWEG = Field("overweg", lambda box: box.plan.overwegen, likely=_ahead)
MELDER = Field("storingsmelder", lambda box: box.plan.melders)
_OOK = Field("ook", lambda box: box.plan.overwegen, required=False)
_GEBREK = Field("gebrek", (STAYS_SHUT, WAS_OPEN, BROKEN, STUCK, DARK, NO_YELLOW))

LASTGEVING = Form(
    "lastgeving Aki/Ahob",
    "Lastgeving Aki/Ahob voor trein {nummer}: overweg {overweg}[ en {ook}]. Fluit, en nader stapvoets.",
    "Overweg {overweg}[ en {ook}]: fluiten en stapvoets.",
    (OVERWEG, _OOK),
)
PASS_ON = Form(
    LASTGEVING.name,
    "Geef elke trein naar mij een lastgeving Aki/Ahob voor overweg {overweg}[ en {ook}].",
    "Elke trein krijgt een lastgeving voor overweg {overweg}[ en {ook}].",
    (OVERWEG, _OOK),
)
STOP_PASSING_ON = Form(
    "lastgevingen staken",
    "Overweg {overweg} is weer in orde. U kunt de lastgevingen staken.",
    "Geen lastgevingen meer voor overweg {overweg}.",
    (OVERWEG,),
)
GUARD = Form(
    "overweg bewaken",
    "Overweg {overweg} is gestoord. Wilt u daar het wegverkeer regelen?",
    "Wij gaan naar overweg {overweg}, en bellen als wij er zijn.",
    (OVERWEG,),
)
STAND_DOWN = Form(
    "bewaking opheffen",
    "Overweg {overweg} is weer in orde. De bewaking is niet meer nodig.",
    "Wij vertrekken bij overweg {overweg}.",
    (OVERWEG,),
)
INSPECT = Form(
    "overweg onderzoeken",
    "Ga bij overweg {overweg} kijken of hij goed werkt.",
    "Ik ga naar overweg {overweg} en bel terug.",
    (OVERWEG,),
)

FAULTY = Form(
    "overweg gestoord",
    "Overweg {overweg} is niet in orde: {gebrek}.",
    "Overweg {overweg} gestoord, begrepen.",
    (OVERWEG, _GEBREK),
)
IN_ORDER = Form(
    "overweg in orde",
    "Aan overweg {overweg} is niets bijzonders te zien.",
    "Niets te zien aan overweg {overweg}, begrepen.",
    (OVERWEG,),
)
ON_GUARD = Form(
    "ter plaatse", "Wij staan bij overweg {overweg}.", "Overweg {overweg} bewaakt, begrepen.", (OVERWEG,)
)
