"""What the program remembers between starts."""

from collections.abc import Callable
from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import QByteArray, QObject, QSettings, Signal

from nxtableau.gui.language import LANGUAGES, usual_language

FORMAT = 1
_MOST_RECENT = 8

T = TypeVar("T", bool, int)


class _Option(Generic[T]):
    """A flag or a percentage. A value that cannot be read counts as the default."""

    def __init__(self, default: T) -> None:
        self._default: T = default

    def __set_name__(self, _owner: type, name: str) -> None:
        self._name = name

    def __get__(self, settings: "Settings", _owner: type) -> T:
        text = str(settings.read(self._name))
        kind: Callable[[int], T] = type(self._default)
        return kind(min(int(text), 100)) if text.isdecimal() and len(text) < 9 else self._default

    def __set__(self, settings: "Settings", value: T) -> None:
        settings.write(self._name, str(int(value)))


class Settings(QObject):
    """A file from a newer nxtableau is neither read nor written: changes then last until the end."""

    changed = Signal(str)  # the name of the setting

    shapes = _Option(False)
    two_screens = _Option(False)
    muted = _Option(False)
    relay_clicks = _Option(False)
    volume = _Option(60)
    guided = _Option(False)  # the first route has been set

    def __init__(self) -> None:
        super().__init__()
        self._file = QSettings(
            QSettings.Format.IniFormat, QSettings.Scope.UserScope, "nxtableau", "nxtableau"
        )
        version = str(self._file.value("format", ""))
        self._usable = not (version.isdecimal() and version != str(FORMAT))
        names = self._file.allKeys() if self._usable else []
        self._values: dict[str, object] = {name: self._file.value(name) for name in names}

    def read(self, name: str) -> object:
        return self._values.get(name)

    def write(self, name: str, value: object) -> None:
        if self._values.get(name) == value:
            return
        self._values[name] = value
        if self._usable:
            self._file.setValue("format", FORMAT)
            self._file.setValue(name, value)
            self._file.sync()
        self.changed.emit(name)

    def state(self, name: str) -> QByteArray:
        """What one of Qt's `save...` methods gave, or else nothing."""
        value = self.read(name)
        return value if isinstance(value, QByteArray) else QByteArray()

    @property
    def language(self) -> str:
        language = str(self.read("language"))
        return language if language in LANGUAGES else usual_language()

    @language.setter
    def language(self, language: str) -> None:
        self.write("language", language)

    @property
    def trainee(self) -> str:
        name = self.read("trainee")
        return name if isinstance(name, str) else ""

    @trainee.setter
    def trainee(self, name: str) -> None:
        self.write("trainee", name)

    @property
    def recent(self) -> list[Path]:
        value = self.read("recent")
        names = value if isinstance(value, list) else [value]  # Qt reads a list of one as plain text
        return [Path(name) for name in names if name and isinstance(name, str)]

    def add_recent(self, path: Path) -> None:
        paths = dict.fromkeys((path.absolute(), *self.recent))
        self.write("recent", [str(path) for path in paths][:_MOST_RECENT])
