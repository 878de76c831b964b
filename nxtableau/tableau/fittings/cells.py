"""Ready-made cells for the rows along the edge."""

from nxtableau.circuits.controls import Control
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.pieces import KNOB, LAMP, TILE, Piece, disc, engraving

_CAPTION = 15


def caption(text: str, x: float = 0) -> Cell:
    """Under the cell's main piece, a line of engraving for each line of text."""
    lines = text.upper().split("\n")
    return [engraving(line, _CAPTION).moved(x, 31 + 15 * n) for n, line in enumerate(lines)]


def lamp(kind: str, name: str, colour: str, text: str) -> Cell:
    return [Piece(kind, disc(LAMP + 3), lamp=name, colour=colour), *caption(text)]


def lit_control(
    board: Board, kind: str, control: str, name: str, lamp: str, things: tuple[str, ...]
) -> Piece:
    """A switch with a lamp in it. Of a split panel, one plate may have only the switch or the lamp."""
    return Piece(
        kind,
        disc(KNOB + 3 if board.is_desk else LAMP + 3),
        control=f"{control} {name}" if board.is_desk else "",
        lamp=board.lamp(lamp),
        element=name,
        things=things,
    )


def rotary_switch(kind: str, control: Control, text: str) -> Cell:
    """Its positions are engraved to its right, from top to bottom."""
    cell = [Piece(kind, disc(KNOB + 1), control=control.name), *caption(text, TILE / 2)]
    for n, position in enumerate(control.latching):
        word = engraving(position.upper(), 13)
        down = 28 * (n / (len(control.latching) - 1) - 0.5)
        cell.append(word.moved(KNOB + 9 + word.spots[0].sideways, down))
    return cell
