"""A layout's `wissels`, `signals` and `ends`, each fitted to the track at its point."""

import re
from collections import defaultdict
from typing import NamedTuple

from attrs import evolve

from nxtableau import units
from nxtableau.files.layout_tracks import Drawing
from nxtableau.files.values import Fields, Pair, Value
from nxtableau.names import key
from nxtableau.plan.geometry import dot, is_right_of, point_text
from nxtableau.plan.parts import End, EndKind, Point, Rules, Signal, Step, Wissel, WisselEnd

KEYS = {
    "wissel": (("at",), ("normal", "speed", "return to normal")),
    "signal": (
        ("at", "facing"),
        ("kind", "automatic", "on sight", "approach", "release time", "vooraankondiging"),
    ),
    "end": (("at", "kind"), ("label",)),
}
FACINGS = {"right": (1, 0), "left": (-1, 0), "up": (0, -1), "down": (0, 1)}


class Item(NamedTuple):
    """A named piece of equipment as it was written; `at` is None if that was wrong."""

    kind: str
    name: str
    at: Point | None
    fields: Fields
    source: Value

    def complain(self, text: str) -> None:
        self.source.complain(f"{self.kind} {self.name} {text}")


def read_items(kind: str, pairs: list[Pair]) -> list[Item]:
    items = []
    for name, value in pairs:
        fields = value.fields(f"{kind} {name.name()}", *KEYS[kind])
        items.append(Item(kind, name.name(), fields.point("at"), fields, name))
    return items


def fit_wissels(items: list[Item], drawing: Drawing, rules: Rules) -> list[Wissel]:
    coupled: defaultdict[str, list[tuple[Item, WisselEnd]]] = defaultdict(list)
    for item in items:
        if end := _fit_wissel_end(item, drawing, rules):
            coupled[key(end.wissel)].append((item, end))
    wissels = []
    for group in coupled.values():
        group.sort(key=lambda pair: key(pair[1].name))
        first = group[0][1]
        if len(group) > 1 and first.name == first.wissel:
            group[0][0].complain(f"clashes with {group[1][1].name}. Coupled ends all take a letter: A and B.")
        wissels.append(
            Wissel(
                name=first.wissel,
                ends=tuple(evolve(end, wissel=first.wissel) for _, end in group),
                letter="R"
                if is_right_of(drawing.heading(first.reverse), drawing.heading(first.normal))
                else "L",
                return_to_normal=True in [item.fields.flag("return to normal", False) for item, _ in group],
            )
        )
    return wissels


def _fit_wissel_end(item: Item, drawing: Drawing, rules: Rules) -> WisselEnd | None:
    normal_is_curved = item.fields.choice("normal", ("straight", "curved"), "a normal lie") == "curved"
    speed = item.fields.read("speed", units.kilometres_per_hour, rules.curve_speed)
    if item.at is None:
        return None
    steps, where = drawing.steps_from(item.at), point_text(item.at)
    if len(steps) != 3:
        remedy = (
            "Draw the missing leg to that point, or correct 'at'." if len(steps) < 3 else "Move one away."
        )
        item.complain(f"needs three legs, and {len(steps)} meet at {where}. {remedy}")
        return None

    def spread(step: Step) -> float:
        return sum(dot(drawing.heading(step), drawing.heading(other)) for other in steps if other != step)

    toe = min(steps, key=spread)
    straight, curved = sorted(
        (step for step in steps if step != toe),
        key=lambda step: round(dot(drawing.heading(step), drawing.heading(toe)), 6),
    )
    if not 0.01 < dot(drawing.heading(straight), drawing.heading(curved)) < 0.99999:
        item.complain(
            f"has no clear toe at {where}. Draw its two branches apart, at less than a right angle."
        )
    sections = {drawing.tracks[step.track].section for step in steps}
    if len(sections) > 1 or None in sections:
        found = ", ".join(sorted(section or "no section" for section in sections))
        item.complain(f"lies in: {found}. Give the three legs at {where} the same 'section'.")
    drawing.limit_speed(curved, speed)
    normal, reverse = (curved, straight) if normal_is_curved else (straight, curved)
    wissel = re.sub(r"(?<=\d)[A-Za-z]$", "", item.name)
    section = drawing.tracks[toe.track].section or ""
    return WisselEnd(item.name, wissel, item.at, toe, normal, reverse, section, item.source.line)


def fit_signals(items: list[Item], drawing: Drawing, rules: Rules) -> list[Signal]:
    sections = list(dict.fromkeys(track.section for track in drawing.tracks if track.section))
    signals: dict[Step, Signal] = {}
    for item in items:
        fields = item.fields
        warning = fields.choice("kind", ("main", "warning"), "a kind of signal") == "warning"
        automatic, on_sight = fields.flag("automatic", False), fields.flag("on sight", True)
        approach = [value.choice(sections, "a section of this layout") for value in fields.listed("approach")]
        release_time = fields.read("release time", units.duration, rules.release_time)
        vooraankondiging = fields.choice("vooraankondiging", sections, "a section of this layout")
        step = _step_behind(item, drawing, warning)
        if step in signals:
            item.complain(f"stands where signal {signals[step].name} does, facing the same way. Move one.")
        elif step and item.at:
            signals[step] = Signal(
                item.name,
                item.at,
                step,
                warning=warning,
                automatic=automatic,
                on_sight=on_sight,
                approach=tuple(section for section in approach if section),
                release_time=release_time,
                vooraankondiging=vooraankondiging,
                line=item.source.line,
            )
    return list(signals.values())


def _step_behind(item: Item, drawing: Drawing, warning: bool) -> Step | None:
    facing = item.fields.choice("facing", FACINGS, "a direction of travel")
    if item.at is None or facing is None:
        return None
    steps, where = drawing.steps_from(item.at), point_text(item.at)
    ahead = [step for step in steps if dot(drawing.heading(step), FACINGS[facing]) > 0.01]
    sections = [drawing.tracks[step.track].section for step in steps]
    if not steps:
        item.complain(f"stands at {where}, where there is no track. Correct 'at'.")
    elif len(steps) > 2:
        item.complain(f"stands on the wissel at {where}. Move it to the joint before that wissel.")
    elif len(ahead) != 1:
        item.complain(f"faces {facing}, but no single track leaves {where} that way. Correct 'facing'.")
    elif len(steps) == 1 and not warning:
        item.complain(f"stands on the very end of the track at {where}. Draw some track before it.")
    elif not warning and sections[0] and sections[0] == sections[1]:
        item.complain(f"stands inside section {sections[0]}. Begin another section at {where}, or move it.")
    else:
        return ahead[0]
    return None


def fit_ends(items: list[Item], drawing: Drawing) -> list[End]:
    ends: dict[Point, End] = {}
    for item in items:
        kind = EndKind(item.fields.choice("kind", EndKind, "a kind of end") or EndKind.BOTH)
        if item.at is None:
            continue
        steps = drawing.steps_from(item.at)
        if len(steps) != 1:
            item.complain(
                f"is at {point_text(item.at)}, where no track stops. Put it on a track's last point."
            )
        elif item.at in ends:
            item.complain(f"is at the same point as end {ends[item.at].name}. Remove one.")
        else:
            ends[item.at] = End(
                item.name, item.at, steps[0], kind, item.fields.text("label"), item.source.line
            )
    return list(ends.values())
