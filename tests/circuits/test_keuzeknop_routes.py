"""The route cases of the begin- and eindknop panel, worked and read on the panels with keuzeknoppen."""

import pytest
from msgspec.structs import replace

from nxtableau.files.scenario import load
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.scenario import Do, Expect
from nxtableau.training.shift import Shift
from tests.support import ROOT

FILES = sorted((ROOT / "tests/acceptance/route").glob("*.yaml"))
CHOICES = {("press", ""): "NORM", ("pull", ""): "HERR", ("set", "up"): "AUT", ("set", "down"): "BS"}


def presses(action, controls):
    kind, _, name = action.thing.partition(" ")
    if kind == "beginknop":
        choice = CHOICES.get((action.verb, action.value), "HERR")
        return [Action("press", f"keuzeknop {choice}"), Action("press", f"seinknop {name}")]
    return [
        Action("press", f"seinknop {name}") if kind == "eindknop" and action.thing not in controls else action
    ]


def reading(thing, state, panel, on_sight):
    """The same fact as this panel shows it. Where its wissellampjes differ by lie, the relay behind them."""
    kind, _, name = thing.partition(" ")
    if kind == "vergrendelingslampje":
        return [(f"relais {name} LKR", "down")] if state == "dark" else []
    if kind == "bezetspoorlampje":
        return [(thing, state if panel == "v-nx" else state.replace("white", "yellow"))]
    if kind == "seinlampje" and state == "red" and name in on_sight:
        return [(thing, "red flashing")]
    return [] if kind in ("wisselstandwijzer", "wisselcontrolelampje") else [(thing, state)]


@pytest.mark.parametrize("panel", ["v-nx", "integra", "integra-blind", "integra-split"])
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_route_case(path, panel):
    scenario = load(path)
    controls, steps, on_sight = Box(scenario.plan, panel).desk.controls, [], set()
    for step in scenario.steps:
        if isinstance(step, Do):
            on_sight |= {
                a.thing.split()[1] for a in step.actions if a.thing.startswith("begin") and a.value == "down"
            }
            steps += [
                Do((press,), step.line) for action in step.actions for press in presses(action, controls)
            ]
        elif isinstance(step, Expect):
            states = tuple(
                pair for thing, state in step.states for pair in reading(thing, state, panel, on_sight)
            )
            steps.append(replace(step, states=states))
        else:
            steps.append(step)
    assert any(isinstance(step, Expect) and step.states for step in steps)
    assert Shift(replace(scenario, panel=panel, steps=tuple(steps)), play_steps=True).run() == []
