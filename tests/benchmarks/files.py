"""Benchmarks of large files. Each is given to the command line, in a process of its own."""

import subprocess
import sys
import tempfile
from pathlib import Path

from tests.files import large

MOST_SECONDS, MOST_MIB = 2, 300


def beyond_the_limits():
    for name, (suffix, make, words) in large.BEYOND.items():
        status, said, seconds, mib = _measure(suffix, make())
        assert status == 2 and words in said, (name, said[:500])
        yield f"Refusing {name}", seconds, "s", MOST_SECONDS
        yield f"Refusing {name}", mib, "MiB", MOST_MIB


def within_the_limits():
    for name, (suffix, make, expected) in large.WITHIN.items():
        status, said, seconds, mib = _measure(suffix, make())
        assert status == expected and "Traceback" not in said, (name, said[:500])
        yield f"Taking {name}", seconds, "s", None
        yield f"Taking {name}", mib, "MiB", None


def _measure(suffix, data):
    """Processor time and peak memory, starting Python included."""
    with tempfile.TemporaryDirectory() as folder:
        words = large.command(Path(folder), suffix, data)
        report = Path(folder, "usage")
        child = subprocess.run(
            [sys.executable, "-c", _MEASURED, report, *words], capture_output=True, text=True, timeout=600
        )
        seconds, kib = map(float, report.read_text().split())
    return child.returncode, child.stdout + child.stderr, seconds, kib / 1024


# The peak comes from /proc, since that of getrusage includes the parent's.
_MEASURED = """
import pathlib, re, sys, time
from nxtableau.cli.main import main
try:
    sys.exit(main(sys.argv[2:]))
finally:
    peak = re.search(r"VmHWM:\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1]
    pathlib.Path(sys.argv[1]).write_text(f"{time.process_time()} {peak}")
"""
