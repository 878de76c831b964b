"""The keuzeknoppen with their lamps (NX book 2.3.1), and the box of gevaartekens (2.6.5)."""

from nxtableau.circuits.keuzeknop import CHOICES
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption
from nxtableau.tableau.pieces import KNOB, LAMP, TILE, Piece, block, disc, engraving


def fit(board: Board) -> None:
    if board.is_desk:
        board.bottom.append([[Piece("gevaartekens", block(76, 40)), *caption("gevaartekens")]])
        if board.panel.keuzeknoppen:
            board.bottom.append([_cell(choice) for choice in CHOICES])


def _cell(choice: str) -> Cell:
    colour = "red" if choice == "HERR" else "black"
    lamp = Piece("keuzelampje", disc(LAMP), lamp=f"keuzelampje {choice}", element=choice, colour="white")
    return [
        Piece("keuzeknop", disc(KNOB + 1), control=f"keuzeknop {choice}", element=choice, colour=colour),
        lamp.moved(0, -TILE),
        engraving(choice, 19).moved(0, 35),
    ]
