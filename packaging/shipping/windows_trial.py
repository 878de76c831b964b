"""Tries the Windows builds as a user would. It installs for the current user, and uninstalls again."""

import ctypes
import os
import shutil
import subprocess
import sys
import time
import winreg
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from shipping import trial
from shipping.tools import require, run, say

assert sys.platform == "win32"  # which mypy needs to be told

_HOME = Path(os.environ["LOCALAPPDATA"], "Programs", "nxtableau")
_USERS_FILES = Path(os.environ["LOCALAPPDATA"], "nxtableau")
_MENU = Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs")
_CLASSES = r"Software\Classes"
_KEYS = (
    rf"{_CLASSES}\.nxd",
    rf"{_CLASSES}\nxtableau.shift",
    r"Software\Microsoft\Windows\CurrentVersion\Uninstall\nxtableau",
)
_WM_CLOSE = 0x10
_PATIENCE = 120  # s


def try_portable(archive: Path) -> None:
    with TemporaryDirectory(prefix="één map ") as folder:
        shutil.unpack_archive(archive, folder)
        _try_app("portable zip", Path(folder, "nxtableau"))


def try_installer(installer: Path) -> None:
    require(not _traces(), "nxtableau is installed here, and the trial would remove it. Uninstall it first.")
    own_file = _USERS_FILES / "left by the build's trial.nxd"
    own_file.parent.mkdir(exist_ok=True)
    run(installer, "/S")
    try:
        stale = _HOME / "_internal" / "of-an-older-version.dll"
        stale.touch()
        run(installer, "/S")
        require(not stale.exists(), "an upgrade leaves files of the version before.")
        require(all(map(_has_key, _KEYS)), "the installer has not registered the program.")
        _try_app("installed program", _HOME)
        _open_and_close(_MENU / "nxtableau.lnk", "nxtableau")
        run(_HOME / "nxtableau.com", "shift", "write", "waalwijk", "--until", "60 s", "-o", own_file)
        _open_and_close(own_file, "Waalwijk - nxtableau")
    finally:
        say("Uninstalling")
        run(_HOME / "uninstall.exe", "/S")
        gone = _soon(lambda: not _traces())  # the uninstaller goes on in a copy of itself
    require(gone, f"uninstalling leaves {_traces()}.")
    require(own_file.exists(), "the user's files are gone.")
    own_file.unlink()


def _try_app(name: str, app: Path) -> None:
    trial.attempt(name, [app / "nxtableau.com"], [app / "nxtableau.exe", "--smoke-test"], app)


def _open_and_close(file: Path, title: str) -> None:
    say(f"Opening {file.name}")
    _double_click(file)
    require(_soon(lambda: _window(title)), f"{file.name} does not open nxtableau.")
    ctypes.windll.user32.PostMessageW(_window(title), _WM_CLOSE, 0, 0)
    require(_soon(_has_ended), "nxtableau does not end when its window is closed.")


def _double_click(file: Path) -> None:
    if _has_key(file.suffix, winreg.HKEY_CLASSES_ROOT):
        os.startfile(file)
        return
    # Wine's shell knows only the file types of all users, so this does what that of Windows would.
    kind = winreg.QueryValue(winreg.HKEY_CURRENT_USER, rf"{_CLASSES}\{file.suffix}")
    command = winreg.QueryValue(winreg.HKEY_CURRENT_USER, rf"{_CLASSES}\{kind}\shell\open\command")
    subprocess.Popen(command.replace("%1", str(file)))


def _window(title: str) -> int:
    """One of Qt's, since a folder of that name may be open too."""
    user32, kind = ctypes.windll.user32, ctypes.create_unicode_buffer(64)
    window = 0
    while window := user32.FindWindowExW(0, window, None, title):
        user32.GetClassNameW(window, kind, len(kind))
        if user32.IsWindowVisible(window) and kind.value.startswith("Qt"):
            break
    return window


def _has_ended() -> bool:
    try:
        (_HOME / "nxtableau.exe").open("ab").close()
    except PermissionError:  # Windows locks a program while it runs
        return False
    return True


def _has_key(key: str, root: int = winreg.HKEY_CURRENT_USER) -> bool:
    try:
        winreg.OpenKey(root, key).Close()
    except FileNotFoundError:
        return False
    return True


def _traces() -> list[object]:
    return [*filter(_has_key, _KEYS), *_MENU.glob("nxtableau*"), *filter(Path.exists, [_HOME])]


def _soon(holds: Callable[[], object]) -> bool:
    deadline = time.monotonic() + _PATIENCE
    while not holds():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.5)
    return True
