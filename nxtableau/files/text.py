"""The one place where a user's file becomes text, however an editor saved it."""

import codecs
import os

from nxtableau.files.limits import MEGABYTE, MOST_BYTES
from nxtableau.files.problems import Report

__all__ = ["MOST_BYTES", "decode", "read_bytes", "read_text"]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Word processors and web pages bring these along, and no editor shows them.
_UNSEEN = {
    **dict.fromkeys("\xa0\u2009\u202f\u2028\u2029", " "),
    **dict.fromkeys("\ufeff\u200b\u200e\u2060\xad", ""),
    "\u2011": "-",
}


def read_bytes(report: Report, most: int) -> bytes:
    """Raises BadFile, also for a file of more than `most` bytes."""
    try:
        with report.path.open("rb") as file:
            data = file.read(most + 1)
    except FileNotFoundError:
        raise report.fatal(1, "there is no such file. Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        is_folder = os.path.isdir(report.path)  # noqa: PTH112 - Path.is_dir raises behind a closed folder
        reason = "it is a folder" if is_folder else getattr(error, "strerror", error)
        raise report.fatal(1, f"cannot read this ({reason}). Name a file that you may open.") from None
    if len(data) > most:
        raise report.fatal(1, f"the file is larger than {most // MEGABYTE} MB. Is it the right one?")
    return data


def read_text(report: Report) -> str:
    text = decode(read_bytes(report, MOST_BYTES), report)
    for unseen, meant in _UNSEEN.items():
        text = text.replace(unseen, meant)
    return text


def decode(data: bytes, report: Report) -> str:
    """With plain line ends. Raises BadFile."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and not data.decode(errors="ignore").isascii():
                line = data.count(b"\n", 0, error.start) + 1
                raise report.fatal(
                    line, "this line has a damaged letter. Type it again, and save as UTF-8."
                ) from None
            continue
        text = text.lstrip("\ufeff").rstrip("\x1a\x00")  # DOS editors add an end-of-file mark
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    raise report.fatal(1, "this is not a text file. Save it as plain text in UTF-8.")


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data[:2]:
        return ("utf-16-be",) if data[0] == 0 else ("utf-16-le",)
    return "utf-8", "cp1252"
