"""Writes what was done in a shift as a scenario file."""

import math
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import yaml
from msgspec.structs import replace

from nxtableau.files import library, shifts
from nxtableau.files.document import FORMAT
from nxtableau.files.output import unused, write_file
from nxtableau.names import Refused
from nxtableau.plan.timetable import Service, Timetable, usual_axles
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.examiner.text import Text
from nxtableau.training.people.everyone import TELEPHONE
from nxtableau.training.player import STEP_TIME
from nxtableau.training.scenario import PASS_MARK, Do, Expect, Goal, Scenario, ScenarioStep, Trigger, Wait
from nxtableau.training.shift import Shift
from nxtableau.units import MINUTE, clock_text, duration_text

_Timed = list[tuple[int, Action]]
_Data = dict[str, object]


def save_recording(path: Path, scenario: Scenario, box: Box) -> None:
    """Raises Refused if it cannot be written. It never replaces the files that the shift came from."""
    if shifts.is_within(scenario.layout_path):
        scenario = replace(scenario, layout_path=unused(path.with_stem(f"{path.stem}-layout")))
        write_file(scenario.layout_path, scenario.layout_text.encode())
    text = recording_text(scenario, box, path.resolve().parent)
    write_file(path, text.encode(), keep=(scenario.path, scenario.layout_path))


def recording_text(scenario: Scenario, box: Box, folder: Path) -> str:
    """The instructor's actions become events at their times, and the trainee's become the steps."""
    done, lag = _done_by_hand(scenario, box)
    trainee = [(time, action) for time, action in done if box.verbs[action.verb].by_trainee]
    instructor = [
        Trigger(((Do((action,)),),), delay=(time, time))
        for time, action in done
        if not box.verbs[action.verb].by_trainee
    ]
    end = max(box.now + lag, done[-1][0] + 1 if done else 0)
    data: _Data = {
        "format": FORMAT,
        "title": scenario.title,
        "layout": _layout(scenario, folder),
        "panel": scenario.panel,
        "seed": scenario.seed,  # also for `seed: random`: the steps answer this draw
        "briefing": _text(Text(scenario.briefing, scenario.english_briefing)),
        "pass mark": scenario.pass_mark != PASS_MARK and scenario.pass_mark,
        "time limit": scenario.time_limit and duration_text(scenario.time_limit),
        "weights": dict(scenario.weights),
        "rules": list(scenario.rules),
        "timetable": "layout"
        if scenario.timetable == scenario.plan.timetable
        else _timetable(scenario.timetable),
        # The scenario's own come first: an event draws its chances by its place in the list.
        "events": [_event(event) for event in (*scenario.events, *instructor)],
        "goals": [_goal(goal, scenario.timetable.start) for goal in scenario.goals],
        "steps": [_step(step) for step in _with_waits(trainee, end)],
    }
    data = {name: value for name, value in data.items() if value}
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=math.inf)


def _done_by_hand(scenario: Scenario, box: Box) -> tuple[_Timed, int]:
    """The box's actions without those of the scenario's events, found by playing the shift again.

    An action in the same instant as an earlier event, as during a pause, moves itself and all that follow
    a millisecond on. Otherwise a call might be answered just before it rings. Also returns that lag.
    """
    twin = Shift(scenario).box
    by_hand: _Timed = []
    unclaimed: _Timed = []  # what the twin has done by itself
    seen = lag = 0
    for time, action in box.actions:
        twin.clock.run_until(time)
        unclaimed += twin.actions[seen:]
        seen = len(twin.actions)
        if (time, action) in unclaimed:
            unclaimed.remove((time, action))
            continue
        lag += bool(twin.log.events) and twin.log.events[-1].time == time
        by_hand.append((time + lag, action))
        with suppress(Refused):
            twin.act(action)
            seen += 1
    return by_hand, lag


def _with_waits(done: _Timed, end: int) -> Iterator[ScenarioStep]:
    """A step takes its half second, so a quicker hand falls behind until the next wait."""
    now = 0
    for time, action in done:
        if time > now:
            yield Wait(time - now)
        if action.verb == "answer":  # it may ring later too, if the call before it fell behind
            ringing = action.thing, "ringing" if action.thing == TELEPHONE else "calling"
            yield Expect((ringing,), within=MINUTE)
        yield Do((action,))
        now = max(time, now) + STEP_TIME
    if end > now:
        yield Wait(end - now)


