"""The buttons STOP and DOOR, near the signals that need them: II (11)."""

from statistics import fmean

from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption
from nxtableau.tableau.pieces import KNOB, LAMP, Piece, disc, engraving

_APART = 26  # from the middle of the pair


def fit(board: Board) -> None:
    for name, buttons in board.plan.stop_buttons.items():
        cell: Cell = [engraving(board.plan.short(name).upper(), 14).moved(0, -31)]
        for text, x in (("STOP", -_APART), ("DOOR", _APART)):
            piece = Piece(
                "stop of door",
                disc(KNOB if board.is_desk else LAMP + 3),
                control=f"knop {text} {name}" if board.is_desk else "",
                lamp=board.lamp(f"lampje {text} {name}"),
                element=name,
                text=text,
                colour="white",
            )
            cell += [piece.moved(x, 0), *caption(text, x)]
        xs, ys = zip(*(board.point(board.plan.signals[s].at) for s in buttons.signals), strict=True)
        board.put_cell(cell, (fmean(xs), fmean(ys)))
