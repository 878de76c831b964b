"""Where the results of this computer's trainees are kept."""

from functools import cache
from pathlib import Path

from PySide6.QtCore import QStandardPaths

from nxtableau.files.progress import Progress

_in_folder = cache(Progress)  # which then reads each result only once


def results_folder() -> Path:
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(data, "nxtableau", "results")


def progress() -> Progress:
    return _in_folder(results_folder())
