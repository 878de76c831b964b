"""The switch "vrijgave rangeren" by its area, and the grendelindicatielampje: II (28)."""

from statistics import fmean

from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings.cells import caption, lit_control
from nxtableau.tableau.pieces import LAMP, TILE, Piece, disc


def fit(board: Board) -> None:
    for name, area in board.plan.shunting_areas.items():
        kind = "vrijgave rangeren"
        switch = lit_control(
            board, kind, f"schakelaar {kind}", name, f"lampje {kind} {name}", (f"kast {name}",)
        )
        cell = [switch, *caption(f"vrijgave\nrangeren {name}")]
        if lamp := board.lamp(f"grendelindicatielampje {name}"):
            piece = Piece(
                "grendelindicatielampje",
                disc(LAMP),
                lamp=lamp,
                element=name,
                things=tuple(f"grendel {grendel}" for grendel in area.grendels),
                colour="white",
            )
            offset = max(2 * TILE, cell[-1].spots[0].sideways + TILE)
            cell += [part.moved(offset, 0) for part in (piece, *caption("grendel"))]
        points = [board.point(board.plan.signals[signal].at) for signal in area.signals]
        points += [board.point(board.plan.wissels[wissel].ends[0].at) for wissel in area.wissels]
        xs, ys = zip(*points or [board.lines[0].points[0]], strict=True)
        board.put_cell(cell, (fmean(xs), fmean(ys)))
