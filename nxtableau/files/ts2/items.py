"""Reads the track items of a TS2 simulation, plain or zipped. Its route table is never looked at."""

import io
import json
import lzma
import zipfile
import zlib
from collections import Counter
from enum import Enum, auto
from typing import Any

from attrs import frozen

from nxtableau.files.problems import Report
from nxtableau.plan.parts import Point

MOST_BYTES = 50_000_000
MOST_ITEMS = 20_000
_FARTHEST = 100_000  # pixels from the origin
_LONGEST = 1_000_000  # m
_REMEDY = "Save the simulation again in the TS2 editor."


class Kind(Enum):
    LINE = auto()
    LINK = auto()  # not drawn; it joins distant parts
    POINTS = auto()
    SIGNAL = auto()
    BUFFER = auto()
    END = auto()


_KINDS = {
    "LineItem": Kind.LINE,
    "InvisibleLinkItem": Kind.LINK,
    "PointsItem": Kind.POINTS,
    **dict.fromkeys(("SignalItem", "SignalTimerItem", "NonReturnItem"), Kind.SIGNAL),
    "BumperItem": Kind.BUFFER,
    "EndItem": Kind.END,
}


@frozen
class Item:
    """`links` and `ports` are the neighbours and where they join: previous, next and, for points, reverse."""

    id: str
    kind: Kind
    name: str
    at: Point
    links: tuple[str, ...]
    ports: tuple[Point, ...]
    length: float
    speed: int | None  # km/h
    platform: str
    label: str
    paired: str
    conflict: str


@frozen
class Simulation:
    title: str
    speed: int | None
    items: dict[str, Item]
    left_out: list[str]


def read_simulation(report: Report) -> Simulation:
    """Raises BadFile."""
    root = _read_json(report)
    listed = root.get("trackItems") if isinstance(root, dict) else None
    if isinstance(listed, list):
        listed = {_text(_mapping(raw).get("tiId")) or f"#{n}": raw for n, raw in enumerate(listed)}
    if not isinstance(listed, dict):
        raise report.fatal(1, "this is not a TS2 simulation: it has no 'trackItems'. Is it the right file?")
    if len(listed) > MOST_ITEMS:
        raise report.fatal(1, f"there are more than {MOST_ITEMS} track items. Split the simulation.")
    platforms, items, others = _platforms(listed), {}, Counter[str]()
    for item_id, raw in listed.items():
        if not isinstance(raw, dict):
            report.add(1, f"track item {_text(item_id)} has no keys and values. {_REMEDY}")
        elif (written := _text(raw.get("__type__"))) not in _KINDS:
            others[written or "item without a type"] += 1
        else:
            try:
                items[item_id] = _item(item_id, _KINDS[written], raw, platforms)
            except ValueError as error:
                report.add(1, f"track item {_text(item_id)} {error}. {_REMEDY}")
    report.raise_if_any()
    options = _mapping(root.get("options"))
    title = _text(options.get("title")) or _text(report.path.stem) or "TS2"
    return Simulation(title, _speed(options.get("defaultMaxSpeed")), items, _left_out(root, others))


def _read_json(report: Report) -> Any:
    try:
        with report.path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        raise report.fatal(1, f"cannot read this ({reason}). Check the name and the folder.") from None
    if data.startswith(b"PK") and len(data) <= MOST_BYTES:
        data = _unzip(data, report)
    if len(data) > MOST_BYTES:
        raise report.fatal(1, f"the file is larger than {MOST_BYTES // 1_000_000} MB. Is it the right one?")
    if data.startswith(b"SQLite"):
        raise report.fatal(1, "this is a database of TS2 0.4 or older. Use a version of it in JSON.")
    try:
        try:
            return json.loads(data)
        except UnicodeError:
            return json.loads(data.decode("cp1252", "replace"))
    except json.JSONDecodeError as error:
        raise report.fatal(error.lineno, f"this is not valid JSON ({error.msg}). {_REMEDY}") from None
    except (ValueError, RecursionError):
        raise report.fatal(1, "this JSON is not that of a TS2 simulation. Is it the right file?") from None


