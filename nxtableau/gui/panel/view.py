"""One part of the panel in the window."""

from collections.abc import Iterable
from itertools import pairwise

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QGraphicsEllipseItem, QGraphicsScene, QGraphicsView, QWidget

from nxtableau.gui.session import Session
from nxtableau.training.actions import Action


class PanelView(QGraphicsView):
    explained = Signal(str)
    picked = Signal(list, QPoint)

    def __init__(self, session: Session, part: str = "lessenaar", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.session, self.part = session, part
        scene = QGraphicsScene(self)
        self.setScene(scene)
        self.setBackgroundBrush(QColor("#222"))
        plan = session.box.plan
        for track in plan.tracks:
            for a, b in pairwise(track.shape):
                scene.addLine(a[0] * 40, a[1] * 40, b[0] * 40, b[1] * 40, QPen(QColor("white"), 8))
        self._knobs: dict[str, QGraphicsEllipseItem] = {}
        for place, (name, control) in enumerate(session.box.desk.controls.items()):
            thing = plan.signals.get(control.element) or plan.ends.get(control.element)
            x, y = (place * 40.0, -100.0)
            if thing and control.kind in ("beginknop", "seinknop", "eindknop"):
                x, y = thing.at[0] * 40, thing.at[1] * 40 + (30 if control.kind == "eindknop" else 0)
            self._knobs[name] = scene.addEllipse(
                x - 14, y - 14, 28, 28, QPen(QColor("grey")), QColor("black")
            )
        session.changed.connect(self._refresh)

    def _refresh(self) -> None:
        for name, knob in self._knobs.items():
            state = self.session.box.engine.outputs.get(name.replace("beginknop", "seinlampje"), "dark")
            knob.setBrush(QColor("black" if state == "dark" else state.split()[0]))

    def set_outside_visible(self, visible: bool) -> None:
        self._outside = visible

    def set_shapes(self, shapes: bool) -> None:
        self._shapes = shapes

    def set_picking(self, picking: bool) -> None:
        self._picking = picking

    def highlight(self, names: Iterable[str]) -> None:
        wanted = set(names)
        for name, knob in self._knobs.items():
            knob.setPen(QPen(QColor("cyan" if name in wanted else "grey"), 2))

    def fit(self) -> None:
        self.fitInView(self.sceneRect(), Qt.AspectRatioMode.KeepAspectRatio)

    def zoom(self, factor: float) -> None:
        self.scale(factor, factor)

    def point_of(self, name: str) -> QPoint:
        return self.mapFromScene(self._knobs[name].rect().center())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        at = self.mapToScene(event.position().toPoint())
        for name, knob in self._knobs.items():
            if knob.contains(at):
                self.session.act(
                    Action("press" if event.button() == Qt.MouseButton.LeftButton else "pull", name)
                )
