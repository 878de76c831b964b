"""The keuzeknoppen again, in the bar, so that they are at hand wherever the route begins."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QEnterEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QHBoxLayout, QWidget

from nxtableau.gui.panel import paint
from nxtableau.gui.panel.item import PieceItem

if TYPE_CHECKING:
    from nxtableau.gui.panel.view import PanelView

_WIDTH, _HEADING = 38, 15  # pixels


class Repeat(QAbstractButton):
    """Shows and works the very keuzeknop that is on the plate."""

    def __init__(self, view: "PanelView", knob: PieceItem) -> None:
        super().__init__()
        self.knob = knob
        self._view = view
        self._lamp = view.plate.named(f"keuzelampje {knob.piece.element}")[0]
        self._modifiers = Qt.KeyboardModifier.NoModifier
        self.setAccessibleName(knob.title())
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFixedSize(_WIDTH, 56)
        self.clicked.connect(self._work)

    def _work(self) -> None:
        self._view.activate(self.knob, self._modifiers)
        self._modifiers = Qt.KeyboardModifier.NoModifier

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._modifiers = event.modifiers()
        super().mouseReleaseEvent(event)

    def enterEvent(self, event: QEnterEvent) -> None:
        self.setToolTip(self.knob.explain().html)
        self._view.hover(self.knob)

    def leaveEvent(self, event: QEvent) -> None:
        self._view.hover(None)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint.text(painter, self.knob.piece.text, 12, self.knob.look.finish.ink, (_WIDTH / 2, 50))
            for item, y in ((self._lamp, 8), (self.knob, 29)):
                with paint.at(painter, (_WIDTH / 2, y)):
                    painter.scale(0.64, 0.64)
                    item.draw(painter)
            for colour in self._view.rings.colours_of(self.knob):
                paint.disc(painter, 14, None, (_WIDTH / 2, 29), colour, 2)


class KeuzeknopSet(QWidget):
    def __init__(self, view: "PanelView", name: str, knobs: list[PieceItem]) -> None:
        super().__init__()
        self.name = name
        self.repeats = [Repeat(view, knob) for knob in knobs]
        self._finish = view.plate.look.finish
        row = QHBoxLayout(self)
        row.setContentsMargins(2 + _HEADING * bool(name), 0, 2, 0)
        row.setSpacing(0)
        for repeat in self.repeats:
            row.addWidget(repeat)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint.slab(painter, QRectF(self.rect()), 3, self._finish.plate, self._finish.frame[0])
            with paint.at(painter, (_HEADING * 0.7, self.height() / 2), -90):
                paint.text(painter, self.name.upper(), 13, self._finish.ink, widest=self.height() - 6)


def sets_of(view: "PanelView") -> list[KeuzeknopSet]:
    knobs: dict[str, list[PieceItem]] = {}
    for item in view.plate.live:
        if item.piece.kind == "keuzeknop":
            knobs.setdefault(item.piece.element.rpartition(" ")[0], []).append(item)
    return [KeuzeknopSet(view, name, items) for name, items in knobs.items()]
