"""Reads the track items of a TS2 simulation, plain or zipped. Its route table is never looked at."""

import re
from collections import Counter
from enum import Enum, auto
from typing import Any

from msgspec import Struct

from nxtableau.files import limits
from nxtableau.files.plain_json import parse_json
from nxtableau.files.problems import Report
from nxtableau.files.text import read_bytes
from nxtableau.files.ts2.archive import REMEDY, unzip
from nxtableau.names import key
from nxtableau.plan.parts import Point

_FARTHEST = 100_000  # pixels from the origin
_LONGEST = 1_000_000  # m


class Kind(Enum):
    LINE = auto()
    LINK = auto()  # not drawn; it joins distant parts
    POINTS = auto()
    SIGNAL = auto()
    BUFFER = auto()
    END = auto()


_KINDS = {
    "lineitem": Kind.LINE,
    "invisiblelinkitem": Kind.LINK,
    "pointsitem": Kind.POINTS,
    **dict.fromkeys(("signalitem", "signaltimeritem", "nonreturnitem"), Kind.SIGNAL),
    "bumperitem": Kind.BUFFER,
    "enditem": Kind.END,
}


class Item(Struct, frozen=True):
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


class Simulation(Struct, frozen=True):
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
    _check_counts(report, listed)
    platforms, items, others = _platforms(listed), {}, Counter[str]()
    several_places = len({code for code, _ in platforms}) > 1
    for item_id, raw in listed.items():
        if not isinstance(raw, dict):
            report.add(1, f"track item {_text(item_id)} has no keys and values. {REMEDY}")
        elif (kind := _kind(raw)) is None:
            others[_text(raw.get("__type__")) or "item without a type"] += 1
        else:
            try:
                items[item_id] = _item(item_id, kind, raw, platforms, several_places)
            except ValueError as error:
                report.add(1, f"track item {_text(item_id)} {error}. {REMEDY}")
    report.raise_if_any()
    places = Counter(item.at for item in items.values() if item.kind in (Kind.POINTS, Kind.SIGNAL))
    if max(places.values(), default=0) > limits.MOST_TS2_PILED:
        raise report.fatal(
            1, f"more than {limits.MOST_TS2_PILED} items are in one place. Move them apart in TS2."
        )
    options = _mapping(root.get("options"))
    title = _text(options.get("title")) or _text(report.path.stem) or "TS2"
    return Simulation(title, _speed(options.get("defaultMaxSpeed")), items, _left_out(root, others))


def _kind(raw: dict[str, Any]) -> Kind | None:
    written = raw.get("__type__")
    return _KINDS.get(key(written[:200])) if isinstance(written, str) else None


def _check_counts(report: Report, listed: dict[str, Any]) -> None:
    too_many = len(listed) > limits.MOST_TS2_ITEMS
    kinds = Counter(() if too_many else (_kind(_mapping(raw)) for raw in listed.values()))
    for count, most, what in (
        (len(listed), limits.MOST_TS2_ITEMS, "track items"),
        (kinds[Kind.POINTS], limits.MOST_TS2_POINTS, "points"),
        (
            kinds[Kind.SIGNAL] + kinds[Kind.BUFFER] + kinds[Kind.END],
            limits.MOST_TS2_SIGNALS,
            "ends and signals",
        ),
    ):
        if count > most:
            raise report.fatal(1, f"there are more than {most} {what}. Split the simulation.")


def _read_json(report: Report) -> Any:
    data = read_bytes(report, limits.MOST_JSON_BYTES)
    if data.startswith(b"PK"):
        data = unzip(data, report)
    if data.startswith(b"SQLite"):
        raise report.fatal(1, "this is a database of TS2 0.4 or older. Use a version of it in JSON.")
    return parse_json(data, report, REMEDY)


def _item(
    item_id: str, kind: Kind, raw: dict[str, Any], platforms: dict[tuple[str, str], str], several_places: bool
) -> Item:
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
    is_platform = kind is Kind.LINE and (place, track) in platforms
    platform = (f"{place} {track}" if several_places else track or place) if is_platform else ""
    label = f"{platforms[place, track]} {track}" if is_platform else ""
    return Item(
        id=item_id,
        kind=kind,
        name=_text(raw.get("name")),
        at=at,
        links=tuple(links[: len(ports)]),
        ports=tuple(ports),
        length=max(0, _number(raw, "realLength", most=_LONGEST)),
        speed=_speed(raw.get("maxSpeed")) if kind in (Kind.LINE, Kind.LINK) else None,
        platform=platform[: limits.MOST_NAME_CHARACTERS].strip(),
        label=label[: limits.MOST_NAME_CHARACTERS].strip(),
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
    for name, what in (("services", "Services"), ("trains", "Trains"), ("trainTypes", "Train types")):
        if isinstance(root.get(name), dict | list) and root[name]:
            notes.append(f"{what}: {len(root[name])}.")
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


def _number(raw: dict[str, Any], name: str, default: float = 0, most: float = _FARTHEST) -> float:
    if raw.get(name) in (None, ""):
        return default
    try:
        if abs(number := float(raw[name])) <= most:
            return number
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"needs a number of at most {most} for '{name}'")


def _speed(value: object) -> int | None:
    """From m/s; TS2 writes 0 for the usual speed."""
    if isinstance(value, str) and re.fullmatch(r" *[0-9]+([.,][0-9]+)? *", value):
        value = float(value.replace(",", "."))
    if isinstance(value, int | float) and 0 < value < 1000:
        return min(300, max(5, round(value * 3.6)))
    return None
