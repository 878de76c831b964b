"""Runs scenarios without a window, as fast as it can."""

import argparse
import sys
from pathlib import Path

from nxtableau.cli import common
from nxtableau.files.output import write_trace
from nxtableau.files.problems import BadFile, Problem
from nxtableau.names import Refused
from nxtableau.relays.trace import Trace
from nxtableau.training.shift import Shift


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a scenario file, or a bundled exercise")
    parser.add_argument("--trace", type=Path, metavar="OUT.csv", help="also write every relay change")
    common.add_panel_option(parser)
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    files = common.expand(arguments.files)
    if arguments.trace and len(files) > 1:
        raise Refused("--trace records one scenario. Name one file.")
    results = [_run(name, arguments) for name in files]
    passed = sum(bool(result["passed"]) for result in results)
    if arguments.json:
        common.print_json({"passed": passed, "failed": len(results) - passed, "results": results})
    else:
        print(f"{passed} passed, {len(results) - passed} failed")
    if any(result["errors"] for result in results):
        return common.WRONG_INPUT
    return common.FINE if passed == len(results) else common.FAILED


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
    shift = Shift(scenario, play_steps=True)
    trace = Trace(shift.box.engine, shift.box.clock) if arguments.trace else None
    failures = shift.run()
    if trace:
        write_trace(arguments.trace, trace, keep=(scenario.path, scenario.layout_path))
    if not arguments.json:
        print(f"{'FAIL' if failures else 'ok  '} {name}: {scenario.title}")
        for failure in failures:
            print(common.failure_text(scenario.path, failure))
    return {
        "file": name,
        "title": scenario.title,
        "passed": not failures,
        "ms": shift.box.now,
        "failures": [
            {"line": f.line, "ms": f.time, "expected": f.expected, "seen": f.seen} for f in failures
        ],
        "errors": [],
    }
