"""The relays in units, as on the racks: those of one signal or wissel together (NX book 3.2.5)."""

from collections import defaultdict
from collections.abc import Iterable

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.circuits.glossary import describe
from nxtableau.cvl.faults import DISTURBANCE
from nxtableau.cvl.terminals import HP
from nxtableau.names import key
from nxtableau.plan.graph import Plan
from nxtableau.relays.network import Network, Relay
from nxtableau.relays.trace import History

_ORDER = (
    *("sein", "wissel", "kruising", "overweg", "stop/door", "storingsmelder", "vasthouding"),
    *("grendel", "rangeergebied", "baan", "sectie"),
    *("keuzeknoppen", "station", "cvl"),
)


class Unit(Struct, frozen=True):
    """`prefix` is what the names of its relays begin with, and need not be repeated on each."""

    kind: str
    title: str
    prefix: str
    relays: tuple[str, ...]

    def short(self, relay: str) -> str:
        return relay.removeprefix(f"{self.prefix} ") if self.prefix else relay


def real_relays(network: Network) -> dict[str, Relay]:
    """Leaves out those that only time a fault."""
    return {name: relay for name, relay in network.relays.items() if relay.circuit != DISTURBANCE}


def units(plan: Plan, network: Network) -> list[Unit]:
    found: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    for name, relay in real_relays(network).items():
        kind = describe(relay).unit
        found[kind, _title(plan, relay, kind)].append(name)
    for (kind, _), names in found.items():
        if kind in ("sein", "wissel"):
            names.sort(key=lambda name: describe(network.relays[name]).place)
    made = [Unit(kind, title, _shared_words(names), tuple(names)) for (kind, title), names in found.items()]
    return sorted(made, key=lambda unit: _ORDER.index(unit.kind) if unit.kind in _ORDER else len(_ORDER))


def last_worked(all_units: list[Unit], history: History) -> str:
    """A relay to begin with: the first of the signal that was worked last."""
    firsts = [unit.relays[0] for unit in all_units if unit.kind == all_units[0].kind]
    return max(firsts, key=lambda relay: history.last_moved(relay) or 0)


def search(all_units: Iterable[Unit], network: Network, typed: str, language: str) -> list[Unit]:
    """The units with only the relays that fit every word: by name, by their unit, or by their full name.

    A word with a digit in it must be there whole, so that "sein 4" does not give sein 14 and sein 40.
    """
    words, found = key(typed).split(), []
    for unit in all_units:
        relays = tuple(
            name
            for name in unit.relays
            if not words
            or _fits(words, f"{unit.title} {name}", describe(network.relays[name]).name(language))
        )
        if relays:
            found.append(replace(unit, relays=relays))
    return found


def _fits(words: list[str], names: str, full_name: str) -> bool:
    own, full_name = key(names.replace(":", "")).split(), key(full_name)
    return all(
        word in own
        if word[-1].isdigit()
        else any(each.startswith(word) for each in own)
        or (len(word) > 2 and any(each.endswith(word) for each in own))
        or (len(word) > 3 and word in full_name and word not in (*_ORDER, "onderpost", "hoofdpost"))
        for word in words
    )


def _title(plan: Plan, relay: Relay, kind: str) -> str:
    element = relay.element
    if kind == "cvl":
        post = relay.name.partition(" ")[0]
        part = "signalering" if "signalering" in relay.circuit or relay.circuit == "cvl lijn" else "commando"
        return f"hoofdpost: {part}" if post == HP else f"onderpost {post}: {part}"
    if kind == "station":
        return f"station {plan.station_of(relay.name).name}"
    if kind == "keuzeknoppen":
        words = relay.name.split()
        element = " ".join(words[: -2 if words[-1] == "PBSR" else -1])
    elif kind == "wissel" and element in plan.blades:
        element = plan.blades[element].wissel
    elif kind == "sectie":
        sections = (relay.name[:-2], f"{element}T", element)
        element = next((name for name in sections if name in plan.sections), element)
    elif kind == "grendel" and element in plan.grendels and plan.grendels[element].bridge:
        kind = "brug"
    elif kind == "baan":
        kind = "einde"
    return f"{kind} {element}".strip()


def _shared_words(names: list[str]) -> str:
    shared = []
    for words in zip(*(name.split()[:-1] for name in names), strict=False):
        if len(set(words)) > 1:
            break
        shared.append(words[0])
    return " ".join(shared)
