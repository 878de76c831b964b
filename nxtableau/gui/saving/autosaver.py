"""Keeps the autosave up to date, and finds those that a program has left behind."""

import time
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from PySide6.QtCore import QLockFile, QObject, Signal

from nxtableau.files.autosave import Autosave
from nxtableau.files.output import make_folder
from nxtableau.files.shifts import AUTOSAVE_SUFFIX as SUFFIX
from nxtableau.gui.saving import folders
from nxtableau.gui.saving.session import KeptSession
from nxtableau.names import Refused
from nxtableau.training.examiner.debrief import Mode
from nxtableau.units import SECOND

_EVERY = 5 * SECOND  # of the shift's own time, so that no more is lost at a high speed
_RETRY = 30  # s of wall time


class Claim:
    """An autosave is locked for as long as the program that writes it is alive."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(f"{path}.lock")
        self._lock.setStaleLockTime(0)

    def take(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.release()


def left_behind() -> Claim | None:
    """The latest one that nobody holds; it is claimed."""
    with suppress(OSError):
        paths = sorted(folders.autosaves().glob(f"*{SUFFIX}"), key=lambda path: -path.stat().st_mtime)
        return next(filter(Claim.take, map(Claim, paths)), None)
    return None


class Autosaver(QObject):
    failed = Signal(object)  # a Refused; once, until it has worked again

    def __init__(self, session: KeptSession, mode: Mode, claim: Claim | None = None) -> None:
        super().__init__(session)
        self._session = session
        self._claim = claim or Claim(folders.autosaves() / f"{uuid4().hex}{SUFFIX}")
        self._file = Autosave(self._claim.path, session.shift, mode)
        self._deeds = 0
        self._retry_at = 0.0
        session.ticked.connect(self._tick)

    def stop(self) -> None:
        """The shift has been left on purpose, so there is nothing to bring back."""
        self._session.ticked.disconnect(self._tick)
        self._claim.discard()
        self.deleteLater()

    def _tick(self) -> None:
        session = self._session
        behind, deeds = session.box.now - self._file.time, len(session.shift.deeds)
        due = behind >= _EVERY or (behind and session.paused) or deeds != self._deeds
        if not due or session.timeline.looking_back or time.monotonic() < self._retry_at:
            return
        try:
            make_folder(self._claim.path.parent)
            self._claim.take()
            self._file.update()
            self._deeds, self._retry_at = deeds, 0
        except Refused as refusal:
            first, self._retry_at = not self._retry_at, time.monotonic() + _RETRY
            if first:
                self.failed.emit(refusal)
