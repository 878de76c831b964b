"""The item that everything in the outside view is made of."""

from collections.abc import Callable, Hashable
from typing import Any

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsItem, QGraphicsRectItem, QStyleOptionGraphicsItem, QWidget


class Drawn(QGraphicsRectItem):
    """Something outside, repainted only when its state changes."""

    def __init__(self, draw: Callable[[QPainter, Any], None], parent: QGraphicsItem | None = None) -> None:
        super().__init__(parent)
        self.setPen(Qt.PenStyle.NoPen)
        self.state: Hashable = None
        self._draw = draw

    def show_state(self, state: Hashable, area: QRectF | None = None) -> None:
        if state != self.state:
            self.state = state
            self.setRect(area or self.rect())
            self.update()

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        self._draw(painter, self.state)
