"""What a BVS is made of, whatever it is printed on, and what its chapters are written from."""

import re
from collections.abc import Iterable
from functools import cached_property

from msgspec import Struct

from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Lie
from nxtableau.plan.routes import MOST_ROUTES, Route, RouteMap
from nxtableau.units import duration_text

MOST_ALTERNATIVES = 500


class Table(Struct, frozen=True):
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class Picture(Struct, frozen=True):
    """The place of the plan; `instead` is for the forms that have no pictures."""

    instead: str


Block = str | Table | Picture


class Chapter(Struct, frozen=True):
    title: str
    article: str  # of B-voorschrift VI
    blocks: tuple[Block, ...]


class Bvs(Struct, frozen=True):
    title: str
    subtitle: str
    language: str
    chapters: tuple[Chapter, ...]


class Station:
    """A plan and a language. Both wordings stand in the chapters, since the text form has no Qt."""

    def __init__(self, plan: Plan, language: str) -> None:
        self.plan, self.language, self.map = plan, language, RouteMap(plan)

    def say(self, dutch: str, english: str) -> str:
        return english if self.language == "en" else dutch

    def lie(self, lie: Lie) -> str:
        return self.say("normaal" if lie is Lie.NORMAL else "omgelegd", lie.value)

    def time(self, ms: int) -> str:
        return duration_text(ms).replace(".", self.say(",", "."))

    def table(self, dutch: str, english: str, rows: Iterable[tuple[str, ...]]) -> Table:
        """The headings are separated by bars."""
        return Table(tuple(self.say(dutch, english).split("|")), tuple(rows))

    def chapter(self, title: str, article: str, lead: str, table: Table, *more: Block) -> Chapter:
        """One that says so if the station has nothing to put in its table."""
        return Chapter(title, article, (lead, table, *more) if table.rows else (self.say("Geen.", "None."),))

    @cached_property
    def _found(self) -> list[Route]:
        preferred = len(self.map.preferred_routes(MOST_ROUTES + 1))
        return self.map.routes(min(MOST_ROUTES, preferred + MOST_ALTERNATIVES) + 1)

    @cached_property
    def routes(self) -> list[Route]:
        """Each preferred route, followed by its alternatives."""
        preferred = [route for route in self._found if route.preferred][:MOST_ROUTES]
        others = [route for route in self._found if not route.preferred]
        kept = preferred + others[: min(MOST_ALTERNATIVES, MOST_ROUTES - len(preferred))]
        return sorted(kept, key=lambda route: (in_order(route.begin.name), in_order(route.exit.name)))

    @property
    def cut_short(self) -> bool:
        return len(self._found) > len(self.routes)


def in_order(name: str) -> list[str]:
    """Sorts 2 before 10."""
    return [part.zfill(20) if part.isdigit() else part.casefold() for part in re.split(r"(\d+)", name)]


def listed(names: Iterable[str]) -> str:
    return ", ".join(sorted(set(names), key=in_order))
