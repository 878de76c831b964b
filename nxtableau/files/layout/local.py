"""A layout's `required wissels`, `grendels` and `shunting areas`: local rules that name other things."""

from collections.abc import Iterable, Mapping
from functools import partial

from nxtableau.files.layout.items import Item
from nxtableau.files.layout.tracks import Drawing
from nxtableau.files.values import Value
from nxtableau.names import Refused, choose
from nxtableau.plan.equipment import Grendel, Requirement, ShuntingArea
from nxtableau.plan.geometry import point_text
from nxtableau.plan.parts import Lie, Wissel, WisselEnd, WisselKind

REQUIREMENT_KEYS = (("when",), ("eis", "verzoek"))
_CENTRAL = "a wissel with a key"


def _central(wissels: Iterable[Wissel]) -> dict[str, Wissel]:
    return {wissel.name: wissel for wissel in wissels if wissel.ends[0].kind is not WisselKind.HAND}


def _names(values: list[Value], known: Iterable[str], what: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, [value.choice(known, what) for value in values])))


def _wissel_in_lie(known: Iterable[str], text: str) -> tuple[str, Lie]:
    name, _, lie = text.rpartition(" ")
    if not name:
        raise Refused(f"'{text}' lacks a lie. Write a wissel and its lie, such as '5 normal'.")
    return choose(name, known, _CENTRAL), Lie(choose(lie, Lie, "a lie"))


def read_requirements(values: list[Value], wissels: list[Wissel]) -> list[Requirement]:
    central = _central(wissels)
    ends = {end.name: (end,) for wissel in central.values() for end in wissel.ends}
    named: Mapping[str, tuple[WisselEnd, ...]] = {
        name: wissel.ends for name, wissel in central.items()
    } | ends
    requirements = []
    for value in values:
        fields = value.fields("a required wissel", *REQUIREMENT_KEYS)
        when = fields.read("when", partial(_wissel_in_lie, named), None)
        if value.is_mapping and not (fields.listed("eis") or fields.listed("verzoek")):
            value.complain("nothing is required here. Add 'eis' or 'verzoek', such as 'eis: 7 normal'.")
        for kind in REQUIREMENT_KEYS[1]:
            for wanted in fields.listed(kind):
                other = wanted.read(partial(_wissel_in_lie, named), None)
                if not (when and other):
                    continue
                wissel = named[other[0]][0].wissel
                if wissel == named[when[0]][0].wissel:
                    wanted.complain(f"wissel {wissel} cannot require itself. Name another one.")
                    continue
                requirements += [
                    Requirement(e.name, when[1], wissel, other[1], kind == "eis") for e in named[when[0]]
                ]
    return requirements


def fit_grendels(items: list[Item], wissels: list[Wissel], drawing: Drawing) -> list[Grendel]:
    by_hand = {end.name: end for wissel in wissels for end in wissel.ends if end.kind is WisselKind.HAND}
    grendels = []
    for item in items:
        names = _names(item.fields.listed("wissels"), by_hand, "a wissel with 'kind: hand'")
        if ("bridge" in item.fields) == bool(item.fields.listed("wissels")):
            item.complain("needs either 'wissels', the hand wissels that it locks, or 'bridge', a point.")
        elif names:
            tracks = tuple(step.track for name in names for step in (by_hand[name].toe, by_hand[name].normal))
            grendels.append(Grendel(item.name, by_hand[names[0]].at, tracks, names, item.source.line))
        elif at := item.fields.point("bridge"):
            tracks = tuple(step.track for step in drawing.steps_from(at))
            if len(tracks) != 2:
                item.complain(f"has its bridge at {point_text(at)}. Put it on plain track.")
            grendels.append(Grendel(item.name, at, tracks, line=item.source.line))
    return grendels


def read_shunting_areas(
    items: list[Item], wissels: list[Wissel], worked_signals: list[str], grendels: list[str]
) -> list[ShuntingArea]:
    central, areas = _central(wissels), []
    for item in items:
        fields = item.fields
        local = _names(fields.listed("wissels"), central, _CENTRAL)
        fixed = tuple(
            filter(None, [v.read(partial(_wissel_in_lie, central), None) for v in fields.listed("fixed")])
        )
        for name in (name for name, _ in fixed if name in local):
            item.complain(f"has wissel {name} both under 'wissels' and under 'fixed'. Remove one.")
        signals = _names(fields.listed("signals"), worked_signals, "a signal with a button")
        own_grendels = _names(fields.listed("grendels"), grendels, "a grendel of this layout")
        areas.append(ShuntingArea(item.name, signals, local, fixed, own_grendels, item.source.line))
    return areas
