"""The row of wisselsleutels along the top (NX book 2.2.5)."""

from nxtableau.plan.parts import Wissel
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.pieces import LAMP, Piece, block, disc, engraving


def fit(board: Board) -> None:
    if board.is_desk:
        by_number = sorted(board.plan.wissels.values(), key=lambda wissel: (len(wissel.name), wissel.name))
        for station in board.plan.stations:
            own = (wissel for wissel in by_number if board.plan.station_of(wissel.name) is station)
            board.above(station).append([_cell(board, wissel) for wissel in own])


def _cell(board: Board, wissel: Wissel) -> Cell:
    name, things = wissel.name, tuple(f"wissel {end.name}" for end in wissel.ends)
    key = Piece(
        "wisselsleutel",
        block(44, 56),
        control=f"wisselsleutel {name}",
        element=name,
        things=things,
        text=wissel.letter,
    )
    number = engraving(board.plan.short(name), 22)
    cell = [key, engraving(wissel.letter, 18).moved(0, -39)]
    if lamp := board.lamp(f"wisselcontrolelampje {name}"):
        piece = Piece(
            "wisselcontrolelampje", disc(LAMP), lamp=lamp, element=name, things=things, colour="white"
        )
        return [*cell, number.moved(0, -61), piece.moved(0, 44)]
    return [*cell, number.moved(0, 42)]
