"""An invisible button over each part of the frame, which tells a screen reader what and where it is."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt

from nxtableau.gui.panel.handles import InvisibleButton

if TYPE_CHECKING:
    from nxtableau.gui.frame.view import FrameView


class Handles(QObject):
    def __init__(self, view: "FrameView") -> None:
        super().__init__(view)
        self._view = view
        self.buttons = {name: InvisibleButton(view.viewport()) for name in view.room.controls}
        for name, button in self.buttons.items():
            button.setObjectName(name)
            button.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            button.setFocusPolicy(Qt.FocusPolicy.ClickFocus)  # the view's arrow keys move it
            button.clicked.connect(self._clicked)
        view.moved.connect(self._place)

    def describe(self) -> None:
        for name, button in self.buttons.items():
            title, *rest = self._view.explanation(name)
            button.setAccessibleName(title.removesuffix("."))
            button.setAccessibleDescription(" ".join(rest))

    def _place(self) -> None:
        for name, button in self.buttons.items():
            area = self._view.room.controls[name].sceneBoundingRect()
            button.setGeometry(self._view.mapFromScene(area).boundingRect())

    def _clicked(self) -> None:
        self._view.activate(self.sender().objectName())
