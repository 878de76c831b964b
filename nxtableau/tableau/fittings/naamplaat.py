"""The name plate of each station, and of a line as a whole."""

from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.pieces import TILE, Piece, block, text_width

_SIZE = 34
_WIDEST = 12 * TILE


def fit(board: Board) -> None:
    plan = board.plan
    if len(plan.stations) == 1:
        board.top.append([_plate(plan.title)])
        return
    board.bottom.append([_plate(plan.title)])
    for station in plan.stations:
        board.above(station).insert(0, [_plate(f"{station.title} ({station.abbreviation})")])


def _plate(title: str) -> Cell:
    title = " ".join(title.upper().split())
    size = max(18, min(_SIZE, _WIDEST / max(text_width(title, 1), 1)))
    width = min(text_width(title, size), _WIDEST) + 2 * TILE
    return [Piece("naamplaat", block(width, 56), text=title, size=size)]