def _unzip(data: bytes, report: Report) -> bytes:
    damage = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, OSError, EOFError, RuntimeError, ValueError)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = [name for name in archive.namelist() if name.lower().endswith(".json")]
            if not names:
                raise report.fatal(1, "this archive holds no simulation.json. Is it the right file?")
            with archive.open("simulation.json" if "simulation.json" in names else names[0]) as file:
                return file.read(MOST_BYTES + 1)
    except damage:
        raise report.fatal(1, f"this archive is damaged. {_REMEDY}") from None


def _item(item_id: str, kind: Kind, raw: dict[str, Any], platforms: dict[tuple[str, str], str]) -> Item:
    at = x, y = _number(raw, "x"), _number(raw, "y")
    links = [_text(raw.get(name)) for name in ("previousTiId", "nextTiId", "reverseTiId")]
    ports = [at, at]
    if kind is Kind.POINTS:
        ports = [(x + _number(raw, f"x{leg}"), y + _number(raw, f"y{leg}")) for leg in "fnr"]
    elif kind in (Kind.LINE, Kind.LINK):
        ports[1] = _number(raw, "xf", x), _number(raw, "yf", y)
    elif kind is Kind.END:
        links, ports = [links[0] or links[1]], [at]
    elif "BUFFER" in _text(raw.get("signalType")).upper():
        kind = Kind.BUFFER
    place, track = _place(raw)
    several_places = len({code for code, _ in platforms}) > 1
    is_platform = kind is Kind.LINE and (place, track) in platforms
    return Item(
        id=item_id,
        kind=kind,
        name=_text(raw.get("name")),
        at=at,
        links=tuple(links[: len(ports)]),
        ports=tuple(ports),
        length=max(0, _number(raw, "realLength", most=_LONGEST)),
        speed=_speed(raw.get("maxSpeed")) if kind in (Kind.LINE, Kind.LINK) else None,
        platform=(f"{place} {track}" if several_places else track or place).strip() if is_platform else "",
        label=f"{platforms[place, track]} {track}".strip() if is_platform else "",
        paired=_text(raw.get("pairedTiId")),
        conflict=_text(raw.get("conflictTiId")),
    )


def _place(raw: dict[str, Any]) -> tuple[str, str]:
    return _text(raw.get("placeCode")), _text(raw.get("trackCode"))


def _platforms(listed: dict[str, Any]) -> dict[tuple[str, str], str]:
    """The name of the place, for each place code and track code that has a platform."""
    raws = [_mapping(raw) for raw in listed.values()]
    names = {_place(raw)[0]: _text(raw.get("name")) for raw in raws if raw.get("__type__") == "Place"}
    places = [_place(raw) for raw in raws if raw.get("__type__") == "PlatformItem"]
    return {(place, track): names.get(place) or place for place, track in places if place}


def _left_out(root: dict[str, Any], others: Counter[str]) -> list[str]:
    notes = ["The route table: routes follow from the track.", "Signal types and their aspects."]
    for key, what in (("services", "Services"), ("trains", "Trains"), ("trainTypes", "Train types")):
        if isinstance(root.get(key), dict | list) and root[key]:
            notes.append(f"{what}: {len(root[key])}.")
    known = {"TextItem": "Texts", "Place": "Place names", "PlatformItem": "Drawings of platforms"}
    return notes + [f"{known.get(kind, f'Unknown items ({kind})')}: {n}." for kind, n in others.items()]


def _mapping(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _text(value: object) -> str:
    """Older files have numbers for ids."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    text = str(value) if isinstance(value, str | int) else ""
    return " ".join("".join(c if c.isprintable() else " " for c in text[:200]).split())


def _number(raw: dict[str, Any], key: str, default: float = 0, most: float = _FARTHEST) -> float:
    if raw.get(key) in (None, ""):
        return default
    try:
        if abs(number := float(raw[key])) <= most:
            return number
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"needs a number of at most {most} for '{key}'")


def _speed(value: object) -> int | None:
    """From m/s; TS2 writes 0 for the usual speed."""
    if isinstance(value, int | float) and 0 < value < 1000:
        return min(300, max(5, round(value * 3.6)))
    return None
