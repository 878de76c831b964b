"""The head of a layout or scenario, for lists of files. It reads no layout and builds no relays."""

import re
from pathlib import Path

from nxtableau.files import text
from nxtableau.files.document import parse_document
from nxtableau.files.problems import BadFile, Report
from nxtableau.files.values import Value

_LONG_PART = re.compile(
    r"^(steps|goals|events|timetable|tracks|wissels|signals|stations):.*(?:\n(?:[ #-].*)?$)*", re.MULTILINE
)


def read_head(path: Path) -> Value:
    """With the long parts emptied, since parsing them is most of the work. Raises BadFile."""
    whole = text.read_text(Report(path))
    try:
        return parse_document(_LONG_PART.sub(r"\1: []", whole), Report(path))
    except BadFile:  # it may have had an anchor in one of them
        return parse_document(whole, Report(path))
