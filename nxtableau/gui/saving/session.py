"""A session that keeps its past."""

from pathlib import Path

from PySide6.QtCore import QObject

from nxtableau.gui.session import Session
from nxtableau.training.actions import Action
from nxtableau.training.examiner.debrief import Debrief
from nxtableau.training.past.timeline import Timeline


class KeptSession(Session):
    """While it looks back, its clock plays what was done, and nothing else can be done."""

    def __init__(self, timeline: Timeline, parent: QObject | None = None) -> None:
        super().__init__(timeline.shift, parent)
        self.timeline = timeline
        self.handed_in: Debrief | None = None
        self.path: Path | None = None  # where it was last saved
        self._saved: object = None
        self._told, self.steps_begun = len(self.box.log.events), list(self.shift.player.begun)
        self.ticked.connect(self._keep_up)

    @property
    def is_saved(self) -> bool:
        return self.path is not None and self._saved == self._extent()

    def note_saved(self, path: Path | None) -> None:
        self.path, self._saved = path, self._extent()

    def jump(self, time: int | None) -> None:
        """None is the present. Views that only ever add to what they show must be made anew."""
        self.set_paused(True)
        self.haste = 1
        if time is None:
            self.timeline.to_present()
        else:
            self.timeline.seek(time)
        self._told, self.steps_begun = len(self.box.log.events), list(self.shift.player.begun)
        self._dirty = True
        self._publish()

    def act(self, action: Action) -> bool:
        if not self.timeline.looking_back:
            return super().act(action)
        refusal = self.tr("You are looking back. Take over from here to work the panel.")
        self.refused.emit(refusal)
        self.trainee_refused.emit(refusal)
        return False

    def advance(self, ms: int) -> None:
        self.timeline.run_until(self.box.now + ms)
        self._publish()

    def step(self) -> list[tuple[str, bool]]:
        while self.timeline.looking_back:
            stop, moved = self.timeline.next_stop, super().step()
            if self.box.now < stop:
                return moved
            self.jump(stop)  # it has run past a deed
            if stop == self.timeline.end:
                return []
        return super().step()

    def _run_until(self, end: int) -> None:
        if not self.timeline.looking_back:
            super()._run_until(end)
            return
        self.timeline.run_until(end)
        if self.box.now == self.timeline.end:
            self.paused = True
            self.pace_changed.emit()

    def _keep_up(self) -> None:
        self.timeline.keep_up()

    def _extent(self) -> object:
        return self.timeline.end, self.timeline.deeds_done, self.handed_in is None
