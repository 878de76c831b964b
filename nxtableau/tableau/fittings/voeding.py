"""The lamps stroomvoorziening, aarde and codegever, and the button wissels vrijmaken (NX book 2.6)."""

from nxtableau.plan.stations import Station
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption, lamp
from nxtableau.tableau.pieces import KNOB, LAMP, TILE, Piece, block, disc, engraving


def fit(board: Board) -> None:
    for station in board.plan.stations:
        board.above(station).append(_cells(board, station))


def _cells(board: Board, station: Station) -> list[Cell]:
    cells, buzzer = [], station.part("schakelaar zoemer")
    if not (board.is_desk and board.panel.signaleringstoestel):
        cells += [
            _supply(board, station.part("lampje stroomvoorziening")),
            lamp("aarde", station.part("lampje aarde"), "white", "aarde"),
            lamp("codegever", station.part("lampje codegever"), "red", "codegever"),
        ]
    if board.is_desk and buzzer in board.controls:
        cells.append([Piece("zoemerschakelaar", block(36, 44), control=buzzer), *caption("zoemer")])
    vrijmaken = Piece(
        "wissels vrijmaken",
        disc(KNOB if board.is_desk else LAMP + 3),
        control=station.part("knop wissels vrijmaken") if board.is_desk else "",
        lamp=board.lamp(station.part("lampje wissels vrijmaken")),
        colour="green",
    )
    return [*cells, [vrijmaken, *caption("wissels\nvrijmaken")]]


def _supply(board: Board, name: str) -> Cell:
    if not board.lamp(f"{name} normaal"):
        return lamp("stroomvoorziening", name, "red", "stroom-\nvoorziening")
    normal = lamp("stroomvoorziening", f"{name} normaal", "green", "normaal")
    failed = lamp("stroomvoorziening", name, "red", "storing")
    heading = engraving("STROOMVOORZIENING", 15).moved(TILE, 46)
    return [*normal, *(piece.moved(2 * TILE, 0) for piece in failed), heading]
