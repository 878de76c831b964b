"""Where windows open: where they were last time, if there is still a screen there."""

from PySide6.QtCore import QRect, QSize
from PySide6.QtGui import QGuiApplication, QScreen
from PySide6.QtWidgets import QApplication, QWidget

from nxtableau.gui.window.settings import Settings

_GRIP = 60  # px of the top edge that must be on a screen, to drag the window by


def restore(window: QWidget, settings: Settings, size: QSize, away_from: QWidget | None = None) -> None:
    """By the window's object name. A new one prefers another screen than that of `away_from`."""
    if not window.restoreGeometry(settings.state(f"windows/{window.objectName()}")):
        others = [
            screen for screen in QGuiApplication.screens() if away_from and screen != away_from.screen()
        ]
        _centre(window, others[0] if others else window.screen(), size)
    bring_on_screen(window)


def remember(window: QWidget, settings: Settings) -> None:
    settings.write(f"windows/{window.objectName()}", window.saveGeometry())


def bring_on_screen(window: QWidget) -> None:
    top = QRect(window.geometry().topLeft(), QSize(window.width(), _GRIP))
    seen = (screen.geometry().intersected(top) for screen in QGuiApplication.screens())
    if not any(part.width() >= _GRIP and part.height() >= _GRIP for part in seen):
        _centre(window, QGuiApplication.primaryScreen(), window.size())


def gather_windows() -> None:
    """For when a monitor goes while the program runs."""
    for window in QApplication.topLevelWidgets():
        if window.isVisible():
            bring_on_screen(window)


def _centre(window: QWidget, screen: QScreen, size: QSize) -> None:
    room = screen.availableGeometry()
    place = QRect(room.topLeft(), size.boundedTo(room.size()))
    place.moveCenter(room.center())
    window.setGeometry(place)
