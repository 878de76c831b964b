"""Conditions as data: contacts in series (`&`) and in parallel (`|`)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache

from msgspec import Struct


class _Combinable:
    __slots__ = ()

    def __and__(self: Condition, other: Condition) -> Condition:  # type: ignore[misc]
        return series((self, other))

    def __or__(self: Condition, other: Condition) -> Condition:  # type: ignore[misc]
        return parallel((self, other))


class Contact(Struct, _Combinable, frozen=True, cache_hash=True):
    """A front contact is closed while its source is up, a back contact while it is down."""

    source: str
    is_front: bool


class Series(Struct, _Combinable, frozen=True, cache_hash=True):
    parts: tuple[Condition, ...]


class Parallel(Struct, _Combinable, frozen=True, cache_hash=True):
    parts: tuple[Condition, ...]


Condition = Contact | Series | Parallel

CLOSED = Series(())
OPEN = Parallel(())


@lru_cache(maxsize=1 << 16)
def front(source: str) -> Contact:
    return Contact(source, True)


@lru_cache(maxsize=1 << 16)
def back(source: str) -> Contact:
    return Contact(source, False)


def _group(kind: type[Series | Parallel], parts: Iterable[Condition]) -> Condition:
    flat: list[Condition] = []
    for part in parts:
        if isinstance(part, Contact):
            flat.append(part)
        elif type(part) is kind:
            flat.extend(part.parts)
        elif part.parts:
            flat.append(part)
        else:
            return part  # a gap decides a series, and a bare wire a parallel group
    distinct = tuple(dict.fromkeys(flat))
    return distinct[0] if len(distinct) == 1 else kind(distinct)


def series(parts: Iterable[Condition]) -> Condition:
    return _group(Series, parts)


def parallel(parts: Iterable[Condition]) -> Condition:
    return _group(Parallel, parts)


def contacts_in(condition: Condition) -> Iterator[Contact]:
    if isinstance(condition, Contact):
        yield condition
    else:
        for part in condition.parts:
            yield from contacts_in(part)
