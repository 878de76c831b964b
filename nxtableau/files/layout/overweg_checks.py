"""What is wrong with a plan's overwegen as a whole, and what is only worth a warning."""

from pathlib import Path

from nxtableau.files.layout.stations import Mistakes
from nxtableau.files.problems import Problem
from nxtableau.plan.approaches import Aankondiging, Approach, Working, aankondigingen
from nxtableau.plan.graph import Plan
from nxtableau.plan.halts import blocks_to_halt, exits_needing_buttons
from nxtableau.plan.overwegen import MelderKind, Overweg, RoadTrack, aankondiging_length
from nxtableau.plan.routes import RouteMap
from nxtableau.plan.stretches import Stretch

_WAYS = {"E": "from the left", "W": "from the right", "S": "from above", "N": "from below"}
_LONGEST_BEYOND = 150  # m of the middensectie behind the road


def overweg_mistakes(plan: Plan, route_map: RouteMap) -> Mistakes:
    found = aankondigingen(route_map)
    for name, each in found.items():
        if each.overweg.sleutelschakelaar and any(t.working is Working.STATION for t in each.tracks):
            remedy = "Its signals cover it, so remove 'sleutelschakelaar'."
            yield each.overweg.line, f"overweg {name} lies in a station. {remedy}"
    for name, melder in plan.melders.items():
        if melder.kind is MelderKind.PHILIPS and plan.station_of(name).onderpost:
            remedy = "Make it 'kind: dateq', or give it to a station that is worked locally."
            yield melder.line, f"storingsmelder {name} has a meter, which the CVL cannot carry. {remedy}"
    for name, buttons in plan.stop_buttons.items():
        waits, about = found[buttons.overweg].waits, f"stop buttons {name}:"
        for s in (s for s in buttons.held if s not in waits):
            remedy = "Name a signal that stands in it." if buttons.halt else "Remove it, or add 'halt'."
            yield (
                buttons.line,
                f"{about} signal {s} is not in the aankondiging of {buttons.overweg}. {remedy}",
            )
        for s in buttons.signals:
            if plan.station_of(s) is not plan.station_of(name):
                yield buttons.line, f"{about} signal {s} is of another station. Rename the buttons."
            elif buttons.halt and not exits_needing_buttons(route_map, buttons, s):
                yield buttons.line, f"{about} no route from signal {s} leads to {buttons.halt}. Remove it."
        if buttons.halt and not blocks_to_halt(route_map, buttons.halt)[0]:
            yield buttons.line, f"{about} no route leads onto the line of {buttons.halt}. Correct 'halt'."


def overweg_warnings(plan: Plan, path: Path) -> list[Problem]:
    """The layout works in spite of them."""
    if not plan.overwegen:
        return []
    routes = RouteMap(plan)
    found = (warning for each in aankondigingen(routes).values() for warning in _warnings(routes, each))
    return [Problem(path, line, f"warning: {text}") for line, text in found]


def _warnings(routes: RouteMap, aankondiging: Aankondiging) -> Mistakes:
    plan, overweg = routes.plan, aankondiging.overweg
    for track in aankondiging.tracks:
        for approach in track.approaches:
            about = f"overweg {track.track.name}, {_WAYS[approach.compass]}:"
            turning = _turning_back(routes, approach) if track.working is Working.STATION else ""
            for text in (_length(plan, overweg, approach), _beyond(plan, track.track, approach), turning):
                if text:
                    yield overweg.line, f"{about} {text}"


def _straight(plan: Plan, stretch: Stretch) -> Stretch | None:
    """Where the aankondiging begins for a train that takes no curved leg."""
    while stretch.before:
        ways = [earlier for _, earlier in stretch.before if not plan.track(earlier.step).curved]
        if not ways:
            return None
        stretch = ways[0]
    return stretch


def _length(plan: Plan, overweg: Overweg, approach: Approach) -> str:
    least, most = overweg.normtijd - overweg.tolerance[0], overweg.normtijd + overweg.tolerance[1]

    def stated(stretch: Stretch) -> str:
        needed = aankondiging_length(3.6 * stretch.metres / stretch.seconds, overweg.normtijd + overweg.lead)
        return (
            f"the aankondiging is {stretch.metres:.0f} m and gives {seconds(stretch):.1f} s, outside "
            f"{least:g} to {most:g} s. It should be {needed:.0f} m."
        )

    def seconds(stretch: Stretch) -> float:
        return stretch.seconds - approach.delay - overweg.lead

    if short := [stretch for stretch in approach.last.all() if stretch.cut_short]:
        return f"{stated(short[0])} Add track with detection before it."
    if any(not (plan.track(s.step).section or s.guarded) for s in approach.last.all()):
        return "a train is lost on track without detection before the road. Give that track a section."
    straight = _straight(plan, approach.last)
    if straight and plan.track(straight.step).section and seconds(straight) > most + 0.05:
        own = plan.track(straight.step).section == plan.track(approach.last.step).section
        remedy = "" if overweg.delay or own else ", or add 'delay: yes'"
        return f"{stated(straight)} Put a joint in {plan.track(straight.step).section}{remedy}."
    return ""


def _turning_back(routes: RouteMap, approach: Approach) -> str:
    """In a station only a locked route announces, and that train needs none to draw up to its signal."""
    plan = routes.plan
    for step in (stretch.step for stretch in approach.last.all() if not stretch.guarded):
        platform = plan.track(step).platform
        if platform and routes.covers(step) and routes.covers(step.reversed):
            return f"a train that turns back at platform {platform} finds it open. Put a signal between."
    return ""


def _beyond(plan: Plan, track: RoadTrack, approach: Approach) -> str:
    onward = next(step for step in track.steps if step != approach.last.step.reversed)
    steps = (step for step in plan.plain_track(onward) if plan.track(step).section == track.section)
    metres = sum(plan.track(step).length for step in steps)
    if metres <= _LONGEST_BEYOND:
        return ""
    return f"the road stays closed for the {metres:.0f} m of {track.section} behind it. Put a joint nearer."
