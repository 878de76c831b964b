"""The keuzeknoppen with their lamps (NX book 2.3.1), and the box of gevaartekens (2.6.5)."""

from nxtableau.circuits.keuzeknop import CHOICES
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption
from nxtableau.tableau.pieces import KNOB, LAMP, TILE, Piece, block, disc, engraving


def fit(board: Board) -> None:
    if board.is_desk:
        board.bottom.append([[Piece("gevaartekens", block(76, 40)), *caption("gevaartekens")]])
        names = [control.element for control in board.controls.values() if control.kind == "keuzeknop"]
        for n in range(0, len(names), len(CHOICES)):
            group = names[n].rpartition(" ")[0]
            heading = [[engraving(f"{group.upper()}:", 19)]] if group else []
            board.bottom.append([*heading, *map(_cell, names[n : n + len(CHOICES)])])


def _cell(name: str) -> Cell:
    choice = name.split()[-1]
    colour = "red" if choice == "HERR" else "black"
    lamp = Piece(
        "keuzelampje", disc(LAMP), lamp=f"keuzelampje {name}", element=name, text=choice, colour="white"
    )
    return [
        Piece(
            "keuzeknop", disc(KNOB + 1), control=f"keuzeknop {name}", element=name, text=choice, colour=colour
        ),
        lamp.moved(0, -TILE),
        engraving(choice, 19).moved(0, 35),
    ]
