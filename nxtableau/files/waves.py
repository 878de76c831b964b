"""Relay changes for other programs: CSV for a spreadsheet, and VCD for a viewer such as GTKWave."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator, Sequence

from nxtableau.files.output import cell
from nxtableau.relays.trace import History

_FIRST_CODE, _CODES = ord("!"), 94


def as_csv(history: History, relays: Sequence[str]) -> bytes:
    """Begins with how each relay stood at the start."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("ms", "relay", "state"))
    rows = _from_the_start(history, relays)
    writer.writerows((time, cell(relay), "up" if up else "down") for time, relay, up in rows)
    return text.getvalue().encode()


def _from_the_start(history: History, relays: Sequence[str]) -> list[tuple[int, str, bool]]:
    first = [(history.known_since(relay), relay, history.began_up(relay)) for relay in relays]
    return sorted(first + history.changes(relays), key=lambda change: change[0])


def as_vcd(history: History, relays: Sequence[str], title: str, end: int) -> bytes:
    """A value change dump (IEEE 1364), in which 1 is up."""
    codes = {relay: _code(place) for place, relay in enumerate(relays)}
    lines = ["$version nxtableau $end", "$timescale 1 ms $end", f"$scope module {_identifier(title)} $end"]
    lines += (f"$var wire 1 {codes[r]} {name} $end" for r, name in zip(relays, _names(relays), strict=True))
    lines += ["$upscope $end", "$enddefinitions $end", "#0", "$dumpvars"]
    lines += (f"{'x' if history.known_since(r) else int(history.began_up(r))}{codes[r]}" for r in relays)
    lines.append("$end")
    now = 0
    for time, relay, up in history.changes(relays):
        if time != now:
            now = time
            lines.append(f"#{time}")
        lines.append(f"{up:d}{codes[relay]}")
    if end > now:
        lines.append(f"#{end}")
    return "\n".join([*lines, ""]).encode("ascii")


def _code(number: int) -> str:
    more, digit = divmod(number, _CODES)
    return chr(_FIRST_CODE + digit) + (_code(more - 1) if more else "")


def _identifier(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.sub(r"\W", "_", plain) or "_"


def _names(relays: Sequence[str]) -> Iterator[str]:
    taken: set[str] = set()
    for relay in relays:
        name = _identifier(relay)
        while name in taken:
            name += "_"
        taken.add(name)
        yield name
