"""JSON within the limits, for imports, results and saved shifts."""

import json
from itertools import chain
from typing import Any

from nxtableau.collector import uncollected
from nxtableau.files import limits
from nxtableau.files.problems import Report
from nxtableau.files.text import decode, read_bytes


def read_json(report: Report, remedy: str) -> Any:
    """Raises BadFile. `remedy` is the sentence that follows "this is not valid JSON"."""
    return parse_json(read_bytes(report, limits.MOST_JSON_BYTES), report, remedy)


@uncollected()
def parse_json(data: bytes, report: Report, remedy: str) -> Any:
    """Raises BadFile. Whoever unpacks `data` takes one byte more than MOST_JSON_BYTES at the most."""
    if len(data) > limits.MOST_JSON_BYTES:
        megabytes = limits.MOST_JSON_BYTES // limits.MEGABYTE
        raise report.fatal(1, f"this holds more than {megabytes} MB. Is it the right file?")
    # Counted before parsing, since a value of two bytes can take a hundred in memory.
    if sum(map(data.count, b",:[{")) > limits.MOST_JSON_VALUES:
        raise report.fatal(1, f"this holds more than {limits.MOST_JSON_VALUES} values. Is it the right file?")
    too_deep = f"this is nested more than {limits.MOST_DEPTH} deep. Is it the right file?"
    try:
        root = json.loads(decode(data, report))
    except json.JSONDecodeError as error:
        raise report.fatal(error.lineno, f"this is not valid JSON: {_flaw(error)}. {remedy}") from None
    except ValueError:
        raise report.fatal(1, f"this holds a number of thousands of digits. {remedy}") from None
    except RecursionError:
        raise report.fatal(1, too_deep) from None
    if _is_too_deep(root):
        raise report.fatal(1, too_deep)
    return root


def _flaw(error: json.JSONDecodeError) -> str:
    text = error.doc.strip()
    if not text:
        return "the file is empty"
    if not text.startswith(("{", "[")):
        return "it is another kind of file"
    if (
        error.msg.startswith("Unterminated")
        or not text.endswith(("}", "]"))
        or not error.doc[error.pos :].strip()
    ):
        return "the file is cut short"
    return f"it goes wrong at character {error.colno} of this line"


def _is_too_deep(root: Any) -> bool:
    level = [root]
    for _ in range(limits.MOST_DEPTH + 1):
        level = list(
            chain.from_iterable(
                v.values() if type(v) is dict else v for v in level if type(v) in (dict, list)
            )
        )
    return bool(level)