def _layout(scenario: Scenario, folder: Path) -> str:
    path = scenario.layout_path.resolve()
    for name, bundled in library.layouts().items():
        if bundled.resolve() == path:
            return name
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def _timetable(timetable: Timetable) -> _Data:
    data: _Data = {
        "start": clock_text(timetable.start),
        "repeat": duration_text(timetable.repeat) if timetable.repeat else None,
        "delays": duration_text(timetable.most_delay) if timetable.most_delay else None,
        "trains": [_service(service, timetable.start) for service in timetable.services],
    }
    return {name: value for name, value in data.items() if value}


def _service(service: Service, start: int) -> _Data:
    usual = Service("", "")
    data = {
        "number": service.number,
        "from": service.origin,
        "at": clock_text(start + service.enters),
        "platform": service.platform,
        "depart": service.depart is not None and clock_text(start + service.depart),
        "to": service.destination,
        "length": service.length != usual.length and f"{_number(service.length)} m",
        "speed": service.speed != usual.speed and f"{_number(service.speed)} km/h",
        "axles": service.axles != usual_axles(service.length) and service.axles,
        "electric": not service.electric and "no",
        "reliable detection": not service.reliable_detection and "no",
    }
    return _OneLine({name: value for name, value in data.items() if value})


def _number(value: float) -> str:
    """Never with three decimals, which would read as thousands."""
    return f"{value:.0f}" if value == int(value) else f"{value:.6f}"


def _event(event: Trigger) -> _Data:
    data: _Data = {}
    if event.when:
        data["when"] = _OneLine(event.when)
    if event.after_action:
        data["when done"] = _OneLine(_step(Do((event.after_action,))))
    earliest, latest = event.delay
    if earliest != latest:
        data["between"] = [duration_text(earliest), duration_text(latest)]
    elif earliest or not data:
        data["after"] = duration_text(earliest)
    choices = [_steps(choice) for choice in event.choices]
    return data | ({"do": choices[0]} if len(choices) == 1 else {"one of": choices})


def _goal(goal: Goal, start: int) -> _Data:
    of_states = "at the end" if goal.at_end else "never" if goal.never else "reach"
    data: _Data = {
        "text": _text(goal.text),
        "name": goal.name,
        "never done" if goal.never else "done": _awaited(goal.actions),
        "while" if goal.actions else of_states: _OneLine(goal.states),
        "after": list(goal.after),
        "until": goal.until,
        "by": goal.by is not None and clock_text(start + goal.by),
        "within": goal.within is not None and duration_text(goal.within),
        "only if": _OneLine(goal.only_if),
        "only if done": _awaited(goal.only_if_done),
        "weight": goal.weight != 1 and goal.weight,
        "required": goal.required and "yes",
        "hidden": goal.hidden and "yes",
        "hint": goal.hint and _text(goal.hint),
    }
    return {name: value for name, value in data.items() if value or name == "text"}


def _awaited(actions: Iterable[Action]) -> list[_Data]:
    return [_OneLine(_step(Do((action,)))) for action in actions]


def _text(text: Text) -> object:
    return {"nl": text.nl, "en": text.en} if text.en else text.nl


def _steps(steps: Iterable[ScenarioStep]) -> list[_Data]:
    return [_step(step) | ({"say": _text(step.say)} if step.say else {}) for step in steps]


def _step(step: ScenarioStep) -> _Data:
    if isinstance(step, Wait):
        return {"wait": duration_text(step.time)}
    if isinstance(step, Do):
        first = step.actions[0]
        values = _OneLine((action.thing, action.value) for action in step.actions)
        return {first.verb: values if first.value or len(values) > 1 else first.thing, **first.options}
    times = {"within": step.within, "during": step.during}
    return {"expect": _OneLine(step.states), **{name: duration_text(t) for name, t in times.items() if t}}


class _OneLine(_Data):
    pass


class _Dumper(yaml.SafeDumper):
    """Writes as the examples are written: indented lists, and a briefing as a block of text."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_Dumper.add_representer(
    _OneLine, lambda dumper, data: dumper.represent_mapping("tag:yaml.org,2002:map", data.items(), True)
)
_Dumper.add_representer(
    str,
    lambda dumper, text: dumper.represent_scalar(
        "tag:yaml.org,2002:str", text, "|" if "\n" in text else None
    ),
)
