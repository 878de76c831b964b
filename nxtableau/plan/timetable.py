"""Which trains are due. Times are milliseconds from the start of the shift, unless said otherwise."""

from msgspec import Struct

from nxtableau.units import HOUR, SECOND

_METRES_PER_AXLE = 6.5


def usual_axles(length: float) -> int:
    return max(2, 2 * round(length / _METRES_PER_AXLE / 2))


class Service(Struct, frozen=True):
    """One train. With a `depart` time it stops at a platform; without, it runs through."""

    number: str
    origin: str
    destination: str | None = None
    enters: int = 0
    platform: str | None = None
    depart: int | None = None
    stop_time: int = 30 * SECOND  # at the least
    length: float = 110
    speed: float = 130
    axles: int = 16
    electric: bool = True
    reliable_detection: bool = True
    every_station: bool = False  # on a line it also stops at the stations where it has no platform or time


class Timetable(Struct, frozen=True):
    start: int = 8 * HOUR  # time of day
    services: tuple[Service, ...] = ()
    repeat: int | None = None
    most_delay: int = 0
