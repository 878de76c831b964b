"""The full name and the purpose of each kind of relay, in Dutch and English, from glossary.yaml."""

import re
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import yaml
from msgspec import Struct

from nxtableau.relays.network import Relay


class Entry(Struct, frozen=True):
    """`unit` is the kind of thing that such a relay belongs to: sein, wissel, sectie and so on."""

    unit: str
    names: tuple[str, str]
    purposes: tuple[str, str]
    place: int = 0  # in the glossary, which has each unit's relays in the order in which they work

    def name(self, language: str) -> str:
        return self.names[language != "nl"]

    def purpose(self, language: str) -> str:
        return self.purposes[language != "nl"]


UNKNOWN = Entry("overige", ("Relais", "Relay"), ("", ""))


@cache
def _entries() -> list[tuple[str, str, Entry]]:
    """Each with its pattern and its circuit, if any. The more particular ones come first."""
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    units = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))  # gives only texts
    found: list[tuple[str, str, Entry]] = []
    for unit, kinds in units.items():
        for key, texts in kinds.items():
            nl, en = (texts[language].partition(": ") for language in ("nl", "en"))
            entry = Entry(unit, (nl[0], en[0]), (nl[2], en[2]), len(found))
            for patterns, _, circuit in (part.partition(" in ") for part in key.split(", ")):
                found += ((pattern, circuit, entry) for pattern in patterns.split())
    return sorted(found, key=lambda each: (not each[1], "*" in each[0]))


def describe(relay: Relay) -> Entry:
    """By the last word of its name, and by its circuit where one word has two meanings."""
    return _look_up(relay.name.rpartition(" ")[2], relay.circuit)


@cache
def _look_up(word: str, circuit: str) -> Entry:
    numbered = re.sub(r"\d+", "#", word)
    for pattern, within, entry in _entries():
        here = not within or f"{circuit} ".startswith(f"{within} ")
        if here and (fnmatchcase(word, pattern) or fnmatchcase(numbered, pattern)):
            return entry
    return UNKNOWN
