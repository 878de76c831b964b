"""Where the results of this computer's trainees are kept."""

from functools import cache
from pathlib import Path

from nxtableau.files.places import data_folder
from nxtableau.files.progress import Progress

_in_folder = cache(Progress)  # which then reads each result only once


def results_folder() -> Path:
    return data_folder() / "results"


def progress() -> Progress:
    return _in_folder(results_folder())
