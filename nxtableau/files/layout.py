"""Reads a layout file into a plan."""

from pathlib import Path

from nxtableau import units
from nxtableau.files import layout_checks
from nxtableau.files.document import read_document
from nxtableau.files.layout_equipment import fit_ends, fit_signals, fit_wissels, read_items
from nxtableau.files.layout_tracks import Drawing, read_tracks
from nxtableau.files.problems import BadFile
from nxtableau.files.timetable import read_timetable
from nxtableau.files.values import Fields, Value
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.plan.parts import Rules
from nxtableau.plan.timetable import Timetable

REQUIRED = ("title", "tracks")
OPTIONAL = ("format", "abbreviation", "panel", "rules", "wissels", "signals", "ends", "timetable")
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
)


def load_layout(path: Path) -> Plan:
    """Raises BadFile with every mistake found."""
    return read_layout(read_document(path))


def read_layout(root: Value) -> Plan:
    report = root.report
    fields = root.fields("a layout", REQUIRED, OPTIONAL)
    title, abbreviation = fields.text("title"), fields.text("abbreviation")
    panel = fields.choice("panel", PANEL_TYPES, "a panel type") or next(iter(PANEL_TYPES))
    rules = _read_rules(
        fields["rules"].fields("the rules", optional=RULE_KEYS) if "rules" in fields else Fields()
    )
    read = read_tracks(fields.listed("tracks"), rules)
    wissels, signals, ends = (
        read_items(kind, fields.named(f"{kind}s")) for kind in ("wissel", "signal", "end")
    )
    layout_checks.check_names(signals, ends)
    tracks = [track for track in read if track]
    timetable = Timetable()
    if "timetable" in fields:
        platforms = [track.platform for track in tracks if track.platform]
        timetable = read_timetable(
            fields["timetable"], [end.name for end in ends], platforms, timetable.start
        )
    if "tracks" in fields and not read:
        fields["tracks"].complain(
            "there are no tracks. Add lines such as '- {from: [0, 0], to: [4, 0], length: 200}'."
        )
    if not tracks or None in read:
        raise BadFile(report.problems)  # with a track missing, all that touches it would be blamed

    mistakes_in_writing = len(report.problems)
    drawing = Drawing(tracks, {item.at for item in (*wissels, *signals) if item.at})
    layout_checks.check_joints(report, drawing, wissels, ends)
    fitted_wissels = fit_wissels(wissels, drawing, rules)
    plan = Plan(
        title=title,
        abbreviation=abbreviation,
        panel=panel,
        rules=rules,
        tracks=drawing.tracks,
        wissels=fitted_wissels,
        signals=fit_signals(signals, drawing, rules),
        ends=fit_ends(ends, drawing),
        timetable=timetable,
    )
    if len(report.problems) == mistakes_in_writing and all(item.at for item in (*wissels, *ends)):
        layout_checks.check_plan(report, plan)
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
    )
