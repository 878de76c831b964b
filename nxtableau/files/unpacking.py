"""Reads the YAML files of a folder or zip into memory, within limits. It writes nothing."""

import os
import re
import stat
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from nxtableau.files.limits import MEGABYTE, MOST_BYTES
from nxtableau.names import Refused

SUFFIXES = (".yaml", ".yml")
MOST_FILES = 300
MOST_TOTAL_BYTES = 10 * MEGABYTE
MOST_ZIP_BYTES = 50 * MEGABYTE
MOST_ENTRIES = 5000  # of any kind
MOST_PATH_CHARACTERS = 150  # Windows allows 260, with the user's own folder

# What Windows forbids is refused everywhere, so that an instructor on Linux hears of it first.
_UNFIT = re.compile(r'[<>:"|?*\\\x00-\x1f]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.IGNORECASE)
_LESS = "Put the layouts and exercises in a folder of their own."

_Entry = tuple[PurePosixPath, Callable[[], IO[bytes]] | None]  # only a plain file can be opened


def read_all(source: Path) -> dict[PurePosixPath, bytes]:
    """By their places within it. Raises Refused."""
    try:
        return _gather(_in_folder(source, PurePosixPath()) if source.is_dir() else _in_zip(source))
    except OSError as error:
        what, why = error.filename or source, error.strerror or error
        raise Refused(f"cannot read '{what}' ({why}). Check the name, or copy it again.") from None
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeError):
        raise Refused("this zip is damaged or incomplete. Copy it again, or ask for a new one.") from None


def check_name(name: str) -> None:
    if _UNFIT.search(name):
        raise Refused(f"{name!r} cannot be the name of a file or folder on every computer. Rename it.")


def _gather(entries: Iterator[_Entry]) -> dict[PurePosixPath, bytes]:
    files: dict[PurePosixPath, bytes] = {}
    for count, (place, opener) in enumerate(entries, 1):
        if count > MOST_ENTRIES:
            raise Refused(f"it holds more than {MOST_ENTRIES} files and folders. {_LESS}")
        if opener is None or place.suffix.lower() not in SUFFIXES or any(map(_is_hidden, place.parts)):
            continue
        _check_place(place, files)
        with opener() as file:
            files[place] = file.read(MOST_BYTES + 1)  # whatever size a zip claims for it
        if len(files[place]) > MOST_BYTES:
            raise Refused(f"'{place}' is larger than {MOST_BYTES // MEGABYTE} MB. Leave it out.")
        if len(files) > MOST_FILES or sum(map(len, files.values())) > MOST_TOTAL_BYTES:
            most = f"{MOST_FILES} files or {MOST_TOTAL_BYTES // MEGABYTE} MB"
            raise Refused(f"it holds more than {most} of YAML. Split it up.")
    return files


def _check_place(place: PurePosixPath, others: dict[PurePosixPath, bytes]) -> None:
    if len(str(place)) > MOST_PATH_CHARACTERS:
        raise Refused(
            f"the path '{str(place)[:40]}...' has more than {MOST_PATH_CHARACTERS} characters. Shorten it."
        )
    for name in place.parts:
        check_name(name)
    if any(str(other).casefold() == str(place).casefold() for other in others):
        raise Refused(f"it holds '{place}' twice, capitals aside. Rename one.")


def _is_hidden(name: str) -> bool:
    return name.startswith((".", "__MACOSX"))


def _in_folder(top: Path, below: PurePosixPath) -> Iterator[_Entry]:
    """Links are not followed."""
    with os.scandir(top / below) as entries:
        for entry in entries:
            place = below / entry.name
            yield place, partial(_open_file, entry.path) if entry.is_file(follow_symlinks=False) else None
            if entry.is_dir(follow_symlinks=False) and not _is_hidden(entry.name):
                yield from _in_folder(top, place)


def _open_file(path: str) -> IO[bytes]:
    return Path(path).open("rb")


def _in_zip(path: Path) -> Iterator[_Entry]:
    if path.stat().st_size > MOST_ZIP_BYTES:
        raise Refused(f"the zip is larger than {MOST_ZIP_BYTES // MEGABYTE} MB. {_LESS}")
    with zipfile.ZipFile(path) as archive:
        for member in archive.infolist():
            place = PurePosixPath(member.filename.replace("\\", "/"))
            if place.is_absolute() or ".." in place.parts:
                raise Refused(f"{member.filename!r} would come outside the folder. Ask for a new zip.")
            plain = not member.is_dir() and not stat.S_ISLNK(member.external_attr >> 16)
            yield place, partial(_open_member, archive, member) if plain else None


def _open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    if member.flag_bits & 1:
        raise Refused("the zip has a password. Unpack it yourself, and open the folder.")
    # Python unpacks the other methods without regard to a limit.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Refused("the zip is packed in an unusual way. Unpack it yourself, and open the folder.")
    return archive.open(member)
