"""The `timetable` of a layout or scenario."""

from collections.abc import Callable, Collection
from functools import partial

from msgspec.structs import replace

from nxtableau import units
from nxtableau.files.limits import MOST_TRAINS_AN_HOUR
from nxtableau.files.values import Value
from nxtableau.names import choose, key
from nxtableau.plan.timetable import Service, Timetable, usual_axles

KEYS = ("start", "repeat", "delays", "trains")
TRAIN_REQUIRED = ("number", "from", "at")
TRAIN_OPTIONAL = (
    "to",
    "platform",
    "depart",
    "length",
    "speed",
    "axles",
    "electric",
    "reliable detection",
    "every station",
)

_SHORTEST_REPEAT = units.MINUTE


def read_timetable(
    value: Value,
    ends: Collection[str],
    platforms: Collection[str],
    usual_start: int,
    stations: tuple[str, ...],
) -> Timetable:
    fields = value.fields("a timetable", optional=KEYS)
    start = fields.read("start", units.time_of_day, usual_start)
    repeat = fields.read("repeat", units.duration, None)
    if repeat is not None and repeat < _SHORTEST_REPEAT:
        fields["repeat"].complain("a timetable cannot repeat this often. Write 1 min or more.")
    elif repeat and len(fields.listed("trains")) * units.HOUR / repeat > MOST_TRAINS_AN_HOUR:
        fields["repeat"].complain(
            f"this makes more than {MOST_TRAINS_AN_HOUR} trains an hour. Repeat less often."
        )
    end = partial(choose, options=ends, what="an end of this layout", stations=stations)
    platform = partial(choose, options=platforms, what="a platform of this layout", stations=stations)
    lines: dict[str, int] = {}
    services = []
    for item in fields.listed("trains"):
        service = _read_service(item, start, end, platform)
        if service.number and key(service.number) in lines:
            item.complain(
                f"train {service.number} is repeated from line {lines[key(service.number)]}. Renumber it."
            )
        lines[key(service.number)] = item.line
        services.append(service)
    return Timetable(start, tuple(services), repeat, fields.read("delays", units.duration, 0))


def _read_service(
    value: Value, start: int, end: Callable[[str], str], platform: Callable[[str], str]
) -> Service:
    fields = value.fields("a train", TRAIN_REQUIRED, TRAIN_OPTIONAL)
    at = fields.read("at", units.time_of_day, start)
    usual = Service(
        number=fields["number"].name() if "number" in fields else "",
        origin=fields.read("from", end, ""),
        destination=fields.read("to", end, None),
        enters=(at - start) % units.DAY,  # an earlier time of day lies past midnight
        platform=fields.read("platform", platform, None),
    )
    depart = fields.read("depart", units.time_of_day, None)
    stay = None if depart is None else (depart - at) % units.DAY
    if stay is not None and stay > units.DAY // 2:
        fields["depart"].complain("this train departs before it comes. Make 'depart' later than 'at'.")
    every_station = fields.flag("every station", False)
    if stay is None and (usual.platform or every_station):
        stay = 0
    length = fields.read("length", units.metres, usual.length)
    return replace(
        usual,
        depart=None if stay is None else usual.enters + stay,
        length=length,
        speed=fields.read("speed", units.kilometres_per_hour, usual.speed),
        axles=fields["axles"].whole_number(2, 1000) if "axles" in fields else usual_axles(length),
        electric=fields.flag("electric", True),
        reliable_detection=fields.flag("reliable detection", True),
        every_station=every_station,
    )
