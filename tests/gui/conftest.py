import gc
import weakref
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QSettings, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox
from shiboken6 import isValid

from nxtableau.gui.language import current_language, set_language
from tests.gui.driving import WallClock


@pytest.fixture(autouse=True)
def own_settings(qapp, tmp_path_factory, monkeypatch):
    """Every test is a first start in English, and leaves the user's own settings alone."""
    folder = tmp_path_factory.mktemp("user")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(folder))
    monkeypatch.setenv("XDG_DATA_HOME", str(folder))
    monkeypatch.setenv("LOCALAPPDATA", str(folder))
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


@pytest.fixture
def wall(monkeypatch):
    clock = WallClock()
    monkeypatch.setattr("nxtableau.gui.session.time", clock)
    return clock


@pytest.fixture
def questions(monkeypatch):
    """Answers each message box with the button whose text is `answer`, and notes what was `asked`."""
    user = SimpleNamespace(answer="&End the shift", asked=[])

    def answer(box):
        user.asked.append(box.text())
        next((each for each in box.buttons() if each.text() == user.answer), box.defaultButton()).click()

    monkeypatch.setattr(QMessageBox, "exec", answer)
    return user


@pytest.fixture
def open_window(qtbot, wall, questions):
    """Opens the main window on a scenario, or else on its start screen."""
    from nxtableau.gui.window.main_window import MainWindow
    from nxtableau.gui.window.settings import Settings

    def discard(window):
        if window.session:
            window.session.worked = False

    def opened(scenario=None, panel=None):
        settings = Settings()
        settings.language = current_language()
        window = MainWindow(settings, scenario, panel)
        qtbot.addWidget(window, before_close_func=discard)
        window.resize(1366, 768)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    return opened
