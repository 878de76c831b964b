from pathlib import Path

import pytest
from PySide6.QtCore import QRect, QSize
from PySide6.QtWidgets import QWidget

from nxtableau.gui.window import placement
from nxtableau.gui.window.settings import Settings


@pytest.fixture
def file(own_settings):
    (own_settings / "nxtableau").mkdir()
    return own_settings / "nxtableau" / "nxtableau.ini"


def test_format_1_is_read(file):
    file.write_bytes(Path(__file__).with_name("settings-format-1.ini").read_bytes())
    settings = Settings()
    assert (settings.language, settings.volume) == ("en", 35)
    assert settings.muted is settings.shapes is settings.relay_clicks is settings.two_screens is True
    assert settings.recent == [Path("dienst.yaml"), Path("oud, maar goed.yaml")]


def test_what_is_set_is_kept_with_its_format(file, tmp_path):
    settings = Settings()
    settings.shapes = True
    for name in "aba":
        settings.add_recent(tmp_path / name)
    assert "format=1" in file.read_text()
    assert (Settings().shapes, Settings().recent) == (True, [tmp_path / "a", tmp_path / "b"])


def test_nonsense_gives_the_defaults(file):
    file.write_bytes(
        b"\xff\x00[[\n[General]\nformat=1\nvolume=hard\nlanguage=xx\nmuted=a,b\n[windows]\nmain=3"
    )
    settings = Settings()
    assert (settings.volume, settings.muted, settings.recent) == (60, False, [])
    assert settings.language in ("nl", "en")
    assert settings.state("windows/main").isEmpty()


def test_a_newer_format_is_left_alone(file):
    file.write_text("[General]\nformat=2\nvolume=5\n")
    settings = Settings()
    assert settings.volume == 60
    settings.volume = 10
    assert settings.volume == 10
    assert file.read_text() == "[General]\nformat=2\nvolume=5\n"


def reopened(qtbot, place):
    before, after = QWidget(), QWidget()
    for window in (before, after):
        qtbot.addWidget(window)
        window.setObjectName("main")
    before.setGeometry(place)
    placement.remember(before, Settings())
    placement.restore(after, Settings(), QSize(100, 100))
    return after


def test_a_window_opens_where_it_was(qtbot):
    assert reopened(qtbot, QRect(50, 70, 400, 300)).geometry() == QRect(50, 70, 400, 300)


def test_a_window_comes_back_from_a_monitor_that_has_gone(qtbot):
    window = reopened(qtbot, QRect(5000, 70, 400, 300))
    assert window.screen().geometry().contains(window.geometry())
    window.move(-4000, 0)
    window.show()
    placement.gather_windows()
    assert window.screen().geometry().contains(window.geometry())
