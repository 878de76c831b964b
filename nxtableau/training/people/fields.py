"""The fields that the forms share, each with the choices that a box offers."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from nxtableau import units
from nxtableau.field.driver import Driver
from nxtableau.names import Refused
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import EndKind, Lie, LineKind, Track, Wissel
from nxtableau.training.people.forms import Field
from nxtableau.training.rolling_stock import train_number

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


def names_of(plan: Plan, track: Track) -> list[str]:
    """What a track goes by: its label, its platform and its section."""
    station = plan.station_of(track.circuit or track.platform or "")
    label = track.label.removeprefix("spoor ")
    placed = label and (track.circuit or track.platform) and plan.short(label) == label
    names = (station.own(label) if placed else label, track.platform, track.circuit)
    return list(dict.fromkeys(filter(None, names)))


def named_tracks(plan: Plan) -> dict[str, list[str]]:
    """The sections of each track that has a number or a label, and each section by itself."""
    tracks: dict[str, list[str]] = {}
    for track in plan.tracks:
        for name in (name for name in names_of(plan, track) if name != track.circuit):
            sections = tracks.setdefault(name, [])
            sections += [track.circuit] if track.circuit and track.circuit not in sections else []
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


def _new_number(_box: "Box", typed: str) -> str:
    if not (number := train_number(typed)):
        raise Refused(f"'{typed}' will not do for 'achterdeel'. Write a train number, such as 4403.")
    return number


def _whole_metres(_box: "Box", typed: str) -> str:
    return f"{units.metres(typed):.0f}"


def _all_his_tracks(box: "Box", party: str) -> list[str]:
    post = box.people.posts.get(party)
    return [end.name for end in post.ends if end.name in box.outside.lines] if post else []


def _protected_lines(box: "Box") -> list[str]:
    return [name for name, end in box.plan.ends.items() if end.protection is not LineKind.ONE_WAY]


def _wrong_lines(box: "Box") -> list[str]:
    ends = box.plan.ends.values()
    return [end.name for end in ends if end.kind is EndKind.ENTRY and end.protection is LineKind.ONE_WAY]


def _hand_wissels(box: "Box") -> list[str]:
    return [name for name in box.plan.blades if name not in box.plan.wissel_ends]


def _local_wissels(box: "Box") -> list[str]:
    return [name for area in box.plan.shunting_areas.values() for name in area.wissels] + _hand_wissels(box)


def _places(box: "Box") -> list[str]:
    plan = box.plan
    kinds: dict[str, Iterable[str]] = {
        "wissel": plan.blades,
        "sein": plan.worked_signals,
        "sectie": plan.sections,
    }
    return [f"{kind} {name}" for kind, names in kinds.items() for name in names]


def _cvl_places(box: "Box") -> list[str]:
    return ["hoofdpost", *(station.name for station in box.plan.onderposten)] if box.plan.onderposten else []


def _panel_lamps(box: "Box") -> list[str]:
    return [name for name in box.interlocking.bulbs if not name.startswith("sein ")]


def _controls(box: "Box") -> list[str]:
    return list(box.desk.controls)


SEIN = Field("sein", lambda box: box.plan.main_signals, likely=_signal_ahead)
ANY_SEIN = Field("sein", lambda box: box.plan.signals)
SECTIE = Field("sectie", lambda box: box.plan.sections)
SPOOR = Field("spoor", lambda box: named_tracks(box.plan))
WISSEL_END = Field("wissel", lambda box: box.plan.blades)
CENTRAL_END = Field("wissel", lambda box: box.plan.wissel_ends)
WISSEL = Field("wissel", lambda box: box.plan.wissels, likely=_under_revision)
ANY_WISSEL = Field("wissel", lambda box: dict.fromkeys([*box.plan.wissels, *box.plan.blades]))
LINE = Field(
    "spoor",
    lambda box: [name for name, end in box.plan.ends.items() if end.kind is not EndKind.BUFFER],
    likely=_his_tracks,
)
TREIN = Field("trein", _trains, convert=_train)
MET = Field("met", _trains, convert=_train)
ACHTERDEEL = Field("achterdeel", convert=_new_number)
METER = Field("meter", convert=_whole_metres)
WRONG_LINE = Field("spoor", _wrong_lines)
PROTECTED_LINE = Field("spoor", _protected_lines, likely=_all_his_tracks)
NAAR = Field("naar", lambda box: box.plan.ends)
VOORBIJ = Field("voorbij", _places)
HAND_WISSEL = Field("wissel", _hand_wissels)
LOCAL_WISSEL = Field("wissel", _local_wissels)
GRENDEL = Field("grendel", lambda box: [name for name, g in box.plan.grendels.items() if not g.bridge])
BRUG = Field("brug", lambda box: [name for name, g in box.plan.grendels.items() if g.bridge])
GEBIED = Field("gebied", lambda box: box.plan.shunting_areas)
CVL_PLACE = Field("plaats", _cvl_places)
LAMPJE = Field("lampje", _panel_lamps)
VASTHOUDING = Field("vasthouding", lambda box: [g.name for g in box.frame.groups] if box.frame else [])
KNOP = Field("knop", _controls)
AFTER = Field("na", lambda box: [NO_ACTION, *_controls(box)])
STAND = Field("stand", tuple(LIES), aliases=_ENGLISH)
FOUND = Field("stand", (*LIES, "niet aangesloten"), aliases=_ENGLISH)
RICHTING = Field("richting", ("links", "rechts"), required=False)
SCHAKELAAR = Field("schakelaar", (ZERO, "links", "rechts", *LIES), aliases={"nul": ZERO, **_ENGLISH})
TEKST = Field("tekst")
