"""YAML into values that keep their line and the very text that was typed."""

import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from nxtableau.files.problems import Report
from nxtableau.files.text import read_text
from nxtableau.files.values import Pair, Value
from nxtableau.names import key

FORMAT = 1
MOST_DEPTH = 30
MOST_VALUES = 400_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CURLY_QUOTES = re.compile("[\u2018\u201c\u201e](.*)[\u2019\u201d]", re.DOTALL)


def read_document(path: Path) -> Value:
    report = Report(path)
    return parse_document(read_text(report), report)


def parse_document(text: str, report: Report) -> Value:
    """The top of a layout or scenario, with its format version checked."""
    try:
        root = _Builder(yaml.parse(text, Loader=_Loader), report).document()
    except yaml.MarkedYAMLError as error:
        raise report.fatal(*_explain(error, text.split("\n"))) from None
    except yaml.YAMLError:
        stray = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, stray.start()) + 1 if stray else 1
        raise report.fatal(line, "this line has a control character. Save the file as plain text.") from None
    if not root.is_mapping:
        raise report.fatal(root.line, f"this is no layout or scenario. Begin it with 'format: {FORMAT}'.")
    version = root.peek("format")
    if version is None:
        report.add(root.line, f"the format version is missing. Add 'format: {FORMAT}' as the first line.")
    elif version.whole_number(1, 10**6) > FORMAT:
        raise report.fatal(
            version.line,
            f"this file has format {version.text()}, and this nxtableau reads up to format {FORMAT}. "
            "Install a newer nxtableau.",
        )
    return root


def _explain(error: yaml.MarkedYAMLError, lines: list[str]) -> tuple[int, str]:
    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    found = min(marks[0].line, len(lines) - 1) if marks else 0
    opened = min(marks[-1].line, len(lines) - 1) if marks else 0
    problem, context = error.problem or "", error.context or ""
    if lines[found].startswith("```"):
        return found + 1, "this line of backticks came along with a pasted example. Remove it."
    if "\t" in lines[found]:
        return found + 1, "this line has a tab, which YAML does not allow here. Use spaces."
    if re.search("[\u2018\u2019\u201c\u201d\u201e]", lines[found]):
        return found + 1, 'this line has curly quotes. Use straight ones: "like this".'
    if "mapping values are not allowed" in problem and lines[found].count(": ") > 1:
        return found + 1, 'this text has a colon in it. Put the text in quotes: "like: this".'
    if "flow" in context:
        return opened + 1, "a { or [ on this line is not closed properly. Check its brackets and commas."
    if "quoted" in context:
        return (
            opened + 1,
            "the quoted text on this line is wrong. Close its quotes, and double any backslash.",
        )
    if "simple key" in context:
        return (
            opened + 1,
            "this line lacks its colon. Write it as 'key: value', with a space after the colon.",
        )
    return found + 1, f"this is not valid YAML ({problem}). Check the indentation here and on the line above."


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], report: Report) -> None:
        self._events = events
        self._report = report
        self._anchors: dict[str, tuple[Value, int]] = {}
        self._count = 0

    def document(self) -> Value:
        found = [self._value(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent)]
        found = [value for value in found if value.data]
        if not found:
            raise self._report.fatal(1, f"the file is empty. Begin it with 'format: {FORMAT}'.")
        if len(found) > 1:
            raise self._report.fatal(found[1].line, "a second document begins here. Give it its own file.")
        return found[0]

    def _value(self, event: yaml.NodeEvent, depth: int) -> Value:
        line = event.start_mark.line + 1 if event.start_mark else 1
        before = self._count
        self._count += 1
        if depth > MOST_DEPTH:
            raise self._report.fatal(line, f"this is nested more than {MOST_DEPTH} deep. Check the brackets.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._report.fatal(line, f"*{event.anchor} refers to nothing. Put this text in quotes.")
            value, size = self._anchors[event.anchor]
            self._count += size
        else:
            if tag := getattr(event, "tag", None):
                self._report.add(line, f"YAML tags such as '{tag}' are not read. Put this text in quotes.")
            value = Value(self._report, line, self._content(event, depth))
            if event.anchor:
                self._anchors[event.anchor] = value, self._count - before
        if self._count > MOST_VALUES:
            raise self._report.fatal(line, f"the file holds more than {MOST_VALUES} values. Make it smaller.")
        return value

    def _content(self, event: yaml.NodeEvent, depth: int) -> str | list[Value] | dict[str, Pair]:
        if isinstance(event, yaml.ScalarEvent):
            quoted = None if event.style else _CURLY_QUOTES.fullmatch(event.value)
            return quoted[1] if quoted else event.value
        children = []
        while isinstance(child := next(self._events), yaml.NodeEvent):
            children.append(self._value(child, depth + 1))
        if isinstance(event, yaml.SequenceStartEvent):
            return children
        pairs: dict[str, Pair] = {}
        for name, value in zip(children[::2], children[1::2], strict=True):
            if first := pairs.get(key(name.text())):
                name.complain(
                    f"'{name.text()}' is repeated from line {first.name.line}. Rename or remove one."
                )
            else:
                pairs[key(name.text())] = Pair(name, value)
        return pairs
