"""Plain data, as JSON gives it, into the types that are declared for it."""

import math
import operator
import types
from collections.abc import Callable, Mapping
from enum import StrEnum
from functools import cache
from typing import Any, TypeVar, cast, get_args, get_origin

from msgspec import Struct, structs

T = TypeVar("T")
_Builder = Callable[[Any], Any]

MISFITS = (ValueError, KeyError, TypeError, OverflowError)
_LARGEST = 10**13


def built(kind: type[T], data: Any) -> T:
    """Raises one of MISFITS. A record is a mapping of its fields, or a list of them in order."""
    made: T = _builder(cast(Any, kind))(data)
    return made


@cache
def _builder(kind: Any) -> _Builder:
    origin, inner = get_origin(kind), get_args(kind)
    if origin is types.UnionType:
        some = _builder(inner[0])
        return lambda data: None if data is None else some(data)
    if origin is Mapping:
        text = _builder(str)
        return lambda data: {text(name): text(value) for name, value in _of(dict, data).items()}
    if origin is tuple and inner[-1] is Ellipsis:
        item = _builder(inner[0])
        return lambda data: tuple(map(item, _of(list, data)))
    if origin is tuple:
        parts = [_builder(each) for each in inner]
        return lambda data: tuple(part(one) for part, one in zip(parts, _of(list, data), strict=True))
    if issubclass(kind, Struct):
        return _record(kind)
    if issubclass(kind, StrEnum):
        return lambda data: kind(data)
    plain: dict[type, _Builder] = {float: _real, int: _whole, str: _text}
    return plain.get(kind, lambda data: _of(kind, data))


def _record(kind: Any) -> _Builder:
    fields = {field.name: _builder(field.type) for field in structs.fields(kind)}
    parts = tuple(fields.values())

    def build(data: Any) -> Any:
        values = data if type(data) is list else [data[name] for name in fields]
        if len(values) != len(parts):
            raise ValueError
        return kind(*map(operator.call, parts, values))

    return build


def _of(kind: type[T], data: Any) -> T:
    if type(data) is not kind:
        raise TypeError
    return data


def _text(data: Any) -> str:
    if type(data) is not str:
        raise TypeError
    if not data.isascii():
        data.encode()  # half a surrogate pair could be neither shown nor written
    return data


def _whole(data: Any) -> int:
    if type(data) is not int or abs(data) > _LARGEST:
        raise ValueError
    return data


def _real(data: Any) -> float:
    if type(data) not in (int, float) or not math.isfinite(data) or abs(data) > _LARGEST:
        raise ValueError
    return float(data)
