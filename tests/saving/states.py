"""All that a shift holds as comparable data, found in another way than the snapshots find it."""

import random
from array import array
from collections import deque
from functools import cached_property, partial
from types import FunctionType, MethodType

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.names import Directory
from nxtableau.relays.clock import Clock
from nxtableau.relays.gates import Gates
from nxtableau.training.fault_catalogue import Catalogue
from nxtableau.training.scenario import Scenario


def whole_state(shift):
    """A flat list, in which an object that was met before is its number."""
    found, numbers, kept, waiting = [], {}, [], [shift]
    while waiting:
        thing = waiting.pop()
        if isinstance(thing, str | int | float | None | type):
            found.append(thing)
        elif isinstance(thing, tuple):
            found.append(len(thing))
            waiting += thing
        elif isinstance(thing, set | frozenset):
            found.append(sorted(map(_name, thing)))
        elif _is_value(thing):
            found.append(_name(thing))
        elif id(thing) in numbers:
            found.append(("again", numbers[id(thing)]))
        else:
            numbers[id(thing)] = len(numbers)
            kept.append(thing)
            parts = _parts(thing)
            found.append((type(thing).__name__, len(parts)))
            waiting += parts
    return found


def _is_value(thing):
    plain = type(thing).__module__.startswith(("nxtableau.plan", "nxtableau.relays.network"))
    return plain or isinstance(thing, Scenario | Directory | Catalogue | FunctionType)


def _name(thing):
    large = type(thing).__name__ in ("Scenario", "Network", "Relay", "Output")
    text = "" if large else repr(thing)
    return type(thing).__name__ if large or " at 0x" in text else text


def _parts(thing):
    if isinstance(thing, list | deque | array):
        return list(thing)
    if isinstance(thing, dict):
        return list(thing.items())
    if isinstance(thing, random.Random):
        return [hash(thing.getstate()[1])]
    if isinstance(thing, MethodType):
        return [thing.__name__, thing.__self__]
    if isinstance(thing, partial):
        return [thing.func, thing.args]
    if isinstance(thing, Gates):  # large, and nothing but plain data
        return [repr({**vars(thing), "broken": sorted(thing.broken)})]
    if isinstance(thing, Clock):  # asking for the next time sweeps cancelled entries away
        return [thing.now, *sorted(entry for entry in thing._queue if entry[1] not in thing._cancelled)]
    names = thing.__struct_fields__ if isinstance(thing, Struct) else getattr(thing, "__dict__", ())
    lasting = (name for name in names if not isinstance(getattr(type(thing), name, None), cached_property))
    return [(name, getattr(thing, name)) for name in lasting]


def seen_state(shift):
    """What a person could tell, with the relays; it does not depend on how the shift was driven."""
    box = shift.box
    return (
        box.now,
        {name: box.engine.is_up(name) for name in box.network.relays},
        {name: box.thing(name)[1].read() for name in box._things.names()},
        {number: (driver.train.head, driver.train.steps) for number, driver in box.traffic.drivers.items()},
        list(box.log.events),
        replace(shift.examiner.hand_in(), taken=""),
    )
