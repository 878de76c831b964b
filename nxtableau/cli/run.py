"""Runs scenarios without a window, as fast as it can."""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from msgspec import to_builtins
from msgspec.structs import replace

from nxtableau.cli import common
from nxtableau.cli.status import FAILED, FINE, WRONG_INPUT
from nxtableau.files.output import write_file, write_trace
from nxtableau.files.problems import BadFile, Problem
from nxtableau.files.scenario import LARGEST_SEED
from nxtableau.files.waves import as_csv, as_vcd
from nxtableau.names import Refused
from nxtableau.relays.trace import Trace
from nxtableau.training.examiner.debrief import FULL_MARKS, Debrief, GoalState, Mode
from nxtableau.training.relayroom.racks import real_relays
from nxtableau.training.relayroom.sets import relays_called
from nxtableau.training.shift import Shift


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a scenario file, or a bundled exercise")
    parser.add_argument(
        "--trace", type=Path, metavar="OUT", help="also write every relay change, as .csv or .vcd"
    )
    parser.add_argument(
        "--relays", action="append", metavar="NAME", help="trace only this relay, unit or ready set"
    )
    parser.add_argument("--seed", type=int, metavar="N", help="in place of the file's own seed")
    parser.add_argument(
        "--findings", action="store_true", help="also print those of a scenario without goals"
    )
    common.add_panel_option(parser)
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    files = common.expand(arguments.files)
    if arguments.trace and len(files) > 1:
        raise Refused("--trace records one scenario. Name one file.")
    if arguments.relays and not arguments.trace:
        raise Refused("--relays chooses what --trace writes. Add --trace OUT.csv or --trace OUT.vcd.")
    if not 0 <= (arguments.seed or 0) <= LARGEST_SEED:
        raise Refused(f"--seed takes a whole number from 0 to {LARGEST_SEED}.")
    results = [_run(name, arguments) for name in files]
    passed = sum(bool(result["passed"]) for result in results)
    if arguments.json:
        common.print_json({"passed": passed, "failed": len(results) - passed, "results": results})
    else:
        print(f"{passed} passed, {len(results) - passed} failed")
    if any(result["errors"] for result in results):
        return WRONG_INPUT
    return FINE if passed == len(results) else FAILED


def _run(name: str, arguments: argparse.Namespace) -> dict[str, object]:
    try:
        scenario = common.open_scenario(name, arguments.panel)
        if not scenario.steps:
            remedy = "Give it 'steps', or open it in the window without 'run'."
            raise BadFile([Problem(scenario.path, 1, f"this file has no steps to run. {remedy}")])
    except BadFile as bad:
        print(bad, file=sys.stderr)
        errors = [{"file": str(p.path), "line": p.line, "message": p.text} for p in bad.problems]
        return {"file": name, "title": "", "passed": False, "ms": 0, "failures": [], "errors": errors}
    if arguments.seed is not None or scenario.random_seed:
        scenario = replace(scenario, seed=arguments.seed or 0)  # a run is the same every time
    shift = Shift(scenario, play_steps=True)
    write_changes = _tracer(shift, arguments.trace, arguments.relays) if arguments.trace else None
    failures = shift.run()
    debrief = shift.examiner.hand_in(mode=Mode.WATCH)
    passed = not failures and (not scenario.is_exercise or (debrief.passed and debrief.score == FULL_MARKS))
    if write_changes:
        write_changes()
    if not arguments.json:
        score = f" (score {debrief.score} of {FULL_MARKS})" if scenario.is_exercise else ""
        print(f"{'ok  ' if passed else 'FAIL'} {name}: {scenario.title}{score}")
        for failure in failures:
            print(common.failure_text(scenario.path, failure))
        if scenario.is_exercise or arguments.findings:
            _print_remarks(scenario.path, debrief)
    return {
        "file": name,
        "title": scenario.title,
        "passed": passed,
        "ms": shift.box.now,
        "failures": [
            {"line": f.line, "ms": f.time, "expected": f.expected, "seen": f.seen} for f in failures
        ],
        "errors": [],
        # Without the date, so that the same run prints the same.
        **(
            {"debrief": to_builtins(replace(debrief, taken=""))}
            if scenario.is_exercise or arguments.findings
            else {}
        ),
    }


def _tracer(shift: Shift, path: Path, chosen: list[str] | None) -> Callable[[], None]:
    """Call the result after the run. A wrong name is refused before it."""
    box, keep = shift.box, (shift.scenario.path, shift.scenario.layout_path)
    relays = relays_called(box, chosen) if chosen else list(real_relays(box.network))
    if path.suffix.lower() == ".vcd":
        return lambda: write_file(path, as_vcd(shift.history, relays, box.plan.title, box.now), keep)
    if chosen:
        return lambda: write_file(path, as_csv(shift.history, relays), keep)
    return partial(write_trace, path, Trace(box.engine, box.clock), keep)


def _print_remarks(path: Path, debrief: Debrief) -> None:
    for finding in debrief.findings:
        rule = ", ".join(filter(None, (finding.rule, finding.article)))
        print(f"{path}: at {finding.time / 1000:.3f} s [{rule}] {finding.done.en} {finding.should.en}")
    for goal in debrief.goals:
        if goal.state is GoalState.MISSED:
            print(f"{path}: goal missed: {goal.text.get('en')}")
