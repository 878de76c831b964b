"""YAML into values that keep their line and the very text that was typed."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import yaml

from nxtableau.files import limits
from nxtableau.files.problems import Report
from nxtableau.files.text import read_text
from nxtableau.files.typing_habits import TOO_DEEP, WRONG_DASH, explain, protect, restore
from nxtableau.files.values import Pair, Value
from nxtableau.names import key

FORMAT = 1

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PROSE = ("title", "briefing", "label", "text", "hint", "say", "nl", "en")
_NUMBER_SIGN = re.compile(r" +#\d")


def read_document(path: Path) -> Value:
    report = Report(path)
    return parse_document(read_text(report), report)


def parse_document(text: str, report: Report) -> Value:
    """The top of a layout or scenario, with its format version checked."""
    if stray := _CONTROL.search(text):
        line = text.count("\n", 0, stray.start()) + 1
        raise report.fatal(line, "this line has a control character. Save the file as plain text.")
    # First of all, since a later format may hold what this one takes for mistakes.
    if version := re.search(r"(?im)^format: +['\"]?([0-9]{1,18}(?:\.[0-9]+)?)", text):
        _refuse_newer(version[1], text.count("\n", 0, version.start()) + 1, report)
    try:
        root = _Builder(protect(text), report).document()
    except yaml.MarkedYAMLError as error:
        raise report.fatal(*explain(error, text)) from None
    if not root.is_mapping:
        raise report.fatal(root.line, f"this is no layout or scenario. Begin it with 'format: {FORMAT}'.")
    _check_format(root)
    if (stations := root.peek("stations")) and stations.is_mapping:
        report.stations = {key(name.text()): name.text() for name, _ in stations.pairs()}
    return root


def _check_format(root: Value) -> None:
    version = root.peek("format")
    if version is None:
        root.complain(f"the format version is missing. Add 'format: {FORMAT}' as the first line.")
    elif re.fullmatch(r"0*[1-9][0-9]*(\.[0-9]+)?", written := version.text()):
        _refuse_newer(written, version.line, root.report)
    else:
        version.complain(f"'{written}' is not a format version. Write 'format: {FORMAT}'.")


def _refuse_newer(version: str, line: int, report: Report) -> None:
    if float(version) > FORMAT:
        raise report.fatal(
            line,
            f"this file has format {version}, and this nxtableau reads up to format {FORMAT}. "
            "Install a newer nxtableau.",
        )


class _Builder:
    """Stops at the first limit that is passed, so the rest of such a file is never parsed."""

    def __init__(self, text: str, report: Report) -> None:
        self._text = text
        self._events: Iterator[yaml.Event] = yaml.parse(text, Loader=_Loader)
        self._report = report
        self._anchors: dict[str, tuple[Value, int, int, int]] = {}  # with its values, characters and depth
        self._unused: dict[str, Value] = {}  # anchors on prose
        self._values = self._characters = self._deepest = 0

    def document(self) -> Value:
        values = (self._value(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent))
        found = list(islice((value for value in values if value.data), 2))
        if not found:
            raise self._report.fatal(1, f"the file is empty. Begin it with 'format: {FORMAT}'.")
        if len(found) > 1:
            raise self._report.fatal(found[1].line, "a second document begins here. Give it its own file.")
        for anchor, value in self._unused.items():
            value.complain(f"YAML would leave '&{anchor}' out of this text. Put the text in quotes.")
        return found[0]

    def _value(self, event: yaml.NodeEvent, depth: int, under: str = "") -> Value:
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", line, depth)
        values, characters, deepest = self._values, self._characters, self._deepest
        self._deepest = 0
        self._count(line, 1, len(getattr(event, "value", "")), depth)
        if tag := getattr(event, "tag", None):
            self._report.add(line, f"YAML tags such as '{tag}' are not read. Put this text in quotes.")
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event, line, under)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Value(self._report, line, self._list(depth + 1))
        else:
            value = Value(self._report, line, self._mapping(depth + 1))
        if event.anchor:
            sizes = self._values - values, self._characters - characters, self._deepest - depth
            self._anchors[event.anchor] = value, *sizes
        self._deepest = max(deepest, self._deepest)
        return value

    def _alias(self, anchor: str, line: int, depth: int) -> Value:
        if anchor not in self._anchors:
            raise self._report.fatal(line, f"*{anchor} refers to nothing. Put this text in quotes.")
        self._unused.pop(anchor, None)
        value, values, characters, height = self._anchors[anchor]
        self._count(line, values, characters, depth + height)
        return value

    def _count(self, line: int, values: int, characters: int, depth: int) -> None:
        self._values += values
        self._characters += characters
        self._deepest = max(self._deepest, depth)
        if depth > limits.MOST_DEPTH:
            text = TOO_DEEP
        elif self._values > limits.MOST_VALUES:
            text = f"the file holds more than {limits.MOST_VALUES} values, with its aliases. Make it smaller."
        elif self._characters > limits.MOST_BYTES:
            text = (
                f"its aliases make the file larger than {limits.MOST_BYTES // limits.MEGABYTE} MB. Use fewer."
            )
        else:
            return
        raise self._report.fatal(line, text)

    def _scalar(self, event: yaml.ScalarEvent, line: int, under: str) -> Value:
        most = limits.MOST_NAME_CHARACTERS if under == "label" else limits.MOST_CHARACTERS
        if len(event.value) > most:
            raise self._report.fatal(line, f"this text has more than {most} characters. Shorten it.")
        value = Value(self._report, line, restore(event.value, bare=not event.style))
        if event.style == '"' and _CONTROL.search(event.value):
            value.complain("a backslash in this text makes a control character. Double it.")
        if under in _PROSE and not event.style:
            if event.anchor:
                self._unused[event.anchor] = value
            if event.end_mark and _NUMBER_SIGN.match(self._text, event.end_mark.index):
                value.complain(
                    "YAML would drop this text from the # on. "
                    "Put the text in quotes, or a space after the # if it is a comment."
                )
        return value

    def _list(self, depth: int) -> list[Value]:
        items = []
        while isinstance(event := next(self._events), yaml.NodeEvent):
            items.append(self._value(event, depth))
        return items

    def _mapping(self, depth: int) -> dict[str, Pair]:
        pairs: dict[str, Pair] = {}
        while isinstance(event := next(self._events), yaml.NodeEvent):
            name = self._value(event, depth)
            typed = key(name.text())
            if typed.startswith(("\u2013 ", "\u2014 ", "\u2022 ")):
                raise self._report.fatal(name.line, WRONG_DASH)
            event = next(self._events)
            assert isinstance(event, yaml.NodeEvent), "the parser gives every key a value"
            value = self._value(event, depth, typed)
            most = limits.MOST_LISTED.get(typed)
            if most and not isinstance(value.data, str) and len(value.data) > most:
                raise self._report.fatal(name.line, f"there are more than {most} {typed}. Split the file.")
            if first := pairs.get(typed):
                name.complain(
                    f"'{name.text()}' is repeated from line {first.name.line}. Rename or remove one."
                )
            else:
                pairs[typed] = Pair(name, value)
        merged = pairs.pop("<<", None)
        for source in merged.value.one_or_more() if merged else ():
            for pair in source.pairs():
                pairs.setdefault(key(pair.name.text()), pair)
        return pairs
