"""Builds the sdist and the wheel into dist. It tries the wheel and a git URL, outside the checkout."""

import argparse
import os
import sys
import sysconfig
from pathlib import Path
from tempfile import TemporaryDirectory

from shipping import frozen, trial
from shipping.tools import BUILD, ROOT, deliver, emptied, output, pip, python_with, run, say, script


def build(python: str | Path) -> tuple[Path, Path]:
    """The wheel is made from the sdist, which proves that one complete."""
    say("Building the sdist and the wheel")
    work = emptied(BUILD / "python")
    output(python, "-m", "build", "--no-isolation", "--outdir", work)
    return next(work.glob("*.tar.gz")), next(work.glob("*.whl"))


def try_installed(name: str, venv: Path) -> None:
    smoke = [script(venv, "python"), frozen.APP / "smoke.py"]
    trial.attempt(name, [script(venv, "nxtableau")], smoke, venv)


def check_quickly(venv: Path) -> None:
    """With the libraries of the Python that runs this, in place of a second download of Qt."""
    _, wheel = build(sys.executable)
    run(sys.executable, "-m", "venv", "--without-pip", venv)
    python = script(venv, "python")
    site = output(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))")
    Path(site, "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    pip(python, "install", "--no-deps", "--ignore-installed", wheel)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try_installed("wheel", venv)


def release(venv: Path) -> None:
    sdist, wheel = build(python_with("build", ["build", "hatchling"]))
    run(sys.executable, "-m", "venv", venv)
    python = script(venv, "python")
    with trial.display():
        for name, source in {"wheel": wheel, "git URL": f"git+{ROOT.as_uri()}"}.items():
            pip(python, "install", str(source))
            try_installed(name, venv)
            pip(python, "uninstall", "--yes", "nxtableau")
    deliver(sdist, wheel)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only try the wheel, offline and offscreen")
    job = check_quickly if parser.parse_args().check else release
    with TemporaryDirectory() as folder:
        job(Path(folder, "installed"))
