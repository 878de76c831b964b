"""Writes files for users, all or nothing."""

import csv
import errno
import io
import os
from collections.abc import Iterable
from itertools import chain, count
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
        if path.exists() and not os.access(path, os.W_OK):  # replacing it would not notice
            raise Refused(f"cannot write '{path}': that file is read-only. Choose another name.")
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
        raise cannot_write(path, error) from None


def make_folder(folder: Path) -> None:
    """Raises Refused."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from None


def cannot_write(path: Path, error: OSError) -> Refused:
    full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    remedy = "Make room on the disk, or choose another." if full else "Choose a folder that you may write in."
    if error.errno == errno.ENOENT:
        remedy = "Make the folder first, or choose another."
    return Refused(f"cannot write '{path}' ({error.strerror}). {remedy}")


def unused(path: Path) -> Path:
    """This name, or else the same with a number."""
    others = (path.with_stem(f"{path.stem}_{number}") for number in count(2))
    return next(each for each in chain((path,), others) if not os.path.lexists(each))


def cell(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def write_trace(path: Path, trace: Trace, keep: Iterable[Path] = ()) -> None:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("ms", "relay", "state"))
    writer.writerows((time, cell(relay), "up" if up else "down") for time, relay, up in trace.changes)
    write_file(path, text.getvalue().encode(), keep)
