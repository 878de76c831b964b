"""The station's name plate."""

from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import TILE, Piece, block, text_width

_SIZE = 34
_WIDEST = 12 * TILE


def fit(board: Board) -> None:
    title = " ".join(board.plan.title.upper().split())
    size = max(18, min(_SIZE, _WIDEST / max(text_width(title, 1), 1)))
    width = min(text_width(title, size), _WIDEST) + 2 * TILE
    board.top.append([[Piece("naamplaat", block(width, 56), text=title, size=size)]])
