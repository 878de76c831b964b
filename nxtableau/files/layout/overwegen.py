"""A layout's `overwegen`, `storingsmelders` and `stop buttons`."""

from string import ascii_lowercase

from nxtableau import units
from nxtableau.files.layout.items import Item
from nxtableau.files.layout.tracks import Drawing
from nxtableau.files.values import Fields
from nxtableau.plan.geometry import point_text
from nxtableau.plan.overwegen import (
    STELLERS,
    MelderKind,
    Overweg,
    OverwegKind,
    RoadTrack,
    StopButtons,
    Storingsmelder,
)
from nxtableau.plan.parts import Point, Signal, SignalKind

FLAGS = ("delay", "guaranteed opening", "vooraankondiging", "sleutelschakelaar")
# For each list: what one of them is called, and its required and optional keys.
KEYS = {
    "overwegen": ("overweg", ("at", "kind"), ("label", "steller", "width", *FLAGS, "signals wait for")),
    "storingsmelders": ("storingsmelder", ("kind", "overwegen"), ()),
    "stop buttons": ("stop buttons", ("overweg", "signals"), ("time", "kastje", "halt")),
}
WAITS = ("barriers", "time")
_WIDEST = 100  # m
_USUAL_STOP = 45 * units.SECOND


class OverwegReader:
    """The roads cut the tracks, so they are read before the drawing is made and fitted after it."""

    def __init__(self, layout: Fields) -> None:
        self._overwegen, self._melders, self._buttons = (
            [
                Item(kind, name.name(), None, value.fields(f"{kind} {name.name()}", *keys), name)
                for name, value in layout.named(list_name)
            ]
            for list_name, (kind, *keys) in KEYS.items()
        )
        self._points = {item.name: _points(item) for item in self._overwegen}
        self.cuts = [point for points in self._points.values() for point in points]
        self._kinds = {
            item.name: OverwegKind(item.fields.choice("kind", OverwegKind, "a kind of overweg") or "ahob")
            for item in self._overwegen
        }
        self._announced = [name for name, kind in self._kinds.items() if kind is not OverwegKind.HAKI]

    def overwegen(self, drawing: Drawing) -> tuple[Overweg, ...]:
        taken: dict[Point, str] = {}
        for item in self._overwegen:
            for point in self._points[item.name]:
                if taken.setdefault(point, item.name) != item.name:
                    item.complain(f"is at the same point as overweg {taken[point]}. Move one.")
        return tuple(
            _overweg(item, self._kinds[item.name], _tracks(item, self._points[item.name], drawing))
            for item in self._overwegen
        )

    def melders(self) -> tuple[Storingsmelder, ...]:
        melders, reported = [], dict[str, str]()
        for item in self._melders:
            kind = MelderKind(item.fields.choice("kind", MelderKind, "a kind of melder") or "philips")
            places = self._places(item, kind)
            for name in places.values():
                if name in reported:
                    item.complain(f"repeats overweg {name} of storingsmelder {reported[name]}. Remove one.")
                reported[name] = item.name
            melders.append(Storingsmelder(item.name, kind, dict(sorted(places.items())), item.source.line))
        return tuple(melders)

    def _places(self, item: Item, kind: MelderKind) -> dict[int, str]:
        fields = item.fields
        if "overwegen" in fields and fields["overwegen"].is_mapping:
            given = [(n.whole_number(1, kind.places), value) for n, value in fields.named("overwegen")]
        else:
            given = list(enumerate(fields.listed("overwegen"), 1))
        if len(given) > kind.places:
            item.complain(f"takes {kind.places} overwegen, not {len(given)}. Add another storingsmelder.")
        elif len(dict(given)) < len(given):
            item.complain("has two overwegen on one number. Give each its own.")
        named = (
            (n, value.choice(self._announced, "an aki, ahob or aob of this layout")) for n, value in given
        )
        return {number: name for number, name in named if name}

    def stop_buttons(self, signals: list[Signal]) -> tuple[StopButtons, ...]:
        worked = [signal.name for signal in signals if signal.worked]
        block = [signal.name for signal in signals if signal.kind is SignalKind.BLOCK]
        found, taken = [], dict[str, str]()
        for item in self._buttons:
            fields = item.fields
            overweg = fields.choice("overweg", self._announced, "an aki, ahob or aob of this layout")
            chosen = [value.choice(worked, "a signal with a button") for value in fields.listed("signals")]
            own = tuple(dict.fromkeys(filter(None, chosen)))
            halt = fields.choice("halt", block, "a block signal")
            if "signals" in fields and not chosen:
                item.complain("have no signals. Name those whose routes need STOP or DOOR.")
            for name in filter(None, (*own, halt)):
                if taken.setdefault(name, item.name) != item.name:
                    item.complain(f"repeat signal {name} of stop buttons {taken[name]}. Remove one.")
            kastje = fields.flag("kastje", False)
            time = fields.read("time", units.duration, 0 if kastje else _USUAL_STOP)
            if overweg:
                found.append(StopButtons(item.name, overweg, own, time, kastje, halt, item.source.line))
        return tuple(found)


