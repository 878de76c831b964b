import gc
import weakref

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QSettings, QTimer
from PySide6.QtWidgets import QApplication
from shiboken6 import isValid

from nxtableau.gui.language import current_language, set_language


@pytest.fixture(autouse=True)
def own_settings(qapp, tmp_path_factory, monkeypatch):
    """Every test is a first start in English, and leaves the user's own settings alone."""
    folder = tmp_path_factory.mktemp("user")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(folder))
    monkeypatch.setenv("XDG_DATA_HOME", str(folder))
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    yield folder
    if current_language() != "en":
        set_language("en")


@pytest.fixture(autouse=True)
def no_leaks(qapp, monkeypatch):
    """Fails a test that leaves a window open or a timer running."""
    timers = weakref.WeakSet()
    start = QTimer.start

    def noting(timer, *arguments):
        timers.add(timer)
        start(timer, *arguments)

    def leaked():
        running = [timer for timer in timers if isValid(timer) and timer.isActive()]
        return running + [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]

    monkeypatch.setattr(QTimer, "start", noting)
    yield
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if leaked():
        gc.collect()
    found = leaked()
    names = [f"{type(thing).__name__} of {type(thing.parent()).__name__}" for thing in found]
    for thing in found:
        thing.stop() if isinstance(thing, QTimer) else thing.hide()
    assert not names, "pause each Session, and give each window to qtbot.addWidget"
