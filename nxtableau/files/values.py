"""Reading values out of a document. A wrong one is reported and a stand-in returned, so reading goes on."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from msgspec import Struct

from nxtableau.files.limits import FARTHEST, MOST_NAME_CHARACTERS
from nxtableau.files.problems import Report
from nxtableau.names import Refused, choose, key, suggestion
from nxtableau.plan.parts import Point
from nxtableau.units import yes_or_no

T = TypeVar("T")

COMMA_HINT = "Between { and }, text with a comma needs quotes."


class Pair(NamedTuple):
    name: Value
    value: Value


class Value(Struct, frozen=True, eq=False):
    report: Report
    line: int
    data: str | list[Value] | dict[str, Pair]

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.data, dict)

    def complain(self, text: str) -> None:
        self.report.add(self.line, text)

    def peek(self, name: str) -> Value | None:
        pair = self.data.get(name) if isinstance(self.data, dict) else None
        return pair.value if pair else None

    def text(self) -> str:
        if isinstance(self.data, str):
            return self.data.strip()
        self.complain("plain text is expected here, not a list or keys. If it is text, put it in quotes.")
        return ""

    def name(self) -> str:
        if isinstance(self.data, str) and not self.data.strip():
            self.complain("a name is missing here. Fill it in.")
        words = self.text().split()
        if len(words) > 1:
            words[0] = self.report.stations.get(key(words[0]), words[0])
        name = " ".join(words)
        if len(name) > MOST_NAME_CHARACTERS:
            self.complain(f"this name has more than {MOST_NAME_CHARACTERS} characters. Shorten it.")
        return name[:MOST_NAME_CHARACTERS]

    def read(self, convert: Callable[[str], T], stand_in: T) -> T:
        """The text through `convert`, which raises Refused for a wrong one."""
        text = self.text()
        if not isinstance(self.data, str):
            return stand_in
        try:
            return convert(text)
        except Refused as refusal:
            self.complain(str(refusal))
            return stand_in

    def choice(self, options: Iterable[str], what: str) -> str | None:
        return self.read(lambda text: choose(text, options, what), None)

    def flag(self) -> bool:
        return self.read(yes_or_no, False)

    def whole_number(self, least: int, most: int) -> int:
        text = self.text()
        found = re.fullmatch(r"\+?([0-9]{1,18})(?:[.,]00?)?", text)
        if found and least <= int(found[1]) <= most:
            return int(found[1])
        self.complain(f"'{text}' will not do here. Write a whole number from {least} to {most}.")
        return least

    def point(self) -> Point | None:
        parts = self.data if isinstance(self.data, list) else []
        numbers = [
            p.data for p in parts if isinstance(p.data, str) and re.fullmatch(r"-?\d+(\.\d+)?", p.data)
        ]
        if not len(parts) == len(numbers) == 2:
            comma = " A comma parts x from y, so a half takes a full stop." * (len(parts) > 2)
            self.complain(
                f"this is not a point on the grid. Write [x, y], such as [12, 4] or [12.5, 4].{comma}"
            )
        elif any(abs(float(n)) > FARTHEST for n in numbers):
            self.complain(f"this point is more than {FARTHEST} squares from [0, 0]. Draw it nearer.")
        else:
            return round(float(numbers[0]), 3), round(float(numbers[1]), 3)
        return None

    def items(self) -> list[Value]:
        if isinstance(self.data, list):
            return self.data
        if self.data:
            self.complain("a list is expected here. Begin each of its lines with '- '.")
        return []

    def one_or_more(self) -> list[Value]:
        """A list, for which one bare item will also do."""
        return self.items() if isinstance(self.data, list) or not self.data else [self]

    def pairs(self) -> list[Pair]:
        if isinstance(self.data, dict):
            return list(self.data.values())
        if self.data:
            self.complain("'name: value' is expected here, with a space after the colon.")
        return []

    def fields(self, what: str, required: Sequence[str] = (), optional: Sequence[str] = ()) -> Fields:
        """The keys of a mapping. A misspelt key is reported and then read as the key that was meant."""
        known = [*required, *optional]
        found = Fields()
        for name, value in self.pairs():
            typed = key(name.text())
            if typed in known:
                found[typed] = value
                continue
            name.complain(f"'{name.text()}' is not a key of {what}. {_remedy(typed, value, known)}")
            for meant in difflib.get_close_matches(typed, known, n=1, cutoff=0.7):
                found.setdefault(meant, value)
        if self.is_mapping or not self.data:
            for missing in (name for name in required if name not in found):
                self.complain(f"{what} needs '{missing}'. Add it.")
        return found


def _remedy(typed: str, value: Value, known: list[str]) -> str:
    if value.data == "" and ":" in typed:
        return "Put a space after the colon."
    if value.data == "":
        return f"{suggestion(typed, known)} {COMMA_HINT}"
    if value.is_mapping and value.peek("at"):
        return f"If it belongs under the heading above, indent it. {suggestion(typed, known)}"
    return suggestion(typed, known)


class Fields(dict[str, Value]):
    """A mapping's values by key, with defaults for those left out."""

    def text(self, name: str, default: str = "") -> str:
        return self[name].text() if name in self else default

    def flag(self, name: str, default: bool) -> bool:
        return self[name].flag() if name in self else default

    def read(self, name: str, convert: Callable[[str], T], default: T) -> T:
        return self[name].read(convert, default) if name in self else default

    def choice(self, name: str, options: Iterable[str], what: str) -> str | None:
        return self[name].choice(options, what) if name in self else None

    def point(self, name: str) -> Point | None:
        return self[name].point() if name in self else None

    def listed(self, name: str) -> list[Value]:
        return self[name].one_or_more() if name in self else []

    def named(self, name: str) -> list[Pair]:
        return self[name].pairs() if name in self else []
