"""Notices when a layout or scenario has been saved with other contents."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

from nxtableau.files.text import MOST_BYTES

_SETTLE = 250  # ms; an editor may save in several goes


class FileWatch(QObject):
    edited = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._contents: dict[Path, bytes | None] = {}
        self._watcher = QFileSystemWatcher(self)
        self._timer = QTimer(self, singleShot=True, interval=_SETTLE)
        self._timer.timeout.connect(self._compare)
        self._watcher.fileChanged.connect(self._stirred)
        self._watcher.directoryChanged.connect(self._stirred)

    def watch(self, paths: Iterable[Path]) -> None:
        """These and no others."""
        self._timer.stop()
        self._contents = {path.absolute(): _read(path) for path in paths}
        if watched := self._watcher.files() + self._watcher.directories():
            self._watcher.removePaths(watched)
        # Many editors replace the file, which only its folder sees.
        present = [path for path, data in self._contents.items() if data is not None]
        if names := {str(path) for path in (*present, *(path.parent for path in self._contents))}:
            self._watcher.addPaths(sorted(names))

    def add(self, paths: Iterable[Path]) -> None:
        self.watch([*self._contents, *paths])

    def _stirred(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _compare(self) -> None:
        before = self._contents
        self.watch(before)
        if self._contents != before:
            self.edited.emit()


def _read(path: Path) -> bytes | None:
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError:
        return None
