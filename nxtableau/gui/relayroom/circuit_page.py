"""The circuits: a relay's name and purpose above its stroomloopschema, with a way back."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QMenu, QPushButton, QVBoxLayout, QWidget

from nxtableau.files.circuit_sheet import LEGEND, as_svg
from nxtableau.gui.language import current_language
from nxtableau.gui.relayroom.circuit_view import CircuitView
from nxtableau.gui.relayroom.entries import Entries
from nxtableau.gui.relayroom.ink import paint_marks
from nxtableau.gui.relayroom.printing import as_pdf
from nxtableau.gui.relayroom.saving import Saver
from nxtableau.gui.window.widgets import button, command, label, row, spring, unmarked
from nxtableau.training.relayroom import captions, symbols
from nxtableau.training.relayroom.sight import Sight


class CircuitPage(QWidget):
    def __init__(self, sight: Sight, entries: Entries, saver: Saver) -> None:
        super().__init__()
        self._sight = sight
        self.trail: list[str] = []
        self._place = -1
        self.view = CircuitView(sight)
        self.view.paper.followed.connect(self.show_circuit)
        self.view.paper.asked.connect(entries.offer_for_part)
        self.back = button("\N{LEFTWARDS ARROW} " + self.tr("&Back"), partial(self._turn, -1))
        self.forward = button("\N{RIGHTWARDS ARROW}", partial(self._turn, 1))
        self.forward.setAccessibleName(self.tr("Forward"))
        self.addAction(command(self, "", partial(self._turn, -1), "Alt+Left"))
        self.addAction(command(self, "", partial(self._turn, 1), "Alt+Right"))
        self.title, self.full_name = label(role="subject"), label(role="heading", wrap=True)
        self.state, self.purpose = label(), label(wrap=True)
        self.users = self._menu_button(self.tr("&Works on"))
        self.users.menu().aboutToShow.connect(self._list_users)
        self.faults = self._menu_button(self.tr("Brea&k"))
        self.faults.menu().aboutToShow.connect(lambda: entries.fill_faults(self.faults.menu(), self.owner))
        self.save = saver.button({"svg": self._svg, "pdf": self._pdf}, lambda: self.owner)
        layout = QVBoxLayout(self)
        top = row(
            self.back, self.forward, self.title, self.state, spring(), self.users, self.faults, self.save
        )
        top.insertSpacing(2, 8)
        layout.addLayout(top)
        for part in (self.full_name, self.purpose):
            layout.addWidget(part)
        layout.addWidget(self.view, 1)
        layout.addWidget(_Legend(sight.veiled))
        self.faults.setVisible(not sight.veiled)

    @property
    def owner(self) -> str:
        return self.trail[self._place]

    def show_circuit(self, owner: str) -> None:
        if not self.trail or owner != self.owner:
            self.trail[self._place + 1 :] = [owner]
            self._turn(1)

    def refresh(self) -> None:
        is_relay = self.owner in self._sight.network.relays
        states = self.tr("is down"), self.tr("is up")
        self.state.setText(states[bool(self._sight.is_up(self.owner))] if is_relay else "")
        self.view.paper.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._turn({Qt.MouseButton.BackButton: -1, Qt.MouseButton.ForwardButton: 1}.get(event.button(), 0))

    def _menu_button(self, text: str) -> QPushButton:
        made = QPushButton(text)
        made.setMenu(QMenu(made))
        return made

    def _turn(self, pages: int) -> None:
        if not (pages and 0 <= self._place + pages < len(self.trail)):
            return
        self._place += pages
        head = captions.heading(self._sight, self.owner, current_language())
        self.title.setText(head.name)
        self.full_name.setText(head.full_name)
        self.purpose.setText(f"{head.purpose} {head.facts}".strip())
        self.back.setEnabled(self._place > 0)
        self.forward.setEnabled(self._place < len(self.trail) - 1)
        self.faults.setEnabled(self.owner in self._sight.network.relays)
        self.view.show_circuit(self.owner)
        self.refresh()

    def _list_users(self) -> None:
        menu = self.users.menu()
        menu.clear()
        for user in self._sight.users(self.owner):
            menu.addAction(command(menu, unmarked(user), partial(self.show_circuit, user)))
        if menu.isEmpty():
            menu.addAction(self.tr("No other circuit")).setEnabled(False)

    def _svg(self) -> bytes:
        return as_svg(self._sight, self.owner, current_language())

    def _pdf(self) -> bytes:
        return as_pdf(self._svg(), self.owner)


class _Legend(QWidget):
    def __init__(self, veiled: bool) -> None:
        super().__init__()
        language = current_language()
        self._entries: list[tuple[list[symbols.Mark], str]] = [
            (symbols.sample_contact(is_front=True), self.tr("front contact")),
            (symbols.sample_contact(is_front=False), self.tr("back contact")),
            (symbols.sample_reference(), self.tr("shared wire")),
            ([symbols.Label(12, 4, "\N{UPWARDS ARROW}\N{DOWNWARDS ARROW}")], self.tr("normally up, down")),
        ]
        for ink in (symbols.Ink.FLOWING, symbols.Ink.FED):
            self._entries.append(([symbols.Stroke(((-4, 0), (20, 0)), ink)], LEGEND[ink].get(language)))
        if veiled:
            self._entries.append(([symbols.Label(16, 4, "?")], self.tr("outside")))

    def sizeHint(self) -> QSize:
        return QSize(0, 26)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.translate(0, self.height() / 2)
            for marks, text in self._entries:
                painter.translate(22 if len(marks) > 1 else 4, 0)  # a symbol reaches further left than a line
                paint_marks(painter, marks)
                width = painter.fontMetrics().horizontalAdvance(text)
                paint_marks(painter, [symbols.Label(28 + width / 2, 4, text, symbols.Ink.QUIET)])
                painter.translate(width + 46, 0)
