"""Compares a small job with a large one on a machine whose pace changes from second to second."""

import gc
import statistics
import time

_ROUNDS = 5


def forget_the_harness():
    """Or the collector would go through what earlier benchmarks left, in the time of this one."""
    gc.collect()
    gc.freeze()


def seconds(do, *arguments):
    started = time.process_time()
    do(*arguments)
    return time.process_time() - started


def compare(small, large, repeats):
    """Each job returns its own time. Gives the median of either, and of their ratio round by round.

    The small one is repeated to last as long as the large one: alone it would catch a quick moment.
    """
    rounds = []
    for _ in range(_ROUNDS):
        forget_the_harness()
        short = statistics.mean(small() for _ in range(repeats))
        forget_the_harness()
        rounds.append((short, long := large(), long / short))
    return map(statistics.median, zip(*rounds, strict=True))
