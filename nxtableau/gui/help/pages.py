"""Which pages the manual has."""

import re
from pathlib import Path

from nxtableau import bundled
from nxtableau.gui.language import current_language

TRAINEE, INSTRUCTOR = "trainee.md", "instructor.md"
# Any other page comes between these two groups.
_FIRST = (TRAINEE, INSTRUCTOR, "window.md", "panels.md", "telephone.md", "cvl.md", "course.md", "examiner.md")
_LAST = ("command-line.md", "install.md", "fidelity.md", "architecture.md", "performance.md")


def find(name: str) -> Path:
    """In the interface language, if it has been translated."""
    translated = bundled.MANUAL / current_language() / name
    return translated if translated.is_file() else bundled.MANUAL / name


def every() -> list[Path]:
    others = sorted({path.name for path in bundled.MANUAL.glob("*.md")} - {*_FIRST, *_LAST})
    return list(filter(Path.is_file, map(find, (*_FIRST, *others, *_LAST))))


def title(page: Path) -> str:
    heading = re.search(r"^# (.+)", page.read_text("utf-8"), re.MULTILINE)
    return heading[1] if heading else page.stem


def anchor(heading: str) -> str:
    """As the links in Markdown pages name a heading."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
