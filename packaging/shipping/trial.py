"""Starts what a build has made, and fails if it does not work."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from shipping import frozen
from shipping.tools import BUILD, emptied, need, require, run, say

Command = Sequence[str | Path]

PICTURES = BUILD / "trials"
EXERCISE = "waalwijk/01-eerste-trein"
_PATIENCE = 300  # s
_FIRST_PAINT = 1.5  # s, on Linux


def attempt(name: str, command: Command, smoke: Command, home: Path) -> None:
    """`command` is the command line, `smoke` starts app/smoke.py, and both lie in `home`."""
    say(f"Trying the {name}")
    folder = emptied(PICTURES / name.replace(" ", "-"))
    (folder / "modules.txt").write_text("\n".join(frozen.modules()), "utf-8")
    before = _contents(home)
    run(*command, "run", EXERCISE, cwd=folder)
    run(*command, "render", EXERCISE, "-o", folder / "panel.pdf", cwd=folder)
    started = time.time()
    status = subprocess.call([*smoke, folder, EXERCISE], cwd=folder, timeout=_PATIENCE)
    if (folder / "error.txt").exists():
        print((folder / "error.txt").read_text("utf-8"), file=sys.stderr)
    require(status == 0 and (folder / "report.json").exists(), f"the window of the {name} does not work.")
    report = json.loads((folder / "report.json").read_text("utf-8"))
    require(home.name in Path(report["from"]).parts, f"{report['from']} ran, which is not the {name}.")
    require(_contents(home) == before, f"the {name} has written in its own folder.")
    seconds = report["painted"] - started
    late = f", which is over {_FIRST_PAINT} s" if sys.platform == "linux" and seconds > _FIRST_PAINT else ""
    print(f"First paint after {seconds:.2f} s{late} ({report['cpu']:.2f} s of processor time).")
    print(f"Pictures are in {folder}", flush=True)


def _contents(folder: Path) -> dict[Path, int]:
    files = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path: path.stat().st_mtime_ns for path in files}


@contextmanager
def display() -> Iterator[None]:
    """A real X display: the user's, or else one of its own."""
    os.environ.pop("QT_QPA_PLATFORM", None)
    if sys.platform != "linux" or os.environ.get("DISPLAY"):
        yield
        return
    need(Xvfb="xvfb")
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout
        os.environ["DISPLAY"] = f":{server.stdout.readline().strip()}"
        try:
            yield
        finally:
            del os.environ["DISPLAY"]
            server.terminate()
