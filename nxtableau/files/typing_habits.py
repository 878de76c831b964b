"""YAML typed as a letter would be: what can be read as it was meant, and why the rest cannot."""

import re

import yaml

from nxtableau.files.limits import MOST_DEPTH, MOST_VALUES

TOO_DEEP = f"this is nested more than {MOST_DEPTH} deep. Check the brackets."
WRONG_DASH = "this line begins with a word processor's dash or bullet. Type a plain '- '."
_NO_DASH = "an entry of a list begins with a dash and a space. Put '- ' before the {."

# Marks that YAML would take for its own are hidden from it as noncharacters, which no text holds.
_MARKS, _HIDDEN = ",:#[]{}", "".join(map(chr, range(0xFDD0, 0xFDD7)))
_HIDE, _SHOW = str.maketrans(_MARKS, _HIDDEN), str.maketrans(_HIDDEN, _MARKS)
_CURLY = "[\u201c\u201d\u201e][^\u201c\u201d\u201e\n]*[\u201c\u201d]|[\u2018\u201a][^\u2018\u201a\n]*?\u2019"
_IN_CURLY_QUOTES = re.compile(rf"(?<![^\s\[{{,])(?:{_CURLY})(?= *[\]}},:#\n]| *$)")
_CURLY_TEXT = re.compile(_CURLY.replace("\n", ""))
_UNIT = r"(?:ms|s|sec\w*|min\w*|h|hours?|u|uur|m|km)\b"
_DECIMAL_COMMA = re.compile(
    rf",(?<=\d,)(?=\d{{1,9}} ?{_UNIT})|,(?<=\d,)(?=\d{{1,9}} *(?:}}|, *[a-z][a-z ]*:))", re.IGNORECASE
)


def protect(text: str) -> str:
    """So that YAML leaves a decimal comma alone, and what stands between curly quotes."""
    text = _DECIMAL_COMMA.sub(_HIDDEN[0], text)
    if text.isascii():
        return text
    # A file with more quotations than that is refused for its values.
    return _IN_CURLY_QUOTES.sub(lambda found: found[0].translate(_HIDE), text, count=MOST_VALUES)


def restore(text: str, *, bare: bool) -> str:
    """One value of a protected text. If it is `bare`, curly quotes round it count as quotes."""
    if text.isascii():
        return text
    text = text.translate(_SHOW)
    return text[1:-1] if bare and _CURLY_TEXT.fullmatch(text) else text


def explain(error: yaml.MarkedYAMLError, text: str) -> tuple[int, str]:
    """The line of a mistake in the YAML itself, and its cause with the remedy."""
    lines = text.split("\n")
    marks = [min(mark.line, len(lines) - 1) for mark in (error.problem_mark, error.context_mark) if mark]
    found, opened = (marks[0], marks[-1]) if marks else (0, 0)
    line, problem, context = lines[found][:1000], error.problem or "", error.context or ""
    value = line.partition(": ")[2].lstrip()
    if "nesting" in problem:
        return found + 1, TOO_DEEP
    if line.startswith("```"):
        return found + 1, "this line of backticks came along with a pasted example. Remove it."
    if re.match(r"[ -]*\t", line) or "tab" in problem:
        return found + 1, "this line has a tab, which YAML does not allow here. Use spaces."
    if re.match(r" *[\u2013\u2014\u2022] ", line):
        return found + 1, WRONG_DASH
    if re.search(r"[:,\[{-] *[\u2018\u201c\u201e]", line) and not _has_bare_colon(value):
        return found + 1, 'this line has curly quotes. Use straight ones: "like this".'
    if re.match(r" *-? ?{.*}|.*: {.*}", line) and "flow" not in context:
        if re.search(r"} *, *$", line):
            return found + 1, "this line ends in a comma. Remove the comma after the }."
        if re.match(r" *-?{", line):
            return found + 1, _NO_DASH
    if "simple key" in context and lines[opened].lstrip().startswith(("{", "-{")):
        return opened + 1, _NO_DASH
    if "mapping values are not allowed" in problem:
        if _has_bare_colon(value) or value.rstrip().endswith(":"):
            return found + 1, 'this text has a colon in it. Put the text in quotes: "like: this".'
        return found + 1, (
            "this line has a colon, yet goes on with the text above it. If it is text, put all of that "
            "in quotes; if it is a key, check its indentation and the colon on the line above."
        )
    if "flow" in context:
        return opened + 1, (
            "a { or [ on this line is not closed properly. "
            "Check its brackets and commas, and put text with a colon in quotes."
        )
    if "quoted" in context:
        return opened + 1, (
            "the quoted text on this line is wrong. Close its quotes, and double any backslash. "
            "Put text that begins with an apostrophe in double quotes."
        )
    if "simple key" in context:
        return (
            opened + 1,
            "this line lacks its colon. Write it as 'key: value', with a space after the colon.",
        )
    if re.match(r"""[*&@%`?>|,-]|(\[.*]|".*"|'.*') *\w""", value):
        return (
            found + 1,
            f"YAML reads the {value[0]} that begins this text as its own. Put all of it in quotes.",
        )
    return found + 1, f"this is not valid YAML ({problem}). Check the indentation here and on the line above."


def _has_bare_colon(value: str) -> bool:
    return re.match("[^\u2018\u201c\u201e{\\[]*: ", value) is not None
