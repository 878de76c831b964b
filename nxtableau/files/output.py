"""Writes files for users, all or nothing."""

import csv
import io
import os
from collections.abc import Iterable
from pathlib import Path

from nxtableau.names import Refused
from nxtableau.relays.trace import Trace


def write_file(path: Path, data: bytes, keep: Iterable[Path] = ()) -> None:
    """Raises Refused if it fails, leaving an earlier file whole. It never writes over those in `keep`."""
    try:
        if path.exists() and any(other.exists() and path.samefile(other) for other in keep):
            raise Refused(f"writing '{path}' would destroy the file that was read. Choose another name.")
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a pipe or device must not be replaced
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
        try:
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise Refused(
            f"cannot write '{path}' ({error.strerror}). Choose a folder that you may write in."
        ) from None


def cell(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def write_trace(path: Path, trace: Trace, keep: Iterable[Path] = ()) -> None:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("ms", "relay", "state"))
    writer.writerows((time, cell(relay), "up" if up else "down") for time, relay, up in trace.changes)
    write_file(path, text.getvalue().encode(), keep)
