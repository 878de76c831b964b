"""Finds layouts and exercises by name: the bundled ones, and those of the handouts that are kept."""

from pathlib import Path

from nxtableau import bundled
from nxtableau.files.places import handouts_folder
from nxtableau.names import Refused, key, suggestion


def layouts() -> dict[str, Path]:
    return {path.parent.name: path for path in sorted(bundled.LAYOUTS.glob("*/layout.yaml"))}


def exercises() -> dict[str, Path]:
    """In teaching order, by names such as `waalwijk/01-eerste-trein`."""
    return {
        f"{path.parent.parent.name}/{path.stem}": path
        for path in sorted(bundled.LAYOUTS.glob("*/exercises/*.yaml"))
    }


def result_key(path: Path) -> str:
    """The name under which an exercise's results are kept: `kruisen`, or in a handout `les 3/kruisen`."""
    path, kept = path.absolute(), handouts_folder()
    return path.relative_to(kept).with_suffix("").as_posix() if kept in path.parents else path.stem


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
    # A handout may be laid out as the bundled stations are, with exercises that give their layout's name.
    for near in [handouts_folder(), folder] if exercises_too else [folder, *folder.absolute().parents[:2]]:
        for ending in ("/layout.yaml", ".yaml", ".yml"):
            if _is_file(candidate := near / f"{typed}{ending}"):
                return candidate
    if _is_file(alike := _spelt_alike(folder, typed)):
        return alike
    if _is_file(hidden := folder / f"{typed}.txt"):
        raise Refused(f"the editor has saved this file as '{hidden}'. Take the .txt off its name.")
    if _is_shut_off(path):
        return path  # reading it gives the reason
    if path.suffix:
        raise Refused(f"there is no file '{path}'. Check the name and the folder.")
    raise Refused(f"'{typed}' is neither a file nor bundled. {suggestion(typed, known)}")


def _spelt_alike(folder: Path, typed: str) -> Path:
    """Windows and macOS ignore letter case in paths, so a file that was written there may too."""
    for part in Path(typed.replace("\\", "/")).parts:
        try:
            alike = [entry for entry in folder.iterdir() if key(entry.name) == key(part)]
        except (OSError, ValueError):
            alike = []
        folder = alike[0] if len(alike) == 1 else folder / part
    return folder


def _is_shut_off(path: Path) -> bool:
    try:
        path.stat()
    except (OSError, ValueError) as error:
        return isinstance(error, PermissionError)
    return False


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name too long, or a folder that may not be read
        return False
