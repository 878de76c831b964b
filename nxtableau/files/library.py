"""Finds the bundled layouts and exercises."""

from pathlib import Path

from nxtableau import bundled
from nxtableau.names import Refused, key, suggestion


def layouts() -> dict[str, Path]:
    return {path.parent.name: path for path in sorted(bundled.LAYOUTS.glob("*/layout.yaml"))}


def exercises() -> dict[str, Path]:
    """In teaching order, by names such as `waalwijk/01-eerste-trein`."""
    return {
        f"{path.parent.parent.name}/{path.stem}": path
        for path in sorted(bundled.LAYOUTS.glob("*/exercises/*.yaml"))
    }


def locate(typed: str, folder: Path = Path(), *, exercises_too: bool = True) -> Path:
    """A file in the folder, or else something bundled. Raises Refused if it is neither."""
    known = layouts() | (exercises() if exercises_too else {})
    path = folder / typed
    # A scenario written on Windows names its layout with backslashes.
    for candidate in (path, folder / typed.replace("\\", "/"), path / "layout.yaml"):
        if _is_file(candidate):
            return candidate
    if key(typed) in known:
        return known[key(typed)]
    if path.suffix:
        raise Refused(f"there is no file '{path}'. Check the name and the folder.")
    raise Refused(f"'{typed}' is neither a file nor bundled. {suggestion(typed, known)}")


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name too long, or a folder that may not be read
        return False
