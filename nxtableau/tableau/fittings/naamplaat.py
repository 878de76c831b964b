"""The station's name plate."""

from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import TILE, Piece, block, text_width

_SIZE = 34


def fit(board: Board) -> None:
    title = " ".join(board.plan.title.upper().split())
    width = min(text_width(title, _SIZE) + 2 * TILE, 14 * TILE)
    board.top.append([[Piece("naamplaat", block(width, 56), text=title, size=_SIZE)]])
