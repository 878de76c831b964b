"""An instructor's folder or zip of layouts and exercises, of which the user keeps a copy."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import islice
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from msgspec import Struct

from nxtableau.files import library, unpacking
from nxtableau.files.document import read_document
from nxtableau.files.places import handouts_folder
from nxtableau.files.problems import BadFile
from nxtableau.files.scenario import is_scenario
from nxtableau.names import Refused, key

_LONGEST_NAME = 60


class Handout(Struct, frozen=True):
    """One that is kept. A file with mistakes counts as an exercise; opening it tells what they are."""

    folder: Path

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def layouts(self) -> list[Path]:
        return [path for path in self._files() if _is_layout(path, path.stat().st_mtime_ns)]

    @property
    def exercises(self) -> list[Path]:
        layouts = self.layouts
        return [path for path in self._files() if path not in layouts]

    def remove(self) -> None:
        with _writing():
            shutil.rmtree(self.folder)

    def _files(self) -> list[Path]:
        paths = (path for path in self.folder.rglob("*") if path.suffix.lower() in unpacking.SUFFIXES)
        return sorted(filter(Path.is_file, paths), key=_in_order)


class Parcel(Struct, frozen=True):
    """One that has been read, and is not kept yet."""

    name: str
    files: dict[PurePosixPath, bytes]

    @property
    def replaces_another(self) -> bool:
        folder = handouts_folder() / self.name
        try:
            return folder.exists() and unpacking.read_all(folder) != self.files
        except Refused:
            return True

    def keep(self) -> Handout:
        """All or nothing, in place of any of the same name. Raises Refused."""
        folder = handouts_folder() / self.name
        with _writing():
            folder.parent.mkdir(parents=True, exist_ok=True)
            if self.replaces_another or not folder.exists():
                with TemporaryDirectory(prefix=".", dir=folder.parent) as scratch:
                    self._write(folder, Path(scratch, "new"), Path(scratch, "old"))
        return Handout(folder)

    def _write(self, folder: Path, new: Path, old: Path) -> None:
        for place, data in self.files.items():
            (new / place).parent.mkdir(parents=True, exist_ok=True)
            (new / place).write_bytes(data)
        if folder.exists():
            folder.rename(old)
        try:
            new.rename(folder)
        except OSError:
            if old.exists():
                old.rename(folder)
            raise


def is_handout(path: Path) -> bool:
    try:
        return path.suffix.lower() == ".zip" or path.is_dir()
    except OSError:
        return False


def is_typed_handout(typed: str) -> bool:
    """On the command line a bundled name, or a folder with nothing but layout.yaml, means that station."""
    if key(typed) in library.layouts() or not is_handout(Path(typed)):
        return False
    return [path.name for path in islice(Path(typed).glob("*"), 2)] != ["layout.yaml"]


def read(source: Path) -> Parcel:
    """Raises Refused."""
    files = unpacking.read_all(source)
    if not files:
        raise Refused("it holds no layouts or exercises. Those are files whose names end in .yaml.")
    name = source.resolve().name if source.is_dir() else source.stem
    name = name[:_LONGEST_NAME].strip(". ") or "handout"
    unpacking.check_name(name)
    return Parcel(name, files)


def kept() -> list[Handout]:
    folders = (path for path in handouts_folder().glob("[!.]*") if path.is_dir())
    return [Handout(folder) for folder in sorted(folders, key=_in_order)]


def _in_order(path: Path) -> str:
    """Exercise 2 comes before exercise 10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(9), path.as_posix().casefold())


@lru_cache(maxsize=4096)
def _is_layout(path: Path, _changed: int) -> bool:
    try:
        return not is_scenario(read_document(path))
    except BadFile:
        return False


@contextmanager
def _writing() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise Refused(
            f"cannot write in '{handouts_folder()}' ({error.strerror or error}). "
            "Check that the disk has room, and that no other program has those files open."
        ) from None
