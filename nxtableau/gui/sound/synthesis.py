"""Makes the files in resources/sounds: `python -m nxtableau.gui.sound.synthesis FOLDER`."""

import io
import math
import random
import struct
import sys
import wave
from collections.abc import Callable
from pathlib import Path

RATE = 22_050

Wave = Callable[[float], float]  # from seconds to air pressure
_Partials = tuple[tuple[float, float, float], ...]  # times the pitch, strength, seconds to die away

_BELL: _Partials = ((1, 1, 0.45), (2.32, 0.6, 0.25), (4.25, 0.3, 0.12), (6.63, 0.15, 0.06))
_GONG: _Partials = ((1, 1, 0.6), (1.006, 0.5, 0.6), (2.76, 0.45, 0.3), (5.4, 0.2, 0.1))
_CLICK: _Partials = ((1, 1, 0.006), (2.9, 0.7, 0.004), (6.1, 0.5, 0.002))


def _struck(pitch: float, partials: _Partials, t: float) -> float:
    if t < 0:
        return 0
    return sum(
        strength * math.exp(-t / decay) * math.sin(math.tau * pitch * ratio * t)
        for ratio, strength, decay in partials
    )


def _buzzer(pitch: int, resonance: int) -> Wave:
    """An armature that rattles: every harmonic, the loudest near the resonance of its case."""
    harmonics = [(pitch * n, 1 / (1 + ((pitch * n - resonance) / 350) ** 2)) for n in range(1, 30)]
    return lambda t: sum(strength * math.sin(math.tau * tone * t) for tone, strength in harmonics)


def _telephone(t: float) -> float:
    """A clapper between two bells, on 25 Hz ringing current for one second."""
    last = min(int(t * 50), 49)
    strokes = range(max(0, last - 1), last + 1)
    return sum(_struck((1040, 1310)[stroke % 2], _BELL[:3], t - stroke / 50) for stroke in strokes)


def _click(t: float) -> float:
    noise = random.Random(round(t * RATE)).uniform(-1, 1) * math.exp(-t / 0.002)
    return noise + _struck(620, _CLICK, t) + 0.4 * _struck(700, _CLICK, t - 0.012)


# The wave, its seconds and its loudness. A buzzer holds whole periods, so that it loops without a seam.
SOUNDS: dict[str, tuple[Wave, float, float]] = {
    "zoemer": (_buzzer(100, 600), 0.5, 0.45),
    "zoemer-stroomvoorziening": (_buzzer(150, 1100), 0.5, 0.45),
    "zoemer-CVL": (_buzzer(200, 850), 0.5, 0.45),
    "zoemer-storingsmelder": (_buzzer(250, 1500), 0.5, 0.5),
    "gong": (lambda t: _struck(523, _GONG, t), 2.5, 0.8),
    "schel": (lambda t: _struck(1180, _BELL, t), 1.5, 0.6),
    "telefoon": (_telephone, 3.5, 0.6),
    "relais": (_click, 0.06, 0.3),
}


def wav(name: str) -> bytes:
    form, seconds, loudness = SOUNDS[name]
    samples = [form(place / RATE) for place in range(round(seconds * RATE))]
    gain = loudness * 32767 / max(map(abs, samples))
    data = io.BytesIO()
    with wave.open(data, "wb") as file:
        file.setparams((1, 2, RATE, 0, "NONE", ""))
        file.writeframes(struct.pack(f"<{len(samples)}h", *(round(gain * sample) for sample in samples)))
    return data.getvalue()


if __name__ == "__main__":
    for sound in SOUNDS:
        Path(sys.argv[1], f"{sound}.wav").write_bytes(wav(sound))
