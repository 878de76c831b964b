"""Builds the Windows installer and the portable zip into dist, and tries both.

Run it on Windows, with the 64-bit Python 3.11 of python.org and NSIS 3.
"""

import argparse
import os
import shutil
import sys
from pathlib import Path

from shipping import frozen
from shipping.tools import BUILD, PACKAGING, VERSION, deliver, require, run, say

WORK = BUILD / "windows"
INSTALLER = WORK / f"nxtableau-{VERSION}-setup.exe"
PORTABLE = WORK / f"nxtableau-{VERSION}-windows.zip"


def find_makensis() -> str:
    folders = (os.environ["PATH"], str(Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")))
    found = shutil.which("makensis", path=os.pathsep.join(folders))
    require(found, "NSIS is missing. Install it: 'winget install NSIS.NSIS', or 'apt-get install nsis'.")
    return str(found)


def pack(makensis: str, target: str = "x86-unicode") -> None:
    """The target is that of the installer itself: NSIS for Windows comes with the 32-bit one only."""
    say("Making the portable zip and the installer")
    prompt = (PACKAGING / "windows" / "command-line.cmd").read_text("ascii")
    (WORK / "nxtableau" / "command-line.cmd").write_text(prompt, "ascii", newline="\r\n")
    shutil.make_archive(str(PORTABLE.with_suffix("")), "zip", WORK, "nxtableau")
    values = {"VERSION": VERSION, "WORK": WORK, "OUTPUT": INSTALLER, "TARGET": target}
    defines = (f"-D{name}={value}" for name, value in values.items())
    run(makensis, "-V2", "-INPUTCHARSET", "UTF8", *defines, PACKAGING / "windows" / "installer.nsi")


def try_both() -> None:
    if sys.platform == "win32":
        from shipping import windows_trial

        windows_trial.try_portable(PORTABLE)
        windows_trial.try_installer(INSTALLER)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("freeze", "try"), help="one step, with this Python; for Wine")
    only = parser.parse_args().only
    require(os.name == "nt", "this is for Windows. On Debian, run packaging/build_wine.py.")
    if only == "freeze":
        frozen.freeze(sys.executable, WORK)
    elif only == "try":
        try_both()
    else:
        makensis, python = find_makensis(), frozen.build_python()
        frozen.stage(python, WORK)
        frozen.freeze(python, WORK)
        pack(makensis)
        try_both()
        deliver(INSTALLER, PORTABLE)


if __name__ == "__main__":
    main()