def _points(item: Item) -> list[Point]:
    values = item.fields.listed("at")
    if "at" in item.fields and (not values or isinstance(values[0].data, str)):
        values = [item.fields["at"]]
    points = {point for value in values if (point := value.point())}
    if len(points) > len(ascii_lowercase):
        item.complain(f"crosses {len(points)} tracks. The most is {len(ascii_lowercase)}.")
    return sorted(points, key=lambda point: point[::-1])


def _tracks(item: Item, points: list[Point], drawing: Drawing) -> tuple[RoadTrack, ...]:
    tracks = []
    for letter, point in zip(ascii_lowercase if len(points) > 1 else [""], points, strict=False):
        steps, where = drawing.steps_from(point), point_text(point)
        sections = {drawing.tracks[step.track].section for step in steps}
        if len(steps) != 2:
            item.complain(
                f"is at {where}, where there is no plain track. Give a point on each of its tracks."
            )
        elif len(sections) > 1:
            item.complain(
                f"is on the joint at {where}. Put it inside a section, best a short one of its own."
            )
        elif not (section := sections.pop()):
            item.complain(f"has no detection at {where}. Give that track a short section.")
        else:
            tracks.append(RoadTrack(item.name + letter, point, (steps[0], steps[1]), section))
    return tuple(tracks)


def _overweg(item: Item, kind: OverwegKind, tracks: tuple[RoadTrack, ...]) -> Overweg:
    fields, steller = item.fields, None
    if kind is OverwegKind.HAKI:
        item.forbid(("width", *FLAGS), "has no aankondiging")
    if kind in (OverwegKind.AHOB, OverwegKind.AOB):
        steller = STELLERS[fields.choice("steller", STELLERS, "a type of steller") or "D"]
    else:
        item.forbid(("steller", "signals wait for"), "has no barriers")
    if kind is OverwegKind.AOB:
        item.forbid(("vooraankondiging",), "has no lights")
    width = fields.read("width", units.metres, None)
    if width and width > _WIDEST:
        item.complain(f"is {width:g} m wide. Give the length of road that it closes, {_WIDEST} m at most.")
    wait = fields.choice("signals wait for", WAITS, "something to wait for")
    return Overweg(
        name=item.name,
        kind=kind,
        tracks=tracks,
        steller=steller,
        width=width,
        label=fields.text("label"),
        delay=fields.flag("delay", False),
        guaranteed_opening=fields.flag("guaranteed opening", False),
        vooraankondiging=fields.flag("vooraankondiging", False),
        sleutelschakelaar=fields.flag("sleutelschakelaar", False),
        signals_wait_for_barriers=wait == "barriers" if wait else steller is STELLERS["D"],
        line=item.source.line,
    )
