"""Where shifts go."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths

from nxtableau.files.output import make_folder, unused
from nxtableau.files.places import data_folder
from nxtableau.files.shifts import save_shift, shift_name
from nxtableau.training.past.saved import SavedShift


def documents() -> Path:
    folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
    return folder if folder.is_dir() else Path.home()


def autosaves() -> Path:
    return data_folder() / "autosave"


def aside() -> Path:
    return data_folder() / "shifts"


def put_aside(saved: SavedShift) -> Path:
    """Saves it without asking, under a name of its own. Raises Refused."""
    make_folder(aside())
    save_shift(path := unused(aside() / shift_name(saved)), saved)
    return path
