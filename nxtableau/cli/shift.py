"""Writes, shows, replays and resumes saved shifts (.nxd)."""

import argparse
import sys
from pathlib import Path

from msgspec import to_builtins
from msgspec.structs import replace

from nxtableau import units
from nxtableau.cli import common
from nxtableau.cli.status import FAILED, FINE
from nxtableau.files import shifts
from nxtableau.files.document import read_document
from nxtableau.files.scenario import LARGEST_SEED
from nxtableau.files.steps import StepReader
from nxtableau.names import Refused
from nxtableau.training import by_hand
from nxtableau.training.box import Box
from nxtableau.training.examiner.debrief import FULL_MARKS, Mode
from nxtableau.training.past.saved import Parting, Replay, SavedShift, record
from nxtableau.training.scenario import ScenarioStep
from nxtableau.training.shift import Shift


def add_arguments(parser: argparse.ArgumentParser) -> None:
    verbs = parser.add_subparsers(required=True, metavar="{write,show,replay,resume}")
    write, show, replay, resume = (
        verbs.add_parser(do.__name__[1:], help=do.__doc__, description=do.__doc__)
        for do in (_write, _show, _replay, _resume)
    )
    write.add_argument("file", metavar="FILE", help="a layout or scenario, or the name of a bundled one")
    write.add_argument("--mode", type=Mode, choices=(Mode.FREE, Mode.PRACTICE, Mode.EXAM))
    write.add_argument("--seed", type=int, metavar="N", help="in place of the file's own seed")
    common.add_panel_option(write)
    for verb in (show, replay, resume):
        verb.add_argument("file", type=Path, metavar="FILE.nxd")
    for verb in (replay, resume):
        verb.add_argument("--at", metavar="TIME", help=f"rewind to {common.MOMENT}")
    for verb in (write, resume):
        verb.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.nxd")
        verb.add_argument("--steps", type=Path, metavar="STEPS.yaml", help="do the steps in this file")
        verb.add_argument("--until", metavar="TIME", help=f"stop at {common.MOMENT}")
        verb.add_argument("--hand-in", action="store_true", help="hand it in at the end")
        verb.add_argument("--trainee", default="", metavar="NAME")
    replay.add_argument("--state", action="append", default=[], metavar="THING", help="print its state")
    for verb, do in ((write, _write), (show, _show), (replay, _replay), (resume, _resume)):
        verb.add_argument("--log", action="store_true", help="also print the log")
        common.add_json_option(verb)
        verb.set_defaults(do=do)


def execute(arguments: argparse.Namespace) -> int:
    status: int = arguments.do(arguments)
    return status


def _write(arguments: argparse.Namespace) -> int:
    """Begins a shift, does the scenario's steps or others by hand, and saves it."""
    scenario = common.open_scenario(arguments.file, arguments.panel)
    if not 0 <= (arguments.seed or 0) <= LARGEST_SEED:
        raise Refused(f"--seed takes a whole number from 0 to {LARGEST_SEED}.")
    shift = Shift(scenario if arguments.seed is None else replace(scenario, seed=arguments.seed))
    mode = arguments.mode or (Mode.PRACTICE if scenario.is_exercise else Mode.FREE)
    if mode is not Mode.FREE and not scenario.is_exercise:
        raise Refused(f"'{arguments.file}' has no goals, so it can only be a free shift. Leave out --mode.")
    return _work(shift, mode, arguments, scenario.steps, [scenario.path, scenario.layout_path])


def _show(arguments: argparse.Namespace) -> int:
    """Prints what was recorded, without playing it."""
    _tell(arguments.file, shifts.load_shift(arguments.file), arguments)
    return FINE


def _replay(arguments: argparse.Namespace) -> int:
    """Plays it again, says whether it goes as recorded, and prints how things stand."""
    replay = _played(arguments)
    saved, shift = replay.saved, replay.shift
    states = {name: thing.read()[0] for name, thing in map(shift.box.thing, arguments.state)}
    if arguments.at:
        saved = record(shift, saved.origin.mode, None, handed_in=saved.handed_in)
    _tell(arguments.file, saved, arguments, states=states, parting=replay.parting)
    return FAILED if replay.parting else FINE


def _resume(arguments: argparse.Namespace) -> int:
    """Goes on from its end, or takes over at an earlier moment, and saves the result."""
    replay = _played(arguments)
    saved, mode = replay.saved, replay.saved.origin.mode
    if replay.parting and not arguments.at:
        text = common.parting_text(arguments.file, saved, replay.parting)
        raise Refused(f"{text} Take over before that, with --at.")
    if saved.handed_in and not arguments.at:
        raise Refused(f"'{arguments.file}' has been handed in. Take over at an earlier moment, with --at.")
    replay.timeline.take_over()
    arguments.trainee = arguments.trainee or (saved.debrief.trainee if saved.debrief else "")
    first_attempt = [arguments.file] if arguments.at else []
    mode = Mode.PRACTICE if arguments.at and mode is Mode.EXAM else mode
    return _work(replay.shift, mode, arguments, (), first_attempt)


