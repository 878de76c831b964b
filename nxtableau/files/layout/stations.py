"""A layout's `stations`, and the rule that each of them is a whole of its own."""

from collections.abc import Iterator

from nxtableau.files.values import Fields
from nxtableau.plan.graph import Plan
from nxtableau.plan.routes import RouteMap
from nxtableau.plan.stations import Station

WORKING = ("onderpost", "startknoppen")
KEYS = ("title", *WORKING)

Mistakes = Iterator[tuple[int, str]]


def read_stations(layout: Fields, title: str) -> list[Station]:
    """Without `stations` the layout is one station, and has that station's keys itself."""
    named = layout.named("stations")
    if not named:
        return [_station(layout.text("abbreviation"), title, "", layout, 1)]
    for own in ("abbreviation", *WORKING):
        if own in layout:
            layout[own].complain(f"with 'stations', each station has its own '{own}'. Remove it here.")
    stations = []
    for name, value in named:
        abbreviation = name.name()
        if abbreviation and not abbreviation.isalpha():
            name.complain(
                f"'{abbreviation}' will not do as an abbreviation. Write letters only, such as Wwk."
            )
        fields = value.fields(f"station {abbreviation}", optional=KEYS)
        prefix = f"{abbreviation} " if len(named) > 1 else ""
        stations.append(_station(abbreviation, fields.text("title", abbreviation), prefix, fields, name.line))
    return stations


def _station(abbreviation: str, title: str, prefix: str, fields: Fields, line: int) -> Station:
    onderpost, startknoppen = (fields.flag(name, False) for name in WORKING)
    if startknoppen and not onderpost:
        fields["startknoppen"].complain("only an onderpost has startknoppen. Add 'onderpost: yes'.")
    line = fields["onderpost"].line if onderpost else line
    return Station(abbreviation, " ".join(title.split()), prefix, onderpost, startknoppen, line)


def unplaced_names(plan: Plan) -> Mistakes:
    if len(plan.stations) == 1:
        return
    sections = {name: plan.tracks[indices[0]] for name, indices in plan.sections.items()}
    kinds = {
        "section": sections,
        "platform": {track.platform: track for track in plan.tracks if track.platform},
        "wissel": plan.blades,
        "signal": plan.signals,
        "end": plan.ends,
        "crossing": plan.crossings,
        "grendel": plan.grendels,
        "shunting area": plan.shunting_areas,
        "overweg": plan.overwegen,
        "storingsmelder": plan.melders,
        "the pair of stop buttons": plan.stop_buttons,
    }
    prefixes = tuple(station.prefix for station in plan.stations)
    for kind, things in kinds.items():
        for name, thing in things.items():  # type: ignore[attr-defined]
            if not name.startswith(prefixes):
                remedy = f"Begin its name with one of {', '.join(plan.abbreviations)}: '{prefixes[0]}{name}'."
                yield thing.line, f"{kind} {name} belongs to no station. {remedy}"


def mixed_stations(plan: Plan, route_map: RouteMap) -> Mistakes:
    """A signal works the wissels of its own station only."""
    at = plan.station_of
    for name, end in plan.wissel_ends.items():
        if at(end.section) is not at(name):
            yield end.line, f"wissel {name} lies in {end.section}, of another station. Rename one of them."
    for need in plan.requirements:
        if at(need.end) is not at(need.other):
            line = plan.wissel_ends[need.end].line
            yield line, f"wissel {need.end} requires {need.other}, of another station. Remove that."
    for name, signal in plan.worked_signals.items() if len(plan.stations) > 1 else ():
        steps = [signal.step]
        for step in steps:
            turns = route_map.onward(step)
            if foreign := [t.wissel.name for t in turns if t.wissel and at(t.wissel.name) is not at(name)]:
                remedy = "Put an entry signal before it."
                yield (
                    signal.line,
                    f"signal {name} leads over wissel {foreign[0]}, of another station. {remedy}",
                )
                break
            steps += [turn.step for turn in turns if turn.step not in steps]
