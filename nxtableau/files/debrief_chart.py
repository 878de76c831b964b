"""The time-distance chart of a debrief as SVG: time runs to the right, and the station downwards."""

from collections.abc import Iterator
from html import escape

from nxtableau.training.examiner.debrief import Debrief, Severity
from nxtableau.training.examiner.wording import fault_words
from nxtableau.units import MINUTE, clock_text

SEVERITY_COLOURS = {
    Severity.MINOR: "#8a6d00",
    Severity.FAULT: "#c25400",
    Severity.DANGEROUS: "#b3261e",
    Severity.ACCIDENT: "#5f0b0b",
}
_TRAIN_COLOURS = ("#003082", "#00796b", "#6a3fa0", "#0277bd", "#4e6b1f", "#5d4037")
_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 900, 110, 870, 44, 364
_ROW = 18
_TICKS = (1, 2, 5, 10, 15, 30, 60, 120, 360, 720, 1440)  # minutes


def chart_svg(debrief: Debrief, language: str) -> str:
    return _Chart(debrief, language).svg()


def _text(x: float, y: float, words: str, colour: str = "#444", anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" fill="{colour}" text-anchor="{anchor}">{escape(words)}</text>'


def _line(x1: float, y1: float, x2: float, y2: float, colour: str = "#e0e3e8", more: str = "") -> str:
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" stroke="{colour}" {more}/>'


class _Chart:
    def __init__(self, debrief: Debrief, language: str) -> None:
        self._debrief = debrief
        self._language = language
        self._duration = max(debrief.duration, MINUTE)
        places = [metres for train in debrief.trains for _, metres in train.points]
        self._length = max(1.0, *places, *(mark.metres * 1.05 for mark in debrief.landmarks), 1.0)

    def svg(self) -> str:
        height = _BOTTOM + 34 + _ROW * len(self._debrief.faults)
        parts = (*self._grid(), *self._faults(), *self._trains(), *self._findings())
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" '
            f'font-family="sans-serif" font-size="12">{"".join(parts)}</svg>'
        )

    def _x(self, time: int) -> float:
        return _LEFT + (_RIGHT - _LEFT) * time / self._duration

    def _y(self, metres: float) -> float:
        return _TOP + (_BOTTOM - _TOP) * metres / self._length

    def _grid(self) -> Iterator[str]:
        yield (
            f'<rect x="{_LEFT}" y="{_TOP}" width="{_RIGHT - _LEFT}" height="{_BOTTOM - _TOP}" '
            'fill="#fbfcfd" stroke="#b8bec8"/>'
        )
        fitting = (tick * MINUTE for tick in _TICKS if self._duration <= 12 * tick * MINUTE)
        tick = next(fitting, self._duration // 10)
        for time in range(-self._debrief.start % tick, self._duration + 1, tick):
            yield _line(self._x(time), _TOP, self._x(time), _BOTTOM)
            words = clock_text(self._debrief.start + time, seconds=False)
            yield _text(self._x(time), _BOTTOM + 16, words, anchor="middle")
        free_from = 0.0
        for mark in self._debrief.landmarks:
            y = self._y(mark.metres)
            yield _line(_LEFT, y, _RIGHT, y)
            if y >= free_from:
                name = mark.name if len(mark.name) < 17 else mark.name[:15] + "…"
                yield _text(_LEFT - 6, y + 4, name, anchor="end")
                free_from = y + 12

    def _faults(self) -> Iterator[str]:
        for row, fault in enumerate(self._debrief.faults):
            left, right = self._x(fault.start), self._x(self._duration if fault.end is None else fault.end)
            right, y = max(right, left + 2), _BOTTOM + 34 + row * _ROW
            if fault.metres is not None:
                yield _line(
                    left, self._y(fault.metres), right, self._y(fault.metres), "#ffd75e", 'stroke-width="7"'
                )
            yield _line(left, y, right, y, "#ffd75e", 'stroke-width="15"')
            words = f"{fault.thing}: {fault_words(fault.kind).get(self._language)}"
            late = left > _WIDTH / 2
            yield _text(left - 4 if late else left + 4, y + 4, words, "#222", "end" if late else "start")

    def _trains(self) -> Iterator[str]:
        for place, train in enumerate(train for train in self._debrief.trains if train.points):
            colour = _TRAIN_COLOURS[place % len(_TRAIN_COLOURS)]
            points = [(self._x(time), self._y(metres)) for time, metres in train.points]
            path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            yield f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>'
            x, y = points[0]
            yield _text(x + 7, min(max(y, _TOP + 14), _BOTTOM - 6), train.number, colour)

    def _findings(self) -> Iterator[str]:
        free_from = 0.0
        for number, finding in enumerate(self._debrief.findings, 1):
            x, colour = self._x(finding.time), SEVERITY_COLOURS[finding.severity]
            label = min(max(x, free_from), _WIDTH - 10)
            free_from = label + 20
            yield _line(x, _TOP, x, _BOTTOM, colour, 'stroke-dasharray="4 3"')
            yield _line(label, 24, x, _TOP, colour)
            yield f'<circle cx="{label:.1f}" cy="18" r="9" fill="{colour}"/>'
            yield _text(label, 22, str(number), "#fff", "middle")
