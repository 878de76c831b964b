"""Where the results of this computer's trainees are kept."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QStandardPaths

if TYPE_CHECKING:
    from nxtableau.files.progress import Progress


def results_folder() -> Path:
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(data, "nxtableau", "results")


def progress() -> "Progress":
    from nxtableau.files.progress import Progress

    return Progress(results_folder())
