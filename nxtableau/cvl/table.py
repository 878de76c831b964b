"""The code table (Overzicht Codes): what each element stands for (CVL book 1.4, 2.1, 3.1)."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from enum import StrEnum
from functools import cached_property

from msgspec import Struct

from nxtableau.names import Refused

PLUS, MINUS, DEAD = "+", "-", "0"
MARK, SPACE = "M", "S"

LAST_FREE = 18  # element 19 closes the cycle
CLOSING = 19
SECOND_CYCLE = 20  # added to the element numbers in the second cycle of a gekoppeld seinteken
MOST_ONDERPOSTEN = 16
MOST_COMMAND_GROUPS = 16
MOST_CHANNELS = 80
GROUPS_PER_CHANNEL = 6


class Kind(StrEnum):
    WISSEL = "wissel"  # + is normal
    FUNCTION = "function"  # wissels vrijmaken, a grendel and the like
    ASPECT = "aspect"  # the GZXR: + is yellow or better
    SIGNAL = "signal"  # an LGZR or RGZR: + is drive

    @property
    def at_the_end(self) -> bool:
        return self in (Kind.ASPECT, Kind.SIGNAL)


class Element(Struct, frozen=True):
    """One command. The same name may stand in several groups of an onderpost, as a wissel does."""

    name: str
    kind: Kind = Kind.FUNCTION


class CommandGroup(Struct, frozen=True):
    """With `subgroups` this is the first cycle of a gekoppeld seinteken, and each of those a second one."""

    name: str
    elements: tuple[Element, ...]
    subgroups: tuple["CommandGroup", ...] = ()


class Onderpost(Struct, frozen=True):
    """`name` starts the names of its relays. `indications` holds groups of K relay names, six a channel."""

    name: str
    commands: tuple[CommandGroup, ...]
    indications: tuple[tuple[str, ...], ...]


class Command(Struct, frozen=True):
    """A seinteken that can be started: a single group, or a subgroup with the first cycle before it."""

    post: Onderpost
    post_number: int
    post_code: str
    group: CommandGroup
    number: int
    code: str
    elements: Mapping[int, Element]  # by element number, 22 to 38 for a second cycle; the rest are spare
    subgroup: CommandGroup | None = None
    subnumber: int = 0
    subcode: str = ""

    @property
    def name(self) -> str:
        return (self.subgroup or self.group).name

    @property
    def label(self) -> str:
        """The book's number for it: `4`, or `2B6`."""
        return f"{self.number}B{self.subnumber}" if self.subgroup else str(self.number)


class IndicationGroup(Struct, frozen=True):
    number: int
    code: str
    elements: Mapping[int, str]  # K relays by element number


class Channel(Struct, frozen=True):
    number: int  # along the whole line, as in R1R
    post: Onderpost
    number_in_post: int  # as in MS1R
    groups: tuple[IndicationGroup, ...]

    @property
    def frequency(self) -> int:
        """The centre frequency in Hz. The book gives one, 9100; the spacing is ours."""
        return 9100 + 300 * (self.number - 1)


def width(choices: int) -> int:
    """The elements that a choice takes."""
    return max(1, (choices - 1).bit_length())


def post_code(number: int, posts: int) -> str:
    return "".join(MINUS if bit == "1" else PLUS for bit in f"{number - 1:0{width(posts)}b}")


def group_code(number: int, groups: int) -> str:
    return "".join(PLUS if (number - 1) >> bit & 1 else MINUS for bit in range(width(groups)))


def indication_code(number: int) -> str:
    """The start space and three group elements, never without a mark: a dead channel picks no group."""
    return SPACE + "".join(MARK if number >> bit & 1 else SPACE for bit in range(3))


def command_room(posts: int, groups: int) -> int:
    """The commands that fit in one cycle to an onderpost with so many groups."""
    return LAST_FREE - width(posts) - width(groups)


def subgroup_room(subgroups: int) -> int:
    """The commands that fit in a second cycle, after its dead element and its groepskeuze."""
    return LAST_FREE - 1 - width(subgroups)


def indication_room(index: int) -> int:
    """What fits in an onderpost's group, counted from 0. Group 1 of a channel has no element 5 (3.2)."""
    return 14 if index % GROUPS_PER_CHANNEL else 13


def pack_indications(bundles: Iterable[Iterable[str]]) -> tuple[tuple[str, ...], ...]:
    """Fills groups in order. The K relays of a bundle share a group, so they arrive together."""
    groups: list[tuple[str, ...]] = []
    for bundle in map(tuple, bundles):
        if groups and len(groups[-1]) + len(bundle) <= indication_room(len(groups) - 1):
            groups[-1] += bundle
        elif bundle:
            groups.append(bundle)
    return tuple(groups)


