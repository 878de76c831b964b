"""The chapters on routes."""

from collections import defaultdict

from nxtableau.files.bvs.content import MOST_ALTERNATIVES, Chapter, Station, listed
from nxtableau.plan.aspects import FLASHING_GREEN_SPEED
from nxtableau.plan.parts import End, EndKind, Signal, SignalKind, Track
from nxtableau.plan.routes import MOST_ROUTES, Route


def _tracks(s: Station, route: Route) -> list[Track]:
    return [s.plan.track(turn.step) for turn in route.turns]


def _lies(route: Route) -> str:
    lies = (f"{turn.wissel.wissel}{turn.lie.letter}" for turn in route.turns if turn.wissel)
    return " ".join(dict.fromkeys(lies))


def _remarks(s: Station, route: Route) -> str:
    remarks = {
        s.say("alleen op zicht", "on sight only"): s.map.on_sight_only(route),
        s.say("geen bovenleiding", "no overhead wire"): not all(t.overhead_wire for t in _tracks(s, route)),
    }
    return ", ".join(remark for remark, applies in remarks.items() if applies)


def routes(s: Station) -> Chapter:
    choices = {(route.begin.name, route.exit.name) for route in s.routes if not route.preferred}
    kinds = {True: s.say("voorkeur", "preferred"), False: s.say("alternatief", "alternative")}
    rows = (
        (
            route.begin.name,
            route.exit.name,
            _lies(route),
            kinds[route.preferred] if s.cut_short or (route.begin.name, route.exit.name) in choices else "",
            _remarks(s, route),
        )
        for route in s.routes
    )
    lead = s.say(
        "N is de normale stand, R de omgelegde. Waar meer wegen mogelijk zijn, kiest het toestel de "
        "voorkeursrijweg; een alternatief wordt met de wisselsleutels afgedwongen.",
        "N is the normal lie, R the reverse. Where there is more than one way, the interlocking takes the "
        "preferred route; an alternative is forced with the wisselsleutels.",
    )
    if s.cut_short:
        lead += s.say(
            f" Deze lijst is niet volledig: zij stopt bij {MOST_ALTERNATIVES} alternatieven, en bij "
            f"{MOST_ROUTES} rijwegen in totaal. De voorkeursrijwegen gaan voor.",
            f" This list is not complete: it stops at {MOST_ALTERNATIVES} alternatives, and at "
            f"{MOST_ROUTES} routes in all. Preferred routes come first.",
        )
    table = s.table(
        "Van sein|Naar|Wissels|Keuze|Bijzonderheden", "From signal|To|Wissels|Choice|Remarks", rows
    )
    return s.chapter(s.say("Rijwegen", "Routes"), "II (10) b", lead, table)


def on_sight_routes(s: Station) -> Chapter:
    reasons = {True: s.say("verkeerd spoor", "wrong line"), False: s.say("geen detectie", "no detection")}
    begins = defaultdict(list)
    for route in s.routes:
        if route.preferred and s.map.on_sight_only(route):
            begins[route.exit.name, reasons[route.exit.wrong_line]].append(route.begin.name)
    return s.chapter(
        s.say("Rijwegen alleen op zicht", "Routes on sight only"),
        "II (14), (22) a",
        s.say(
            "Deze rijwegen kunnen alleen met „rijden op zicht” worden ingesteld.",
            'These routes can only be set with "rijden op zicht".',
        ),
        s.table(
            "Van sein|Naar|Reden",
            "From signal|To|Reason",
            ((listed(names), end, reason) for (end, reason), names in begins.items()),
        ),
    )


def _is_fast(s: Station, route: Route) -> bool:
    slow_curve = any(track.curved and track.speed <= FLASHING_GREEN_SPEED for track in _tracks(s, route))
    end = route.exit.line_to
    blind = isinstance(end, End) and end.kind is EndKind.BUFFER
    return not (slow_curve or blind or s.map.on_sight_only(route) or route.begin.kind is SignalKind.DWARF)


def through_running(s: Station) -> Chapter:
    arriving: defaultdict[str, list[Route]] = defaultdict(list)
    leaving: defaultdict[str, list[Route]] = defaultdict(list)
    for route in (route for route in s.routes if route.preferred and _is_fast(s, route)):
        leaving[route.begin.name].append(route)
        in_station = route.wissels or any(track.platform for track in _tracks(s, route))
        if isinstance(route.exit.target, Signal) and in_station:
            arriving[route.exit.target.name].append(route)
    rows = (
        (
            _track_name(s, ways_in[0]),
            listed(route.begin.name for route in ways_in),
            signal,
            listed(route.exit.name for route in leaving[signal]),
        )
        for signal, ways_in in arriving.items()
        if leaving[signal]
    )
    return s.chapter(
        s.say("Sporen voor doorrijden", "Tracks for through running"),
        "II (1)",
        s.say(
            "Alleen deze sporen mogen voor doorrijden worden aangewezen. De rijwegen erheen en ervandaan "
            f"hebben geen boog van {FLASHING_GREEN_SPEED:g} km/h, geen dwergsein en geen rijden op zicht.",
            "Only these tracks may be given for through running. The routes into and out of them have no "
            f"curve of {FLASHING_GREEN_SPEED:g} km/h, no dwarf signal and no running on sight.",
        ),
        s.table("Spoor|Van sein|Langs sein|Naar", "Track|From signal|Past signal|To", rows),
    )


def _track_name(s: Station, route: Route) -> str:
    """That of the plain track on which a route ends."""
    last = max((n for n, turn in enumerate(route.turns) if turn.wissel), default=0)
    tracks = _tracks(s, route)[last:][::-1]
    names = [t.label for t in tracks] + [t.platform for t in tracks] + [t.section for t in tracks]
    return next(filter(None, names), "")
