"""Lays a circuit out from left to right, supply to coil. What is too long folds onto a next line."""

from msgspec import Struct, field
from msgspec.structs import replace

from nxtableau.training.relayroom.captions import caption, poles, text_width
from nxtableau.training.relayroom.scheme import Kind, Part, Scheme
from nxtableau.training.relayroom.sight import Sight

Point = tuple[int, int]

TEXT = 12  # px, as are all sizes here
ABOVE, BELOW = 30, 24  # the room of a symbol with its texts, from its wire
SYMBOL = 40  # its width
POLE = 50  # the room for the name of the supply
_LEAD = 10  # between a branch and the wire that joins the branches
_FOLD = 14  # the room of a wire that runs back
_ARROW = 12


class Cell(Struct, frozen=True):
    """A part with its texts. Its wire runs at `y`."""

    part: Part
    x: int
    y: int
    width: int
    above: str
    below: str

    def contains(self, x: float, y: float) -> bool:
        return self.x <= x < self.x + self.width and self.y - ABOVE <= y < self.y + BELOW


class Lead(Struct, frozen=True):
    """A piece of wire. It carries the current of `parts`, and lies before or `after` them."""

    points: tuple[Point, ...]
    parts: tuple[Part, ...]
    after: bool = False


class Block(Struct):
    """Current comes in at the left of its first line, and leaves at the right at height `out`."""

    width: int = 0
    height: int = ABOVE + BELOW
    out: int = ABOVE
    cells: list[Cell] = field(default_factory=list)
    leads: list[Lead] = field(default_factory=list)
    joints: list[Lead] = field(default_factory=list)  # dots, of one point each

    def put(self, other: "Block", x: int, y: int) -> None:
        self.cells += [replace(cell, x=cell.x + x, y=cell.y + y) for cell in other.cells]
        for mine, theirs in ((self.leads, other.leads), (self.joints, other.joints)):
            mine += [replace(lead, points=tuple((a + x, b + y) for a, b in lead.points)) for lead in theirs]
        self.width = max(self.width, x + other.width)
        self.height = max(self.height, y + other.height)


class Pole(Struct, frozen=True):
    name: str
    at: Point
    is_return: bool
    chain: Part


class Sheet(Struct, frozen=True):
    scheme: Scheme
    block: Block
    poles: list[Pole]

    def cell_at(self, x: float, y: float) -> Cell | None:
        return next((cell for cell in self.block.cells if cell.contains(x, y)), None)


def lay_out(sight: Sight, scheme: Scheme, language: str, width: int) -> Sheet:
    """It is wider than `width` only where its branches lie too deep for that."""
    setter, whole, ends = _Setter(sight, language), Block(height=0), list[Pole]()
    loads = [setter.block(chain.parts[-1], width) for chain in scheme.chains]
    load_width = max((load.width for load in loads), default=0)
    room = width - 2 * POLE - load_width
    blocks = [setter.series(chain, chain.parts[:-1], room) for chain in scheme.chains]
    column = POLE + max((block.width for block in blocks), default=0)
    right = column + load_width
    for chain, block, load in zip(scheme.chains, blocks, loads, strict=True):
        top = whole.height + _FOLD * bool(ends)
        out, left = top + block.out, column + (load_width - load.width) // 2
        whole.put(block, POLE, top)
        whole.put(load, left, out - ABOVE)
        for begin, end in ((POLE + block.width, left), (left + load.width, right)):
            whole.leads.append(Lead(((begin, out), (end, out)), (chain,), after=True))
        supply, back = poles(sight, scheme, chain)
        ends += [Pole(supply, (POLE, top + ABOVE), False, chain), Pole(back, (right, out), True, chain)]
    whole.width = right + POLE
    return Sheet(scheme, whole, ends)


class _Setter(Struct, frozen=True):
    sight: Sight
    language: str

    def block(self, part: Part, room: int) -> Block:
        if not part.parts:
            return self._cell(part)
        if part.kind is Kind.SERIES:
            return self.series(part, part.parts, room)
        return self._parallel(part, room)

    def _cell(self, part: Part) -> Block:
        """A group without parts is a bare wire, or a gap."""
        above, below = caption(self.sight, part, self.language) if part.source else ("", "")
        arrow = _ARROW * (part.source in self.sight.network.relays)
        widest = max(text_width(above, TEXT) + arrow, text_width(below, TEXT), SYMBOL)
        width = 2 * round(widest / 2) + 16
        return Block(width, cells=[Cell(part, 0, ABOVE, width, above, below)])

    def _parallel(self, group: Part, room: int) -> Block:
        blocks = [self.block(part, room - 4 * _LEAD) for part in group.parts]
        left, right = _LEAD, 3 * _LEAD + max(block.width for block in blocks)
        made = Block(height=0, out=blocks[0].out)
        came_in, went_out = ABOVE, made.out
        for place, (part, block) in enumerate(zip(group.parts, blocks, strict=True)):
            top, rest = made.height, tuple(group.parts[place:])
            made.put(block, 2 * _LEAD, top)
            into, out = (left, top + ABOVE), (right, top + block.out)
            made.leads += [
                Lead((into, (2 * _LEAD, into[1])), (part,)),
                Lead(((2 * _LEAD + block.width, out[1]), out), (part,), after=True),
            ]
            if place:
                made.leads += [
                    Lead(((left, came_in), into), rest),
                    Lead(((right, went_out), out), rest, True),
                ]
            if len(rest) > 1:
                made.joints += [Lead((into,), rest), Lead((out,), rest, after=True)]
            came_in, went_out = into[1], out[1]
        made.width = right + _LEAD
        made.leads += [
            Lead(((0, ABOVE), (left, ABOVE)), (group,)),
            Lead(((right, made.out), (made.width, made.out)), (group,), after=True),
        ]
        return made

    def series(self, group: Part, parts: list[Part], room: int) -> Block:
        made, x = Block(), 0
        for part in parts:
            block = self.block(part, room - 2 * _LEAD)
            if x > _LEAD and x + block.width > room - _LEAD:
                back = made.height + _FOLD // 2
                start = back + _FOLD // 2 + ABOVE
                turn = ((x, made.out), (x + _LEAD, made.out), (x + _LEAD, back))
                made.leads.append(Lead((*turn, (0, back), (0, start), (_LEAD, start)), (part,)))
                made.width, made.out, x = max(made.width, x + _LEAD), start, _LEAD
            top = made.out - ABOVE
            made.put(block, x, top)
            x, made.out = x + block.width, top + block.out
        if x < made.width:
            made.leads.append(Lead(((x, made.out), (made.width, made.out)), (group,), after=True))
        return made
