"""The fields that the forms share, each with the choices that a box offers."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from nxtableau.field.driver import Driver
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import EndKind, Lie, Wissel
from nxtableau.training.people.forms import Field

if TYPE_CHECKING:
    from nxtableau.training.box import Box

LIE_WORDS = {Lie.NORMAL: "normaal", Lie.REVERSE: "omgelegd"}
LIES = {word: lie for lie, word in LIE_WORDS.items()}
ZERO = "0"
NO_ACTION = "geen handeling"
IN_SERVICE, OUT_OF_SERVICE = "in dienst", "buiten dienst"
_ENGLISH = {lie.value: word for lie, word in LIE_WORDS.items()}


def side(wissel: Wissel, lie: Lie) -> str:
    """`links` or `rechts`. The letter at the key is that of the reverse lie."""
    return "links" if (wissel.letter == "L") == (lie is Lie.REVERSE) else "rechts"


def named_tracks(plan: Plan) -> dict[str, list[str]]:
    """The sections of each track that has a number or a label, and each section by itself."""
    tracks: dict[str, list[str]] = {}
    for track in plan.tracks:
        if name := track.label.removeprefix("spoor ") or track.platform:
            sections = tracks.setdefault(name, [])
            sections += [track.section] if track.section and track.section not in sections else []
    return tracks | {section: [section] for section in plan.sections if section not in tracks}


def _driver(box: "Box", party: str) -> Driver | None:
    return box.traffic.drivers.get(party.partition(" ")[2])


def _signal_ahead(box: "Box", party: str) -> list[str]:
    driver = _driver(box, party)
    return [driver.signal_awaited.name] if driver and driver.signal_awaited else []


def _under_revision(box: "Box", _party: str) -> list[str]:
    return [name for name, revision in box.people.alw.revisions.items() if not revision.finished]


def _his_tracks(box: "Box", party: str) -> list[str]:
    post = box.people.posts.get(party)
    return [end.name for end in post.ends if end.kind is not EndKind.EXIT] if post else []


def _trains(box: "Box") -> Iterator[str]:
    for trains in (box.traffic.drivers, box.traffic.queued, box.traffic.due):
        yield from trains


def _train(box: "Box", typed: str) -> str:
    return box.rolling_stock.number(typed)


def _panel_lamps(box: "Box") -> list[str]:
    return [name for name in box.interlocking.bulbs if not name.startswith("sein ")]


def _controls(box: "Box") -> list[str]:
    return list(box.desk.controls)


SEIN = Field("sein", lambda box: box.plan.main_signals, likely=_signal_ahead)
ANY_SEIN = Field("sein", lambda box: box.plan.signals)
SECTIE = Field("sectie", lambda box: box.plan.sections)
SPOOR = Field("spoor", lambda box: named_tracks(box.plan))
WISSEL_END = Field("wissel", lambda box: box.plan.wissel_ends)
WISSEL = Field("wissel", lambda box: box.plan.wissels, likely=_under_revision)
ANY_WISSEL = Field("wissel", lambda box: dict.fromkeys([*box.plan.wissels, *box.plan.wissel_ends]))
LINE = Field(
    "spoor",
    lambda box: [name for name, end in box.plan.ends.items() if end.kind is not EndKind.BUFFER],
    likely=_his_tracks,
)
TREIN = Field("trein", _trains, convert=_train)
LAMPJE = Field("lampje", _panel_lamps)
KNOP = Field("knop", _controls)
AFTER = Field("na", lambda box: [NO_ACTION, *_controls(box)])
STAND = Field("stand", tuple(LIES), aliases=_ENGLISH)
FOUND = Field("stand", (*LIES, "niet aangesloten"), aliases=_ENGLISH)
RICHTING = Field("richting", ("links", "rechts"), required=False)
SCHAKELAAR = Field("schakelaar", (ZERO, "links", "rechts", *LIES), aliases={"nul": ZERO, **_ENGLISH})
TEKST = Field("tekst")
