"""The full name and the purpose of each kind of relay, in Dutch and English, from glossary.yaml."""

import re
from functools import cache
from pathlib import Path

import yaml
from attrs import frozen

from nxtableau.relays.network import Relay


@frozen
class Entry:
    """`unit` is the kind of thing that such a relay belongs to: sein, wissel, sectie and so on."""

    kind: str
    unit: str
    names: tuple[str, str]
    purposes: tuple[str, str]

    def name(self, language: str) -> str:
        return self.names[language != "nl"]

    def purpose(self, language: str) -> str:
        return self.purposes[language != "nl"]


UNKNOWN = Entry("", "overige", ("Relais", "Relay"), ("", ""))


@cache
def _entries() -> dict[str, Entry]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    units = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))  # gives only texts
    found = {}
    for unit, kinds in units.items():
        for key, texts in kinds.items():
            nl, en = (texts[language].partition(": ") for language in ("nl", "en"))
            names, purposes = (nl[0], en[0]), (nl[2], en[2])
            kinds_text, _, circuit = key.partition(" in ")
            for kind in kinds_text.split():
                found[f"{kind} in {circuit}" if circuit else kind] = Entry(kind, unit, names, purposes)
    return found


def describe(relay: Relay) -> Entry:
    """By the last word of its name, and by its circuit where one word has two meanings."""
    word, entries = relay.name.rpartition(" ")[2], _entries()
    kinds = (word, re.sub(r"\d+", "#", word))
    endings = [f"*{word[-length:]}" for length in (3, 2)]
    here = f" in {relay.circuit}"
    # A section may have any name, so that the relay of section CT is a CTPR too.
    of_section = relay.circuit == "spoor" and not word.startswith("DST")
    keys = [kind + here for kind in (endings if of_section else kinds)] + [*kinds, *endings]
    return next((entries[key] for key in keys if key in entries), UNKNOWN)
