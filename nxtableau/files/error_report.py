"""A report on an unexpected error: a zip file with the error, the versions, and the shift."""

import io
import platform
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from nxtableau import __version__
from nxtableau.files.output import write_file
from nxtableau.files.shifts import SUFFIX, shift_bytes
from nxtableau.names import Refused
from nxtableau.training.past.saved import SavedShift


def save_report(path: Path, errors: Iterable[str], toolkit: str, saved: SavedShift | None) -> None:
    """Raises Refused."""
    versions = (
        f"nxtableau {__version__}, Python {platform.python_version()}, {toolkit}, {platform.platform()}"
    )
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as report:
        report.writestr("error.txt", "\n\n".join((versions, *errors)).encode(errors="backslashreplace"))
        with suppress(Refused):  # too long
            if saved:
                report.writestr(f"shift{SUFFIX}", shift_bytes(saved))
    write_file(path, data.getvalue())
