"""Runs the benchmarks: python -m tests.benchmarks [FILE...]. The window's need a display, on Linux.

A benchmark yields (label, value, unit, target). The target is None, a most, or (least, None).
"""

import importlib
import inspect
import sys
from pathlib import Path

from tests.benchmarks.timing import forget_the_harness

NOT_BENCHMARKS = ("__main__", "dispatcher", "timing")

if __name__ == "__main__":
    names = sys.argv[1:] or sorted(
        p.stem for p in Path(__file__).parent.glob("*.py") if p.stem not in NOT_BENCHMARKS
    )
    missed = 0
    for name in names:
        module = importlib.import_module(f"tests.benchmarks.{name}")
        for title, benchmark in vars(module).items():
            if (
                inspect.isgeneratorfunction(benchmark)
                and benchmark.__module__ == module.__name__
                and title[0] != "_"
            ):
                forget_the_harness()
                for label, value, unit, target in benchmark():
                    least, most = target if isinstance(target, tuple) else (None, target)
                    over = (most is not None and value > most) or (least is not None and value < least)
                    missed += over
                    bound = f"at most {most}" if least is None else f"at least {least}"
                    verdict = "" if target is None else f"  ({bound}{': MISSED' if over else ''})"
                    print(f"{label}: {value:.3g} {unit}{verdict}", flush=True)
    sys.exit(missed > 0)
