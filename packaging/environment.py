"""Makes a checkout ready to run: Qt's system libraries, and a virtual environment in .venv.

Uses the standard library only, since it runs before anything is installed.
"""

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")

# What Qt needs on Linux and does not bring along, with the Debian or Ubuntu package that has it.
QT_LIBRARIES = {
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libpulse.so.0": "libpulse0",
    "libva.so.2": "libva2",
    "libva-drm.so.2": "libva-drm2",
}


def prepare(extra: str = "") -> None:
    """Installs what is missing; quick when nothing is."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("nxtableau needs Python 3.11 or later. Install it from python.org, and start this with it.")
    if sys.platform == "linux":
        install_system_packages()
    stamp = VENV / f"installed-{extra or 'app'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing nxtableau into .venv; this takes a minute, the first time only.", flush=True)
    pip: list[str | Path] = [PYTHON, "-m", "pip", "--disable-pip-version-check", "--quiet"]
    usable = PYTHON.exists() and _succeeds(*pip, "--version")
    if not (usable or _succeeds(sys.executable, "-m", "venv", "--clear", VENV)):
        sys.exit(f"Cannot make {VENV}. Move the project to a folder that you may write in.")
    if not _succeeds(*pip, "install", "--editable", f".[{extra}]" if extra else "."):
        sys.exit(
            "The installation failed, for the reason above. Check the internet connection and try again."
        )
    stamp.write_text(wanted)


def _succeeds(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT, check=False).returncode == 0


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(more: dict[str, str] | None = None) -> None:
    wanted = QT_LIBRARIES | (more or {})
    missing = {library: package for library, package in wanted.items() if not _loads(library)}
    if importlib.util.find_spec("ensurepip") is None:
        missing["Python's venv module"] = f"python3.{sys.version_info.minor}-venv"
    if not missing:
        return
    if not shutil.which("apt-get"):
        print(f"Install these with your package manager if the window does not open: {', '.join(missing)}")
        return
    print(f"Installing system packages: {' '.join(missing.values())}", flush=True)
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    if shutil.which(apt[0]):
        _succeeds(*apt, "update")
        if _succeeds(*apt, "install", "--yes", *missing.values()):
            return
    print(f"That failed. Have an administrator run: apt-get install {' '.join(missing.values())}")
