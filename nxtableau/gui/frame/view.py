"""The frame in the window. It takes the place of a panel's view, and answers to the same calls."""

from collections.abc import Iterable
from html import escape

from PySide6.QtCore import QElapsedTimer, QEvent, QPoint, QPointF, QRect, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QHelpEvent, QHideEvent, QKeyEvent, QMouseEvent, QPainter, QShowEvent
from PySide6.QtWidgets import QToolTip, QWidget

from nxtableau.circuits.controls import PRESSED
from nxtableau.field.events import Event
from nxtableau.frame.parts import BROKEN, VENSTERKNOP, Move
from nxtableau.gui.frame import words
from nxtableau.gui.frame.handles import Handles
from nxtableau.gui.frame.scene import FrameScene
from nxtableau.gui.panel import paint
from nxtableau.gui.panel.look import SURROUND
from nxtableau.gui.panel.zooming import ZoomingView
from nxtableau.gui.session import Session
from nxtableau.training.actions import Action
from nxtableau.training.frame.desk import RESISTS, WORKED

_TICK = 16  # ms
_WIDE = 2000  # a room that is wider opens in part
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


class FrameView(ZoomingView):
    explained = Signal(str)
    picked = Signal(list, QPoint)

    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.session = session
        self.room = FrameScene(session.box, self)
        self.room.setBackgroundBrush(QColor(SURROUND))
        self.picking = False
        self.current: str | None = None  # under the pointer, or else chosen by key
        self.hinted: list[str] = []
        self.blamed: list[str] = []  # what holds the current control, once it was tried or asked about
        self._dragged_from: QPointF | None = None
        self._told = ""
        self._explained = False
        self._watch = QElapsedTimer()
        self._timer = QTimer(self, interval=_TICK)
        self._timer.timeout.connect(self._animate)
        self.is_large = self.room.outline.width() > _WIDE
        self.setScene(self.room)
        self.setInteractive(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.viewport().setMouseTracking(True)
        self.setAccessibleName(f"Siemens & Halske {session.box.plan.title}")
        self.setAccessibleDescription(
            self.tr("Move with the arrow keys. Enter works a part; F1 explains it.")
        )
        self.handles = Handles(self)
        session.changed.connect(self._refresh)
        session.ticked.connect(self.room.follow_trains)
        session.logged.connect(self._hear)
        self.set_area(self.room.outline, self.room.outline)

    def set_outside_visible(self, visible: bool) -> None:
        """A wachter always has his window."""

    def set_shapes(self, shapes: bool) -> None:
        """A red venster always has its bar."""

    def set_picking(self, picking: bool) -> None:
        self.picking = picking

    def highlight(self, names: Iterable[str]) -> None:
        self.hinted = [name for name in names if name in self.room.controls]
        for name in self.hinted[:1]:
            self.reveal(self._area_of(name))
        self.viewport().update()

    def point_of(self, name: str) -> QPoint:
        return self.mapFromScene(self._area_of(name).center())

    def _area_of(self, name: str) -> QRectF:
        return self.room.controls[name].sceneBoundingRect()

    def _move(self, name: str) -> Move:
        return self.room.frame.other_way(name, self.session.box.engine)

    def work(self, name: str) -> None:
        """A button that is still down is not let go by a second click."""
        if PRESSED in self.session.box.desk.controls[name].positions:
            self.session.act(Action("press", name))
        else:
            self.session.act(Action("set", name, self._move(name).position))

    def activate(self, name: str) -> None:
        """A click that does not come from the mouse."""
        if self.picking:
            self.picked.emit([name], self.viewport().mapToGlobal(self.point_of(name)))
        else:
            self.work(name)

    def explanation(self, name: str) -> list[str]:
        """Its name, what it is for, and how to work it or else all that holds it."""
        box, move = self.session.box, self._move(name)
        locks = self.room.frame.holding(move, box.engine)
        held = list(dict.fromkeys(words.locked(words.reason(lock.why, lock.by)) for lock in locks))
        purpose = words.purpose(box.desk.controls[name].kind)
        return [
            f"{name[0].upper()}{name[1:]}.",
            purpose,
            *(held or [words.gesture(move)] * (not self.picking)),
        ]

    def explain(self, name: str) -> None:
        """Says beside it what holds it, and rings that."""
        locks = self.room.frame.holding(self._move(name), self.session.box.engine)
        holders = (lock.by.replace("venster ", f"{VENSTERKNOP} ") for lock in locks)
        self.blamed = [holder for holder in holders if holder in self.room.controls and holder != name]
        self._explained = True
        title, *lines = map(escape, self.explanation(name))
        area = self.mapFromScene(self._area_of(name)).boundingRect()
        at = self.viewport().mapToGlobal(QPoint(area.right(), area.center().y()))
        QToolTip.showText(at, f"<b>{title[:-1]}</b><br>{'<br>'.join(lines)}", self.viewport(), QRect(), 8000)
        self.viewport().update()

    def _choose(self, name: str | None) -> None:
        if name != self.current:
            self.current, self.blamed = name, []
            QToolTip.hideText()
            self.viewport().setCursor(
                Qt.CursorShape.PointingHandCursor if name else Qt.CursorShape.ArrowCursor
            )
            self.room.cut_open(name or "")
            self._tell()
            self.viewport().update()

    def _tell(self) -> None:
        line = " ".join(self.explanation(self.current)[:3]) if self.current else ""
        if line != self._told:
            self._told = line
            self.explained.emit(line)

    def _hear(self, event: Event) -> None:
        if event.kind == RESISTS:
            self.room.pose.rattle(event.thing)
            if event.thing == self.current:
                self.explain(event.thing)
        elif event.kind == WORKED:
            self.room.cut_open(event.thing)
            self.blamed = []

    def _refresh(self) -> None:
        self.handles.describe()
        self._tell()
        self.room.repaint_cut_away()
        if not (self.room.pose.settled or self._timer.isActive()) and self.isVisible():
            self._watch.start()
            self._timer.start()

    def _animate(self) -> None:
        self.room.pose.advance(self._watch.restart() / 1000)
        self.room.repaint_parts()
        if self.room.pose.settled:
            self._timer.stop()

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        current = [self.current] if self.current else []
        for names, colour, width in (
            (current, "#ffffff", 1.4),
            (self.hinted, "#ffd23e", 4),
            (self.blamed, "#ff6a55", 4),
        ):
            for name in names:
                paint.slab(painter, self._area_of(name), 10, None, colour, width)

    def _control_at(self, point: QPointF) -> str | None:
        return self.room.control_at(self.mapToScene(point.toPoint()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setFocus(Qt.FocusReason.MouseFocusReason)
        self._explained = False
        name = self._control_at(event.position())
        self._choose(name)
        if self.picking:
            things = self.room.things_at(self.mapToScene(event.position().toPoint()))
            self.picked.emit(things, event.globalPosition().toPoint())
        elif name is None:
            self._dragged_from = event.position()
        elif event.button() != Qt.MouseButton.LeftButton or self._move(name).position == BROKEN:
            self.explain(name)
        else:
            self.work(name)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Only a seal takes the second click: a handel would go straight back."""
        name = self._control_at(event.position())
        left = event.button() == Qt.MouseButton.LeftButton
        if name and left and not self.picking and self._move(name).position == BROKEN:
            self._explained = False
            self.work(name)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._dragged_from is not None and event.buttons():
            self.pan(event.position() - self._dragged_from)
            self._dragged_from = event.position()
        else:
            self._choose(self._control_at(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._dragged_from = None
        if self.current and self._explained:  # Qt takes a tooltip away when a button is let go
            self.explain(self.current)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        names, key = list(self.room.controls), Qt.Key(event.key())
        if key in _STEPS and names:
            place = names.index(self.current) + _STEPS[key] if self.current else 0
            self._choose(names[place % len(names)])
            self.reveal(self._area_of(names[place % len(names)]))
            self.handles.buttons[names[place % len(names)]].setFocus()
        elif self.current and key == Qt.Key.Key_F1:
            self.explain(self.current)
        elif self.current and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not event.isAutoRepeat():
            self.activate(self.current)
        else:
            event.ignore()

    def event(self, event: QEvent) -> bool:
        wants_help = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_F1
        if wants_help and event.type() == QEvent.Type.ShortcutOverride and self.current:
            event.accept()
            return True
        return super().event(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            if name := self._control_at(QPointF(event.pos())):
                self.explain(name)
            return True
        if event.type() == QEvent.Type.Leave:
            self._choose(None)
        return super().viewportEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._timer.stop()
