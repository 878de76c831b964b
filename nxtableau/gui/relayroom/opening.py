"""The way into the relay room. The room itself is loaded only when someone goes in."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from nxtableau.gui.relayroom.pace import SlowMotion
from nxtableau.gui.window.widgets import command
from nxtableau.training.examiner.debrief import Mode

if TYPE_CHECKING:
    from nxtableau.gui.relayroom.room import Bookmark, RelayRoom
    from nxtableau.gui.window.main_window import MainWindow


class Door(QObject):
    """In practice and under an instructor the trainee's room hides the faults; the desk has its own."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.rooms: dict[bool, RelayRoom] = {}  # by whether it hides the faults
        self._instructors: RelayRoom | None = None  # the one that was entered from the desk
        self._bookmarks: list[tuple[bool, Bookmark]] = []

    @property
    def is_open(self) -> bool:
        window = self._window
        return window.session is not None and window.debrief is None and not window.mode.is_exam

    def enter(self, *, as_instructor: bool = False) -> "RelayRoom | None":
        from nxtableau.gui.relayroom.room import RelayRoom

        window = self._window
        if not (window.session and self.is_open):
            return None
        veiled = (window.mode.way is Mode.PRACTICE or window.session.supervised) and not as_instructor
        if veiled not in self.rooms:
            self.rooms[veiled] = RelayRoom(window.session, window.settings, window, veiled=veiled)
        room = self.rooms[veiled]
        if as_instructor:
            self._instructors = room
        room.show()
        room.raise_()
        room.activateWindow()
        return room

    def action(self, parent: QWidget, *, as_instructor: bool = False) -> QAction:
        return command(
            parent, self.tr("Rela&y room"), lambda: self.enter(as_instructor=as_instructor), "Ctrl+J"
        )

    def add_to(self, speeds: QMenu, view: QMenu) -> None:
        """Its entries in the main window's menus; an exam has none."""
        if self._window.session and self.is_open:
            slow = SlowMotion(self._window.session, speeds)
            slow.told.connect(self._window.statusBar().showMessage)
            speeds.addSeparator()
            speeds.addActions([*slow.speeds.values(), slow.step])
            view.addAction(self.action(view))

    def supervise(self) -> None:
        """The instructor has sat down at his desk."""
        if (session := self._window.session) and not session.supervised:
            session.supervised = True
            self.take_down()
            self.put_back()

    def show_to_instructor(self, relay: str) -> None:
        if room := self.enter(as_instructor=True):
            room.show_circuit(relay)

    def take_down(self) -> None:
        """Before the session or the language changes."""
        self._bookmarks = [
            (room is self._instructors, room.bookmark()) for room in self.rooms.values() if room.isVisible()
        ]
        for room in self.rooms.values():
            room.close()
            room.deleteLater()
        self.rooms, self._instructors = {}, None

    def put_back(self) -> None:
        """A room that was open comes back as it was, if it is still the same station."""
        bookmarks, self._bookmarks, session = self._bookmarks, [], self._window.session
        for as_instructor, bookmark in bookmarks:
            same = session is not None and session.box.plan.title == bookmark.station
            if same and (room := self.enter(as_instructor=as_instructor)):
                room.return_to(bookmark)
                self._window.activateWindow()


def show_relay(window: "MainWindow", relay_name: str) -> None:
    """Opens the relay room at the circuit of a relay, a shared wire or a lamp. Nothing happens in an exam."""
    if room := window.relay_room.enter():
        room.show_circuit(relay_name)
