"""Folders, commands and environments of a build."""

import hashlib
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import environment

ROOT = environment.ROOT
PACKAGING = ROOT / "packaging"
BUILD = ROOT / "build"
DIST = ROOT / "dist"
VERSION: str = runpy.run_path(str(ROOT / "nxtableau" / "__init__.py"))["__version__"]
# Outside the checkout, so that a build from a new clone downloads nothing again.
CACHE = Path(os.environ.get("NXTABLEAU_BUILD_CACHE") or Path.home() / ".cache" / "nxtableau-build")

_LARGEST_DOWNLOAD = 100e6


def say(step: str) -> None:
    print(f"== {step}", flush=True)


def require(holds: object, failure: str) -> None:
    if not holds:
        sys.exit(f"Failed: {failure}")


def run(*command: str | Path, cwd: Path = ROOT) -> None:
    status = subprocess.call(command, cwd=cwd)
    require(status == 0, f"{' '.join(map(str, command))} ended with status {status}.")


def output(*command: str | Path, cwd: Path = ROOT) -> str:
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def need(**packages: str) -> None:
    """Programs, each with the Debian package that has it; an underscore stands for a hyphen."""
    missing = [
        package for program, package in packages.items() if not shutil.which(program.replace("_", "-"))
    ]
    require(not missing, f"a tool is missing. Run: apt-get install {' '.join(missing)}")


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def script(venv: Path, name: str) -> Path:
    return venv / "Scripts" / f"{name}.exe" if os.name == "nt" else venv / "bin" / name


def pip(python: str | Path, *arguments: str | Path) -> None:
    run(python, "-m", "pip", "--disable-pip-version-check", "--quiet", *arguments)


def cached(name: str, recipe: str) -> Path:
    """Another recipe is another folder."""
    return CACHE / f"{name}-{hashlib.sha256(recipe.encode()).hexdigest()[:8]}"


def python_with(name: str, requirements: list[str]) -> Path:
    """The Python of a virtual environment in the cache."""
    venv = cached(name, f"{sys.version} {requirements}")
    if not (venv / ".ready").exists():
        say(f"Installing {' '.join(requirements)}")
        run(sys.executable, "-m", "venv", "--clear", venv)
        pip(script(venv, "python"), "install", *requirements)
        (venv / ".ready").touch()
    return script(venv, "python")


def measure(*files: Path) -> None:
    for file in files:
        size = file.stat().st_size
        print(f"{file.name}: {size / 1e6:.1f} MB", flush=True)
        require(size <= _LARGEST_DOWNLOAD, f"that is over {_LARGEST_DOWNLOAD / 1e6:.0f} MB.")


def deliver(*files: Path) -> None:
    """Moves to dist what has passed its trial."""
    measure(*files)
    DIST.mkdir(exist_ok=True)
    for file in files:
        file.replace(DIST / file.name)
