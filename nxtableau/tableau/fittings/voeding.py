"""The lamps stroomvoorziening, aarde and codegever, and the button wissels vrijmaken (NX book 2.6)."""

from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption, lamp
from nxtableau.tableau.pieces import KNOB, LAMP, TILE, Piece, block, disc, engraving

_SUPPLY = "lampje stroomvoorziening"


def fit(board: Board) -> None:
    cells = []
    if not (board.is_desk and board.panel.signaleringstoestel):
        cells += [
            _supply(board),
            lamp("aarde", "lampje aarde", "white", "aarde"),
            lamp("codegever", "lampje codegever", "red", "codegever"),
        ]
    if board.is_desk and "schakelaar zoemer" in board.controls:
        cells.append(
            [Piece("zoemerschakelaar", block(36, 44), control="schakelaar zoemer"), *caption("zoemer")]
        )
    vrijmaken = Piece(
        "wissels vrijmaken",
        disc(KNOB if board.is_desk else LAMP + 3),
        control="knop wissels vrijmaken" if board.is_desk else "",
        lamp=board.lamp("lampje wissels vrijmaken"),
        colour="green",
    )
    board.top.append([*cells, [vrijmaken, *caption("wissels\nvrijmaken")]])


def _supply(board: Board) -> Cell:
    if not board.lamp(f"{_SUPPLY} normaal"):
        return lamp("stroomvoorziening", _SUPPLY, "red", "stroom-\nvoorziening")
    normal = lamp("stroomvoorziening", f"{_SUPPLY} normaal", "green", "normaal")
    failed = lamp("stroomvoorziening", _SUPPLY, "red", "storing")
    heading = engraving("STROOMVOORZIENING", 15).moved(TILE, 46)
    return [*normal, *(piece.moved(2 * TILE, 0) for piece in failed), heading]
