"""The aankondigingsknop beside each approach, and the lamp for a vooraankondiging in it: II (7)."""

from collections.abc import Iterator

from nxtableau.plan.parts import Step
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import KNOB, LAMP, TILE, Piece, disc
from nxtableau.tableau.room import Run, Site, right_of, shifted


def fit(board: Board) -> None:
    for signal, approach in board.map.announced.items():
        run = board.run(*board.plan.plain_track(approach[0]))
        piece = Piece(
            "aankondiging",
            disc(KNOB - 3 if board.is_desk else LAMP + 1),
            control=f"aankondigingsknop {signal}" if board.is_desk else "",
            lamp=board.lamp(f"aankondigingslampje {signal}"),
            element=signal,
            colour="yellow",
        )
        placed = board.put(piece, run.site(run.length / 2).at, _beside(run))
        board.engrave("AANK.", placed.footprint[0], run.heading, size=13, optional=True)
        if lamp := board.lamp(f"vooraankondigingslampje {signal}"):
            _fit_early_lamp(board, signal, lamp, approach)


def _beside(run: Run) -> Iterator[Site]:
    for out in (TILE, -TILE):
        for at, way in run.from_middle(on_tiles=True):
            yield Site(shifted(at, right_of(way or run.heading), out))


def _fit_early_lamp(board: Board, signal: str, lamp: str, approach: list[Step]) -> None:
    section = board.plan.signals[signal].vooraankondiging
    step = next(step for step in approach if board.plan.track(step).section == section)
    run = board.run(step)
    piece = Piece("vooraankondiging", disc(LAMP), lamp=lamp, element=signal, colour="yellow")
    board.put(piece, run.points[0], run.sites(range(LAMP + 4, 3 * TILE, 4)), {step.track})