def _played(arguments: argparse.Namespace) -> Replay:
    saved = shifts.load_shift(arguments.file)
    if arguments.at and saved.is_sealed:
        raise Refused("an exam cannot be rewound until it is handed in. Resume it with --hand-in.")
    replay = shifts.replay_of(saved, arguments.file).run()
    if arguments.at:
        moment, end = common.moment(arguments.at, saved.origin.start, saved.time), replay.timeline.end
        if moment > end:
            raise Refused(
                f"--at is past the end of what can be played. Write {units.duration_text(end)} at most."
            )
        replay.timeline.seek(moment)
    return replay


def _work(
    shift: Shift, mode: Mode, arguments: argparse.Namespace, steps: tuple[ScenarioStep, ...], keep: list[Path]
) -> int:
    if not shifts.is_shift(arguments.output):
        raise Refused(f"the name of a saved shift ends in {shifts.SUFFIX}. Choose another for -o.")
    start = shift.box.timetable.start
    until = common.moment(arguments.until, start, shift.box.now) if arguments.until else None
    if until is not None and until < shift.box.now:
        raise Refused(f"--until lies in the past. Write {units.duration_text(shift.box.now)} or more.")
    steps = _read_steps(arguments.steps, shift) if arguments.steps else steps
    failure = by_hand.work(shift, steps, until)
    handed_in = (arguments.hand_in or shift.examiner.must_stop) and mode in (Mode.PRACTICE, Mode.EXAM)
    saved = record(shift, mode, shift.examiner.hand_in(arguments.trainee, mode), handed_in=handed_in)
    shifts.save_shift(arguments.output, saved, keep)
    if arguments.hand_in and not handed_in:
        print("A free shift is not handed in, so this one can still be resumed.", file=sys.stderr)
    failures = [common.failure_text(arguments.steps or shift.scenario.path, failure)] if failure else []
    _tell(arguments.output, saved, arguments, failures=failures)
    return FAILED if failure else FINE


def _read_steps(path: Path, shift: Shift) -> tuple[ScenarioStep, ...]:
    root, scenario = read_document(path), shift.scenario
    fields = root.fields("a list of steps", ("steps",), ("format",))
    box = Box(scenario.plan, scenario.panel, scenario.timetable)  # reading must leave the shift's own alone
    box.traffic.numbers |= shift.box.traffic.numbers
    reader = StepReader(box)
    reader.note_added_trains(root)
    steps = reader.steps(fields.listed("steps"))
    root.report.raise_if_any()
    return steps


def _tell(
    path: Path,
    saved: SavedShift,
    arguments: argparse.Namespace,
    *,
    states: dict[str, str] | None = None,
    parting: Parting | None = None,
    failures: list[str] | None = None,
) -> None:
    origin, sealed = saved.origin, saved.is_sealed
    debrief = None if sealed else saved.debrief
    findings = () if sealed else debrief.findings if debrief else saved.findings
    log = [event for event in saved.log if arguments.log and not (sealed and event.hidden)]
    if arguments.json:
        facts = {"title": origin.title, "mode": origin.mode, "panel": origin.panel, "seed": origin.seed}
        common.print_json(
            {
                "file": str(path),
                **facts,
                "ms": saved.time,
                "handed_in": saved.handed_in,
                "log": [to_builtins(event) for event in log],
                "findings": [to_builtins(finding) for finding in findings],
                "debrief": debrief and to_builtins(debrief),
                "states": states or {},
                "parting": parting and to_builtins(parting),
                "failures": failures or [],
            }
        )
        return

    def clock(time: int) -> str:
        return units.clock_text(origin.start + time)

    stage = ", handed in" if saved.handed_in else ""
    score = f", score {debrief.score} of {FULL_MARKS}" if debrief else ""
    print(f"{path}: {origin.title} ({origin.mode}{stage}), {clock(0)} to {clock(saved.time)}{score}")
    lines = [f"{clock(event.time)} {event}" for event in log]
    lines += [f"{clock(each.time)} [{each.rule}] {each.done.get('en')}" for each in findings]
    lines += [f"{name}: {state}" for name, state in (states or {}).items()]
    for line in (
        *lines,
        *(failures or ()),
        *([common.parting_text(path, saved, parting)] if parting else ()),
    ):
        print(line)
