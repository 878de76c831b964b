"""Plays the sounds. Each has one voice, so any number of rings at once is still one ring."""

import time
from typing import TYPE_CHECKING

from PySide6.QtCore import QLoggingCategory, QObject, QUrl, Signal

from nxtableau import bundled

if TYPE_CHECKING:
    from PySide6.QtMultimedia import QSoundEffect

_SHORTEST_GAP = 0.06  # s between two strokes of one sound


class Speaker(QObject):
    """Qt's sound library is slow to load and may be missing, so it waits for the first audible sound."""

    unavailable = Signal()  # at most once

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.works: bool | None = None  # not known until it has been tried
        self._volume = 0
        self._voices: dict[str, QSoundEffect] = {}
        self._ringing: set[str] = set()
        self._playing: set[str] = set()
        self._struck: dict[str, float] = {}

    def set_volume(self, percent: int) -> None:
        """0 is mute."""
        self._volume = percent
        for voice in self._voices.values():
            voice.setVolume(self._gain())
        self.ring(self._ringing)

    def ring(self, sounds: set[str]) -> None:
        """These go on until the next call, and all others stop."""
        self._ringing = sounds
        wanted = {sound for sound in sounds if self._voice(sound, looping=True)}
        for sound in self._playing - wanted:
            self._voices[sound].stop()
        for sound in wanted - self._playing:
            self._voices[sound].play()
        self._playing = wanted

    def strike(self, sound: str) -> None:
        now = time.monotonic()
        if now - self._struck.get(sound, -1) > _SHORTEST_GAP and (voice := self._voice(sound, looping=False)):
            self._struck[sound] = now
            voice.play()

    def _gain(self) -> float:
        return (self._volume / 100) ** 2  # the ear hears this as even steps

    def _voice(self, sound: str, *, looping: bool) -> "QSoundEffect | None":
        if not self._volume or self.works is False:
            return None
        if sound not in self._voices:
            voice = self._make_voice(sound, looping)
            self.works = voice is not None
            if voice is None:
                self.unavailable.emit()
                return None
            voice.setVolume(self._gain())
            self._voices[sound] = voice
        return self._voices[sound]

    def _make_voice(self, sound: str, looping: bool) -> "QSoundEffect | None":
        QLoggingCategory.setFilterRules("qt.multimedia*=false")  # the window says what a user needs to know
        try:
            from PySide6.QtMultimedia import QMediaDevices, QSoundEffect
        except ImportError:
            return None
        if not QMediaDevices.audioOutputs():
            return None
        voice = QSoundEffect(self)
        voice.setSource(QUrl.fromLocalFile(bundled.RESOURCES / "sounds" / f"{sound}.wav"))
        voice.setLoopCount(QSoundEffect.Loop.Infinite.value if looping else 1)
        return voice