class CodeTable(Struct, frozen=True, dict=True):
    """The onderposten in code order. Raises `Refused` if the line cannot carry them."""

    posts: tuple[Onderpost, ...]

    def __post_init__(self) -> None:
        for reason in self._beyond_capacity():
            raise Refused(reason)

    def code_of(self, post: Onderpost) -> str:
        return post_code(self.posts.index(post) + 1, len(self.posts))

    @cached_property
    def commands(self) -> tuple[Command, ...]:
        """In the order in which they are sent when all are waiting."""
        return tuple(command for post in self.posts for command in self._commands_of(post))

    @cached_property
    def channels(self) -> tuple[Channel, ...]:
        channels: list[Channel] = []
        for post in self.posts:
            for count, first in enumerate(range(0, len(post.indications), GROUPS_PER_CHANNEL), 1):
                groups = (
                    IndicationGroup(n, indication_code(n), dict(enumerate(names, 6 if n == 1 else 5)))
                    for n, names in enumerate(post.indications[first : first + GROUPS_PER_CHANNEL], 1)
                )
                channels.append(Channel(len(channels) + 1, post, count, tuple(groups)))
        return tuple(channels)

    def command(self, post: str, group: str) -> Command:
        return next(c for c in self.commands if (c.post.name, c.name) == (post, group))

    def _commands_of(self, post: Onderpost) -> Iterator[Command]:
        address = post, self.posts.index(post) + 1, self.code_of(post)
        for number, group in enumerate(post.commands, 1):
            code = group_code(number, len(post.commands))
            first = _place(group, len(address[2]) + len(code) + 1, LAST_FREE)
            if not group.subgroups:
                yield Command(*address, group, number, code, first)
            for subnumber, subgroup in enumerate(group.subgroups, 1):
                subcode = group_code(subnumber, len(group.subgroups))
                second = _place(subgroup, SECOND_CYCLE + 2 + len(subcode), SECOND_CYCLE + LAST_FREE)
                yield Command(*address, group, number, code, first | second, subgroup, subnumber, subcode)

    def _beyond_capacity(self) -> Iterator[str]:
        if not 1 <= len(self.posts) <= MOST_ONDERPOSTEN:
            yield f"a CVL line takes 1 to {MOST_ONDERPOSTEN} onderposten, and this has {len(self.posts)}."
        yield from _twice("onderposten", (post.name for post in self.posts))
        yield from _twice("indications", (k for p in self.posts for group in p.indications for k in group))
        for post in self.posts:
            for reason in _beyond_an_onderpost(post, len(self.posts)):
                yield f"onderpost {post.name}: {reason}"
        if len(self.channels) > MOST_CHANNELS:
            yield (
                f"the indications need {len(self.channels)} channels, and the line has {MOST_CHANNELS}. "
                "Work a station locally."
            )


def _place(group: CommandGroup, first: int, last: int) -> dict[int, Element]:
    """Wissels come first and signals last, with the spare elements between them."""
    head = [element for element in group.elements if not element.kind.at_the_end]
    tail = [element for element in group.elements if element.kind.at_the_end]
    return dict(enumerate(head, first)) | dict(enumerate(tail, last + 1 - len(tail)))


def _twice(what: str, names: Iterable[str]) -> Iterator[str]:
    return (f"two {what} are both called '{name}'." for name, count in Counter(names).items() if count > 1)


def _beyond_an_onderpost(post: Onderpost, posts: int) -> Iterator[str]:
    remedy = "Work the station locally, or split it into two onderposten."
    yield from _twice("groups", (g.name for group in post.commands for g in group.subgroups or (group,)))
    for groups in (post.commands, *(group.subgroups for group in post.commands)):
        if len(groups) > MOST_COMMAND_GROUPS:
            yield f"it needs {len(groups)} groups of commands, and {MOST_COMMAND_GROUPS} fit. {remedy}"
    for group in post.commands:
        rooms = [(group, command_room(posts, len(post.commands)))]
        rooms += [(subgroup, subgroup_room(len(group.subgroups))) for subgroup in group.subgroups]
        for part, room in rooms:
            if len(part.elements) > room:
                yield f"group '{part.name}' needs {len(part.elements)} commands, and {room} fit. {remedy}"
        if any(subgroup.subgroups for subgroup in group.subgroups):
            yield f"group '{group.name}' needs three cycles, and a gekoppeld seinteken has two. {remedy}"
    for index, names in enumerate(post.indications):
        if len(names) > indication_room(index):
            yield f"group {index + 1} holds {len(names)} indications, and {indication_room(index)} fit."
