"""Opening a file on a panel type of the user's choice."""

from collections.abc import Iterable
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QCoreApplication

from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import load
from nxtableau.names import Refused
from nxtableau.plan.panels import EVERY_PANEL, FRAME
from nxtableau.training.box import Box
from nxtableau.training.people.everyone import FORMS
from nxtableau.training.rolling_stock import TRAIN
from nxtableau.training.scenario import Do, Expect, If, Scenario, ScenarioStep

translate = QCoreApplication.translate


def panel_names() -> dict[str, str]:
    names = {
        "begin-eindknop": translate("Panels", "NX with begin- and eindknoppen"),
        "v-nx": translate("Panels", "V-NX with keuzeknoppen"),
        "integra": translate("Panels", "Integra"),
        "integra-blind": translate("Panels", "Integra, desk without lamps"),
        "integra-split": translate("Panels", "Integra, desk with lamps"),
        FRAME.name: "Siemens & Halske",
    }
    return {panel: names.get(panel, panel) for panel in EVERY_PANEL}


def open_on(path: Path, panel: str | None) -> Scenario:
    """Raises BadFile for mistakes, and Refused if the file cannot be played on that panel type."""
    try:
        return load(path, panel)
    except BadFile:
        if panel is None:
            raise
    return _on_panel(load(path), panel)


def reopen_on(scenario: Scenario, panel: str) -> Scenario:
    """From the file, which may have steps for that panel; or else from this, its last good version."""
    try:
        return open_on(scenario.path, panel)
    except BadFile:
        return _on_panel(scenario, panel)


def _on_panel(scenario: Scenario, panel: str) -> Scenario:
    """Steps that were written for other buttons are left out; without its events it would be another task."""
    box = Box(scenario.plan, panel, scenario.timetable)
    for event in scenario.events:
        awaited = Do((event.after_action,) if event.after_action else ())
        if not all(_fit(box, steps) for steps in (*event.choices, (Expect(event.when), awaited))):
            text = translate("Panels", "The event on line {line} of {file} needs the panel type '{panel}'.")
            raise Refused(
                text.format(line=event.line, file=scenario.path.name, panel=panel_names()[scenario.panel])
            )
    for goal in scenario.goals:
        if not _fit(box, (Do((*goal.actions, *goal.only_if_done)), Expect((*goal.states, *goal.only_if)))):
            text = translate("Panels", "The goal on line {line} of {file} needs the panel type '{panel}'.")
            raise Refused(
                text.format(line=goal.line, file=scenario.path.name, panel=panel_names()[scenario.panel])
            )
    return replace(scenario, panel=panel, steps=scenario.steps if _fit(box, scenario.steps) else ())


def _fit(box: Box, steps: Iterable[ScenarioStep]) -> bool:
    """Trains and calls are passed over: they are the same on every panel, and some come only later."""
    try:
        for step in steps:
            for action in step.actions if isinstance(step, Do) else ():
                if not action.thing.startswith(TRAIN) and action.verb not in FORMS:
                    box.check(action)
            for name, _ in step.states if isinstance(step, Expect) else ():
                if not name.startswith(TRAIN):
                    box.thing(name)
            if isinstance(step, If) and not _fit(box, (*step.then, *step.otherwise)):
                return False
    except Refused:
        return False
    return True
