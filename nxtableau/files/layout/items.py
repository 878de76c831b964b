"""The named things of a layout as they were written, before they are fitted to the track."""

from typing import NamedTuple

from nxtableau.files.values import Fields, Pair, Value
from nxtableau.plan.parts import Point

# For each kind, its required and its optional keys.
KEYS = {
    "wissel": (
        ("at",),
        ("kind", "normal", "speed", "prefer", "fouled by", "return to normal", "facing", "slip"),
    ),
    "signal": (
        ("at", "facing"),
        (
            *("kind", "automatic", "on sight", "approach", "release time", "vooraankondiging"),
            *("doorkoppelen", "on sight until", "speed numbers", "keuzeknoppen"),
        ),
    ),
    "end": (("at", "kind"), ("label", "line")),
    "crossing": (("at",), ()),
    "grendel": ((), ("wissels", "bridge")),
    "shunting area": (("signals",), ("wissels", "fixed", "grendels")),
}
FACINGS = {"right": (1, 0), "left": (-1, 0), "up": (0, -1), "down": (0, 1)}


class Item(NamedTuple):
    """`at` is None if it was wrong, or if this kind has no point."""

    kind: str
    name: str
    at: Point | None
    fields: Fields
    source: Value

    def complain(self, text: str) -> None:
        self.source.complain(f"{self.kind} {self.name} {text}")

    def forbid(self, keys: tuple[str, ...], reason: str) -> None:
        for name in keys:
            if name in self.fields:
                self.complain(f"{reason}, so '{name}' does not apply. Remove that key.")


def read_items(kind: str, pairs: list[Pair]) -> list[Item]:
    items = []
    for name, value in pairs:
        fields = value.fields(f"{kind} {name.name()}", *KEYS[kind])
        items.append(Item(kind, name.name(), fields.point("at"), fields, name))
    return items
