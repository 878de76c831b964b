"""A layout's `frame`, and what `check` has to say about a plan that a frame works."""

from collections.abc import Iterable

from nxtableau.files.problems import Problem, Report
from nxtableau.files.values import Fields
from nxtableau.frame import distances, survey
from nxtableau.plan.frame import FrameRules, Holding
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import FRAME
from nxtableau.plan.parts import Wissel, WisselKind
from nxtableau.training.scenario import Scenario

KEYS = ("holding", "post", "druklat", "insulated")


def read_frame(layout: Fields, wissels: Iterable[Wissel]) -> FrameRules:
    usual = FrameRules()
    if "frame" not in layout:
        return usual
    fields = layout["frame"].fields("the frame", optional=KEYS)
    worked = [wissel.name for wissel in wissels if wissel.ends[0].kind is not WisselKind.HAND]
    druklat, insulated = (
        tuple(filter(None, (value.choice(worked, "a wissel with a handel") for value in fields.listed(key))))
        for key in ("druklat", "insulated")
    )
    holding = Holding(fields.choice("holding", Holding, "a method of holding") or usual.holding)
    return FrameRules(holding, fields.point("post"), druklat, insulated, layout["frame"].line)


def check_panel(report: Report, plan: Plan, panel: str, line: int | None = None) -> bool:
    """Whether the panel can work the plan. Mistakes go to their own lines, or else the first to `line`."""
    found = survey.obstacles(plan) if panel == FRAME.name else []
    for own_line, text in found if line is None else found[:1]:
        report.add(line or own_line, text)
    return not found


def frame_warnings(scenario: Scenario) -> list[Problem]:
    plan = scenario.plan
    if scenario.panel != FRAME.name and not (plan.frame.line and not survey.obstacles(plan)):
        return []
    found = sorted(distances.warnings(plan))
    return [Problem(scenario.layout_path, line, f"warning: {text}") for line, text in found]
