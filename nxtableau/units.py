"""Times, lengths and speeds: from typed text to the units used inside, and back."""

import re

from nxtableau.names import Refused

SECOND = 1000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR
LONGEST = 7 * DAY
FARTHEST = 1_000_000  # m
_SHORTEST = 0.1  # m

_YES = ("yes", "true", "on", "ja")
_NO = ("no", "false", "off", "nee")
_NUMBER = r"(\d{1,9}(?:[.,]\d{1,9})?)"
_THOUSANDS = r"[1-9]\d{0,2}[.,]\d{3}"
_TIME_UNITS = {
    **dict.fromkeys(("ms",), 1),
    **dict.fromkeys(("s", "sec", "second", "seconds", "seconde", "seconden"), SECOND),
    **dict.fromkeys(("min", "minute", "minutes", "minuut", "minuten"), MINUTE),
    **dict.fromkeys(("h", "hour", "hours", "u", "uur"), HOUR),
}


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _ambiguous(text: str) -> Refused:
    return Refused(f"'{text}' can be read in two ways. Write it without a thousands separator.")


def duration(text: str) -> int:
    """Milliseconds in `10 s`, `1,5 s` or `2 min 30 s`."""
    part = _NUMBER + r"\s*([a-z]+)\.?\s*"
    typed = text.strip().lower()
    parts = re.findall(part, typed) if re.fullmatch(f"(?:{part})+", typed) else []
    if not parts or any(unit not in _TIME_UNITS for _, unit in parts):
        raise Refused(f"'{text}' is not a length of time. Write it with its unit: 10 s, 2 min or 1 h.")
    if any(unit == "ms" and re.fullmatch(_THOUSANDS, amount) for amount, unit in parts):
        raise _ambiguous(text)
    total = round(sum(_number(amount) * _TIME_UNITS[unit] for amount, unit in parts))
    if total > LONGEST:
        raise Refused(f"'{text}' is too long. The most is {LONGEST // HOUR} h.")
    return total


def time_of_day(text: str) -> int:
    """Milliseconds since midnight in `8:05`, `08.05` or `8:05:30`."""
    match = re.fullmatch(
        r"([01]?\d|2[0-4])[:.uh]([0-5]\d)(?:[:.]([0-5]\d))?(?: ?uur| ?u)?", text.strip().lower()
    )
    if not match:
        raise Refused(f"'{text}' is not a time of day. Write it as 8:05 or 8:05:30.")
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    return (hours * HOUR + minutes * MINUTE + seconds * SECOND) % DAY


def metres(text: str) -> float:
    match = re.fullmatch(_NUMBER + r"\s*(m|km)?", text.strip().lower())
    if not match or _number(match[1]) == 0:
        raise Refused(f"'{text}' is not a length. Write a number of metres above zero, such as 340 m.")
    if match[2] != "km" and re.fullmatch(_THOUSANDS, match[1]):
        raise _ambiguous(text)
    length = _number(match[1]) * (1000 if match[2] == "km" else 1)
    if not _SHORTEST <= length <= FARTHEST:
        raise Refused(f"'{text}' will not do as a length. Write {_SHORTEST} m to {FARTHEST // 1000} km.")
    return length


def kilometres_per_hour(text: str) -> float:
    match = re.fullmatch(_NUMBER + r"\s*(km/h|km/u)?", text.strip().lower())
    if not match or not 5 <= _number(match[1]) <= 300:
        raise Refused(f"'{text}' is not a speed. Write 5 to 300 km/h, such as 40 km/h.")
    return _number(match[1])


def yes_or_no(text: str) -> bool:
    answer = text.strip().lower()
    if answer not in _YES + _NO:
        raise Refused(f"'{text}' is neither yes nor no. Write one of those.")
    return answer in _YES


def clock_text(ms: int, *, seconds: bool = True) -> str:
    hours, rest = divmod(ms % DAY // SECOND, 3600)
    text = f"{hours:02}:{rest // 60:02}"
    return f"{text}:{rest % 60:02}" if seconds else text


def duration_text(ms: int) -> str:
    """Text that `duration` reads back exactly."""
    if ms and ms % MINUTE == 0:
        return f"{ms // MINUTE} min"
    return f"{ms / SECOND:.3f}".rstrip("0").rstrip(".") + " s"
