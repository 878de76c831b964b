"""Where the user's own files are kept: Qt's generic data location, found without Qt."""

import os
import sys
from pathlib import Path


def data_folder() -> Path:
    variable, usual = {
        "win32": ("LOCALAPPDATA", "AppData/Local"),
        "darwin": ("", "Library/Application Support"),
    }.get(sys.platform, ("XDG_DATA_HOME", ".local/share"))
    chosen = Path(os.environ.get(variable, ""))
    return (chosen if chosen.is_absolute() else Path.home() / usual) / "nxtableau"


def handouts_folder() -> Path:
    return data_folder() / "handouts"
