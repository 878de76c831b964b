"""The soak: python -m tests.soak [--hours 1000] [--seed 0] [--only LAYOUT]."""

import argparse
import math
import sys
import traceback
from concurrent.futures import ProcessPoolExecutor

from tests.soak.rounds import Soak, boxes

SHIFT_HOURS = 8


def work(job):
    layout, panel, seed = job
    soak = Soak(layout, panel, seed)
    try:
        soak.run(SHIFT_HOURS)
    except Exception:
        soak.complain(traceback.format_exc())
    return soak.hours, soak.faults, soak.trains, soak.growth, soak.complaints


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tests.soak")
    parser.add_argument("--hours", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", help="one layout")
    parser.add_argument("--processes", type=int)
    asked = parser.parse_args()
    kinds = [(layout, panel) for layout, panel in boxes() if asked.only in (None, layout)]
    shifts = range(math.ceil(asked.hours / SHIFT_HOURS))
    jobs = [(*kinds[shift % len(kinds)], asked.seed + shift) for shift in shifts]
    results = []
    with ProcessPoolExecutor(asked.processes) as pool:
        for job, result in zip(jobs, pool.map(work, jobs), strict=True):
            results.append(result)
            print(*job, f"{result[0]:.1f} h", *result[-1], sep="  ", flush=True)
    hours, faults, trains, growth, complaints = zip(*results, strict=True)
    failed = sum(map(bool, complaints))
    print(f"{sum(hours):.0f} hours, {sum(faults)} faults, {sum(trains)} trains, {failed} shifts failed")
    print(f"Apart from its log, a shift grew by at most {max(growth):.1%} in its second half")
    sys.exit(failed > 0)
