"""Reads a scenario file, with the layout that it names."""

import re
from functools import lru_cache, partial
from pathlib import Path

from msgspec.structs import replace

from nxtableau import units
from nxtableau.collector import uncollected
from nxtableau.files import library, text
from nxtableau.files.document import parse_document
from nxtableau.files.goals import read_goals, read_weights
from nxtableau.files.layout.frame import check_panel
from nxtableau.files.layout.reader import read_layout
from nxtableau.files.problems import BadFile, Report
from nxtableau.files.steps import StepReader, read_text
from nxtableau.files.timetable import read_timetable
from nxtableau.files.values import Fields, Value
from nxtableau.files.workload import check_run
from nxtableau.names import Refused, key
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import EVERY_PANEL
from nxtableau.plan.timetable import Timetable
from nxtableau.training.box import Box
from nxtableau.training.examiner.debrief import FULL_MARKS
from nxtableau.training.examiner.text import Text
from nxtableau.training.scenario import PASS_MARK, Scenario

REQUIRED = ("layout",)
OPTIONAL = (
    *("format", "title", "panel", "seed", "briefing", "rules", "timetable", "events", "steps"),
    *("goals", "weights", "pass mark", "time limit"),
)
LARGEST_SEED = 10**12
_ARTICLES = {"I": 8, "II": 30, "III": 20, "IV": 13}


def load(path: Path, panel: str | None = None) -> Scenario:
    """A scenario, or a layout as a scenario with its own timetable. `panel` overrides the file's.

    Raises BadFile with every mistake found.
    """
    return from_text(text.read_text(Report(path)), path, panel)


@uncollected()
def from_text(
    source: str, path: Path, panel: str | None = None, layout: tuple[Path, str] | None = None
) -> Scenario:
    """As `load`. `layout`, a path with its text, takes the place of the file that a scenario names."""
    root = parse_document(source, Report(path))
    if is_scenario(root):
        return replace(_read_scenario(root, panel, layout), text=source)
    plan = read_layout(root)
    check_panel(root.report, plan, panel or plan.panel)
    root.report.raise_if_any()
    names = {file: name for name, file in library.layouts().items()}
    name = names.get(path, str(path))
    return Scenario(
        plan.title, plan, panel or plan.panel, plan.timetable, path, name, path, layout_text=source
    )


@lru_cache(maxsize=4)  # the exercises of a station share its plan, and so its wiring
def _plan_of(source: str, path: Path) -> Plan:
    return read_layout(parse_document(source, Report(path)))


def is_scenario(root: Value) -> bool:
    return any(root.peek(name) for name in ("layout", "steps", "events", "goals"))


def _read_scenario(root: Value, panel: str | None, layout: tuple[Path, str] | None) -> Scenario:
    report = root.report
    fields = root.fields("a scenario", REQUIRED, OPTIONAL)
    written_panel = fields.choice("panel", EVERY_PANEL, "a panel type")
    locate = partial(library.locate, folder=report.path.parent, exercises_too=False)
    layout_path = layout[0] if layout else fields.read("layout", locate, None)
    if layout_path is None or ("panel" in fields and not written_panel):
        raise BadFile(report.problems)
    try:
        layout_text = layout[1] if layout else text.read_text(Report(layout_path))
        plan = _plan_of(layout_text, layout_path)
    except BadFile as bad:
        raise BadFile(report.problems + bad.problems) from None
    if not check_panel(report, plan, panel or written_panel or "", fields.get("panel", root).line):
        raise BadFile(report.problems)
    briefing = read_text(fields.get("briefing")) or Text("")
    seed = fields.get("seed")
    random_seed = seed is not None and isinstance(seed.data, str) and key(seed.data) == "random"
    scenario = Scenario(
        title=fields.text("title") or report.path.stem,
        plan=plan,
        panel=panel or written_panel or plan.panel,
        timetable=_timetable(fields, plan),
        path=report.path,
        layout=fields.text("layout"),
        layout_path=layout_path,
        name=library.result_key(report.path),
        layout_text=layout_text,
        seed=seed.whole_number(0, LARGEST_SEED) if seed and not random_seed else 0,
        random_seed=random_seed,
        briefing=briefing.nl,
        english_briefing=briefing.en,
        weights=read_weights(fields),
        pass_mark=fields["pass mark"].whole_number(1, FULL_MARKS) if "pass mark" in fields else PASS_MARK,
        time_limit=fields.read("time limit", units.duration, 0) or None,
        rules=tuple(value.read(article, "") for value in fields.listed("rules")),
    )
    reader = StepReader(Box(plan, scenario.panel, scenario.timetable))
    reader.note_added_trains(root)
    events = tuple(reader.event(value) for value in fields.listed("events"))
    steps = reader.steps(fields.listed("steps"))
    goals = read_goals(fields.listed("goals"), reader, scenario.timetable.start)
    report.raise_if_any()
    added = frozenset(reader.added_trains)
    scenario = replace(scenario, events=events, steps=steps, goals=goals, added_trains=added)
    check_run(report, scenario)
    report.raise_if_any()
    return scenario.redrawn()


def _timetable(fields: Fields, plan: Plan) -> Timetable:
    value = fields.get("timetable")
    if value is None:
        return Timetable(start=plan.timetable.start)
    if isinstance(value.data, str):
        if key(value.data) != "layout":
            value.complain(
                "write 'timetable: layout' for the layout's trains, or list this scenario's under 'trains'."
            )
        return plan.timetable
    return read_timetable(value, plan.ends, plan.platforms, plan.timetable.start, plan.abbreviations)


def article(text: str) -> str:
    """`II-24`, also from `ii (24)`."""
    match = re.fullmatch(r"([IV]+)[ -]*\(?([0-9]{1,2})\)?", text.upper())
    if not match or not 1 <= int(match[2]) <= _ARTICLES.get(match[1], 0):
        raise Refused(
            f"'{text}' is not an article of B-voorschrift VI. Write chapter and number, such as II-24."
        )
    return f"{match[1]}-{int(match[2])}"
