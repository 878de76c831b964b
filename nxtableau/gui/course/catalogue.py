"""What the start screen says of a file. It reads no layout and builds no relays, to keep the start quick."""

from collections import Counter
from pathlib import Path

from msgspec import Struct
from PySide6.QtCore import QCoreApplication

from nxtableau.files import handouts, library
from nxtableau.files.heads import read_head
from nxtableau.files.places import handouts_folder
from nxtableau.files.problems import BadFile
from nxtableau.files.steps import read_text
from nxtableau.training.examiner.text import Text


class Entry(Struct, frozen=True):
    path: Path
    title: str
    briefing: Text | None = None
    rules: tuple[str, ...] = ()
    has_steps: bool = False
    has_goals: bool = False

    @property
    def name(self) -> str:
        return library.result_key(self.path)


def entry(path: Path) -> Entry:
    """A file with mistakes is listed too; opening it tells what they are."""
    try:
        root = read_head(path)
    except BadFile:
        return Entry(path, path.stem)
    title, rules = root.peek("title"), root.peek("rules")
    return Entry(
        path,
        (title and title.text()) or path.stem,
        read_text(root.peek("briefing")),
        tuple(rule.text() for rule in rules.one_or_more()) if rules else (),
        root.peek("steps") is not None,
        root.peek("goals") is not None,
    )


def station_title(path: Path) -> str:
    """One from a handout says which, as it may be a bundled station that was altered."""
    title, kept = entry(path).title, handouts_folder()
    return f"{title}  ({path.relative_to(kept).parts[0]})" if kept in path.parents else title


def stations() -> list[Path]:
    """The one with the most exercises comes first: that is where a trainee begins."""
    counts = Counter(name.partition("/")[0] for name in library.exercises())
    layouts = library.layouts()
    handed_out = [path for handout in handouts.kept() for path in handout.layouts]
    return [layouts[name] for name in sorted(layouts, key=lambda name: -counts[name])] + handed_out


def course() -> dict[str, list[Entry]]:
    """The exercises under their stations' titles, in teaching order."""
    layouts = library.layouts()
    order = {path: place for place, path in enumerate(stations())}
    groups: dict[str, list[Entry]] = {}
    for name, path in library.exercises().items():
        groups.setdefault(name.partition("/")[0], []).append(entry(path))
    names = sorted(groups, key=lambda name: order[layouts[name]] if name in layouts else len(order))
    titled = {entry(layouts[name]).title if name in layouts else name: groups[name] for name in names}
    heading = QCoreApplication.translate("Course", "Handout: {name}")
    for handout in handouts.kept():
        if paths := handout.exercises:
            titled[heading.format(name=handout.name)] = [entry(path) for path in paths]
    return titled
