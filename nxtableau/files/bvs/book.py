"""Puts a BVS together. A new chapter is one function in CHAPTERS."""

from collections.abc import Callable

from nxtableau.files.bvs import cvl, frame, overwegen, routes, signals, wissels
from nxtableau.files.bvs.content import Bvs, Chapter, Picture, Station, listed
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import FRAME


def _plan(s: Station) -> Chapter:
    picture = Picture(
        s.say("De tekening staat in de PDF- en HTML-uitvoer.", "The drawing is in the PDF and HTML forms.")
    )
    facts = {
        s.say("Tableau", "Panel"): s.plan.panel,
        s.say("Perronsporen", "Platforms"): listed(s.plan.platforms),
        s.say("Kruisingen", "Crossings"): listed(s.plan.crossings),
        s.say("Secties alleen voor signalering", "Sections for indication only"): listed(
            track.indication for track in s.plan.tracks if track.indication
        ),
    }
    text = " ".join(f"{name}: {value}." for name, value in facts.items() if value)
    return Chapter(s.say("Emplacement", "The plan"), "I (8)", (picture, text))


def _local_rules(s: Station) -> Chapter:
    rules, answers = s.plan.rules, {True: s.say("ja", "yes"), False: s.say("nee", "no")}
    rows = {
        s.say("Baanvaksnelheid", "Line speed"): f"{rules.line_speed:g} km/h",
        s.say(
            "Snelheid in de boog van een wissel, als regel", "Usual speed over a curved leg"
        ): f"{rules.curve_speed:g} km/h",
        s.say("Snelheid bij rijden op zicht", "Speed on sight"): f"{rules.on_sight_speed:g} km/h",
        s.say("Omlooptijd van een wissel", "Time for a wissel to run"): s.time(rules.wissel_time),
        s.say("Wachttijd na „wissels vrijmaken”", 'Wait after "wissels vrijmaken"'): s.time(
            rules.vrijmaken_time
        ),
        s.say("Batterijen houden het vol", "Batteries last"): s.time(rules.battery_time),
        s.say("NORM beëindigt automatische bediening", "NORM ends automatic working"): answers[
            rules.norm_over_aut
        ],
        s.say(
            "„Rijden op zicht” blijft staan achter een trein", "An on-sight signal stays behind a train"
        ): answers[rules.on_sight_stays],
    }
    table = s.table("Bepaling|Waarde", "Rule|Value", rows.items())
    return Chapter(s.say("Plaatselijke waarden", "Local values"), "II (14), III (12)", (table,))


CHAPTERS: tuple[Callable[[Station], Chapter], ...] = (
    _plan,
    routes.routes,
    routes.on_sight_routes,
    routes.through_running,
    signals.automatic_signals,
    signals.doorkoppelen,
    signals.special_signals,
    signals.approaches,
    signals.aankondiging,
    wissels.wissels,
    wissels.required_wissels,
    wissels.put_back,
    wissels.fouling_joints,
    signals.open_lines,
    overwegen.overwegen,
    overwegen.signals_at_overwegen,
    wissels.grendels,
    wissels.shunting_areas,
    cvl.code_table,
    _local_rules,
)


def compile_bvs(plan: Plan, language: str = "nl") -> Bvs:
    s = Station(plan, language)
    title = f"BVS {plan.title}" + (f" ({', '.join(plan.abbreviations)})" if plan.abbreviations else "")
    subtitle = s.say(
        "Plaatselijke voorschriften bij B-voorschrift VI, afgeleid van het sporenplan. Alleen voor oefening.",
        "Local instructions to B-voorschrift VI, derived from the track plan. For training only.",
    )
    chapters = (_plan, frame.wisselstraten, frame.wissels) if plan.panel == FRAME.name else CHAPTERS
    return Bvs(title, subtitle, language, tuple(chapter(s) for chapter in chapters))
