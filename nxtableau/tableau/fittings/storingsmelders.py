"""The Philips kastje with its meter and list, and the Dateq row of lamps (overweg book 7)."""

from nxtableau.circuits.overweg.storingsmelder import BUZZER, FAILED, NORMAL, lamp, meter
from nxtableau.plan.overwegen import MelderKind, Storingsmelder
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption
from nxtableau.tableau.pieces import KNOB, LAMP, Piece, block, disc, engraving, extent

_LIST_ROWS = 5
_METER = (112, 96)


def fit(board: Board) -> None:
    for name, melder in board.plan.melders.items():
        shows = not (board.is_desk and board.panel.signaleringstoestel)
        parts = (_philips if melder.kind is MelderKind.PHILIPS else _dateq)(board, melder, shows)
        if shows:
            parts.append(
                [Piece("melderzoemer", disc(16), lamp=f"{BUZZER} {name}", element=name), *caption("zoemer")]
            )
        board.bottom.append([_joined(parts, f"STORINGSMELDER {name.upper()}")])


def _joined(parts: list[Cell], title: str) -> Cell:
    cell, right = list[Piece](), 0.0
    for part in parts:
        area = extent(spot for piece in part for spot in piece.footprint)
        cell += [piece.moved(right - area.left, 0) for piece in part]
        right += area.right - area.left + 14
    heading = engraving(title, 15)
    left = _METER[0] + 14 if cell[0].kind == "meldmeter" else 0
    return [*cell, heading.moved(left + heading.spots[0].sideways, -38)]


def _lamp(melder: Storingsmelder, which: int | str, colour: str) -> Piece:
    name = melder.name
    things = (f"storingsmelder {name}",)
    return Piece(
        "meldlampje",
        disc(LAMP + 1),
        lamp=lamp(name, which),
        element=name,
        things=things,
        text=str(which),
        colour=colour,
    )


def _philips(board: Board, melder: Storingsmelder, shows: bool) -> list[Cell]:
    name, parts = melder.name, list[Cell]()
    if shows:
        things = (f"storingsmelder {name}",)
        parts.append([Piece("meldmeter", block(*_METER), lamp=meter(name), element=name, things=things)])
        lines = [
            f"{n}  {board.plan.overwegen[x].kind.upper()} {board.plan.short(x)}"
            for n, x in melder.overwegen.items()
        ]
        for first in range(0, len(lines), _LIST_ROWS):
            column = [engraving(line, 14) for line in lines[first : first + _LIST_ROWS]]
            parts.append([text.moved(text.spots[0].sideways, 15 * n - 18) for n, text in enumerate(column)])
        parts.append([_lamp(melder, FAILED, "red"), *caption(FAILED)])
    if board.is_desk:
        switch = Piece(
            "meldschakelaar", block(36, 44), control=f"schakelaar storingsmelder {name}", element=name
        )
        parts.append([switch, *caption("afstellen")])
    return parts


def _dateq(board: Board, melder: Storingsmelder, shows: bool) -> list[Cell]:
    name = melder.name
    button = Piece(
        "meldknop",
        disc(KNOB if board.is_desk else LAMP + 3),
        control=f"knop storingsmelder {name}" if board.is_desk else "",
        lamp=board.lamp(lamp(name, NORMAL)),
        element=name,
        colour="green",
    )
    last = [button, *caption("afstellen" if board.is_desk else NORMAL)]
    if not shows:
        return [last]
    parts: list[Cell] = []
    for number in range(1, melder.kind.places + 1):
        overweg = melder.overwegen.get(number)
        numbered = [_lamp(melder, number, "white"), engraving(str(number), 12, faint=True).moved(0, -20)]
        parts.append(numbered + (caption(board.plan.short(overweg)) if overweg else []))
    return [*parts, [_lamp(melder, FAILED, "red"), *caption("lijn")], last]
