"""Reads a layout file into a plan."""

from pathlib import Path

from nxtableau import units
from nxtableau.files.document import read_document
from nxtableau.files.layout import checks
from nxtableau.files.layout import overwegen as layout_overwegen
from nxtableau.files.layout.compound import Compounds
from nxtableau.files.layout.frame import check_panel, read_frame
from nxtableau.files.layout.items import KEYS, read_items
from nxtableau.files.layout.local import fit_grendels, read_requirements, read_shunting_areas
from nxtableau.files.layout.signals import fit_ends, fit_signals
from nxtableau.files.layout.stations import WORKING, read_stations
from nxtableau.files.layout.tracks import Drawing, read_tracks
from nxtableau.files.layout.wissels import fit_crossings, fit_wissels
from nxtableau.files.problems import BadFile
from nxtableau.files.timetable import read_timetable
from nxtableau.files.values import Fields, Value
from nxtableau.files.workload import check_drawing
from nxtableau.plan.equipment import Equipment
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import EVERY_PANEL
from nxtableau.plan.parts import Rules
from nxtableau.plan.timetable import Timetable

REQUIRED = ("title", "tracks")
OPTIONAL = (
    "format",
    "abbreviation",
    *WORKING,
    "stations",
    "panel",
    "frame",
    "rules",
    *(f"{kind}s" for kind in KEYS),
    "required wissels",
    *layout_overwegen.KEYS,
    "timetable",
)
RULE_KEYS = (
    "line speed",
    "curve speed",
    "on sight speed",
    "wissel time",
    "release time",
    "wissels vrijmaken",
    "battery time",
    "norm over aut",
    "on sight stays",
    "modern supply lamps",
    "onderpost checks tegensein",
)


def load_layout(path: Path) -> Plan:
    """Raises BadFile with every mistake found."""
    return read_layout(read_document(path))


def read_layout(root: Value) -> Plan:
    report = root.report
    fields = root.fields("a layout", REQUIRED, OPTIONAL)
    title = fields.text("title")
    stations = read_stations(fields, title)
    panel = fields.choice("panel", EVERY_PANEL, "a panel type") or next(iter(EVERY_PANEL))
    rules = _read_rules(
        fields["rules"].fields("the rules", optional=RULE_KEYS) if "rules" in fields else Fields()
    )
    read = read_tracks(fields.listed("tracks"), rules)
    wissels, signals, ends, crossings, grendels, areas = (
        read_items(kind, fields.named(f"{kind}s")) for kind in KEYS
    )
    checks.check_names(signals, ends)
    tracks = [track for track in read if track]
    timetable = Timetable()
    if "timetable" in fields:
        platforms = [track.platform for track in tracks if track.platform]
        timetable = read_timetable(
            fields["timetable"],
            [end.name for end in ends],
            platforms,
            timetable.start,
            tuple(station.abbreviation for station in stations),
        )
    if "tracks" in fields and not read:
        fields["tracks"].complain(
            "there are no tracks. Add lines such as '- {from: [0, 0], to: [4, 0], length: 200}'."
        )
    if not tracks or None in read:
        raise BadFile(report.problems)  # with a track missing, all that touches it would be blamed

    mistakes_in_writing = len(report.problems)
    roads = layout_overwegen.OverwegReader(fields)
    cuts = [item.at for item in (*wissels, *signals, *crossings)] + [
        i.fields.point("bridge") for i in grendels
    ]
    check_drawing(report, tracks, [*cuts, *roads.cuts])
    drawing = Drawing(tracks, {*filter(None, cuts), *roads.cuts})
    compounds = Compounds(wissels, drawing)
    wissels, crossings = compounds.wissels, crossings + compounds.crossings
    if all(item.at for item in (*wissels, *crossings, *ends)):  # or its sound tracks would be blamed
        checks.check_joints(report, drawing, wissels + crossings, {end.at for end in ends} | compounds.stubs)
    fitted_wissels, fitted_signals = (
        fit_wissels(wissels, drawing, rules),
        fit_signals(signals, drawing, rules),
    )
    fitted_crossings, fitted_ends = fit_crossings(crossings, drawing), fit_ends(ends, drawing)
    overwegen = roads.overwegen(drawing)
    if len(report.problems) > mistakes_in_writing or not all(
        i.at for i in (*wissels, *signals, *ends, *crossings)
    ):
        raise BadFile(report.problems)  # what follows names these things, and would miss them
    worked = [signal.name for signal in fitted_signals if signal.worked]
    equipment = Equipment(
        crossings=tuple(fitted_crossings),
        frame=read_frame(fields, fitted_wissels),
        requirements=tuple(read_requirements(fields.listed("required wissels"), fitted_wissels)),
        grendels=tuple(fit_grendels(grendels, fitted_wissels, drawing)),
        shunting_areas=tuple(read_shunting_areas(areas, fitted_wissels, worked, [i.name for i in grendels])),
        overwegen=overwegen,
        melders=roads.melders(),
        stop_buttons=roads.stop_buttons(fitted_signals),
    )
    plan = Plan(
        title=title,
        stations=stations,
        panel=panel,
        rules=rules,
        tracks=drawing.tracks,
        wissels=fitted_wissels,
        signals=fitted_signals,
        ends=fitted_ends,
        timetable=timetable,
        equipment=equipment,
    )
    checks.check_plan(report, plan)
    if not report.problems:
        check_panel(report, plan, panel)
    report.raise_if_any()
    return plan


def _read_rules(fields: Fields) -> Rules:
    usual = Rules()
    return Rules(
        line_speed=fields.read("line speed", units.kilometres_per_hour, usual.line_speed),
        curve_speed=fields.read("curve speed", units.kilometres_per_hour, usual.curve_speed),
        on_sight_speed=fields.read("on sight speed", units.kilometres_per_hour, usual.on_sight_speed),
        wissel_time=max(units.SECOND // 2, fields.read("wissel time", units.duration, usual.wissel_time)),
        release_time=fields.read("release time", units.duration, usual.release_time),
        vrijmaken_time=fields.read("wissels vrijmaken", units.duration, usual.vrijmaken_time),
        battery_time=fields.read("battery time", units.duration, usual.battery_time),
        norm_over_aut=fields.flag("norm over aut", usual.norm_over_aut),
        on_sight_stays=fields.flag("on sight stays", usual.on_sight_stays),
        modern_supply_lamps=fields.flag("modern supply lamps", usual.modern_supply_lamps),
        onderpost_checks_tegensein=fields.flag(
            "onderpost checks tegensein", usual.onderpost_checks_tegensein
        ),
    )
