"""A layout's `wissels` and `crossings`, each fitted to the tracks that meet at its point."""

import re
from collections import defaultdict

from msgspec.structs import replace

from nxtableau import units
from nxtableau.files.layout.compound import kind_of
from nxtableau.files.layout.items import Item
from nxtableau.files.layout.tracks import Drawing
from nxtableau.names import key
from nxtableau.plan.equipment import Crossing
from nxtableau.plan.geometry import dot, is_right_of, point_text
from nxtableau.plan.parts import Lie, Point, Rules, Step, Wissel, WisselEnd, WisselKind


def fit_wissels(items: list[Item], drawing: Drawing, rules: Rules) -> list[Wissel]:
    coupled: defaultdict[str, list[tuple[Item, WisselEnd]]] = defaultdict(list)
    for item in items:
        if end := _fit_end(item, drawing, rules):
            coupled[key(end.wissel)].append((item, end))
    return [_couple(sorted(group, key=lambda pair: key(pair[1].name)), drawing) for group in coupled.values()]


def _couple(group: list[tuple[Item, WisselEnd]], drawing: Drawing) -> Wissel:
    item, first = group[0]
    if len(group) > 1 and first.name == first.wissel:
        item.complain(f"clashes with {group[1][1].name}. Coupled ends all take a letter: A and B.")
    if len(group) > 1 and any(end.kind is WisselKind.HAND for _, end in group):
        item.complain("is coupled, which a hand wissel cannot be. Give each a number of its own.")
    to_the_right = is_right_of(drawing.heading(first.reverse), drawing.heading(first.normal))
    return Wissel(
        name=first.wissel,
        ends=tuple(replace(end, wissel=first.wissel) for _, end in group),
        letter="R" if to_the_right else "L",
        return_to_normal=True in [item.fields.flag("return to normal", False) for item, _ in group],
    )


def _fit_end(item: Item, drawing: Drawing, rules: Rules) -> WisselEnd | None:
    fields, kind = item.fields, kind_of(item)
    usual = "curved" if kind is WisselKind.ONTSPOORTONG else "straight"
    normal_is_curved = (fields.choice("normal", ("straight", "curved"), "a normal lie") or usual) == "curved"
    speed = fields.read("speed", units.kilometres_per_hour, rules.curve_speed)
    preferred = Lie(fields.choice("prefer", Lie, "a lie") or Lie.NORMAL)
    fouled_by = [
        value.choice(drawing.sections, "a section of this layout") for value in fields.listed("fouled by")
    ]
    if kind is WisselKind.ONTSPOORTONG:
        item.forbid(("normal", "prefer"), "is an ontspoortong")
    if kind is WisselKind.HAND:
        item.forbid(("prefer", "fouled by", "return to normal"), "is worked by hand")
    legs = _legs(item, item.at, drawing) if item.at else None
    if item.at is None or legs is None:
        return None
    toe, straight, curved = legs
    normal, reverse = (curved, straight) if normal_is_curved else (straight, curved)
    # A hand wissel may lead off into a siding without detection, or lie in one.
    by_hand = kind is WisselKind.HAND
    _check_one_section(item, (toe, normal) if by_hand else legs, drawing, may_be_none=by_hand)
    drawing.mark_curved(curved, speed)
    return WisselEnd(
        name=item.name,
        wissel=re.sub(r"(?<=\d)[A-Za-z]$", "", item.name),
        at=item.at,
        toe=toe,
        normal=normal,
        reverse=reverse,
        section=drawing.tracks[toe.track].section or "",
        line=item.source.line,
        kind=kind,
        preferred=preferred,
        fouled_by=tuple(filter(None, fouled_by)),
    )


def _legs(item: Item, at: Point, drawing: Drawing) -> tuple[Step, Step, Step] | None:
    """The toe, the straight leg and the curved leg."""
    steps, where = drawing.steps_from(at), point_text(at)
    if len(steps) != 3:
        too_few = "Draw the missing leg to that point, or correct 'at'."
        remedy = too_few if len(steps) < 3 else "Move one away, or make it 'kind: engels' with a second half."
        item.complain(f"needs three legs, and {len(steps)} meet at {where}. {remedy}")
        return None

    def alike(one: Step, other: Step) -> float:
        return round(dot(drawing.heading(one), drawing.heading(other)), 6)

    toe = min(steps, key=lambda step: sum(alike(step, other) for other in steps))
    straight, curved = sorted((step for step in steps if step != toe), key=lambda step: alike(step, toe))
    if not 0.01 < alike(straight, curved) < 0.99999:
        item.complain(f"has no clear toe at {where}. Draw its branches apart, at less than a right angle.")
    return toe, straight, curved


def _check_one_section(
    item: Item, legs: tuple[Step, ...], drawing: Drawing, *, may_be_none: bool = False
) -> None:
    sections = {drawing.tracks[step.track].section for step in legs}
    if len(sections) > 1 or (None in sections and not may_be_none):
        found = ", ".join(sorted(section or "no section" for section in sections))
        item.complain(f"lies in: {found}. Give the tracks that meet there the same 'section'.")


def fit_crossings(items: list[Item], drawing: Drawing) -> list[Crossing]:
    crossings = []
    for item in items:
        if item.at and (paths := drawing.straight_paths(item.at)):
            _check_one_section(item, (*paths[0], *paths[1]), drawing)
            section = drawing.tracks[paths[0][0].track].section or ""
            crossings.append(Crossing(item.name, item.at, paths, section, item.source.line))
        elif item.at:
            item.complain(
                f"needs two tracks that cross at {point_text(item.at)}. Draw them, or correct 'at'."
            )
    return crossings
